// Canvases and awkward text for the display tests.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Draw, Grid, Text } from "gloam";

export const STYLES = ["bold", "italic", "underline", "strikethrough", "overline", "blink", "reverse"];
export const red = Color.rgb(255, 0, 0);
export const blue = Color.rgb(0, 0, 255);

export const at = (x: number, y = 0) => ({ x, y });
export const rect = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
export const cells = (text: string) => Text.toCells()(text);
export const rowsOf = (canvas) => canvas.height === 0 ? [] : Canvas.toText(canvas).split("\n");
export const drawn = (width: number, height: number, ...drawings) =>
  Canvas.draw(...drawings)(Canvas.make(width, height));
export const sameCells = (actual, expected) => deepEqual(Grid.toRows(actual), Grid.toRows(expected));

/** Glyphs on whose width all terminals agree. */
export const STEADY = [..."ab@#. -█é龍漢한", "e\u0301", "o\u0302\u0323", "龍\u0301"];
export const EMOJI = ["😀", "👨‍👩‍👧", "🇯🇵", "❤️", "👍🏽", "1️⃣", "⌚"];
/** Controls, halves and fragments that would join a neighbour. */
// deno-fmt-ignore
export const AWKWARD = [
  "", "\x1b[2J", "\x1b", "\x9b", "\x07", "\0", "\x7f", "\n", "\r\n", "\t", "\u202e", "\u2066", "\u200b", "\u200d", "\xad",
  "\u0301", "\ufe0f", "\ud83d", "\ude00", "\uffff", "abc", "🇯", "🇵", "🏽", "👩\u200d", "\u1100", "\u1161", "\u11a8", "가",
  "\u0600", "क्", "ष", "\u093f", "ﾞ", "<", "&", "א",
];

export const opaque = fc.oneof(
  fc.constantFrom(red, blue, Color.black),
  fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)).map(([r, g, b]) => Color.rgb(r, g, b)),
);
const anyColor = fc.oneof(opaque, fc.constant(Color.transparent));
const anyStyle = fc.subarray(STYLES).map((names) => Object.fromEntries(names.map((name) => [name, true])));
const anyPoint = fc.record({ x: fc.integer({ min: -3, max: 9 }), y: fc.integer({ min: -1, max: 3 }) });
export const anyRect = fc.tuple(anyPoint, fc.nat(8), fc.nat(4)).map(([{ x, y }, w, h]) => rect(x, y, w, h));
export const textOf = (glyphs) => fc.array(fc.constantFrom(...glyphs), { maxLength: 12 }).map((list) => list.join(""));

const brushOf = (glyphs) =>
  fc.record({ glyph: fc.constantFrom(...glyphs), fg: anyColor, bg: anyColor, style: anyStyle }, { requiredKeys: [] });

/** A user's grid of unchecked cells. */
export const rawCanvas = (glyphs, width: number, height: number) =>
  fc.array(brushOf(glyphs), { minLength: width * height, maxLength: width * height }).map((list) =>
    Grid.view(width, height, (x, y) => {
      const parts = list[y * width + x];
      return { ...Canvas.cell(parts), glyph: parts.glyph ?? " " };
    })
  );

export function drawingOf(glyphs) {
  const brush = brushOf(glyphs);
  const alpha = fc.constantFrom(1, 1, 0.7, 0.3, 0);
  const plain = fc.oneof(
    fc.tuple(brush, anyPoint).map(([brush, at]) => Draw.glyph({ ...brush, at })),
    fc.tuple(brush, anyPoint, textOf(glyphs)).map(([brush, at, text]) => Draw.text({ ...brush, at, text })),
    fc.tuple(brush, anyRect).map(([brush, rect]) => Draw.rectangle({ ...brush, ...rect })),
    fc.tuple(brush, anyPoint, anyPoint).map(([brush, from, to]) => Draw.line({ ...brush, from, to })),
    fc.tuple(anyRect, textOf(glyphs)).map(([rect, title]) => Draw.frame({ ...rect, title })),
    fc.tuple(rawCanvas(glyphs, 4, 2), anyPoint).map(([grid, at]) => Draw.grid({ at, cell: (cell) => cell })(grid)),
    fc.tuple(rawCanvas(glyphs, 4, 2), anyPoint, alpha)
      .map(([source, at, fgAlpha]) => Draw.blit({ at, fgAlpha })(Canvas.fromGrid(source))),
  );
  return fc.oneof(plain, fc.tuple(plain, anyRect).map(([drawing, rect]) => Draw.clip(rect)(drawing)));
}

/** Each cell holds one glyph, and each wide glyph has its second column, alike in colour and style. */
export function assertWhole(canvas) {
  for (const row of Grid.toRows(canvas)) {
    for (let x = 0; x < row.length; x++) {
      const cell = row[x];
      equal(Text.graphemes(cell.glyph).length, 1, `column ${x} holds ${JSON.stringify(cell.glyph)}`);
      if (Text.width(cell.glyph) !== 1) deepEqual([Text.width(cell.glyph), row[++x]], [2, { ...cell, glyph: "" }]);
    }
  }
}
