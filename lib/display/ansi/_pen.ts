// Select Graphic Rendition (ECMA-48, 8.3.117), with xterm's extensions for 256 and 24-bit colour.
import { checkOneOf } from "../../core/_check.ts";
import { STYLE } from "../canvas/_cell.ts";
import type { Planes } from "../canvas/_planes.ts";
import { backgroundShade, type ColorDepth, DEFAULT, foregroundShade } from "./_palette.ts";

/** How a canvas is written for a terminal. */
export interface AnsiOptions {
  /** How many colours the terminal shows. The default is "24bit". */
  readonly colors?: ColorDepth;
}

/** The codes that turn each style on and off, in the order of the style bits. */
const STYLE_ON = [1, 3, 4, 9, 53, 5, 7];
const STYLE_OFF = [22, 23, 24, 29, 55, 25, 27];

/** What the terminal would write with next. */
export interface Pen {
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
  return { depth, fg: DEFAULT, bg: DEFAULT, style: 0 };
}

/** `base` is 30 for the foreground and 40 for the background. */
function colorCodes(depth: ColorDepth, base: number, shade: number): string {
  if (shade === DEFAULT) return `;${base + 9}`;
  if (depth === "24bit") return `;${base + 8};2;${shade >> 16};${shade >> 8 & 255};${shade & 255}`;
  return depth === "256" ? `;${base + 8};5;${shade}` : `;${shade < 8 ? base + shade : base + 52 + shade}`;
}

function change(pen: Pen, fg: number, bg: number, style: number): string {
  if (fg === pen.fg && bg === pen.bg && style === pen.style) return "";
  let codes = "";
  for (let changed = (style ^ pen.style) >> 24, bit = 0; changed !== 0; changed >>= 1, bit++) {
    if (changed & 1) codes += `;${(style >> 24 + bit & 1 ? STYLE_ON : STYLE_OFF)[bit]}`;
  }
  if (fg !== pen.fg) codes += colorCodes(pen.depth, 30, fg);
  if (bg !== pen.bg) codes += colorCodes(pen.depth, 40, bg);
  pen.fg = fg;
  pen.bg = bg;
  pen.style = style;
  return fg === DEFAULT && bg === DEFAULT && style === 0 ? "\x1b[0m" : `\x1b[${codes.slice(1)}m`;
}

/** The sequence that readies the pen for a cell. */
export function dip(pen: Pen, { glyphs, fgs, bgs }: Planes, index: number): string {
  const fg = foregroundShade(pen.depth, fgs[index], bgs[index]);
  return change(pen, fg, backgroundShade(pen.depth, bgs[index]), glyphs[index] & STYLE);
}

/** The sequence that returns to the terminal's own colours. */
export function reset(pen: Pen): string {
  return change(pen, DEFAULT, DEFAULT, 0);
}
