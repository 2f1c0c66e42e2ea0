// Where the items lie. Each axis scrolls as a List does, by its columns or rows and the cells within one.
import type { Point } from "../../../core/point.ts";
import type { Rect } from "../../../core/rect.ts";
import type { Content, Position } from "../list/_scroll.ts";

/** The scroll position on each axis. */
export interface Offset {
  readonly across: Position;
  readonly down: Position;
}

/** An item and its rectangle, measured from the top left corner of the view. */
export interface PlacedItem extends Rect {
  readonly index: number;
}

/** Items laid out for a view of one size. */
export interface Arrangement {
  readonly across: Content;
  readonly down: Content;
  /** The items that show, in order of index. */
  itemsAt(offset: Offset): PlacedItem[];
  /** The nearest offset at which an item shows whole, or from its top left corner if it is too large. */
  reveal(offset: Offset, index: number): Offset;
  /** The next item in a direction, or the same item if there is none. */
  neighbor(index: number, step: Point): number;
  /** The item about one screenful above (`sign` -1) or below (1). */
  pageAway(index: number, sign: number): number;
}
