// An explicit step of the heat equation. Each pair of open neighbours trades the same share of what each has, so nothing
// is lost. Opposite neighbours are added first, so a mirrored or turned map gives the mirrored or turned bits.
import { areaOf, boundsOf } from "../_bounds.ts";
import { checkDenseSize, checkFinite, checkSameSize, fail } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import {
  checkedCorners,
  checkedDiagonal,
  checkedTopology,
  checkSeams,
  CORNERS,
  type Corners,
  neighborOffsets,
  OFF_MAP,
  parityOf,
  type Topology,
  type TopologyOptions,
  wrapped,
  wrapsX,
  wrapsY,
} from "../_topology.ts";
import { extentOf } from "./_base.ts";
import { type Area, blocksAround, cloudOf } from "./_cloud.ts";
import { collect, folded } from "./_read.ts";
import { borrowFlags, type Grid, isSnapshot, numbersOf } from "./_storage.ts";
import { isGrid } from "./_value.ts";

/** Where amounts can go, how fast they move, and how they fade. */
export interface DiffuseOptions extends TopologyOptions {
  /** True for each cell that amounts can enter and leave. */
  readonly open: Grid<boolean>;
  /** From 0 to 1: the share of its amount that a cell passes on, if all its neighbours are open. The default is 0.5. */
  readonly rate?: number;
  /** From 0 to 1: the share of every amount that is lost. The default is 0. */
  readonly decay?: number;
  /** An amount that ends below this becomes 0, which keeps a cloud small. The default is 0. */
  readonly cutoff?: number;
  /** Whether amounts also move diagonally, which makes a cloud rounder. The default is true, and any number is true. */
  readonly diagonal?: boolean | number;
  /** As for paths, but the default is "cut", so that a diagonal wall does not leak. */
  readonly corners?: Corners;
}

const WHERE = "Grid.diffuse";
/** With this weight on diagonals, the error of the nine-point stencil is the same in every direction. */
const DIAGONAL_WEIGHT = 1 / 4;

interface Rules extends Topology {
  readonly open: Grid<boolean>;
  readonly rate: number;
  readonly kept: number;
  readonly cutoff: number;
  /** The open cells that a diagonal step needs beside it, or undefined if there are no such steps. */
  readonly sides: number | undefined;
}

/** One row of an area, with one more cell at each end. */
interface Row {
  readonly held: Float64Array;
  /** What can move: as `held`, but 0 in a closed cell. */
  readonly free: Float64Array;
  readonly open: Uint8Array;
}

type Rows = readonly [above: Row, here: Row, below: Row];

function positionOn(position: number, side: number, wraps: boolean): number {
  return wraps ? wrapped(position, side) : position < side ? position : OFF_MAP;
}

function openAt(open: Grid<unknown>, x: number, y: number): number {
  const value = open.at(x, y);
  return typeof value === "boolean" ? +value : fail(WHERE, `open at (${x}, ${y})`, "a boolean", value);
}

function amountAt(amounts: Grid<number>, x: number, y: number): number {
  const amount = amounts.at(x, y);
  if (!(typeof amount === "number" && amount >= 0 && amount < Infinity)) {
    checkFinite(WHERE, `the amount at (${x}, ${y})`, amount, 0);
  }
  return amount;
}

/** Fills a row with the cells from just before `left`. No code of the user's may be behind `amounts`. */
function readRow({ held, free, open }: Row, rules: Rules, amounts: Grid<number>, left: number, y: number): void {
  const { width } = amounts;
  const last = held.length - 1;
  const numbers = numbersOf(amounts);
  const flags = borrowFlags(rules.open, held.length);
  // Where both are arrays, only the two ends need be read one by one.
  const isFlat = numbers !== undefined && flags !== undefined && y !== OFF_MAP;
  for (let index = 1, cell = y * width + left; isFlat && index < last; index++, cell++) {
    const amount = numbers[cell];
    if (!(amount >= 0 && amount < Infinity)) amountAt(amounts, left + index - 1, y);
    held[index] = amount;
    free[index] = amount * (open[index] = flags[cell]);
  }
  for (let index = 0; index <= last; index += isFlat ? last : 1) {
    const x = positionOn(left + index - 1, width, wrapsX(rules));
    const isOnMap = x !== OFF_MAP && y !== OFF_MAP;
    held[index] = isOnMap ? amountAt(amounts, x, y) : 0;
    open[index] = isOnMap ? flags ? flags[y * width + x] : openAt(rules.open, x, y) : 0;
    free[index] = held[index] * open[index];
  }
}

/** 1 if at least `needed` of two cells are open, and else 0. Walls come at random, so a branch would be slower. */
function enough(needed: number, first: number, second: number): number {
  return (needed - 1 - first - second) >>> 31;
}

function flowOnSquares([above, here, below]: Rows, { rate, kept, cutoff, sides }: Rules, into: Float64Array): void {
  const { held, free, open } = here;
  const { free: freeAbove, open: openAbove } = above;
  const { free: freeBelow, open: openBelow } = below;
  const share = rate / (sides === undefined ? 4 : 4 + 4 * DIAGONAL_WEIGHT);
  for (let x = 1; x <= into.length; x++) {
    const north = openAbove[x], east = open[x + 1], south = openBelow[x], west = open[x - 1];
    let weight = north + east + south + west;
    let around = (freeAbove[x] + freeBelow[x]) + (free[x - 1] + free[x + 1]);
    if (sides !== undefined) {
      const northEast = openAbove[x + 1] & enough(sides, north, east);
      const southEast = openBelow[x + 1] & enough(sides, south, east);
      const southWest = openBelow[x - 1] & enough(sides, south, west);
      const northWest = openAbove[x - 1] & enough(sides, north, west);
      const rising = northEast * freeAbove[x + 1] + southWest * freeBelow[x - 1];
      const falling = northWest * freeAbove[x - 1] + southEast * freeBelow[x + 1];
      weight += DIAGONAL_WEIGHT * (northEast + southEast + southWest + northWest);
      around += DIAGONAL_WEIGHT * (rising + falling);
    }
    const amount = kept * (held[x] + open[x] * share * (around - weight * held[x]));
    into[x - 1] = amount < cutoff ? 0 : amount;
  }
}

/** The sum of three numbers, with the same bits in whatever order they come. */
function sumInOrder(a: number, b: number, c: number): number {
  if (a >= b && a >= c) return b + c + a;
  return b >= c ? a + c + b : a + b + c;
}

function flowOnHexes(
  rows: Rows,
  { hex, rate, kept, cutoff }: Rules,
  into: Float64Array,
  left: number,
  y: number,
): void {
  const { held, open } = rows[1];
  // The cells of one parity have the same offsets, in which the neighbours 0, 1 and 2 face 3, 4 and 5.
  for (let first = 1; first <= 2; first++) {
    const offsets = neighborOffsets(hex, false, parityOf(hex, left + first - 1, y));
    const [a, b, c, d, e, f] = offsets.map((offset) => rows[1 + offset.y].free.subarray(first + offset.x));
    const [p, q, r, s, t, u] = offsets.map((offset) => rows[1 + offset.y].open.subarray(first + offset.x));
    for (let x = first, i = 0; x <= into.length; x += 2, i += 2) {
      const weight = p[i] + q[i] + r[i] + s[i] + t[i] + u[i];
      const around = sumInOrder(a[i] + d[i], b[i] + e[i], c[i] + f[i]);
      const amount = kept * (held[x] + open[x] * (rate / 6) * (around - weight * held[x]));
      into[x - 1] = amount < cutoff ? 0 : amount;
    }
  }
}

function diffuseIn(rect: Rect, rules: Rules, amounts: Grid<number>): Area {
  const { height } = amounts;
  const length = rect.width + 2;
  const read = (y: number, row: Row): Row => {
    readRow(row, rules, amounts, rect.x, positionOn(y, height, wrapsY(rules)));
    return row;
  };
  const blank = (): Row => ({
    held: new Float64Array(length),
    free: new Float64Array(length),
    open: new Uint8Array(length),
  });
  const cells = new Float64Array(areaOf(rect));
  let rows: Rows = [blank(), read(rect.y - 1, blank()), read(rect.y, blank())];
  for (let y = rect.y, start = 0; start < cells.length; y++, start += rect.width) {
    rows = [rows[1], rows[2], read(y + 1, rows[0])];
    const into = cells.subarray(start, start + rect.width);
    if (rules.hex) flowOnHexes(rows, rules, into, rect.x, y);
    else flowOnSquares(rows, rules, into);
  }
  return { rect, cells };
}

function rulesOf(options: DiffuseOptions): Rules {
  const { open, rate = 0.5, decay = 0, cutoff = 0, corners = "cut" } = options;
  if (!isGrid(open)) fail(WHERE, "open", "a grid of booleans", open);
  checkFinite(WHERE, "rate", rate, 0, 1);
  checkFinite(WHERE, "decay", decay, 0, 1);
  checkFinite(WHERE, "cutoff", cutoff, 0);
  const sides = CORNERS.indexOf(checkedCorners(WHERE, corners));
  const { hex, wrap } = checkedTopology(WHERE, options);
  checkSeams(WHERE, { hex, wrap }, open);
  const isDiagonal = checkedDiagonal(WHERE, options.diagonal) !== false;
  // A cutoff of 0 still drops the negative dust that rounding leaves in a cell that passes on all that it has.
  return { hex, wrap, open, rate, kept: 1 - decay, cutoff, sides: isDiagonal ? sides : undefined };
}

/**
 * Spreads gas, scent or heat by one step, from each open cell to its open neighbours. The total stays the same, but for
 * rounding, `decay` and `cutoff`. An amount in a closed cell stays there, and decays, until the cell opens. Each amount
 * must be finite and at least 0.
 *
 * The result stores only the parts that are above 0, so the next step costs what the cloud covers, whatever the size of
 * the map. Add to a cloud with `Grid.set`, `modify` or `setMany`, which keep it so.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const open = Grid.fromRows([[true, true, false]]);
 * pipe(Grid.fromRows([[0, 80, 0]]), Grid.diffuse({ open }), Grid.toRows); // => [[8, 72, 0]]
 * ```
 */
export function diffuse(options: DiffuseOptions): (amounts: Grid<number>) => Grid<number> {
  const rules = rulesOf(options);
  return (amounts) => {
    checkSameSize(WHERE, "open", rules.open, amounts);
    const map = { width: amounts.width, height: amounts.height };
    if (areaOf(map) === 0) return cloudOf(WHERE, map, []);
    const extent = extentOf(amounts);
    if (extent?.outside === 0) {
      return cloudOf(
        WHERE,
        map,
        blocksAround(extent.windows, map, rules).map((rect) => diffuseIn(rect, rules, amounts)),
      );
    }
    checkDenseSize(WHERE, map.width, map.height);
    const dense = isSnapshot(amounts)
      ? folded(amounts)
      : collect(WHERE, map.width, map.height, (x, y) => amounts.at(x, y));
    return cloudOf(WHERE, map, [diffuseIn(boundsOf(map), rules, dense)]);
  };
}
