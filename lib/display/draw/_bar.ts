import { overlap } from "../../core/_bounds.ts";
import { checkRect } from "../../core/_check.ts";
import type { Color } from "../../core/color/_color.ts";
import type { Rect } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { REVERSE } from "../canvas/_cell.ts";
import { type BarFill, barOf } from "../text/_bar.ts";
import { SPACE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { inkOf } from "./_ink.ts";
import { putGlyph } from "./_surface.ts";

/** A bar, and the rectangle that it fills when it is full. */
export interface BarOptions<C = Color> extends Rect, BarFill {
  /** The colour of the filled part. */
  readonly fg?: C;
  /** The colour of the rest. */
  readonly bg?: C;
}

/**
 * Draws a bar, such as a health bar, to the nearest eighth of a cell. The rest of its rectangle is filled with spaces.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const health = Draw.bar({ x: 0, y: 0, width: 5, height: 1, proportion: 13 / 20 });
 * pipe(Canvas.make(5, 1), Canvas.draw(health), Canvas.toText); // => "███▎ "
 * ```
 */
export function bar(options: BarOptions<ColorLike>): Drawing {
  checkRect("Draw.bar", "options", options);
  const { x: left, y: top, width, height, direction = "east", fg, bg } = options;
  const isHorizontal = direction === "east" || direction === "west";
  const length = isHorizontal ? width : height;
  const { cells, glyph, showsGap } = barOf("Draw.bar", length, options);
  const ink = inkOf("Draw.bar", { fg, bg });
  const wordAt = (distance: number): number => {
    const index = direction === "east" || direction === "south" ? distance : length - 1 - distance;
    return index < cells ? glyph(index).charCodeAt(0) | (showsGap(index) ? REVERSE : 0) : SPACE;
  };
  return drawingOf((surface) => {
    const shown = overlap(surface.clip, { x: left, y: top, width, height });
    for (let y = shown.y; y < shown.y + shown.height; y++) {
      for (let x = shown.x; x < shown.x + shown.width; x++) {
        putGlyph(surface, x, y, wordAt(isHorizontal ? x - left : y - top), "", ink);
      }
    }
  });
}
