import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color, Draw, Text } from "gloam";
import { holds } from "../support/assertions.ts";
import { at, drawn, sameCells } from "../support/screen.ts";

Deno.test("a sign stays with its number, and a prefix with its word", () => {
  deepEqual(Text.wrap({ width: 11 })("Armour is -2"), ["Armour is", "-2"]);
  for (const word of ["-2", "-.5", "–12", "(-2)", "+/-3", "x=-1", "--help", '"-7"', "[-1,-2]", "-$5", "-龍"]) {
    for (let width = 10; width < 10 + Text.width(word); width++) {
      deepEqual(Text.wrap({ width })(`Armour is ${word}`), ["Armour is", word]);
    }
  }
  deepEqual(Text.wrap({ width: 8 })("a well-known"), ["a well-", "known"]);
  deepEqual(Text.wrap({ width: 9 })('a "Stop"—he'), ['a "Stop"—', "he"]);
});

Deno.test("marks take no room, and each row keeps its own", () => {
  const wrap = (text, options) => Text.wrap({ width: 7, ...options })(text);
  deepEqual(wrap("[bold gold on navy]a rusty axe", { markup: true }), [
    "[bold gold on navy]a rusty[/]",
    "[bold gold on navy]axe[/]",
  ]);
  deepEqual(wrap("a **rusty old** axe", { markdown: true }), ["a **rusty**", "**old** axe"]);
  deepEqual(wrap("a \x01rusty old\x08 axe", { colorControls: [{ fg: "red" }] }), [
    "a \x01rusty\x08",
    "\x01old\x08 axe",
  ]);
  deepEqual(wrap("[q] 2*3", { markup: true }), ["[q] 2*3"]);
  deepEqual(wrap(Text.escape("[red]"), { markup: true }), ["\\[red\\]"]);
  deepEqual(wrap("[red]ab"), ["[red]ab"]);
  equal(Text.truncate({ width: 6, markup: true })("[red]sword[/]"), "[red]sword[/]");
  equal(Text.truncate({ width: 6, markup: true })("[red]longsword[/]"), "[red]longs…[/]");
});

// deno-fmt-ignore
const PIECES = [
  "ab", "c", " ", " ", "-", ".", "\n", "\t", "龍", "🇯", "e\u0301", "*", "**", "__", " __", "__ ", "~~", "^^", "\\", "\\*", "[", "]",
  "\\[", "red", "[red]", "[/]", "[bold on #0048]", "\x01", "\x02", "\x05", "\x06a\n*", "\x07[\\]", "\x08",
];
const marked = fc.array(fc.constantFrom(...PIECES), { maxLength: 24, size: "max" }).map((parts) => parts.join(""));
const syntax = fc.record({
  markup: fc.boolean(),
  markdown: fc.boolean(),
  colorControls: fc.constantFrom(undefined, [{ fg: Color.rgb(9, 9, 9, 99) }, { bg: "navy" }]),
});

Deno.test("wrapped or truncated rows, drawn one by one, give the picture of the whole text", () => {
  holds(
    fc.property(marked, syntax, fc.integer({ min: 1, max: 9 }), (text, syntax, width) => {
      const options = { ...syntax, width };
      const rows = Text.wrap(options)(text);
      equal(rows.length, Text.measure(options)(text).height);
      const drawings = rows.map((text, y) => Draw.text({ ...syntax, at: at(0, y), text }));
      const picture = (...drawings) => drawn(width + 3, rows.length + 1, ...drawings);
      sameCells(picture(...drawings), picture(Draw.text({ ...options, at: at(0), text })));
      sameCells(
        picture(Draw.text({ ...syntax, at: at(0), text: Text.truncate(options)(text) })),
        picture(Draw.text({ ...options, at: at(0), text, overflow: "truncate" })),
      );
    }),
    600,
  );
});
