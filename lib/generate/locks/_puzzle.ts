import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { LevelLike } from "../mapgen/_board.ts";

/**
 * The parts of a level that locks need. Any `Level` has them. So does a map of your own with a start and an exit. No lock
 * is placed inside one of its `rooms`. Where possible, locks go on its `doors`, and keys in the middle of rooms.
 */
export interface Lockable extends LevelLike {
  /** Where a walker may go once every door is open, and where light may. */
  readonly map: { readonly walkable: Grid<boolean>; readonly transparent?: Grid<boolean> };
  /** If the level has these, a transparent cell that cannot be walked on is no wall, and no door stands against it. */
  readonly tileNames?: unknown;
}

/** Doors that one key opens. */
export interface Lock {
  /** The cells that cannot be entered without the key. They all open together. */
  readonly cells: readonly Point[];
  /** Where the key lies. */
  readonly key: Point;
}

/** A lock on a dead end, which the player may leave shut. */
export interface Vault extends Lock {
  /** A cell deep inside, for the treasure. */
  readonly prize: Point;
}

/** One way to play through a level. */
export interface Solution {
  /** The locks and vaults by index, in an order in which they can be opened. Vaults are numbered after the locks. */
  readonly order: readonly number[];
  /**
   * For each cell, how many entries of `order` must be opened before it can be entered: 0 around the start, 1 for the
   * first lock's cells and what lies behind them, and so on. It is -1 for walls and for floor that is never reached.
   * A large player is where its top left cell is.
   */
  readonly zones: Grid<number>;
}

/** The locks of a level, and how to solve them. */
export interface Puzzle extends Solution {
  /** The locks between the start and the exit, in the order in which the player meets them. */
  readonly locks: readonly Lock[];
  /** The optional locks. */
  readonly vaults: readonly Vault[];
}
