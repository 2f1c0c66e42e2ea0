// A vault is a dead end behind one gate. Its key lies in its own zone or an earlier one, so a player who spends keys
// on whatever door comes first never runs out.
import { flood } from "./_board.ts";
import type { ChainLink } from "./_chain.ts";
import { cellsOf, type Graph, reachable } from "./_graph.ts";
import { type PlacedLock, placeKey } from "./_keys.ts";
import type { Survey } from "./_survey.ts";

export interface PlacedVault extends PlacedLock {
  readonly prize: number;
}

const MIN_VAULT_CELLS = 4;
/** The size of the best vault: a small room. */
const BEST_VAULT_CELLS = 30;
/** A vault holds at most this share of the floor. */
const MAX_VAULT_SHARE = 0.35;
/** How many dead ends are tried for each vault that is asked for. */
const TRIES_PER_VAULT = 12;

/** For each node, the number of cells that can only be reached through it (Hopcroft and Tarjan's cut vertices). */
function guardedAreas({ neighbors, sizes }: Graph, root: number): Int32Array {
  const [depth, lowest, nextEdge, guarded] = [0, 1, 2, 3].map(() => new Int32Array(sizes.length));
  const subtree = Int32Array.from(sizes);
  const path = [root];
  depth[root] = lowest[root] = 1;
  while (path.length > 0) {
    const node = path[path.length - 1];
    if (nextEdge[node] < neighbors[node].length) {
      const next = neighbors[node][nextEdge[node]++];
      if (depth[next] === 0) depth[next] = lowest[next] = path.push(next);
      else lowest[node] = Math.min(lowest[node], depth[next]);
    } else if (path.pop() !== root) {
      const parent = path[path.length - 1];
      subtree[parent] += subtree[node];
      lowest[parent] = Math.min(lowest[parent], lowest[node]);
      if (lowest[node] >= depth[parent]) guarded[parent] += subtree[node];
    }
  }
  return guarded;
}

/** A wide gate needs a large space behind it. Otherwise it would only fence off the end of a room. */
function smallestVault(gateCells: number): number {
  return MIN_VAULT_CELLS * gateCells * gateCells;
}

/** The gates that guard a dead end of a good size, best first. */
function rankGates({ board, graph, gates, stream }: Survey): number[] {
  const guarded = guardedAreas(graph, graph.nodeOf[board.start]);
  const largest = MAX_VAULT_SHARE * graph.sizes.reduce((sum, size) => sum + size, 0);
  const scored = gates.flatMap(({ cells, cost }, gate) => {
    const area = guarded[gate];
    if (area < smallestVault(cells.length) || area > largest) return [];
    const misfit = Math.max(area / BEST_VAULT_CELLS, BEST_VAULT_CELLS / area);
    return [{ gate, score: cost + 2 * misfit + 4 * stream.float() }];
  });
  return scored.sort((a, b) => a.score - b.score).map(({ gate }) => gate);
}

/** Up to `count` vaults. None holds a key, another lock or the exit. */
export function placeVaults(survey: Survey, chain: readonly ChainLink[], count: number): PlacedVault[] {
  if (count === 0) return [];
  const { board, graph, gates, steps, plainSteps, fromStart, roomMiddles } = survey;
  const root = graph.nodeOf[board.start];
  const vaults: PlacedVault[] = [];
  const shut = new Set<number>();
  let tries = TRIES_PER_VAULT * count;
  for (const gate of rankGates(survey)) {
    if (vaults.length === count) break;
    const others = [...chain, ...vaults];
    const outside = reachable(graph, root, (node) => node === gate);
    const mustStayOutside = [board.exit, ...others.flatMap(({ cells, key }) => [key, ...cells])];
    if (mustStayOutside.some((cell) => outside[graph.nodeOf[cell]] === 0)) continue;

    // What the player can reach on first coming to the vault.
    const nextLock = chain.find((link) => link.before[gate] === 1)?.gates ?? [];
    const open = reachable(graph, root, (node) => node === gate || shut.has(node) || nextLock.includes(node));
    const isLock = (node: number): boolean => shut.has(node) || chain.some((link) => link.gates.includes(node));
    if (graph.neighbors[gate].some(isLock) || !graph.neighbors[gate].some((node) => open[node] === 1)) continue;
    if (tries-- === 0) break;

    const { cells } = gates[gate];
    const passable = cellsOf(graph, open, 1);
    const inside = cellsOf(graph, outside, 0);
    const entered = flood(passable.map((flag, cell) => flag | inside[cell]), plainSteps, [board.start]).distances;
    const depths = flood(inside, steps, cells).cells.filter((cell) => entered[cell] >= 0 && !cells.includes(cell));
    if (depths.length < MIN_VAULT_CELLS) continue;
    const key = placeKey(survey, { lock: cells, passable, fromEntry: fromStart, mayGoBack: true, others });
    if (key === undefined) continue;
    const prize = depths.findLast((cell) => roomMiddles.includes(cell)) ?? depths[depths.length - 1];
    vaults.push({ cells, key, prize });
    shut.add(gate);
  }
  return vaults;
}
