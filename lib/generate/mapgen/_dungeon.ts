// A seed stands for its map for good, so no step, order or number in this pipe may change.
import { fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rand } from "../../core/random/_stream.ts";
import { standard } from "../../core/tiles/mod.ts";
import { addBridges } from "./_bridges.ts";
import { checkStart, finish } from "./_finish.ts";
import { begin } from "./_generators.ts";
import { type GrowOptions, growRooms } from "./_grow_rooms.ts";
import { addLakes } from "./_lakes.ts";
import type { Level } from "./_level.ts";
import { checkedNames } from "./_painting.ts";
import { addPatches } from "./_patches.ts";
import { checkShares, type LevelOptions } from "./_plan.ts";
import { addRiver } from "./_river.ts";

/** What {@linkcode dungeon} makes. */
export interface DungeonOptions extends LevelOptions, Omit<GrowOptions, "from"> {
  /** How much of it is flooded, from 0 (nothing) to 1 (about a third). The default is 0.3. */
  readonly lakes?: number;
  /** What its lakes and rivers may hold. The default is water, lava and chasm, with water twice as likely. */
  readonly liquids?: readonly string[];
  /** How overgrown it is, from 0 (bare) to 1. The default is 0.3. */
  readonly plants?: number;
  /** Where the player arrives, such as the exit of the floor above. The default is a place far from the exit. */
  readonly start?: Point;
}

const NARROWEST_FOR_RIVER = 20;
const LIQUIDS = ["water", "water", "lava", "chasm"];

/**
 * Rooms of many shapes and caverns, with doors and loops, cut by lakes of water, lava or chasm, with bridges and
 * plants. It works on hexes and with wide corridors. Its tiles are those of `Tiles.standard`. With `types` of
 * your own, it leaves out the liquids and plants that the table lacks.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const level = pipe(MapGen.dungeon({ width: 79, height: 29 }), Random.run("ember"));
 * new Set(Grid.toRows(MapGen.tiles(level)).flat()).size >= 7; // => true
 * ```
 */
export function dungeon(options: DungeonOptions): Rand<Level> {
  const where = "MapGen.dungeon";
  const { caverns, loops, lakes = 0.3, plants = 0.3, liquids, start, types } = options;
  const rock = begin(where, options);
  const isKnown = (name: string): boolean => Object.hasOwn(types ?? standard, name);
  const known = liquids === undefined ? LIQUIDS.filter(isKnown) : checkedNames(where, "liquids", liquids);
  if (!known.every(isKnown)) fail(where, "liquids", "names of its types", liquids);
  const tile = known.length > 0 ? known : undefined;
  checkShares(where, { caverns, loops, lakes, plants });
  if (start !== undefined) checkStart(where, start, options);
  const patches = [
    { tile: "ash", near: "obsidian", coverage: 0.03, size: 12 },
    { tile: "mud", near: "shallows", coverage: 0.05, chance: 0.3 },
    { tile: "grass", near: "shallows", coverage: 0.2 * plants },
    { tile: "grass", coverage: 0.2 * plants, size: 20 },
    // Some levels have a meadow, a wood of fungus or a drift of sand, by which a player remembers them.
    { tile: "grass", coverage: 0.7 * plants, size: 120, chance: plants },
    { tile: "fungus", coverage: 0.25 * plants, size: 25, chance: 0.45 },
    { tile: "sand", coverage: 0.08, size: 60, chance: 0.15 },
    { tile: "bush", on: "grass", coverage: 0.2, size: 4 },
    { tile: "rubble", near: "wall", coverage: 0.02, size: 4 },
  ].filter(({ tile, near, on }) => [tile, near, on].every((name) => name === undefined || isKnown(name)));
  const steps = [
    growRooms({ caverns, loops, from: start }),
    addRiver({ tile, chance: Math.min(options.width, options.height) < NARROWEST_FOR_RIVER ? 0 : 0.6 * lakes }),
    addLakes({ tile, coverage: lakes / 3, avoid: start && [start] }),
    addBridges(),
    ...patches.map(addPatches),
  ];
  return finish({ start, avoid: "prefabs" })(steps.reduce((plan, step) => step(plan), rock));
}
