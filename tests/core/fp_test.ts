import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import * as Applicative from "fp-ts/lib/Applicative.js";
import * as Const from "fp-ts/lib/Const.js";
import * as Either from "fp-ts/lib/Either.js";
import * as Identity from "fp-ts/lib/Identity.js";
import * as Option from "fp-ts/lib/Option.js";
import * as List from "fp-ts/lib/ReadonlyArray.js";
import * as State from "fp-ts/lib/State.js";
import { flow, Grid, pipe, Random } from "gloam";
import { Arb, comparable } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";

const same = (a, b) => deepEqual(comparable(a), comparable(b));
const numbers = fc.func(fc.nat(99));
const grids = Arb.grid(fc.nat(9), { maxSide: 4 });
const rngs = fc.nat().map(Random.fromSeed);
const recipes = fc.oneof(fc.nat(9).map(Random.of), fc.nat(99).map((max) => Random.int(0, max)));
const steps = fc.array(recipes, { minLength: 1, maxLength: 3 }).map((all) => (value) => all[value % all.length]);

Deno.test("Random obeys the functor and monad laws", () => {
  holds(fc.property(recipes, steps, steps, numbers, numbers, rngs, (rand, first, second, f, g, rng) => {
    const agree = (a, b) => deepEqual(a(rng), b(rng));
    agree(Random.map((value) => value)(rand), rand);
    agree(pipe(rand, Random.map(f), Random.map(g)), Random.map(flow(f, g))(rand));
    agree(Random.flatMap(first)(Random.of(5)), first(5));
    agree(Random.flatMap(Random.of)(rand), rand);
    agree(
      pipe(rand, Random.flatMap(first), Random.flatMap(second)),
      Random.flatMap(flow(first, Random.flatMap(second)))(rand),
    );
  }));
});

Deno.test("chains, do notation and traverse draw as fp-ts' State does", () => {
  holds(fc.property(recipes, steps, numbers, fc.array(fc.nat(9)), rngs, (rand, step, f, items, rng) => {
    const program = (M, traverse) =>
      pipe(
        rand,
        M.map(f),
        M.flatMap((value) => pipe(step(value), M.flatMap(step), M.map(f))),
        M.bindTo("a"),
        M.let("b", ({ a }) => a + 1),
        M.bind("c", ({ b }) => traverse((item) => step(item + b))(items)),
      );
    deepEqual(program(Random, Random.traverse)(rng), program(State, List.traverse(State.Applicative))(rng));
    deepEqual(Random.bind("a", () => rand)(Random.Do)(rng), Random.bindTo("a")(rand)(rng));
  }));
});

Deno.test("chains of any length are safe for the stack, and draw what a loop draws", () => {
  const LINKS = 100_000;
  const die = Random.int(1, 6);
  const rng = Random.fromSeed("ember");
  const [rolls, after] = Random.repeat(LINKS)(die)(rng);
  const expected = [rolls.reduce((sum, roll) => sum + roll), after];
  const add = (sum) => Random.map((roll) => sum + roll)(die);
  deepEqual(rolls.reduce((chain) => Random.flatMap(add)(chain), Random.of(0))(rng), expected);
  const loop = (left, sum) => left === 0 ? Random.of(sum) : Random.flatMap((next) => loop(left - 1, next))(add(sum));
  deepEqual(loop(LINKS, 0)(rng), expected);
  const nested = (left) =>
    left === 0 ? Random.of(0) : Random.flatMap((roll) => Random.map((sum) => sum + roll)(nested(left - 1)))(die);
  deepEqual(nested(LINKS)(rng), expected);
  deepEqual(Random.traverse(() => die)(rolls)(rng), [rolls, after]);
});

Deno.test("Grid obeys the functor and traversal laws", () => {
  const maybe = fc.func(fc.option(fc.nat(9), { freq: 20 })).map((f) => (value) => Option.fromNullable(f(value)));
  holds(
    fc.property(grids, numbers, numbers, maybe, maybe, (grid, anyF, anyG, first, second) => {
      const [f, g] = [(value) => anyF(value), (value) => anyG(value)];
      same(Grid.map((value) => value)(grid), grid);
      same(pipe(grid, Grid.map(f), Grid.map(g)), Grid.map(flow(f, g))(grid));
      same(Grid.traverse(Identity.Applicative)(f)(grid), Grid.map(f)(grid));
      const inOption = Grid.traverse(Option.Applicative);
      const composed = Applicative.getApplicativeComposition(Option.Applicative, Option.Applicative);
      same(
        Grid.traverse(composed)(flow(first, Option.map(second)))(grid),
        Option.map(inOption(second))(inOption(first)(grid)),
      );
      const toEither = Either.fromOption(() => "none");
      same(toEither(inOption(first)(grid)), Grid.traverse(Either.Applicative)(flow(first, toEither))(grid));
      const visit = (value, x, y) => [[value, x, y]];
      const inOrder = Grid.reduce([], (all, ...cell) => [...all, cell])(grid);
      deepEqual(Grid.foldMap(List.getMonoid())(visit)(grid), inOrder);
      deepEqual(Grid.traverse(Const.getApplicative(List.getMonoid()))(visit)(grid), inOrder);
    }),
    60,
  );
});

Deno.test("effects run in reading order, and may give many results", () => {
  const grid = Grid.fromRows([[1, 2, 3]]);
  deepEqual(
    Grid.traverse(Either.Applicative)((value) => value > 1 ? Either.left(value) : Either.right(0))(grid),
    Either.left(2),
  );
  const choices = (value) => [value, -value];
  const all = Grid.traverse(List.Applicative)(choices)(grid).map((choice) => Grid.toRows(choice)[0]);
  deepEqual(all, List.traverse(List.Applicative)(choices)([1, 2, 3]));
  same(Grid.traverse(Option.Applicative)(Option.some)(Grid.make(0, 3, () => 0)), Option.some(Grid.make(0, 3, () => 0)));
  equal(Grid.foldMap({ empty: 7, concat: Math.max })(() => 0)(Grid.make(3, 0, () => 0)), 7);
  refuses(() => Grid.traverse(Option.Functor), /the applicative's of must be a function/);
  refuses(() => Grid.foldMap(List.getMonoid())(List.of)(Grid.view(1e6, 1e6, () => 0)), /^Grid.foldMap: the size/);
});

Deno.test("large grids are safe for the stack, and joining arrays is not quadratic", () => {
  const count = Grid.traverse(State.Applicative)((value) => (sum) => [sum, sum + value]);
  const [counted, total] = count(Grid.view(300, 200, () => 1))(0);
  deepEqual([counted.at(299, 0), counted.at(1, 100), total], [299, 30_001, 60_000]);
  const grid = Grid.view(1000, 1000, () => 1);
  let copied = 0;
  const lengths = { empty: 0, concat: (a, b) => (copied += a + b, a + b) };
  equal(Grid.foldMap(lengths)((value) => value)(grid), 1e6);
  equal(Math.ceil(copied / 1e6), 20);
});
