// Questions about one place. Each reads only the cells around it.
import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkFinite } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { atan2 } from "../../core/maths/_arctangent.ts";
import type { Point } from "../../core/point.ts";
import { type Heightmap, heightNear } from "./_cells.ts";

/** Where and how a normal is taken. */
export interface NormalOptions {
  /** The place, which may lie between cells. */
  readonly at: Point;
  /** The surface is flat below this. The default is no water. */
  readonly waterLevel?: number;
  /**
   * The height of one unit of elevation, in cell widths. The default is libtcod's 255/16, which suits maps from 0 to 1.
   */
  readonly relief?: number;
}

/** A direction of length 1, with x to the right, y down the map and z towards the sky. */
export interface Normal {
  /** Positive where the ground falls to the right. */
  readonly x: number;
  /** Positive where the ground falls down the map. */
  readonly y: number;
  /** 1 on level ground. */
  readonly z: number;
}

/** A checked copy of a point that may lie between cells. */
export function checkedPlace(where: string, name: string, place: Point, limit = Infinity): Point {
  checkFinite(where, `${name}.x`, place?.x, -limit, limit);
  checkFinite(where, `${name}.y`, place.y, -limit, limit);
  return { x: place.x, y: place.y };
}

function bilinear(where: string, map: Heightmap, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const across = (line: number): number => {
    const left = heightNear(where, map, column, line);
    return left + (heightNear(where, map, column + 1, line) - left) * (x - column);
  };
  const above = across(row);
  const value = above + (across(row + 1) - above) * (y - row);
  checkFinite(where, "the result", value);
  return value;
}

/**
 * The elevation between cells, blended from the four around. Off the map it is that of the nearest edge.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * Heightmap.interpolate({ x: 0.25, y: 0 })(Grid.fromRows([[0, 8]])); // => 2
 * ```
 */
export function interpolate(at: Point): (map: Heightmap) => number {
  const { x, y } = checkedPlace("Heightmap.interpolate", "at", at);
  return (map) => bilinear("Heightmap.interpolate", map, x, y);
}

/**
 * How steep a cell is, in radians from 0 to π/2: the arctangent of the greatest rise or fall, per unit of distance, to
 * one of its eight neighbours. None off the map.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * Heightmap.slope({ x: 1, y: 0 })(Grid.fromRows([[0, 1, 2]])); // => { _tag: "Some", value: Math.PI / 4 }
 * ```
 */
export function slope(at: Point): (map: Heightmap) => Option<number> {
  const where = "Heightmap.slope";
  const cell = checkedPoint(where, "at", at);
  return (map) => {
    if (!inBounds(map, cell.x, cell.y)) return none;
    const here = heightNear(where, map, cell.x, cell.y);
    let steepest = 0;
    for (let step = 0; step < 8; step++) {
      const x = cell.x + STEP_X[step];
      const y = cell.y + STEP_Y[step];
      if (!inBounds(map, x, y)) continue;
      steepest = Math.max(steepest, Math.abs(heightNear(where, map, x, y) - here) / (step < 4 ? 1 : Math.SQRT2));
    }
    return some(atan2(steepest, 1));
  };
}

/**
 * Returns the surface normal: the direction that the ground faces, for shading. It compares the elevation with that one
 * cell to the right and one cell down. In the last column and row, and beyond them, it points straight up.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * const ramp = Grid.fromRows([[3, 0], [3, 0]]);
 * Heightmap.normal({ at: { x: 0, y: 0 }, relief: 0.25 })(ramp); // => { x: 0.6, y: 0, z: 0.8 }
 * ```
 */
export function normal(options: NormalOptions): (map: Heightmap) => Normal {
  const where = "Heightmap.normal";
  const { waterLevel = -Number.MAX_VALUE, relief = 255 / 16 } = options;
  const at = checkedPlace(where, "at", options.at);
  checkFinite(where, "waterLevel", waterLevel);
  checkFinite(where, "relief", relief, 0);
  return (map) => {
    if (at.x >= map.width - 1 || at.y >= map.height - 1) return { x: 0, y: 0, z: 1 };
    const surface = (x: number, y: number): number => Math.max(bilinear(where, map, x, y), waterLevel);
    const here = surface(at.x, at.y);
    const x = relief * (here - surface(at.x + 1, at.y));
    const y = relief * (here - surface(at.x, at.y + 1));
    const length = Math.sqrt(x * x + y * y + 1);
    checkFinite(where, "the steepness", length);
    return { x: x / length, y: y / length, z: 1 / length };
  };
}
