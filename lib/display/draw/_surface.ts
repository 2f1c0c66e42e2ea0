// Where drawings paint. Every write goes through here, which keeps the planes well formed.
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { STACKED, STYLE } from "../canvas/_cell.ts";
import { beneathAt, glyphAt, type Planes, writeBeneath, writeTail } from "../canvas/_planes.ts";
import { keptLayers, type Layer } from "../canvas/_stack.ts";
import { CLUSTER, GLYPH, SPACE, TAIL, WIDE } from "../text/_glyph.ts";
import { type Ink, KEEP, type Stacking } from "./_ink.ts";

export interface Surface {
  readonly planes: Planes;
  /** Where the drawing's (0, 0) lies on the planes. */
  readonly origin: Point;
  /** The cells that may be painted, in the drawing's coordinates. They all lie on the planes. */
  readonly clip: Rect;
}

/** The index in the planes of a cell in the drawing's coordinates. */
export function indexAt({ planes, origin }: Surface, x: number, y: number): number {
  return (y + origin.y) * planes.width + (x + origin.x);
}

/** Before a cell is overwritten: if it is half of a wide glyph, the other half becomes a space. */
function release(glyphs: Int32Array, index: number): void {
  const word = glyphs[index];
  if (word & WIDE) glyphs[index + 1] = (word & STYLE) | SPACE;
  else if ((word & GLYPH) === TAIL) glyphs[index - 1] = (word & STYLE) | SPACE;
}

function paintColors({ fgs, bgs }: Planes, index: number, ink: Ink): void {
  if (ink.hasFg) fgs[index] = ink.fg;
  if (ink.blend) bgs[index] = ink.blend(bgs[index], ink.bg);
  else if (ink.bg !== 0) bgs[index] = ink.bg;
}

/** Changes colours and style under a glyph that stays. A wide glyph follows its first column. */
function tint(planes: Planes, index: number, ink: Ink): void {
  const word = planes.glyphs[index];
  if ((word & GLYPH) === TAIL) return;
  if (ink.style !== KEEP) planes.glyphs[index] = (word & (GLYPH | STACKED)) | ink.style;
  paintColors(planes, index, ink);
  if (word & WIDE) writeTail(planes, index);
}

/** The layers for a glyph that is about to be written to a cell. */
function layersFor(planes: Planes, index: number, { keepsOld, layers }: Stacking): readonly Layer[] {
  const word = planes.glyphs[index] & GLYPH;
  if (!keepsOld || word === TAIL) return layers;
  const old = { word, text: glyphAt(planes, index), fg: planes.fgs[index] };
  return keptLayers([...beneathAt(planes, index) ?? [], old, ...layers]);
}

/**
 * Puts a packed glyph, with any style bits of its own, at a cell in the colours of an ink. Any position is allowed.
 * Where the clip cuts a wide glyph, the half that is left is a space.
 */
export function putGlyph(surface: Surface, x: number, y: number, word: number, text: string, ink: Ink): void {
  const { planes, clip } = surface;
  const right = clip.x + clip.width;
  if (word & WIDE && (x === clip.x - 1 || x === right - 1)) {
    x = Math.max(x, clip.x);
    word = (word & STYLE) | SPACE;
  }
  if (x < clip.x || x >= right || y < clip.y || y >= clip.y + clip.height) return;
  const index = indexAt(surface, x, y);
  const layers = ink.stacking && layersFor(planes, index, ink.stacking);
  release(planes.glyphs, index);
  planes.glyphs[index] = ink.style === KEEP ? word : word | ink.style;
  if (word & CLUSTER) planes.clusters.set(index, text);
  if (layers) writeBeneath(planes, index, layers);
  paintColors(planes, index, ink);
  if (word & WIDE) {
    if (planes.glyphs[index + 1] & WIDE) release(planes.glyphs, index + 1);
    writeTail(planes, index);
  }
}

/** Applies an ink to a cell. Any position is allowed. */
export function putInk(surface: Surface, x: number, y: number, ink: Ink): void {
  if (ink.word !== KEEP) return putGlyph(surface, x, y, ink.word, ink.text, ink);
  const { clip } = surface;
  if (x < clip.x || x >= clip.x + clip.width || y < clip.y || y >= clip.y + clip.height) return;
  tint(surface.planes, indexAt(surface, x, y), ink);
}
