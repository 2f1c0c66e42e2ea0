import { checkInteger, checkOneOf, checkPositive, fail } from "../../core/_check.ts";
import * as Grid from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { picture, printedAs } from "../_picture.ts";
import { type Layout, LAYOUTS, type Painter } from "./_layouts.ts";
import { pictured } from "./_pictured.ts";
import { checkedSides, type Sides, type Sketch, sketches } from "./_sketch.ts";

/** Which maps to make. */
export interface MapOptions extends Sides {
  /** The default is all of them. */
  readonly layouts?: readonly Layout[];
}

/** Which weighted maps to make. */
export interface TerrainOptions extends MapOptions {
  /** What an open cell may cost, simplest first. The default has 1, small costs, some below 1, and 1000. */
  readonly costs?: readonly number[];
}

/** A map with some of its open cells marked. */
export interface Scene<A> {
  /** The map. */
  readonly map: Grid.Grid<A>;
  /** Open cells, which print as A, B and so on. Two may be the same cell, unless you ask for `distinct`. */
  readonly points: readonly Point[];
}

/** How many points to mark. */
export interface SceneOptions {
  /** From 0 to 26. The default is 1. */
  readonly points?: number;
  /** Whether each point has a cell of its own. The default is false. */
  readonly distinct?: boolean;
}

const COSTS = [1, 2, 3, 0.5, 0.125, 7.5, 1000];

function gridOf<C, A>({ width, height, cells }: Sketch<C>, value: (cell: C) => A): Grid.Grid<A> {
  const made = Grid.make(width, height, (x, y) => value(cells[y * width + x]));
  return printedAs(made, () => picture(made));
}

/** How the laws make their scenes harder than those of `Arb`. */
export interface Difficulty {
  /** Used beside the usual layouts, unless the options name some. */
  readonly painters: readonly Painter[];
  /** Ranges of sides, of which one is picked for each scene, unless the options give a side. */
  readonly sides: readonly (readonly [number, number])[];
}

/** Scenes whose open cells are some of `floors`, simplest first. */
export function scenes<A>(
  where: string,
  options: MapOptions & SceneOptions,
  floors: readonly A[],
  wall: A,
  difficulty?: Difficulty,
): fc.Arbitrary<Scene<A>> {
  const { layouts = Object.keys(LAYOUTS) as Layout[], points: count = 1, distinct = false } = options;
  const { minSide, maxSide } = checkedSides(where, options, 1);
  checkInteger(where, "points", count, 0, distinct ? Math.min(26, maxSide * maxSide) : 26);
  if (layouts.length === 0) fail(where, "layouts", "at least one", layouts);
  for (const layout of layouts) checkOneOf(where, "each layout", layout, Object.keys(LAYOUTS));

  const painters = [...layouts.map((layout) => LAYOUTS[layout]), ...(!options.layouts && difficulty?.painters) || []];
  const hasSides = options.minSide !== undefined || options.maxSide !== undefined;

  const draw = (random: fc.Random): Sketch<A> => {
    const pick = <B>(items: readonly B[]): B => items[random.nextInt(0, items.length - 1)];
    const [least, most] = difficulty && !hasSides ? pick(difficulty.sides) : [minSide, maxSide];
    // The greater of two draws, since the smallest maps hold few surprises.
    const side = (): number => Math.max(random.nextInt(least, most), random.nextInt(least, most));
    const needed = distinct ? count : Math.min(count, 1);
    let [width, height] = [side(), side()];
    while (width * height < needed) [width, height] = [Math.min(width + 1, maxSide), Math.min(height + 1, maxSide)];
    const open = pick(painters)({ width, height }, random);
    for (let cell = open.length >> 1; open.filter(Boolean).length < needed; cell++) open[cell % open.length] = true;
    const places = open.flatMap((isOpen, index) => isOpen ? [{ x: index % width, y: Math.floor(index / width) }] : []);
    const palette = [pick(floors), pick(floors), pick(floors), pick(floors)];
    const cells = open.map((isOpen) => isOpen ? pick(palette) : wall);
    const place = (): Point => distinct ? places.splice(random.nextInt(0, places.length - 1), 1)[0] : pick(places);
    const points = Array.from({ length: count }, place);
    if (difficulty && count > 1 && random.nextInt(0, 1) === 1) {
      // Two random cells are seldom far apart, so half of the scenes move the second point away from the first.
      const distance = ({ x, y }: Point): number => Math.abs(x - points[0].x) + Math.abs(y - points[0].y);
      points[1] = Array.from({ length: 8 }, place).reduce((far, next) => distance(next) > distance(far) ? next : far);
    }
    return { width, height, cells, points };
  };
  const simplify = (cell: A): readonly A[] =>
    cell === wall ? floors.slice(0, 1) : floors.slice(0, floors.indexOf(cell));
  return pictured(sketches({ minSide, draw, simplify, isOpen: (cell) => cell !== wall, distinct })).map(
    (sketch) => {
      const map = gridOf(sketch, (cell) => cell);
      return printedAs({ map, points: sketch.points }, () => picture(map, sketch.points));
    },
  );
}

function weightedScenes(where: string, options: TerrainOptions & SceneOptions): fc.Arbitrary<Scene<number>> {
  const { costs = COSTS } = options;
  if (costs.length === 0) fail(where, "costs", "at least one", costs);
  for (const cost of costs) checkPositive(where, "each cost", cost);
  return scenes(where, options, costs, 0);
}

/**
 * Generates grids with cells of any type. They shrink by losing rows and columns, and then cell by cell. `minSide` may
 * be 0.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Grid } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.grid(fc.nat()), (grid) => Grid.getEq().equals(Grid.rotate(360)(grid), grid)));
 * ```
 */
export function grid<A>(cell: fc.Arbitrary<A>, options: Sides = {}): fc.Arbitrary<Grid.Grid<A>> {
  const { minSide, maxSide } = checkedSides("Arb.grid", options);
  const grids = sketches<fc.Value<A>>({
    minSide,
    draw: (random, bias) => {
      const [width, height] = [random.nextInt(minSide, maxSide), random.nextInt(minSide, maxSide)];
      return {
        width,
        height,
        cells: Array.from({ length: width * height }, () => cell.generate(random, bias)),
        points: [],
      };
    },
    simplify: ({ value_, context }) => cell.shrink(value_, context),
    isOpen: () => true,
  });
  return pictured(grids).map((sketch) => gridOf(sketch, ({ value }) => value));
}

/**
 * Generates maps like those of real games, in which true is open. They shrink towards one open cell, and print with `#`
 * for a wall.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Mask } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.map({ layouts: ["caves"] }), (map) => Mask.count(map) <= map.width * map.height));
 * ```
 */
export function map(options: MapOptions = {}): fc.Arbitrary<Grid.Grid<boolean>> {
  return scenes("Arb.map", { ...options, points: 0 }, [true], false).map((made) => made.map);
}

/**
 * Generates a map with some open cells marked on it, such as a viewer or the two ends of a path.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.scene({ points: 2 }), ({ map, points }) => points.every(({ x, y }) => map.at(x, y))));
 * ```
 */
export function scene(options: MapOptions & SceneOptions = {}): fc.Arbitrary<Scene<boolean>> {
  return scenes("Arb.scene", options, [true], false);
}

/**
 * Generates maps of the cost to enter each cell. A wall is 0.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.terrain({ costs: [1, 5] }), (terrain) => [0, 1, 5].includes(terrain.at(0, 0))));
 * ```
 */
export function terrain(options: TerrainOptions = {}): fc.Arbitrary<Grid.Grid<number>> {
  return weightedScenes("Arb.terrain", { ...options, points: 0 }).map((made) => made.map);
}

/**
 * Generates weighted terrain with some open cells marked on it.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.terrainScene(), ({ map, points: [{ x, y }] }) => map.at(x, y) > 0));
 * ```
 */
export function terrainScene(options: TerrainOptions & SceneOptions = {}): fc.Arbitrary<Scene<number>> {
  return weightedScenes("Arb.terrainScene", options);
}
