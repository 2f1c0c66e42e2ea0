// A seed stands for its locks for good, so no number, order or draw in the placing may change.
import { checkInteger, checkSameSize } from "../../core/_check.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import type { Accepted, Movement } from "../../movement/_options.ts";
import { readBoard } from "../mapgen/_board.ts";
import { pointOf } from "../mapgen/_cells.ts";
import { placeChain } from "./_chain.ts";
import { endingsOf, isBypassed } from "./_endings.ts";
import { gameOf, type PlacedLock, play, zoneGrid } from "./_play.ts";
import { checkedRules, type Player, playerOn } from "./_player.ts";
import type { Lock, Lockable, Puzzle } from "./_puzzle.ts";
import { type Request, surveyOf } from "./_survey.ts";
import { placeVaults } from "./_vaults.ts";

const WHERE = "Locks.place";

/** How many locks {@linkcode place} should place, and how the player moves, as for paths. */
export interface PlaceOptions extends Accepted<Movement> {
  /** The number of locks between the start and the exit. The result has fewer if no more fit. */
  readonly count: number;
  /** The number of optional locks on dead ends. The result has fewer if no more fit. The default is 0. */
  readonly vaults?: number;
  /**
   * Fetching a key makes the walk to its lock at least this many steps longer. The default is 10 on a level with 900
   * floor cells or more, and falls to 2 on the smallest. The steps are those of a player of one cell who
   * squeezes past corners.
   */
  readonly detour?: number;
}

/** 1 for each cell of a level with tiles that is neither floor nor wall. */
function waterOf({ tileNames, map: { walkable, transparent } }: Lockable, floor: Uint8Array): Uint8Array | undefined {
  if (tileNames === undefined || transparent === undefined) return undefined;
  checkSameSize(WHERE, "map.transparent", transparent, walkable);
  return readFlags(WHERE, transparent).map((isClear, cell) => isClear & ~floor[cell]);
}

/** Locks are placed without regard to links. Those that a link then gets round, or lets the player get stuck at, go. */
function despiteLinks(player: Player, chain: readonly PlacedLock[], vaults: readonly PlacedLock[]): PlacedLock[] {
  const isStuck = (locks: readonly PlacedLock[]): boolean => !!endingsOf(WHERE, gameOf(player, locks, false)).stuck;
  const hasPit = isStuck([]);
  const kept = chain.filter((lock) => !isBypassed(gameOf(player, [lock], false), 0));
  return [...kept, ...vaults].reduce<PlacedLock[]>(
    (locks, lock) => hasPit || !isStuck([...locks, lock]) ? [...locks, lock] : locks,
    [],
  );
}

/** Whether the player can open all the locks and get to the exit. */
function works(player: Player, locks: readonly PlacedLock[]): boolean {
  if (locks.length === 0) return true;
  const { won } = endingsOf(WHERE, gameOf(player, locks, false));
  return won?.length === locks.length;
}

/**
 * Places locks and their keys on any level. The map does not change.
 *
 * - The level can be solved, and no order of play gets stuck.
 * - Each lock is needed: sealing it alone cuts off the exit, even for a small player who squeezes past corners.
 * - A lock is up to four doorways or narrow necks, with at most 8 cells in all.
 * - Each key is a real detour away. If the level can be finished without diagonal steps, it still can.
 *
 * It gives fewer locks than `count` if no more fit, and none if the player cannot walk to the exit. It does not plan for
 * `links`, but leaves out the locks that they spoil. It throws a RangeError if the start or the exit is off the map.
 *
 * `wrap` is by default that of the level's `topology`. A hex level that is locked without `hex` gets the locks that it
 * would get on squares, as long as they work on its hexes.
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
  const { count, vaults: vaultCount = 0, detour } = options;
  checkInteger(WHERE, "count", count, 0);
  checkInteger(WHERE, "vaults", vaultCount, 0);
  if (detour !== undefined) checkInteger(WHERE, "detour", detour, 0);
  const rules = checkedRules(WHERE, options);
  return (level) => {
    const board = readBoard(WHERE, level, rules);
    const request: Request = { ...rules, corners: board.topology.hex ? "squeeze" : rules.corners, detour };
    const water = waterOf(level, board.floor);
    const player = playerOn(board, request);
    // Seeds were stored before levels knew their layout, so without the option the level is first taken for squares.
    const { hex, ...squares } = board.topology;
    const first = hex === request.hex ? player : playerOn({ ...board, topology: squares }, request);
    const toPoint = (cell: number): Point => pointOf(board.size, cell);
    const toLock = ({ cells, key }: PlacedLock): Lock => ({ cells: cells.map(toPoint), key: toPoint(key) });
    return drawing((stream) => {
      const lockFor = (walker: Player): Puzzle => {
        const survey = surveyOf(walker, request, water, stream);
        const chain = survey ? placeChain(survey, count) : [];
        const vaults = survey ? placeVaults(survey, chain, vaultCount) : [];
        const kept = survey && player.links.length > 0 ? despiteLinks(player, chain, vaults) : [...chain, ...vaults];
        if (walker !== player && !works(player, kept)) return lockFor(player);
        const game = gameOf(walker, kept, false);
        const { order, zones } = play(game, [...kept.keys()]);
        return {
          locks: chain.filter((lock) => kept.includes(lock)).map(toLock),
          vaults: vaults.filter((vault) => kept.includes(vault))
            .map((vault) => ({ ...toLock(vault), prize: toPoint(vault.prize) })),
          order,
          zones: zoneGrid(game, zones),
        };
      };
      return lockFor(first);
    });
  };
}
