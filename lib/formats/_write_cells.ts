// From a canvas to the cells of a REXPaint or ASCII Paint file.
import { checkSize, fail, MAX_DECODED_CELLS, quote } from "../core/_check.ts";
import { refuse } from "../core/_refusal.ts";
import { type Color, transparent, white } from "../core/color/_color.ts";
import { type Canvas, packStyle, REVERSE } from "../display/canvas/_cell.ts";
import { checkedColor, glyphAt, planesOf } from "../display/canvas/_planes.ts";
import { CP437 } from "../display/text/_cp437.ts";
import { isPrintableAscii, SPACE, TAIL } from "../display/text/_glyph.ts";
import { type ArtOptions, type CellLayout, isRaw, KEY_COLOR, MOST_LAYERS } from "./_cell_layout.ts";
import { admitSize } from "./_limits.ts";

/** How a REXPaint or ASCII Paint file is written. */
export interface ArtEncodeOptions extends ArtOptions {
  /** What is written for a transparent foreground. The default is white. */
  readonly fg?: Color;
  /**
   * What is written for a transparent background in the bottom layer. By default it stays transparent in an `.xp`
   * file, where REXPaint then hides the cell's glyph, and is black in the other formats.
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

type Visit = (x: number, y: number, glyph: string, fg: number, bg: number, style: number) => void;

/** A user's grid is not packed first, because that would turn raw control codes into U+FFFD. */
function eachCell(where: string, canvas: Canvas, visit: Visit): void {
  const planes = planesOf(canvas);
  for (let y = 0, index = 0; y < canvas.height; y++) {
    for (let x = 0; x < canvas.width; x++, index++) {
      if (planes) visit(x, y, glyphAt(planes, index), planes.fgs[index], planes.bgs[index], planes.glyphs[index]);
      else {
        const cell = canvas.at(x, y);
        if (typeof cell?.glyph !== "string") fail(where, `the cell at (${x}, ${y})`, "an object with a glyph", cell);
        const [fg, bg] = [checkedColor(where, "a cell's fg", cell.fg), checkedColor(where, "a cell's bg", cell.bg)];
        visit(x, y, cell.glyph, fg, bg, packStyle(cell.style));
      }
    }
  }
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

/** Bytes of a cell that follow its colours are left at 0. */
export function writeLayer(canvas: Canvas, layout: CellLayout, writing: Writing, layer: number): Uint8Array {
  const { codeBytes, cellBytes, keyed } = layout;
  const bytes = new Uint8Array(canvas.width * canvas.height * cellBytes);
  const putColor = (start: number, color: number): void => {
    bytes[start] = color >> 16;
    bytes[start + 1] = color >> 8;
    bytes[start + 2] = color;
  };
  const hasBackdrop = layer === 0 && (writing.bg >>> 24) !== 0;
  const backdrop = hasBackdrop ? writing.bg : 0;
  const clear = keyed && !hasBackdrop ? KEY_COLOR : backdrop;
  eachCell(writing.where, canvas, (x, y, glyph, fg, bg, style) => {
    const code = codeOf(glyph, writing.raw, codeBytes);
    if (typeof code === "string") {
      refuse(`the glyph ${quote(glyph)} at (${x}, ${y}) of layer ${layer} ${code}`, { at: { x, y }, layer });
    }
    const start = (x * canvas.height + y) * cellBytes;
    for (let byte = 0; byte < codeBytes; byte++) bytes[start + byte] = code >> (8 * byte);
    const reversed = (style & REVERSE) !== 0;
    putColor(start + codeBytes + (reversed ? 3 : 0), (fg >>> 24) === 0 ? writing.fg : fg);
    putColor(start + codeBytes + (reversed ? 0 : 3), (bg >>> 24) !== 0 ? bg : reversed ? backdrop : clear);
  });
  return bytes;
}
