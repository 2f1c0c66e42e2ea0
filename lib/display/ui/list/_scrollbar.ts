import { type Color, transparent } from "../../../core/color/_color.ts";
import type { ColorLike } from "../../../core/color/_resolve.ts";
import type { Point } from "../../../core/point.ts";
import type { Rect } from "../../../core/rect.ts";
import { type Drawing, empty, group } from "../../draw/_drawing.ts";
import type { Brush } from "../../draw/_ink.ts";
import { rectangle } from "../../draw/_shapes.ts";
import { copyBrush } from "../_brush.ts";
import { type Content, lastPosition, type Position, progressOf } from "./_scroll.ts";

/** How a scrollbar looks. */
export interface ScrollbarOptions<C = Color> {
  /** The scrollbar's track. The default glyph is "│", or "─" in a horizontal scrollbar. */
  readonly track?: Brush<C>;
  /** The scrollbar's thumb. The default glyph is "█", or "■" in a horizontal scrollbar. */
  readonly thumb?: Brush<C>;
}

export function copyScrollbarOptions(where: string, { track, thumb }: ScrollbarOptions<ColorLike>): ScrollbarOptions {
  return { track: copyBrush(where, "track.", track), thumb: copyBrush(where, "thumb.", thumb) };
}

/** Draws a scrollbar from `start`, as long as the view. If everything fits in the view, it draws nothing. */
export function drawScrollbar(
  axis: "horizontal" | "vertical",
  start: Point,
  content: Content,
  position: Position,
  { track, thumb }: ScrollbarOptions,
): Drawing {
  const { count, rows: trackLength } = content;
  const maxProgress = progressOf(content, lastPosition(content));
  if (maxProgress === 0) return empty;
  // The last screenful sets the thumb's length, so that it stays the same as items of other sizes go by.
  const thumbLength = Math.max(Math.min(Math.round(trackLength * (count - maxProgress) / count), trackLength - 1), 1);
  const travel = trackLength - thumbLength;
  const share = progressOf(content, position) / maxProgress;
  // The thumb touches an end only when the list is there.
  const margin = share > 0 && share < 1 && travel > 1 ? 1 : 0;
  const thumbOffset = Math.max(Math.min(Math.round(share * travel), travel - margin), margin);

  const isVertical = axis === "vertical";
  const span = (offset: number, length: number): Rect =>
    isVertical
      ? { x: start.x, y: start.y + offset, width: 1, height: length }
      : { x: start.x + offset, y: start.y, width: length, height: 1 };
  return group([
    rectangle({ glyph: isVertical ? "│" : "─", fg: transparent, ...track, ...span(0, trackLength) }),
    rectangle({ glyph: isVertical ? "█" : "■", fg: transparent, ...thumb, ...span(thumbOffset, thumbLength) }),
  ]);
}
