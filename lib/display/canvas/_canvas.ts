import type { Eq as EqOf, Show as ShowOf } from "../../deps/types.ts";
import { type SizeAnd, withSides } from "../../core/_bounds.ts";
import { toFraction } from "../../core/color/_arithmetic.ts";
import { transparent, unpack } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { lerpWords, orDefault, RGB } from "./_packed_color.ts";
import { type Canvas, type Cell, packStyle, type PartialCell, unpackStyle, WHITE } from "./_cell.ts";
import {
  blankPlanes,
  canvasOf,
  checkedColor,
  checkedGlyph,
  copyPlanes,
  type Planes,
  planesOf,
  readPlanes,
  sameCell,
} from "./_planes.ts";
import { writtenGlyph } from "./_rows.ts";
import { checkedLayers, unpackLayers } from "./_stack.ts";

/** A view starts each frame from a blank canvas of one size. A canvas's planes never change, so those can share. */
let lastBlank: Planes | undefined;
const MAX_SHARED_CELLS = 0x10000;

/**
 * Returns a blank canvas: spaces in the terminal's own colours. Throws if it would have more than 2^26 cells.
 *
 * ```ts
 * import { Canvas, Color } from "gloam";
 * Canvas.make({ width: 80, height: 24 }).at(0, 0).bg; // => Color.transparent
 * ```
 */
export function make(size: Size): Canvas;
/** The same, from a width and a height. */
export function make(width: number, height: number): Canvas;
export function make(...args: SizeAnd<never>): Canvas {
  const [width, height] = withSides(args);
  const fits = lastBlank && Object.is(lastBlank.width, width) && Object.is(lastBlank.height, height);
  const planes = fits ? lastBlank! : blankPlanes("Canvas.make", width, height);
  if (planes.glyphs.length <= MAX_SHARED_CELLS) lastBlank = planes;
  return canvasOf(planes);
}

/**
 * Turns any grid of whole or partial cells into a packed canvas. Missing parts of a cell are blank. Each glyph is cut
 * to one printable grapheme cluster, and half of a wide glyph becomes a space.
 *
 * Every function corrects cells of your own in this way, so that they cannot damage a terminal. A control character
 * (bidirectional ones too), a lone surrogate or a noncharacter becomes U+FFFD, and combining marks with no base go on a
 * no-break space. A wide glyph needs `""` or a space in the next cell. If two neighbouring cells would read as one
 * cluster, such as the halves of a flag, every output puts U+200B between them.
 *
 * ```ts
 * import { Canvas, Grid, pipe } from "gloam";
 * const open = Grid.fromRows([[false, true, false]]);
 * pipe(open, Grid.map((floor) => ({ glyph: floor ? "." : "#" })), Canvas.fromGrid, Canvas.toText); // => "#.#"
 * ```
 */
export function fromGrid(grid: Grid<PartialCell<ColorLike>>): Canvas {
  return planesOf(grid) ? grid as Canvas : canvasOf(readPlanes("Canvas.fromGrid", grid));
}

/**
 * Returns the glyphs of a canvas as plain text, with a newline between rows and none at the end.
 *
 * ```ts
 * import { Canvas } from "gloam";
 * Canvas.toText(Canvas.make(2, 2)); // => "  \n  "
 * ```
 */
export function toText(canvas: Canvas): string {
  const planes = readPlanes("Canvas.toText", canvas);
  const rows: string[] = [];
  for (let y = 0, index = 0; y < planes.height; y++) {
    const row: string[] = [];
    for (let x = 0; x < planes.width; x++) row.push(writtenGlyph(planes, index++, x));
    rows.push(row.join(""));
  }
  return rows.join("\n");
}

/**
 * Returns a whole cell from some of its parts, for functions such as `Grid.set`. Missing parts are blank.
 *
 * ```ts
 * import { Canvas, Grid, pipe } from "gloam";
 * pipe(Canvas.make(2, 1), Grid.set({ x: 1, y: 0 }, Canvas.cell({ glyph: "@" })), Canvas.toText); // => " @"
 * ```
 */
export function cell(parts: PartialCell<ColorLike> = {}): Cell {
  const { glyph = " ", fg = transparent, bg = transparent, style, beneath = [] } = parts;
  const layers = checkedLayers("Canvas.cell", beneath);
  return {
    glyph: checkedGlyph("Canvas.cell", "glyph", glyph).text,
    fg: unpack(checkedColor("Canvas.cell", "fg", fg)),
    bg: unpack(checkedColor("Canvas.cell", "bg", bg)),
    style: unpackStyle(packStyle(style)),
    ...(layers.length > 0 && { beneath: unpackLayers(layers) }),
  };
}

/**
 * Moves every colour a fraction `t` of the way to `to`, as `Color.lerp` does. A transparent background takes the colour
 * `to` and grows more opaque. A transparent foreground starts from white.
 *
 * ```ts
 * import { Canvas, Color, pipe, Text } from "gloam";
 * const dusk = pipe("[red]@", Text.toCells({ markup: true }), Canvas.fade(Color.black, 0.5));
 * dusk.at(0, 0).fg; // => Color.rgb(127, 0, 0)
 * ```
 */
export function fade(to: ColorLike, t: number): (canvas: Canvas) => Canvas {
  const target = checkedColor("Canvas.fade", "to", to);
  const fraction = toFraction("Canvas.fade", t);
  const fadeForeground = (fg: number): number => lerpWords(orDefault(fg, WHITE), target, fraction);
  return (canvas) => {
    const planes = copyPlanes("Canvas.fade", canvas);
    if (fraction === 0) return canvasOf(planes);
    const { fgs, bgs, beneath } = planes;
    for (let index = 0; index < fgs.length; index++) {
      fgs[index] = fadeForeground(fgs[index]);
      bgs[index] = lerpWords(orDefault(bgs[index], target & RGB), target, fraction);
    }
    for (const [index, layers] of beneath) {
      beneath.set(index, layers.map((layer) => ({ ...layer, fg: fadeForeground(layer.fg) })));
    }
    return canvasOf(planes);
  };
}

/**
 * Two canvases are equal if they have the same size and the same glyphs, colours and styles.
 *
 * ```ts
 * import { Canvas, Text } from "gloam";
 * Canvas.Eq.equals(Canvas.make(2, 1), Text.toCells()("  ")); // => true
 * ```
 */
export const Eq: EqOf<Canvas> = {
  equals: (first, second) => {
    if (first.width !== second.width || first.height !== second.height) return false;
    const [one, other] = [first, second].map((canvas) => readPlanes("Canvas.Eq", canvas));
    return one.glyphs.every((_, index) => sameCell(one, other, index));
  },
};

/**
 * Shows a canvas as its glyphs, as {@link toText} does.
 *
 * ```ts
 * import { Canvas, Text } from "gloam";
 * Canvas.Show.show(Text.toCells()("a\nbc")); // => "a \nbc"
 * ```
 */
export const Show: ShowOf<Canvas> = { show: toText };
