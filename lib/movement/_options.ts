// The options that paths, goal maps and regions share, as users write them.
import type { Cells as AnyCells } from "../core/_cells.ts";
import type { Layout } from "../core/_hex.ts";
import type { Wrap } from "../core/_topology.ts";
import type { Grid } from "../core/grid/mod.ts";
import type { Point } from "../core/point.ts";

/** Whether each cell is passable, or what it costs to enter. A cost of 0 or Infinity blocks the cell. */
export type Terrain = Grid<boolean> | Grid<number>;

/** A one-way move between any two cells, such as a staircase, a portal or a ledge. */
export interface Link {
  /** The cell that the walker leaves. */
  readonly from: Point;
  /** The cell where the walker arrives. The link cannot be used while this cell is blocked. */
  readonly to: Point;
  /** The whole cost of the move: a finite number of at least 0. */
  readonly cost: number;
}

/** Which steps a walker may take. */
export interface Movement {
  /** The factor on the cost of a diagonal step, or false for 4-way movement. The default is `Math.SQRT2`. */
  readonly diagonal?: number | false;
  /** A diagonal step needs no open cell beside it ("squeeze", the default), one ("cut") or two ("avoid"). */
  readonly corners?: "squeeze" | "cut" | "avoid";
  /**
   * The side of a square walker, from 1 (the default) to 64. Its place is its top left cell. All its cells must be
   * open, and a step costs as much as the most costly of them.
   */
  readonly size?: number;
  /** Joins the left edge of the map to the right ("x"), the top to the bottom ("y"), or "both". */
  readonly wrap?: Wrap;
  /** Extra moves. For a way that goes in both directions, give two links. */
  readonly links?: readonly Link[];
  /** Treats the cells as hexes in this layout, with six neighbours. `diagonal` and `corners` then do nothing. */
  readonly hex?: Layout;
}

/**
 * Options as the functions accept them. `diagonal` may also be true, which means `Math.SQRT2`, and the cells of
 * `obstacles`, `crowd` and `goals` may be a list of points, a mask or a `Spatial`.
 */
export type Accepted<Options extends Movement> = WithAnyCells<Omit<Options, "diagonal">> & {
  /** The factor on the cost of a diagonal step, true for `Math.SQRT2` (the default), or false for 4-way movement. */
  readonly diagonal?: number | boolean;
};

/** @internal */
export type WithAnyCells<Options> = {
  [Name in keyof Options]: Name extends "obstacles" | "goals" | "cells" ? Options[Name] | AnyCells
    : Name extends "crowd" ? WithAnyCells<Options[Name]>
    : Options[Name];
};

/** A factor on the cost of the step between two neighbouring cells. 0 or Infinity forbids the step. */
export type StepCost = (from: Point, to: Point) => number;

/** Some cells, as a list or as a mask. The functions also accept a `Spatial`. */
export type Cells = readonly Point[] | Grid<boolean>;

/** Cells where others stand. A walker goes around them if that is cheap enough, and otherwise queues behind them. */
export interface Crowd {
  /** The occupied cells. */
  readonly cells: Cells;
  /** What is added to the cost of entering each of them. The default is 4. */
  readonly cost?: number;
}

/** Where a walker stops: "on" its goal, or "beside" it, where one step would enter the goal if that were open. */
export type Stop = "on" | "beside";

/** Which of the cheapest paths to take: the one nearest to a "straight" line, or the one with the "fewestTurns". */
export type Preference = "straight" | "fewestTurns";
