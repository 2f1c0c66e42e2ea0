// A user's own locks: reading them, and seeing that they lie where locks can.
import { inBounds } from "../../core/_bounds.ts";
import { checkArray, checkedPoint, checkOneOf, fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Movement } from "../../movement/_options.ts";
import { cellOf, pointOf } from "../mapgen/_cells.ts";
import { type Game, gameOf } from "./_play.ts";
import { cellsUnder, checkedRules, type Player, type Rules } from "./_player.ts";
import type { Lock } from "./_puzzle.ts";

/**
 * Locks to be checked or solved, and the rules of the game. You can pass a `Puzzle`. The player moves as for paths, and
 * picks up each key that it steps on. `hex` and `wrap` are by default those of the level's `topology`.
 */
export interface Design extends Omit<Movement, "diagonal"> {
  /** The locks that the player should have to open, in any order. */
  readonly locks: readonly Lock[];
  /** The locks that the player may leave shut. The default is none. */
  readonly vaults?: readonly Lock[];
  /**
   * With "matched", the default, a key opens only its own lock. With "interchangeable", any key opens any one lock and
   * is used up.
   */
  readonly keys?: "matched" | "interchangeable";
  /** Whether the player also moves diagonally. The default is true. */
  readonly diagonal?: boolean;
}

/**
 * A design as the functions accept it: `diagonal` may also be the cost of such a step.
 *
 * @internal
 */
export type AcceptedDesign = Omit<Design, "diagonal"> & { readonly diagonal?: number | boolean };

/** Something that is wrong with a design. */
export interface Fault {
  /**
   * - "misplaced": something is on a wall or off the map, two locks share a cell, a lock covers the start, or
   *   the player does not fit there.
   * - "unsolvable": no order of play reaches the exit.
   * - "stuck": one order of play reaches the exit, but another uses up the keys too early, or takes a one-way link.
   * - "unopenable": a lock or its key is never reached.
   * - "bypassed": the exit can be reached while this lock stays shut.
   * - "required": the exit cannot be reached while this vault stays shut.
   */
  readonly kind: "misplaced" | "unsolvable" | "stuck" | "unopenable" | "bypassed" | "required";
  /** The lock at fault, by index, if there is one. Vaults are numbered after the locks. */
  readonly lock?: number;
  /** The cell to look at. */
  readonly at: Point;
  /** The fault in one line. */
  readonly message: string;
}

/** A checked copy of a design. */
export interface CheckedDesign extends Rules {
  /** The locks, and then the vaults. */
  readonly all: readonly Lock[];
  readonly lockCount: number;
  readonly interchangeable: boolean;
}

function checkedLocks(where: string, name: string, locks: readonly Lock[]): Lock[] {
  checkArray(where, name, locks);
  return Array.from(locks, (lock, index) => {
    const path = `${name}[${index}]`;
    checkArray(where, `${path}.cells`, lock?.cells);
    if (lock.cells.length === 0) fail(where, `${path}.cells`, "at least one point", lock.cells);
    return {
      cells: Array.from(lock.cells, (cell) => checkedPoint(where, `each of ${path}.cells`, cell)),
      key: checkedPoint(where, `${path}.key`, lock.key),
    };
  });
}

export function checkedDesign(where: string, design: AcceptedDesign): CheckedDesign {
  const { locks, vaults = [], keys = "matched" } = design;
  checkOneOf(where, "keys", keys, ["matched", "interchangeable"]);
  const rules = checkedRules(where, design);
  const all = [...checkedLocks(where, "locks", locks), ...checkedLocks(where, "vaults", vaults)];
  return { ...rules, all, lockCount: locks.length, interchangeable: keys === "interchangeable" };
}

/** How messages name a lock. */
export function nameOf({ lockCount }: CheckedDesign, lock: number): string {
  return lock < lockCount ? `locks[${lock}]` : `vaults[${lock - lockCount}]`;
}

export function faultAt(kind: Fault["kind"], at: Point, cause: string, lock?: number): Fault {
  const message = `(${at.x}, ${at.y}): ${cause}`;
  return lock === undefined ? { kind, at: { ...at }, message } : { kind, lock, at: { ...at }, message };
}

export function misplacements(design: CheckedDesign, player: Player): Fault[] {
  const { size, floor, start, exit } = player.board;
  const faults: Fault[] = [];
  const checkFloor = (at: Point, name: string, lock?: number): boolean => {
    const isFloor = inBounds(size, at.x, at.y) && floor[cellOf(size, at)] === 1;
    if (!isFloor) faults.push(faultAt("misplaced", at, `${name} is not on a walkable cell`, lock));
    return isFloor;
  };
  const fits = player.places[start] === 1;
  if (checkFloor(pointOf(size, start), "the start") && !fits) {
    faults.push(faultAt("misplaced", pointOf(size, start), "the player does not fit at the start"));
  }
  checkFloor(pointOf(size, exit), "the exit");
  const occupants = new Map((fits ? cellsUnder(player, start) : [start]).map((cell) => [cell, "the start"]));
  design.all.forEach(({ cells, key }, lock) => {
    const name = nameOf(design, lock);
    checkFloor(key, `the key of ${name}`, lock);
    for (const at of cells.filter((cell) => checkFloor(cell, name, lock))) {
      const occupant = occupants.get(cellOf(size, at)) ?? name;
      if (occupant !== name) faults.push(faultAt("misplaced", at, `${name} shares a cell with ${occupant}`, lock));
      else occupants.set(cellOf(size, at), name);
    }
  });
  return faults;
}

/** For a design in which nothing is misplaced. */
export function designedGame({ all, interchangeable }: CheckedDesign, player: Player): Game {
  const toCell = (at: Point): number => cellOf(player.board.size, at);
  return gameOf(player, all.map(({ cells, key }) => ({ cells: cells.map(toCell), key: toCell(key) })), interchangeable);
}
