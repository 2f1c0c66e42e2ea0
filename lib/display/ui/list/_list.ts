import { checkInteger, checkRect, MAX_DECODED_CELLS, MAX_SIDE } from "../../../core/_check.ts";
import { contains, type Rect } from "../../../core/rect.ts";
import type { Event, ExtraEvent, MouseEvent } from "../../input/_events.ts";
import { keyName } from "../../input/_keys.ts";
import { copyEvent, verticalStep } from "../_events.ts";
import { type Content, itemAPageAway, moved, type Position, positionAt, revealing } from "./_scroll.ts";

/** Where a list is scrolled to, and what is selected. It is plain data, and stays valid when the items change. */
export interface List {
  /** The index of the first item that shows. */
  readonly top: number;
  /** How many of that item's rows are scrolled out of sight. */
  readonly skip: number;
  /** The index of the selected item. */
  readonly selected: number;
  /** Whether the mouse holds the scrollbar. */
  readonly dragging: boolean;
}

/** A list's rectangle on the screen, and its items. */
export interface Options extends Rect {
  /** How many items there are. */
  readonly count: number;
  /** The rows of an item, at least 1, given the columns that it has. The default is 1. */
  readonly itemHeight?: (index: number, width: number) => number;
  /** Whether keys and clicks select (the default). Otherwise keys scroll. */
  readonly selectable?: boolean;
  /** Whether the last column is kept for a scrollbar (the default), which shows when the items do not fit. */
  readonly scrollbar?: boolean;
}

/** An item that shows, with its whole rectangle on the screen. The first and last may stick out of the list's. */
export interface VisibleItem extends Rect {
  /** Which item it is. */
  readonly index: number;
  /** Whether it is the selected one. */
  readonly selected: boolean;
}

/** Options, checked and with their defaults. */
export interface Viewport extends Content {
  readonly where: string;
  readonly rect: Rect;
  readonly itemWidth: number;
  readonly selectable: boolean;
}

export const WHEEL_ROWS = 3;
/** Each row may become a drawing, so an absurd height is refused rather than run out of memory. */
const MOST_ROWS = 0x10000;

/** A list at its start, with the first item selected. */
export const initial: List = { top: 0, skip: 0, selected: 0, dragging: false };

export function viewportOf(where: string, options: Options): Viewport {
  const { x, y, width, height, count, itemHeight, selectable = true, scrollbar = true } = options;
  checkRect(where, "options", options);
  checkInteger(where, "options.height", height, 0, MOST_ROWS);
  checkInteger(where, "count", count, 0);
  const itemWidth = scrollbar && width > 1 ? width - 1 : width;
  const heightOf = (index: number): number => {
    const rows = itemHeight ? itemHeight(index, itemWidth) : 1;
    checkInteger(where, "the result of itemHeight", rows, 1, MAX_SIDE);
    return rows;
  };
  return { where, rect: { x, y, width, height }, itemWidth, selectable, count, rows: height, heightOf };
}

/** The list brought within the items and the size that it has now. */
export function settle(viewport: Viewport, list: List): List {
  for (const field of ["top", "skip", "selected"] as const) {
    checkInteger(viewport.where, `list.${field}`, list[field], 0);
  }
  const selected = Math.max(Math.min(list.selected, viewport.count - 1), 0);
  return { ...moved(viewport, list, 0), selected, dragging: list.dragging };
}

/** The items that show in a settled list. */
export function itemsIn(viewport: Viewport, list: List): VisibleItem[] {
  const { rect, count, itemWidth: width, selectable } = viewport;
  const items: VisibleItem[] = [];
  if (rect.height === 0) return items;
  for (let index = list.top, row = 0 - list.skip; index < count && row < rect.height; index++) {
    const height = viewport.heightOf(index);
    items.push({ index, x: rect.x, y: rect.y + row, width, height, selected: selectable && index === list.selected });
    row += height;
  }
  return items;
}

export function scrolled(viewport: Viewport, list: List, rows: number): List {
  return { ...list, ...moved(viewport, list, rows) };
}

function selecting(viewport: Viewport, list: List, index: number): List {
  if (viewport.count === 0) return list;
  const selected = Math.max(Math.min(index, viewport.count - 1), 0);
  return { ...list, ...revealing(viewport, list, selected), selected };
}

function afterKey(viewport: Viewport, list: List, event: Event | ExtraEvent): List {
  const name = keyName(event);
  const page = name === "pageDown" ? 1 : name === "pageUp" ? -1 : 0;
  const step = name === "end" ? Infinity : name === "home" ? -Infinity : verticalStep(event);
  if (page === 0 && step === 0) return list;
  if (!viewport.selectable) return scrolled(viewport, list, step || page * viewport.rows);
  return selecting(viewport, list, step === 0 ? itemAPageAway(viewport, list.selected, page) : list.selected + step);
}

function afterMouse(viewport: Viewport, list: List, { action, button, at }: MouseEvent): List {
  const { rect } = viewport;
  const underPointer = (): Position => positionAt(viewport, (at.y - rect.y) / Math.max(rect.height - 1, 1));
  if (list.dragging && action === "move" && button === "left") return { ...list, ...underPointer() };
  const released = list.dragging ? { ...list, dragging: false } : list;
  if (action !== "press" || button !== "left" || !contains(at)(rect)) return released;
  if (at.x === rect.x + viewport.itemWidth) return { ...list, ...underPointer(), dragging: true };
  const item = viewport.selectable && itemsIn(viewport, list).find(contains(at));
  return item ? { ...released, selected: item.index } : released;
}

/** What an event makes of a settled list. */
export function afterEvent(viewport: Viewport, list: List, event: Event | ExtraEvent): List {
  if (event.kind === "mouse") return afterMouse(viewport, list, event);
  if (event.kind !== "wheel") return afterKey(viewport, list, event);
  if (!contains(event.at)(viewport.rect)) return list;
  return scrolled(viewport, list, event.delta.y * Math.min(WHEEL_ROWS, viewport.rows));
}

export function checkRows(where: string, rows: number): void {
  if (Math.abs(rows) !== Infinity) checkInteger(where, "rows", rows, -MAX_DECODED_CELLS, MAX_DECODED_CELLS);
}

/**
 * Returns the list after an event. Up, down, Page Up, Page Down, Home and End move the selection. The wheel scrolls. A
 * click selects an item or drags the scrollbar.
 *
 * A list shows at most 65,536 rows at once. Its scrollbar measures in items and not in rows, because their heights are
 * never added up.
 *
 * ```ts
 * import { Input, List } from "gloam";
 * const options = { x: 0, y: 0, width: 20, height: 10, count: 1_000_000 };
 * List.update(Input.key("end"), options)(List.initial).top; // => 999_990
 * ```
 */
export function update(event: Event | ExtraEvent, options: Options): (list: List) => List {
  const viewport = viewportOf("List.update", options);
  const ownEvent = copyEvent("List.update", event);
  return (list) => afterEvent(viewport, settle(viewport, list), ownEvent);
}

/**
 * Selects an item, or the nearest one that exists, and scrolls just enough to show it.
 *
 * ```ts
 * import { List } from "gloam";
 * List.select(50, { x: 0, y: 0, width: 20, height: 10, count: 100 })(List.initial).top; // => 41
 * ```
 */
export function select(index: number, options: Options): (list: List) => List {
  checkInteger("List.select", "index", index);
  const viewport = viewportOf("List.select", options);
  return (list) => selecting(viewport, settle(viewport, list), index);
}

/**
 * Scrolls down by some rows, or up if they are negative. Infinity goes to the end. The selection does not change.
 *
 * ```ts
 * import { List } from "gloam";
 * const { top, skip } = List.scroll(7, { x: 0, y: 0, width: 9, height: 4, count: 9, itemHeight: () => 3 })(List.initial);
 * [top, skip]; // => [2, 1]
 * ```
 */
export function scroll(rows: number, options: Options): (list: List) => List {
  checkRows("List.scroll", rows);
  const viewport = viewportOf("List.scroll", options);
  return (list) => scrolled(viewport, settle(viewport, list), rows);
}

/**
 * Returns the items that show, from the top, with their rectangles on the screen.
 *
 * ```ts
 * import { List } from "gloam";
 * List.visible({ x: 0, y: 5, width: 20, height: 2, count: 100 })(List.initial).map(({ y }) => y); // => [5, 6]
 * ```
 */
export function visible(options: Options): (list: List) => readonly VisibleItem[] {
  const viewport = viewportOf("List.visible", options);
  return (list) => itemsIn(viewport, settle(viewport, list));
}
