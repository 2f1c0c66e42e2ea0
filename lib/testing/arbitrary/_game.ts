// The values that a game's state is made of.
import { checkArray, checkInteger, checkText, fail } from "../../core/_check.ts";
import { checkedTopology, type TopologyOptions } from "../../core/_topology.ts";
import * as Grid from "../../core/grid/mod.ts";
import { cmwc, fromSeed, mt19937, type Rand, repeat, type Rng, run, uint32 } from "../../core/random/mod.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { fromEntries, type Spatial } from "../../core/spatial/mod.ts";
import type { TileMap } from "../../core/tile_map.ts";
import { standard } from "../../core/tiles/mod.ts";
import { fc } from "../../deps/fast_check.ts";
import { caves, dungeon, generators, type Level } from "../../generate/mapgen/mod.ts";
import { type MapOptions, scenes } from "./_maps.ts";
import { pictured } from "./_pictured.ts";
import { checkedSides, type Sides } from "./_sketch.ts";
import { orders, point } from "./_values.ts";

/** Which levels to make. */
export interface LevelOptions extends Sides, Pick<TopologyOptions, "hex"> {
  /** The default is all of gloam's, with `MapGen.dungeon`. On hexes it is `MapGen.caves` and `MapGen.dungeon`. */
  readonly generators?: readonly ((size: Size) => Rand<Level>)[];
}

/** Which grids of names to make. */
export interface TilesOptions extends MapOptions {
  /** The names of open cells, simplest first. The default is those of `Tiles.standard`, with "floor" first. */
  readonly names?: readonly string[];
  /** The name of the walls. The default is "wall". */
  readonly wall?: string;
}

/** Which spatial indexes to make. */
export interface SpatialOptions {
  /** Where the ids stand. The default reaches 20 cells to each side of (0, 0). */
  readonly within?: Rect;
  /** The most ids. The default is 40. */
  readonly maxCount?: number;
}

/**
 * Generates levels, by default with sides from 5 to 40. They shrink towards the least size and the first generator.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Mask } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.level({ maxSide: 16 }), ({ map, exit }) => Mask.has(exit)(map.walkable)));
 * ```
 */
export function level(options: LevelOptions = {}): fc.Arbitrary<Level> {
  const { minSide = 5, maxSide = Math.max(40, minSide) } = options;
  checkedSides("Arb.level", { minSide, maxSide }, 5);
  const topology = checkedTopology("Arb.level", { hex: options.hex });
  const { generators: makers = [...(topology.hex ? [caves] : Object.values(generators)), dungeon] } = options;
  checkArray("Arb.level", "generators", makers);
  if (makers.length === 0) fail("Arb.level", "generators", "at least one", makers);
  return pictured(fc.tuple(fc.constantFrom(...makers), orders(minSide, maxSide)))
    .map(([generate, { width, height, seed }]) => run(seed)(generate({ width, height, ...topology })));
}

/**
 * Generates grids of tiles' names, with walls laid out as in {@linkcode map}.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Tiles } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.tiles(), (tiles) => tiles.at(0, 0) in Tiles.standard));
 * ```
 */
export function tiles(options: TilesOptions = {}): fc.Arbitrary<Grid.Grid<string>> {
  const { names = Object.keys(standard).filter((name) => name !== "wall"), wall = "wall" } = options;
  checkArray("Arb.tiles", "names", names);
  if (names.length === 0) fail("Arb.tiles", "names", "at least one", names);
  for (const name of [...names, wall]) checkText("Arb.tiles", "each name", name);
  return scenes("Arb.tiles", { ...options, points: 0 }, [...names], wall).map(({ map }) => map);
}

const [TRANSPARENT, WALKABLE, EXPLORED] = [1, 2, 4];

/**
 * Generates tile maps with floors, walls, windows and bushes, some of them explored.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.tileMap(), ({ walkable, explored }) => walkable.width === explored.width));
 * ```
 */
export function tileMap(options: MapOptions = {}): fc.Arbitrary<TileMap> {
  const floor = TRANSPARENT | WALKABLE;
  const kinds = [floor, floor | EXPLORED, TRANSPARENT, WALKABLE].flatMap((kind) => [kind, kind | EXPLORED]);
  return scenes("Arb.tileMap", { ...options, points: 0 }, [...new Set([...kinds, EXPLORED])], 0).map(({ map }) => {
    const layer = (bit: number): Grid.Grid<boolean> =>
      Grid.materialize(Grid.map((kind: number) => (kind & bit) !== 0)(map));
    return { transparent: layer(TRANSPARENT), walkable: layer(WALKABLE), explored: layer(EXPLORED) };
  });
}

/**
 * Generates spatial indexes whose ids are 0, 1, 2 and so on. Some ids share a cell.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Spatial } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.spatial(), (index) => Spatial.points(index).length <= Spatial.count(index)));
 * ```
 */
export function spatial(options: SpatialOptions = {}): fc.Arbitrary<Spatial<number>> {
  const { within, maxCount = 40 } = options;
  checkInteger("Arb.spatial", "maxCount", maxCount, 0, 100_000);
  const sharesCell = fc.nat(4).map((roll) => roll === 4);
  return pictured(fc.array(fc.tuple(point(within), sharesCell), { maxLength: maxCount, size: "max" }))
    .map((all) => fromEntries(all.map(([at, shares], id) => ({ id, at: shares ? all[id >> 1][0] : at }))));
}

/**
 * Generates states of all three random generators, both fresh and after up to 700 draws.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Random } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.rng(), (rng) => Random.run(rng)(Random.int(1, 6)) <= 6));
 * ```
 */
export function rng(): fc.Arbitrary<Rng> {
  const starts = fc.constantFrom<(seed: number) => Rng>(fromSeed, fromSeed, mt19937, cmwc);
  return pictured(fc.tuple(starts, fc.nat(), fc.nat(700)))
    .map(([start, seed, draws]) => repeat(draws)(uint32)(start(seed))[1]);
}
