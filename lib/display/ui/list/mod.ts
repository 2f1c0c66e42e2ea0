/**
 * A scrolling list of any length. It stores only its position, and asks for just the items that show. So a million
 * items cost no more than ten.
 *
 * @module
 */
export { initial, type List, type Options, scroll, select, update, visible, type VisibleItem } from "./_list.ts";
export { draw, type DrawOptions } from "./_draw.ts";
export type { ScrollbarOptions } from "./_scrollbar.ts";
