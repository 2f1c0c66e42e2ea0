// From the cells of a REXPaint or ASCII Paint file to a canvas.
import { attempt, refuse } from "../core/_refusal.ts";
import type { DecodeError, Either } from "../core/_result.ts";
import { unpack } from "../core/color/_color.ts";
import { GridValue } from "../core/grid/_internal.ts";
import type { Size } from "../core/rect.ts";
import { type Canvas, type Cell, unpackStyle } from "../display/canvas/_cell.ts";
import { blankPlanes, canvasOf, type Planes, writeTail } from "../display/canvas/_planes.ts";
import { CP437 } from "../display/text/_cp437.ts";
import { cellGlyph, CLUSTER, type Glyph, isPrintableAscii, SPACE, TAIL, WIDE } from "../display/text/_glyph.ts";
import { type ByteSource, checkBytes, viewOf } from "./_bytes.ts";
import { type ArtOptions, type CellLayout, isRaw, KEY_COLOR, MOST_LAYERS } from "./_cell_layout.ts";
import { admitSize, cellLimit, type DecodeOptions } from "./_limits.ts";

/** How a REXPaint or ASCII Paint file is read. */
export interface ArtDecodeOptions extends DecodeOptions, ArtOptions {}

/** The checked options of a reader. */
export interface Reading {
  readonly maxCells: number;
  readonly raw: boolean;
}

export function artDecoder<A>(
  where: string,
  options: ArtDecodeOptions,
  read: (bytes: Uint8Array, reading: Reading) => A,
): (bytes: Uint8Array) => Either<DecodeError, A> {
  const reading = { maxCells: cellLimit(where, options), raw: isRaw(where, options) };
  return (bytes) => {
    checkBytes(where, bytes);
    return attempt(() => read(bytes, reading));
  };
}

/** Call before reading layers of this size. */
export function admitLayers(count: number, { width, height }: Size, { maxCells }: Reading): void {
  if (count > MOST_LAYERS) refuse(`the picture has ${count} layers, which is over the limit of ${MOST_LAYERS}`);
  admitSize("the picture", width, height, maxCells);
  if (count * width * height > maxCells) {
    refuse(`${count} layers of ${width}x${height} are over the limit of ${maxCells} cells`);
  }
}

const OPAQUE = 255 << 24;
// The printable range. In the loop over cells, constants of this file are measurably faster than imported ones.
const FIRST_ASCII = 0x20;
const LAST_ASCII = 0x7e;

/** Puts the file's codes in `glyphs`. Returns whether all are printable ASCII, which needs no translation. */
function readCodes(planes: Planes, bytes: Uint8Array, layout: CellLayout, what: string): boolean {
  const { width, height, glyphs, fgs, bgs } = planes;
  let isAscii = true;
  const { codeBytes, cellBytes, keyed } = layout;
  const view = viewOf(bytes);
  const codeMask = codeBytes === 1 ? 0xff : ~0;
  // No colour is 0 once it is opaque.
  const key = keyed ? OPAQUE | KEY_COLOR : 0;
  // Each colour is read as one word with the byte before it, which the opacity then replaces.
  const fgOffset = codeBytes - 1;
  const bgOffset = codeBytes + 2;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0, start = y * cellBytes; x < width; x++, index++, start += height * cellBytes) {
      const code = view.getInt32(start, true) & codeMask;
      if (code < FIRST_ASCII || code > LAST_ASCII) {
        if ((code >>> 0) > 0x10ffff) {
          refuse(`the cell (${x}, ${y}) of ${what} has the code ${code >>> 0}, which is no character`);
        }
        isAscii = false;
      }
      const bg = OPAQUE | view.getInt32(start + bgOffset);
      glyphs[index] = code;
      fgs[index] = OPAQUE | view.getInt32(start + fgOffset);
      bgs[index] = bg === key ? 0 : bg;
    }
  }
  return isAscii;
}

/** A canvas that never changes, and may hold what a packed one cannot: control characters and halves of wide glyphs. */
export class RawCanvas extends GridValue<Cell> {
  override cellText({ glyph }: Cell): string {
    return glyph;
  }
}

function rawCanvas({ width, height, glyphs, fgs, bgs }: Planes): Canvas {
  return new RawCanvas(width, height, (x, y): Cell => {
    const index = y * width + x;
    const isTail = x > 0 && glyphs[index] === TAIL && cellGlyph(String.fromCodePoint(glyphs[index - 1])).word & WIDE;
    const glyph = isTail ? "" : String.fromCodePoint(glyphs[index]);
    return { glyph, fg: unpack(fgs[index]), bg: unpack(bgs[index]), style: unpackStyle(0) };
  });
}

/** Replaces the codes in place. A wide glyph takes the blank cell after it; without one it is shown as U+FFFD. */
function translatedCanvas(planes: Planes, what: string): Canvas {
  const { width, glyphs, clusters } = planes;
  // A combining mark alone in a cell keeps its text in a map, which takes far more memory than the cell.
  const mostClusters = 4096 + (glyphs.length >> 4);
  const known: Glyph[] = [];
  const isBlankOnRow = (next: number): boolean =>
    next % width !== 0 && (glyphs[next] === TAIL || glyphs[next] === SPACE);
  for (let index = 0; index < glyphs.length; index++) {
    const code = glyphs[index];
    if (isPrintableAscii(code)) continue;
    let glyph = code < CP437.length ? (known[code] ??= cellGlyph(CP437[code])) : cellGlyph(String.fromCodePoint(code));
    if (glyph.word & WIDE && !isBlankOnRow(index + 1)) glyph = cellGlyph("\ufffd");
    glyphs[index] = glyph.word;
    if (glyph.word & CLUSTER && clusters.set(index, glyph.text).size > mostClusters) {
      refuse(`${what} has more than ${mostClusters} combining marks that stand alone in their cells`);
    }
    if (glyph.word & WIDE) writeTail(planes, index++);
  }
  return canvasOf(planes);
}

export function readLayer(source: ByteSource, size: Size, layout: CellLayout, raw: boolean, layer: number): Canvas {
  const what = `layer ${layer}`;
  const bytes = source.take(size.width * size.height * layout.cellBytes, what);
  const planes = blankPlanes("Art.decode", size.width, size.height);
  const isAscii = readCodes(planes, bytes, layout, what);
  return isAscii ? canvasOf(planes) : raw ? rawCanvas(planes) : translatedCanvas(planes, what);
}
