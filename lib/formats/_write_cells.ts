// From a canvas to the cells of a REXPaint or ASCII Paint file.
import { checkSize, fail, MAX_DECODED_CELLS, quote } from "../core/_check.ts";
import { refuse } from "../core/_refusal.ts";
import { type Color, transparent, white } from "../core/color/_color.ts";
import { type Canvas, packStyle, REVERSE, STYLE } from "../display/canvas/_cell.ts";
import { blankPlanes, checkedColor, glyphAt, type Planes, planesOf } from "../display/canvas/_planes.ts";
import { CP437 } from "../display/text/_cp437.ts";
import { CODE_POINT, GLYPH, isPrintableAscii, SPACE, TAIL } from "../display/text/_glyph.ts";
import { viewOf } from "./_bytes.ts";
import { type ArtOptions, type CellLayout, isRaw, KEY_COLOR, MOST_LAYERS } from "./_cell_layout.ts";
import { admitSize } from "./_limits.ts";

/** How a REXPaint or ASCII Paint file is written. */
export interface ArtEncodeOptions extends ArtOptions {
  /** The colour to write for a transparent foreground. The default is white. */
  readonly fg?: Color;
  /**
   * The colour to write for a transparent background in the bottom layer. The default is black, except in an `.xp`
   * file. There the background stays transparent by default, and REXPaint then hides the cell's glyph.
   */
  readonly bg?: Color;
}

/** The checked options of a writer, with packed colours. */
export interface Writing {
  readonly where: string;
  readonly raw: boolean;
  readonly fg: number;
  readonly bg: number;
}

export function writingOf(where: string, options: ArtEncodeOptions): Writing {
  const { fg = white, bg = transparent } = options;
  return { where, raw: isRaw(where, options), fg: checkedColor(where, "fg", fg), bg: checkedColor(where, "bg", bg) };
}

/** Refuses layers that could not be read back. */
export function admitCanvases(where: string, layers: readonly Canvas[]): void {
  if (!Array.isArray(layers)) fail(where, "the layers", "an array of canvases", layers);
  if (layers.length < 1 || layers.length > MOST_LAYERS) {
    refuse(`a picture must have 1 to ${MOST_LAYERS} layers, but has ${layers.length}`);
  }
  const { width, height } = layers[0];
  for (const [layer, canvas] of layers.entries()) {
    checkSize(where, canvas.width, canvas.height);
    if (canvas.width !== width || canvas.height !== height) {
      refuse(`layer ${layer} is ${canvas.width}x${canvas.height}, but layer 0 is ${width}x${height}`, { layer });
    }
  }
  admitSize("each layer", width, height, Math.floor(MAX_DECODED_CELLS / layers.length));
}

/** The code of a glyph, or why it has none. */
function codeOf(glyph: string, raw: boolean, codeBytes: number): number | string {
  const code = glyph.codePointAt(0);
  if (code === undefined) return raw ? TAIL : SPACE;
  if (glyph.length > (code > 0xffff ? 2 : 1)) return "has several code points, and a cell holds one";
  if (isPrintableAscii(code)) return code;
  if (raw) return codeBytes === 1 && code > 255 ? "is past U+00FF, and a cell holds one byte" : code;
  const byte = CP437.indexOf(glyph);
  return byte >= 0 ? byte : `is not in code page 437${codeBytes === 1 ? "" : '; codes: "raw" writes code points'}`;
}

/** Returns the code of the glyph in a cell, or refuses the glyph. */
type Coder = (glyph: string, x: number, y: number) => number;

/** Planes whose glyph words hold the file's code for each cell, with its style. */
type CodedPlanes = Pick<Planes, "glyphs" | "fgs" | "bgs">;

function codePlanes(planes: Planes, codeFor: Coder): CodedPlanes {
  const { width, fgs, bgs } = planes;
  let { glyphs } = planes;
  for (let index = 0; index < glyphs.length; index++) {
    const word = glyphs[index];
    if (isPrintableAscii(word & GLYPH)) continue;
    // Printable ASCII is its own code, so a canvas of nothing else needs no copy.
    if (glyphs === planes.glyphs) glyphs = glyphs.slice();
    glyphs[index] = (word & STYLE) | codeFor(glyphAt(planes, index), index % width, Math.floor(index / width));
  }
  return { glyphs, fgs, bgs };
}

/** A user's grid is not packed first, because that would turn raw control codes into U+FFFD. */
function codeGrid(where: string, canvas: Canvas, codeFor: Coder): CodedPlanes {
  const { glyphs, fgs, bgs } = blankPlanes(where, canvas.width, canvas.height);
  for (let y = 0, index = 0; y < canvas.height; y++) {
    for (let x = 0; x < canvas.width; x++, index++) {
      const cell = canvas.at(x, y);
      if (typeof cell?.glyph !== "string") fail(where, `the cell at (${x}, ${y})`, "an object with a glyph", cell);
      fgs[index] = checkedColor(where, "a cell's fg", cell.fg);
      bgs[index] = checkedColor(where, "a cell's bg", cell.bg);
      glyphs[index] = packStyle(cell.style) | codeFor(cell.glyph, x, y);
    }
  }
  return { glyphs, fgs, bgs };
}

const isTransparent = (color: number): boolean => (color >>> 24) === 0;

/** Bytes of a cell that follow its colours are left at 0. */
export function writeLayer(canvas: Canvas, layout: CellLayout, writing: Writing, layer: number): Uint8Array {
  const { width, height } = canvas;
  const { codeBytes, cellBytes, keyed } = layout;
  const codeFor: Coder = (glyph, x, y) => {
    const code = codeOf(glyph, writing.raw, codeBytes);
    if (typeof code === "number") return code;
    refuse(`the glyph ${quote(glyph)} at (${x}, ${y}) of layer ${layer} ${code}`, { at: { x, y }, layer });
  };
  const planes = planesOf(canvas);
  const { glyphs, fgs, bgs } = planes ? codePlanes(planes, codeFor) : codeGrid(writing.where, canvas, codeFor);
  const hasBackdrop = layer === 0 && !isTransparent(writing.bg);
  const backdrop = hasBackdrop ? writing.bg : 0;
  const clear = keyed && !hasBackdrop ? KEY_COLOR : backdrop;
  const bytes = new Uint8Array(width * height * cellBytes);
  const view = viewOf(bytes);
  for (let x = 0, start = 0; x < width; x++) {
    for (let y = 0, index = x; y < height; y++, index += width, start += cellBytes) {
      const isReversed = (glyphs[index] & REVERSE) !== 0;
      const fg = isTransparent(fgs[index]) ? writing.fg : fgs[index];
      const bg = isTransparent(bgs[index]) ? (isReversed ? backdrop : clear) : bgs[index];
      // From right to left, so that each part overwrites the opacity of the colour after it.
      view.setInt32(start + codeBytes + 2, isReversed ? fg : bg);
      view.setInt32(start + codeBytes - 1, isReversed ? bg : fg);
      if (codeBytes === 1) bytes[start] = glyphs[index];
      else view.setInt32(start, glyphs[index] & CODE_POINT, true);
    }
  }
  return bytes;
}
