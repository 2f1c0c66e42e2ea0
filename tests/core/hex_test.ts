import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { flow, Hex } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { point } from "../support/data.ts";
import honeycomb from "../vectors/honeycomb/hex.json" with { type: "json" };

const hex = ([q, r]) => ({ q, r });
const anyHex = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -40, max: 40 })).map(hex);
const tops = fc.constantFrom("pointy", "flat");
const sorted = (hexes) => hexes.map(Hex.Show.show).sort();
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const center = Hex.toPixel({ top: "pointy", size: 1 });

Deno.test("coordinates, pixels, distances, rings and spirals are honeycomb's", () => {
  for (const row of honeycomb.conversions) {
    const axial = hex(row.axial);
    for (const layout of Hex.layouts) {
      deepEqual(Hex.toPoint(layout)(axial), point(row[layout]));
      deepEqual(Hex.fromPoint(layout)(point(row[layout])), axial);
    }
    for (const [doubling, doubled] of [["width", row.doubledWidth], ["height", row.doubledHeight]]) {
      deepEqual(Hex.toDoubled(doubling)(axial), point(doubled));
      deepEqual(Hex.fromDoubled(doubling)(point(doubled)), axial);
    }
    for (const top of ["pointy", "flat"]) {
      near(apart(Hex.toPixel({ top, size: 10 })(axial), point(row[`${top}Pixel`])), 0, 1e-8);
    }
  }
  for (const row of honeycomb.fromPixel) {
    for (const top of ["pointy", "flat"]) deepEqual(Hex.fromPixel({ top, size: 10 })(point(row.pixel)), hex(row[top]));
  }
  for (const { a, b, distance } of honeycomb.distances) equal(Hex.distance(hex(a), hex(b)), distance);
  for (const { center, radius, hexes } of honeycomb.rings) {
    deepEqual(Hex.ring({ origin: hex(center), radius }), hexes.map(hex));
  }
  for (const { center, radius, hexes } of honeycomb.spirals) {
    for (const figure of [Hex.spiral, Hex.disc]) {
      deepEqual(sorted(figure({ origin: hex(center), radius })), sorted(hexes.map(hex)));
    }
  }
});

Deno.test("a cell's neighbours are the six that touch it in a drawing of the layout", () => {
  const shoved = (layout, line) => (Math.abs(line) % 2 === 1) === layout.startsWith("odd") ? 0.5 : 0;
  const drawn = (layout, { x, y }) =>
    layout.endsWith("R")
      ? { x: x + shoved(layout, y), y: y * Math.sqrt(0.75) }
      : { x: x * Math.sqrt(0.75), y: y + shoved(layout, x) };
  holds(fc.property(fc.constantFrom(...Hex.layouts), anyHex, (layout, { q: x, r: y }) => {
    const around = Hex.pointNeighbors(layout)({ x, y });
    equal(new Set(around.map(({ x, y }) => `${x},${y}`)).size, 6);
    for (const neighbor of around) near(apart(drawn(layout, neighbor), drawn(layout, { x, y })), 1);
  }));
});

Deno.test("a line steps through the hexes nearest to the true line, and is the same both ways", () => {
  holds(
    fc.property(anyHex, anyHex, (from, to) => {
      const line = Hex.line(from, to);
      const steps = Hex.distance(from, to);
      deepEqual([line[0], line.at(-1), line.length], [from, to, steps + 1]);
      deepEqual(Hex.line(to, from), line.toReversed());
      const [start, end] = [center(from), center(to)];
      for (let step = 1; step <= steps; step++) {
        equal(Hex.distance(line[step - 1], line[step]), 1);
        const exact = { x: start.x + (end.x - start.x) * step / steps, y: start.y + (end.y - start.y) * step / steps };
        for (const other of Hex.neighbors(line[step])) {
          ok(apart(center(line[step]), exact) <= apart(center(other), exact) + 1e-9);
        }
      }
    }),
    300,
  );
});

Deno.test("a wedge is the part of a disc between two bearings, nearest first", () => {
  holds(
    fc.property(anyHex, fc.nat(6), fc.integer({ min: -9, max: 9 }), fc.nat(6), (origin, radius, direction, sixths) => {
      const inside = Hex.disc({ origin, radius }).filter((hex) => {
        const { x, y } = center(Hex.subtract(origin)(hex));
        const turned = (Math.atan2(y, x) / (Math.PI / 3) - direction + 60 + 1e-9) % 6;
        return Hex.Eq.equals(hex, origin) || turned <= sixths + 1e-6;
      });
      const wedge = Hex.wedge({ origin, radius, direction, sixths });
      deepEqual(sorted(wedge), sorted(inside));
      const distances = wedge.map((hex) => Hex.distance(origin, hex));
      deepEqual(distances, distances.toSorted((a, b) => a - b));
    }),
  );
  deepEqual(Hex.ring({ origin: hex([-0, 2]), radius: 0 }), [hex([0, 2])]);
});

Deno.test("rotation and reflection move the picture as a turn and a mirror do", () => {
  holds(fc.property(anyHex, anyHex, fc.integer({ min: -13, max: 13 }), (origin, target, sixths) => {
    const seen = flow(Hex.subtract(origin), center);
    const { x, y } = seen(target);
    const [cos, sin] = [Math.cos(sixths * Math.PI / 3), Math.sin(sixths * Math.PI / 3)];
    near(apart(seen(Hex.rotate({ origin, sixths })(target)), { x: x * cos - y * sin, y: x * sin + y * cos }), 0);
    for (const [axis, degrees] of [["r", 90], ["q", -30], ["s", 30]]) {
      const [cos, sin] = [Math.cos(degrees * Math.PI / 90), Math.sin(degrees * Math.PI / 90)];
      near(apart(seen(Hex.reflect({ origin, axis })(target)), { x: x * cos + y * sin, y: x * sin - y * cos }), 0);
    }
    deepEqual(Hex.add(Hex.scale(-1)(origin))(target), Hex.subtract(origin)(target));
  }));
});

Deno.test("a pixel belongs to the hex with the nearest centre, and neighbours share their corners exactly", () => {
  const coordinate = fc.integer({ min: -9000, max: 9000 }).map((tenths) => tenths / 10);
  holds(
    fc.property(tops, coordinate, coordinate, (top, x, y) => {
      const options = { top, size: 7 };
      const found = Hex.fromPixel(options)({ x, y });
      const middle = Hex.toPixel(options)(found);
      const corners = Hex.corners(options)(found);
      for (const [side, neighbor] of Hex.neighbors(found).entries()) {
        ok(apart(middle, { x, y }) <= apart(Hex.toPixel(options)(neighbor), { x, y }) + 1e-9);
        near(apart(corners[side], middle), 7);
        deepEqual(Hex.corners(options)(neighbor)[(side + 4) % 6], corners[side]);
      }
    }),
    300,
  );
});

Deno.test("mistakes are named", () => {
  const origin = hex([0, 0]);
  refuses(() => Hex.distance({ x: 1, y: 2 }, origin), /from must be a hex .*Hex.fromPoint.*but got \(1, 2\)/);
  refuses(() => Hex.fromPoint("odd-r"), /layout must be one of "oddR"/);
  refuses(() => Hex.fromDoubled("width")({ x: -1, y: 0 }), /x \+ y is even/);
  refuses(() => Hex.disc({ origin, radius: 1e4 }), /radius/);
  refuses(() => Hex.line(origin, hex([1e9, 0])), /the distance/);
  refuses(() => Hex.fromPixel({ top: "flat", size: 0 }), /size/);
  refuses(() => Hex.fromPixel({ top: "flat", size: 1 })({ x: NaN, y: 0 }), /pixel.x/);
});
