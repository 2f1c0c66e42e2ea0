// A vault is a dead end behind one gate. Its key lies in its own zone or an earlier one, so a player who spends keys
// on whatever door comes first never runs out.
import { flood, forEachBranch, targetsOf } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import { cellsOf, reachable } from "./_areas.ts";
import type { ChainLink } from "./_chain.ts";
import { placeKey } from "./_keys.ts";
import type { PlacedLock } from "./_play.ts";
import { type Survey, walkOn } from "./_survey.ts";

export interface PlacedVault extends PlacedLock {
  readonly prize: number;
  readonly gate: number;
  /** The gates of the lock that the player comes to after the vault. */
  readonly nextLock: readonly number[];
}

const MIN_VAULT_CELLS = 4;
/** The size of the best vault: a small room. */
const BEST_VAULT_CELLS = 30;
/** A vault holds at most this share of the floor. */
const MAX_VAULT_SHARE = 0.35;
/** How many dead ends are tried for each vault that is asked for. */
const TRIES_PER_VAULT = 12;

/** A wide gate needs a large space behind it. Otherwise it would only fence off the end of a room. */
function smallestVault(gateCells: number): number {
  return MIN_VAULT_CELLS * gateCells * gateCells;
}

/** The gates that guard a dead end of a good size, best first. */
function rankGates({ board, areas, gates, stream }: Survey): number[] {
  const guarded = new Int32Array(areas.sizes.length);
  forEachBranch(areas, [areas.nodeOf[board.start]], areas.sizes, (node, cells) => guarded[node] += cells);
  const largest = MAX_VAULT_SHARE * areas.sizes.reduce((sum, size) => sum + size, 0);
  const scored = gates.flatMap(({ cells, cost }, gate) => {
    const area = guarded[gate];
    if (area < smallestVault(cells.length) || area > largest) return [];
    const misfit = Math.max(area / BEST_VAULT_CELLS, BEST_VAULT_CELLS / area);
    return [{ gate, score: cost + 2 * misfit + 4 * stream.float() }];
  });
  return scored.sort((a, b) => a.score - b.score).map(({ gate }) => gate);
}

/** A large player may need a gate's cells just to get past it. So every key and the exit must still be within reach. */
function leavesRoom(survey: Survey, chain: readonly ChainLink[], vaults: readonly PlacedVault[]): boolean {
  const { board, areas, clumsy } = survey;
  const reaches = (place: number, lock: readonly number[]): boolean => {
    const open = reachable(areas, areas.nodeOf[board.start], [...lock, ...vaults.map(({ gate }) => gate)]);
    return walkOn(clumsy, cellsOf(areas, open, 1)).distances[place] !== UNREACHED;
  };
  return reaches(board.exit, []) && chain.every(({ key, gates }) => reaches(key, gates)) &&
    vaults.every(({ key, nextLock }) => reaches(key, nextLock));
}

/** Up to `count` vaults. None holds a key, another lock or the exit. */
export function placeVaults(survey: Survey, chain: readonly ChainLink[], count: number): PlacedVault[] {
  if (count === 0) return [];
  const { board, areas, gates, steps, clumsy, fromStart, roomMiddles } = survey;
  const root = areas.nodeOf[board.start];
  const vaults: PlacedVault[] = [];
  let tries = TRIES_PER_VAULT * count;
  for (const gate of rankGates(survey)) {
    if (vaults.length === count) break;
    const others = [...chain, ...vaults];
    const outside = reachable(areas, root, [gate]);
    const mustStayOutside = [board.exit, ...others.flatMap(({ cells, key }) => [key, ...cells])];
    if (mustStayOutside.some((cell) => outside[areas.nodeOf[cell]] === 0)) continue;

    // What the player can reach on first coming to the vault.
    const shut = vaults.map((vault) => vault.gate);
    const nextLock = chain.find((link) => link.before[gate] === 1)?.gates ?? [];
    const open = reachable(areas, root, [gate, ...shut, ...nextLock]);
    const isLock = (node: number): boolean => shut.includes(node) || chain.some((link) => link.gates.includes(node));
    if (targetsOf(areas, gate).some(isLock) || !targetsOf(areas, gate).some((node) => open[node] === 1)) continue;
    if (tries-- === 0) break;

    const { cells } = gates[gate];
    const passable = cellsOf(areas, open, 1);
    const inside = cellsOf(areas, outside, 0);
    const entered = walkOn(clumsy, passable.map((flag, cell) => flag | inside[cell])).distances;
    const depths = flood(steps, cells, inside).reached.filter((cell) => entered[cell] >= 0 && !cells.includes(cell));
    if (depths.length < MIN_VAULT_CELLS) continue;
    const key = placeKey(survey, { lock: cells, passable, fromEntry: fromStart, mayGoBack: true, others });
    if (key === undefined) continue;
    const prize = depths.findLast((cell) => roomMiddles.includes(cell)) ?? depths[depths.length - 1];
    const vault = { cells, key, prize, gate, nextLock };
    if (clumsy.size === 1 || leavesRoom(survey, chain, [...vaults, vault])) vaults.push(vault);
  }
  return vaults;
}
