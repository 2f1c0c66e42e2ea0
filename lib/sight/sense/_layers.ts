// What one source adds to a sense map: one rectangle of values, or up to four where it crosses the seams of the map.
import { areaOf } from "../../core/_bounds.ts";
import type { Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import { checkWindow, windowAround } from "../_scene.ts";
import { partsOnMap, rollUp, unroll } from "../_wrap.ts";
import { type CheckedSource, WHERE } from "./_source.ts";
import { spreadFrom } from "./_spread.ts";

export interface Layer {
  /** A part of the map. */
  readonly window: Rect;
  /** Works out its values, row by row. Call it once, and call a source's layers in order. */
  readonly fill: () => Float64Array;
}

/** The source is on the map. A cell that it reaches both ways round the map gets the stronger value. */
export function layersOf(source: CheckedSource, resistance: Grid<number>): Layer[] {
  const { grid, origin, toMap } = unroll(WHERE, resistance, source.origin, source);
  const whole = windowAround(grid, origin, source.radius);
  checkWindow(WHERE, source.radius, whole);
  if (!source.wrap) return [{ window: whole, fill: () => spreadFrom(source, resistance, whole) }];

  const corner = toMap(whole.x, whole.y);
  const parts = partsOnMap(resistance, corner, whole);
  let shared: Grid<number>["at"] | undefined;
  return parts.map((window) => ({
    window,
    fill: () => {
      const at = shared ?? rollUp(resistance, corner, whole, spreadFrom(source, resistance, whole));
      // The last part lets go of the values, so that only one source's are held at a time.
      shared = window === parts.at(-1) ? undefined : at;
      const { x, y, width } = window;
      return new Float64Array(areaOf(window)).map((_, index) => at(x + index % width, y + Math.floor(index / width)));
    },
  }));
}
