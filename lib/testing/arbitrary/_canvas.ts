import { type Color, transparent } from "../../core/color/mod.ts";
import { type Grid, make } from "../../core/grid/mod.ts";
import { fc } from "../../deps/fast_check.ts";
import { fromGrid } from "../../display/canvas/_canvas.ts";
import type { Canvas, PartialCell } from "../../display/canvas/_cell.ts";
import { width } from "../../display/text/mod.ts";
import { canvasPicture, printedAs } from "../_picture.ts";
import { grid } from "./_maps.ts";
import { checkedSides, type Sides } from "./_sketch.ts";
import { GLYPHS } from "./_text.ts";
import { color } from "./_values.ts";

/** Which canvases to make. */
export interface CanvasOptions extends Sides {
  /** The default has ASCII, accents, wide glyphs and emoji. */
  readonly glyphs?: fc.Arbitrary<string>;
  /** The default has transparent, translucent and opaque colours. */
  readonly colors?: fc.Arbitrary<Color>;
}

const STYLES = ["bold", "italic", "underline", "strikethrough", "overline", "blink", "reverse"];

/** Gives each wide glyph its second column. */
function withWideGlyphs(cells: Grid<Omit<Required<PartialCell>, "beneath">>): Canvas {
  let covered = false;
  return fromGrid(
    make(cells.width, cells.height, (x, y) => {
      const shown = covered && x > 0 ? { ...cells.at(x - 1, y), glyph: "" } : cells.at(x, y);
      covered = width(shown.glyph) === 2;
      return shown;
    }),
  );
}

/**
 * Generates canvases with colours, styles and wide glyphs. They shrink towards blank cells, and print as their text.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Canvas } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.canvas(), (canvas) => Canvas.toText(canvas).split("\n").length === canvas.height));
 * ```
 */
export function canvas(options: CanvasOptions = {}): fc.Arbitrary<Canvas> {
  const sides = checkedSides("Arb.canvas", options);
  const {
    glyphs = fc.constantFrom(..." a@#.<&", ...GLYPHS),
    colors = fc.oneof({ withCrossShrink: true }, fc.constant(transparent), color()),
  } = options;
  const style = fc.subarray(STYLES, { maxLength: 2 }).map((names) =>
    Object.fromEntries(names.map((name) => [name, true]))
  );
  return grid(fc.record({ glyph: glyphs, fg: colors, bg: colors, style }), sides).map((cells) => {
    const made = withWideGlyphs(cells);
    return printedAs(made, () => canvasPicture(made));
  });
}
