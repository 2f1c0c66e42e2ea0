import { checkFunction } from "../../../core/_check.ts";
import type { Color } from "../../../core/color/_color.ts";
import type { ColorLike } from "../../../core/color/_resolve.ts";
import { clip, type Drawing, group } from "../../draw/_drawing.ts";
import type { VisibleItem } from "../list/_list.ts";
import { copyScrollbarOptions, drawScrollbar, type ScrollbarOptions } from "../list/_scrollbar.ts";
import { type GridList, itemsIn, offsetOf, settle } from "./_grid_list.ts";
import { type Options, viewportOf } from "./_viewport.ts";

/** How a grid list looks. */
export interface DrawOptions<C = Color> extends Options, ScrollbarOptions<C> {
  /** Returns the drawing of an item, in screen coordinates. It is clipped to the item's rectangle. */
  readonly item: (item: VisibleItem) => Drawing;
}

/**
 * Draws the items that show, and the scrollbars.
 *
 * ```ts
 * import { Canvas, Draw, GridList, pipe } from "gloam";
 * const item = (at: GridList.VisibleItem) => Draw.text({ at, text: `${at.selected ? ">" : " "}${at.index}` });
 * const options = { x: 0, y: 0, width: 9, height: 3, count: 100, columns: 10, itemWidth: 4, item };
 * const screen = pipe(Canvas.make(9, 3), Canvas.draw(GridList.draw(options)(GridList.initial)));
 * Canvas.toText(screen).split("\n"); // => [">0   1  █", " 10  11 │", "■■────── "]
 * ```
 */
export function draw(options: DrawOptions<ColorLike>): (list: GridList) => Drawing {
  const { item: drawItem } = options;
  const viewport = viewportOf("GridList.draw", options);
  checkFunction("GridList.draw", "item", drawItem);
  const brushes = copyScrollbarOptions("GridList.draw", options);
  const { rect, view } = viewport;
  return (unsettled) => {
    const list = settle(viewport, unsettled);
    const { across, down } = offsetOf(list);
    const items = itemsIn(viewport, list).map((item) => clip(item)(drawItem(item)));
    // A scrollbar that was given no room lies just outside the rectangle, and is clipped.
    return clip(rect)(group([
      clip(view)(group(items)),
      drawScrollbar("vertical", { x: view.x + view.width, y: view.y }, viewport.down, down, brushes),
      drawScrollbar("horizontal", { x: view.x, y: view.y + view.height }, viewport.across, across, brushes),
    ]));
  };
}
