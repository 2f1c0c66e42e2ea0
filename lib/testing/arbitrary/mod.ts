/**
 * fast-check arbitraries. Grids shrink to the smallest one that still fails, and print as a picture.
 *
 * @module
 */
export { color, point, rect, seed } from "./_values.ts";
export {
  grid,
  map,
  type MapOptions,
  type Scene,
  scene,
  type SceneOptions,
  terrain,
  type TerrainOptions,
  terrainScene,
} from "./_maps.ts";
export type { Layout } from "./_layouts.ts";
export type { Sides } from "./_sketch.ts";
export { text, type TextOptions } from "./_text.ts";
export { canvas, type CanvasOptions } from "./_canvas.ts";
export {
  level,
  type LevelOptions,
  rng,
  spatial,
  type SpatialOptions,
  tileMap,
  tiles,
  type TilesOptions,
} from "./_game.ts";
export { event, type EventOptions } from "./_events.ts";
export { pictured } from "./_pictured.ts";
