/**
 * A list that scrolls in two dimensions: an inventory of icons, a wide table, or items placed freely, as in a skill
 * tree. It stores only its position, and draws only the items that show.
 *
 * @module
 */
export { type Drag, type GridList, initial, scroll, select, visible } from "./_grid_list.ts";
export type { Options } from "./_viewport.ts";
export type { VisibleItem } from "../list/_list.ts";
export { update } from "./_update.ts";
export { draw, type DrawOptions } from "./_draw.ts";
