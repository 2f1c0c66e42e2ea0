import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Mask, Metric, Sense } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { point, vectors } from "../support/data.ts";
import { cellsOf, draw, metrics, parse, scatter, sites } from "./maps.ts";

const HUGE = 2 ** 31 - 1;
const origin = { x: 0, y: 0 };
const still = (width, height) => Grid.make(width, height, () => 0);
const resistanceOf = Grid.map((open) => open ? 0 : Infinity);
const valuesOf = (sources, resistance) => Grid.toRows(Sense.compute(sources)(resistance));

Deno.test("every spread equals GoRogue's, alone and added up", () => {
  for (const { resistance, sources, values } of vectors("gorogue/sense")) {
    const ours = sources.map(({ position, angle, span, ...rest }) => ({
      ...rest,
      origin: point(position),
      cone: span === undefined ? undefined : { angle, span },
    }));
    const result = Sense.compute(ours)(Grid.fromRows(resistance));
    for (const { x, y } of cellsOf(result)) near(result.at(x, y), values[y][x], 1e-5, `at ${x},${y}`);
    deepEqual(Grid.toRows(Sense.sensed()(result)), values.map((row) => row.map((value) => value > 0)));
  }
});

Deno.test("the shadow spread senses what shadow sight sees", () => {
  holds(fc.property(sites, fc.nat(12), fc.constantFrom(...metrics), ({ map, origin }, radius, metric) => {
    const sensed = Sense.sensed()(Sense.compute([{ origin, radius, metric }])(resistanceOf(map)));
    deepEqual(draw(sensed), draw(Fov.compute({ origin, radius, metric, algorithm: "shadow" })(map)));
  }));
});

Deno.test("nothing leaks past a gap that has closed", () => {
  const walls = resistanceOf(parse([".#...", ".....", "..#..", "....."]));
  const result = Sense.compute([{ origin, radius: 9 }])(walls);
  deepEqual([result.at(3, 2), result.at(4, 3)], [0, 0]);
});

Deno.test("on open ground, every spread falls off evenly, also far from the source", () => {
  const middle = { x: 40, y: 3 };
  for (const spread of Sense.spreads) {
    for (const metric of ["manhattan", "chebyshev"]) {
      const result = Sense.compute([{ origin: middle, radius: 39, metric, spread, intensity: 2 }])(still(81, 7));
      for (const cell of cellsOf(result)) {
        near(result.at(cell.x, cell.y), Math.max(2 - Metric.distance(middle, cell, metric) / 20, 0));
      }
    }
  }
});

Deno.test("a ripple pays resistance on leaving a cell, and that under the source is ignored", () => {
  const values = valuesOf([{ origin, radius: 7, spread: "ripple" }], Grid.fromRows([[9, 0, 0.25, 0, 0, 0, 0]]));
  deepEqual(values, [[1, 0.875, 0.75, 0.375, 0.25, 0.125, 0]]);
});

Deno.test("decay, a radius below 1, an endless radius and no intensity", () => {
  for (const spread of Sense.spreads) {
    const row = (options, width = 4) => valuesOf([{ origin, spread, ...options }], still(width, 1))[0];
    deepEqual(row({ radius: 3, decay: 0.75 }), [1, 0.25, 0, 0]);
    deepEqual(row({ radius: 2, decay: 0 }), [1, 1, 1, 0]);
    equal(row({ radius: 20, decay: 0.1 }, 12)[10], 0);
    deepEqual([row({ radius: 0 }), row({ radius: 0.9 })], [[1, 0, 0, 0], [1, 0, 0, 0]]);
    deepEqual(row({ radius: Infinity }), [1, 1, 1, 1]);
    deepEqual(row({ radius: 3, intensity: 0 }), [0, 0, 0, 0]);
  }
});

Deno.test("a quarter cone covers as many cells whichever way it faces", () => {
  for (const spread of Sense.spreads) {
    for (let angle = 0; angle < 360; angle += 45) {
      const source = { origin: { x: 4, y: 4 }, radius: 4, metric: "chebyshev", spread, cone: { angle, span: 90 } };
      equal(Mask.count(Sense.sensed()(Sense.compute([source])(still(9, 9)))), 25);
    }
  }
});

Deno.test("no source, a source off the map and an empty map give zeros", () => {
  deepEqual(valuesOf([], still(2, 1)), [[0, 0]]);
  deepEqual(valuesOf([{ origin: { x: -1, y: 0 }, radius: 5 }], still(2, 1)), [[0, 0]]);
  deepEqual(valuesOf([{ origin, radius: 5 }], still(0, 0)), []);
});

Deno.test("sources far apart on the largest view cost only their radii, and add up exactly", () => {
  const places = [{ x: 30, y: 30 }, { x: 34, y: 33 }, { x: HUGE - 2, y: HUGE - 3 }, { x: 5, y: 2 ** 30 }];
  const world = Grid.view(HUGE, HUGE, (x, y) => {
    ok(Math.max(x, y) < HUGE && places.some((place) => Metric.distance(place, { x, y }, "chebyshev") <= 5));
    return (x + 3 * y) % 7 / 5;
  });
  const sources = places.map((origin, index) => ({ origin, radius: 5, spread: Sense.spreads[index] }));
  const all = Sense.compute(sources)(world);
  const alone = sources.map((source) => Sense.compute([source])(world));
  places.forEach((place, index) => {
    const window = Grid.crop({ x: place.x - 7, y: place.y - 7, width: 15, height: 15 });
    const total = Grid.view(HUGE, HUGE, (x, y) => alone.reduce((sum, one) => sum + one.at(x, y), 0));
    deepEqual(Grid.toRows(window(all)), Grid.toRows(window(total)));
    ok(Mask.has(place)(Sense.sensed()(alone[index])));
  });
  equal(all.at(999, 999), 0);
  refuses(() => Sense.compute([{ origin, radius: 1e6 }])(world), /^Sense.compute: radius must be small/);
  const union = alone.map(Sense.sensed()).reduce((mask, one) => Mask.union(one)(mask));
  deepEqual(Mask.points(Sense.sensed()(all)), Mask.points(union));
  refuses(() => Sense.sensed()(world), /^Sense.sensed: the size/);
});

Deno.test("a view may sense for itself, or throw", () => {
  const walls = resistanceOf(scatter(11, 11, 0.15, "walls"));
  for (const spread of Sense.spreads) {
    const sources = [{ origin: { x: 5, y: 5 }, radius: 5, spread }];
    const expected = valuesOf(sources, Grid.materialize(walls));
    const nested = Grid.map((value, x, y) => {
      Sense.compute([{ origin: { x, y }, radius: 2, spread }])(walls);
      return value;
    })(walls);
    throws(() => valuesOf(sources, Grid.view(11, 11, (x) => x < 8 ? 0 : JSON.parse("{"))), SyntaxError);
    deepEqual(valuesOf(sources, nested), expected);
  }
});

Deno.test("a user's spread gets the defaults, and is cut to the radius and the cone", () => {
  const cone = { angle: 90, span: 10 };
  const spread = (emission) => {
    deepEqual(emission, { origin, radius: 3, metric: "euclidean", intensity: 1, decay: 0.25, cone });
    return Grid.map((resistance) => 2 - resistance);
  };
  const resistance = Grid.fromRows([[0, 5, 1, 0, 0], [0, 0, 0, 0, 0]]);
  deepEqual(valuesOf([{ origin, radius: 3, cone, spread }], resistance), [[2, 0, 1, 2, 0], [0, 0, 0, 0, 0]]);
});

Deno.test("sensed takes any grid of numbers", () => {
  const glow = Sense.compute([{ origin, radius: 0 }])(still(3, 1));
  deepEqual(draw(Sense.sensed({ threshold: 1 })({ ...glow, at: (x) => x })), ["001"]);
});

Deno.test("mistakes are named", () => {
  const mistakes = {
    origin: [undefined, { x: 0.5, y: 0 }],
    radius: [undefined, NaN, -1],
    metric: ["taxi"],
    intensity: [-1, NaN, Infinity],
    decay: [-1, NaN, Infinity],
    spread: ["toString"],
    cone: [{ angle: 0, span: NaN }],
  };
  for (const [name, values] of Object.entries(mistakes)) {
    for (const value of values) {
      refuses(() => Sense.compute([{ origin, radius: 1, [name]: value }]), RegExp(`^Sense.compute: ${name}`));
    }
  }
  refuses(() => Sense.compute({ origin, radius: 1 }), /sources must be an array/);
  for (const threshold of [NaN, -1]) refuses(() => Sense.sensed({ threshold }), /^Sense.sensed: threshold/);
  const run = (spread, value = 0) => () => valuesOf([{ origin, radius: 1, spread }], Grid.fromRows([[0, value]]));
  for (const spread of ["shadow", "ripple"]) {
    for (const value of [NaN, -1, true]) refuses(run(spread, value), /the resistance at \(1, 0\) must be/);
  }
  refuses(run(() => () => 7), /the spread's result must be a grid/);
  refuses(run(() => Grid.transpose), /the spread's result must be 2x1, but got 1x2/);
  refuses(run(() => Grid.map(() => NaN)), /the spread's value at \(0, 0\)/);
});
