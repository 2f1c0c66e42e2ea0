/**
 * Maps of tile types. The map is an ordinary grid of names, and a table in your code says what each name means.
 *
 * @module
 */
export { layer, type Type, type Types } from "./_layer.ts";
export { standard, type StandardName, type StandardType } from "./_standard.ts";
