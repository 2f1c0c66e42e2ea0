import { boundsOf, inBounds, overlap } from "../_bounds.ts";
import { checkedPoint, checkPoint, checkSameSize, checkSize } from "../_check.ts";
import type { Point } from "../point.ts";
import { set } from "./_access.ts";
import { toRows, view } from "./_create.ts";
import { withEdits } from "./_edited.ts";
import { collect } from "./_read.ts";
import type { Grid } from "./_storage.ts";
import { GridValue } from "./_value.ts";

/**
 * Returns a view in which each cell is the result of a function of the grid's cell. The function runs on every read.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([["#", "."]]), Grid.map((tile) => tile !== "#"), Grid.toRows); // => [[false, true]]
 * ```
 */
export function map<A, B>(change: (value: A, x: number, y: number) => B): (grid: Grid<A>) => Grid<B> {
  return (grid) => view(grid.width, grid.height, (x, y) => change(grid.at(x, y), x, y));
}

/**
 * A view that combines the cells of two grids of one size.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const mud = Grid.fromRows([[0, 4]]);
 * pipe(Grid.fromRows([[1, 1]]), Grid.zip(mud, (cost, extra) => cost + extra), Grid.toRows); // => [[1, 5]]
 * ```
 */
export function zip<A, B, C>(
  other: Grid<B>,
  combine: (value: A, other: B, x: number, y: number) => C,
): (grid: Grid<A>) => Grid<C> {
  return (grid) => {
    checkSameSize("Grid.zip", "other", other, grid);
    return view(grid.width, grid.height, (x, y) => combine(grid.at(x, y), other.at(x, y), x, y));
  };
}

/**
 * A dense grid with `patch` laid over it, the patch's top left cell at `at`. Any part outside the grid is dropped.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const patch = Grid.fromRows([[7, 8]]);
 * pipe(Grid.fromRows([[1, 2, 3]]), Grid.paste({ x: 2, y: 0 }, patch), Grid.toRows); // => [[1, 2, 7]]
 * ```
 */
export function paste<B>(at: Point, patch: Grid<B>): <A>(grid: Grid<A>) => Grid<A | B> {
  const { x: left, y: top } = checkedPoint("Grid.paste", "at", at);
  return (grid) =>
    collect(
      "Grid.paste",
      grid.width,
      grid.height,
      (x, y) => inBounds(patch, x - left, y - top) ? patch.at(x - left, y - top) : grid.at(x, y),
    );
}

/** How the cells of a base grid appear in a view, and how a change to the view goes back. */
export interface Translation<A, B> {
  /** The view's cell for a cell of the base. */
  readonly read: (base: A, x: number, y: number) => B;
  /** The base's new cell, given the view's new cell and the base's old one. */
  readonly write: (value: B, base: A, x: number, y: number) => A;
}

/** A view whose changes can be written back to its base. */
export interface TwoWay<A, B> extends Grid<B> {
  /** The grid that is shown. */
  readonly base: Grid<A>;
  /** How it is shown. */
  readonly translation: Translation<A, B>;
}

class TwoWayView<A, B> extends GridValue<B> implements TwoWay<A, B> {
  constructor(readonly base: Grid<A>, readonly translation: Translation<A, B>) {
    super(base.width, base.height, (x, y) => translation.read(base.at(x, y), x, y));
  }

  /** The translation is code, so this is stored like any other view: as its cells. */
  override storedFields(): object {
    return {};
  }
}

/**
 * A view that {@linkcode writeBack} can change.
 *
 * ```ts
 * import { Grid } from "gloam";
 * const asOpen = Grid.twoWay({ read: (tile: string) => tile === ".", write: (open) => open ? "." : "#" });
 * asOpen(Grid.fromRows([["#", "."]])).at(1, 0); // => true
 * ```
 */
export function twoWay<A, B>(translation: Translation<A, B>): (base: Grid<A>) => TwoWay<A, B> {
  // Bound, since they may be methods.
  const own = { read: translation.read.bind(translation), write: translation.write?.bind(translation) };
  return (base) => {
    checkSize("Grid.twoWay", base.width, base.height);
    return new TwoWayView(base, own);
  };
}

/**
 * The new base grid after one cell of a two-way view is changed. Off the grid, nothing changes.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const asOpen = Grid.twoWay({ read: (tile: string) => tile === ".", write: (open) => open ? "." : "#" });
 * pipe(Grid.fromRows([["#", "#"]]), asOpen, Grid.writeBack({ x: 0, y: 0 }, true), Grid.toRows); // => [[".", "#"]]
 * ```
 */
export function writeBack<A, B>(point: Point, value: NoInfer<B>): (view: TwoWay<A, B>) => Grid<A> {
  checkPoint("Grid.writeBack", "point", point);
  const { x, y } = point;
  return ({ base, translation }) =>
    inBounds(base, x, y) ? set({ x, y }, translation.write(value, base.at(x, y), x, y))(base) : base;
}

/**
 * {@linkcode writeBack} for a whole patch, whose top left cell goes to `at`. Any part outside the grid is dropped.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const asOpen = Grid.twoWay({ read: (tile: string) => tile === ".", write: (open) => open ? "." : "#" });
 * const dig = Grid.pasteBack({ x: 1, y: 0 }, Grid.fromRows([[true, true]]));
 * pipe(Grid.fromRows([["~", "#", "#"]]), asOpen, dig, Grid.toRows); // => [["~", ".", "."]]
 * ```
 */
export function pasteBack<B>(at: Point, patch: Grid<B>): <A>(view: TwoWay<A, B>) => Grid<A> {
  const { x: left, y: top } = checkedPoint("Grid.pasteBack", "at", at);
  return ({ base, translation }) => {
    const landing = overlap({ x: left, y: top, width: patch.width, height: patch.height }, boundsOf(base));
    const written = collect("Grid.pasteBack", landing.width, landing.height, (dx, dy) => {
      const [x, y] = [landing.x + dx, landing.y + dy];
      return { x, y, value: translation.write(patch.at(x - left, y - top), base.at(x, y), x, y) };
    });
    return withEdits(base, toRows(written).flat());
  };
}
