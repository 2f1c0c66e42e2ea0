import type { Color } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import { checkedLayers, unpackLayers } from "../canvas/_stack.ts";
import type { Brush } from "../draw/_ink.ts";

/** The colour of text that is disabled or only a hint. */
export const GRAY: Color = { r: 128, g: 128, b: 128, a: 255 };

/**
 * A copy of a caller's brush, for a widget that draws after returning. It has only the keys that were given, so it can
 * be spread over another brush. `prefix` names the brush in messages, as in "thumb.".
 */
export function copyBrush(where: string, prefix: string, brush: Brush<ColorLike> | undefined): Brush {
  const { glyph, fg, bg, style, blend, stack, beneath } = brush ?? {};
  return {
    ...(glyph !== undefined && { glyph }),
    ...(fg !== undefined && { fg: resolveColor(where, `${prefix}fg`, fg) }),
    ...(bg !== undefined && { bg: resolveColor(where, `${prefix}bg`, bg) }),
    ...(style !== undefined && { style: { ...style } }),
    ...(blend !== undefined && { blend: typeof blend === "object" ? { ...blend } : blend }),
    ...(stack !== undefined && { stack }),
    ...(beneath !== undefined && { beneath: unpackLayers(checkedLayers(where, beneath)) }),
  };
}
