import { checkFinite, checkInteger, checkOneOf, checkText, fail, quote } from "../../core/_check.ts";
import { checkLayout, type Layout } from "../../core/_hex.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { checkedColor } from "../../display/canvas/_planes.ts";
import { checkedTileset, type Tileset } from "../../display/tileset/_tileset.ts";

/**
 * How cells look in a browser. An option that would have no effect, such as `zoom` without a tileset, is a RangeError.
 *
 * A glyph that is too large for its cell is shrunk, and emoji keep their own colours. Every style is shown, but nothing
 * blinks for a player who asks for reduced motion. Up to 16 MB of drawn glyphs are kept, whatever their colours.
 */
export interface LookOptions {
  /**
   * A CSS list of font families. The default is the system's monospace font. A `FontFace` that is added to the page
   * after it has loaded is noticed at the next frame.
   */
  readonly font?: string;
  /** The size of the font in CSS pixels, from 1 to 256. The default is 16. With a tileset, text is as tall as a tile. */
  readonly fontSize?: number;
  /** Whether cells are as wide as they are tall. The default is false. */
  readonly square?: boolean;
  /** Tiles to draw in place of glyphs. A glyph that has no tile is drawn in the font. */
  readonly tileset?: Tileset;
  /**
   * How many CSS pixels across each pixel of a tile is: a whole number from 1 (the default) to 32. At a density such as
   * 1.5, it is rounded to a whole number of the screen's pixels.
   */
  readonly zoom?: number;
  /**
   * Draws each cell as a hexagon, in this layout. A tile is the box around one hexagon. A wide glyph is shrunk into one,
   * but it still uses up the cell after it.
   */
  readonly hex?: Layout;
  /** The space between hexagons, in CSS pixels. The default is 1, or 0 with a tileset. */
  readonly gap?: number;
  /** The colour for a transparent foreground. The default is light grey, or white with a tileset. */
  readonly fg?: ColorLike;
  /** What lies beneath every background. The default is black, and it may be transparent. */
  readonly bg?: ColorLike;
}

/** How a screen looks. */
export interface ScreenOptions extends LookOptions {
  /**
   * More looks, by name, for the layers of a scene. Each takes only its default `font` from the screen's own look, and
   * its default `bg` is transparent.
   */
  readonly looks?: Readonly<Record<string, LookOptions>>;
}

/** The options, checked and copied. Colours are packed. */
export interface Settings extends Required<Pick<LookOptions, "font" | "fontSize" | "square" | "zoom" | "gap">> {
  readonly where: string;
  readonly tileset: Tileset | undefined;
  readonly hex: Layout | undefined;
  readonly fg: number;
  readonly bg: number;
  readonly looks: ReadonlyMap<string, Settings>;
}

const MONOSPACE = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace';
const LIGHT_GRAY = { r: 204, g: 204, b: 204, a: 255 };
const WHITE = { r: 255, g: 255, b: 255, a: 255 };
const BLACK = { r: 0, g: 0, b: 0, a: 255 };
const CLEAR = { r: 0, g: 0, b: 0, a: 0 };
export const MAX_FONT_SIZE = 256;
export const MAX_ZOOM = 32;

function refuseUnused(where: string, options: LookOptions): void {
  const refuse = (name: keyof LookOptions, when: string): void => {
    if (options[name] !== undefined && options[name] !== false) fail(where, name, `left out ${when}`, options[name]);
  };
  if (options.tileset === undefined) refuse("zoom", "without a tileset (use fontSize)");
  else {
    refuse("fontSize", "with a tileset (use zoom)");
    refuse("square", "with a tileset, whose tiles give cells their shape");
  }
  if (options.hex === undefined) refuse("gap", "without hex");
  else refuse("square", "with hex");
}

function namedLooks(where: string, { looks = {}, font }: ScreenOptions): Map<string, Settings> {
  const checkObject = (name: string, value: unknown): void => {
    if (typeof value !== "object" || value === null || Symbol.iterator in value) fail(where, name, "an object", value);
  };
  checkObject("looks", looks);
  return new Map(
    Object.entries(looks).map(([name, look]) => {
      const path = `looks[${quote(name)}]`;
      checkObject(path, look);
      return [
        name,
        settingsOf(`${where}: ${path}`, { ...look, font: look.font ?? font, bg: look.bg ?? CLEAR, looks: {} }),
      ];
    }),
  );
}

export function settingsOf(where: string, options: ScreenOptions): Settings {
  const { font = MONOSPACE, fontSize = 16, square = false, zoom = 1, hex } = options;
  const tileset = options.tileset === undefined ? undefined : checkedTileset(where, options.tileset);
  const { gap = tileset ? 0 : 1, fg = tileset ? WHITE : LIGHT_GRAY, bg = BLACK } = options;
  checkText(where, "font", font);
  checkFinite(where, "fontSize", fontSize, 1, MAX_FONT_SIZE);
  checkOneOf(where, "square", square, [true, false]);
  checkInteger(where, "zoom", zoom, 1, MAX_ZOOM);
  checkFinite(where, "gap", gap, 0, MAX_FONT_SIZE);
  if (hex !== undefined) checkLayout(where, "hex", hex);
  refuseUnused(where, options);
  const colors = { fg: checkedColor(where, "fg", fg), bg: checkedColor(where, "bg", bg) };
  return { where, font, fontSize, square, tileset, zoom, hex, gap, ...colors, looks: namedLooks(where, options) };
}
