import { inBounds } from "../../core/_bounds.ts";
import type * as Grid from "../../core/grid/mod.ts";
import { checkLayout, columnShift, type Layout, rowShift, STEP_Q, STEP_R } from "../../core/_hex.ts";
import * as Mask from "../../core/mask/mod.ts";
import { neighbors, type Point } from "../../core/point.ts";
import { type Rand, run, type Seed } from "../../core/random/mod.ts";
import type { Size } from "../../core/rect.ts";
import { rectangle } from "../../core/shape/mod.ts";
import type { TileMap } from "../../core/tile_map.ts";
import { fc } from "../../deps/fast_check.ts";
import { checkedSides, type Sides } from "../arbitrary/_sketch.ts";
import { seed } from "../arbitrary/_values.ts";
import { broken, type Law, law, same } from "./_law.ts";
import { snapshot } from "./_snapshot.ts";

/** A map generator, with the signature of `MapGen.caves`. It gives a level, or only the walkable cells. */
export type LevelGenerator = (size: Size) => Rand<{ readonly map: TileMap } | Grid.Grid<boolean>>;

/** Which levels to ask a generator for. */
export interface GeneratorOptions extends Sides {
  /** The layout of a hex generator. It is passed on with each size, and cells then have six neighbours. */
  readonly hex?: Layout;
}

/** The properties that you can test of a map generator. */
export interface GeneratorLaws {
  /** The same seed and size always give the same result. */
  readonly deterministic: Law;
  /** There are walkable cells, and they form one region: without diagonal steps, or over six neighbours on hexes. */
  readonly connected: Law;
  /** The map has the size that was asked for, and no walkable cell on its edge. */
  readonly enclosed: Law;
}

function hexNeighbors(layout: Layout, { x, y }: Point): readonly Point[] {
  return STEP_Q.map((stepQ, direction) => {
    const q = x - rowShift(layout, y) + stepQ;
    const r = y - columnShift(layout, x) + STEP_R[direction];
    return { x: q + rowShift(layout, r), y: r + columnShift(layout, q) };
  });
}

/** The row-major indices of the cells that can be reached from `start`. */
function reachable(walkable: Grid.Grid<boolean>, start: Point, hex: Layout | undefined): ReadonlySet<number> {
  const reached = new Map([[start.y * walkable.width + start.x, start]]);
  for (const from of reached.values()) {
    for (const { x, y } of hex ? hexNeighbors(hex, from) : neighbors({ diagonal: false })(from)) {
      if (inBounds(walkable, x, y) && walkable.at(x, y)) reached.set(y * walkable.width + x, { x, y });
    }
  }
  return new Set(reached.keys());
}

/**
 * Returns property tests for your map generator. By default, they try sides from 5 to 40.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { MapGen } from "gloam";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.generator(MapGen.bsp, { maxSide: 20 }).connected);
 * await fc.assert(Laws.generator(MapGen.caves, { maxSide: 20, hex: "oddR" }).connected);
 * ```
 */
export function generator(generate: LevelGenerator, options: GeneratorOptions = {}): GeneratorLaws {
  const { minSide = 5, maxSide = Math.max(40, minSide), hex } = options;
  checkedSides("Laws.generator", { minSide, maxSide }, 1);
  if (hex !== undefined) checkLayout("Laws.generator", "hex", hex);
  const make = (width: number, height: number, seed: Seed): { readonly map: TileMap } | Grid.Grid<boolean> =>
    run(seed)(generate({ width, height, ...(hex && { hex }) }));
  const side = fc.integer({ min: minSide, max: maxSide });
  const inputs = fc.record({ width: side, height: side, seed: seed() }, { noNullPrototype: true });
  const ofWalkable = (check: (walkable: Grid.Grid<boolean>, size: Size) => void): Law =>
    law(inputs, ({ width, height, seed }) => {
      const made = make(width, height, seed);
      check("at" in made ? made : made.map.walkable, { width, height });
    });
  return {
    deterministic: law(inputs, ({ width, height, seed }) => {
      const [first, second] = [1, 2].map(() => snapshot(make(width, height, seed)));
      same("One seed gave two results", "level", first, second);
    }),
    connected: ofWalkable((walkable) => {
      const cells = Mask.points(walkable);
      if (cells.length === 0) broken("No cell is walkable.", walkable);
      const reached = reachable(walkable, cells[0], hex);
      const cutOff = cells.find(({ x, y }) => !reached.has(y * walkable.width + x));
      if (cutOff) broken("There is no way from A to B.", walkable, cells[0], cutOff);
    }),
    enclosed: ofWalkable((walkable, { width, height }) => {
      if (walkable.width !== width || walkable.height !== height) {
        broken(`The map is not ${width}x${height}.`, walkable);
      }
      const gap = rectangle({ x: 0, y: 0, width, height, filled: false }).find(({ x, y }) => walkable.at(x, y));
      if (gap) broken("A is walkable and on the edge.", walkable, gap);
    }),
  };
}
