import { checkedPoint, checkFinite, checkLimit, checkOneOf, fail } from "../../core/_check.ts";
import type { Size } from "../../core/_geometry.ts";
import { type Metric, METRICS } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { borrowNumbers } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import { type Cone, type ConeTest, coneTest } from "../_cone.ts";
import { type Accepted, type CheckedGeometry, checkedGeometry, type Geometry } from "../_options.ts";
import { type Stagger, staggerAt } from "../_stagger.ts";

/**
 * A built-in way to spread. "shadow" goes in straight lines. Ripples bend round corners, and loose ones bend most. On
 * hexes, a ripple uses all the neighbours that are equally near, so that no direction is favoured.
 *
 * A ripple does not leave its cone to get round a wall. On open ground it fills the cone, however narrow. In a cone of a
 * few degrees, a far cell may get a lower value than it would without the cone.
 */
export type Spread = "shadow" | "ripple" | "rippleTight" | "rippleLoose" | "rippleVeryLoose";

/** Every built-in spread, the default first. */
export const spreads: readonly Spread[] = ["shadow", "ripple", "rippleTight", "rippleLoose", "rippleVeryLoose"];

/** A source as a spread function gets it, with its defaults. It has `corners`, `wrap` and `hex` if given. */
export interface Emission extends Geometry {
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
export interface Source extends Geometry {
  /** Its cell. The resistance there is ignored. Off the map, it reaches nothing. */
  readonly origin: Point;
  /** The greatest distance reached; 0 is the origin alone. */
  readonly radius: number;
  /** How distance is measured. The default is "euclidean". */
  readonly metric?: Metric;
  /** The value at the origin, 1 by default. A cell with this much resistance is a wall. */
  readonly intensity?: number;
  /**
   * What is lost for each unit of distance. The default, `intensity / (radius + 1)`, leaves a small value at the
   * radius.
   */
  readonly decay?: number;
  /** The default is "shadow". */
  readonly spread?: Spread | SpreadFunction;
  /** The directions reached. The default is all. */
  readonly cone?: Cone;
}

export interface CheckedSource extends Omit<Emission, keyof Geometry>, CheckedGeometry {
  readonly spread: Spread | SpreadFunction;
  readonly inCone: ConeTest | undefined;
  /** Undefined on squares. */
  readonly stagger: Stagger | undefined;
}

export const WHERE = "Sense.compute";

export function checkedSource(source: Accepted<Source>): CheckedSource {
  const origin = checkedPoint(WHERE, "origin", source?.origin);
  const { radius, metric = "euclidean", intensity = 1, spread = "shadow" } = source;
  checkLimit(WHERE, "radius", radius);
  checkOneOf(WHERE, "metric", metric, METRICS);
  checkFinite(WHERE, "intensity", intensity, 0);
  const { decay = intensity / (radius + 1) } = source;
  checkFinite(WHERE, "decay", decay, 0);
  if (typeof spread !== "function") checkOneOf(WHERE, "spread", spread, spreads);
  const { corners, wrap, hex } = checkedGeometry(WHERE, source);
  const stagger = hex && staggerAt(hex, origin);
  const inCone = coneTest(WHERE, source.cone, stagger);
  const cone = source.cone && { angle: source.cone.angle, span: source.cone.span };
  return { origin, radius, metric, intensity, decay, cone, spread, corners, wrap, hex, inCone, stagger };
}

/** Gives the checked resistance of a cell. */
export type ResistanceAt = (x: number, y: number) => number;

export function resistanceReader(resistance: Grid<number>, window: Size): ResistanceAt {
  const numbers = borrowNumbers(resistance, window.width * window.height);
  const { width } = resistance;
  return (x, y) => {
    const value = numbers ? numbers[y * width + x] : resistance.at(x, y);
    if (typeof value === "number" && value >= 0) return value;
    return fail(WHERE, `the resistance at (${x}, ${y})`, "a number of at least 0", value);
  };
}
