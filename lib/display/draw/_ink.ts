import { fail } from "../../core/_check.ts";
import { type BlendOptions, packedBlend } from "../../core/color/_blend.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { isOpaque } from "../canvas/_packed_color.ts";
import { packStyle, type PartialCell } from "../canvas/_cell.ts";
import { checkedColor, checkedGlyph } from "../canvas/_planes.ts";
import { checkedLayers, type Layer } from "../canvas/_stack.ts";
import { columnsOf } from "../text/_glyph.ts";

/**
 * What to paint in a cell. If the glyph or a colour is left out, the cell keeps its own. A new glyph is plain unless
 * `style` is given. `fg` replaces the cell's foreground, and `bg` is laid over its background.
 */
export interface Brush<C = Color> extends PartialCell<C> {
  /** How `bg` combines with the background beneath it. By default it covers as much as its opacity says. */
  readonly blend?: BlendOptions;
  /**
   * Whether the new glyph goes on top of the old one instead of replacing it, so that a sprite shows the floor through
   * its transparent pixels. The default is false. Terminals show only the top glyph.
   */
  readonly stack?: boolean;
}

/** In place of a glyph or a style: the cell keeps its own. */
export const KEEP = -1;

/** What goes beneath a new glyph. */
export interface Stacking {
  /** Whether what the cell showed before stays, at the bottom. */
  readonly keepsOld: boolean;
  readonly layers: readonly Layer[];
}

/** A brush, checked and packed. */
export interface Ink {
  readonly word: number;
  readonly text: string;
  readonly style: number;
  readonly hasFg: boolean;
  readonly fg: number;
  readonly bg: number;
  /** Absent where `bg` is opaque and simply replaces, or is 0 and changes nothing. */
  readonly blend: ((back: number, over: number) => number) | undefined;
  readonly stacking?: Stacking;
}

function stackingOf(where: string, { stack, beneath }: Brush<ColorLike>): Stacking | undefined {
  if (!stack && beneath === undefined) return undefined;
  return { keepsOld: Boolean(stack), layers: checkedLayers(where, beneath ?? []) };
}

export function inkOf(where: string, brush: Brush<ColorLike>): Ink {
  const ink = textInkOf(where, brush);
  if (ink.stacking && ink.word === KEEP) fail(where, "glyph", "given with stack or beneath", brush.glyph);
  return ink;
}

/** The ink of a drawing that brings its own glyphs, so that the brush needs none. */
export function textInkOf(where: string, brush: Brush<ColorLike>): Ink {
  const glyph = brush.glyph === undefined ? undefined : checkedGlyph(where, "glyph", brush.glyph);
  const bg = brush.bg === undefined ? 0 : checkedColor(where, "bg", brush.bg);
  const isPlain = brush.blend === undefined && (bg === 0 || isOpaque(bg));
  if (brush.blend !== undefined && typeof brush.blend !== "object") {
    fail(where, "blend", 'an object such as { mode: "add" }', brush.blend);
  }
  return {
    word: glyph ? glyph.word : KEEP,
    text: glyph ? glyph.text : "",
    style: brush.style === undefined ? KEEP : packStyle(brush.style),
    hasFg: brush.fg !== undefined,
    fg: brush.fg === undefined ? 0 : checkedColor(where, "fg", brush.fg),
    bg,
    blend: isPlain ? undefined : packedBlend(where, brush.blend ?? {}),
    stacking: stackingOf(where, brush),
  };
}

/** The columns that an ink paints each time that it is applied. */
export function columnsOfInk(ink: Ink): number {
  return ink.word === KEEP ? 1 : columnsOf(ink.word);
}
