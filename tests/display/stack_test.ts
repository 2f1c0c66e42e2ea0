import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Ansi, Canvas, Codec, Color, Draw, Grid } from "gloam";
import { refuses } from "../support/assertions.ts";
import { at, blue, cells, drawn, red, sameCells } from "../support/screen.ts";

const put = (glyph, brush = {}) => Draw.glyph({ at: at(0), glyph, stack: true, ...brush });
const beneathOf = (canvas) => canvas.at(0, 0).beneath?.map(({ glyph }) => glyph).join("");
const pile = drawn(2, 1, put(".", { fg: blue }), put("e\u0301", { fg: red }), put("@"));

Deno.test("stacked glyphs keep their colours, through a tint, until an ordinary glyph replaces them", () => {
  deepEqual(pile.at(0, 0).beneath, [{ glyph: ".", fg: blue }, { glyph: "e\u0301", fg: red }]);
  equal(beneathOf(Canvas.draw(Draw.glyph({ at: at(0), bg: red, style: { bold: true } }))(pile)), ".e\u0301");
  for (const drawing of [put("x", { stack: false }), Draw.grid({ cell: () => ({ glyph: "x" }) })(pile)]) {
    ok(!("beneath" in Canvas.draw(drawing)(pile).at(0, 0)));
  }
  equal(beneathOf(drawn(1, 1, ...[..."abcdefghijk"].map((glyph) => put(glyph)))), "cdefghij");
  equal(beneathOf(Canvas.draw(Draw.text({ at: at(0), text: "x", stack: true }))(cells("."))), ".");
  equal(beneathOf(Canvas.draw(Draw.grid({ cell: () => ({ glyph: "x", stack: true }) })(pile))(cells("."))), ".");
  equal(beneathOf(Canvas.draw(Draw.blit({ stack: true })(pile))(cells("~"))), "~.e\u0301");
  refuses(() => Draw.glyph({ at: at(0), stack: true }), /glyph must be given with stack/);
});

Deno.test("a stack survives every way of copying a canvas, and a terminal shows only its top", () => {
  sameCells(Canvas.fromGrid(Grid.map((cell) => Canvas.cell(cell))(pile)), pile);
  sameCells(drawn(2, 1, Draw.blit()(pile)), pile);
  sameCells(drawn(2, 1, Draw.grid({ cell: (cell) => cell })(pile)), pile);
  sameCells(JSON.parse(JSON.stringify(pile), Codec.revive), pile);
  deepEqual(Canvas.fade("black", 1)(pile).at(0, 0).beneath[0].fg, Color.black);
  ok(!Canvas.Eq.equals(pile, drawn(2, 1, put(",", { fg: blue }), put("e\u0301", { fg: red }), put("@"))));
  equal(Ansi.render({ colors: "none" })(pile), "@ ");
});
