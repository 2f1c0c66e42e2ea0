import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Ansi, Canvas, Color, Draw, Grid, Html, pipe, Text } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import {
  assertWhole,
  at,
  AWKWARD,
  cells,
  drawn,
  EMOJI,
  opaque,
  rawCanvas,
  rect,
  red,
  rowsOf,
  sameCells,
  STEADY,
  STYLES,
} from "../support/screen.ts";

const row = (...glyphs) => Grid.fromRows([glyphs.map((glyph) => ({ ...Canvas.cell(), glyph }))]);
const glyphsOf = (canvas) => Grid.toRows(canvas).map((cells) => cells.map((cell) => cell.glyph));

Deno.test("a new canvas is blank, and may be empty but not huge", () => {
  const style = Object.fromEntries(STYLES.map((name) => [name, false]));
  deepEqual(Canvas.make(2, 2).at(1, 1), { glyph: " ", fg: Color.transparent, bg: Color.transparent, style });
  deepEqual([Canvas.toText(Canvas.make(0, 0)), Canvas.toText(Canvas.make(0, 2))], ["", "\n"]);
  for (const width of [-1, 0.5, NaN, Infinity, 1e9]) refuses(() => Canvas.make(width, 1), /Canvas.make/);
});

Deno.test("each style and colour survives packing", () => {
  for (const name of STYLES) {
    const cell = { glyph: "x", fg: Color.rgb(1, 2, 3, 4), bg: red, style: { ...Canvas.cell().style, [name]: true } };
    deepEqual(Canvas.fromGrid(Grid.fromRows([[cell]])).at(0, 0), cell);
  }
});

Deno.test("a user's cells are mended one by one", () => {
  const mended = Canvas.fromGrid(row("\x1b[2J", "\u202e", "\ud800", "abc", "\u0301", "", "龍", "x", "龍", " ", "龍"));
  deepEqual(glyphsOf(mended), [["\ufffd", "\ufffd", "\ufffd", "a", "\xa0\u0301", " ", " ", "x", "龍", "", " "]]);
  deepEqual(rowsOf(Grid.crop(rect(1, 0, 4, 1))(cells("龍龍龍"))), [" 龍 "]);
  deepEqual(rowsOf(pipe(cells("龍龍"), Grid.set(at(0), Canvas.cell({ glyph: "a" })))), ["a 龍"]);
  deepEqual(rowsOf({ ...cells("ab"), at: () => Canvas.cell({ glyph: "z" }) }), ["zz"]);
});

Deno.test("neighbours never join or shift, whatever the cells hold", () => {
  holds(
    fc.property(rawCanvas([...STEADY, ...EMOJI, ...AWKWARD], 8, 2), (raw) => {
      const canvas = Canvas.fromGrid(raw);
      assertWhole(canvas);
      deepEqual(glyphsOf(cells(Canvas.toText(raw))), glyphsOf(canvas));
      sameCells(Canvas.fromGrid({ ...canvas }), canvas);
    }),
    300,
  );
  for (const first of AWKWARD) {
    for (const second of AWKWARD) equal(Text.width(Canvas.toText(row(first, second, " "))), 3, first + second);
  }
});

Deno.test("what is not a cell is refused by the function that met it", () => {
  const readers = {
    "Canvas.toText": Canvas.toText,
    "Canvas.draw": Canvas.draw(),
    "Ansi.render": Ansi.render(),
    "Html.render": Html.render(),
  };
  for (const [name, read] of Object.entries(readers)) {
    refuses(() => read(Grid.fromRows([["#"]])), RegExp(`${name}: the cell at \\(0, 0\\)`));
    refuses(() => read(row(7)), /glyph must be a string/);
    refuses(() => read(Grid.fromRows([[{ fg: { ...red, r: "0;1" } }]])), /fg.r must be an integer/);
    refuses(() => read(Grid.view(1e9, 1e9, Canvas.cell)), /at most/);
  }
});

Deno.test("fading is Color.lerp on every cell", () => {
  holds(fc.property(opaque, opaque, opaque, fc.double({ min: -1, max: 2, noNaN: true }), (fg, bg, to, t) => {
    const faded = Canvas.fade(to, t)(drawn(1, 1, Draw.glyph({ at: at(0), glyph: "@", fg, bg })));
    deepEqual(faded.at(0, 0), Canvas.cell({ glyph: "@", fg: Color.lerp(to, t)(fg), bg: Color.lerp(to, t)(bg) }));
  }));
  sameCells(Canvas.fade(red, 0)(cells("a")), cells("a"));
  deepEqual(
    Canvas.fade(red, 0.5)(cells("a")).at(0, 0),
    Canvas.cell({ glyph: "a", fg: Color.rgb(255, 127, 127), bg: { ...red, a: 127 } }),
  );
  refuses(() => Canvas.fade(red, NaN), /Canvas.fade: t/);
});

Deno.test("equality sees size, clusters, colours and styles", () => {
  const texts = ["e\u0301", "e\u0302", "e", "ee", "e\n", "[red]e", "[on red]e", "[bold]e"];
  const read = Text.toCells({ markup: true });
  for (const one of texts) {
    for (const other of texts) equal(Canvas.Eq.equals(read(one), { ...read(other) }), one === other);
  }
  const canvas = cells("a");
  ok(Canvas.fromGrid(canvas) === canvas);
});

Deno.test("a blank canvas may be made from a size", () => {
  equal(Canvas.toText(Canvas.make({ width: 3, height: 2 })), "   \n   ");
});
