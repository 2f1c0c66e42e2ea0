import { none, type Option, some } from "../../core/_result.ts";
import { pointOf, readBoard, UNREACHED } from "./_board.ts";
import { checkedDesign, type Design, designedGame, type Fault, faultAt, misplacements, nameOf } from "./_design.ts";
import { endingsOf, play, reachWith, zoneGrid } from "./_play.ts";
import type { Lockable, Solution } from "./_puzzle.ts";

/**
 * Lists what is wrong with the locks of a level. The list is empty if the level can be solved, no order of play gets
 * stuck, every lock can be opened and is needed, and no vault is needed.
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
export function check(design: Design): (level: Lockable) => readonly Fault[] {
  const where = "Locks.check";
  const checked = checkedDesign(where, design);
  return (level) => {
    const board = readBoard(where, level);
    const faults = misplacements(checked, board);
    if (faults.length > 0) return faults;
    const game = designedGame(checked, board);
    const exit = pointOf(board.stride, board.exit);
    const exitNode = game.graph.nodeOf[board.exit];
    const { won, stuck } = endingsOf(where, game);
    if (!won) faults.push(faultAt("unsolvable", exit, "no order of play reaches the exit"));
    else if (stuck) {
      const opened = stuck.map((lock) => nameOf(checked, lock)).join(", ");
      faults.push(faultAt("stuck", exit, `the exit is out of reach after opening ${opened}`));
    }

    const { order, zones } = play(game, won ?? stuck);
    checked.all.forEach(({ cells, key }, lock) => {
      const name = nameOf(checked, lock);
      const report = (kind: Fault["kind"], cause: string, at = cells[0]): void => {
        faults.push(faultAt(kind, at, cause, lock));
      };
      if (zones[game.keys[lock]] === UNREACHED) report("unopenable", `the key of ${name} is never reached`, key);
      else if (!order.includes(lock)) report("unopenable", `${name} is never opened`);

      if (lock < checked.lockCount) {
        const isBypassed = reachWith(game, (other) => other !== lock)[exitNode] === 1;
        if (isBypassed) report("bypassed", `there is a way to the exit around ${name}`);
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
export function solve(design: Design): (level: Lockable) => Option<Solution> {
  const where = "Locks.solve";
  const checked = checkedDesign(where, design);
  return (level) => {
    const board = readBoard(where, level);
    if (misplacements(checked, board).length > 0) return none;
    const game = designedGame(checked, board);
    const { won } = endingsOf(where, game);
    if (!won) return none;
    const { order, zones } = play(game, won);
    return some({ order, zones: zoneGrid(game, zones) });
  };
}
