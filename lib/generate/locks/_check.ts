import { none, type Option, some } from "../../core/_result.ts";
import { readBoard } from "../mapgen/_board.ts";
import { pointOf } from "../mapgen/_cells.ts";
import {
  type AcceptedDesign,
  checkedDesign,
  designedGame,
  type Fault,
  faultAt,
  misplacements,
  nameOf,
} from "./_design.ts";
import { endingsOf, isBypassed } from "./_endings.ts";
import { play, zoneGrid } from "./_play.ts";
import { playerOn } from "./_player.ts";
import type { Lockable, Solution } from "./_puzzle.ts";

/**
 * Lists what is wrong with the locks of a level. The list is empty if the level can be solved, no order of play gets
 * stuck, every lock can be opened and is needed, and no vault is needed. With interchangeable keys or one-way
 * links it tries every state of play, and throws a RangeError if there are more than 65,536.
 *
 * ```ts
 * import { Grid, Locks, pipe } from "gloam";
 * const level = { map: { walkable: Grid.make(5, 1, () => true) }, start: { x: 1, y: 0 }, exit: { x: 4, y: 0 } };
 * const cells = [{ x: 2, y: 0 }];
 * pipe(level, Locks.check({ locks: [{ cells, key: { x: 0, y: 0 } }] })); // => []
 * const faults = pipe(level, Locks.check({ locks: [{ cells, key: { x: 3, y: 0 } }] }));
 * faults[1].message; // => "(3, 0): the key of locks[0] is never reached"
 * ```
 */
export function check(design: AcceptedDesign): (level: Lockable) => readonly Fault[] {
  const where = "Locks.check";
  const checked = checkedDesign(where, design);
  return (level) => {
    const player = playerOn(readBoard(where, level, checked), checked);
    const faults = misplacements(checked, player);
    if (faults.length > 0) return faults;
    const game = designedGame(checked, player);
    const { size, exit } = player.board;
    const { won, stuck, stuckAt, fetched, opened } = endingsOf(where, game);
    if (!won) faults.push(faultAt("unsolvable", pointOf(size, exit), "no order of play reaches the exit"));
    else if (stuck) {
      const here = stuckAt === undefined ? "" : " from here";
      const after = stuck.length === 0 ? "" : ` after opening ${stuck.map((lock) => nameOf(checked, lock)).join(", ")}`;
      faults.push(faultAt("stuck", pointOf(size, stuckAt ?? exit), `the exit is out of reach${here}${after}`));
    }

    checked.all.forEach(({ cells, key }, lock) => {
      const name = nameOf(checked, lock);
      const report = (kind: Fault["kind"], cause: string, at = cells[0]): void => {
        faults.push(faultAt(kind, at, cause, lock));
      };
      if (!fetched.includes(lock)) report("unopenable", `the key of ${name} is never reached`, key);
      else if (!opened.includes(lock)) report("unopenable", `${name} is never opened`);

      if (lock < checked.lockCount) {
        if (isBypassed(game, lock)) report("bypassed", `there is a way to the exit around ${name}`);
      } else if (won && !endingsOf(where, { ...game, sealed: lock }).won) {
        report("required", `the exit cannot be reached without opening ${name}`);
      }
    });
    return faults;
  };
}

/**
 * Finds an order in which the locks of a level can be opened, and each cell's zone. Returns None if no order reaches
 * the exit, or if anything is misplaced; {@linkcode check} says why.
 *
 * ```ts
 * import { Grid, Locks, pipe } from "gloam";
 * const level = { map: { walkable: Grid.make(5, 1, () => true) }, start: { x: 1, y: 0 }, exit: { x: 4, y: 0 } };
 * const solved = pipe(level, Locks.solve({ locks: [{ cells: [{ x: 2, y: 0 }], key: { x: 0, y: 0 } }] }));
 * solved._tag === "Some" && Grid.toRows(solved.value.zones); // => [[0, 0, 1, 1, 1]]
 * ```
 */
export function solve(design: AcceptedDesign): (level: Lockable) => Option<Solution> {
  const where = "Locks.solve";
  const checked = checkedDesign(where, design);
  return (level) => {
    const player = playerOn(readBoard(where, level, checked), checked);
    if (misplacements(checked, player).length > 0) return none;
    const game = designedGame(checked, player);
    const { won } = endingsOf(where, game);
    if (!won) return none;
    const { order, zones } = play(game, won);
    return some({ order, zones: zoneGrid(game, zones) });
  };
}
