import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Grid, Text } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { noSamples, sampleText, vectors } from "../support/data.ts";
import { assertWhole, AWKWARD, cells, EMOJI, rowsOf, STEADY, textOf } from "../support/screen.ts";

const fromHex = (codes: string) =>
  String.fromCodePoint(...codes.trim().split(/[ ×]+/).map((code) => parseInt(code, 16)));
const glyphsOf = (text: string) => Grid.toRows(cells(text)).map((row) => row.map((cell) => cell.glyph));
const dataLines = (name: string) =>
  sampleText(`unicode/${name}`).split("\n").map((line) => line.split("#")[0].trim()).filter(Boolean);

Deno.test("Unicode's 766 grapheme break cases hold, in cells too", { ignore: noSamples }, () => {
  const lines = dataLines("GraphemeBreakTest.txt");
  equal(lines.length, 766);
  for (const line of lines) {
    const clusters = line.split("÷").filter((part) => part.trim()).map(fromHex);
    deepEqual(Text.graphemes(clusters.join("")), clusters);
    const shown = (text: string) => glyphsOf(text).flat().filter((glyph) => glyph !== " ");
    deepEqual(shown(clusters.join("")), clusters.flatMap(shown), line);
  }
});

Deno.test("each of the 3,944 emoji is one glyph, two columns wide", { ignore: noSamples }, () => {
  const emoji = dataLines("emoji-test.txt").filter((line) => line.endsWith("fully-qualified"))
    .map((line) => fromHex(line.split(";")[0]));
  equal(emoji.length, 3944);
  for (const glyph of emoji) deepEqual([Text.width(glyph), glyphsOf(`a${glyph}b`)], [2, [["a", glyph, "", "b"]]]);
});

Deno.test("widths of marks, selectors, scripts and controls", () => {
  const widths = {
    0: ["", "\u0301", "\u200b", "\u200d", "\x1b", "\x9b", "\u202e", "\xad", "\n"],
    1: ["a", "é", "e\u0301", "❤", "❤\ufe0e", "a\ufe0f", "ｱ", "█", "☺", "🇯", "\ud83d", "ก\u0e49"],
    2: ["龍", "Ａ", "한", "\u1112\u1161\u11ab", "𠀋", "ｶﾞ", "कि", "🏽", "ab\r\nc", ...EMOJI],
    4: ["\t", "abc\t", "龍\t"],
    9: ["abcd\te"],
  };
  for (const [width, texts] of Object.entries(widths)) for (const text of texts) equal(Text.width(text), +width, text);
});

Deno.test("line breaks, tabs and empty text", () => {
  deepEqual(rowsOf(cells("a\r\nb\rc\u2028d\u2029e\n")), ["a", "b", "c", "d", " ", "e", " "]);
  deepEqual(rowsOf(cells("é\r\né")), ["é", "é"]);
  deepEqual(rowsOf(cells("a\tb\n\tc")), ["a   b", "    c"]);
  deepEqual([cells("").width, cells("").height, Text.toCells({ width: 3 })("").width], [0, 0, 3]);
});

Deno.test("any text becomes whole, printable cells that read back the same", () => {
  const text = fc.oneof(textOf([...STEADY, ...EMOJI, ...AWKWARD]), fc.string({ unit: "binary" }));
  holds(
    fc.property(text, (text) => {
      const canvas = cells(text);
      const written = Canvas.toText(canvas);
      assertWhole(canvas);
      equal(canvas.width, Text.width(text));
      ok(written.isWellFormed() && !/[\p{Cc}\p{Bidi_Control}]/u.test(written.replaceAll("\n", "")));
      deepEqual(glyphsOf(written), glyphsOf(text));
    }),
    500,
  );
});

Deno.test("word characters are letters, digits and the underscore", () => {
  for (let code = 0; code < 0x300; code++) {
    const glyph = String.fromCodePoint(code);
    equal(Text.isWordChar(glyph), /[\p{L}\p{N}_]/u.test(glyph), glyph);
  }
  deepEqual(["𠀋", "я", "e\u0301", "😀", "。"].map(Text.isWordChar), [true, true, true, false, false]);
});

Deno.test("code page 437 goes both ways, one column a glyph", () => {
  for (let code = 1; code < 256; code++) {
    equal(someOf(Text.toCp437(Text.fromCp437(code))), code);
    equal(Text.width(Text.fromCp437(code)), 1);
  }
  const known = { 0: " ", 31: "▼", 65: "A", 127: "⌂", 128: "Ç", 176: "░", 197: "┼", 224: "α", 254: "■", 255: "\xa0" };
  for (const [code, glyph] of Object.entries(known)) equal(Text.fromCp437(+code), glyph);
  for (const glyph of ["", "AB", "\n", "€"]) equal(Text.toCp437(glyph)._tag, "None");
  for (const code of [-1, 256, 1.5, NaN]) refuses(() => Text.fromCp437(code), /Text.fromCp437: code/);
});

Deno.test("bars equal batgrl's, but one that ends in its first cell takes one cell", () => {
  for (const { direction, max, proportion, offset, reversed, glyphs } of vectors("batgrl/bars")) {
    const toward = direction === "horizontal" ? "east" : reversed ? "south" : "north";
    const bar = Text.bar({ length: max, proportion, offset, direction: toward });
    if (offset > 0 && max * proportion + offset <= 1) deepEqual([bar.length, glyphs.length], [1, 2]);
    else deepEqual(bar, glyphs);
  }
  deepEqual(Text.bar({ length: 5, proportion: 0, offset: 0.5 }), ["█"]);
  deepEqual(Text.bar({ length: 1, proportion: 0.25, offset: 0.5 }), ["▊"]);
});

Deno.test("a bar stays within its length, and refuses nonsense", () => {
  deepEqual([1.2, Infinity, -0.1].map((proportion) => Text.bar({ length: 2, proportion }).join("")), ["██", "██", " "]);
  deepEqual(Text.bar({ length: 0, proportion: 1, offset: 0.5 }), []);
  const wrong = { length: [-1, 0.5, 1e12], proportion: [NaN, "1"], offset: [1, -0.1, NaN], direction: ["up"] };
  for (const [name, values] of Object.entries(wrong)) {
    for (const value of values) refuses(() => Text.bar({ length: 3, proportion: 1, [name]: value }), RegExp(name));
  }
});

Deno.test("what is not a string is refused by name", () => {
  for (const name of ["width", "graphemes", "escape", "isWordChar", "toCp437"]) {
    refuses(() => Text[name](7), RegExp(`Text.${name}`));
  }
  refuses(() => Text.toCells()(undefined), /Text.toCells: text must be a string/);
});
