// What one source adds to a sense map: one rectangle of values, or up to four where it crosses the seams of the map.
import { areaOf } from "../../core/_bounds.ts";
import type { Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { checkWindow, windowOfRadius } from "../_scene.ts";
import { partsOnMap, rollUp, unroll } from "../_unroll.ts";
import { type CheckedSource, WHERE } from "./_source.ts";
import { spreadFrom } from "./_spread.ts";

export interface Layer {
  /** A part of the map. */
  readonly window: Rect;
  /** Works out its values, row by row. Call it once, and call a source's layers in order. */
  readonly fill: () => Float64Array;
}

function valuesIn(window: Rect, at: Grid<number>["at"]): Float64Array {
  const values = new Float64Array(areaOf(window));
  for (let y = 0, index = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++) values[index++] = at(window.x + x, window.y + y);
  }
  return values;
}

/** The source is on the map. A cell that it reaches both ways round the map gets the stronger value. */
export function layersOf(source: CheckedSource, resistance: Grid<number>): Layer[] {
  const { grid, origin, toMap } = unroll(WHERE, resistance, source.origin, source, source.radius);
  const whole = windowOfRadius(grid, origin, source.radius);
  checkWindow(WHERE, source.radius, whole);
  if (grid === resistance) return [{ window: whole, fill: () => spreadFrom(source, resistance, whole) }];

  const corner = toMap(whole.x, whole.y);
  const parts = partsOnMap(resistance, corner, whole);
  let shared: Grid<number>["at"] | undefined;
  return parts.map((window) => ({
    window,
    fill: () => {
      const at = shared ?? rollUp(resistance, corner, whole, spreadFrom(source, resistance, whole));
      // The last part lets go of the values, so that only one source's are held at a time.
      shared = window === parts.at(-1) ? undefined : at;
      return valuesIn(window, at);
    },
  }));
}
