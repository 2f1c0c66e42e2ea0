import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Codec, Color, Draw, Grid, pipe, Png, Text, Tileset } from "gloam";
import { planesOf } from "../../lib/display/canvas/_planes.ts";
import { cellPainter } from "../../lib/display/tileset/_cell_painter.ts";
import { stampOf } from "../../lib/display/tileset/_stamp.ts";
import { holds, refuses, rightOf, someOf } from "../support/assertions.ts";
import { noSamples, sampleBytes } from "../support/data.ts";
import { black, blue, dots, ink, labelled, red, render, transparent, white } from "../support/tiles.ts";

const magenta = Color.rgb(255, 0, 255);
const tileRows = (tileset, glyph) => Grid.toRows(someOf(Tileset.tile(glyph)(tileset)));

/** A sheet whose tiles have a hollow box each, with a clear row and column before it, as letters have. */
const lettered = (columns, rows, width, height) =>
  Grid.view(columns * width, rows * height, (x, y) => {
    const [across, down] = [x % width, y % height];
    const isEdge = across === 1 || across === width - 2 || down === 1 || down === height - 2;
    return across > 0 && down > 0 && across < width - 1 && down < height - 1 && isEdge ? white : black;
  });

Deno.test("a margin and spacing are skipped, also where the spacing follows the last tile", () => {
  const sizes = fc.record({ margin: fc.nat(3), spacing: fc.nat(3), tile: fc.integer({ min: 1, max: 5 }) });
  holds(
    fc.property(sizes, fc.boolean(), ({ margin, spacing, tile }, trails) => {
      const side = margin + 16 * (tile + spacing) + (trails ? 0 : margin - spacing);
      const sheet = labelled(side, side);
      const start = (index) => margin + index * (tile + spacing);
      const expected = Grid.toRows(Grid.crop({ x: start(1), y: start(4), width: tile, height: tile })(sheet));
      deepEqual(tileRows(Tileset.fromSheet({ margin, spacing })(sheet), "A"), expected);
      const sprites = Tileset.fromSprites({ margin, spacing, tileWidth: tile, glyphs: { A: { x: 1, y: 4 } } })(sheet);
      deepEqual([tileRows(sprites, "A"), sprites.tiles.width], [expected, 16]);
    }),
    40,
  );
});

Deno.test("a sheet that the usual count would cut through is refused, with the right count", () => {
  const tcod = rightOf(Png.decode()(Deno.readFileSync(new URL("../fixtures/font-tcod-32x8.png", import.meta.url))));
  refuses(() => Tileset.fromSheet()(tcod), /seems to have 32 columns and 8 rows.*"tcod"/);
  equal(Tileset.fromSheet({ layout: "tcod" })(tcod).tileHeight, 8);
  const wrong = [[16, 21, 16, 16], [16, 21, 8, 16], [16, 21, 8, 8], [32, 8, 8, 16], [16, 32, 8, 8], [16, 6, 8, 8], [
    16,
    20,
    12,
    12,
  ]];
  for (const [columns, rows, width, height] of wrong) {
    const sheet = lettered(columns, rows, width, height);
    refuses(() => Tileset.fromSheet()(sheet), new RegExp(`seems to have ${columns} columns and ${rows} rows`));
    equal(Tileset.fromSheet({ columns, rows })(sheet).tileHeight, height);
  }
  refuses(() => Tileset.fromSheet({ layout: "tcod" })(lettered(16, 16, 8, 8)), /16 columns and 16 rows/);
  equal(Tileset.fromSheet({ columns: 16, rows: 16 })(tcod).tileHeight, 4);
});

Deno.test("a sheet of very many rows or columns is refused, with the right count", () => {
  const sheets = [[16, 654, 8, 16], [16, 320, 8, 16], [16, 301, 8, 14], [16, 48, 8, 8], [16, 100, 6, 12], [
    200,
    16,
    8,
    8,
  ]];
  for (const [columns, rows, width, height] of sheets) {
    const sheet = lettered(columns, rows, width, height);
    refuses(() => Tileset.fromSheet()(sheet), new RegExp(`seems to have ${columns} columns and ${rows} rows`));
  }
  // Cuts that cross no ink prove nothing: here all but the first rows are empty.
  const letters = lettered(16, 654, 8, 16);
  const sparse = { ...letters, at: (x, y) => y < 16 * 30 ? letters.at(x, y) : black };
  refuses(() => Tileset.fromSheet({ columns: 16 })(sparse), /seems to have 16 columns and 654 rows/);
  equal(Tileset.fromSheet({ rows: 654 })(sparse).tileHeight, 16);
});

Deno.test("a sheet of the usual count is taken, whatever the shape of its tiles", () => {
  for (const [width, height] of [[4, 6], [8, 8], [8, 14], [9, 16], [16, 21], [12, 12], [16, 8], [8, 24], [8, 32]]) {
    equal(Tileset.fromSheet()(lettered(16, 16, width, height)).tileHeight, height);
  }
});

Deno.test("libtcod's own font is refused without its layout", { ignore: noSamples }, () => {
  const sheet = rightOf(Png.decode()(sampleBytes("libtcod/fonts/dejavu8x8_gs_tc.png")));
  refuses(() => Tileset.fromSheet()(sheet), /seems to have 32 columns and 8 rows/);
});

Deno.test("the key colour is found when the first tile has a glyph", () => {
  const sheet = (back, isInk) => Grid.view(32, 32, (x, y) => isInk(x, y) ? white : back);
  const spaceOf = (image) => tileRows(Tileset.fromSheet()(image), " ")[1][1];
  for (const back of [magenta, blue]) deepEqual(spaceOf(sheet(back, (x, y) => x + y === 0)), transparent);
  deepEqual(spaceOf(sheet(magenta, (x, y) => x % 2 + y % 2 === 0)), transparent);
  deepEqual(spaceOf(sheet(blue, (x, y) => x % 2 + y % 2 === 0)), blue);
});

const gray = Color.rgb(90, 90, 90);
const green = Color.rgb(0, 200, 0);
/** A flat grey floor, a hero with a clear corner and a half-clear one, and a crown. */
const spriteSheet = Grid.fromRows([
  [gray, gray, green, transparent, transparent, red],
  [gray, gray, Color.rgb(0, 0, 255, 51), green, transparent, transparent],
]);
const glyphs = { ".": { x: 0, y: 0 }, "@": { x: 1, y: 0 }, "^": { x: 2, y: 0 }, "🧙": { x: 1, y: 0 } };
const sprites = (options) => Tileset.fromSprites({ tileWidth: 2, glyphs, ...options })(spriteSheet);
const drawn = (tileset, ...brushes) =>
  pipe(
    Canvas.make(1, 1),
    Canvas.draw(...brushes.map((brush) => Draw.glyph({ at: { x: 0, y: 0 }, ...brush }))),
    Tileset.render(tileset),
    Grid.toRows,
  ).flat();

Deno.test("sprites keep their colours, and stack", () => {
  const [floor, hero, crown] = [{ glyph: "." }, { glyph: "@", stack: true }, { glyph: "^", stack: true }];
  deepEqual(drawn(sprites(), floor), [gray, gray, gray, gray]);
  deepEqual(drawn(sprites(), floor, hero), [green, gray, Color.rgb(72, 72, 123), green]);
  deepEqual(drawn(sprites(), floor, hero, crown).slice(0, 2), [green, red]);
  deepEqual(drawn(sprites(), floor, { glyph: "@" })[1], black);
  const lit = [{ ...floor, fg: red }, { ...hero, fg: white }];
  deepEqual(drawn(sprites(), ...lit).slice(0, 2), [green, Color.rgb(90, 0, 0)]);
  deepEqual(drawn(sprites({ tint: false }), ...lit).slice(0, 2), [green, gray]);
  deepEqual(drawn(sprites({ keyColor: green }), floor, hero)[0], gray);
});

Deno.test("a wide sprite takes two cells unstretched, and zoom repeats each pixel", () => {
  const wide = render([[{ glyph: "🧙" }, {}]], {}, sprites({ wide: true }));
  deepEqual(Grid.toRows(wide), Grid.toRows(render([[{ glyph: "@" }]], {}, sprites())));
  const zoomed = render([[{ glyph: "🧙" }, {}]], { zoom: 3 }, sprites({ wide: true }));
  deepEqual(Grid.toRows(zoomed), Grid.toRows(Grid.view(6, 6, (x, y) => wide.at(Math.floor(x / 3), Math.floor(y / 3)))));
});

Deno.test("a tinted pixel is Color.blend of the product of the tile and the foreground", () => {
  const channel = fc.oneof(fc.constantFrom(0, 255), fc.nat(255));
  const color = fc.tuple(channel, channel, channel, channel).map((channels) => Color.rgb(...channels));
  holds(
    fc.property(fc.tuple(color, color, color), color, color, ([one, two, three], fg, bg) => {
      const [lower, upper] = [[one, two, two, three], [three, one, three, { ...white, a: two.a }]];
      const places = { a: { x: 0, y: 0 }, b: { x: 0, y: 1 } };
      const tileset = Tileset.fromSprites({ tileWidth: 4, tileHeight: 1, glyphs: places })(
        Grid.fromRows([lower, upper]),
      );
      const tinted = (pixel) =>
        Color.rgb(...[..."rgba"].map((name) => Math.round(pixel[name] * (fg.a ? fg[name] : 255) / 255)));
      const shown = (cell) => Grid.toRows(render([[cell]], { bg }, tileset))[0];
      const floor = lower.map((pixel) => Color.blend(tinted(pixel))(bg));
      deepEqual(shown({ glyph: "a", fg }), floor);
      const stacked = upper.map((pixel, x) => Color.blend(tinted(pixel))(floor[x]));
      deepEqual(shown({ glyph: "b", fg, beneath: [{ glyph: "a", fg }] }), stacked);
    }),
    300,
  );
});

Deno.test("box lines reach the edges of their cell just where their neighbours' do, at any size", () => {
  // Each glyph, then the glyphs that go on from its top, right, bottom and left.
  const joins = [
    "┼│─│─",
    "╋┃━┃━",
    "╬║═║═",
    "┌ ─│ ",
    "╔ ═║ ",
    "╭ ─│ ",
    "╯│  ─",
    "╤ ═│═",
    "╟║─║ ",
    "┱ ─┃━",
    "╜║  ─",
    "╿┃ │ ",
  ];
  for (const [width, height] of [[5, 7], [8, 8], [10, 19], [14, 28], [19, 37], [29, 29]]) {
    const tileset = Tileset.fromSprites({ tileWidth: width, tileHeight: height })(labelled(width, height));
    const edge = (glyph, side) => {
      const rows = Grid.toRows(render([[{ glyph }]], {}, tileset)).map((row) => row.map(({ r }) => r > 127));
      return [rows[0], rows.map((row) => row.at(-1)), rows.at(-1), rows.map((row) => row[0])][side];
    };
    for (const [glyph, ...neighbors] of joins) {
      neighbors.forEach((neighbor, side) => {
        deepEqual(edge(glyph, side), edge(neighbor, (side + 2) % 4), `${glyph} at ${width}x${height}, side ${side}`);
        equal(edge(glyph, side).includes(true), neighbor !== " ");
      });
    }
  }
  const five = Tileset.fromSprites({ tileWidth: 5 })(labelled(5, 5));
  const shown = (glyph) => ink(render([[{ glyph }]], {}, five));
  deepEqual([..."╔╬╤┌"].map(shown), [
    "..... .#### .#... .#.## .#.#.",
    ".#.#. ##.## ..... ##.## .#.#.",
    "..... ##### ..... ##### ..#..",
    "..... ..... ..### ..#.. ..#..",
  ]);
});

Deno.test("the cache of stamps is bounded, and an evicted stamp is made again", () => {
  const made = [];
  const makeStamp = (glyph) => (made.push(glyph), stampOf(Grid.view(1, 1, () => -glyph.codePointAt(0)), false));
  const look = { cell: { width: 1, height: 1 }, fg: -1, bg: 0, stacks: false, convert: (color) => color, makeStamp };
  const paint = cellPainter(look, 1600);
  const raster = { width: 1, pixels: new Int32Array(1) };
  for (const glyph of "abcabcdab") {
    paint(raster, 0, planesOf(Text.toCells()(glyph)), 0);
    equal(raster.pixels[0], -glyph.codePointAt(0));
  }
  equal(made.join(""), "abcdab");
});

Deno.test("arguments are read once", () => {
  const [names, from] = [["Ж"], { x: 1, y: 0 }];
  const remap = Tileset.remap(names, from);
  const options = { tileWidth: 2, glyphs: { a: { x: 1, y: 0 } }, keyColor: { ...green } };
  const cut = Tileset.fromSprites(options);
  const sheetOptions = { columns: 3, rows: 1, keyColor: { ...green } };
  const cutFont = Tileset.fromSheet(sheetOptions);
  const own = { ...sprites(), glyphs: new Map([["@", { x: 1, y: 0 }]]) };
  const draw = Tileset.render(own);
  names[0] = "Я";
  from.x =
    options.glyphs.a.x =
    options.keyColor.g =
    sheetOptions.keyColor.g =
    own.glyphs.get("@").x =
      0;
  sheetOptions.columns = options.tileWidth = own.tileWidth = 1;
  deepEqual(remap(dots).glyphs.get("Ж"), { x: 1, y: 0 });
  deepEqual([tileRows(cut(spriteSheet), "a")[0][0], cutFont(spriteSheet).tiles.at(1, 0).at(0, 0)], [
    transparent,
    transparent,
  ]);
  deepEqual(draw(Text.toCells()("@")).at(0, 0), green);
});

Deno.test("a tileset survives JSON", () => {
  const picture = Text.toCells({ markup: true })("[red]@.🧙a");
  for (const tileset of [dots, sprites({ tint: false, wide: true }), Tileset.remap(["a"], { x: 1, y: 0 })(sprites())]) {
    const revived = JSON.parse(JSON.stringify(tileset), Codec.revive);
    deepEqual(revived.glyphs, tileset.glyphs);
    deepEqual(Grid.toRows(Tileset.render(revived)(picture)), Grid.toRows(Tileset.render(tileset)(picture)));
  }
});

Deno.test("mistakes with sprites are refused", () => {
  refuses(() => sprites({ tileWidth: 4 }), /the sheet must be filled by whole tiles of 4x4/);
  refuses(() => sprites({ glyphs: { a: { x: 3, y: 0 } } }), /glyphs\["a"\] must be on the sheet of 3x1 tiles/);
  refuses(
    () => sprites({ glyphs: { "": { x: 0, y: 0 } } }),
    /each key of glyphs must be a glyph or a name, but got ""/,
  );
  refuses(() => sprites({ glyphs: new Map() }), /glyphs must be an object/);
  refuses(() => sprites({ tileWidth: 1, wide: true }), /tileWidth must be even/);
  for (const name of ["margin", "spacing"]) refuses(() => sprites({ [name]: -1 }), new RegExp(`${name} must be`));
  refuses(() => Tileset.render(dots, { zoom: 1.5 }), /zoom must be an integer/);
  refuses(() => Tileset.render(JSON.parse(JSON.stringify(dots))), /tileset must be a tileset/);
});
