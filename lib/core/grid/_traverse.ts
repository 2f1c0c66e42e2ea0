// Folds with the user's own fp-ts instances. Both join halves rather than one cell at a time. That gives the same
// result, since the operations are associative, but the depth is logarithmic, and joining arrays is not quadratic.
import type * as fp from "../../deps/applicative.ts";
import type { Monoid } from "../../deps/types.ts";
import { checkDenseSize, checkFunction } from "../_check.ts";
import { collect } from "./_read.ts";
import type { Grid } from "./_storage.ts";

/** A function of a cell and its position. */
export type CellFunction<A, B> = (value: A, x: number, y: number) => B;

/** Visits the cells of a grid that has at least one, in reading order, and joins the results as a balanced tree. */
function joinCells<A, B>(grid: Grid<A>, visit: CellFunction<A, B>, join: (first: B, second: B) => B): B {
  const { width, height } = grid;
  const joinRange = (start: number, end: number): B => {
    if (end - start > 1) {
      const middle = (start + end) >> 1;
      return join(joinRange(start, middle), joinRange(middle, end));
    }
    const x = start % width;
    const y = (start - x) / width;
    return visit(grid.at(x, y), x, y);
  };
  return joinRange(0, width * height);
}

/** Lists the `count` leaves of a tree of pairs that has the shape of `joinCells`' tree. */
function listLeaves(tree: unknown, count: number, leaves: unknown[]): void {
  if (count === 1) return void leaves.push(tree);
  const [first, second] = tree as readonly unknown[];
  listLeaves(first, count >> 1, leaves);
  listLeaves(second, count - (count >> 1), leaves);
}

/**
 * Turns each cell into a value of a monoid, and combines those in reading order.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * const sum = { empty: 0, concat: (a: number, b: number) => a + b };
 * pipe(Grid.fromRows([["$", "."], ["$", "$"]]), Grid.foldMap(sum)((tile) => tile === "$" ? 10 : 0)); // => 30
 * ```
 */
export function foldMap<M>(monoid: Monoid<M>): <A>(visit: CellFunction<A, M>) => (grid: Grid<A>) => M {
  checkFunction("Grid.foldMap", "the monoid's concat", monoid?.concat);
  const { empty } = monoid;
  const concat = monoid.concat.bind(monoid);
  return (visit) => (grid) => {
    checkDenseSize("Grid.foldMap", grid.width, grid.height);
    return grid.width * grid.height === 0 ? empty : joinCells(grid, visit, concat);
  };
}

/**
 * Runs an effect for each cell, in reading order, and gathers the results in a dense grid. The effect is that of any
 * fp-ts Applicative: `Option`, `Either`, `Task`, or `State` for random recipes. A grid of any size is safe for the stack.
 *
 * ```ts
 * import * as State from "fp-ts/lib/State.js";
 * import { Grid, pipe, type Rand, Random } from "gloam";
 * const richness = Grid.fromRows([[0, 9]]);
 * const gold: Rand<Grid<number>> = pipe(richness, Grid.traverse(State.Applicative)((most) => Random.int(0, most)));
 * Random.run("ember")(gold).at(0, 0); // => 0
 * ```
 */
export function traverse<F extends fp.URIS4>(
  applicative: fp.Applicative4<F>,
): <A, S, R, E, B>(visit: CellFunction<A, fp.Kind4<F, S, R, E, B>>) => (grid: Grid<A>) => fp.Kind4<F, S, R, E, Grid<B>>;
/** For an effect with three type parameters, such as `ReaderTaskEither`. */
export function traverse<F extends fp.URIS3>(
  applicative: fp.Applicative3<F>,
): <A, R, E, B>(visit: CellFunction<A, fp.Kind3<F, R, E, B>>) => (grid: Grid<A>) => fp.Kind3<F, R, E, Grid<B>>;
/** For an effect with three type parameters and a fixed type of error. */
export function traverse<F extends fp.URIS3, E>(
  applicative: fp.Applicative3C<F, E>,
): <A, R, B>(visit: CellFunction<A, fp.Kind3<F, R, E, B>>) => (grid: Grid<A>) => fp.Kind3<F, R, E, Grid<B>>;
/** For an effect with two type parameters, such as `Either` or `State`. */
export function traverse<F extends fp.URIS2>(
  applicative: fp.Applicative2<F>,
): <A, E, B>(visit: CellFunction<A, fp.Kind2<F, E, B>>) => (grid: Grid<A>) => fp.Kind2<F, E, Grid<B>>;
/** For an effect with two type parameters and a fixed type of error, such as a validation. */
export function traverse<F extends fp.URIS2, E>(
  applicative: fp.Applicative2C<F, E>,
): <A, B>(visit: CellFunction<A, fp.Kind2<F, E, B>>) => (grid: Grid<A>) => fp.Kind2<F, E, Grid<B>>;
/** For an effect with one type parameter, such as `Option` or `Task`. */
export function traverse<F extends fp.URIS>(
  applicative: fp.Applicative1<F>,
): <A, B>(visit: CellFunction<A, fp.Kind<F, B>>) => (grid: Grid<A>) => fp.Kind<F, Grid<B>>;
/** For code that is generic in its effect. */
export function traverse<F>(
  applicative: fp.Applicative<F>,
): <A, B>(visit: CellFunction<A, fp.HKT<F, B>>) => (grid: Grid<A>) => fp.HKT<F, Grid<B>>;
export function traverse<F>(
  applicative: fp.Applicative<F>,
): <A, B>(visit: CellFunction<A, fp.HKT<F, B>>) => (grid: Grid<A>) => fp.HKT<F, Grid<B>> {
  const where = "Grid.traverse";
  for (const name of ["of", "map", "ap"] as const) {
    checkFunction(where, `the applicative's ${name}`, applicative?.[name]);
  }
  const { of, map, ap } = applicative;
  // Results are paired, not pushed to one array, because an effect may run many times or give many results.
  const pairWith = (first: unknown) => (second: unknown): unknown => [first, second];
  const pair = (first: fp.HKT<F, unknown>, second: fp.HKT<F, unknown>): fp.HKT<F, unknown> =>
    ap(map(first, pairWith), second);
  return <A, B>(visit: CellFunction<A, fp.HKT<F, B>>) => (grid: Grid<A>) => {
    const { width, height } = grid;
    checkDenseSize(where, width, height);
    const gridOf = (cells: readonly B[]): Grid<B> => collect(where, width, height, (x, y) => cells[y * width + x]);
    if (width * height === 0) return of(gridOf([]));
    return map(joinCells<A, fp.HKT<F, unknown>>(grid, visit, pair), (tree) => {
      const cells: B[] = [];
      listLeaves(tree, width * height, cells);
      return gridOf(cells);
    });
  };
}
