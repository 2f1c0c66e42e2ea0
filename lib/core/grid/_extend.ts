import { areaOf, inBounds } from "../_bounds.ts";
import type { Cells } from "../_cells.ts";
import { checkFunction, checkPoint } from "../_check.ts";
import type { Point, Size } from "../_geometry.ts";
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
import { codeOf, widened, withEdits } from "./_edited.ts";
import { collect, folded } from "./_read.ts";
import { FLAGS, numbersOf, storageOf } from "./_storage.ts";
import type { Edit, Flat, Grid } from "./_types.ts";
import { LARGEST_PALETTE } from "./_value.ts";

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
  const { hex } = topology;
  const beyondEdge = (x: number, y: number): A => {
    const cell = acrossSeams(topology, grid, x, y);
    return inBounds(grid, cell.x, cell.y) ? grid.at(cell.x, cell.y) : outside;
  };
  const onSquares: Reader<A> = (x, y, dx, dy) => {
    if (!(Number.isInteger(dx) && Number.isInteger(dy))) checkPoint(WHERE, "the offset", { x: dx, y: dy });
    return inBounds(grid, x + dx, y + dy) ? grid.at(x + dx, y + dy) : beyondEdge(x + dx, y + dy);
  };
  if (!hex) return onSquares;
  return (x, y, dx, dy) => {
    const shiftX = rowShift(hex, y + dy) - rowShift(hex, y);
    const shiftY = columnShift(hex, x + dx) - columnShift(hex, x);
    return onSquares(x + shiftX, y + shiftY, dx, dy);
  };
}

/** A copy of a dense grid's array with one more cell all round, which holds what lies past that edge. */
function framed({ width, height }: Size, cells: Flat, beyond: (x: number, y: number) => number): Flat {
  const stride = width + 2;
  const copy = new (cells instanceof Uint8Array ? Uint8Array : Float64Array)(stride * (height + 2));
  for (let y = -1; y <= height; y++) {
    const isEdge = y < 0 || y === height;
    if (!isEdge) copy.set(cells.subarray(y * width, (y + 1) * width), (y + 1) * stride + 1);
    for (let x = -1; x <= width; x += isEdge ? 1 : width + 1) copy[(y + 1) * stride + x + 1] = beyond(x, y);
  }
  return copy;
}

const isAdjacent = (dx: number, dy: number): boolean => (dx | 0) === dx && (dy | 0) === dy && dx * dx + dy * dy <= 2;

/**
 * A rule as a function of a position, if the grid is a typed array that could also hold `outside`. It reads adjacent
 * squares with no test for the edge. Each kind of array has code of its own, since shared code is half as fast.
 */
function quickly(
  grid: Grid<unknown>,
  outside: unknown,
  read: Reader<unknown>,
  rule: Rule<unknown, unknown>,
  neighbors: readonly Point[],
): Grid<unknown>["at"] | undefined {
  const storage = storageOf(grid);
  if (storage?.kind !== "dense" || areaOf(grid) === 0) return undefined;
  const palette = storage.palette && widened(storage.palette, [{ x: 0, y: 0, value: outside }]);
  if (palette ? palette.length > LARGEST_PALETTE : !(numbersOf(grid) && typeof outside === "number")) return undefined;
  const encode = (value: unknown): number => palette ? codeOf(palette, value) : value as number;
  const cells = framed(grid, storage.cells as Flat, (x, y) => encode(read(0, 0, x, y)));
  const stride = grid.width + 2;
  if (palette === FLAGS) {
    const columnAt = (cell: number): number => cells[cell - stride] | (cells[cell] << 1) | (cells[cell + stride] << 2);
    return (x, y) => {
      const own = (y + 1) * stride + x + 1;
      // The 3x3 block as nine bits, column by column, so that a read is only a shift.
      const block = columnAt(own - 1) | (columnAt(own) << 3) | (columnAt(own + 1) << 6);
      const near = (dx: number, dy: number): unknown =>
        // A call to `isAdjacent` here would make Life about a fifth slower.
        (dx | 0) === dx && (dy | 0) === dy && dx * dx + dy * dy <= 2
          ? ((block >> (3 * dx + dy + 4)) & 1) === 1
          : read(x, y, dx, dy);
      return rule(near, x, y, neighbors);
    };
  }
  if (palette) {
    return (x, y) => {
      const own = (y + 1) * stride + x + 1;
      return rule(
        (dx, dy) => isAdjacent(dx, dy) ? palette[cells[own + dy * stride + dx]] : read(x, y, dx, dy),
        x,
        y,
        neighbors,
      );
    };
  }
  return (x, y) => {
    const own = (y + 1) * stride + x + 1;
    return rule((dx, dy) => isAdjacent(dx, dy) ? cells[own + dy * stride + dx] : read(x, y, dx, dy), x, y, neighbors);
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
 * const tiles = Grid.fromRows<"wall" | "floor">([["wall"], ["floor"]]);
 * pipe(tiles, Grid.extend("wall", (near) => near(0, 1) === "floor"), Grid.toRows); // => [[true], [false]]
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
export function extend(
  outside: unknown,
  rule: Rule<unknown, unknown>,
  options: ExtendOptions = {},
): (grid: Grid<unknown>) => Grid<unknown> {
  checkFunction(WHERE, "rule", rule);
  const topology = checkedTopology(WHERE, options);
  const diagonal = checkedDiagonal(WHERE, options.diagonal) !== false;
  const within = options.within === undefined ? undefined : maskMaker(WHERE, "within", options.within);
  const isHex = topology.hex !== undefined;
  const neighbors = isHex ? STEP_Q.map((x, step) => ({ x, y: STEP_R[step] })) : neighborOffsets(undefined, diagonal);
  return (grid) => {
    checkSeams(WHERE, topology, grid);
    const source = within ? grid : folded(grid);
    const read = readerOf(source, outside, topology);
    const valueAt = (x: number, y: number): unknown => {
      // Without this short cut past `read`, a view takes a third longer.
      const near = (dx: number, dy: number): unknown =>
        !isHex && Number.isInteger(dx) && Number.isInteger(dy) && inBounds(source, x + dx, y + dy)
          ? source.at(x + dx, y + dy)
          : read(x, y, dx, dy);
      return rule(near, x, y, neighbors);
    };
    if (!within) {
      const quickValueAt = isHex ? undefined : quickly(source, outside, read, rule, neighbors);
      return collect(WHERE, grid.width, grid.height, quickValueAt ?? valueAt);
    }
    const edits = points(within(grid)).map(({ x, y }): Edit<unknown> => ({ x, y, value: valueAt(x, y) }));
    return withEdits(grid, edits.filter(({ x, y, value }) => !Object.is(value, grid.at(x, y))));
  };
}
