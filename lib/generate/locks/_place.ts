// A seed stands for its locks for good, so no number, order or draw in the placing may change.
import { checkInteger } from "../../core/_check.ts";
import { checkLayout, type Layout } from "../../core/_hex.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import { type Board, pointOf, readBoard, UNREACHED } from "./_board.ts";
import { placeChain } from "./_chain.ts";
import type { PlacedLock } from "./_keys.ts";
import { gameOf, play, zoneGrid } from "./_play.ts";
import type { Lock, Lockable, Puzzle } from "./_puzzle.ts";
import { stepsOf, surveyOf } from "./_survey.ts";
import { placeVaults } from "./_vaults.ts";

/** How many locks {@linkcode place} should place, and how. */
export interface PlaceOptions {
  /** The number of locks between the start and the exit. The result has fewer if no more fit. */
  readonly count: number;
  /** The number of optional locks on dead ends. The result has fewer if no more fit. The default is 0. */
  readonly vaults?: number;
  /**
   * Fetching a key makes the walk to its lock at least this many steps longer. The default is 10 on a level with 900
   * floor cells or more, and falls to 2 on the smallest.
   */
  readonly detour?: number;
  /** The layout of a hex map, whose cells have six neighbours. */
  readonly hex?: Layout;
}

function toLock({ stride }: Board, { cells, key }: PlacedLock): Lock {
  return { cells: cells.map((cell) => pointOf(stride, cell)), key: pointOf(stride, key) };
}

/**
 * Places locks and their keys on any level. The map does not change.
 *
 * - The level can be solved, and no order of play gets stuck.
 * - Each lock is needed: sealing it alone cuts off the exit, even for a player who squeezes past corners.
 * - A lock is up to four doorways or narrow necks, with at most 8 cells in all.
 * - Each key is a real detour away. If the level can be finished without diagonal steps, it still can.
 *
 * It gives fewer locks than `count` if no more fit, and none if the exit cannot be reached at all. It throws a
 * RangeError if the start or the exit is off the map.
 *
 * ```ts
 * import { Locks, MapGen, pipe, Random } from "gloam";
 * const level = pipe(MapGen.rooms({ width: 80, height: 50 }), Random.run("ember"));
 * const { locks, zones } = pipe(level, Locks.place({ count: 3 }), Random.run("ember"));
 * locks.map(({ key }) => zones.at(key.x, key.y)); // => [0, 1, 2]
 * zones.at(level.exit.x, level.exit.y); // => 3
 * ```
 */
export function place(options: PlaceOptions): (level: Lockable) => Rand<Puzzle> {
  const where = "Locks.place";
  const { count, vaults: vaultCount = 0, detour, hex } = options;
  checkInteger(where, "count", count, 0);
  checkInteger(where, "vaults", vaultCount, 0);
  if (detour !== undefined) checkInteger(where, "detour", detour, 0);
  if (hex !== undefined) checkLayout(where, "hex", hex);
  return (level) => {
    const board = readBoard(where, level);
    return drawing((stream) => {
      const survey = surveyOf(board, { hex, detour }, stream);
      const locks = survey ? placeChain(survey, count) : [];
      const vaults = survey ? placeVaults(survey, locks, vaultCount) : [];
      const game = gameOf(board, stepsOf(board, hex), [...locks, ...vaults], false);
      const { order, zones } = board.floor[board.start] === 1
        ? play(game)
        : { order: [], zones: new Int32Array(game.graph.sizes.length).fill(UNREACHED) };
      return {
        locks: locks.map((lock) => toLock(board, lock)),
        vaults: vaults.map((vault) => ({ ...toLock(board, vault), prize: pointOf(board.stride, vault.prize) })),
        order,
        zones: zoneGrid(game, zones),
      };
    });
  };
}
