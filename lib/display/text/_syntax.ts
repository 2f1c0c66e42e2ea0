// From marked-up text to plain text and the look of each stretch of it.
import { checkText, fail } from "../../core/_check.ts";
import { type Color, pack } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import { BLACK, WHITE } from "../canvas/_cell.ts";
import { pairRuns, type Run, runAt } from "./_emphasis.ts";
import { ZERO_WIDTH_SPACE } from "./_glyph.ts";
import { type Look, parseTag, PLAIN } from "./_tags.ts";

/** The colours that one of libtcod's colour controls selects. If one is left out, the text's own colour is used. */
export interface ColorPreset<C = Color> {
  /** The colour of the glyphs. */
  readonly fg?: C;
  /** The colour behind them. */
  readonly bg?: C;
}

/** Which kinds of markup to read in a text. By default, the text is plain. */
export interface SyntaxOptions<C = Color> {
  /** Reads `*italic*`, `**bold**`, `__underline__`, `~~strikethrough~~` and `^^overline^^`. */
  readonly markdown?: boolean;
  /**
   * Reads tags such as `[red]`, `[bold #fc0 on navy]` and `[/]`, which closes the most recent tag. Other brackets stay
   * as text.
   */
  readonly markup?: boolean;
  /**
   * Reads libtcod's colour controls. U+0001 to U+0005 select these presets (white on black where there is none), U+0006
   * and U+0007 take a foreground or background from the next three characters, and U+0008 ends them all.
   */
  readonly colorControls?: readonly ColorPreset<C>[];
}

/** A look, and the offset in the plain text at which it ends. */
export interface Span extends Look {
  readonly end: number;
}

export interface StyledText {
  readonly text: string;
  readonly spans: readonly Span[];
}

/** Text, a run of markers, or the look that tags and controls give from here on. */
type Token = string | Run | Look;

const ESCAPE = "\\\\[!-/:-@[-`{-~]";
const MARKERS = "\\*+|_{2,}|~{2,}|\\^{2,}";
const TAG = "\\[[\\w #(),.%/]{1,100}\\]";
const CONTROL = "[\\x01-\\x05\\x08]|[\\x06\\x07][^]{3}";
// libtcod's colour controls. The codes from 1 select the presets.
const PRESET_COUNT = 5;
export const SET_FOREGROUND = 6;
export const SET_BACKGROUND = 7;
export const END_COLORS = 8;
const WHITE_ON_BLACK: Look = { style: 0, fg: WHITE, bg: BLACK };

/** A checked copy of the syntax options alone. */
export function copySyntax(where: string, options: SyntaxOptions<ColorLike>): SyntaxOptions {
  const { markdown, markup, colorControls } = options;
  if (!colorControls) return { markdown, markup };
  if (!Array.isArray(colorControls) || colorControls.length > PRESET_COUNT) {
    fail(where, "colorControls", `an array of at most ${PRESET_COUNT}`, colorControls);
  }
  const copy = (name: string, color?: ColorLike | null): Color | undefined =>
    color === undefined || color === null ? undefined : resolveColor(where, name, color);
  const presets = colorControls.map(({ fg, bg }, index) => ({
    fg: copy(`colorControls[${index}].fg`, fg),
    bg: copy(`colorControls[${index}].bg`, bg),
  }));
  return { markdown, markup, colorControls: presets };
}

/** The looks that U+0001 to U+0005 select. */
export function presetLooks({ colorControls = [] }: SyntaxOptions): Look[] {
  const given = colorControls.map(({ fg, bg }) => ({ style: 0, fg: fg && pack(fg), bg: bg && pack(bg) }));
  return Array.from({ length: PRESET_COUNT }, (_, index) => given[index] ?? WHITE_ON_BLACK);
}

function afterControl(look: Look, control: string, presets: readonly Look[]): Look {
  const code = control.charCodeAt(0);
  if (code === END_COLORS) return { ...PLAIN, style: look.style };
  if (code <= PRESET_COUNT) return { ...presets[code - 1], style: look.style };
  const [r, g, b] = [1, 2, 3].map((index) => Math.min(control.charCodeAt(index), 255));
  return { ...look, [code === SET_FOREGROUND ? "fg" : "bg"]: BLACK | (r << 16) | (g << 8) | b };
}

function tokenize(source: string, pattern: RegExp, presets: readonly Look[]): Token[] {
  const tokens: Token[] = [];
  const outerLooks: Look[] = [];
  let look = PLAIN;
  const afterTag = (tag: string): Look | undefined => {
    if (tag === "[/]") return outerLooks.pop();
    const inner = parseTag(tag.slice(1, -1));
    if (inner) outerLooks.push(look);
    return inner && { style: look.style | inner.style, fg: inner.fg ?? look.fg, bg: inner.bg ?? look.bg };
  };
  let done = 0;
  for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
    const { 0: mark, index } = match;
    tokens.push(source.slice(done, index));
    if (mark[0] === "\\") tokens.push(mark[1]);
    else if (mark[0] < " ") {
      look = afterControl(look, mark, presets);
      tokens.push(look);
    } else if (mark[0] !== "[") tokens.push(runAt(source, index, mark.length));
    else {
      const changed = afterTag(mark);
      look = changed ?? look;
      tokens.push(changed ?? "[");
      // What is not a tag may still hold markdown.
      if (!changed) pattern.lastIndex = index + 1;
    }
    done = pattern.lastIndex;
  }
  tokens.push(source.slice(done));
  return tokens;
}

const isRun = (token: Token): token is Run => typeof token !== "string" && "marker" in token;

function resolve(tokens: readonly Token[]): StyledText {
  pairRuns(tokens.filter(isRun));
  const spans: Span[] = [];
  const depths = new Map<number, number>();
  let text = "";
  let look = PLAIN;
  let emphasis = 0;
  const nest = (bit: number, change: number): void => {
    depths.set(bit, (depths.get(bit) ?? 0) + change);
    emphasis = depths.get(bit) ? emphasis | bit : emphasis & ~bit;
  };
  const append = (piece: string): void => {
    if (piece === "") return;
    text += piece;
    spans.push({ style: look.style | emphasis, fg: look.fg, bg: look.bg, end: text.length });
  };
  for (const token of tokens) {
    if (typeof token === "string") append(token);
    else if (!isRun(token)) look = token;
    else {
      for (const bit of token.closes) nest(bit, -1);
      append(token.marker.repeat(token.unused));
      for (const bit of token.opens) nest(bit, 1);
    }
  }
  return { text, spans };
}

export function hasSyntax({ markdown, markup, colorControls }: SyntaxOptions<ColorLike>): boolean {
  return Boolean(markdown || markup || colorControls);
}

/** Checks the options once, and gives the reader of texts. */
export function syntaxReader(where: string, options: SyntaxOptions<ColorLike>): (source: string) => StyledText {
  if (!hasSyntax(options)) return (text) => ({ text, spans: [{ ...PLAIN, end: text.length }] });
  const { markdown, markup, colorControls } = options;
  const presets = presetLooks(copySyntax(where, options));
  const marks = [ESCAPE, markdown && MARKERS, markup && TAG, colorControls && CONTROL].filter(Boolean).join("|");
  return (source) => resolve(tokenize(source, new RegExp(marks, "g"), presets));
}

/** Puts a backslash before each character that could be part of a mark. */
export function escapePunctuation(text: string): string {
  return text.replace(/[\\*_~^[\]]/g, "\\$&");
}

/**
 * Makes text safe to put inside markdown, markup or colour controls. Use it so that a player's name shows as it was
 * typed.
 *
 * ```ts
 * import { Canvas, pipe, Text } from "gloam";
 * pipe(`[red]${Text.escape("*[/]*")}[/] hits`, Text.toCells({ markup: true }), Canvas.toText); // => "*[/]* hits"
 * ```
 */
export function escape(text: string): string {
  checkText("Text.escape", "text", text);
  // deno-lint-ignore no-control-regex
  const escaped = escapePunctuation(text).replace(/[\x01-\x08]/g, ZERO_WIDTH_SPACE);
  // Between the caller's own brackets, a player called Gold would be a tag. A space of no width spoils that.
  return text === "/" || parseTag(text) ? escaped + ZERO_WIDTH_SPACE : escaped;
}
