// Smoke and stained glass. The line from the source to a sample passes between two samples of the ring before it, and
// the sample gets a blend of the light that leaves those two. So the cost is one step a sample, and edges are soft.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/_geometry.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Color } from "../../core/color/_color.ts";
import { eachOctant, type Sector } from "../_scene.ts";
import { eachSextant } from "../_stagger.ts";
import { offsetAt } from "../fov/_ray.ts";
import type { Beam } from "./_beam.ts";
import type { Patch } from "./_patch.ts";

type TintAt = (x: number, y: number) => Color;

/** For each sample, the shares of red, green and blue that its cell passes. Undefined if all cells are clear. */
function sharesPassed(patch: Patch, tintAt: TintAt | undefined): Float64Array | undefined {
  const { columns, rows, origin, open, clarity } = patch;
  if (!clarity && !tintAt) return undefined;
  let shares: Float64Array | undefined;
  for (let row = 0, index = 0; row < rows.length; row++) {
    for (let column = 0; column < columns.length; column++, index++) {
      const holdsSource = columns[column] === columns[origin.x] && rows[row] === rows[origin.y];
      if (!open[index] || holdsSource) continue;
      const clear = clarity?.[index] ?? 1;
      const { r = 255, g = 255, b = 255 } = tintAt?.(columns[column], rows[row]) ?? {};
      if (clear === 1 && r + g + b === 3 * 255) continue;
      shares ??= new Float64Array(3 * open.length).fill(1);
      shares[3 * index] = clear * r / 255;
      shares[3 * index + 1] = clear * g / 255;
      shares[3 * index + 2] = clear * b / 255;
    }
  }
  return shares;
}

/** The work in progress: three shares for each sample in `passed` and `arriving`, and a flag in `reached`. */
interface Flow {
  readonly beam: Beam;
  readonly passed: Float64Array;
  readonly arriving: Float64Array;
  readonly reached: Uint8Array;
}

// How well a sample passes light on. A ray to a lit cell may cross a floor whose own centre is in shadow.
const NONE = 0;
const SHADED = 1;
const LIT = 2;

function rankOf({ beam: { patch, scene }, reached }: Flow, { x, y }: Point): number {
  const index = y * patch.window.width + x;
  if (!inBounds(patch.window, x, y) || !reached[index]) return NONE;
  if (index !== scene.center && !scene.transparent.at(x, y)) return NONE;
  return scene.seen[index] ? LIT : SHADED;
}

/** One channel's share of the light that goes from a sample to its neighbour. */
function shareLeaving({ beam, passed, arriving }: Flow, from: Point, to: Point, channel: number): number {
  const { columns, rows } = beam.patch;
  const slot = 3 * (from.y * columns.length + from.x) + channel;
  // Zoomed in, a cell is many samples wide, and it filters the light once, at its edge.
  const inSameCell = columns[from.x] === columns[to.x] && rows[from.y] === rows[to.y];
  return inSameCell ? arriving[slot] : arriving[slot] * passed[slot];
}

/** Gives a sample the light of two earlier ones, in the ratio of two weights. A lit one outranks one in shadow. */
function blend(flow: Flow, sample: Point, a: Point, weightA: number, b: Point, weightB: number): void {
  const rankA = weightA > 0 ? rankOf(flow, a) : NONE;
  const rankB = weightB > 0 ? rankOf(flow, b) : NONE;
  if (rankA === NONE && rankB === NONE) return;
  const index = sample.y * flow.beam.patch.window.width + sample.x;
  flow.reached[index] = 1;
  for (let channel = 0; channel < 3; channel++) {
    const best = shareLeaving(flow, rankA > rankB ? a : b, sample, channel);
    flow.arriving[3 * index + channel] = rankA === rankB
      ? (weightA * shareLeaving(flow, a, sample, channel) + weightB * best) / (weightA + weightB)
      : best;
  }
}

function flowThrough(flow: Flow, sector: Sector): void {
  const { patch: { window, origin }, stagger } = flow.beam;
  const wedge = { sector, stagger };
  const sampleAt = (depth: number, column: number): Point => {
    const { x, y } = offsetAt(wedge, depth, column);
    return { x: origin.x + x, y: origin.y + y };
  };
  // Only the columns next to those that were reached in one ring can be reached in the next.
  for (let depth = 1, first = 0, last = 0; first <= last; depth++) {
    const [from, to] = [first, last + 1];
    [first, last] = [Infinity, -1];
    for (let column = from; column <= to; column++) {
      const sample = sampleAt(depth, column);
      if (!inBounds(window, sample.x, sample.y)) continue;
      blend(flow, sample, sampleAt(depth - 1, column - 1), column, sampleAt(depth - 1, column), depth - column);
      if (rankOf(flow, sample) === NONE) continue;
      first = Math.min(first, column);
      last = column;
    }
  }
}

/** Soft edges and the walls beside lit floors lie outside the flow. They get the mean of the lit floors around them. */
function fillEdges(flow: Flow): void {
  const { beam: { patch: { window } }, arriving, reached } = flow;
  for (let index = 0; index < reached.length; index++) {
    if (reached[index]) continue;
    const sample = { x: index % window.width, y: Math.floor(index / window.width) };
    let count = 0;
    for (let step = 0; step < 8; step++) {
      const neighbor = { x: sample.x + STEP_X[step], y: sample.y + STEP_Y[step] };
      if (rankOf(flow, neighbor) !== LIT) continue;
      for (let channel = 0; channel < 3; channel++) {
        arriving[3 * index + channel] += shareLeaving(flow, neighbor, sample, channel);
      }
      count++;
    }
    for (let channel = 0; channel < 3 && count > 0; channel++) arriving[3 * index + channel] /= count;
  }
}

/** For each sample of a beam, the shares of red, green and blue that arrive. Undefined if nothing dims the beam. */
export function sharesArriving(beam: Beam, tintAt: TintAt | undefined): Float64Array | undefined {
  const passed = sharesPassed(beam.patch, tintAt);
  if (!passed) return undefined;
  const { center, seen } = beam.scene;
  const flow = { beam, passed, arriving: new Float64Array(passed.length), reached: new Uint8Array(seen.length) };
  flow.arriving.fill(1, 3 * center, 3 * center + 3);
  flow.reached[center] = 1;
  const eachSector = beam.stagger ? eachSextant : eachOctant;
  eachSector((sector) => flowThrough(flow, sector));
  fillEdges(flow);
  return flow.arriving;
}
