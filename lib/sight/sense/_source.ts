import { checkFinite, checkLimit, checkOneOf, checkPoint, fail } from "../../core/_check.ts";
import { type Metric, METRICS } from "../../core/_distance.ts";
import { type Grid, numbersOf } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { type Cone, type ConeTest, coneTest } from "../_cone.ts";

/** A built-in way to spread. "shadow" goes in straight lines; ripples bend round corners, loose ones most. */
export type Spread = "shadow" | "ripple" | "rippleTight" | "rippleLoose" | "rippleVeryLoose";

/** Every built-in spread, the default first. */
export const spreads: readonly Spread[] = ["shadow", "ripple", "rippleTight", "rippleLoose", "rippleVeryLoose"];

/** A source as a spread function gets it, with the defaults filled in. */
export interface Emission {
  /** The source's cell, which is on the map. */
  readonly origin: Point;
  /** The greatest distance reached. */
  readonly radius: number;
  /** How distance is measured. */
  readonly metric: Metric;
  /** The value at the origin. */
  readonly intensity: number;
  /** What is lost for each unit of distance. */
  readonly decay: number;
  /** The directions reached, if not all. */
  readonly cone?: Cone;
}

/**
 * Your own way to spread. It gives a grid of the map's size, which may be a view: only the cells within the radius and
 * the cone are read, and values below 0 count as 0.
 */
export type SpreadFunction = (emission: Emission) => (resistance: Grid<number>) => Grid<number>;

/** Something that gives off light, sound, heat or scent. */
export interface Source {
  /** Its cell. The resistance there is ignored. Off the map, it reaches nothing. */
  readonly origin: Point;
  /** The greatest distance reached; 0 is the origin alone. */
  readonly radius: number;
  /** How distance is measured. The default is "euclidean". */
  readonly metric?: Metric;
  /** The value at the origin, 1 by default. A cell with this much resistance is a wall. */
  readonly intensity?: number;
  /** What is lost for each unit of distance. The default, `intensity / (radius + 1)`, leaves the rim dim. */
  readonly decay?: number;
  /** The default is "shadow". */
  readonly spread?: Spread | SpreadFunction;
  /** The directions reached. The default is all. */
  readonly cone?: Cone;
}

export interface CheckedSource extends Emission {
  readonly spread: Spread | SpreadFunction;
  readonly inCone: ConeTest | undefined;
}

export const WHERE = "Sense.compute";

export function checkSource(source: Source): CheckedSource {
  checkPoint(WHERE, "origin", source?.origin);
  const { origin: { x, y }, radius, metric = "euclidean", intensity = 1, spread = "shadow", cone } = source;
  checkLimit(WHERE, "radius", radius);
  checkOneOf(WHERE, "metric", metric, METRICS);
  checkFinite(WHERE, "intensity", intensity, 0);
  const { decay = intensity / (radius + 1) } = source;
  checkFinite(WHERE, "decay", decay, 0);
  if (typeof spread !== "function") checkOneOf(WHERE, "spread", spread, spreads);
  return { origin: { x, y }, radius, metric, intensity, decay, cone, spread, inCone: coneTest(WHERE, cone) };
}

/** A checked read of one cell's resistance. */
export function resistanceReader(resistance: Grid<number>): (x: number, y: number) => number {
  const numbers = numbersOf(resistance);
  const { width } = resistance;
  return (x, y) => {
    const value = numbers ? numbers[y * width + x] : resistance.at(x, y);
    if (typeof value === "number" && value >= 0) return value;
    return fail(WHERE, `the resistance at (${x}, ${y})`, "a number of at least 0", value);
  };
}
