import { valueGrid } from "../../core/grid/_internal.ts";
import { stir } from "../noise/_hash.ts";
import { octavesFor } from "../noise/_octaves.ts";
import { simplexCells } from "../noise/_simplex_plane.ts";
import { makeWorld, settingsOf, type World, type WorldOptions } from "./_world.ts";

/** What covers a cell of the overland world. */
export type Biome = "sea" | "shallows" | "sand" | "grass" | "forest" | "hills" | "mountain";

function biomeOf(elevation: number, moisture: number, drainage: number): Biome {
  if (elevation < -0.2) return "sea";
  if (elevation < -0.14) return "shallows";
  // Rivers follow the line where the drainage is 0. They widen to the sea, and rise in the hills.
  if (elevation < 0.3 && Math.abs(drainage) < 0.022 - 0.03 * elevation) return "shallows";
  if (elevation < -0.11) return "sand";
  if (elevation > 0.38) return "mountain";
  if (elevation > 0.26) return "hills";
  if (moisture > 0.1) return "forest";
  return moisture < -0.42 ? "sand" : "grass";
}

/**
 * An endless world of seas, coasts, rivers, plains, forests and mountains. The size of the chunks makes no difference
 * to the land.
 *
 * ```ts
 * import { Grid, pipe, World } from "gloam";
 * const land = pipe(World.overland({ seed: "ember" }), World.region({ x: -100, y: -100, width: 200, height: 200 }));
 * pipe(land, Grid.count((biome) => biome === "forest")) > 0; // => true
 * ```
 */
export function overland(options: WorldOptions): World<Biome> {
  const where = "World.overland";
  const { chunkSize, key } = settingsOf(where, options);
  const layers = [
    { frequency: 1 / 160, octaves: 6, hurst: 0.8 },
    { frequency: 1 / 56, octaves: 5, hurst: 0.6 },
    { frequency: 1 / 150, octaves: 4 },
  ].map((fractal, index) => octavesFor(where, fractal)(stir(key, index)));
  return makeWorld(chunkSize, (x, y) => {
    const rect = { x: x * chunkSize, y: y * chunkSize, width: chunkSize, height: chunkSize };
    const [elevation, moisture, drainage] = layers.map((octaves) => simplexCells(rect, octaves));
    const biomes = Array.from(elevation, (height, cell) => biomeOf(height, moisture[cell], drainage[cell]));
    return valueGrid(chunkSize, chunkSize, biomes);
  });
}

/**
 * Whether a walker can enter a biome: all but the sea and mountains. Shallows and rivers can be waded.
 *
 * ```ts
 * import { Grid, pipe, World } from "gloam";
 * pipe(Grid.fromRows<World.Biome>([["sea", "sand"]]), Grid.map(World.isWalkable), Grid.toRows); // => [[false, true]]
 * ```
 */
export function isWalkable(biome: Biome): boolean {
  return biome !== "sea" && biome !== "mountain";
}

/**
 * Whether sight passes over a biome: all but forests and mountains.
 *
 * ```ts
 * import { World } from "gloam";
 * World.isTransparent("forest"); // => false
 * ```
 */
export function isTransparent(biome: Biome): boolean {
  return biome !== "forest" && biome !== "mountain";
}
