import { printable } from "../../core/_check.ts";
import { hexText } from "../../core/color/_color.ts";
import { GridValue } from "../../core/grid/_internal.ts";
import type { Cell, StackedGlyph } from "./_cell.ts";

function inkOf({ fg, bg, style }: Cell): string {
  const styles = Object.entries(style).flatMap(([name, isOn]) => isOn ? [name] : []);
  return [hexText(fg), hexText(bg), ...styles].join(" ");
}

/** The stored form of the glyphs beneath the cell at an index. */
export function storedStack(index: number, beneath: readonly StackedGlyph[]): object {
  return { index, glyphs: beneath.map(({ glyph, fg }) => ({ glyph, fg: hexText(fg) })) };
}

/** A grid of well-formed cells. A console shows its text, and JSON holds its text and colours. */
export class CanvasValue extends GridValue<Cell> {
  /** The text, and the runs of cells that look alike, such as "3 #ffffff #000000 bold". */
  override storedRow(row: readonly Cell[]): unknown {
    const glyphs = row.map(({ glyph }) => glyph).filter((glyph) => glyph !== "");
    const text = glyphs.join("");
    const inks = row.map(inkOf);
    const ink: string[] = [];
    for (let start = 0, end = 0; start < inks.length; start = end) {
      while (inks[end] === inks[start]) end++;
      ink.push(`${end - start} ${inks[start]}`);
    }
    const beneath = row.flatMap((cell, x) => cell.beneath ? [storedStack(x, cell.beneath)] : []);
    // Neighbouring glyphs may join when they are put together, so a text is only ever split into code points.
    return {
      text: glyphs.every((glyph) => [...glyph].length === 1) ? text : glyphs,
      ink,
      ...(beneath.length > 0 && { beneath }),
    };
  }

  /** Glyphs fill their columns as they are, whatever their length. */
  override shownRows(rows: readonly (readonly Cell[])[]): readonly string[] {
    return rows.map((row) => printable(row.map(({ glyph }) => glyph).join("")) + (row.length < this.width ? "…" : ""));
  }
}
