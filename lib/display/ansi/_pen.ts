// Select Graphic Rendition (ECMA-48, 8.3.117), with xterm's extensions for 256 and 24-bit colour.
import { checkOneOf } from "../../core/_check.ts";
import { STYLE, STYLE_SHIFT } from "../canvas/_cell.ts";
import { glyphAt, type Planes } from "../canvas/_planes.ts";
import { joinsNext } from "../canvas/_rows.ts";
import { CLUSTER, CODE_POINT, ZERO_WIDTH_SPACE } from "../text/_glyph.ts";
import {
  closeSequence,
  emptyOutput,
  openSequence,
  type Output,
  packAscii,
  putRgb,
  writeCodePoint,
  writeParameter,
  writeText,
} from "./_output.ts";
import { backgroundShade, type ColorDepth, DEFAULT, foregroundShade } from "./_palette.ts";

/** How a canvas is written for a terminal. */
export interface AnsiOptions {
  /** How many colours the terminal shows. The default is "24bit". */
  readonly colors?: ColorDepth;
}

/** The codes that turn each style on and off, in the order of the style bits. */
const STYLE_ON = [1, 3, 4, 9, 53, 5, 7];
const STYLE_OFF = [22, 23, 24, 29, 55, 25, 27];

// A colour's code is one of these two bases plus an offset.
const FOREGROUND = 30;
const BACKGROUND = 40;
const EXTENDED_OFFSET = 8;
const DEFAULT_OFFSET = 9;
const BRIGHT_OFFSET = 60;
/** After the extended code, this says that a palette index follows. */
const INDEXED = 5;
export const RGB_FOREGROUND = /* @__PURE__ */ packAscii("38;2");
export const RGB_BACKGROUND = /* @__PURE__ */ packAscii("48;2");

/** What has been sent to the terminal, and what it would write with next. */
export interface Pen {
  readonly output: Output;
  readonly depth: ColorDepth;
  fg: number;
  bg: number;
  style: number;
}

export function depthOf(where: string, { colors = "24bit" }: AnsiOptions): ColorDepth {
  checkOneOf(where, "colors", colors, ["24bit", "256", "16", "none"]);
  return colors;
}

export function plainPen(depth: ColorDepth): Pen {
  return { output: emptyOutput(), depth, fg: DEFAULT, bg: DEFAULT, style: 0 };
}

function writePaletteColor({ output, depth }: Pen, base: number, shade: number): void {
  if (shade === DEFAULT) return writeParameter(output, base + DEFAULT_OFFSET);
  if (depth === "16") return writeParameter(output, shade < 8 ? base + shade : base + BRIGHT_OFFSET + (shade - 8));
  writeParameter(output, base + EXTENDED_OFFSET);
  writeParameter(output, INDEXED);
  writeParameter(output, shade);
}

function writeColor(pen: Pen, base: number, shade: number): void {
  if (pen.depth !== "24bit" || shade === DEFAULT) return writePaletteColor(pen, base, shade);
  const { output } = pen;
  const prefix = base === FOREGROUND ? RGB_FOREGROUND : RGB_BACKGROUND;
  output.length = putRgb(output.view, output.digits, output.length, prefix, shade);
}

function writeStyleChanges(output: Output, from: number, to: number): void {
  for (let index = 0; index < STYLE_ON.length; index++) {
    const bit = 1 << (STYLE_SHIFT + index);
    if ((from ^ to) & bit) writeParameter(output, to & bit ? STYLE_ON[index] : STYLE_OFF[index]);
  }
}

function change(pen: Pen, fg: number, bg: number, style: number): void {
  const { output } = pen;
  openSequence(output);
  if (fg === DEFAULT && bg === DEFAULT && style === 0) writeParameter(output, 0);
  else {
    if (style !== pen.style) writeStyleChanges(output, pen.style, style);
    if (fg !== pen.fg) writeColor(pen, FOREGROUND, fg);
    if (bg !== pen.bg) writeColor(pen, BACKGROUND, bg);
  }
  closeSequence(output, "m");
  pen.fg = fg;
  pen.bg = bg;
  pen.style = style;
}

/** Selects the colours and style of a cell, if they are not selected already. */
export function selectCell(pen: Pen, word: number, fgColor: number, bgColor: number): void {
  const fg = foregroundShade(pen.depth, fgColor, bgColor, word);
  const bg = backgroundShade(pen.depth, bgColor);
  const style = word & STYLE;
  if (fg !== pen.fg || bg !== pen.bg || style !== pen.style) change(pen, fg, bg, style);
}

/** Returns to the terminal's own colours. */
export function reset(pen: Pen): void {
  if (pen.fg !== DEFAULT || pen.bg !== DEFAULT || pen.style !== 0) change(pen, DEFAULT, DEFAULT, 0);
}

/** Writes the glyph that starts in column `x`. */
export function writeGlyph({ output }: Pen, planes: Planes, index: number, x: number): void {
  const word = planes.glyphs[index];
  if (word & CLUSTER) writeText(output, glyphAt(planes, index));
  else writeCodePoint(output, word & CODE_POINT);
  if (joinsNext(planes, index, x)) writeText(output, ZERO_WIDTH_SPACE);
}
