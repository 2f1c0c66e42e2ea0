import { boundsOf, inBounds } from "../_bounds.ts";
import { checkInteger, checkPoint, checkSize } from "../_check.ts";
import { none, type Option, some } from "../_result.ts";
import type { Point } from "../point.ts";
import type { Rect, Size } from "../rect.ts";
import { withEdits } from "./_edited.ts";
import type { Edit, Grid } from "./_types.ts";

// The types of `set` and `setByIndex`: `Name` may be any value, but under its constraint the compiler keeps a literal's
// type. So for a string literal, `B` is `string` and `Name` the literal. A name that the grid already has then adds
// nothing to its type, and any other adds `string`. They use no alias, which a library's declarations could not name.

function isCell(size: Size, x: number, y: number): boolean {
  return Number.isInteger(x) && Number.isInteger(y) && inBounds(size, x, y);
}

/**
 * The whole of a grid, as a rectangle.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.bounds({ width: 80, height: 50 }); // => { x: 0, y: 0, width: 80, height: 50 }
 * ```
 */
export function bounds(grid: Size): Rect {
  checkSize("Grid.bounds", grid.width, grid.height);
  return boundsOf(grid);
}

/**
 * Whether a point is a cell of the grid. A fractional point is not.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.contains({ x: 80, y: 0 })({ width: 80, height: 50 }); // => false
 * ```
 */
export function contains(point: Point): (grid: Size) => boolean {
  const { x, y } = point;
  return (grid) => isCell(grid, x, y);
}

/**
 * The value of a cell, or None off the grid.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.get({ x: 1, y: 0 })(Grid.fromRows([["a", "b"]])); // => { _tag: "Some", value: "b" }
 * ```
 */
export function get(point: Point): <A>(grid: Grid<A>) => Option<A> {
  const { x, y } = point;
  return (grid) => isCell(grid, x, y) ? some(grid.at(x, y)) : none;
}

/**
 * Returns a grid with one cell changed. For a point off the grid, nothing changes. The old grid stays valid, and a
 * large one is not copied. If the grid is a view, the other cells are still read from that view.
 * A grid of names keeps its type if the value is one of those names.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.toRows(Grid.set({ x: 1, y: 0 }, 9)(Grid.fromRows([[1, 2]]))); // => [[1, 9]]
 * ```
 */
export function set<B, Name extends NonNullable<unknown> | null | undefined = NonNullable<B>>(
  point: Point,
  value: B | Name,
): <A>(grid: Grid<A>) => Grid<A | ([Name] extends [A] ? Exclude<B, string> : B)> {
  checkPoint("Grid.set", "point", point);
  const { x, y } = point;
  return <A>(grid: Grid<A>) => inBounds(grid, x, y) ? withEdits(grid, [{ x, y, value: value as A }]) : grid;
}

/**
 * Changes many cells at once, with at most one copy. If a cell is changed twice, the later change wins. Write
 * `as const` after a change, or the type of its name is `string`.
 *
 * ```ts
 * import { Grid, Shape } from "gloam";
 * const trail = Shape.line({ x: 0, y: 0 }, { x: 1, y: 1 }).map((point) => [point, 1] as const);
 * Grid.toRows(Grid.setMany(trail)(Grid.make(2, 2, () => 0))); // => [[1, 0], [0, 1]]
 * ```
 */
export function setMany<B>(changes: Iterable<readonly [Point, B]>): <A>(grid: Grid<A>) => Grid<A | B> {
  const edits = Array.from(changes, ([point, value]): Edit<B> => {
    checkPoint("Grid.setMany", "each point", point);
    return { x: point.x, y: point.y, value };
  });
  return <A>(grid: Grid<A>) => withEdits<A | B>(grid, edits.filter(({ x, y }) => inBounds(grid, x, y)));
}

/**
 * Changes one cell by a function of its value; off the grid, nothing changes.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.modify({ x: 0, y: 0 }, (gold: number) => gold + 5)(Grid.fromRows([[1]])).at(0, 0); // => 6
 * ```
 */
export function modify<A>(point: Point, change: (value: A) => A): (grid: Grid<A>) => Grid<A> {
  checkPoint("Grid.modify", "point", point);
  const { x, y } = point;
  return (grid) => inBounds(grid, x, y) ? withEdits(grid, [{ x, y, value: change(grid.at(x, y)) }]) : grid;
}

/**
 * The position of a cell in reading order, `y * width + x`, or None off the grid.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.indexOf({ x: 2, y: 1 })({ width: 10, height: 5 }); // => { _tag: "Some", value: 12 }
 * ```
 */
export function indexOf(point: Point): (grid: Size) => Option<number> {
  const { x, y } = point;
  return (grid) => {
    if (!isCell(grid, x, y)) return none;
    const index = y * grid.width + x;
    checkInteger("Grid.indexOf", "the index", index);
    return some(index);
  };
}

/**
 * The cell at a position in reading order, or None past either end.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.pointAt(12)({ width: 10, height: 5 }); // => { _tag: "Some", value: { x: 2, y: 1 } }
 * ```
 */
export function pointAt(index: number): (grid: Size) => Option<Point> {
  return ({ width, height }) => {
    if (!(Number.isSafeInteger(index) && index >= 0 && index < width * height)) return none;
    const x = index % width;
    return some({ x, y: (index - x) / width });
  };
}

/**
 * {@linkcode get} by position in reading order.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.getByIndex(2)(Grid.fromRows([[1, 2], [3, 4]])); // => { _tag: "Some", value: 3 }
 * ```
 */
export function getByIndex(index: number): <A>(grid: Grid<A>) => Option<A> {
  return (grid) => {
    const point = pointAt(index)(grid);
    return point._tag === "Some" ? get(point.value)(grid) : none;
  };
}

/**
 * {@linkcode set} by position in reading order.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.setByIndex(2, 9)(Grid.fromRows([[1, 2], [3, 4]])).at(0, 1); // => 9
 * ```
 */
export function setByIndex<B, Name extends NonNullable<unknown> | null | undefined = NonNullable<B>>(
  index: number,
  value: B | Name,
): <A>(grid: Grid<A>) => Grid<A | ([Name] extends [A] ? Exclude<B, string> : B)> {
  checkInteger("Grid.setByIndex", "index", index);
  return (grid) => {
    const point = pointAt(index)(grid);
    return point._tag === "Some" ? set<B, Name>(point.value, value)(grid) : grid;
  };
}
