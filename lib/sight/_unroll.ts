// A map whose edges are joined is unrolled around the origin, so that no kernel needs to know about wrapping.
import type { Point, Rect, Size } from "../core/_geometry.ts";
import { checkSeams, type Topology, wrapped, wrapsX, wrapsY } from "../core/_topology.ts";
import type { Grid } from "../core/grid/mod.ts";

/** 2^24. No line of sight is longer: up to here, the products of slopes are exact. */
export const LONGEST_LINE = 0x1000000;

/** A flat map that shows a wrapping one, for less than one lap each way from the origin. */
export interface Unrolled<A> {
  readonly grid: Grid<A>;
  /** Where the origin lies on `grid`. */
  readonly origin: Point;
  /** The cell of the real map that a cell of `grid` shows. */
  readonly toMap: (x: number, y: number) => Point;
}

/** Whether the square around a radius crosses an edge of the map that is joined to another. */
export function crossesSeam(map: Size, { x, y }: Point, radius: number, topology: Topology): boolean {
  return (wrapsX(topology) && (x < radius || x + radius >= map.width)) ||
    (wrapsY(topology) && (y < radius || y + radius >= map.height));
}

/** The origin is on the map. Where no seam lies within the radius, the map is given back as it is. */
export function unroll<A>(
  where: string,
  map: Grid<A>,
  origin: Point,
  topology: Topology,
  radius = Infinity,
): Unrolled<A> {
  const { width, height } = map;
  checkSeams(where, topology, map);
  if (!crossesSeam(map, origin, radius, topology)) return { grid: map, origin, toMap: (x, y) => ({ x, y }) };
  const left = wrapsX(topology) ? Math.min(width - 1, LONGEST_LINE) : origin.x;
  const top = wrapsY(topology) ? Math.min(height - 1, LONGEST_LINE) : origin.y;
  const mapX = (x: number): number => wrapped(origin.x + x - left, width);
  const mapY = (y: number): number => wrapped(origin.y + y - top, height);
  const grid: Grid<A> = {
    width: wrapsX(topology) ? 2 * left + 1 : width,
    height: wrapsY(topology) ? 2 * top + 1 : height,
    at: (x, y) => map.at(mapX(x), mapY(y)),
  };
  return { grid, origin: { x: left, y: top }, toMap: (x, y) => ({ x: mapX(x), y: mapY(y) }) };
}

/** The start and length of each run of cells that a window covers along one axis: two if it crosses the seam. */
function runsOf(start: number, windowSide: number, mapSide: number): number[][] {
  const length = Math.min(windowSide, mapSide);
  return start + length > mapSide ? [[start, mapSide - start], [0, start + length - mapSide]] : [[start, length]];
}

/** The parts of the map that a window covers, if its top left cell is the map's `corner`. They do not overlap. */
export function partsOnMap(map: Size, corner: Point, window: Size): Rect[] {
  return runsOf(corner.y, window.height, map.height).flatMap(([y, height]) =>
    runsOf(corner.x, window.width, map.width).map(([x, width]) => ({ x, y, width, height }))
  );
}

/** Reads the values of such a window by the map's cells. A cell that it shows twice has the greater value. */
export function rollUp(map: Size, corner: Point, window: Size, values: ArrayLike<number>): Grid<number>["at"] {
  return (x, y) => {
    let greatest = 0;
    for (let row = wrapped(y - corner.y, map.height); row < window.height; row += map.height) {
      for (let column = wrapped(x - corner.x, map.width); column < window.width; column += map.width) {
        greatest = Math.max(greatest, values[row * window.width + column]);
      }
    }
    return greatest;
  };
}
