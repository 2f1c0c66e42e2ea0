// Which cells of a frame must be sent to the terminal.
import { STYLE } from "../canvas/_cell.ts";
import { type Planes, sameGlyph } from "../canvas/_planes.ts";
import { CLUSTER, GLYPH, isPrintableAscii } from "../text/_glyph.ts";
import { backgroundShade, type ColorDepth, foregroundShade } from "./_palette.ts";

/** Writing this many cells again is still shorter than any move of the cursor. */
const LONGEST_BRIDGE = 5;

/** Whether a cell whose colours or glyph may have changed would be sent to the terminal just as before. */
export function looksTheSame(depth: ColorDepth, before: Planes, after: Planes, index: number): boolean {
  return sameGlyph(before, after, index) &&
    backgroundShade(depth, before.bgs[index]) === backgroundShade(depth, after.bgs[index]) &&
    foregroundShade(depth, before.fgs[index], before.bgs[index], before.glyphs[index]) ===
      foregroundShade(depth, after.fgs[index], after.bgs[index], after.glyphs[index]);
}

/** The first index from `from` whose cell needs writing, or else `end`. */
export function nextChange(depth: ColorDepth, before: Planes, after: Planes, from: number, end: number): number {
  const { glyphs, fgs, bgs } = after;
  const { glyphs: oldGlyphs, fgs: oldFgs, bgs: oldBgs } = before;
  for (let index = from; index < end; index++) {
    const word = glyphs[index];
    if (word !== oldGlyphs[index]) return index;
    const mayDiffer = (word & CLUSTER) | (fgs[index] ^ oldFgs[index]) | (bgs[index] ^ oldBgs[index]);
    if (mayDiffer && !looksTheSame(depth, before, after, index)) return index;
  }
  return end;
}

/**
 * Whether the unchanged cells from `from` up to `to` are better written again than jumped over: they are few, they are
 * ASCII, and they need the same pen as the cell before them.
 */
export function canBridge({ glyphs, fgs, bgs }: Planes, from: number, to: number): boolean {
  if (to - from > LONGEST_BRIDGE) return false;
  for (let index = from; index < to; index++) {
    const penChange = (fgs[index] ^ fgs[from - 1]) | (bgs[index] ^ bgs[from - 1]) |
      ((glyphs[index] ^ glyphs[from - 1]) & STYLE);
    if (penChange !== 0 || !isPrintableAscii(glyphs[index] & GLYPH)) return false;
  }
  return true;
}
