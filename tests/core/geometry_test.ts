import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Direction, Metric, Point, Rect, Shape } from "gloam";
import { Arb } from "gloam/testing";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { point, vectors } from "../support/data.ts";

const keys = (points) => new Set(points.map(Point.Show.show));
const cellsOf = (rect) => keys(Shape.rectangle(rect));
const small = Arb.rect({ x: -5, y: -5, width: 10, height: 10 });

Deno.test("lines equal libtcod's", () => {
  for (const { from, to, points } of vectors("libtcod/line")) {
    deepEqual(Shape.line(point(from), point(to)), points.map(point));
  }
});

Deno.test("circles, diamonds and squares equal RogueSharp's", () => {
  for (const test of vectors("roguesharp/shapes")) {
    const origin = point(test.center);
    const whole = Shape[test.shape]({ origin, radius: test.radius, filled: !test.border });
    const kept = test.border
      ? Shape.clamp(test)(whole).filter((cell) => !Point.Eq.equals(cell, origin)).sort(Point.Ord.compare)
      : Shape.clip(test)(whole);
    deepEqual(kept, test.cells.map(point), JSON.stringify(test));
  }
  const counts = (filled) =>
    [4, 6, 8, 9, 10].map((radius) => Shape.circle({ origin: point([0, 0]), radius, filled }).length);
  deepEqual([counts(true), counts(false)], [[69, 137, 241, 297, 365], [24, 36, 48, 56, 60]]);
});

Deno.test("diamonds and squares hold the cells at or within their distance", () => {
  holds(fc.property(Arb.point(), fc.integer({ min: 1, max: 6 }), fc.boolean(), (origin, radius, filled) => {
    const all = Shape.rectangle(Rect.around(origin)({ width: 15, height: 15 }));
    for (const [shape, metric] of [[Shape.diamond, "manhattan"], [Shape.square, "chebyshev"]]) {
      const distance = (cell) => Metric.distance(origin, cell, metric);
      deepEqual(
        shape({ origin, radius, filled }),
        all.filter((c) => filled ? distance(c) <= radius : distance(c) === radius),
      );
    }
  }));
});

Deno.test("a rectangle's border is its cells without the inner ones", () => {
  holds(fc.property(small, (rect) => {
    deepEqual(
      keys(Shape.rectangle({ ...rect, filled: false })),
      cellsOf(rect).difference(cellsOf(Rect.grow(-1)(rect))),
    );
  }));
});

Deno.test("rows, columns and clamping cope with what is off the grid", () => {
  const size = { width: 3, height: 2 };
  deepEqual([Shape.row(2)(size), Shape.column(-1)(size), Shape.row(0)({ width: 0, height: 2 })], [[], [], []]);
  deepEqual(Shape.clamp({ width: 0, height: 0 })([point([1, 1])]), []);
  deepEqual(Shape.rectangle({ x: 0, y: 0, width: 0, height: 2 ** 31 - 1 }), []);
});

Deno.test("rectangles behave as their sets of cells", () => {
  holds(
    fc.property(small, small, Arb.point({ x: -6, y: -6, width: 12, height: 12 }), (a, b, cell) => {
      equal(Rect.contains(cell)(a), cellsOf(a).has(Point.Show.show(cell)));
      const shared = Rect.intersection(b)(a);
      deepEqual(shared._tag === "Some" ? cellsOf(shared.value) : new Set(), cellsOf(a).intersection(cellsOf(b)));
      const both = [...Shape.rectangle(a), ...Shape.rectangle(b)];
      const extent = (axis) => Math.max(...both.map((p) => p[axis])) - Math.min(...both.map((p) => p[axis])) + 1;
      const union = Rect.union(b)(a);
      ok(both.every((p) => Rect.contains(p)(union)));
      equal(union.width * union.height, both.length ? extent("x") * extent("y") : 0);
      deepEqual(Shape.rectangle(Rect.translate(cell)(a)), Shape.rectangle(a).map(Point.add(cell)));
      deepEqual(Rect.center(Rect.around(cell)(a)), cell);
    }),
    500,
  );
});

Deno.test("a camera stays on the map, or centres a map that is too small", () => {
  const map = { x: 0, y: 0, width: 10, height: 4 };
  deepEqual(Rect.keepInside(map)({ x: 8, y: 9, width: 4, height: 8 }), { x: 6, y: -2, width: 4, height: 8 });
  deepEqual(Rect.keepInside(map)({ x: 3, y: 1, width: 4, height: 2 }), { x: 3, y: 1, width: 4, height: 2 });
});

Deno.test("directions agree with their steps and angles", () => {
  const origin = point([0, 0]);
  for (const direction of Direction.all) {
    const moved = Direction.step(direction)(origin);
    const radians = Direction.toAngle(direction) * Math.PI / 180;
    deepEqual(moved, { x: Math.round(Math.sin(radians)) + 0, y: 0 - Math.round(Math.cos(radians)) });
    equal(someOf(Direction.between(origin, Point.scale(5)(moved))), direction);
    deepEqual(Direction.step(Direction.opposite(direction))(moved), origin);
    equal(Direction.turn(-540)(direction), Direction.opposite(direction));
    equal(Direction.fromAngle(Direction.toAngle(direction) - 20), direction);
  }
  deepEqual(
    Point.neighbors()(origin),
    [...Direction.cardinal, ...Direction.diagonal].map((d) => Direction.step(d)(origin)),
  );
  equal(Direction.between(origin, origin)._tag, "None");
});

Deno.test("points add, subtract and sort", () => {
  holds(fc.property(Arb.point(), Arb.point(), (a, b) => {
    deepEqual(Point.subtract(b)(Point.Monoid.concat(a, b)), a);
    equal(Point.Ord.compare(a, b), Math.sign(100 * (a.y - b.y) + a.x - b.x));
    equal(Point.Ord.equals(a, b), Point.Ord.compare(a, b) === 0);
  }));
});

Deno.test("mistakes name the function, the argument and what came", () => {
  const origin = point([0, 0]);
  refuses(
    () => Shape.line(origin, point([0.5, 0])),
    /^Shape.line: to must be a point with integer x and y, but got \(0.5, 0\)$/,
  );
  refuses(() => Shape.line(origin, point([1e9, 0])), /number of points must be at most 16777216/);
  refuses(() => Shape.circle({ origin, radius: -1 }), /radius must be an integer from 0 to 2047, but got -1/);
  refuses(() => Shape.rectangle({ x: 0, y: 0, width: 1e6, height: 1e6 }), /number of points/);
  refuses(() => Rect.center({ x: 0, y: 0, width: -1, height: 1 }), /rect.width/);
  refuses(() => Direction.step("up\x1b"), /one of "north", .* but got "up\\u001b"/);
  refuses(() => Direction.turn(NaN), /multiple of 45/);
  refuses(() => Metric.distance(origin, origin, "taxicab"), /metric must be one of/);
  refuses(() => Metric.distance(origin, point([NaN, 0])), /NaN/);
});
