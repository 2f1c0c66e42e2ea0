import { boundsOf, inBounds, overlap } from "../_bounds.ts";
import { checkedRect, checkOneOf, checkRect, fail } from "../_check.ts";
import type { Rect } from "../rect.ts";
import { view } from "./_create.ts";
import type { Grid } from "./_storage.ts";

/**
 * A view of the part of a grid that lies in a rectangle. If the rectangle reaches outside the grid, the view is smaller
 * than the rectangle.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[1, 2, 3]]), Grid.crop({ x: 1, y: 0, width: 5, height: 5 }), Grid.toRows); // => [[2, 3]]
 * ```
 */
export function crop(rect: Rect): <A>(grid: Grid<A>) => Grid<A> {
  const wanted = checkedRect("Grid.crop", "rect", rect);
  return (grid) => {
    const kept = overlap(wanted, boundsOf(grid));
    return view(kept.width, kept.height, (x, y) => grid.at(kept.x + x, kept.y + y));
  };
}

/**
 * Returns a view of a rectangle of a grid, for a camera. It always has the rectangle's size, and cells off the grid
 * have the value `outside`.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const camera = { x: -1, y: 0, width: 3, height: 1 };
 * pipe(Grid.fromRows([[1, 2, 3]]), Grid.viewport(camera, 0), Grid.toRows); // => [[0, 1, 2]]
 * ```
 */
export function viewport<B>(rect: Rect, outside: B): <A>(grid: Grid<A>) => Grid<A | B> {
  checkRect("Grid.viewport", "rect", rect);
  const { x: left, y: top, width, height } = rect;
  return (grid) =>
    view(width, height, (x, y) => inBounds(grid, left + x, top + y) ? grid.at(left + x, top + y) : outside);
}

/**
 * A mirrored view: "horizontal" swaps left and right, "vertical" top and bottom.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[1, 2, 3]]), Grid.flip("horizontal"), Grid.toRows); // => [[3, 2, 1]]
 * ```
 */
export function flip(axis: "horizontal" | "vertical"): <A>(grid: Grid<A>) => Grid<A> {
  checkOneOf("Grid.flip", "axis", axis, ["horizontal", "vertical"]);
  return (grid) => {
    const { width, height } = grid;
    return axis === "horizontal"
      ? view(width, height, (x, y) => grid.at(width - 1 - x, y))
      : view(width, height, (x, y) => grid.at(x, height - 1 - y));
  };
}

/**
 * A view with rows and columns swapped.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.toRows(Grid.transpose(Grid.fromRows([[1, 2]]))); // => [[1], [2]]
 * ```
 */
export function transpose<A>(grid: Grid<A>): Grid<A> {
  return view(grid.height, grid.width, (x, y) => grid.at(y, x));
}

/**
 * A view turned clockwise by a multiple of 90 degrees.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[1, 2], [3, 4]]), Grid.rotate(90), Grid.toRows); // => [[3, 1], [4, 2]]
 * ```
 */
export function rotate(degrees: number): <A>(grid: Grid<A>) => Grid<A> {
  if (degrees % 90 !== 0) fail("Grid.rotate", "degrees", "a multiple of 90", degrees);
  const quarters = (degrees % 360 / 90) & 3;
  return (grid) => {
    if (quarters === 0) return grid;
    if (quarters === 2) return flip("vertical")(flip("horizontal")(grid));
    return flip(quarters === 1 ? "horizontal" : "vertical")(transpose(grid));
  };
}
