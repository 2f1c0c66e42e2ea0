import { checkInteger, MAX_DECODED_CELLS } from "../../../core/_check.ts";
import type { Point } from "../../../core/point.ts";
import type { VisibleItem } from "../list/_list.ts";
import { moved } from "../list/_scroll.ts";
import type { Offset } from "./_arrangement.ts";
import { type Options, type Viewport, viewportOf } from "./_viewport.ts";

/** What the mouse is dragging. */
export interface Drag {
  /** What the button was pressed on. */
  readonly target: "items" | "horizontalBar" | "verticalBar";
  /** Where the pointer was last seen. */
  readonly at: Point;
}

/** Where a grid list is scrolled to, and what is selected. It is plain data, and stays valid when the items change. */
export interface GridList {
  /** The first column (x) and row (y) that show. With `itemRect`, both are 0. */
  readonly first: Point;
  /** How many cells of that column and row are scrolled out of sight. With `itemRect`, it is the whole scroll. */
  readonly skip: Point;
  /** The index of the selected item. */
  readonly selected: number;
  /** Present while the left button is held. */
  readonly drag?: Drag;
}

/** A grid list at its top left corner, with the first item selected. */
export const initial: GridList = { first: { x: 0, y: 0 }, skip: { x: 0, y: 0 }, selected: 0 };

export function offsetOf({ first, skip }: GridList): Offset {
  return { across: { top: first.x, skip: skip.x }, down: { top: first.y, skip: skip.y } };
}

export function withOffset(list: GridList, { across, down }: Offset): GridList {
  return { ...list, first: { x: across.top, y: down.top }, skip: { x: across.skip, y: down.skip } };
}

export function scrolled(viewport: Viewport, list: GridList, cells: Point): GridList {
  const { across, down } = offsetOf(list);
  return withOffset(list, {
    across: moved(viewport.across, across, cells.x),
    down: moved(viewport.down, down, cells.y),
  });
}

const nearestIndex = ({ count }: Viewport, index: number): number => Math.max(Math.min(index, count - 1), 0);

export function selecting(viewport: Viewport, list: GridList, index: number): GridList {
  if (viewport.count === 0) return list;
  const selected = nearestIndex(viewport, index);
  return withOffset({ ...list, selected }, viewport.reveal(offsetOf(list), selected));
}

/** The list brought within the items and the size that it has now. */
export function settle(viewport: Viewport, list: GridList): GridList {
  checkInteger(viewport.where, "list.selected", list?.selected, 0);
  for (const axis of ["x", "y"] as const) {
    checkInteger(viewport.where, `list.first.${axis}`, list.first?.[axis], 0);
    checkInteger(viewport.where, `list.skip.${axis}`, list.skip?.[axis], 0);
  }
  return scrolled(viewport, { ...list, selected: nearestIndex(viewport, list.selected) }, { x: 0, y: 0 });
}

/** The items that show in a settled list, in screen coordinates. */
export function itemsIn(viewport: Viewport, list: GridList): VisibleItem[] {
  const { view, selectable } = viewport;
  return viewport.itemsAt(offsetOf(list)).map((item) => ({
    ...item,
    x: view.x + item.x,
    y: view.y + item.y,
    selected: selectable && item.index === list.selected,
  }));
}

/**
 * Selects an item, or the nearest one that exists, and scrolls just enough to show it.
 *
 * ```ts
 * import { GridList } from "gloam";
 * const options = { x: 0, y: 0, width: 20, height: 5, count: 10_000, columns: 100, itemWidth: 4, scrollbar: false };
 * GridList.select(5050, options)(GridList.initial).first; // => { x: 46, y: 46 }
 * ```
 */
export function select(index: number, options: Options): (list: GridList) => GridList {
  checkInteger("GridList.select", "index", index);
  const viewport = viewportOf("GridList.select", options);
  return (list) => selecting(viewport, settle(viewport, list), index);
}

/**
 * Scrolls right and down by some cells, or left and up if they are negative. Infinity goes to the end. The selection
 * does not change.
 *
 * ```ts
 * import { GridList } from "gloam";
 * const options = { x: 0, y: 0, width: 20, height: 5, count: 10_000, columns: 100, itemWidth: 4 };
 * const { first, skip } = GridList.scroll({ x: 9, y: 3 }, options)(GridList.initial);
 * [first, skip]; // => [{ x: 2, y: 3 }, { x: 1, y: 0 }]
 * ```
 */
export function scroll(cells: Point, options: Options): (list: GridList) => GridList {
  const by = { x: cells?.x, y: cells?.y };
  for (const axis of ["x", "y"] as const) {
    if (Math.abs(by[axis]) === Infinity) continue;
    checkInteger("GridList.scroll", `cells.${axis}`, by[axis], -MAX_DECODED_CELLS, MAX_DECODED_CELLS);
  }
  const viewport = viewportOf("GridList.scroll", options);
  return (list) => scrolled(viewport, settle(viewport, list), by);
}

/**
 * Returns the items that show, in order of index, with their rectangles on the screen. Items at an edge may stick out.
 *
 * A grid list covers at most 2^20 cells. Its scrollbars measure in rows and columns of items. With `itemRect`, every
 * call asks for the rectangle of every item, and there may be at most 2^20.
 *
 * ```ts
 * import { GridList } from "gloam";
 * const options = { x: 0, y: 0, width: 8, height: 2, count: 3, itemWidth: 4 };
 * GridList.visible(options)(GridList.initial).map(({ x, y }) => [x, y]); // => [[0, 0], [4, 0], [0, 1]]
 * ```
 */
export function visible(options: Options): (list: GridList) => readonly VisibleItem[] {
  const viewport = viewportOf("GridList.visible", options);
  return (list) => itemsIn(viewport, settle(viewport, list));
}
