// GoRogue's ripple spread. A value flows from cell to cell, but each cell draws only on its feeders.
// The result depends on the order of work, which is therefore fixed.
import { lowestBit } from "../../core/_bits.ts";
import { lengthOf, STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { limitsOf } from "../_scene.ts";
import { coneRoles, hideCarriers, OUTSIDE } from "./_carriers.ts";
import { feederFinder, type FeedersAt, ORDER } from "./_feeders.ts";
import { type CheckedSource, type ResistanceAt, resistanceReader } from "./_source.ts";

// A cell's state. Its lowest eight bits are the steps to its feeders, and the next eight those to the cells it feeds.
const STEPS = 0xff;
const FED_SHIFT = 8;
const FEEDS_ANY = 0xff00;
/** Its resistance and its feeders are known. */
const LINKED = 0x10000;
/** A dead end may hold a value and feed others, but it makes no neighbour look again. */
const DEAD_END = 0x20000;
/** It has never been fed, or a feeder has changed since. Feeding any other cell would change nothing. */
const STALE = 0x40000;
const STALE_BIT = 18;

/** Arrays over the window with a border of one cell, which is never stale, so that no step needs a bounds check. */
interface Workspace {
  readonly values: Float64Array;
  readonly resistances: Float64Array;
  readonly states: Int32Array;
}

/** A ripple while it spreads. */
interface Ripple extends Workspace {
  readonly source: CheckedSource;
  readonly window: Rect;
  readonly stride: number;
  /** For each step, how far it moves in the arrays. */
  readonly offsets: readonly number[];
  readonly read: ResistanceAt;
  readonly feedersAt: FeedersAt;
}

const MOST_CELLS_KEPT = 0x4000;

/** A ripple removes this while it runs, so that one started by a view's `at` gets its own. */
let spare: Workspace | undefined;

function takeWorkspace(cells: number): Workspace {
  const kept = spare;
  spare = undefined;
  if (!kept || kept.states.length < cells) {
    return { values: new Float64Array(cells), resistances: new Float64Array(cells), states: new Int32Array(cells) };
  }
  kept.values.fill(0, 0, cells);
  kept.states.fill(0, 0, cells);
  return kept;
}

/** Marks the cells that the ripple may enter: those in the radius and, if there are roles, not outside the cone. */
function markStale({ source, window, stride, states }: Ripple, roles: Uint8Array | undefined): void {
  const limits = limitsOf(source, window);
  const left = source.origin.x - window.x;
  for (let y = 0; y < window.height; y++) {
    const limit = limits[Math.abs(window.y + y - source.origin.y)];
    const last = Math.min(left + limit, window.width - 1);
    for (let x = Math.max(left - limit, 0); x <= last; x++) {
      if (!roles || roles[y * window.width + x] !== OUTSIDE) states[(y + 1) * stride + x + 1] = STALE;
    }
  }
}

/** The neighbour table lists the four cardinal steps first. */
const isDiagonal = (step: number): boolean => step >= 4;

/** Whether a cell is a floor, and a step from it passes between two walls. */
function squeezes(ripple: Ripple, cell: number, step: number): boolean {
  const { source: { origin, intensity }, window, stride, read } = ripple;
  const x = window.x + cell % stride - 1;
  const y = window.y + Math.floor(cell / stride) - 1;
  const isWall = (column: number, row: number): boolean =>
    (column !== origin.x || row !== origin.y) && read(column, row) >= intensity;
  return isDiagonal(step) && isWall(x + STEP_X[step], y) && isWall(x, y + STEP_Y[step]) && !isWall(x, y);
}

/** The neighbour table has the step back two places away, among the cardinal steps and among the diagonal ones. */
const opposite = (step: number): number => step ^ 2;

/** Reads a cell's resistance, and links it to its feeders. */
function linkCell(ripple: Ripple, cell: number): void {
  const { source, window, stride, states, offsets } = ripple;
  const y = ((cell / stride) | 0) - 1;
  const x = cell - (y + 1) * stride - 1;
  const resistance = ripple.read(window.x + x, window.y + y);
  ripple.resistances[cell] = resistance;
  let state = states[cell] | LINKED | (resistance >= source.intensity ? DEAD_END : 0);
  for (let steps = ripple.feedersAt(x, y); steps !== 0; steps &= steps - 1) {
    const step = lowestBit(steps);
    if (source.corners === "cut" && squeezes(ripple, cell, step)) continue;
    state |= 1 << step;
    states[cell + offsets[step]] |= 1 << (FED_SHIFT + opposite(step));
  }
  states[cell] = state;
}

/** Gives a cell its feeders' best offer, and tells whether its value rose. */
function feed(
  { values, resistances, states, offsets }: Ripple,
  cell: number,
  decay: number,
  diagonal: number,
): boolean {
  const state = states[cell] & ~STALE;
  let best = values[cell];
  let deadEnd = DEAD_END;
  for (let steps = state & STEPS; steps !== 0; steps &= steps - 1) {
    const step = lowestBit(steps);
    const feeder = cell + offsets[step];
    if (values[feeder] === 0) continue;
    deadEnd &= states[feeder];
    const offer = values[feeder] - (isDiagonal(step) ? diagonal : decay) - resistances[feeder];
    if (offer > best) best = offer;
  }
  const rose = best !== values[cell];
  values[cell] = best;
  states[cell] = state | deadEnd;
  if (rose || states[cell] !== state) {
    for (let steps = (state >> FED_SHIFT) & STEPS; steps !== 0; steps &= steps - 1) {
      states[cell + offsets[lowestBit(steps)]] |= STALE;
    }
  }
  return rose;
}

/** A bit for each stale neighbour of a cell, in the order of `ORDER`. This takes no branch, unlike a loop of tests. */
function staleAround(states: Int32Array, cell: number, stride: number): number {
  const above = cell - stride;
  const below = cell + stride;
  const bits = (states[above] & STALE) | ((states[below] & STALE) << 1) |
    ((states[cell - 1] & STALE) << 2) | ((states[cell + 1] & STALE) << 3) |
    ((states[above - 1] & STALE) << 4) | ((states[above + 1] & STALE) << 5) |
    ((states[below - 1] & STALE) << 6) | ((states[below + 1] & STALE) << 7);
  return bits >> STALE_BIT;
}

function spread(ripple: Ripple): void {
  const { source: { origin, metric, intensity, decay, corners }, window, stride, states, offsets } = ripple;
  const diagonalDecay = decay * lengthOf(metric, 1, 1);
  const cutsCorners = corners === "cut";
  const center = ((origin.y - window.y + 1) * stride + origin.x - window.x + 1) | 0;
  ripple.values[center] = intensity;
  ripple.resistances[center] = 0;
  states[center] = LINKED;
  const queue = [center];
  for (let head = 0; head < queue.length; head++) {
    const from = queue[head];
    if (states[from] & DEAD_END) continue;
    for (let due = staleAround(states, from, stride); due !== 0;) {
      const turn = lowestBit(due);
      const step = ORDER[turn];
      const cell = from + offsets[step];
      const isShut = cutsCorners && squeezes(ripple, cell, opposite(step));
      if (!isShut && !(states[cell] & LINKED)) linkCell(ripple, cell);
      const before = states[cell];
      if (!isShut && feed(ripple, cell, decay, diagonalDecay)) queue.push(cell);
      // Feeding a cell may have made a later neighbour stale.
      if (before & FEEDS_ANY) due = staleAround(states, from, stride);
      const laterTurns = -1 << (turn + 1);
      due &= laterTurns;
    }
  }
}

/** The roles of the cells in and around the source's cone, if it has one. */
function rolesOf(source: CheckedSource, window: Rect, feedersAt: FeedersAt): Uint8Array | undefined {
  const { width } = window;
  return coneRoles(source, window, (cell, feeders) => {
    let count = 0;
    for (let steps = feedersAt(cell % width, (cell / width) | 0); steps !== 0; steps &= steps - 1) {
      const step = lowestBit(steps);
      feeders[count++] = cell + Math.imul(STEP_Y[step], width) + STEP_X[step];
    }
    return count;
  });
}

/** The values of the window's cells, row by row. */
export function squareRipple(
  source: CheckedSource,
  resistance: Grid<number>,
  window: Rect,
  feederCount: number,
): Float64Array {
  const { width, height } = window;
  const stride = width + 2;
  const workspace = takeWorkspace(stride * (height + 2));
  const { values, resistances, states } = workspace;
  const offsets = STEP_X.map((stepX, step) => STEP_Y[step] * stride + stepX);
  const read = resistanceReader(resistance, window);
  const feedersAt = feederFinder(source, window, feederCount);
  const ripple = { values, resistances, states, source, window, stride, offsets, read, feedersAt };
  const roles = source.inCone && rolesOf(source, window, feedersAt);
  markStale(ripple, roles);
  spread(ripple);
  const result = new Float64Array(width * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) result[index++] = values[(y + 1) * stride + x + 1];
  }
  if (states.length <= MOST_CELLS_KEPT) spare = workspace;
  if (roles) hideCarriers(result, roles);
  return result;
}
