import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as fc from "fast-check";
import { Codec, Fov, Grid, Mask, pipe, Point, TileMap } from "gloam";
import { sameGrids } from "gloam/testing";
import { visitCellsIn } from "../../lib/core/mask/_scattered.ts";
import { holds, refuses, rightOf, someOf } from "../support/assertions.ts";
import { rejects } from "../formats/support.ts";

const SIDE = 2 ** 31 - 1;
const vast = { width: SIDE, height: SIDE };
const keyOf = Point.Show.show;
const inOrder = (points) => [...new Map(points.map((point) => [keyOf(point), point])).values()].sort(Point.Ord.compare);

/** Points that gather at the edges of chunks and of the trie's squares. */
function pointsOn({ width }) {
  const anchors = [0, 14, 62, 254, 4094, 2 ** 30 - 2, SIDE - 4].filter((anchor) => anchor + 4 <= width);
  const position = fc.tuple(fc.constantFrom(...anchors), fc.nat(3)).map(([anchor, offset]) => anchor + offset);
  return fc.array(fc.record({ x: position, y: position }, { noNullPrototype: true }), { maxLength: 25 });
}

const STORES = [
  (size, points) => Mask.fromPoints(size)(points),
  (size, points) => points.reduce((mask, point) => Mask.union(Mask.fromPoints(size)([point]))(mask), Mask.empty(size)),
  (size, points) => {
    const extra = { x: 33, y: 33 };
    const edits = [[extra, false], ...points.slice(3).map((point) => [point, true])];
    return Grid.setMany(edits)(Mask.fromPoints(size)([extra, ...points.slice(0, 3)]));
  },
];

function holdsExactly(mask, points, probes) {
  const expected = inOrder(points);
  deepEqual([Mask.points(mask), Mask.count(mask)], [expected, expected.length]);
  const keys = new Set(expected.map(keyOf));
  for (const probe of probes) equal(mask.at(probe.x, probe.y), keys.has(keyOf(probe)));
  if (expected.length === 0) return equal(Mask.bounds(mask)._tag, "None");
  const span = (values) => [Math.min(...values), Math.max(...values) - Math.min(...values) + 1];
  const [[x, width], [y, height]] = [span(points.map(({ x }) => x)), span(points.map(({ y }) => y))];
  deepEqual(someOf(Mask.bounds(mask)), { x, y, width, height });
}

Deno.test("set operations on masks of any spread agree with sets of points", () => {
  for (const size of [vast, { width: 300, height: 300 }]) {
    const store = fc.constantFrom(...STORES);
    holds(
      fc.property(pointsOn(size), pointsOn(size), store, store, (first, second, storeFirst, storeSecond) => {
        const [a, b] = [storeFirst(size, first), storeSecond(size, second)];
        const inSecond = (point) => second.some((other) => Point.Eq.equals(point, other));
        const view = Grid.view(size.width, size.height, (x, y) => inSecond({ x, y }));
        const all = [...first, ...second];
        holdsExactly(Mask.union(b)(a), all, all);
        for (const other of [b, view]) {
          holdsExactly(Mask.intersection(other)(a), first.filter(inSecond), all);
          holdsExactly(Mask.intersection(a)(other), first.filter(inSecond), all);
          holdsExactly(Mask.difference(other)(a), first.filter((point) => !inSecond(point)), all);
        }
        holdsExactly(Mask.difference(a)(a), [], all);
        holdsExactly(a, first, all);
        equal(sameGrids(a, storeSecond(size, first)), true);
        equal(sameGrids(a, b), Mask.count(a) === Mask.count(b) && first.every(inSecond));
        holdsExactly(rightOf(Codec.parse(Codec.mask)(rightOf(Codec.stringify(Codec.mask)(a)))), first, all);
        holdsExactly(JSON.parse(JSON.stringify(a), Codec.revive), first, all);
      }),
      size === vast ? 80 : 15,
    );
  }
});

Deno.test("a cell of a scattered mask shows nowhere else, however chunks and rectangles lie around it", () => {
  const offset = fc.constantFrom(-17, -16, -15, -1, 0, 1, 15, 16, 17, 64);
  const rect = fc.record({ x: offset, y: offset, width: fc.nat(34), height: fc.nat(34) });
  const within = ({ x, y, width, height }) => (cell) =>
    cell.x >= x && cell.y >= y && cell.x < x + width && cell.y < y + height;
  holds(
    fc.property(pointsOn(vast), fc.constantFrom(...STORES), rect, (points, store, shift) => {
      // Corners of chunks, since a lookup that skips levels of the trie may end in the chunk next to its own.
      const cells = points.flatMap(({ x, y }) => [{ x, y }, { x: x - x % 16, y: y - y % 16 }]);
      const mask = store(vast, [...cells, { x: 1e9 + 7, y: 1e9 + 9 }]);
      const steps = [-64, -32, -16, -1, 0, 1, 16, 32, 64];
      const probes = cells.flatMap(({ x, y }) => steps.flatMap((dx) => steps.map((dy) => ({ x: x + dx, y: y + dy }))));
      holdsExactly(mask, [...cells, { x: 1e9 + 7, y: 1e9 + 9 }], probes.filter((probe) => Grid.contains(probe)(vast)));
      for (const { x, y } of cells.slice(0, 6)) {
        const window = { ...shift, x: x + shift.x, y: y + shift.y };
        const visited = [];
        visitCellsIn(mask, window, (x, y) => visited.push({ x, y }));
        deepEqual(inOrder(visited), inOrder(cells.filter(within(window))));
      }
    }),
    40,
  );
});

Deno.test("the stored size of a mask follows its cells", () => {
  for (const side of [4097, 4096, 10_000, SIDE]) {
    const far = Math.min(4096, side - 1);
    const mask = Mask.fromPoints({ width: side, height: side })([{ x: 0, y: 0 }, { x: far, y: far }]);
    ok(rightOf(Codec.stringify(Codec.mask)(mask)).length < 200);
    ok(JSON.stringify(mask).length < 250);
    ok(JSON.stringify(Grid.set({ x: 9, y: 9 }, true)(mask)).length < 300);
  }
  const stored = Codec.mask.encode(Mask.fromPoints(vast)([{ x: 0, y: 0 }, { x: 4096, y: 4096 }]));
  const parse = (changes) => Codec.parse(Codec.mask)(JSON.stringify({ ...stored, ...changes }));
  rejects(parse({ version: 3 }), /^version: 3 is newer than 2/);
  rejects(parse({ width: 4096 }), /^windows\[1\]: expected a rectangle on/);
  rejects(parse({ windows: [{ ...stored.windows[0], bits: "" }] }), /^windows\[0\].bits: expected 4 characters/);
  rejects(parse({ windows: [{ x: 0, y: 0, width: 1e6, height: 1e6, bits: "" }] }), /at most 16777216 cells/);
});

Deno.test("a tile map stands over an endless floor, and remembers a long walk", () => {
  let reads = 0;
  const floor = Grid.view(SIDE, SIDE, (x, y) => (reads++, (x + 2 * y) % 7 !== 0));
  let map = TileMap.fromFloor(floor);
  equal(reads, 0);
  const seen = [];
  for (let step = 1; step <= 60; step++) {
    const sight = Fov.compute({ origin: { x: 3 * step ** 4, y: 3 * step ** 4 }, radius: 4 })(map.transparent);
    seen.push(...Mask.points(sight));
    map = TileMap.remember(sight)(map);
    equal(TileMap.remember(sight)(map).explored, map.explored);
  }
  deepEqual(Mask.points(map.explored), inOrder(seen));
  const wall = { x: 7e8, y: 0 };
  const dug = pipe(map, TileMap.set(wall, { walkable: true, explored: true }));
  deepEqual(someOf(TileMap.get(wall)(dug)), { transparent: false, walkable: true, explored: true });
  equal(Mask.count(dug.explored), Mask.count(map.explored) + 1);
  const pasted = TileMap.paste({ x: 7e8 - 1, y: -1 }, TileMap.make(2, 2, { transparent: true }))(dug);
  deepEqual(someOf(TileMap.get(wall)(pasted)), { transparent: true, walkable: false, explored: false });
  const cleared = TileMap.set(wall, { walkable: false })(TileMap.clear({ walkable: true })(map));
  const { walkable } = JSON.parse(JSON.stringify(cleared), Codec.revive);
  deepEqual([walkable.at(7e8, 0), walkable.at(7e8, 1)], [false, true]);
  refuses(() => Codec.tileMap.encode(map), /at most 16777216 cells/);
});

Deno.test("Grid.getEq compares vast masks by their cells", () => {
  const maskOf = (...columns) => Mask.fromPoints({ width: 1e9, height: 1e9 })(columns.map((x) => ({ x, y: 7 })));
  const { equals } = Grid.getEq();
  equal(equals(maskOf(0, 5e8), Mask.union(maskOf(0))(maskOf(5e8))), true);
  equal(equals(maskOf(0, 5e8), maskOf(0)), false);
  equal(equals(maskOf(0), maskOf(0, 5e8)), false);
});
