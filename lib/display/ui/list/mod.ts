/**
 * A scrolling list of any length. It keeps no items, only its place, and asks for those that show, so a million items
 * cost what ten do.
 *
 * @module
 */
export { initial, type List, type Options, scroll, select, update, visible, type VisibleItem } from "./_list.ts";
export { draw, type DrawOptions } from "./_draw.ts";
export type { ScrollbarOptions } from "./_scrollbar.ts";
