// Block glyphs, drawn by geometry. Images and bars need them, few fonts have all, and a font's leave gaps.
import type { Grid } from "../../core/grid/mod.ts";
import { QUADRANTS } from "../image/_quadrants.ts";
import { whiteAt } from "./_stamp.ts";

const LOWER_EIGHTHS = " ▁▂▃▄▅▆▇";
const LEFT_EIGHTHS = " ▏▎▍▌▋▊▉";
const SHADES = " ░▒▓";

/** The opacity of a glyph at a point, which is given as fractions of the cell. */
type Coverage = (x: number, y: number) => number | boolean;

function coverageOf(glyph: string): Coverage | undefined {
  const quarters = QUADRANTS.indexOf(glyph);
  if (quarters >= 0) return (x, y) => (quarters >> ((x < 0.5 ? 0 : 1) + (y < 0.5 ? 0 : 2))) & 1;
  if (LOWER_EIGHTHS.includes(glyph)) return (_, y) => 8 * (1 - y) <= LOWER_EIGHTHS.indexOf(glyph);
  if (LEFT_EIGHTHS.includes(glyph)) return (x) => 8 * x < LEFT_EIGHTHS.indexOf(glyph);
  if (SHADES.includes(glyph)) return () => SHADES.indexOf(glyph) / 4;
  if (glyph === "▔") return (_, y) => 8 * y <= 1;
  return glyph === "▕" ? (x) => 8 * (1 - x) <= 1 : undefined;
}

/** The pixels of a space or a block glyph (U+2580 to U+259F). Undefined for any other glyph. */
export function blockPixels(glyph: string, width: number, height: number): Grid<number> | undefined {
  const coverage = glyph.length === 1 ? coverageOf(glyph) : undefined;
  return coverage && { width, height, at: (x, y) => whiteAt(Number(coverage((x + 0.5) / width, (y + 0.5) / height))) };
}
