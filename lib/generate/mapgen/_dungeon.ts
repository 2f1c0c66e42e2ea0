// A seed stands for its map for good, so no step, order or number in this pipe may change.
import type { Point } from "../../core/point.ts";
import type { Rand } from "../../core/random/_stream.ts";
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

/**
 * Rooms of many shapes and caverns, with doors and loops, cut by lakes of water, lava or chasm, with bridges and
 * plants. It works on hexes and with wide corridors. Its tiles are those of `Tiles.standard`.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const level = pipe(MapGen.dungeon({ width: 79, height: 29 }), Random.run("ember"));
 * new Set(Grid.toRows(MapGen.tiles(level)).flat()).size >= 7; // => true
 * ```
 */
export function dungeon(options: DungeonOptions): Rand<Level> {
  const where = "MapGen.dungeon";
  const { caverns, loops, lakes = 0.3, plants = 0.3, liquids = ["water", "water", "lava", "chasm"], start } = options;
  const rock = begin(where, options);
  const tile = checkedNames(where, "liquids", liquids);
  checkShares(where, { caverns, loops, lakes, plants });
  if (start !== undefined) checkStart(where, start, options);
  const steps = [
    growRooms({ caverns, loops, from: start }),
    addRiver({ tile, chance: Math.min(options.width, options.height) < NARROWEST_FOR_RIVER ? 0 : 0.6 * lakes }),
    addLakes({ tile, coverage: lakes / 3, avoid: start && [start] }),
    addBridges(),
    addPatches({ tile: "ash", near: "obsidian", coverage: 0.03, size: 12 }),
    addPatches({ tile: "mud", near: "shallows", coverage: 0.05, chance: 0.3 }),
    addPatches({ tile: "grass", near: "shallows", coverage: 0.2 * plants }),
    addPatches({ tile: "grass", coverage: 0.2 * plants, size: 20 }),
    // Some levels have a meadow, a wood of fungus or a drift of sand, by which a player remembers them.
    addPatches({ tile: "grass", coverage: 0.7 * plants, size: 120, chance: plants }),
    addPatches({ tile: "fungus", coverage: 0.25 * plants, size: 25, chance: 0.45 }),
    addPatches({ tile: "sand", coverage: 0.08, size: 60, chance: 0.15 }),
    addPatches({ tile: "bush", on: "grass", coverage: 0.2, size: 4 }),
    addPatches({ tile: "rubble", near: "wall", coverage: 0.02, size: 4 }),
  ];
  return finish({ start, avoid: "prefabs" })(steps.reduce((plan, step) => step(plan), rock));
}
