// A program for the last release, which leans on how types are inferred. It is type-checked, and never run.
import { tupled } from "fp-ts/lib/function.js";
import { flow, Grid, pipe } from "gloam";

type Name = "wall" | "floor";
const cell = { x: 0, y: 0 };
const blank = Grid.make(1, 1, () => undefined);

// A literal that is new to a grid is widened.
let notes = Grid.set(cell, "a")(blank);
notes = Grid.set(cell, "b")(notes);
let marks = pipe(blank, Grid.setByIndex(0, "a"));
marks = pipe(marks, Grid.setByIndex(0, "b"));
let signs = Grid.setMany([[cell, "a"]])(blank);
signs = Grid.setMany([[cell, "b"]])(signs);
let things = Grid.set(cell, { kind: "a", sizes: [1] })(blank);
things = Grid.set(cell, { kind: "b", sizes: [1, 2] })(things);

// A type that was declared, or given, is not.
export const declared = (name: Name): Grid<Name | undefined> => Grid.set(cell, name)(blank);
export const given: Grid<string | undefined> = Grid.set<string>(cell, "a")(blank);
export const generic = <A>(grid: Grid<A>, value: A): Grid<A> => Grid.set(cell, value)(grid);
export const genericName = <A extends string>(grid: Grid<A>, value: A): Grid<A> => pipe(grid, Grid.set(cell, value));

// Generic functions stay generic as values.
export const rows: number[][] = flow(Grid.make, Grid.toRows)(1, 1, (x) => x);
export const lazy: Grid<number> = tupled(Grid.view)([1, 1, (x) => x]);
export const edited: Grid<number | undefined> = tupled(Grid.set)([cell, 1])(blank);
export const maker: <A>(width: number, height: number, at: (x: number, y: number) => A) => Grid<A> = Grid.make;

const smooth = Grid.extend(0, (near, x, y) => near(-1, 0) + x + y);
export const smoothed: Grid<number> = smooth(lazy);
export const shifted = <A>(grid: Grid<A>, edge: A): Grid<A> => pipe(grid, Grid.extend(edge, (near) => near(0, 1)));
export const spelled: (grid: Grid<Name>) => Grid<number> = Grid.extend<Name, number>("wall", () => 1);
