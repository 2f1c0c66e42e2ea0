// The orders in which font sheets hold their glyphs.
import type { Size } from "../../core/rect.ts";
import type { Point } from "../../core/point.ts";
import { CP437 } from "../text/_cp437.ts";

/**
 * Which glyph each tile stands for: code points from 0 in reading order ("row") or down the columns ("column"), code
 * page 437 in reading order ("cp437"), or libtcod's own 32x8 arrangement ("tcod").
 */
export type SheetLayout = "row" | "column" | "cp437" | "tcod";

const TCOD_COLUMNS = 32;
// libtcod names ▗ and ▖ the wrong way round, in its layout and its 2x blit alike. These follow the pictures.
const TCOD_ROWS = [
  " !\"#$%&'()*+,-./0123456789:;<=>?",
  "@[\\]^_`{|}~░▒▓│─┼┤┴├┬└┌┐┘▘▝▀▗▚▐▖",
  "↑↓←→▲▼◄►↕↔☐☑○◉║═╬╣╩╠╦╚╔╗╝",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
  "abcdefghijklmnopqrstuvwxyz",
];

/** The columns and rows that sheets in a layout usually have. */
export function usualCounts(layout: SheetLayout): Size {
  return layout === "tcod" ? { width: TCOD_COLUMNS, height: 8 } : { width: 16, height: 16 };
}

function glyphOf(layout: SheetLayout, index: number, columns: number, rows: number): string | undefined {
  if (layout === "tcod") return TCOD_ROWS[Math.floor(index / TCOD_COLUMNS)]?.[index % TCOD_COLUMNS];
  if (layout === "cp437") return CP437[index];
  return String.fromCodePoint(layout === "row" ? index : (index % columns) * rows + Math.floor(index / columns));
}

export function glyphPlaces(layout: SheetLayout, columns: number, rows: number): Map<string, Point> {
  const places = new Map<string, Point>();
  for (let index = 0; index < columns * rows; index++) {
    const glyph = glyphOf(layout, index, columns, rows);
    if (glyph !== undefined) places.set(glyph, { x: index % columns, y: Math.floor(index / columns) });
  }
  return places;
}
