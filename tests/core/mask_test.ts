import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Mask, pipe, Rect, TileMap } from "gloam";
import { Arb } from "gloam/testing";
import { holds, leftOf, refuses, rightOf, someOf } from "../support/assertions.ts";

const size = { width: 7, height: 5 };
const points = fc.array(Arb.point({ x: -1, y: -1, width: 9, height: 7 }), { maxLength: 8 });
const storedAs = fc.constantFrom((mask) => mask, Grid.map((value) => value), (mask) => Grid.make(7, 5, mask.at));
const masks = fc.tuple(points, storedAs).map(([cells, store]) => store(Mask.fromPoints(size)(cells)));

Deno.test("set operations agree with cell-by-cell logic, however the masks are stored", () => {
  holds(
    fc.property(masks, masks, (a, b) => {
      const cellwise = (join) => Grid.toRows(Grid.zip(b, join)(a));
      deepEqual(Grid.toRows(Mask.union(b)(a)), cellwise((p, q) => p || q));
      deepEqual(Grid.toRows(Mask.intersection(b)(a)), cellwise((p, q) => p && q));
      deepEqual(Grid.toRows(Mask.difference(b)(a)), cellwise((p, q) => p && !q));
      const cells = Grid.findAll((value) => value)(a);
      deepEqual([Mask.points(a), Mask.count(a)], [cells, cells.length]);
      ok(cells.every((cell) => Mask.has(cell)(a) && Rect.contains(cell)(someOf(Mask.bounds(a)))));
      equal(Mask.bounds(a)._tag === "None", cells.length === 0);
    }),
    400,
  );
});

Deno.test("a mask holds the points it was made from", () => {
  holds(fc.property(points, (cells) => {
    const expected = Grid.view(7, 5, (x, y) => cells.some((cell) => cell.x === x && cell.y === y));
    deepEqual(Grid.toRows(Mask.fromPoints(size)(cells)), Grid.toRows(expected));
  }));
});

Deno.test("small masks of a vast map cost little", () => {
  const vast = { width: 2 ** 31 - 1, height: 2 ** 31 - 1 };
  const [a, b] = [1e9, 1e9 + 5].map((x) => Mask.fromPoints(vast)([{ x, y: x }]));
  deepEqual(someOf(Mask.bounds(Mask.union(b)(a))), { x: 1e9, y: 1e9, width: 6, height: 6 });
  equal(Mask.count(Mask.intersection(Grid.view(vast.width, vast.height, () => true))(a)), 1);
  const map = TileMap.remember(a)({ transparent: a, walkable: a, explored: Mask.empty(vast) });
  deepEqual([map.explored.at(1e9, 1e9), map.explored.at(0, 0)], [true, false]);
  deepEqual(Mask.points(TileMap.remember(b)(map).explored), [...Mask.points(a), ...Mask.points(b)]);
  equal(Mask.count(Grid.set({ x: 1e9 - 3, y: 1e9 }, true)(a)), 2);
  refuses(() => Mask.union(a)(Mask.empty(size)), /Mask.union: other must be 7x5/);
});

Deno.test("the text form of a tile map reads back", () => {
  holds(fc.property(Arb.grid(fc.constantFrom(..."#.so"), { maxSide: 5 }), (symbols) => {
    const text = Grid.format()(symbols);
    const map = rightOf(TileMap.parse(text));
    equal(TileMap.format()(map), text);
    deepEqual(Grid.toRows(map.walkable), Grid.toRows(Grid.map((symbol) => ".s".includes(symbol))(symbols)));
    deepEqual(Grid.toRows(map.transparent), Grid.toRows(Grid.map((symbol) => ".o".includes(symbol))(symbols)));
    equal(Mask.count(map.explored), 0);
  }));
  const partlySeen = rightOf(TileMap.parse("%#\n.%"));
  equal(TileMap.format({ visible: partlySeen.explored })(partlySeen), "%#\n.%");
  equal(leftOf(TileMap.parse("#x")).column, 2);
});

Deno.test("a tile map remembers all that was seen, and edits touch only what they name", () => {
  holds(fc.property(masks, masks, (first, second) => {
    const map = pipe(TileMap.fromFloor(first), TileMap.remember(first), TileMap.remember(second));
    deepEqual(Grid.toRows(map.explored), Grid.toRows(Mask.union(second)(first)));
    const at = { x: 2, y: 2 };
    const opened = TileMap.set(at, { transparent: true })(map);
    deepEqual(someOf(TileMap.get(at)(opened)), { ...someOf(TileMap.get(at)(map)), transparent: true });
    ok(TileMap.Eq.equals(TileMap.paste({ x: 0, y: 0 }, map)(TileMap.clear({ explored: true })(map)), map));
  }));
  equal(TileMap.get({ x: 1, y: 0 })(TileMap.make(1, 1))._tag, "None");
  refuses(() => TileMap.format()({ ...TileMap.make(2, 2), explored: Mask.empty(size) }), /explored must be 2x2/);
});
