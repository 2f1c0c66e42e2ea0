/**
 * Canvases as HTML, with inline styles and no script. All text is escaped.
 *
 * @module
 */
import { checkText, printable } from "../core/_check.ts";
import { type Color, hexText, unpack } from "../core/color/_color.ts";
import type { ColorLike } from "../core/color/_resolve.ts";
import {
  BLINK,
  BOLD,
  type Canvas,
  ITALIC,
  OVERLINE,
  REVERSE,
  STRIKETHROUGH,
  STYLE,
  UNDERLINE,
} from "./canvas/_cell.ts";
import { isTransparent, orDefault } from "./canvas/_packed_color.ts";
import { checkedColor, type Planes, readPlanes } from "./canvas/_planes.ts";
import { writtenGlyph } from "./canvas/_rows.ts";
import { columnsOf, GLYPH, within } from "./text/_glyph.ts";

/** The colours to use where a cell's own are transparent. */
export interface HtmlOptions<C = Color> {
  /** The default is light grey. */
  readonly fg?: C;
  /** The default is black. */
  readonly bg?: C;
}

/** A whole document. */
export interface PageOptions<C = Color> extends HtmlOptions<C> {
  /** Plain text for the browser's tab. The default is "Canvas". */
  readonly title?: string;
}

/** Packed colours. */
interface Theme {
  readonly fg: number;
  readonly bg: number;
}

const DECORATIONS = [
  [UNDERLINE, "underline"],
  [STRIKETHROUGH, "line-through"],
  [OVERLINE, "overline"],
  [BLINK, "blink"],
] as const;

/** Rows as tall as the font, so that backgrounds and blocks leave no seams, and cells in order in any script. */
const LAYOUT =
  "margin:0;width:max-content;font-family:Menlo,Consolas,'DejaVu Sans Mono',monospace;line-height:normal;" +
  "font-variant-ligatures:none;direction:ltr;unicode-bidi:bidi-override";

const hex = (color: number): string => hexText(unpack(color));
const escaped = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function themeOf(where: string, options: HtmlOptions<ColorLike>): Theme {
  const { fg = { r: 204, g: 204, b: 204, a: 255 }, bg = { r: 0, g: 0, b: 0, a: 255 } } = options;
  return { fg: checkedColor(where, "fg", fg), bg: checkedColor(where, "bg", bg) };
}

function cssOf(style: number, fg: number, bg: number, theme: Theme): string {
  if (style & REVERSE) [fg, bg] = [orDefault(bg, theme.bg), orDefault(fg, theme.fg)];
  const lines = DECORATIONS.filter(([bit]) => style & bit).map(([, name]) => name).join(" ");
  let css = "";
  if (!isTransparent(fg)) css += `color:${hex(fg)};`;
  if (!isTransparent(bg)) css += `background:${hex(bg)};`;
  if (style & BOLD) css += "font-weight:bold;";
  if (style & ITALIC) css += "font-style:italic;";
  if (lines !== "") css += `text-decoration:${lines};`;
  return css;
}

/** Monospace fonts have Latin-1, boxes and blocks. Any other glyph may come from a font of another width. */
function keepsItsColumn(word: number): boolean {
  return (word & GLYPH) < 0x100 || within(word & GLYPH, 0x2500, 0x259f);
}

function rowHtml(planes: Planes, y: number, theme: Theme): string {
  const { width, glyphs, fgs, bgs } = planes;
  let html = "";
  for (let x = 0; x < width;) {
    const first = y * width + x;
    const word = glyphs[first];
    const continues = (index: number): boolean =>
      keepsItsColumn(glyphs[index]) && !((glyphs[index] ^ word) & STYLE) && fgs[index] === fgs[first] &&
      bgs[index] === bgs[first];
    let css = cssOf(word & STYLE, fgs[first], bgs[first], theme);
    let text = writtenGlyph(planes, first, x);
    x += columnsOf(word);
    if (keepsItsColumn(word)) {
      for (; x < width && continues(y * width + x); x++) text += writtenGlyph(planes, y * width + x, x);
    } else css += `display:inline-block;width:${columnsOf(word)}ch;height:1lh;vertical-align:top;text-align:center;`;
    html += css === "" ? escaped(text) : `<span style="${css.slice(0, -1)}">${escaped(text)}</span>`;
  }
  return html;
}

function preOf(where: string, canvas: Canvas, theme: Theme): string {
  const planes = readPlanes(where, canvas);
  const rows = Array.from({ length: planes.height }, (_, y) => rowHtml(planes, y, theme));
  return `<pre style="${LAYOUT};color:${hex(theme.fg)};background:${hex(theme.bg)}">${rows.join("\n")}</pre>`;
}

/**
 * Returns a canvas as one `<pre>` element, to put in a page.
 *
 * ```ts
 * import { Html, pipe, Text } from "gloam";
 * const html = pipe("[red]<@>", Text.toCells({ markup: true }), Html.render());
 * html.endsWith('<span style="color:#ff0000">&#60;@&#62;</span></pre>'); // => true
 * ```
 */
export function render(options: HtmlOptions<ColorLike> = {}): (canvas: Canvas) => string {
  const theme = themeOf("Html.render", options);
  return (canvas) => preOf("Html.render", canvas, theme);
}

/**
 * Returns a canvas as a whole HTML document.
 *
 * ```ts
 * import { Html, pipe, Text } from "gloam";
 * pipe("@", Text.toCells(), Html.page({ title: "Level 1" })).includes("<title>Level 1</title>"); // => true
 * ```
 */
export function page(options: PageOptions<ColorLike> = {}): (canvas: Canvas) => string {
  const { title = "Canvas" } = options;
  checkText("Html.page", "title", title);
  const theme = themeOf("Html.page", options);
  const head = '<meta charset="utf-8"><meta name="viewport" content="width=device-width">' +
    `<title>${escaped(printable(title))}</title>`;
  return (canvas) =>
    `<!doctype html>\n<html><head>${head}</head><body style="background:${hex(theme.bg)}">\n` +
    `${preOf("Html.page", canvas, theme)}\n</body></html>\n`;
}
