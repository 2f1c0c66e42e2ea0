// libtcod's console blit, extended to styles, wide glyphs and colours that are not opaque.
import { overlap } from "../../core/_bounds.ts";
import { checkFinite, checkPoint, checkRect, checkSize } from "../../core/_check.ts";
import { packedBlend } from "../../core/color/_blend.ts";
import type { Color } from "../../core/color/_color.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { isOpaque, isTransparent, orDefault } from "../canvas/_packed_color.ts";
import {
  BLACK,
  type Canvas,
  OVERLINE,
  REVERSE,
  STACKED,
  STRIKETHROUGH,
  STYLE,
  UNDERLINE,
  WHITE,
} from "../canvas/_cell.ts";
import { beneathAt, checkedColor, glyphAt, type Planes, planesOf, readPlanes } from "../canvas/_planes.ts";
import { CLUSTER, GLYPH, SPACE, TAIL, WIDE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Ink, KEEP } from "./_ink.ts";
import { indexAt, putInk, type Surface } from "./_surface.ts";

/** How one canvas is laid on another. */
export interface BlitOptions<C = Color> {
  /** Where the top left corner of `area` goes. The default is (0, 0). */
  readonly at?: Point;
  /** The part of the source to draw. The default is all of it. */
  readonly area?: Rect;
  /** The opacity of the source's glyphs, from 0 to 1 (the default). */
  readonly fgAlpha?: number;
  /** The opacity of its backgrounds, from 0 to 1 (the default). */
  readonly bgAlpha?: number;
  /** Source cells with this background are left out. */
  readonly keyColor?: C;
  /** Whether the source's glyphs go on top of those beneath, as with a brush's `stack`. The default is false. */
  readonly stack?: boolean;
}

type Mix = (from: number, to: number) => number;
type Writable<A> = { -readonly [Key in keyof A]: A[Key] };

/** Given an ink that holds the source's cell, changes it to what the cell at `index` of the target becomes. */
type Combine = (ink: Writable<Ink>, target: Planes, index: number) => void;

/** A space shows no foreground, unless a style draws on it. */
const isBlank = (word: number): boolean => (word & (GLYPH | UNDERLINE | STRIKETHROUGH | OVERLINE | REVERSE)) === SPACE;

/** The terminal's own foreground is unknown: where it must be mixed, it counts as white. */
function foregroundMix(alpha: number): Mix {
  if (alpha <= 0) return (from) => from;
  if (alpha >= 1) return (_, to) => to;
  const mix = packedBlend("Draw.blit", { mode: "alpha", alpha });
  return (from, to) => from === to ? from : mix(orDefault(from, WHITE), orDefault(to, WHITE));
}

function isSameGlyph(ink: Ink, target: Planes, index: number): boolean {
  if (((ink.word ^ target.glyphs[index]) & GLYPH) !== 0) return false;
  return !(ink.word & CLUSTER) || glyphAt(target, index) === ink.text;
}

/**
 * A cell shows one glyph, so two cannot be blended. As `fgAlpha` rises to 0.5 the old one fades into the background,
 * and from there to 1 the new one fades in.
 */
function combiner(fgAlpha: number, bgAlpha: number): Combine {
  const over = packedBlend("Draw.blit", {});
  const mixBackground = packedBlend("Draw.blit", { mode: "alpha", alpha: bgAlpha });
  const mixForeground = foregroundMix(fgAlpha);
  const fadeOut = foregroundMix(2 * fgAlpha);
  const fadeIn = foregroundMix(2 * fgAlpha - 1);
  const tintByBackground = foregroundMix(bgAlpha);
  const isCopy = fgAlpha === 1 && bgAlpha === 1;
  const keepsOldGlyph = fgAlpha < 0.5;
  return (ink, target, index) => {
    const { word, fg, bg } = ink;
    if (isCopy && isOpaque(bg)) return;
    const oldFg = target.fgs[index];
    ink.bg = mixBackground(target.bgs[index], bg);
    const backdrop = isOpaque(ink.bg) ? ink.bg : over(BLACK, ink.bg);
    if (isBlank(word)) {
      // The old glyph shows through the new background.
      ink.word = KEEP;
      ink.fg = isTransparent(bg) ? oldFg : tintByBackground(oldFg, over(orDefault(oldFg, WHITE), bg));
    } else if (isBlank(target.glyphs[index])) {
      ink.fg = mixForeground(backdrop, fg);
    } else {
      if (isSameGlyph(ink, target, index)) ink.fg = mixForeground(oldFg, fg);
      else ink.fg = keepsOldGlyph ? fadeOut(oldFg, backdrop) : fadeIn(backdrop, fg);
      if (keepsOldGlyph) ink.word = KEEP;
    }
  };
}

/** How the cells of a source are laid down. */
interface Transfer {
  /** The packed background of the cells to leave out. */
  readonly key: number | undefined;
  readonly combine: Combine;
  readonly stack: boolean;
}

/** Paints the surface's whole clip. The source's cell for (x, y) is (x + shift.x, y + shift.y). */
function paintPlanes(surface: Surface, source: Planes, shift: Point, { key, combine, stack }: Transfer): void {
  const { clip } = surface;
  const right = clip.x + clip.width;
  const ink: Writable<Ink> = { word: KEEP, text: "", style: KEEP, hasFg: true, fg: 0, bg: 0, blend: undefined };
  for (let y = clip.y; y < clip.y + clip.height; y++) {
    for (let x = clip.x; x < right; x++) {
      const index = (y + shift.y) * source.width + (x + shift.x);
      if (source.bgs[index] === key) continue;
      const word = source.glyphs[index] & ~STACKED;
      const layers = beneathAt(source, index);
      const isHalf = (word & GLYPH) === TAIL || ((word & WIDE) !== 0 && x === right - 1);
      ink.word = isHalf ? (word & STYLE) | SPACE : word;
      ink.text = word & CLUSTER ? glyphAt(source, index) : "";
      ink.fg = source.fgs[index];
      ink.bg = source.bgs[index];
      ink.stacking = stack || layers ? { keepsOld: stack, layers: layers ?? [] } : undefined;
      combine(ink, surface.planes, indexAt(surface, x, y));
      putInk(surface, x, y, ink);
      if (ink.word !== KEEP && ink.word & WIDE) x++;
    }
  }
}

/**
 * Draws one canvas on top of another. A transparent background shows what lies beneath it, so a blank cell changes
 * nothing. With opaque colours the results equal libtcod's. The source is read when the drawing is applied.
 *
 * The glyph beneath a space shows through the space's background. Where two glyphs meet, the upper one shows if
 * `fgAlpha` is at least 0.5.
 *
 * ```ts
 * import { Canvas, Draw, pipe, Text } from "gloam";
 * const sprite = pipe(Text.toCells()("o o"), Draw.blit({ at: { x: 1, y: 0 } }));
 * pipe(Text.toCells()("....."), Canvas.draw(sprite), Canvas.toText); // => ".o.o."
 * ```
 */
export function blit(options: BlitOptions<ColorLike> = {}): (source: Canvas) => Drawing {
  const { at = { x: 0, y: 0 }, area, fgAlpha = 1, bgAlpha = 1, keyColor, stack = false } = options;
  checkPoint("Draw.blit", "at", at);
  if (area !== undefined) checkRect("Draw.blit", "area", area);
  checkFinite("Draw.blit", "fgAlpha", fgAlpha, 0, 1);
  checkFinite("Draw.blit", "bgAlpha", bgAlpha, 0, 1);
  const key = keyColor === undefined ? undefined : checkedColor("Draw.blit", "keyColor", keyColor);
  const transfer = { key, combine: combiner(fgAlpha, bgAlpha), stack };
  const shift = { x: (area?.x ?? 0) - at.x, y: (area?.y ?? 0) - at.y };
  const limit = area && { x: at.x, y: at.y, width: area.width, height: area.height };
  return (source) => {
    checkSize("Draw.blit", source.width, source.height);
    const placed = { x: -shift.x, y: -shift.y, width: source.width, height: source.height };
    return drawingOf((surface) => {
      const clip = overlap(surface.clip, overlap(placed, limit ?? placed));
      const inside = { ...surface, clip };
      const own = planesOf(source);
      if (own) return paintPlanes(inside, own, shift, transfer);
      const shown = readPlanes("Draw.blit", {
        width: clip.width,
        height: clip.height,
        at: (x, y) => source.at(x + (clip.x + shift.x), y + (clip.y + shift.y)),
      });
      paintPlanes(inside, shown, { x: -clip.x, y: -clip.y }, transfer);
    });
  };
}
