// A tunnel from the selected region to another one.
import { OFF_MAP } from "../../core/_topology.ts";
import type { Floor } from "./_floor.ts";
import { type Mender, WORK_PER_LOOK } from "./_mend.ts";

/** The cells of a region that touch rock. */
export function shoreOf({ cells, neighbors }: Floor, members: readonly number[]): number[] {
  const isRock = (side: number): boolean => neighbors[side] !== OFF_MAP && cells[neighbors[side]] === 0;
  return members.filter((cell) =>
    isRock(4 * cell) || isRock(4 * cell + 1) || isRock(4 * cell + 2) || isRock(4 * cell + 3)
  );
}

/** A straight tunnel is at most this long. A longer one would pass nearer regions by. */
const MAX_STRAIGHT = 16;

/** The shortest straight way through rock from one of `sources` to another region, with both its ends, or undefined. */
export function findStraightTunnel(mender: Mender, sources: readonly number[]): number[] | undefined {
  const { cells, neighbors, region } = mender.floor;
  let best: number[] | undefined;
  mender.search.wave.work += WORK_PER_LOOK * sources.length;
  for (const source of sources) {
    for (let direction = 0; direction < 4; direction++) {
      const longest = best ? best.length - 1 : MAX_STRAIGHT;
      let end = neighbors[4 * source + direction];
      let length = 2;
      for (; length < longest && end !== OFF_MAP && cells[end] === 0; length++) end = neighbors[4 * end + direction];
      if (end === OFF_MAP || cells[end] === 0 || region.has(end)) continue;
      const tunnel = [source];
      while (tunnel.length < length) tunnel.push(neighbors[4 * tunnel[tunnel.length - 1] + direction]);
      if (tunnel.every((cell) => mender.mayBeFloor(cell))) best = tunnel;
    }
  }
  return best;
}

/** The shortest way through rock from one of `sources` to another region, with both its ends, or undefined. */
export function findTunnel(mender: Mender, sources: readonly number[]): number[] | undefined {
  const { cells, neighbors, region } = mender.floor;
  const { wave, stream } = mender.search;
  // With one order of directions throughout, a way has as few bends as it can.
  const directions = stream.shuffle([0, 1, 2, 3]);
  const cameFrom = new Map(sources.map((cell) => [cell, OFF_MAP]));
  for (const cell of cameFrom.keys()) {
    wave.work += WORK_PER_LOOK;
    for (const direction of directions) {
      const next = neighbors[4 * cell + direction];
      if (next === OFF_MAP || region.has(next) || cameFrom.has(next) || !mender.mayBeFloor(next)) continue;
      cameFrom.set(next, cell);
      if (cells[next] === 0) continue;
      const tunnel: number[] = [];
      for (let step = next; step !== OFF_MAP; step = cameFrom.get(step)!) tunnel.push(step);
      return tunnel.reverse();
    }
  }
  return undefined;
}

/**
 * Demands floor along a tunnel. Where the patterns allow none, it leaves the plan and feels its way towards the far
 * end, so that a sample without straight passages gets a winding one. Returns false if it does not arrive.
 */
function followTunnel(mender: Mender, tunnel: readonly number[]): boolean {
  const { floor: { cells, neighbors, region }, output: { width }, wantsFloor } = mender;
  let dug = 0;
  while (dug < tunnel.length && mender.demand(tunnel[dug], wantsFloor)) dug++;
  if (dug === 0 || dug === tunnel.length) return dug > 0;

  const goal = tunnel[tunnel.length - 1];
  const distanceOf = (cell: number): number =>
    Math.abs((cell % width) - (goal % width)) + Math.abs(Math.floor(cell / width) - Math.floor(goal / width));
  const trodden = tunnel.slice(0, dug);
  while (trodden.length < 2 * tunnel.length + 4) {
    const cell = trodden[trodden.length - 1];
    const next = [...neighbors.subarray(4 * cell, 4 * cell + 4)]
      .filter((step) => step !== OFF_MAP && !region.has(step) && !trodden.includes(step))
      .sort((a, b) => distanceOf(a) - distanceOf(b))
      .find((step) => mender.demand(step, wantsFloor));
    if (next === undefined) return false;
    if (cells[next] === 1) return true;
    trodden.push(next);
  }
  return false;
}

/** Demands the old floor that joins a tunnel, nearest first, wherever it can stay. Otherwise rooms would drift off. */
function keepJoinedFloor(mender: Mender, tunnel: readonly number[], open: Int32Array): void {
  const { cells, neighbors } = mender.floor;
  const unseen = new Set(open.filter((cell) => cells[cell] === 1));
  const kept = [...tunnel];
  for (const cell of kept) {
    for (let side = 4 * cell; side < 4 * cell + 4; side++) {
      const next = neighbors[side];
      if (unseen.delete(next) && mender.demand(next, mender.wantsFloor)) kept.push(next);
    }
  }
}

/** Makes the demands of a tunnel through the `open` cells. Returns false if it does not arrive. */
export function digTunnel(mender: Mender, tunnel: readonly number[], open: Int32Array): boolean {
  const arrives = followTunnel(mender, tunnel);
  if (arrives) keepJoinedFloor(mender, tunnel, open);
  return arrives;
}
