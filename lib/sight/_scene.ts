// What every sight kernel works on. Kernels think in offsets (dx, dy) from the origin.
import { checkDenseSize } from "../core/_check.ts";
import type { Metric } from "../core/_distance.ts";
import { flagsOf, type Grid } from "../core/grid/_storage.ts";
import type { Point } from "../core/point.ts";
import type { Rect, Size } from "../core/rect.ts";

export interface Scene {
  readonly transparent: Grid<boolean>;
  /** The grid's own cells, if it is dense. */
  readonly flags: Uint8Array | undefined;
  readonly mapWidth: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly metric: Metric;
  /** The map, cut to the radius' square. Nothing outside it is read. */
  readonly window: Rect;
  /** The result: a flag for each cell of the window. */
  readonly seen: Uint8Array;
  /** The origin's index in `seen`. */
  readonly center: number;
  /** What a wall in sight gets in `seen`. */
  readonly wallFlag: number;
}

/** The part of a map that lies in the square of a radius. The origin is on the map. */
export function windowAround(size: Size, origin: Point, radius: number): Rect {
  const reach = Math.floor(radius);
  const x = Math.max(origin.x - reach, 0) | 0;
  const y = Math.max(origin.y - reach, 0) | 0;
  const width = Math.min(origin.x + reach + 1, size.width) - x | 0;
  const height = Math.min(origin.y + reach + 1, size.height) - y | 0;
  return { x, y, width, height };
}

/** How many cells the window goes on past the origin, in a cardinal direction. */
export function roomTowards({ window, x, y }: Scene, stepX: number, stepY: number): number {
  if (stepX !== 0) return stepX < 0 ? x - window.x : window.x + window.width - 1 - x;
  return stepY < 0 ? y - window.y : window.y + window.height - 1 - y;
}

export function makeScene(
  where: string,
  transparent: Grid<boolean>,
  origin: Point,
  radius: number,
  metric: Metric,
  lightWalls: boolean,
): Scene {
  const { x, y } = origin;
  const window = windowAround(transparent, origin, radius);
  checkDenseSize(where, window.width, window.height);
  const seen = new Uint8Array(window.width * window.height);
  const center = (y - window.y) * window.width + x - window.x;
  seen[center] = 1;
  const flags = flagsOf(transparent);
  const wallFlag = lightWalls ? 1 : 0;
  return { transparent, flags, mapWidth: transparent.width, x, y, radius, metric, window, seen, center, wallFlag };
}
