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
