import { checkFunction } from "../../../core/_check.ts";
import { transparent } from "../../../core/color/_color.ts";
import { clip, type Drawing, empty, group } from "../../draw/_drawing.ts";
import type { Brush } from "../../draw/_ink.ts";
import { rectangle } from "../../draw/_shapes.ts";
import { itemsIn, type List, type Options, settle, type Viewport, viewportOf, type VisibleItem } from "./_list.ts";
import { lastPosition, progressOf } from "./_scroll.ts";

/** How a scrollbar looks. */
export interface ScrollbarOptions {
  /** The scrollbar's track. The default glyph is "│". */
  readonly track?: Brush;
  /** The scrollbar's thumb. The default glyph is "█". */
  readonly thumb?: Brush;
}

/** How a list looks. */
export interface DrawOptions extends Options, ScrollbarOptions {
  /** The drawing of an item, in screen coordinates. It is cut to the item's rectangle. */
  readonly item: (item: VisibleItem) => Drawing;
}

function drawScrollbar(viewport: Viewport, list: List, { track, thumb }: ScrollbarOptions): Drawing {
  const { rect, count, rows, itemWidth } = viewport;
  const reach = progressOf(viewport, lastPosition(viewport));
  if (itemWidth === rect.width || reach === 0) return empty;
  // The last screenful sets the thumb's length, so that it stays the same as items of other heights go by.
  const length = Math.max(Math.min(Math.round(rows * (count - reach) / count), rows - 1), 1);
  const travel = rows - length;
  const share = progressOf(viewport, list) / reach;
  // The thumb touches an end only when the list is there.
  const margin = share > 0 && share < 1 && travel > 1 ? 1 : 0;
  const offset = Math.max(Math.min(Math.round(share * travel), travel - margin), margin);
  const column = { ...rect, x: rect.x + itemWidth, width: 1 };
  return group([
    rectangle({ glyph: "│", fg: transparent, ...track, ...column }),
    rectangle({ glyph: "█", fg: transparent, ...thumb, ...column, y: rect.y + offset, height: length }),
  ]);
}

export function drawList(
  viewport: Viewport,
  list: List,
  options: ScrollbarOptions,
  drawItem: DrawOptions["item"],
): Drawing {
  const items = itemsIn(viewport, list).map((item) => clip(item)(drawItem(item)));
  return clip(viewport.rect)(group([...items, drawScrollbar(viewport, list, options)]));
}

/**
 * Draws the items that show, and the scrollbar.
 *
 * ```ts
 * import { Canvas, Draw, List, pipe } from "gloam";
 * const item = (at: List.VisibleItem) => Draw.text({ at, text: `${at.selected ? ">" : " "}${at.index}` });
 * const drawing = List.draw({ x: 0, y: 0, width: 4, height: 2, count: 1_000_000, item })(List.initial);
 * pipe(Canvas.make(4, 2), Canvas.draw(drawing), Canvas.toText); // => ">0 █\n 1 │"
 * ```
 */
export function draw(options: DrawOptions): (list: List) => Drawing {
  const viewport = viewportOf("List.draw", options);
  checkFunction("List.draw", "item", options.item);
  return (list) => drawList(viewport, settle(viewport, list), options, options.item);
}
