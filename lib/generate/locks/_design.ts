// A user's own locks: reading them, and seeing that they lie where locks can.
import { inBounds } from "../../core/_bounds.ts";
import { checkArray, checkedPoint, checkOneOf, fail } from "../../core/_check.ts";
import { checkLayout, type Layout } from "../../core/_hex.ts";
import type { Point } from "../../core/point.ts";
import { type Board, cellOf, pointOf, squareSteps } from "./_board.ts";
import { type Game, gameOf } from "./_play.ts";
import type { Lock } from "./_puzzle.ts";
import { stepsOf } from "./_survey.ts";

/** Locks to be checked or solved, and the rules of the game. You can pass a `Puzzle`. */
export interface Design {
  /** The locks that the player should have to open, in any order. */
  readonly locks: readonly Lock[];
  /** The locks that the player may leave shut. The default is none. */
  readonly vaults?: readonly Lock[];
  /**
   * With "matched", the default, a key opens only its own lock. With "interchangeable", any key opens any one lock and
   * is used up.
   */
  readonly keys?: "matched" | "interchangeable";
  /** Whether the player also moves diagonally, squeezing past corners. The default is true. */
  readonly diagonal?: boolean;
  /** The layout of a hex map, whose cells have six neighbours. It cannot be given with `diagonal`. */
  readonly hex?: Layout;
}

/** Something that is wrong with a design. */
export interface Fault {
  /**
   * - "misplaced": something is on a wall or off the map, two locks share a cell, or a lock covers the start.
   * - "unsolvable": no order of play reaches the exit.
   * - "stuck": one order of play reaches the exit, but another uses up the keys too early.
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
export interface CheckedDesign extends Pick<Design, "diagonal" | "hex"> {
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

export function checkedDesign(where: string, design: Design): CheckedDesign {
  const { locks, vaults = [], keys = "matched", diagonal, hex } = design;
  checkOneOf(where, "keys", keys, ["matched", "interchangeable"]);
  if (diagonal !== undefined) checkOneOf(where, "diagonal", diagonal, [true, false]);
  if (hex !== undefined) checkLayout(where, "hex", hex);
  if (hex !== undefined && diagonal !== undefined) fail(where, "diagonal", "left out on a hex map", diagonal);
  const all = [...checkedLocks(where, "locks", locks), ...checkedLocks(where, "vaults", vaults)];
  return { all, lockCount: locks.length, interchangeable: keys === "interchangeable", diagonal, hex };
}

/** How messages name a lock. */
export function nameOf({ lockCount }: CheckedDesign, lock: number): string {
  return lock < lockCount ? `locks[${lock}]` : `vaults[${lock - lockCount}]`;
}

export function faultAt(kind: Fault["kind"], at: Point, cause: string, lock?: number): Fault {
  const message = `(${at.x}, ${at.y}): ${cause}`;
  return lock === undefined ? { kind, at: { ...at }, message } : { kind, lock, at: { ...at }, message };
}

export function misplacements(design: CheckedDesign, { size, stride, floor, start, exit }: Board): Fault[] {
  const faults: Fault[] = [];
  const checkFloor = (at: Point, name: string, lock?: number): boolean => {
    const isFloor = inBounds(size, at.x, at.y) && floor[cellOf(stride, at.x, at.y)] === 1;
    if (!isFloor) faults.push(faultAt("misplaced", at, `${name} is not on a walkable cell`, lock));
    return isFloor;
  };
  checkFloor(pointOf(stride, start), "the start");
  checkFloor(pointOf(stride, exit), "the exit");
  const occupants = new Map([[start, "the start"]]);
  design.all.forEach(({ cells, key }, lock) => {
    const name = nameOf(design, lock);
    checkFloor(key, `the key of ${name}`, lock);
    for (const at of cells.filter((cell) => checkFloor(cell, name, lock))) {
      const occupant = occupants.get(cellOf(stride, at.x, at.y)) ?? name;
      if (occupant !== name) faults.push(faultAt("misplaced", at, `${name} shares a cell with ${occupant}`, lock));
      else occupants.set(cellOf(stride, at.x, at.y), name);
    }
  });
  return faults;
}

/** For a design in which nothing is misplaced. */
export function designedGame({ all, interchangeable, diagonal, hex }: CheckedDesign, board: Board): Game {
  const toCell = ({ x, y }: Point): number => cellOf(board.stride, x, y);
  const locks = all.map(({ cells, key }) => ({ cells: [...new Set(cells.map(toCell))], key: toCell(key) }));
  return gameOf(board, diagonal === false ? squareSteps(board, 4) : stepsOf(board, hex), locks, interchangeable);
}
