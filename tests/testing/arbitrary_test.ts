import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Grid, Mask, Rect, Shape, Spatial, Text, TileMap, Tiles } from "gloam";
import { Arb } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";

const sample = (arbitrary, numRuns = 200) => fc.sample(arbitrary, { seed: 1, numRuns });

/** What the input shrinks to, as fast-check prints it, for several seeds. */
const shrunk = (arbitrary, fails) =>
  [1, 2, 3, 4, 5].map((seed) => {
    const { counterexample } = fc.check(fc.property(arbitrary, (value) => !fails(value)), { seed });
    return fc.stringify(counterexample[0]);
  });

Deno.test("maps shrink to the smallest that fails, and print as pictures", () => {
  deepEqual(new Set(shrunk(Arb.map(), (map) => Mask.count(map) < map.width * map.height)), new Set(["\n1x1\n  #\n"]));
  const wallToTheRight = ({ map, points: [{ x, y }] }) => x + 1 < map.width && !map.at(x + 1, y);
  deepEqual(new Set(shrunk(Arb.scene(), wallToTheRight)), new Set(["\n2x1, A at (0, 0)\n  A #\n"]));
  const dear = ({ map, points: [{ x, y }] }) => map.at(x, y) > 2;
  deepEqual(new Set(shrunk(Arb.terrainScene({ minSide: 1 }), dear)), new Set(["\n1x1, A at (0, 0)\n  A:3\n"]));
});

Deno.test("grids shrink cell by cell, and never below their least side", () => {
  const pictures = shrunk(Arb.grid(fc.nat(), { minSide: 2 }), (grid) => grid.at(1, 1) >= 10);
  deepEqual(new Set(pictures), new Set(["\n2x2\n   0  0\n   0 10\n"]));
  deepEqual(
    new Set(shrunk(Arb.canvas(), (canvas) => Canvas.toText(canvas).includes("漢"))),
    new Set(["\n2x1\n  |漢|\n"]),
  );
  deepEqual(new Set(shrunk(Arb.grid(fc.constant("\x9b")), () => true)), new Set(['\n1x1\n  "\\u009b"\n']));
});

Deno.test("marked points are open, also while shrinking", () => {
  let faults = 0;
  const property = fc.property(Arb.scene({ points: 3 }), ({ map, points }) => {
    if (points.length !== 3 || !points.every((point) => Mask.has(point)(map))) faults++;
    return map.width * map.height - Mask.count(map) < 6;
  });
  ok([1, 2, 3].every((seed) => fc.check(property, { seed }).failed));
  equal(faults, 0);
});

Deno.test("layouts are what they say", () => {
  const openEdge = (map) => Shape.rectangle({ ...Grid.bounds(map), filled: false }).some(({ x, y }) => map.at(x, y));
  ok(!sample(Arb.map({ layouts: ["arena"] })).some(openEdge));
  for (const layout of ["pillars", "rooms", "caves"]) {
    const maps = sample(Arb.map({ layouts: [layout], minSide: 8, maxSide: 9 }));
    const openShare = maps.reduce((sum, map) => sum + Mask.count(map) / map.width / map.height, 0) / maps.length;
    ok(maps.some(openEdge) && openShare > 0.5 && openShare < 0.9, `${layout}: ${openShare}`);
    deepEqual(new Set(maps.flatMap((map) => [map.width, map.height])), new Set([8, 9]));
  }
  deepEqual(new Set(sample(Arb.terrain({ costs: [1, 4] })).flatMap(Grid.toRows).flat()), new Set([0, 1, 4]));
});

Deno.test("points, rectangles and colours stay in range", () => {
  const within = { x: -2, y: 5, width: 3, height: 2 };
  equal(new Set(sample(Arb.point(within)).map(JSON.stringify)).size, 6);
  holds(fc.property(Arb.rect(within), (rect) => Shape.rectangle(rect).every((cell) => Rect.contains(cell)(within))));
  ok(sample(Arb.color({ opaque: true })).every((color) => Color.toHex(color).length === 7));
  ok(sample(Arb.color()).some(({ a }) => a > 0 && a < 255));
});

Deno.test("texts and canvases hold the awkward cases", () => {
  const text = sample(Arb.text()).join("");
  ok(["\x1b", "\r\n", "\u200d", "漢", "*"].every((piece) => text.includes(piece)));
  ok(sample(Arb.text({ controls: false })).every((each) => each.isWellFormed() && !/\p{Cc}/u.test(each)));
  const canvases = sample(Arb.canvas({ maxSide: 5 }), 50);
  const cells = canvases.flatMap(Grid.toRows).flat();
  ok(cells.some((cell) => cell.glyph === "") && cells.some((cell) => cell.style.blink));
  for (const canvas of canvases) {
    for (const row of Canvas.toText(canvas).split("\n")) equal(Text.width(row), canvas.width);
  }
});

Deno.test("impossible options are refused", () => {
  refuses(() => Arb.map({ minSide: 5, maxSide: 4 }), /^Arb.map: maxSide must be an integer from 5 to 512, but got 4$/);
  refuses(() => Arb.scene({ layouts: [] }), /layouts/);
  refuses(() => Arb.scene({ layouts: ["maze"] }), /each layout/);
  refuses(() => Arb.terrain({ costs: [] }), /costs/);
  refuses(() => Arb.terrain({ costs: [0] }), /each cost/);
  refuses(() => Arb.point({ x: 0, y: 0, width: 0, height: 1 }), /within.width/);
});

Deno.test("distinct points stay distinct, on the smallest maps and while shrinking", () => {
  let crowded = 0;
  const property = fc.property(Arb.scene({ points: 4, distinct: true, maxSide: 3 }), ({ map, points }) => {
    if (new Set(points.filter((point) => Mask.has(point)(map)).map(JSON.stringify)).size < 4) crowded++;
    return map.width * map.height < 9 || Mask.count(map) < 9;
  });
  ok([1, 2, 3].every((seed) => fc.check(property, { seed }).failed));
  equal(crowded, 0);
  refuses(() => Arb.scene({ points: 5, distinct: true, maxSide: 2 }), /points must be an integer from 0 to 4/);
});

Deno.test("a game's values come in all their kinds", () => {
  const kinds = (arbitrary, kindsOf, count?) => new Set(sample(arbitrary, count).flatMap(kindsOf));
  deepEqual(kinds(Arb.tiles(), (tiles) => Grid.toRows(tiles).flat()), new Set(Object.keys(Tiles.standard)));
  deepEqual(
    kinds(Arb.tiles({ names: ["ice"], wall: "rock" }), (tiles) => tiles.at(0, 0), 20),
    new Set(["ice", "rock"]),
  );
  equal(kinds(Arb.tileMap(), (map) => JSON.stringify(TileMap.get({ x: 0, y: 0 })(map))).size, 8);
  deepEqual(kinds(Arb.rng(), ({ algorithm }) => algorithm, 20), new Set(["xoshiro128", "mt19937", "cmwc"]));
  deepEqual(kinds(Arb.level({ maxSide: 16 }), (level) => "tileNames" in level, 30), new Set([false, true]));
  deepEqual(kinds(Arb.level({ maxSide: 9, hex: "oddQ" }), ({ topology }) => topology.hex, 5), new Set(["oddQ"]));
  equal(kinds(Arb.spatial(), (index) => Spatial.points(index).length < Spatial.count(index), 20).size, 2);
  const usual = ["key", "mouse", "wheel", "paste", "focus", "resize", "tick", "unknown"];
  deepEqual(kinds(Arb.event(), ({ kind }) => kind, 400), new Set(usual));
  deepEqual(
    kinds(Arb.event({ extraEvents: ["keyUp", "swipe"] }), ({ kind }) => kind, 400),
    new Set([...usual, "keyUp", "swipe"]),
  );
  deepEqual(kinds(Arb.event({ screen: { width: 2, height: 1 } }), ({ at }) => at ? at.x + at.y : []), new Set([0, 1]));
  refuses(() => Arb.event({ keys: ["retrun"] }), /^Arb.event: each of keys/);
  refuses(() => Arb.level({ minSide: 2 }), /^Arb.level: minSide/);
  refuses(() => Arb.tiles({ names: [] }), /^Arb.tiles: names/);
});
