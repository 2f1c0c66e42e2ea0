// The fast way to diff a row whose glyphs are all simple, as those of most maps are. It writes the same bytes as the
// general way in _diff.ts, but spells out the usual case, because the engine stops inlining once a loop grows large.
import { STYLE } from "../canvas/_cell.ts";
import type { Planes } from "../canvas/_planes.ts";
import { CLUSTER, CODE_POINT, UNSTEADY, WIDE } from "../text/_glyph.ts";
import { canBridge, looksTheSame } from "./_changes.ts";
import { CAPACITY, flush, type Output, putCodePoint, putIntroducer, putRgb } from "./_output.ts";
import { type Pen, RGB_BACKGROUND, RGB_FOREGROUND, selectCell } from "./_pen.ts";
import { moveCursor } from "./_placement.ts";
import { isOpaque, RGB } from "../canvas/_packed_color.ts";

const LETTER_M = 0x6d;
const NOWHERE = -1;

/** Whether each glyph of a row is one code point that takes one column on every terminal. */
export function isSimpleRow({ glyphs, width }: Planes, y: number): boolean {
  let flags = 0;
  for (let index = y * width, end = index + width; index < end; index++) flags |= glyphs[index];
  return (flags & (WIDE | CLUSTER | UNSTEADY)) === 0;
}

/** Brings the cursor from the cell at index `cursor` to that at `index`, in row `y`. */
function skipTo(output: Output, planes: Planes, cursor: number, index: number, y: number): void {
  if (cursor === NOWHERE || !canBridge(planes, cursor, index)) return moveCursor(output, index - y * planes.width, y);
  for (; cursor < index; cursor++) output.bytes[output.length++] = planes.glyphs[cursor] & CODE_POINT;
}

/** Selects exact colours, with the style that the pen has. */
function selectRgb(pen: Pen, fg: number, bg: number): void {
  const { output } = pen;
  const { view, digits } = output;
  let position = putIntroducer(view, output.length);
  if (fg !== pen.fg) position = putRgb(view, digits, position, RGB_FOREGROUND, fg);
  if (bg !== pen.bg) position = putRgb(view, digits, position, RGB_BACKGROUND, bg);
  view.setUint8(position - 1, LETTER_M);
  output.length = position;
  pen.fg = fg;
  pen.bg = bg;
}

export function diffSimpleRow(pen: Pen, before: Planes, after: Planes, y: number): void {
  const { width, glyphs, fgs, bgs } = after;
  const { glyphs: oldGlyphs, fgs: oldFgs, bgs: oldBgs } = before;
  const { output, depth } = pen;
  const is24Bit = depth === "24bit";
  let cursor = NOWHERE;
  for (let index = y * width, end = index + width; index < end; index++) {
    const word = glyphs[index];
    const fg = fgs[index];
    const bg = bgs[index];
    const glyphChange = word ^ oldGlyphs[index];
    if ((glyphChange | (fg ^ oldFgs[index]) | (bg ^ oldBgs[index])) === 0) continue;
    // Opaque colours are sent as they are, so they look different whenever they differ.
    const isExact = is24Bit && isOpaque(fg & bg);
    const wasExact = isOpaque(oldFgs[index] & oldBgs[index]);
    if (!(isExact && wasExact) && glyphChange === 0 && looksTheSame(depth, before, after, index)) continue;

    if (output.length > CAPACITY) flush(output);
    if (cursor !== index) skipTo(output, after, cursor, index, y);
    if (!isExact || (word & STYLE) !== pen.style) selectCell(pen, word, fg, bg);
    else if ((((fg & RGB) ^ pen.fg) | ((bg & RGB) ^ pen.bg)) !== 0) selectRgb(pen, fg & RGB, bg & RGB);
    output.length = putCodePoint(output.bytes, output.length, word & CODE_POINT);
    cursor = index + 1;
  }
}
