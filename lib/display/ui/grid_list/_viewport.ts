// From a caller's options to the arrangement of the items and the room for scrollbars.
import { checkFunction, checkInteger, checkRect, fail, MAX_SIDE } from "../../../core/_check.ts";
import type { Rect, Size } from "../../../core/rect.ts";
import { type Content, isAtEnd } from "../list/_scroll.ts";
import type { Arrangement } from "./_arrangement.ts";
import { freeArrangement } from "./_free.ts";
import { tableOf } from "./_table.ts";

/** A grid list's rectangle on the screen, and its items. Give either `itemWidth` or `itemRect`. */
export interface Options extends Rect {
  /** How many items there are. */
  readonly count: number;
  /** The width of every item in cells, or a function that returns the width of a column. At least 1. */
  readonly itemWidth?: number | ((column: number) => number);
  /** The height of every item in cells, or a function that returns the height of a row. The default is 1. */
  readonly itemHeight?: number | ((row: number) => number);
  /** How many items make a row. The default is as many as fit, which needs `itemWidth` to be a number. */
  readonly columns?: number;
  /**
   * Places each item freely, instead of in rows and columns. (0, 0) is the top left corner of the scrolled area. Later
   * items lie on top. It is called for every item, so use it for thousands of items and not for millions.
   */
  readonly itemRect?: (index: number) => Rect;
  /** Whether keys and clicks select (the default). Otherwise keys scroll. */
  readonly selectable?: boolean;
  /** Whether each axis gets a scrollbar when the items do not fit (the default). */
  readonly scrollbar?: boolean;
  /** Whether dragging the items scrolls them (the default). */
  readonly draggable?: boolean;
}

/** Options, checked and laid out. */
export interface Viewport extends Arrangement {
  readonly where: string;
  readonly rect: Rect;
  /** The part of `rect` that the scrollbars leave for the items. */
  readonly view: Rect;
  readonly count: number;
  readonly selectable: boolean;
  readonly draggable: boolean;
}

/** Each cell of the view, and each free item, may become an object. More are refused before memory runs out. */
const MAX_ITEMS = 0x100000;

function trackSizes(where: string, name: string, size: Options["itemWidth"]): (track: number) => number {
  if (typeof size !== "function") {
    checkInteger(where, name, size!, 1, MAX_SIDE);
    return () => size!;
  }
  return (track) => {
    const cells = size(track);
    checkInteger(where, `the result of ${name}`, cells, 1, MAX_SIDE);
    return cells;
  };
}

function tableArranger(where: string, options: Options): (view: Size) => Arrangement {
  const { count, itemWidth, itemHeight = 1, columns } = options;
  const widthOf = trackSizes(where, "itemWidth", itemWidth);
  const heightOf = trackSizes(where, "itemHeight", itemHeight);
  if (columns !== undefined || typeof itemWidth === "function") checkInteger(where, "columns", columns!, 1);
  return ({ width, height }) => {
    const perRow = columns ?? Math.max(Math.floor(width / widthOf(0)), 1);
    const across = { count: Math.min(perRow, count), rows: width, heightOf: widthOf };
    return tableOf(count, across, { count: Math.ceil(count / perRow), rows: height, heightOf });
  };
}

function freeArranger(where: string, options: Options): (view: Size) => Arrangement {
  const { count, itemRect } = options;
  checkFunction(where, "itemRect", itemRect);
  checkInteger(where, "count", count, 0, MAX_ITEMS);
  for (const name of ["itemWidth", "itemHeight", "columns"] as const) {
    if (options[name] !== undefined) fail(where, name, "left out when itemRect is given", options[name]);
  }
  const rects = Array.from({ length: count }, (_, index) => {
    const { x, y, width, height } = itemRect!(index) ?? {};
    checkInteger(where, "the x from itemRect", x, 0, MAX_SIDE);
    checkInteger(where, "the y from itemRect", y, 0, MAX_SIDE);
    checkInteger(where, "the width from itemRect", width, 1, MAX_SIDE);
    checkInteger(where, "the height from itemRect", height, 1, MAX_SIDE);
    return { x, y, width, height };
  });
  return (view) => freeArrangement(rects, view);
}

const overflows = (content: Content): boolean => !isAtEnd(content, { top: 0, skip: 0 });

export function viewportOf(where: string, options: Options): Viewport {
  checkRect(where, "options", options);
  const { x, y, width, height, count, selectable = true, scrollbar = true, draggable = true } = options;
  if (Math.max(width, 1) * Math.max(height, 1) > MAX_ITEMS) {
    fail(where, "the size", `at most ${MAX_ITEMS} cells`, { width, height });
  }
  checkInteger(where, "count", count, 0);
  const arrange = options.itemRect === undefined ? tableArranger(where, options) : freeArranger(where, options);
  const rect = { x, y, width, height };
  let view = rect;
  // One scrollbar takes room from the other axis, which may then need one too.
  for (let pass = 0; scrollbar && pass < 2; pass++) {
    const { across, down } = arrange(view);
    if (width > 1 && overflows(down)) view = { ...view, width: width - 1 };
    if (height > 1 && overflows(across)) view = { ...view, height: height - 1 };
  }
  return { ...arrange(view), where, rect, view, count, selectable, draggable };
}
