import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color, Draw, Grid, Hex } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { anyRect, assertWhole, at, drawn, rowsOf, sameCells } from "../support/screen.ts";

const LAYOUTS = ["oddR", "evenR", "oddQ", "evenQ"];
const letters = Grid.fromRows([[..."abc"], [..."def"]]);
const cell = (glyph) => ({ glyph });
const anyView = fc.record({
  hex: fc.constantFrom(...LAYOUTS),
  at: fc.record({ x: fc.integer({ min: -7, max: 3 }), y: fc.integer({ min: -7, max: 3 }) }),
  cellWidth: fc.constantFrom(undefined, 2, 4),
  cellHeight: fc.constantFrom(undefined, 2, 4),
});

Deno.test("the four layouts, on canvases that just fit", () => {
  const pictures = LAYOUTS.map((layout) => {
    const { width, height } = Draw.hexGridSize({ hex: layout })(letters);
    return rowsOf(drawn(width, height, Draw.hexGrid({ hex: layout, cell })(letters)));
  });
  deepEqual(pictures, [
    ["a b c  ", " d e f "],
    [" a b c ", "d e f  "],
    [" a     c ", "    b    ", " d     f ", "    e    ", "         "],
    ["    b    ", " a     c ", "    e    ", " d     f ", "         "],
  ]);
});

Deno.test("picking finds the hex that painted each cell, and the glyph is where hexToScreen says", () => {
  const world = Grid.view(1e9, 1e9, (x, y) => Color.rgb(x, y, 1));
  holds(
    fc.property(anyView, (view) => {
      const read = new Set();
      const paint = (bg, x, y) => (read.add(`${x},${y}`), { glyph: "o", bg });
      const screen = drawn(9, 7, Draw.hexGrid({ ...view, cell: paint })(world));
      const shown = new Set();
      Grid.toRows(screen).forEach((row, y) =>
        row.forEach(({ glyph, bg }, x) => {
          const point = Draw.hexFromScreen(view)({ x, y });
          if (point.x < 0 || point.y < 0) return equal(bg.a, 0);
          shown.add(`${point.x},${point.y}`);
          deepEqual(point, { x: bg.r, y: bg.g });
          const middle = Draw.hexToScreen(view)(point);
          equal(glyph === "o", middle.x === x && middle.y === y);
        })
      );
      deepEqual(read, shown);
    }),
    60,
  );
});

Deno.test("a block touches exactly its hex's neighbours, at negative places too", () => {
  holds(fc.property(anyView, fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 }), (view, x, y) => {
    const hexOf = (cell) => Hex.fromPoint(view.hex)(Draw.hexFromScreen(view)(cell));
    const hex = Hex.fromPoint(view.hex)({ x, y });
    const middle = Draw.hexToScreen(view)({ x, y });
    const touched = new Set();
    for (let row = middle.y - 2; row <= middle.y + 2; row++) {
      for (let column = middle.x - 2; column <= middle.x + 2; column++) {
        if (Hex.distance(hexOf(at(column, row)), hex) !== 0) continue;
        for (const [dx, dy] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) {
          const other = hexOf(at(column + dx, row + dy));
          ok(Hex.distance(other, hex) <= 1);
          touched.add(`${other.q},${other.r}`);
        }
      }
    }
    equal(touched.size, 7);
  }));
});

Deno.test("wide glyphs stay whole under a clip, and a tint is blended once", () => {
  holds(
    fc.property(anyView, anyRect, (view, rect) => {
      const hexes = Draw.hexGrid({ ...view, cell: () => ({ glyph: "龍" }) })(Grid.view(9, 9, () => 0));
      assertWhole(drawn(8, 4, Draw.clip(rect)(hexes)));
    }),
    40,
  );
  const tint = { bg: "#ff000080" };
  sameCells(
    drawn(3, 2, Draw.hexGrid({ hex: "oddQ", cell: () => tint })(letters)),
    drawn(3, 2, Draw.rectangle({ x: 0, y: 0, width: 3, height: 2, ...tint })),
  );
});

Deno.test("mistakes are refused", () => {
  refuses(() => Draw.hexGrid({ hex: "odd", cell }), /Draw.hexGrid: hex must be one of/);
  refuses(() => Draw.hexGrid({ hex: "oddR", cellWidth: 3, cell }), /cellWidth must be even for the layout "oddR"/);
  refuses(() => Draw.hexFromScreen({ hex: "evenQ", cellHeight: 1 }), /cellHeight must be even/);
  refuses(() => drawn(2, 2, Draw.hexGrid({ hex: "oddR", cell: (text) => text })(letters)), /the result of cell/);
});

Deno.test("the rules of a map of squares shift nothing", () => {
  const rules = { wrap: "x", corners: "avoid", diagonal: 1 };
  deepEqual(rowsOf(drawn(3, 2, Draw.hexGrid({ ...rules, cell })(letters))), ["abc", "def"]);
  deepEqual([Draw.hexToScreen(rules)(at(2, 1)), Draw.hexFromScreen(rules)(at(2, 1))], [at(2, 1), at(2, 1)]);
});
