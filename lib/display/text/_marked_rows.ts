// Writing laid-out rows back as text. A row of marked-up text opens and closes its own marks, so it can be drawn alone.
import { hexText, unpack } from "../../core/color/_color.ts";
import { isOpaque } from "../canvas/_packed_color.ts";
import { BOLD, ITALIC, OVERLINE, STRIKETHROUGH, UNDERLINE, unpackStyle } from "../canvas/_cell.ts";
import { UNSTEADY, wouldJoin, ZERO_WIDTH_SPACE } from "./_glyph.ts";
import { type Layout, visitRow } from "./_layout.ts";
import {
  END_COLORS,
  escapePunctuation,
  hasSyntax,
  presetLooks,
  SET_BACKGROUND,
  SET_FOREGROUND,
  type SyntaxOptions,
  syntaxReader,
} from "./_syntax.ts";
import { type Look, parseTag, PLAIN } from "./_tags.ts";

/** A part of a row that has one look. */
interface Stretch {
  readonly look: Look;
  text: string;
}

/**
 * How carefully rows are written. Marks are context-sensitive, so the tidiest form that reads back right is used:
 * "plain" copies the text, "escaped" protects its punctuation, and "guarded" also isolates each markdown marker.
 */
type Care = "plain" | "escaped" | "guarded";

const MARKERS = [[UNDERLINE, "__"], [STRIKETHROUGH, "~~"], [OVERLINE, "^^"], [BOLD, "**"], [ITALIC, "*"]] as const;
/** Markdown counts a form feed as a space, and layout drops it. */
const INVISIBLE_SPACE = "\f";

const sameLook = (a: Look, b: Look): boolean => a.style === b.style && a.fg === b.fg && a.bg === b.bg;
const hasColor = ({ fg, bg }: Look): boolean => fg !== undefined || bg !== undefined;

function addText(stretches: Stretch[], look: Look, text: string): void {
  const last = stretches.at(-1);
  if (last && sameLook(last.look, look)) last.text += text;
  else if (text !== "") stretches.push({ look, text });
}

function stretchesOf(layout: Layout): Stretch[][] {
  return layout.rows.map((row) => {
    const stretches: Stretch[] = [];
    let lastWord = 0;
    let lastText = "";
    visitRow(layout, row, (x, word, text, look) => {
      const joinsLast = x > 0 && ((lastWord | word) & UNSTEADY) !== 0 && wouldJoin(lastText, word);
      addText(stretches, look, joinsLast ? ZERO_WIDTH_SPACE + text : text);
      lastWord = word;
      lastText = text;
    });
    return stretches;
  });
}

/** Wraps text in a tag. Colours are spelled as the source spelled them. */
function tagWriter(source: string): (look: Look, text: string) => string {
  const spellings = new Map<number | undefined, string>();
  for (const [, inside] of source.matchAll(/\[([^[\]]{1,100})\]/g)) {
    for (const word of parseTag(inside) ? inside.split(" ") : []) spellings.set(parseTag(word)?.fg, word);
  }
  const spell = (color: number): string => spellings.get(color) ?? hexText(unpack(color));
  return ({ style, fg, bg }, text) => {
    const words = Object.entries(unpackStyle(style)).flatMap(([name, isOn]) => isOn ? [name] : []);
    if (fg !== undefined) words.push(spell(fg));
    if (bg !== undefined) words.push("on", spell(bg));
    return words.length === 0 ? text : `[${words.join(" ")}]${text}[/]`;
  };
}

function withMarkers(style: number, text: string, care: Care): string {
  const markers = MARKERS.flatMap(([bit, marker]) => style & bit ? [marker] : []);
  if (markers.length === 0) return text;
  const [outer, inner] = care === "guarded" ? [INVISIBLE_SPACE, ZERO_WIDTH_SPACE] : ["", ""];
  return outer + markers.join("") + inner + text + inner + markers.reverse().join("") + outer;
}

/** Wraps text in libtcod's controls: a preset if one helps, and then the colours that differ from it. */
function withControls(look: Look, text: string, presets: readonly Look[]): string {
  if (!hasColor(look)) return text;
  // A control can set an opaque colour, but cannot unset one.
  const canReach = (from: number | undefined, to: number | undefined): boolean =>
    from === to || (to !== undefined && isOpaque(to));
  const exact = presets.find(({ fg, bg }) => fg === look.fg && bg === look.bg);
  const base = exact ?? [PLAIN, ...presets].find(({ fg, bg }) => canReach(fg, look.fg) && canReach(bg, look.bg))!;
  const set = (control: number, color: number): string => {
    const { r, g, b } = unpack(color);
    return String.fromCharCode(control, r, g, b);
  };
  const preset = base === PLAIN ? "" : String.fromCharCode(presets.indexOf(base) + 1);
  const fg = look.fg === base.fg ? "" : set(SET_FOREGROUND, look.fg!);
  const bg = look.bg === base.bg ? "" : set(SET_BACKGROUND, look.bg!);
  return preset + fg + bg + text + String.fromCharCode(END_COLORS);
}

function sameStretches(one: readonly Stretch[], other: readonly Stretch[]): boolean {
  return one.length === other.length &&
    one.every(({ look, text }, index) => text === other[index].text && sameLook(look, other[index].look));
}

/** Whether written rows, joined into lines, are read as the stretches that they were written from. */
function readsBack(where: string, syntax: SyntaxOptions, written: string[], rows: readonly Stretch[][]): boolean {
  const expected: Stretch[] = [];
  rows.forEach((row, y) => {
    if (y > 0) addText(expected, PLAIN, "\n");
    for (const { look, text } of row) addText(expected, look, text);
  });
  const { text, spans } = syntaxReader(where, syntax)(written.join("\n"));
  const found: Stretch[] = [];
  spans.forEach((span, index) => addText(found, span, text.slice(spans[index - 1]?.end ?? 0, span.end)));
  return sameStretches(found, expected);
}

/** The rows of a layout of `source`, in the syntax that it was read with. */
export function writeRows(where: string, syntax: SyntaxOptions, source: string, layout: Layout): string[] {
  const rows = stretchesOf(layout);
  if (!hasSyntax(syntax)) return rows.map((row) => row[0]?.text ?? "");
  const presets = presetLooks(syntax);
  const withTag = syntax.markup ? tagWriter(source) : undefined;

  function writeStretch({ look, text }: Stretch, care: Care): string {
    const literal = care === "plain" ? text : escapePunctuation(text);
    return withTag ? withTag(look, literal) : withControls(look, withMarkers(look.style, literal, care), presets);
  }

  const write = (care: Care): string[] => rows.map((row) => row.map((part) => writeStretch(part, care)).join(""));
  for (const care of ["plain", "escaped"] as const) {
    const written = write(care);
    if (readsBack(where, syntax, written, rows)) return written;
  }
  return write("guarded");
}
