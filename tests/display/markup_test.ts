import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Grid, Text } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { vectors } from "../support/data.ts";
import { blue, cells, red, rowsOf, sameCells, STYLES, textOf } from "../support/screen.ts";

const namesOf = (style) => STYLES.filter((name) => style[name]);

/** The first row as runs of "text|look". */
function runs(text: string, options = { markdown: true }) {
  const found = [];
  for (const { glyph, fg, bg, style } of Grid.toRows(Text.toCells(options)(text))[0]) {
    const look = [...namesOf(style), fg.a && Color.toHex(fg), bg.a && `on ${Color.toHex(bg)}`].filter(Boolean).join(
      " ",
    );
    if (found.at(-1)?.look === look) found.at(-1).text += glyph;
    else found.push({ text: glyph, look });
  }
  return found.map(({ text, look }) => look ? `${text}|${look}` : text);
}

Deno.test("markdown equals batgrl's", () => {
  const cases = vectors("batgrl/markdown").filter(({ text, defect }) => !defect && text !== "" && !text.includes("\t"));
  equal(cases.length, 66);
  for (const { text, lines } of cases) {
    const canvas = Text.toCells({ markdown: true })(text);
    const actual = Grid.toRows(canvas).map((row) =>
      row.filter((cell) => cell.glyph).map((cell) => [cell.glyph, namesOf(cell.style)])
    );
    const expected = lines.map((line) => [
      ...line.flatMap((run) => Text.graphemes(run.text).map((glyph) => [glyph, namesOf(run)])),
      ...Array(canvas.width - Text.width(line.map((run) => run.text).join(""))).fill([" ", []]),
    ]);
    deepEqual(actual, expected, text);
  }
});

Deno.test("markdown keeps spare markers, outer styles, backslashes and clusters", () => {
  const expected = {
    "**a*": ["*", "a|italic"],
    "*a**": ["a|italic", "*"],
    "**a *b**": ["*", "a b|italic"],
    "___a___": ["_", "a|underline", "_"],
    "~~~a~~~": ["~", "a|strikethrough", "~"],
    "\\**a**": ["*", "a|italic", "*"],
    "**a\\**": ["*", "a*|italic"],
    "C:\\dir\\file": ["C:\\dir\\file"],
    "end\\": ["end\\"],
    "*a*\\": ["a|italic", "\\"],
    "*a**b**c*": ["a|italic", "b|bold italic", "c|italic"],
    "*a**b*": ["a**b|italic"],
    "**a*b*c**": ["a|bold", "b|bold italic", "c|bold"],
    "e\u0301 *x* y": ["e\u0301 ", "x|italic", " y"],
    "👨‍👩‍👧 **hi**": ["👨‍👩‍👧 ", "hi|bold"],
    "*e*\u0301x": ["e\u0301|italic", "x"],
    "a~~ *b~~ c* ~~d~~": ["a~~ ", "b~~ c|italic", " ", "d|strikethrough"],
  };
  for (const [text, parts] of Object.entries(expected)) deepEqual(runs(text), parts, text);
});

Deno.test("long runs of unmatched marks stay text", () => {
  for (const text of ["~~a ".repeat(20000) + "b* ".repeat(20000), "[".repeat(50000), "[/]".repeat(20000)]) {
    equal(Text.measure({ markdown: true, markup: true })(text).width, text.length);
  }
});

Deno.test("tags nest, and other brackets are text", () => {
  const markup = { markup: true };
  deepEqual(runs("a[red]b[bold on #00f]c[/]d[/]e", markup), [
    "a",
    "b|#ff0000",
    "c|bold #ff0000 on #0000ff",
    "d|#ff0000",
    "e",
  ]);
  deepEqual(runs("[blink reverse rgb(1,2,3)]a", markup), ["a|blink reverse #010203"]);
  for (
    const text of ["[q] quit", "[1,2,3]", "[/]", "[]", "[on]", "[red blue]", "[red", "[__proto__]", "*a*", "[red ]"]
  ) {
    deepEqual(runs(text, markup), [text]);
  }
  deepEqual(runs("\\[red]a", markup), ["[red]a"]);
  deepEqual(runs("[red]\\*a\x01", {}), ["[red]\\*a"]);
  deepEqual(runs("[__a__] [red]*b*[/]", { markup: true, markdown: true }), [
    "[",
    "a|underline",
    "] ",
    "b|italic #ff0000",
  ]);
});

Deno.test("libtcod's colour controls have no width and do not nest", () => {
  const options = { colorControls: [{ fg: red }, { fg: blue, bg: red }], markdown: true };
  deepEqual(runs("a\x02b\x01c\x08d\x05e", options), [
    "a",
    "b|#0000ff on #ff0000",
    "c|#ff0000",
    "d",
    "e|#ffffff on #000000",
  ]);
  deepEqual(runs("\x06\n*\xffa\x07\0\x08\u0100b\x08c\x06", options), ["a|#0a2aff", "b|#0a2aff on #0008ff", "c"]);
  deepEqual(rowsOf(Text.toCells({ ...options, width: 3 })("\x01abc\x08 d")), ["abc", "d  "]);
  refuses(() => Text.toCells({ colorControls: true }), /colorControls/);
  refuses(() => Text.toCells({ colorControls: [{ bg: "reed" }] }), /colorControls\[0\].bg/);
});

Deno.test("an escaped name shows as typed, whatever is being read", () => {
  const name = textOf([
    "*",
    "**",
    "__",
    "~~",
    "^^",
    "\\",
    "[red]",
    "[/]",
    "[",
    "]",
    "\x01",
    "\x06",
    "a",
    " ",
    "!",
    "\u0301",
  ]);
  const syntax = fc.constantFrom({ markdown: true }, { markup: true }, { colorControls: [] }, {
    markdown: true,
    markup: true,
    colorControls: [],
  });
  holds(
    fc.property(name, syntax, (name, syntax) => {
      sameCells(Text.toCells(syntax)(`<${Text.escape(name)}>`), cells(`<${name}>`));
    }),
    300,
  );
  deepEqual(runs(`[red]${Text.escape("[/]\\")}[/]x`, { markup: true }), ["[/]\\|#ff0000", "x"]);
});

Deno.test("an escaped name between brackets is no tag", () => {
  for (const name of ["Gold", "blink", "black on black", "/"]) {
    equal(Canvas.toText(Text.toCells({ markup: true })(`[red][${Text.escape(name)}] hi`)), `[${name}] hi`);
  }
});

Deno.test("libtcod's colour names are no tags, so text in brackets stays text", () => {
  equal(Canvas.toText(Text.toCells({ markup: true })("[flame] [on sea]")), "[flame] [on sea]");
});
