// How the cells of a map join: the options that say so, a cell's neighbours, the seams where edges meet, and distance.
import { checkInteger, checkOneOf, fail } from "./_check.ts";
import type { Point, Size } from "./_geometry.ts";
import { checkLayout, columnShift, hexLength, type Layout, rowShift, STEP_Q, STEP_R } from "./_hex.ts";

/** How a map's cells join. Spread it into the options of any call. Plain squares have neither field. */
export interface Topology {
  /** The layout, if the cells are hexes. */
  readonly hex?: Layout;
  /** Which opposite edges of the map are joined: left and right ("x"), top and bottom ("y"), or "both". */
  readonly wrap?: "x" | "y" | "both";
}

/** Which opposite edges of a map are joined: left and right ("x"), top and bottom ("y"), or "both". True is "both". */
export type Wrap = boolean | "x" | "y" | "both";

/**
 * A topology as the functions accept it.
 *
 * @internal
 */
export interface TopologyOptions {
  /** The layout, if the cells are hexes. Options that only squares have, `diagonal` and `corners`, then do nothing. */
  readonly hex?: Layout;
  /** Which opposite edges of the map are joined. The default is none. */
  readonly wrap?: Wrap;
}

/**
 * A topology, for a function that is given no grid from which to take the size.
 *
 * @internal
 */
export interface SpaceOptions extends TopologyOptions {
  /** The size of the map, which `wrap` needs. */
  readonly map?: Size;
}

/** Checked `SpaceOptions`. Only the sides of `map` that wrap have a meaning. */
export interface Space extends Topology {
  readonly map: Size;
}

/**
 * A diagonal step needs no open cell beside it ("squeeze"), one ("cut") or two ("avoid").
 *
 * @internal
 */
export type Corners = "squeeze" | "cut" | "avoid";

/** How distance is measured. Within a radius, these give a disc, a diamond and a square. */
export type Metric = "euclidean" | "manhattan" | "chebyshev";

/** The index of a rule is the number of open cells that it needs beside a diagonal step. */
export const CORNERS: readonly Corners[] = ["squeeze", "cut", "avoid"];
export const METRICS: readonly Metric[] = ["euclidean", "manhattan", "chebyshev"];

// Checking

/** The one spelling that the rest of the library knows. */
export function checkedWrap(where: string, wrap: Wrap = false): Topology["wrap"] {
  if (typeof wrap === "boolean") return wrap ? "both" : undefined;
  checkOneOf(where, "wrap", wrap, ["x", "y", "both"]);
  return wrap;
}

/** A checked copy, without the fields that are not in use. */
export function checkedTopology(where: string, options: TopologyOptions): Topology {
  const { hex } = options;
  const wrap = checkedWrap(where, options.wrap);
  if (hex === undefined) return wrap ? { wrap } : {};
  checkLayout(where, "hex", hex);
  return wrap ? { hex, wrap } : { hex };
}

export function checkedSpace(where: string, options: SpaceOptions): Space {
  const topology = checkedTopology(where, options);
  // With Infinity here, an engine may store the sides of every size as doubles.
  if (!topology.wrap) return { ...topology, map: { width: 1, height: 1 } };
  const { width, height } = options.map ?? fail(where, "map", "the size of the map that wraps", options.map);
  checkInteger(where, "map.width", width, 1);
  checkInteger(where, "map.height", height, 1);
  checkSeams(where, topology, { width, height });
  return { ...topology, map: { width, height } };
}

export function checkedCorners(where: string, corners: Corners = "squeeze"): Corners {
  checkOneOf(where, "corners", corners, CORNERS);
  return corners;
}

/** The factor on the cost of a diagonal step, or false if there are none. */
export function checkedDiagonal(where: string, diagonal: number | boolean = true): number | false {
  if (typeof diagonal === "boolean") return diagonal && Math.SQRT2;
  if (!(Number.isFinite(diagonal) && diagonal > 0)) {
    fail(where, "diagonal", "false or a finite number above 0, or true", diagonal);
  }
  return diagonal;
}

// Seams

export const wrapsX = ({ wrap }: Topology): boolean => wrap === "x" || wrap === "both";
export const wrapsY = ({ wrap }: Topology): boolean => wrap === "y" || wrap === "both";

/** Whether hexes are shifted by row, and not by column. */
export const shiftsRows = (hex: Layout): boolean => hex === "oddR" || hex === "evenR";

/** Where hexes wrap, a shifted row or column must meet one that is not shifted. This is the side that prevents it. */
function oddSide(topology: Topology, map: Size): keyof Size | undefined {
  const side = topology.hex && (shiftsRows(topology.hex) ? wrapsY(topology) && "height" : wrapsX(topology) && "width");
  if (side && map[side] % 2 !== 0) return side;
}

export const seamsMeet = (topology: Topology, map: Size): boolean => !oddSide(topology, map);

export function checkSeams(where: string, topology: Topology, map: Size): void {
  const side = oddSide(topology, map);
  if (side) fail(where, side, `even to wrap ${topology.hex} hexes`, map[side]);
}

/** The position from 0 to `side - 1` that is a whole number of laps from this one. */
export function wrapped(position: number, side: number): number {
  // The remainder of a negative number may be -0, which takes an engine off its fast integer path.
  const ahead = position < 0 ? position + side : position;
  return ahead >= 0 && ahead < side ? ahead : ((position % side) + side) % side;
}

/** The cell that (x, y) stands for. Past an edge that does not wrap, it stays off the map. */
export function acrossSeams(topology: Topology, map: Size, x: number, y: number): Point {
  return { x: wrapsX(topology) ? wrapped(x, map.width) : x, y: wrapsY(topology) ? wrapped(y, map.height) : y };
}

/** The cells that some points stand for, each once, in the order of their first appearance. */
export function cellsAcrossSeams(space: Space, points: readonly Point[]): readonly Point[] {
  if (!space.wrap) return points;
  const cells = points.map(({ x, y }) => acrossSeams(space, space.map, x, y));
  return [...new Map(cells.map((cell) => [`${cell.x},${cell.y}`, cell])).values()];
}

// Neighbours

// The steps of a square. Their order breaks ties in paths and generators, so it never changes.
// The four cardinal steps (N, E, S, W) come first, then the diagonals (NE, SE, SW, NW):
// diagonal 4 + i lies between cardinals i and (i + 1) % 4.
export const STEP_X: readonly number[] = [0, 1, 0, -1, 1, 1, -1, -1];
export const STEP_Y: readonly number[] = [-1, 0, 1, 0, -1, 1, 1, -1];

/** A hex's offsets to its neighbours depend on whether its row or column is even (0) or odd (1). A square's is 0. */
export function parityOf(hex: Layout | undefined, x: number, y: number): number {
  return hex === undefined ? 0 : (shiftsRows(hex) ? y : x) & 1;
}

/** The offsets to a cell's neighbours: six for a hex of this parity, and otherwise eight or four. */
export function neighborOffsets(hex: Layout | undefined, diagonal: boolean, parity = 0): readonly Point[] {
  if (hex === undefined) return STEP_X.slice(0, diagonal ? 8 : 4).map((x, step) => ({ x, y: STEP_Y[step] }));
  return STEP_Q.map((q, step) => ({
    x: q + rowShift(hex, parity + STEP_R[step]) - rowShift(hex, parity),
    y: STEP_R[step] + columnShift(hex, parity + q) - columnShift(hex, parity),
  }));
}

/** What lies past an edge that does not wrap. */
export const OFF_MAP = -1;

/** The neighbours on a map whose cells are numbered row by row. */
export interface Neighborhood {
  /** How many steps leave each cell. They have the order of `neighborOffsets`. */
  readonly steps: number;
  /** The number of the cell that a step from (x, y) leads to, or `OFF_MAP`. */
  readonly next: (x: number, y: number, step: number) => number;
}

export function neighborhoodOf(topology: Topology, { width, height }: Size, diagonal: boolean): Neighborhood {
  const { hex } = topology;
  const offsets = [0, 1].flatMap((parity) => neighborOffsets(hex, diagonal, parity));
  const steps = offsets.length / 2;
  const [stepX, stepY] = [Int8Array.from(offsets, ({ x }) => x), Int8Array.from(offsets, ({ y }) => y)];
  const [parityInX, parityInY] = [parityOf(hex, 1, 0), parityOf(hex, 0, 1)];
  const beyondEdge = (x: number, y: number): number => {
    const cell = acrossSeams(topology, { width, height }, x, y);
    return cell.x >= 0 && cell.y >= 0 && cell.x < width && cell.y < height ? cell.y * width + cell.x : OFF_MAP;
  };
  const next = (x: number, y: number, step: number): number => {
    const index = step + steps * ((x & parityInX) | (y & parityInY));
    const toX = x + stepX[index];
    const toY = y + stepY[index];
    return toX >= 0 && toY >= 0 && toX < width && toY < height ? toY * width + toX : beyondEdge(toX, toY);
  };
  return { steps, next };
}

// Distance

/** The length of the offset (dx, dy). Every radius in the library keeps `lengthOf(…) <= radius`. */
export function lengthOf(metric: Metric, dx: number, dy: number): number {
  if (metric === "euclidean") return Math.sqrt(dx * dx + dy * dy);
  return metric === "manhattan" ? Math.abs(dx) + Math.abs(dy) : Math.max(Math.abs(dx), Math.abs(dy));
}

/** The distance between two cells, without crossing a seam. On hexes it counts steps, whatever the metric. */
export function flatDistance(hex: Layout | undefined, metric: Metric, from: Point, to: Point): number {
  if (hex === undefined) return lengthOf(metric, to.x - from.x, to.y - from.y);
  const q = to.x - rowShift(hex, to.y) - (from.x - rowShift(hex, from.y));
  const r = to.y - columnShift(hex, to.x) - (from.y - columnShift(hex, from.x));
  return hexLength(q, r);
}

/** The distance between two cells, the shortest way round. */
export function distanceIn(space: Space, metric: Metric, from: Point, to: Point): number {
  const { hex, map } = space;
  const copies = (start: number, end: number, side: number): number[] => {
    const ahead = start + wrapped(end - start, side);
    return [ahead, ahead - side];
  };
  const xs = wrapsX(space) ? copies(from.x, to.x, map.width) : [to.x];
  const ys = wrapsY(space) ? copies(from.y, to.y, map.height) : [to.y];
  return Math.min(...xs.flatMap((x) => ys.map((y) => flatDistance(hex, metric, from, { x, y }))));
}
