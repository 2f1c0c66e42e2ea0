/**
 * The eight compass directions. Angles are compass degrees: 0 is up, and they grow clockwise.
 *
 * @module
 */
import type { Option } from "../deps/types.ts";
import { isSamePoint } from "./_bounds.ts";
import { checkFinite, checkOneOf, checkPoint, fail } from "./_check.ts";
import { none, some } from "./_result.ts";
import { STEP_X, STEP_Y } from "./_topology.ts";
import { bearing, wrap } from "./maths/mod.ts";
import type { Point } from "./point.ts";

/** One of the eight compass directions. North is up. */
export type Direction = "north" | "northEast" | "east" | "southEast" | "south" | "southWest" | "west" | "northWest";

/** The four directions along the axes, clockwise from north. */
export const cardinal: readonly Direction[] = ["north", "east", "south", "west"];

/** The four directions between the axes, clockwise from north-east. */
export const diagonal: readonly Direction[] = ["northEast", "southEast", "southWest", "northWest"];

/** All eight directions, clockwise from north. */
export const all: readonly Direction[] = [
  "north",
  "northEast",
  "east",
  "southEast",
  "south",
  "southWest",
  "west",
  "northWest",
];

function eighths(where: string, direction: Direction): number {
  checkOneOf(where, "direction", direction, all);
  return all.indexOf(direction);
}

function offsetOf(where: string, direction: Direction): Point {
  const index = eighths(where, direction);
  const entry = (index >> 1) + 4 * (index & 1);
  return { x: STEP_X[entry], y: STEP_Y[entry] };
}

/**
 * Returns the change in x and y of one step in a direction.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.toOffset("southWest"); // => { x: -1, y: 1 }
 * ```
 */
export function toOffset(direction: Direction): Point {
  return offsetOf("Direction.toOffset", direction);
}

/**
 * Moves a point one cell in a direction.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.step("northEast")({ x: 5, y: 5 }); // => { x: 6, y: 4 }
 * ```
 */
export function step(direction: Direction): (point: Point) => Point {
  const { x, y } = offsetOf("Direction.step", direction);
  return (point) => {
    checkPoint("Direction.step", "point", point);
    return { x: point.x + x, y: point.y + y };
  };
}

/**
 * Turns clockwise by a multiple of 45 degrees.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.turn(-90)("north"); // => "west"
 * ```
 */
export function turn(degrees: number): (direction: Direction) => Direction {
  if (degrees % 45 !== 0) fail("Direction.turn", "degrees", "a multiple of 45", degrees);
  return (direction) => all[wrap(8)(eighths("Direction.turn", direction) + degrees % 360 / 45)];
}

/**
 * Returns the opposite direction.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.opposite("southEast"); // => "northWest"
 * ```
 */
export function opposite(direction: Direction): Direction {
  return all[(eighths("Direction.opposite", direction) + 4) % 8];
}

/**
 * Returns the compass angle of a direction, in degrees. Use it as the `angle` of a cone.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.toAngle("west"); // => 270
 * ```
 */
export function toAngle(direction: Direction): number {
  return 45 * eighths("Direction.toAngle", direction);
}

/**
 * The direction nearest to a compass angle.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.fromAngle(-100); // => "west"
 * ```
 */
export function fromAngle(degrees: number): Direction {
  checkFinite("Direction.fromAngle", "degrees", degrees);
  return all[Math.round(wrap(360)(degrees) / 45) % 8];
}

/**
 * Returns the direction that best points from one cell to another, or None if they are the same cell.
 *
 * ```ts
 * import { Direction } from "gloam";
 * Direction.between({ x: 0, y: 0 }, { x: 9, y: 1 }); // => { _tag: "Some", value: "east" }
 * ```
 */
export function between(from: Point, to: Point): Option<Direction> {
  checkPoint("Direction.between", "from", from);
  checkPoint("Direction.between", "to", to);
  return isSamePoint(from, to) ? none : some(fromAngle(bearing(from, to)));
}
