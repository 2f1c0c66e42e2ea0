// The values behind tests/fixtures/formats/version_1.json. Neither may ever change: they stand for users' saves.
import * as t from "io-ts";
import { Bsp, Canvas, Codec, Color, Grid, Mask, pipe, Random, TileMap } from "gloam";
import { rightOf } from "../support/assertions.ts";

const advanced = (rng) => Random.repeat(3)(Random.uint32)(rng)[1];
const map = rightOf(TileMap.parse("####%\n#.so%\n####%"));
const numbers = (...values) => [Codec.grid(t.number), Grid.fromRows([values])];
const tree = pipe(Bsp.make({ x: -1, y: 2, width: 9, height: 6 }), Bsp.split({ orientation: "vertical", position: 3 }));
const cells = [
  [{ glyph: "龍", fg: Color.white, style: { bold: true, blink: true } }, {}, { glyph: "e\u0301" }],
  [{ glyph: "@", bg: Color.rgb(1, 2, 3, 4) }, { glyph: "█" }, {}],
];

/** Each codec with a value. */
export const storedValues = {
  point: [Codec.point, { x: 3, y: -4 }],
  rect: [Codec.rect, { x: 1, y: 2, width: 3, height: 4 }],
  color: [Codec.color, Color.rgb(255, 128, 0, 16)],
  number: [Codec.number, -Infinity],
  xoshiro128: [Codec.rng, advanced(Random.fromSeed("ember"))],
  mt19937: [Codec.rng, advanced(Random.mt19937(1))],
  cmwc: [Codec.rng, advanced(Random.cmwc(1))],
  booleans: [Codec.grid(t.boolean), map.walkable],
  uint8: numbers(0, 255),
  int16: numbers(-2, 256),
  int32: numbers(-2, 65536),
  float32: numbers(0.5, Infinity, NaN, -0),
  float64: numbers(0.1, NaN),
  cells: [Codec.grid(Codec.color), Grid.fromRows([[Color.black], [Color.white]])],
  mask: [Codec.mask, map.transparent],
  hugeMask: [Codec.mask, Mask.fromPoints({ width: 1e9, height: 1e9 })([{ x: 7, y: 1e8 }, { x: 9, y: 1e8 + 1 }])],
  tileMap: [Codec.tileMap, map],
  level: [Codec.level, {
    map,
    rooms: [{ x: 1, y: 1, width: 1, height: 1 }],
    doors: [{ x: 2, y: 1 }],
    start: { x: 1, y: 1 },
    exit: { x: 2, y: 1 },
  }],
  bsp: [Codec.bsp, Bsp.replace(Bsp.split({ orientation: "horizontal", position: 4 })(tree.split.first))(tree)],
  canvas: [Codec.canvas, Canvas.fromGrid(Grid.fromRows(cells))],
  scheduler: [Codec.scheduler(t.string), {
    now: 2,
    turns: [{ actor: "bat", time: 2.5, interval: 5 }, { actor: "fuse", time: 9 }],
  }],
  versioned: [Codec.versioned(t.string), "ember"],
};
