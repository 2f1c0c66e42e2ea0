// A gate is a place where a door could stand: a short line of floor from wall to wall. Its cells touch by their sides,
// so no diagonal step slips through it.
import type { Stream } from "../../core/random/_stream.ts";
import type { Board } from "../mapgen/_board.ts";

/** The most cells in one gate, and in one lock. */
export const MAX_LOCK_CELLS = 8;

export interface Gate {
  readonly cells: readonly number[];
  /** How poor a place for a door it is. A lock takes the cheapest gates that do its job. */
  readonly cost: number;
}

/** A level with a margin of wall all round, so that a look along a line needs no check of bounds. */
interface Framed {
  /** The change in index of a step south. */
  readonly stride: number;
  readonly floor: Uint8Array;
  readonly doors: ReadonlySet<number>;
  /** 1 for each cell that is neither floor nor wall. No gate ends at one. */
  readonly water: Uint8Array | undefined;
}

const MARGIN = 2;

export const COST_PER_CELL = 8;
/** Added to the cost. A listed door is best, then the mouth of a passage, and then anywhere along a passage. */
const AT_DOOR = 0;
const AT_MOUTH = 3;
const IN_PASSAGE = 7;
const SLANTED = 4;
/** Chance adds less than this to each cost, so that seeds differ. */
const COST_NOISE = 3;
export const MAX_EXTRA_COST = IN_PASSAGE + COST_NOISE - 1;

/** How many lines beside a gate are looked at, to see whether the space widens. */
const LOOK_AHEAD = 4;
/** A slanted gate is longer than the gap that it closes, so it is kept shorter than a straight one. */
const MAX_SLANTED_CELLS = 6;

function countFloor(floor: Uint8Array, first: number, along: number, length: number): number {
  let count = 0;
  for (let index = 0; index < length; index++) count += floor[first + index * along];
  return count;
}

/** How many cells of floor follow `cell` in one direction, up to 2. */
function reach(floor: Uint8Array, cell: number, step: number): number {
  return floor[cell + step] === 0 ? 0 : 1 + floor[cell + 2 * step];
}

/**
 * Whether a straight gate opens into a larger space, on the side that `outward` leads to. That takes two wider lines in
 * a row, since one may be just a door in a side wall. They must gain three cells together, since two may be alcoves.
 */
function opensOut(floor: Uint8Array, first: number, along: number, length: number, outward: number): boolean {
  let gainBefore = 0;
  for (let line = 1; line <= LOOK_AHEAD; line++) {
    const start = first + line * outward;
    const beyondEnds = reach(floor, start, -along) + reach(floor, start + (length - 1) * along, along);
    const gain = countFloor(floor, start, along, length) + beyondEnds - length;
    if (gain < 0) return false;
    if (gain > 0 && gainBefore > 0 && gain + gainBefore >= 3) return true;
    gainBefore = gain;
  }
  return false;
}

/** The extra cost of a straight gate, or undefined if it would be a line across a room or end at water. */
function straightCost(framed: Framed, first: number, along: number, length: number): number | undefined {
  const { floor, stride, doors, water } = framed;
  if (water?.[first - along] || water?.[first + length * along]) return undefined;
  const across = along === 1 ? stride : 1;
  if (length > 2) {
    const opensBefore = opensOut(floor, first, along, length, -across);
    const opensAfter = opensOut(floor, first, along, length, across);
    // Three cells may be the mouth of a wide corridor. More must be a neck between two larger spaces.
    if (length === 3 ? !opensBefore && !opensAfter : !opensBefore || !opensAfter) return undefined;
  }
  const before = countFloor(floor, first - along - across, along, length + 2);
  const after = countFloor(floor, first - along + across, along, length + 2);
  if (before === 0 || after === 0) return undefined;
  if (doors.has(first)) return AT_DOOR;
  return Math.max(before, after) > length ? AT_MOUTH : IN_PASSAGE;
}

/** The cells of a staircase between two walls that are `columns` east or west and `rows` south of each other. */
function staircase(wall: number, sideways: number, columns: number, rows: number, stride: number): number[] {
  const cells: number[] = [];
  for (let x = 0, y = 0; cells.length < columns + rows - 1;) {
    if ((2 * x + 1) * rows < (2 * y + 1) * columns) x++;
    else y++;
    cells.push(wall + x * sideways + y * stride);
  }
  return cells;
}

/** Offers a staircase to each wall that faces the corner of `wall` across a rectangle of floor. */
function offerSlanted(
  { floor, stride, water }: Framed,
  wall: number,
  sideways: number,
  offer: (cells: number[]) => void,
): void {
  const jutsOut = (corner: number, sign: number): boolean =>
    reach(floor, corner, sign * stride) === 2 && reach(floor, corner, sign * sideways) === 2;
  // The rectangle grows south a row at a time, and is never wider than the floor in any of its rows.
  let widest = 0;
  while (widest < MAX_SLANTED_CELLS && floor[wall + (widest + 1) * sideways] === 1) widest++;
  for (let rows = 1; widest > 0 && floor[wall + rows * stride] === 1; rows++) {
    widest = Math.min(widest, MAX_SLANTED_CELLS + 1 - rows);
    for (let columns = 1; columns <= widest; columns++) {
      if (floor[wall + rows * stride + columns * sideways] === 1) continue;
      const length = columns + rows - 1;
      const facing = wall + rows * stride + columns * sideways;
      // Two walls that touch at a corner need no gate of their own: a straight one fits beside them.
      // A long gate from the jamb of a door would be a line across the room.
      const isNeck = length <= 3 ? length > 1 : jutsOut(wall, 1) && jutsOut(facing, -1);
      if (isNeck && !water?.[wall] && !water?.[facing]) offer(staircase(wall, sideways, columns, rows, stride));
      widest = columns - 1;
    }
  }
}

/** Every possible gate. They may overlap. */
function listGates(framed: Framed, stream: Stream): Gate[] {
  const { floor, stride } = framed;
  const gates: Gate[] = [];
  const add = (cells: number[], extra: number): void => {
    gates.push({ cells, cost: COST_PER_CELL * cells.length + extra + stream.below(COST_NOISE) });
  };
  const offerStraight = (first: number, along: number): void => {
    let length = 1;
    while (length <= MAX_LOCK_CELLS && floor[first + length * along] === 1) length++;
    const extra = length > MAX_LOCK_CELLS ? undefined : straightCost(framed, first, along, length);
    if (extra === undefined) return;
    const cells: number[] = [];
    for (let index = 0; index < length; index++) cells.push(first + index * along);
    add(cells, extra);
  };
  const addSlanted = (cells: number[]): void => add(cells, SLANTED);
  for (let cell = stride; cell < floor.length - stride; cell++) {
    if (floor[cell] === 1) {
      if (floor[cell - 1] === 0) offerStraight(cell, 1);
      if (floor[cell - stride] === 0) offerStraight(cell, stride);
    } else if (floor[cell + stride] === 1) {
      offerSlanted(framed, cell, 1, addSlanted);
      offerSlanted(framed, cell, -1, addSlanted);
    }
  }
  return gates;
}

/**
 * The best gates that neither overlap nor stand side by side. None is in a room or on a cell that must stay `clear`.
 * An edge that wraps counts as wall here. A gate there may not stop anyone, but then it is never part of a cut alone.
 */
export function findGates(
  board: Board,
  clear: readonly number[],
  water: Uint8Array | undefined,
  stream: Stream,
): Gate[] {
  const { size: { width, height }, rooms } = board;
  const stride = width + 2 * MARGIN;
  const intoFrame = (cell: number): number => (Math.floor(cell / width) + MARGIN) * stride + (cell % width) + MARGIN;
  const outOfFrame = (cell: number): number => (Math.floor(cell / stride) - MARGIN) * width + (cell % stride) - MARGIN;
  const frame = (flags: Uint8Array): Uint8Array => {
    const framed = new Uint8Array(stride * (height + 2 * MARGIN));
    for (let row = 0; row < flags.length; row += width) framed.set(flags.subarray(row, row + width), intoFrame(row));
    return framed;
  };
  const doors = new Set([...board.doors].map(intoFrame));
  const framed = { stride, floor: frame(board.floor), doors, water: water && frame(water) };
  const taken = new Uint8Array(framed.floor.length);
  for (const cell of clear) taken[intoFrame(cell)] = 1;
  for (const room of rooms) {
    const corner = intoFrame(room.y * width + room.x);
    for (let row = corner; row < corner + room.height * stride; row += stride) taken.fill(1, row, row + room.width);
  }
  const byCost: Gate[][] = [];
  for (const gate of listGates(framed, stream)) (byCost[gate.cost] ??= []).push(gate);
  const selfAndSides = [0, -1, 1, -stride, stride];
  const kept: Gate[] = [];
  for (const gates of byCost) {
    for (const gate of gates ?? []) {
      if (gate.cells.some((cell) => taken[cell] === 1)) continue;
      for (const cell of gate.cells) for (const step of selfAndSides) taken[cell + step] = 1;
      kept.push({ cells: gate.cells.map(outOfFrame), cost: gate.cost });
    }
  }
  return kept;
}
