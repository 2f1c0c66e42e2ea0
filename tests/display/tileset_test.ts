import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { convertIndexedToRgb, decode } from "fast-png";
import { Canvas, Color, Grid, Image, pipe, Tileset } from "gloam";
import { refuses, someOf } from "../support/assertions.ts";
import { noSamples, sampleBytes } from "../support/data.ts";
import { black, blue, dots, ink, labelled, red, render, transparent, white } from "../support/tiles.ts";

function placeOf(tileset, glyph) {
  const { r, g } = someOf(Tileset.tile(glyph)(tileset)).at(0, 0);
  return [r, g];
}

Deno.test("each layout finds a glyph's tile", () => {
  const places = (layout, glyphs, sheet = labelled(16, 16)) =>
    Array.from(glyphs, (glyph) => placeOf(Tileset.fromSheet({ layout })(sheet), glyph));
  deepEqual(places("row", "Aé"), [[1, 4], [9, 14]]);
  deepEqual(places("column", "Aé"), [[4, 1], [14, 9]]);
  deepEqual(places("cp437", " ☺Aé█"), [[0, 2], [1, 0], [1, 4], [2, 8], [11, 13]]);
  deepEqual(places("tcod", "?@┘╝Az", labelled(32, 8)), [[31, 0], [0, 1], [24, 1], [24, 2], [0, 3], [25, 4]]);
});

Deno.test("remapping runs on to the next row, and leaves the old tileset alone", () => {
  const before = Tileset.fromSheet()(labelled(16, 16));
  const after = Tileset.remap(["A", "👩‍🚀"], { x: 15, y: 3 })(before);
  deepEqual([placeOf(after, "A"), placeOf(after, "👩‍🚀"), placeOf(before, "A")], [[15, 3], [0, 4], [1, 4]]);
});

Deno.test("greys become opacity, and a flat first tile is the key colour", () => {
  const gray = Color.rgb(90, 90, 90);
  const sheet = Grid.fromRows([[blue, blue, gray, white, blue, gray]]);
  const pixels = (options) =>
    Grid.toRows(Tileset.fromSheet({ columns: 3, rows: 1, ...options })(sheet).tiles).flat().flatMap(Grid.toRows).flat();
  deepEqual(pixels({}), [transparent, transparent, Color.rgb(255, 255, 255, 90), white, transparent, gray]);
  deepEqual(pixels({ grayscale: false, keyColor: white }), [blue, blue, gray, transparent, blue, gray]);
});

Deno.test("rendering tints tiles, and applies styles", () => {
  const image = render([[{ glyph: "a" }], [{ glyph: "a", fg: red, bg: blue }]]);
  deepEqual([image.at(1, 1), image.at(0, 0), image.at(1, 5), image.at(3, 7)], [white, black, red, blue]);
  const clear = render([[{ glyph: "a" }]], { fg: red, bg: transparent });
  deepEqual([clear.at(1, 1), clear.at(0, 0)], [red, transparent]);
  const styled = (style) => ink(render([[{ glyph: "a", style }]]));
  equal(styled({ bold: true, underline: true }), ".... .##. .... ####");
  equal(styled({ overline: true, strikethrough: true }), "#### .#.. #### ....");
  equal(styled({ reverse: true }), "#### #.## #### ####");
  const faint = Tileset.fromSheet()(Grid.view(16, 16, (x) => x ? Color.rgb(51, 51, 51) : black));
  deepEqual(render([[{ glyph: "a", fg: red, bg: blue }]], {}, faint).at(0, 0), Color.rgb(51, 0, 204));
});

Deno.test("missing blocks are drawn, other missing glyphs are a question mark, and a wide glyph takes two cells", () => {
  const shown = (...glyphs) => ink(render([glyphs.map((glyph) => ({ glyph }))]));
  equal(shown("▞", "▂", "▊"), "..##....###. ..##....###. ##......###. ##..#######.");
  equal(shown("龍", "", "Ж"), "............ ....##....#. ............ ............");
});

Deno.test("libtcod's own font shows quadrants the right way round", { ignore: noSamples }, () => {
  const png = decode(sampleBytes("libtcod/fonts/dejavu8x8_gs_tc.png"));
  const data = png.palette ? convertIndexedToRgb(png) : png.data;
  const step = data.length / png.width / png.height;
  const sheet = Grid.view(png.width, png.height, (x, y) => {
    const level = data[(y * png.width + x) * step];
    return Color.rgb(level, level, level);
  });
  const font = Tileset.fromSheet({ layout: "tcod" })(sheet);
  for (let quarters = 0; quarters < 16; quarters++) {
    const image = Grid.view(2, 2, (x, y) => (quarters >> (2 * y + x)) & 1 ? white : black);
    const picture = pipe(
      Canvas.make(1, 1),
      Canvas.draw(Image.draw({ blocks: "quadrant" })(image)),
      Tileset.render(font),
    );
    deepEqual(Grid.toRows(Image.scale({ width: 2, height: 2, filter: "nearest" })(picture)), Grid.toRows(image));
  }
  const weight = (glyph) => Grid.reduce(0, (sum, { a }) => sum + a)(someOf(Tileset.tile(glyph)(font)));
  ok(weight(" ") === 0 && weight(".") < weight("i") && weight("i") < weight("M"));
});

Deno.test("mistakes are refused", () => {
  refuses(() => Tileset.fromSheet()(labelled(17, 16)), /the sheet must be 16x16 whole tiles in size, but got 17x16/);
  refuses(() => Tileset.fromSheet()(labelled(0, 0)), /the sheet must be/);
  for (const rows of [0, NaN, 1.5, 1e9]) refuses(() => Tileset.fromSheet({ rows }), /^Tileset.fromSheet: rows must be/);
  refuses(() => Tileset.fromSheet({ layout: "ascii" }), /layout must be one of/);
  refuses(() => Tileset.remap("ab", { x: 0, y: 0 }), /glyphs must be an array/);
  refuses(() => Tileset.remap(["a", "b"], { x: 15, y: 15 })(dots), /^Tileset.remap: from must be the first of 2 tiles/);
  refuses(() => Tileset.render(dots)(Grid.view(4000, 4000, () => ({}))), /^Tileset.render: the size must be/);
});
