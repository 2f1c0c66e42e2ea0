import { checkFunction } from "../../../core/_check.ts";
import type { Color } from "../../../core/color/_color.ts";
import type { ColorLike } from "../../../core/color/_resolve.ts";
import { clip, type Drawing, group } from "../../draw/_drawing.ts";
import { itemsIn, type List, type Options, settle, type Viewport, viewportOf, type VisibleItem } from "./_list.ts";
import { copyScrollbarOptions, drawScrollbar, type ScrollbarOptions } from "./_scrollbar.ts";

/** How a list looks. */
export interface DrawOptions<C = Color> extends Options, ScrollbarOptions<C> {
  /** Returns the drawing of an item, in screen coordinates. It is clipped to the item's rectangle. */
  readonly item: (item: VisibleItem) => Drawing;
}

export function drawList(
  viewport: Viewport,
  list: List,
  brushes: ScrollbarOptions,
  drawItem: DrawOptions["item"],
): Drawing {
  const { rect, itemWidth } = viewport;
  const drawings = itemsIn(viewport, list).map((item) => clip(item)(drawItem(item)));
  if (itemWidth < rect.width) {
    drawings.push(drawScrollbar("vertical", { x: rect.x + itemWidth, y: rect.y }, viewport, list, brushes));
  }
  return clip(rect)(group(drawings));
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
export function draw(options: DrawOptions<ColorLike>): (list: List) => Drawing {
  const { item } = options;
  const viewport = viewportOf("List.draw", options);
  checkFunction("List.draw", "item", item);
  const brushes = copyScrollbarOptions("List.draw", options);
  return (list) => drawList(viewport, settle(viewport, list), brushes, item);
}
