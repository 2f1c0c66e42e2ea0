import { inBounds } from "../_bounds.ts";
import type { Cells } from "../_cells.ts";
import { checkFunction, checkPoint } from "../_check.ts";
import type { Point } from "../_geometry.ts";
import { columnShift, rowShift, STEP_Q, STEP_R } from "../_hex.ts";
import {
  acrossSeams,
  checkedDiagonal,
  checkedTopology,
  checkSeams,
  type Corners,
  neighborOffsets,
  type Topology,
  type TopologyOptions,
} from "../_topology.ts";
import { maskMaker } from "../mask/_from_cells.ts";
import { points } from "../mask/_mask.ts";
import { withEdits } from "./_edited.ts";
import { collect, folded } from "./_read.ts";
import { storageOf } from "./_storage.ts";
import type { Edit, Grid } from "./_types.ts";

const WHERE = "Grid.extend";

/**
 * The new value of the cell (x, y). `near(dx, dy)` reads the old grid at an offset from it, and `neighbors` are the
 * offsets of the cells that touch it.
 */
export type Rule<A, B> = (near: (dx: number, dy: number) => A, x: number, y: number, neighbors: readonly Point[]) => B;

/** Which cells a rule works out, and how they join. */
export interface ExtendOptions extends TopologyOptions {
  /** The only cells to work out. The others keep their values. The default is all. */
  readonly within?: Cells;
  /** Whether `neighbors` has eight squares, or four. The default is true, and any number is true. */
  readonly diagonal?: boolean | number;
  /** It has no effect, since only the rule knows what a wall is. */
  readonly corners?: Corners;
}

type Reader<A> = (x: number, y: number, dx: number, dy: number) => A;

/** Reads the cell at an offset from another, in any topology. */
function readerOf<A>(grid: Grid<A>, outside: A, topology: Topology): Reader<A> {
  const { hex, wrap } = topology;
  return (x, y, dx, dy) => {
    if (!(Number.isInteger(dx) && Number.isInteger(dy))) checkPoint(WHERE, "the offset", { x: dx, y: dy });
    let toX = x + dx + (hex ? rowShift(hex, y + dy) - rowShift(hex, y) : 0);
    let toY = y + dy + (hex ? columnShift(hex, x + dx) - columnShift(hex, x) : 0);
    if (wrap && !inBounds(grid, toX, toY)) ({ x: toX, y: toY } = acrossSeams(topology, grid, toX, toY));
    return inBounds(grid, toX, toY) ? grid.at(toX, toY) : outside;
  };
}

/** A rule as a function of a position. On squares, it reads the inside of a dense grid straight from its array. */
function applier<A, B>(
  grid: Grid<A>,
  read: Reader<A>,
  rule: Rule<A, B>,
  neighbors: readonly Point[],
  isHex: boolean,
): Grid<B>["at"] {
  const { width, height } = grid;
  const storage = storageOf(grid);
  if (storage?.kind !== "dense" || isHex) {
    return (x: number, y: number): B => rule((dx, dy) => read(x, y, dx, dy), x, y, neighbors);
  }
  const { cells, palette } = storage;
  return (x: number, y: number): B => {
    const near = (dx: number, dy: number): A => {
      const isInside = (dx | 0) === dx && (dy | 0) === dy && ((x + dx) >>> 0) < width && ((y + dy) >>> 0) < height;
      if (!isInside) return read(x, y, dx, dy);
      const cell = cells[(y + dy) * width + x + dx];
      return (palette === undefined ? cell : palette[cell as number]) as A;
    };
    return rule(near, x, y, neighbors);
  };
}

/**
 * A dense grid in which each cell is a function of its surroundings: `near(dx, dy)` reads the cell at that offset, and
 * gives `outside` past an edge that does not wrap. The result is stored, so repeated calls do not get slower.
 *
 * On hexes the offsets are axial, as (q, r), so that each has one direction from every cell. A rule that reads the
 * offsets in `neighbors` works on any topology.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const smooth = Grid.extend(0, (near) => near(-1, 0) + near(0, 0) + near(1, 0));
 * pipe(Grid.fromRows([[1, 2, 4]]), smooth, Grid.toRows); // => [[3, 7, 6]]
 * ```
 */
export function extend<A = never, B = unknown, Outside = A>(
  outside: Outside,
  rule: Rule<A | Outside, B>,
  options?: ExtendOptions & { readonly within?: undefined },
): (grid: Grid<A | Outside>) => Grid<B>;
/**
 * With `within`, it costs only those cells, and the result is the grid with the changes made as by {@linkcode setMany}.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const fromLeft = Grid.extend(0, (near) => near(-1, 0), { within: [{ x: 0, y: 0 }], wrap: "x" });
 * pipe(Grid.fromRows([[1, 2, 4]]), fromLeft, Grid.toRows); // => [[4, 2, 4]]
 * ```
 */
export function extend<A = never, B = unknown, Outside = A>(
  outside: Outside,
  rule: Rule<A | Outside, B>,
  options: ExtendOptions,
): (grid: Grid<A | Outside>) => Grid<A | Outside | B>;
export function extend<A>(outside: A, rule: Rule<A, A>, options: ExtendOptions = {}): (grid: Grid<A>) => Grid<A> {
  checkFunction(WHERE, "rule", rule);
  const topology = checkedTopology(WHERE, options);
  const diagonal = checkedDiagonal(WHERE, options.diagonal) !== false;
  const within = options.within === undefined ? undefined : maskMaker(WHERE, "within", options.within);
  const isHex = topology.hex !== undefined;
  const neighbors = isHex ? STEP_Q.map((x, step) => ({ x, y: STEP_R[step] })) : neighborOffsets(undefined, diagonal);
  return (grid) => {
    checkSeams(WHERE, topology, grid);
    const source = within ? grid : folded(grid);
    const valueAt = applier(source, readerOf(source, outside, topology), rule, neighbors, isHex);
    if (!within) return collect(WHERE, grid.width, grid.height, valueAt);
    const edits = points(within(grid)).map(({ x, y }): Edit<A> => ({ x, y, value: valueAt(x, y) }));
    return withEdits(grid, edits.filter(({ x, y, value }) => !Object.is(value, grid.at(x, y))));
  };
}
