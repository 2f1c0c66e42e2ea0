/**
 * Reads and writes the maps of the Tiled editor, which Phaser and most other 2D engines load.
 *
 * It is not part of "gloam" itself, because reading needs an XML parser and zstd. A bundle that only writes has neither.
 *
 * @module
 */
export { decode, type DecodeOptions } from "./_decode.ts";
export { encode, type EncodeOptions } from "./_encode.ts";
export { names, type NamesOptions, property, type PropertyOptions, topology } from "./_grids.ts";
export type {
  Geometry,
  Layer,
  LayerBase,
  MapObject,
  ObjectLayer,
  Properties,
  Tile,
  TiledMap,
  TileLayer,
  Tileset,
  Value,
} from "./_map.ts";
export { cellsOf, objects, type ObjectsOptions, type Places, places } from "./_places.ts";
export { plainSheet, type Sheet, type SheetOptions, type Source } from "./_sheet.ts";
