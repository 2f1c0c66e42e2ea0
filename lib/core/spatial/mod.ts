/**
 * Who stands where: an immutable index of ids by cell. A cell may hold several ids, and may be at any coordinates.
 *
 * Results come in reading order: by row, then by column, and on one cell in order of arrival. A change or a look-up
 * takes time in proportion to the ids in the same square of 8x8 cells, which matters only for piles of thousands.
 *
 * @module
 */
export type { Id, Spatial } from "./_layout.ts";
export { empty, type Entry, fromEntries, place, remove } from "./_change.ts";
export { at, count, entries, locate, points, toMask } from "./_query.ts";
export { inRect, nearest, type NearestOptions, within, type WithinOptions } from "./_search.ts";
