import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Text } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { vectors } from "../support/data.ts";
import { assertWhole, EMOJI, rowsOf, STEADY, textOf } from "../support/screen.ts";

const laidOut = (text: string, options) => rowsOf(Text.toCells(options)(text));
const wrapped = (text: string, width: number) => Text.wrap({ width })(text);
const ink = (text: string) => text.replace(/\s/g, "");

Deno.test("wrapping, alignment and height equal libtcod's, and its quirks lose nothing", () => {
  for (const { text, width, align, height, rows, quirks } of vectors("libtcod/wrap")) {
    const ours = laidOut(text, { width, align });
    if (quirks.length === 0) deepEqual([ours, Text.measure({ width })(text).height], [rows, height], text);
    equal(ink(ours.join("")), ink(text));
  }
  deepEqual(laidOut("abcd  ", { width: 4, align: "right" }), ["abcd"]);
  deepEqual(laidOut("scroll \nto", { width: 3 }), ["scr", "oll", "to "]);
});

Deno.test("wrapping keeps every glyph, whole and within the width", () => {
  const text = textOf([...STEADY, ...EMOJI, " ", "\t", "\n", "。", "「"]);
  const align = fc.constantFrom("left", "center", "right");
  holds(
    fc.property(text, fc.integer({ min: 2, max: 9 }), align, (text, width, align) => {
      const canvas = Text.toCells({ width, align })(text);
      const rows = wrapped(text, width);
      assertWhole(canvas);
      equal(ink(rowsOf(canvas).join("")), ink(text));
      deepEqual(rowsOf(canvas).map((row) => row.trim()), rows.map((row) => row.trim()));
      deepEqual(Text.measure({ width })(text), { width: Text.width(rows.join("\n")), height: canvas.height });
      ok(rows.every((row) => Text.width(row) <= width));
    }),
    300,
  );
});

Deno.test("where rows may and may not end", () => {
  deepEqual(wrapped("a 10\xa0kg", 5), ["a", "10\xa0kg"]);
  deepEqual(wrapped("a b\u2011cd", 4), ["a", "b\u2011cd"]);
  deepEqual(wrapped("ab—cd\u2003ef", 4), ["ab—", "cd", "ef"]);
  deepEqual(wrapped("a 龍の剣です", 7), ["a 龍の", "剣です"]);
  deepEqual(wrapped("龍の剣。盾", 6), ["龍の", "剣。盾"]);
  deepEqual(wrapped("龍の「剣」", 6), ["龍の", "「剣」"]);
  deepEqual(wrapped("ab\tcd\te", 6), ["ab  cd", "e"]);
  deepEqual(wrapped("🇯\0🇵", 9), ["🇯\u200b🇵"]);
});

Deno.test("a sign stays with its number, even in a word that must be cut", () => {
  deepEqual(wrapped("damage:-2", 8), ["damage:", "-2"]);
  deepEqual(wrapped("dice 3-5", 7), ["dice 3-", "5"]);
  deepEqual(wrapped("opt=--help", 6), ["opt=", "--help"]);
  deepEqual(laidOut("damage:-25", { width: 9, align: "right" }), ["  damage:", "      -25"]);
  const before = ["damage:", "x=", "hit (", "to hit ", "攻撃", "a:-1,b:"];
  for (
    const [start, sign, number] of before.flatMap((a) =>
      [..."-+−±–"].flatMap((b) => ["2", "12.5"].map((c) => [a, b, c]))
    )
  ) {
    for (let width = number.length + 1; width < 14; width++) {
      const rows = wrapped(start + sign + number, width);
      ok(rows.at(-1).endsWith(sign + number), JSON.stringify(rows));
      ok(rows.every((row) => Text.width(row) <= width));
    }
  }
});

Deno.test("boxes too narrow for a glyph still end", () => {
  deepEqual(wrapped("a龍b", 1), ["a", " ", "b"]);
  deepEqual(wrapped("ab", 0), ["", ""]);
});

Deno.test("without a width, rows are aligned within the longest", () => {
  deepEqual(laidOut("a\nabcd", { align: "center" }), [" a  ", "abcd"]);
  deepEqual(laidOut("龍\nabc", { align: "right" }), [" 龍", "abc"]);
});

Deno.test("truncation keeps the longest start that fits", () => {
  holds(
    fc.property(textOf([...STEADY, ...EMOJI]), fc.integer({ min: 1, max: 12 }), (text, width) => {
      const starts = Text.graphemes(text).map((_, count, all) => all.slice(0, count).join("") + "…");
      const expected = Text.width(text) <= width ? text : starts.findLast((start) => Text.width(start) <= width);
      equal(Text.truncate({ width })(text), expected);
    }),
    300,
  );
  equal(Text.truncate({ width: 5, ellipsis: "..." })("dagger\naxe\n"), "da...\naxe\n");
  equal(Text.truncate({ width: 2, ellipsis: "..." })("dagger"), "da");
  equal(Text.truncate({ width: 0 })("dagger"), "");
  const cut = Text.toCells({ width: 4, overflow: "truncate", markdown: true })("a **long** name");
  deepEqual([rowsOf(cut), cut.at(3, 0).style.bold], [["a l…"], true]);
});

Deno.test("wrong layout options are refused by name", () => {
  for (const width of [-1, 1.5, NaN, Infinity]) {
    for (const name of ["toCells", "measure", "wrap", "truncate"]) {
      refuses(() => Text[name]({ width }), RegExp(`Text.${name}: width`));
    }
  }
  refuses(() => Text.wrap({}), /width/);
  refuses(() => Text.toCells({ align: "middle" }), /align/);
  refuses(() => Text.toCells({ overflow: "hide" }), /overflow/);
  for (const ellipsis of ["\n", "\t", 3]) refuses(() => Text.truncate({ width: 3, ellipsis }), /ellipsis/);
  refuses(() => Text.toCells({ width: 2e9 })("a"), /at most 67108864 cells/);
});
