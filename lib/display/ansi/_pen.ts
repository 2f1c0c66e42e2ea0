// Select Graphic Rendition (ECMA-48, 8.3.117), with xterm's extensions for 256 and 24-bit colour.
import { checkOneOf } from "../../core/_check.ts";
import { STYLE } from "../canvas/_cell.ts";
import { glyphAt, type Planes } from "../canvas/_planes.ts";
import { joinsNext } from "../canvas/_rows.ts";
import { CLUSTER, CODE_POINT, ZERO_WIDTH_SPACE } from "../text/_glyph.ts";
import {
  closeSequence,
  emptyOutput,
  openSequence,
  type Output,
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

/** `base` is 30 for the foreground and 40 for the background. */
function writeColor({ output, depth }: Pen, base: number, shade: number): void {
  if (shade === DEFAULT) return writeParameter(output, base + 9);
  if (depth === "16") return writeParameter(output, shade < 8 ? base + shade : base + 52 + shade);
  writeParameter(output, base + 8);
  writeParameter(output, depth === "256" ? 5 : 2);
  for (let shift = depth === "256" ? 0 : 16; shift >= 0; shift -= 8) writeParameter(output, shade >> shift & 255);
}

function change(pen: Pen, fg: number, bg: number, style: number): void {
  const { output } = pen;
  openSequence(output);
  if (fg === DEFAULT && bg === DEFAULT && style === 0) writeParameter(output, 0);
  else {
    for (let changed = (style ^ pen.style) >> 24, bit = 0; changed !== 0; changed >>= 1, bit++) {
      if (changed & 1) writeParameter(output, (style >> 24 + bit & 1 ? STYLE_ON : STYLE_OFF)[bit]);
    }
    if (fg !== pen.fg) writeColor(pen, 30, fg);
    if (bg !== pen.bg) writeColor(pen, 40, bg);
  }
  closeSequence(output, "m");
  pen.fg = fg;
  pen.bg = bg;
  pen.style = style;
}

/** Readies the pen for a cell. */
export function dip(pen: Pen, { glyphs, fgs, bgs }: Planes, index: number): void {
  const fg = foregroundShade(pen.depth, fgs[index], bgs[index], glyphs[index]);
  const bg = backgroundShade(pen.depth, bgs[index]);
  const style = glyphs[index] & STYLE;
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
