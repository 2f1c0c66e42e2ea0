// What one source adds to a sense map: one rectangle of values, or up to four where it crosses the seams of the map.
import { areaOf } from "../../core/_bounds.ts";
import type { Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import { checkWindow, windowAround } from "../_scene.ts";
import { unroll } from "../_wrap.ts";
import { type CheckedSource, WHERE } from "./_source.ts";
import { spreadFrom } from "./_spread.ts";

export interface Layer {
  /** A part of the map. */
  readonly window: Rect;
  /** Works out its values, row by row. Call it once, and call a source's layers in order. */
  readonly fill: () => Float64Array;
}

/** Some columns or rows of the map, which stand in the unrolled window from the position `offset` on. */
interface Run {
  readonly start: number;
  readonly length: number;
  readonly offset: number;
}

/** The cells that a window covers along one axis, each once, if it starts at the map's cell `start`. */
function runsOf(start: number, windowSide: number, mapSide: number): Run[] {
  const total = Math.min(windowSide, mapSide);
  const length = Math.min(total, mapSide - start);
  const runs = [{ start, length, offset: 0 }, { start: 0, length: total - length, offset: length }];
  return runs.filter((run) => run.length > 0);
}

/** The source is on the map. A cell that it reaches both ways round the map gets the stronger value. */
export function layersOf(source: CheckedSource, resistance: Grid<number>): Layer[] {
  const { grid, origin, toMap } = unroll(WHERE, resistance, source.origin, source);
  const whole = windowAround(grid, origin, source.radius);
  checkWindow(WHERE, source.radius, whole);
  if (!source.wrap) return [{ window: whole, fill: () => spreadFrom(source, resistance, whole) }];

  const corner = toMap(whole.x, whole.y);
  const columns = runsOf(corner.x, whole.width, resistance.width);
  const rows = runsOf(corner.y, whole.height, resistance.height);
  let unrolled: Float64Array | undefined;
  let unfilled = columns.length * rows.length;
  const layerOf = (across: Run, down: Run): Layer => {
    const window = { x: across.start, y: down.start, width: across.length, height: down.length };
    const fill = (): Float64Array => {
      const all = unrolled ?? spreadFrom(source, resistance, whole);
      unrolled = --unfilled > 0 ? all : undefined;
      const strongest = (column: number, row: number): number => {
        let best = 0;
        for (let y = row; y < whole.height; y += resistance.height) {
          for (let x = column; x < whole.width; x += resistance.width) best = Math.max(best, all[y * whole.width + x]);
        }
        return best;
      };
      return new Float64Array(areaOf(window)).map((_, index) =>
        strongest(across.offset + index % window.width, down.offset + Math.floor(index / window.width))
      );
    };
    return { window, fill };
  };
  return rows.flatMap((down) => columns.map((across) => layerOf(across, down)));
}
