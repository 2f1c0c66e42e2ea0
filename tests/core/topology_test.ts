// Neighbours, distance and figures on every topology, against a breadth-first walk over a tiling of the map.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Hex, Metric, Point, Shape } from "gloam";
import { holds, refuses } from "../support/assertions.ts";

const side = fc.integer({ min: 1, max: 5 }).map((half) => 2 * half);
const worlds = fc.record({
  hex: fc.constantFrom(undefined, ...Hex.layouts),
  wrap: fc.constantFrom(undefined, "x", "y", "both"),
  map: fc.record({ width: side, height: side }),
  diagonal: fc.constantFrom(false, true, 1),
}).chain((rules) =>
  fc.tuple(fc.constant(rules), fc.record({ x: fc.nat(rules.map.width - 1), y: fc.nat(rules.map.height - 1) }))
);

const sorted = (points) => [...new Set(points.map(Point.Show.show))].sort();

function around({ hex, wrap, map, diagonal }, point) {
  const flat = hex
    ? Hex.neighbors(Hex.fromPoint(hex)(point)).map(Hex.toPoint(hex))
    : Shape[diagonal ? "square" : "diamond"]({ origin: point, radius: 1, filled: false });
  return flat.map(({ x, y }) => ({
    x: wrap === "x" || wrap === "both" ? (x + map.width) % map.width : x,
    y: wrap === "y" || wrap === "both" ? (y + map.height) % map.height : y,
  }));
}

Deno.test("neighbours, distances and figures agree with a walk", () => {
  holds(fc.property(worlds, ([rules, origin]) => {
    const neighbors = Point.neighbors(rules)(origin);
    deepEqual(sorted(neighbors), sorted(around(rules, origin)));
    equal(neighbors.length, sorted(neighbors).length);
    const metric = rules.hex ? undefined : rules.diagonal ? "chebyshev" : "manhattan";
    const figure = rules.diagonal ? Shape.square : Shape.diamond;
    const onMap = Grid.findAll(() => true)(Grid.make(rules.map.width, rules.map.height, () => 0));
    for (let radius = 0, reached = [{ ...origin }]; radius <= 4; radius++) {
      const cells = figure({ ...rules, origin, radius });
      deepEqual(cells, [...reached].sort(Point.Ord.compare));
      const near = onMap.filter((cell) => Metric.distance(origin, cell, { ...rules, metric }) <= radius);
      deepEqual(near, Shape.clip(rules.map)(cells));
      const next = reached.flatMap((cell) => [cell, ...around(rules, cell)]);
      reached = [...new Map(next.map((cell) => [Point.Show.show(cell), { ...cell }])).values()];
    }
  }));
});

Deno.test("a hex's neighbours come in the order of Hex.directions, and no cell is its own", () => {
  for (const hex of Hex.layouts) {
    for (const cell of [{ x: -3, y: -3 }, { x: 4, y: 4 }]) {
      deepEqual(Point.neighbors({ hex })(cell), Hex.pointNeighbors(hex)(cell));
    }
  }
  deepEqual(Point.neighbors({ wrap: "both", map: { width: 1, height: 1 } })({ x: 0, y: 0 }), []);
});

Deno.test("wrapping needs the size of the map, and hexes an even one", () => {
  const origin = { x: 0, y: 0 };
  for (
    const call of [
      Point.neighbors,
      (rules) => Metric.distance(origin, origin, rules),
      (rules) => Shape.circle({ ...rules, origin, radius: 1 }),
    ]
  ) {
    refuses(() => call({ wrap: "x" }), /map must be the size of the map that wraps/);
    refuses(() => call({ wrap: "x", hex: "oddQ", map: { width: 3, height: 3 } }), /width must be even/);
  }
});
