import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Color, Draw, Grid, Locks, MapGen, Mask, pipe, Png, Preview, Random, TileMap, Tiles } from "gloam";
import service from "gloam/edge";
import { refuses, rightOf } from "../support/assertions.ts";

const SIZE = { width: 30, height: 20 };
const hexes = (image) => Grid.toRows(Grid.map(Color.toHex)(image));

Deno.test("a level's image is the one that the service sends", async () => {
  for (const [kind, hex, scale] of [["rooms", undefined, 3], ["island", undefined, 1], ["caves", "evenQ", 4]]) {
    const [made, rng] = MapGen[kind]({ ...SIZE, hex })(Random.fromSeed("ember"));
    const [locks] = Locks.place({ count: 2, hex })(made)(rng);
    const query = `seed=ember&width=30&height=20&locks=2&format=png&kind=${kind}&hex=${hex ?? ""}&scale=${scale}`;
    const sent = await (await service.fetch(new Request(`http://localhost/map?${query}`))).bytes();
    const level = { ...made, topology: { hex } };
    deepEqual(hexes(Preview.image({ scale, locks })(level)), hexes(rightOf(Png.decode()(sent))), kind);
  }
});

Deno.test("each hex is where Draw puts it, and an odd scale shifts by the lesser half", () => {
  for (const hex of ["oddR", "evenR", "oddQ", "evenQ"]) {
    const level = { ...pipe(MapGen.caves({ ...SIZE, hex }), Random.run(hex)), topology: { hex } };
    const view = { hex, cellWidth: 2, cellHeight: 2 };
    const image = Preview.image()(level);
    deepEqual({ width: image.width, height: image.height }, Draw.hexGridSize(view)(SIZE));
    const white = Mask.points(Grid.map((color) => Color.toHex(color) === "#ffffff")(image));
    deepEqual(white.map(Draw.hexFromScreen(view)), Array(4).fill(level.start));
    deepEqual(hexes(Preview.image({ hex, corners: "avoid" })({ ...level, topology: undefined })), hexes(image));
    const odd = Preview.image({ scale: 3 })(level);
    deepEqual([odd.width, odd.height], hex.endsWith("R") ? [91, 60] : [90, 61]);
  }
});

Deno.test("tiles have their table's colours, and what a table leaves out is plain", () => {
  const types = {
    ...Tiles.standard,
    ice: { cost: 1, transparent: true, fg: "#80c0fc", bg: Color.rgb(0, 0, 252) },
    pit: { cost: 0, transparent: true, bg: "teal" },
    bare: { cost: 1, transparent: true },
  };
  const tiles = Grid.fromRows([["floor", "floor", "ice", "pit", "bare", "unlisted", ...Object.keys(Tiles.standard)]]);
  const map = {
    ...TileMap.make(tiles.width, 1),
    walkable: Grid.map((name) => types[name]?.cost !== 0)(tiles),
    transparent: Grid.map((name) => types[name]?.transparent ?? true)(tiles),
  };
  const plain = { map, rooms: [], doors: [], start: { x: 0, y: 0 }, exit: { x: 1, y: 0 } };
  const [[, , ice, pit, bare, unlisted, ...standard]] = hexes(Preview.image({ types })({ ...plain, tileNames: tiles }));
  const floor = hexes(Preview.image()(plain))[0][2];
  deepEqual([ice, pit, bare, unlisted], ["#70a8f8", "#008080", floor, floor]);
  equal(new Set(standard).size, standard.length - 1, "only the two doors look alike");
  refuses(() => Preview.image({ types: { ice: { fg: "icy" } } }), /the fg of "ice" must be a colour/);
  refuses(() => Preview.image({ scale: 0 }), /scale/);
  refuses(() => Preview.image({ scale: 1e5 })(plain), /Preview.image/);
});

Deno.test("a wall with only walls around it is darker", () => {
  const level = pipe(MapGen.dungeon(SIZE), Random.run("ember"));
  const image = Preview.image({ types: { wall: { cost: 0, transparent: false, bg: "#f80000" } } })(level);
  const bare = Mask.grow({ diagonal: true })(Grid.map((name) => name !== "wall")(level.tileNames));
  const walls = Mask.points(Grid.map((name) => name === "wall")(level.tileNames));
  deepEqual(walls.map(({ x, y }) => image.at(x, y).r), walls.map(({ x, y }) => bare.at(x, y) ? 248 : 93));
});
