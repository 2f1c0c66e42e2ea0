import { checkText } from "../../../core/_check.ts";
import { type Color, transparent } from "../../../core/color/_color.ts";
import type { ColorLike } from "../../../core/color/_resolve.ts";
import { clip, type Drawing, group } from "../../draw/_drawing.ts";
import type { Brush } from "../../draw/_ink.ts";
import { glyph, rectangle } from "../../draw/_shapes.ts";
import { text } from "../../draw/_text.ts";
import { copyBrush, GRAY } from "../_brush.ts";
import { singleLine } from "./_editing.ts";
import { type Options, rowOf, settle, type TextField } from "./_field.ts";
import { slotsIn } from "./_window.ts";

/** Where a field is, and how it looks. The brush covers its whole row. The default `fg` is the terminal's own. */
export interface DrawOptions<C = Color> extends Options, Omit<Brush<C>, "glyph" | "stack" | "beneath"> {
  /** Whether the cursor shows. The default is true. Turn it off while another widget has the keys, or to blink. */
  readonly focused?: boolean;
  /** How the cell at the caret is painted. The default swaps the field's colours. */
  readonly cursor?: Omit<Brush<C>, "glyph" | "stack" | "beneath">;
  /** A hint that shows in grey while the field is empty. */
  readonly placeholder?: string;
}

/**
 * Draws a field, scrolled so that its caret shows. The cursor is a painted cell, so it looks the same on every host.
 *
 * ```ts
 * import { Canvas, pipe, TextField } from "gloam";
 * const drawing = pipe(TextField.make({ text: "Galadriel" }), TextField.draw({ x: 0, y: 0, width: 6, bg: "navy" }));
 * const screen = pipe(Canvas.make(6, 1), Canvas.draw(drawing));
 * Canvas.toText(screen); // => "driel "
 * screen.at(5, 0).style.reverse; // => true
 * ```
 */
export function draw(options: DrawOptions<ColorLike>): (field: TextField) => Drawing {
  const where = "TextField.draw";
  const { focused = true, placeholder = "" } = options;
  const row = rowOf(where, options);
  checkText(where, "placeholder", placeholder);
  const brush = { fg: transparent, ...copyBrush(where, "", options) };
  const { fg, style } = brush;
  const cursor = copyBrush(where, "cursor.", options.cursor ?? { style: { ...style, reverse: !style?.reverse } });
  const background = rectangle({ ...brush, ...row, glyph: " " });
  const hint = text({
    at: row,
    width: row.width,
    text: singleLine(placeholder),
    overflow: "truncate",
    fg: GRAY,
    style,
  });

  return (field) => {
    const { line, scroll } = settle(where, field, row.width);
    const drawings = field.text === "" ? [background, hint] : [background];
    for (const { index, column } of slotsIn(line, scroll, row.width)) {
      const at = { x: row.x + column, y: row.y };
      if (index < line.graphemes.length) drawings.push(glyph({ at, glyph: line.graphemes[index], fg, style }));
      if (focused && index === line.caret) drawings.push(glyph({ fg, ...cursor, at }));
    }
    return clip(row)(group(drawings));
  };
}
