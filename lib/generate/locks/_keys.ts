// Where a key goes: well off the way to its lock, in the middle of a room or at the end of a passage.
import { flood, type Graph, targetsOf } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import { pointOf } from "../mapgen/_cells.ts";
import type { PlacedLock } from "./_play.ts";
import { type Survey, walkOn } from "./_survey.ts";

export interface KeyQuery {
  /** The cells of the lock. */
  readonly lock: readonly number[];
  /** 1 for each cell that the player can walk on while this lock is shut. */
  readonly passable: Uint8Array;
  /** The distances from the lock before, in the zone that it opened; `UNREACHED` in earlier zones. */
  readonly fromEntry: Int32Array;
  /** Whether the key may lie in an earlier zone. */
  readonly mayGoBack: boolean;
  /** The locks so far. The new key keeps away from their keys. */
  readonly others: readonly PlacedLock[];
}

/** A place is good enough if its detour is at least this share of the longest. */
const GOOD_SHARE = 0.6;
/** The least distance between two keys, in king's moves, if the detour that is asked for is no shorter. */
const KEY_SPACING = 4;

function nearest(distances: Int32Array, cells: readonly number[]): number {
  return Math.min(...cells.map((cell) => distances[cell] === UNREACHED ? Infinity : distances[cell]));
}

/** 1 for each cell that is a door's place or too near another key. */
function crowdedCells({ board, gates, areas, minDetour }: Survey, others: readonly PlacedLock[]): Uint8Array {
  const crowded = new Uint8Array(board.floor.length);
  const { width } = board.size;
  const reach = Math.max(1, Math.min(KEY_SPACING, minDetour)) - 1;
  for (const { key, cells } of others) {
    for (const cell of cells) crowded[cell] = 1;
    const { x, y } = pointOf(board.size, key);
    for (let row = Math.max(0, y - reach); row <= y + reach; row++) {
      crowded.fill(1, row * width + Math.max(0, x - reach), row * width + Math.min(width, x + reach + 1));
    }
  }
  for (const door of board.doors) if (areas.nodeOf[door] < gates.length) crowded[door] = 1;
  crowded[board.start] = crowded[board.exit] = 1;
  return crowded;
}

/** Whether no neighbour of a cell has a higher value. */
function isPeak(values: Int32Array, steps: Graph, cell: number): boolean {
  return targetsOf(steps, cell).every((next) => values[next] <= values[cell]);
}

/** Returns the cell for a lock's key, or undefined if no cell is a long enough detour. */
export function placeKey(survey: Survey, query: KeyQuery): number | undefined {
  const { board, steps, clumsy, fromStart, fromExit, roomMiddles, minDetour, stream } = survey;
  const { lock, passable, fromEntry, mayGoBack, others } = query;
  const fromLock = flood(steps, lock, passable).distances;
  const walkable = walkOn(clumsy, passable).reached;
  const crowded = crowdedCells(survey, others);
  const startToLock = nearest(fromStart, lock);
  const entryToLock = nearest(fromEntry, lock);

  // A key must be out of the way of three walks: start to lock, start to exit, and the lock before to this one.
  // Nor may it lie beside a second doorway of its lock, however far that is from the first.
  const detours = new Int32Array(passable.length).fill(-1);
  let longest = -1;
  for (let index = 0; index < walkable.length; index++) {
    const cell = walkable[index];
    const isEarlier = fromEntry[cell] === UNREACHED;
    if (crowded[cell] === 1 || (isEarlier && !mayGoBack)) continue;
    detours[cell] = Math.min(
      fromStart[cell] + fromLock[cell] - startToLock,
      fromStart[cell] + fromExit[cell] - fromStart[board.exit],
      isEarlier ? Infinity : fromEntry[cell] + fromLock[cell] - entryToLock,
      2 * fromLock[cell],
    );
    longest = Math.max(longest, detours[cell]);
  }
  if (longest < minDetour) return undefined;

  const enough = Math.max(minDetour, GOOD_SHARE * longest);
  const middles = roomMiddles.filter((cell) => detours[cell] >= enough);
  if (middles.length > 0) return stream.pick(middles);
  return stream.pick(walkable.filter((cell) => detours[cell] >= enough && isPeak(detours, steps, cell)));
}
