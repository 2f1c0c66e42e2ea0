import { checkFunction } from "../../core/_check.ts";
import {
  checkedTopology,
  checkSeams,
  seamsMeet,
  type Topology,
  type Wrap,
  wrapsX,
  wrapsY,
} from "../../core/_topology.ts";
import type { Layout } from "../../core/_hex.ts";
import type * as Grid from "../../core/grid/mod.ts";
import * as Mask from "../../core/mask/mod.ts";
import { derive, fromSeed, type Rand, run } from "../../core/random/mod.ts";
import type { Size } from "../../core/rect.ts";
import { rectangle } from "../../core/shape/mod.ts";
import type { TileMap } from "../../core/tile_map.ts";
import type { fc } from "../../deps/fast_check.ts";
import { checkedSides, type Sides } from "../arbitrary/_sketch.ts";
import { type Order, orders, seed } from "../arbitrary/_values.ts";
import { broken, type Law, law, same } from "./_law.ts";
import {
  checkDoors,
  checkDoorsLeadOn,
  checkLayers,
  checkPlaces,
  checkRooms,
  checkRoomsApart,
  type SomeLevel,
} from "./_levels.ts";
import { boardOf, costsTo } from "./_oracle.ts";
import { difference, snapshot } from "./_snapshot.ts";

/** A map generator, with the signature of `MapGen.caves`. It gives a level, or only the walkable cells. */
export type LevelGenerator = (size: Size) => Rand<{ readonly map: TileMap } | Grid.Grid<boolean>>;

/** Which levels to ask a generator for. */
export interface GeneratorOptions extends Sides {
  /** The layout of a hex generator. It is passed on with each size, and cells then have six neighbours. */
  readonly hex?: Layout;
  /** Which edges are joined. It is passed on with each size, and those edges may be walkable. */
  readonly wrap?: Wrap;
}

/** The properties that you can test of any map generator. A level's own `topology` says how its cells join. */
export interface GeneratorLaws {
  /** The same seed and size always give the same result. */
  readonly deterministic: Law;
  /** There are walkable cells, and they form one region: without diagonal steps, or over six neighbours on hexes. */
  readonly connected: Law;
  /** The map has the size that was asked for, and, as a matter of taste, no walkable cell on an edge that does not wrap. */
  readonly enclosed: Law;
}

/** The properties that you can test of a generator's levels. Each looks only at the fields that a level has. */
export interface LevelLaws {
  /** The start, the exit and the marks are walkable. The start is not the exit, unless there is only one room. */
  readonly placesOnFloor: Law;
  /** Each room is on the map and has been dug. In a `Level` without `tileNames`, no side of a room is all wall. */
  readonly roomsOnMap: Law;
  /** Each door is walkable. In a `Level`, it has a wall beside it. */
  readonly doorsInDoorways: Law;
  /** All grids have one size, some floor is transparent, and cells with the same tile are alike. */
  readonly layersAgree: Law;
  /** A generator that uses its random state gives back a new one, so that the next level is not the same again. */
  readonly advancesRng: Law;
}

/** What you may want of a generator, though a sound one can do without. */
export interface GeneratorStyleLaws {
  /** Seeds give different maps at the greatest size. A fixed arena does not. */
  readonly varied: Law;
  /** No two rooms share a cell. */
  readonly roomsApart: Law;
  /** No door is a dead end. */
  readonly doorsLeadOn: Law;
}

type Made = SomeLevel | Grid.Grid<boolean>;

const walkableOf = (made: Made): Grid.Grid<boolean> => "at" in made ? made : made.map.walkable;

interface Trial {
  readonly inputs: fc.Arbitrary<Order>;
  readonly asked: Topology;
  readonly recipe: (size: Size) => Rand<Made>;
  readonly make: (order: Order) => Made;
  readonly ofLevel: (check: (level: SomeLevel) => void) => Law;
}

function trialOf(where: string, generate: LevelGenerator, options: GeneratorOptions): Trial {
  checkFunction(where, "the generator", generate);
  const { minSide = 5, maxSide = Math.max(40, minSide) } = options;
  checkedSides(where, { minSide, maxSide }, 1);
  const asked = checkedTopology(where, options);
  if (minSide === maxSide) checkSeams(where, asked, { width: minSide, height: minSide });
  const recipe = ({ width, height }: Size): Rand<Made> => generate({ width, height, ...asked });
  const inputs = orders(minSide, maxSide).filter((size) => seamsMeet(asked, size));
  const make = (order: Order): Made => run(order.seed)(recipe(order));
  const ofLevel: Trial["ofLevel"] = (check) =>
    law(inputs, (input) => {
      const made = make(input);
      if (!("at" in made)) check(made);
    });
  return { inputs, asked, recipe, make, ofLevel };
}

/**
 * Returns property tests for your map generator. By default, they try sides from 5 to 40.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { MapGen } from "gloam";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.generator(MapGen.bsp, { maxSide: 20 }).doorsInDoorways);
 * await fc.assert(Laws.generator(MapGen.caves, { maxSide: 20, hex: "oddR" }).connected);
 * ```
 */
export function generator(generate: LevelGenerator, options: GeneratorOptions = {}): GeneratorLaws & LevelLaws {
  const { inputs, asked, recipe, make, ofLevel } = trialOf("Laws.generator", generate, options);
  const topologyOf = (made: Made): Topology => ({ ...("at" in made ? {} : made.topology), ...asked });
  const ofWalkable = (check: (walkable: Grid.Grid<boolean>, topology: Topology, size: Size) => void): Law =>
    law(inputs, (input) => {
      const made = make(input);
      check(walkableOf(made), topologyOf(made), input);
    });
  return {
    deterministic: law(inputs, (input) => {
      same("One seed gave two results", "level", snapshot(make(input)), snapshot(make(input)));
      // A recipe may be run many times, so it must keep nothing from one run to the next.
      const reused = recipe(input);
      const [first, second] = [1, 2].map(() => snapshot(run(input.seed)(reused)));
      same("One seed gave two results", "level", first, second);
    }),
    connected: ofWalkable((walkable, { hex, wrap }) => {
      const cells = Mask.points(walkable);
      if (cells.length === 0) broken("No cell is walkable.", walkable);
      const steps = costsTo(boardOf(walkable, { hex, wrap, diagonal: false }), cells[0]);
      const cutOff = cells.find(({ x, y }) => steps.at(x, y) === Infinity);
      if (cutOff) broken("There is no way from A to B.", walkable, cells[0], cutOff);
    }),
    enclosed: ofWalkable((walkable, topology, { width, height }) => {
      if (walkable.width !== width || walkable.height !== height) {
        broken(`The map is not ${width}x${height}.`, walkable);
      }
      const isEdge = (place: number, length: number): boolean => place === 0 || place === length - 1;
      const gap = rectangle({ x: 0, y: 0, width, height, filled: false }).find(({ x, y }) =>
        walkable.at(x, y) && ((isEdge(x, width) && !wrapsX(topology)) || (isEdge(y, height) && !wrapsY(topology)))
      );
      if (gap) broken("A is walkable and on the edge.", walkable, gap);
    }),
    placesOnFloor: ofLevel(checkPlaces),
    roomsOnMap: ofLevel(checkRooms),
    doorsInDoorways: ofLevel(checkDoors),
    layersAgree: ofLevel(checkLayers),
    advancesRng: law(inputs, (input) => {
      const rng = fromSeed(input.seed);
      const [made, next] = recipe(input)(rng);
      if (difference("", snapshot(rng), snapshot(next))) return;
      if (!difference("", snapshot(made), snapshot(run(derive("other")(rng))(recipe(input))))) return;
      const message =
        "The generator uses its random state but gives it back unchanged, so it will make this map again.";
      broken(message, walkableOf(made));
    }),
  };
}

const SEEDS_COMPARED = 8;

/**
 * Returns property tests of a generator that are matters of taste.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { MapGen } from "gloam";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.generatorStyle(MapGen.bsp, { maxSide: 20 }).roomsApart);
 * ```
 */
export function generatorStyle(generate: LevelGenerator, options: GeneratorOptions = {}): GeneratorStyleLaws {
  const { asked, make, ofLevel } = trialOf("Laws.generatorStyle", generate, options);
  const side = options.maxSide ?? Math.max(40, options.minSide ?? 0);
  return {
    varied: law(seed(), (first) => {
      const mapOf = (index: number): Grid.Grid<boolean> =>
        walkableOf(make({ width: side, height: side, seed: `${first} ${index}` }));
      const map = mapOf(0);
      for (let index = 1; index < SEEDS_COMPARED; index++) {
        if (difference("", snapshot(map), snapshot(mapOf(index)))) return;
      }
      broken(`${SEEDS_COMPARED} seeds all gave this map.`, map);
    }),
    roomsApart: ofLevel(checkRoomsApart),
    doorsLeadOn: ofLevel((level) => checkDoorsLeadOn(level, asked.hex ?? level.topology?.hex)),
  };
}
