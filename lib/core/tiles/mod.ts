/**
 * Maps of tile types. The map is an ordinary grid of names, and a table in your code says what each name means.
 *
 * @module
 */
export { fromTileMap, parse, type TileMapNames, toTileMap } from "./_convert.ts";
export { layer, type MapOf, type Type, type Types } from "./_layer.ts";
export { brush, type BrushOptions, type Look, remember, type RememberOptions } from "./_memory.ts";
export { standard, type StandardName, type StandardType } from "./_standard.ts";
