import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Codec, Color, Grid, pipe, Scene, Text, Tileset } from "gloam";
import { hitInCells } from "../../lib/display/scene/_flatten.ts";
import { rowsOfScene } from "../../lib/host/web/_transcript.ts";
import { holds, refuses, someOf } from "../support/assertions.ts";

const text = Text.toCells({ markup: true });
const flat = (width, height, ...layers) => Scene.flatten(Scene.make({ width, height, layers }));
const ANCHORS = ["topLeft", "top", "topRight", "left", "center", "right", "bottomLeft", "bottom", "bottomRight"];

const quarters = fc.integer({ min: -12, max: 24 }).map((count) => count / 4);
const place = fc.record({ x: quarters, y: quarters });
const cell = fc.constantFrom({ glyph: " " }, { glyph: "#" }, { glyph: "." }, { glyph: " ", bg: Color.white });
const canvas = fc.tuple(fc.nat(7), fc.nat(7), fc.array(cell, { minLength: 49, maxLength: 49 }))
  .map(([width, height, cells]) => Canvas.fromGrid(Grid.view(width, height, (x, y) => cells[7 * y + x])));
const sprite = fc.record({ glyph: fc.constantFrom("@", "rat"), at: place, opacity: fc.constantFrom(0, 0.3, 1) });
const layer = fc.record({
  canvas,
  at: place,
  anchor: fc.constantFrom(...ANCHORS),
  sprites: fc.array(sprite, { maxLength: 3 }),
});

/** The glyph of one cell, found from the top layer down. */
function glyphAt({ width, height, layers }, x, y) {
  for (const { canvas, at, anchor, sprites } of layers.toReversed()) {
    const index = ANCHORS.indexOf(anchor);
    const left = at.x + Math.floor((width - canvas.width) * (index % 3) / 2);
    const top = at.y + Math.floor((height - canvas.height) * Math.floor(index / 3) / 2);
    const found = sprites.findLast(({ at, opacity }) =>
      opacity > 0 && Math.round(left + at.x) === x && Math.round(top + at.y) === y
    );
    if (found) return found.glyph[0];
    const own = Grid.get({ x: x - Math.round(left), y: y - Math.round(top) })(canvas).value;
    if (own && (own.glyph !== " " || own.bg.a > 0)) return own.glyph;
  }
  return " ";
}

Deno.test("a flattened scene has everything at its nearest cell, and a screen reader gets the same", () => {
  holds(
    fc.property(fc.array(layer, { minLength: 1, maxLength: 3 }), (layers) => {
      const scene = Scene.make({ width: 6, height: 5, layers });
      const rows = Grid.toRows(Grid.view(6, 5, (x, y) => glyphAt(scene, x, y))).map((row) => row.join(""));
      equal(Canvas.toText(Scene.flatten(scene)), rows.join("\n"));
      deepEqual(rowsOfScene(scene, () => scene), rows.map((row) => row.trimEnd()));
    }),
    200,
  );
});

Deno.test("a sprite that the camera follows stays in its cell", () => {
  holds(fc.property(fc.double({ min: 0, max: 99, noNaN: true }), (x) => {
    const sprites = [{ glyph: "@", at: { x, y: 0 } }];
    equal(Canvas.toText(flat(4, 1, { canvas: Canvas.make(0, 0), at: { x: 1.5 - x, y: 0 }, sprites })), "  @ ");
  }));
});

Deno.test("a sprite keeps the floor beneath it, and has its own colour", () => {
  const shown = (sprite) =>
    flat(1, 1, { canvas: text("[red on #000064]."), sprites: [{ glyph: "@", at: { x: 0, y: 0 }, ...sprite }] }).at(
      0,
      0,
    );
  const { fg, bg, beneath } = shown({});
  deepEqual([fg, bg, beneath], [Color.transparent, Color.rgb(0, 0, 100), [{ glyph: ".", fg: Color.rgb(255, 0, 0) }]]);
  deepEqual(shown({ fg: "lime", flash: "white" }).fg, Color.white);
  deepEqual(shown({ fg: "#c80000", flash: "#00000033" }).fg, Color.rgb(160, 0, 0));
  deepEqual(shown({ fg: "#c80000", opacity: 0.5 }).fg, Color.rgb(100, 0, 50));
  deepEqual([shown({ bg: "white" }).bg, shown({ bg: "#c80064", opacity: 0.2 }).bg], [
    Color.white,
    Color.rgb(40, 0, 100),
  ]);
  deepEqual([shown({ scale: 0 }).glyph, shown({ glyph: "hero", fallback: "@" }).glyph], [".", "@"]);
});

Deno.test("a label is centred on its cell, and wide glyphs are cut at the edge", () => {
  const shown = (label, x) =>
    Canvas.toText(flat(5, 1, { canvas: text("....."), labels: [{ text: label, at: { x, y: 0 } }] }));
  deepEqual([shown("-12", 2), shown("-9", 2), shown("龍x", 2), shown("miss", 4), shown("", 2)], [
    ".-12.",
    "..-9.",
    ".龍x.",
    "...mi",
    ".....",
  ]);
  equal(shown("龍", 4), ".... ");
});

Deno.test("the pointer hits the top named layer that shows something, or else the lowest", () => {
  const layers = [
    { name: "map", canvas: text("#  ##"), at: { x: -0.6, y: 0 } },
    { name: "hud", canvas: text("  x   "), sprites: [{ glyph: "!", at: { x: 3.2, y: 0 } }] },
    { canvas: text("......") },
  ];
  const hits = [0, 1, 2, 3, 4, 5].map((x) => hitInCells({ width: 5, height: 1, layers }, { x, y: 0 }));
  deepEqual(hits.map((hit) => hit && `${hit.layer} ${hit.at.x}`), [
    "map 1",
    "map 2",
    "hud 2",
    "hud 3",
    "hud 4",
    undefined,
  ]);
});

Deno.test("a scene is data of its own, and a mistake is named with its place", () => {
  const at = { x: 1, y: 0 };
  const sprites = [{ glyph: "@", at }];
  const scene = Scene.make({ width: 3, height: 1, layers: [{ canvas: text(".."), at, sprites }] });
  at.x = 0;
  sprites.pop();
  equal(Canvas.toText(Scene.flatten(scene)), " .@");
  equal(Canvas.toText(Scene.flatten(JSON.parse(JSON.stringify(scene), Codec.revive))), " .@");
  const wrong = { glyph: 1, at: { x: NaN, y: 0 }, opacity: 2, flash: "shiny", flip: true, angle: "9", scale: -1 };
  for (const [name, value] of Object.entries(wrong)) {
    const sprites = [{ glyph: "@", at, [name]: value }];
    refuses(
      () => flat(1, 1, { canvas: text(""), sprites }),
      new RegExp(`^Scene.make: layers\\[0\\]: sprites\\[0\\]: ${name}`),
    );
  }
  refuses(() => flat(1, 1, text(".")), /layers\[0\]: canvas must be a canvas/);
  refuses(() => flat(1, 1, { canvas: text("."), anchor: "middle" }), /layers\[0\]: anchor must be/);
  refuses(() => Scene.flatten(text(".")), /^Scene.flatten: layers must be/);
});

Deno.test("a tile may have a name", () => {
  const glyphs = { goblin: { x: 1, y: 0 }, g: { x: 0, y: 0 } };
  const tileset = Tileset.fromSprites({ tileWidth: 1, glyphs })(Grid.fromRows([[Color.black, Color.white]]));
  deepEqual(pipe(tileset, Tileset.tile("goblin"), someOf).at(0, 0), Color.white);
});
