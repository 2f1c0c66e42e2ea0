// Locked doors. Nobody passes one until the player brings its key.
import { type Level, Locks, pipe, Point, type Rand, Random } from "gloam";
import { type Change, type Game, type Item, KEY_KINDS, type Lock, say } from "./model.ts";
import { GOLD } from "./palette.ts";

function includes(cells: readonly Point[], cell: Point): boolean {
  return cells.some((each) => Point.Eq.equals(each, cell));
}

/** Locks doors on the way to the stairs, and drops their keys. */
export function lockDoors(level: Level): Rand<Change> {
  return pipe(
    Locks.place({ count: KEY_KINDS.length })(level),
    Random.map((puzzle) => (game) => {
      // A lock may also lie in a bare corridor, which has no door to lock.
      const placed = puzzle.locks.filter(({ cells }) => cells.every((cell) => includes(level.doors, cell)));
      const locks = placed.map(({ cells }, index): Lock => ({ cells, key: KEY_KINDS[index] }));
      const keys = placed.map(({ key }, index): Item => ({ kind: KEY_KINDS[index], at: key, amount: 1 }));
      return { ...game, locks, items: [...game.items, ...keys] };
    }),
  );
}

export function lockAt(cell: Point, { locks }: Game): Lock | undefined {
  return locks.find(({ cells }) => includes(cells, cell));
}

export function needsKey({ key }: Lock): string {
  return `The door needs the ${key}.`;
}

/** The doors that stop someone who has these keys. */
export function lockedDoors({ locks }: Game, keys: Game["keys"] = []): readonly Point[] {
  return locks.filter(({ key }) => !keys.includes(key)).flatMap(({ cells }) => cells);
}

/** The lock's doors become ordinary closed doors, and the key is used up. */
export function unlock(lock: Lock): Change {
  return (game) => {
    const locks = game.locks.filter((other) => other !== lock);
    const keys = game.keys.filter((key) => key !== lock.key);
    return pipe({ ...game, locks, keys }, say(`The ${lock.key} turns.`, GOLD));
  };
}
