import type * as Grid from "../../core/grid/mod.ts";
import * as Mask from "../../core/mask.ts";
import { type Rand, run } from "../../core/random/mod.ts";
import type { Size } from "../../core/rect.ts";
import { rectangle } from "../../core/shape.ts";
import type { TileMap } from "../../core/tile_map.ts";
import { fc } from "../../deps/fast_check.ts";
import { checkedSides, type Sides } from "../arbitrary/_sketch.ts";
import { seed } from "../arbitrary/_values.ts";
import { difference, fingerprint } from "./_fingerprint.ts";
import { broken, type Law, law } from "./_law.ts";
import { costsTo } from "./_oracle.ts";

/** A map generator, in the shape of `MapGen.caves`. It gives a level, or only the walkable cells. */
export type LevelGenerator = (size: Size) => Rand<{ readonly map: TileMap } | Grid.Grid<boolean>>;

/** What may hold of a map generator. */
export interface GeneratorLaws {
  /** One seed and size give one result. */
  readonly deterministic: Law;
  /** There are walkable cells, and they form one 4-connected region. */
  readonly connected: Law;
  /** The map has the size that was asked for, and no walkable cell on its edge. */
  readonly enclosed: Law;
}

/**
 * The laws of levels, for your generator. Sides are from 5 to 40 unless you say otherwise.
 *
 * ```ts
 * import fc from "fast-check";
 * import { MapGen } from "gloam";
 * import { Laws } from "gloam/testing";
 * fc.assert(Laws.generator(MapGen.bsp, { maxSide: 20 }).connected);
 * ```
 */
export function generator(generate: LevelGenerator, options: Sides = {}): GeneratorLaws {
  const { minSide = 5, maxSide = Math.max(40, minSide) } = options;
  checkedSides("Laws.generator", { minSide, maxSide }, 1);
  const side = fc.integer({ min: minSide, max: maxSide });
  const inputs = fc.record({ width: side, height: side, seed: seed() }, { noNullPrototype: true });
  const ofWalkable = (check: (walkable: Grid.Grid<boolean>, size: Size) => void): Law =>
    law(inputs, ({ width, height, seed }) => {
      const made = run(seed)(generate({ width, height }));
      check("at" in made ? made : made.map.walkable, { width, height });
    });
  return {
    deterministic: law(inputs, ({ width, height, seed }) => {
      const [first, second] = [1, 2].map(() => fingerprint(run(seed)(generate({ width, height }))));
      if (first !== second) broken(`One seed gave two results.${difference(first, second)}`);
    }),
    connected: ofWalkable((walkable) => {
      const cells = Mask.points(walkable);
      if (cells.length === 0) broken("No cell is walkable.", walkable);
      const costs = costsTo(walkable, { diagonal: false }, cells[0]);
      const cutOff = cells.find(({ x, y }) => costs.at(x, y) === Infinity);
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
