// Sense in cones, with closed corners, on round worlds and on hexes.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Hex, Mask, Metric, Sense } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { cellsOf, draw, evenSite, field, metrics, parse, scatter, sites, tiled, wraps } from "./maps.ts";

const HUGE = 2 ** 31 - 1;
const p = (x, y) => ({ x, y });
const spreads = fc.constantFrom(...Sense.spreads);
const layouts = fc.constantFrom(...Hex.layouts);
const resistanceOf = Grid.map((open, x, y) => open ? (x * y % 5) / 32 : Infinity);
const still = (width, height) => Grid.make(width, height, () => 0);
const reached = (source, resistance) => Sense.sensed()(Sense.compute([source])(resistance));

Deno.test("on open ground, a ripple fills any cone with the values that it has without one", () => {
  const origin = p(8, 8);
  equal(Mask.count(reached({ origin, radius: 8, spread: "ripple", cone: { angle: 20, span: 30 } }, still(17, 17))), 16);
  const shapes = fc.constantFrom(...metrics.map((metric) => ({ metric })), { hex: "oddR" }, { hex: "evenQ" });
  const cones = fc.noBias(fc.record({ angle: fc.nat(360), span: fc.oneof(fc.nat(45), fc.nat(360)) }));
  holds(
    fc.property(spreads, shapes, cones, (spread, shape, cone) => {
      const [inCone, whole] = [cone, undefined].map((cone) =>
        Sense.compute([{ origin, radius: 8, spread, cone, ...shape }])(still(15, 17))
      );
      const wedge = Fov.compute({ origin, cone, ...shape })(field(15, 17));
      for (const { x, y } of cellsOf(wedge)) near(inCone.at(x, y), wedge.at(x, y) ? whole.at(x, y) : 0);
    }),
    300,
  );
});

Deno.test("a ripple does not leave its cone to get round a wall", () => {
  const walls = resistanceOf(parse([".......", "...#...", "...#...", "...#...", "......."]));
  const source = { origin: p(0, 2), radius: 20, spread: "rippleVeryLoose" };
  ok(reached(source, walls).at(5, 2));
  ok(!reached({ ...source, cone: { angle: 90, span: 30 } }, walls).at(5, 2));
});

Deno.test("with cut corners, nothing is sensed between diagonal walls", () => {
  const diagonal = resistanceOf(Grid.make(9, 9, (x, y) => x + y !== 7));
  for (const spread of Sense.spreads) {
    const source = { origin: p(0, 0), radius: 20, spread };
    deepEqual(draw(reached(source, resistanceOf(parse([".#", "#."])))), ["11", "11"]);
    deepEqual(draw(reached({ ...source, corners: "cut" }, resistanceOf(parse([".#", "#."])))), ["11", "10"]);
    deepEqual(draw(reached({ ...source, corners: "cut" }, resistanceOf(parse([".#", "##"])))), ["11", "11"]);
    for (const origin of cellsOf(diagonal).filter(({ x, y }) => x + y < 7)) {
      const cells = Mask.points(reached({ ...source, origin, corners: "cut" }, diagonal));
      ok(cells.every(({ x, y }) => x + y <= 7) && cells.filter(({ x, y }) => x + y < 7).length === 28);
    }
  }
});

Deno.test("with cut corners, each floor of a ripple has its value from a neighbour that it has a free step to", () => {
  holds(fc.property(sites, fc.constantFrom(...Sense.spreads.slice(1)), ({ map, origin }, spread) => {
    const resistance = Grid.set(origin, 0)(resistanceOf(map));
    const values = Sense.compute([{ origin, radius: 15, spread, corners: "cut", metric: "chebyshev" }])(resistance);
    const isFloor = (x, y) => Grid.contains({ x, y })(map) && resistance.at(x, y) < 1;
    for (const { x, y } of Mask.points(Sense.sensed()(values))) {
      if (!isFloor(x, y) || (x === origin.x && y === origin.y)) continue;
      const feeds = (a, b) =>
        isFloor(a, b) && (isFloor(a, y) || isFloor(x, b)) &&
        values.at(a, b) - 1 / 16 - resistance.at(a, b) >= values.at(x, y);
      ok([-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => feeds(x + dx, y + dy))));
    }
  }));
});

/** GoRogue's rule as it is stated, in which every neighbour of a spreading cell looks at all its feeders again. */
function rippleByRule(resistance, origin, count, corners) {
  const steps = [[0, -1], [0, 1], [-1, 0], [1, 0], [-1, -1], [1, -1], [-1, 1], [1, 1]];
  const cells = Grid.make(resistance.width, resistance.height, (x, y) => ({ x, y, value: 0, dead: false }));
  const source = Object.assign(cells.at(origin.x, origin.y), { value: 1 });
  const lost = ({ x, y }) => cells.at(x, y) === source ? 0 : resistance.at(x, y);
  const around = ({ x, y }) => steps.flatMap(([dx, dy]) => Grid.get(p(x + dx, y + dy))(cells).value ?? []);
  const passes = (a, b) =>
    corners !== "cut" || [p(a.x, b.y), p(b.x, a.y)].some((side) => lost(side) < 1) || lost(b) >= 1;
  const queue = [source];
  for (const from of queue) {
    if (from.dead) continue;
    for (const cell of around(from).filter((cell) => cell !== source && passes(from, cell))) {
      const feeders = around(cell).sort((a, b) => Metric.distance(origin, a) - Metric.distance(origin, b))
        .slice(0, count).filter((feeder) => feeder.value > 0 && passes(feeder, cell));
      cell.dead ||= lost(cell) >= 1 || feeders.every((feeder) => feeder.dead);
      const best = Math.max(...feeders.map((one) => one.value - Metric.distance(one, cell) / 32 - lost(one)));
      if (best > cell.value) queue.push(Object.assign(cell, { value: best }));
    }
  }
  return Grid.map(({ value }) => value)(cells);
}

Deno.test("a ripple that skips the cells whose feeders have not changed gives what the plain rule gives", () => {
  for (let seed = 0; seed < 120; seed++) {
    const resistance = resistanceOf(scatter(15, 13, 0.25, seed));
    const [spread, count] = [["ripple", 2], ["rippleLoose", 3], ["rippleVeryLoose", 6]][seed % 3];
    const source = { origin: p(seed % 15, seed % 13), radius: 31, spread, corners: seed % 2 ? "cut" : "squeeze" };
    const expected = rippleByRule(resistance, source.origin, count, source.corners);
    const actual = Sense.compute([source])(resistance);
    for (const { x, y } of cellsOf(actual)) near(actual.at(x, y), expected.at(x, y));
  }
});

Deno.test("the shadow spread senses what sight sees, with cut corners and on hexes", () => {
  const rules = fc.oneof(fc.constant({ corners: "cut", algorithm: "shadow" }), layouts.map((hex) => ({ hex })));
  holds(fc.property(sites, rules, fc.nat(12), ({ map, origin }, rule, radius) => {
    const source = { origin, radius, ...rule, cone: { angle: 200, span: 300 } };
    deepEqual(draw(reached(source, resistanceOf(map))), draw(Fov.compute(source)(map)));
  }));
});

Deno.test("a ripple on hexes gives each hex the best offer of the neighbours nearest the source", () => {
  const counts = { rippleTight: 1, ripple: 2, rippleLoose: 3, rippleVeryLoose: 6 };
  holds(
    fc.property(sites, layouts, fc.constantFrom(...Object.keys(counts)), fc.nat(9), (site, hex, spread, radius) => {
      const { map, origin } = site;
      const resistance = Grid.set(origin, 0)(resistanceOf(map));
      const center = (cell) => Hex.toPixel({ top: Hex.topOf(hex), size: 1 })(Hex.fromPoint(hex)(cell));
      const far = (cell) => Math.hypot(center(cell).x - center(origin).x, center(cell).y - center(origin).y);
      const links = cellsOf(map)
        .filter((cell) => Hex.distance(...[origin, cell].map(Hex.fromPoint(hex))) <= radius)
        .flatMap((to) => {
          const around = Hex.pointNeighbors(hex)(to);
          const limit = around.map(far).sort((a, b) => a - b)[counts[spread] - 1] + 1e-9;
          return around.filter((from) => far(from) <= limit && Grid.contains(from)(map)).map((from) => [from, to]);
        });
      const expected = Grid.toRows(Grid.set(origin, 1)(still(map.width, map.height))).map((row) => [...row]);
      for (let round = 0; round < 16; round++) {
        for (const [{ x, y }, to] of links) {
          expected[to.y][to.x] = Math.max(expected[to.y][to.x], expected[y][x] - 1 / 16 - resistance.at(x, y));
        }
      }
      deepEqual(
        Grid.toRows(Sense.compute([{ origin, radius, hex, spread, decay: 1 / 16 }])(resistanceOf(map))),
        expected,
      );
    }),
    60,
  );
});

Deno.test("on a round world, a cell gets the strongest value among the map's copies", () => {
  const rules = fc.constantFrom({}, { corners: "cut" }, { hex: "oddR" }, { hex: "evenQ" });
  holds(
    fc.property(sites, rules, spreads, fc.constantFrom(...wraps), fc.nat(20), (site, rule, spread, wrap, radius) => {
      const { map, origin } = rule.hex ? evenSite(site) : site;
      const resistance = resistanceOf(map);
      const copy = tiled(resistance, origin, wrap);
      const source = { radius, spread, ...rule };
      const flat = Sense.compute([{ ...source, origin: copy.origin, hex: copy.layoutOf(rule.hex) }])(copy.grid);
      const expected = Grid.toRows(still(map.width, map.height)).map((row) => [...row]);
      for (const cell of cellsOf(flat)) {
        const { x, y } = copy.real(cell.x, cell.y);
        expected[y][x] = Math.max(expected[y][x], 2 * flat.at(cell.x, cell.y));
      }
      const wrapping = { ...source, origin, wrap };
      deepEqual(Grid.toRows(Sense.compute([wrapping, wrapping])(resistance)), expected);
    }),
  );
});

Deno.test("a source on the seams of the largest world costs only its radius, and its map can be stored", () => {
  const noise = Sense.compute([{ origin: p(0, HUGE - 1), radius: 1, wrap: "both" }])(Grid.view(HUGE, HUGE, () => 0));
  deepEqual([noise.at(HUGE - 1, HUGE - 1), noise.at(0, 0), noise.at(5, 5)], [0.5, 0.5, 0]);
  const { windows, outside } = JSON.parse(JSON.stringify(noise));
  deepEqual([outside, windows.flatMap(({ rows }) => rows)], [0, ["0", "0.5", "0.5 0", "1 0.5", "0", "0.5 0"]]);
});

Deno.test("a user's spread is told the geometry, and is cut to the radius in it", () => {
  const spread = ({ hex, wrap }) => Grid.map(() => hex === "oddR" && wrap === "x" ? 1 : 0);
  const source = { origin: p(0, 1), radius: 1, hex: "oddR", wrap: "x", spread };
  deepEqual(draw(reached(source, still(5, 3))), ["11000", "11001", "11000"]);
});

Deno.test("arguments are read once, and a spread cannot change them", () => {
  const spread = (emission) => {
    const value = emission.origin.x + emission.cone.angle;
    emission.origin.x = emission.cone.angle = 2;
    return Grid.map(() => value);
  };
  const sources = [{ origin: p(1, 0), radius: 1, cone: { angle: 90, span: 10 }, spread }];
  const sense = Sense.compute(sources);
  sources[0].origin.x = sources[0].cone.angle = 0;
  sources.push(sources[0]);
  for (let call = 0; call < 2; call++) deepEqual(Grid.toRows(sense(still(4, 1))), [[0, 91, 91, 0]]);
});

Deno.test("mistakes in a geometry are named", () => {
  const run = (more) => () => Sense.compute([{ origin: p(0, 0), radius: 1, ...more }])(Grid.fromRows([[0, 0, NaN]]));
  refuses(run({ hex: "oddR", metric: "manhattan" }), /^Sense.compute: metric must be left out with hex/);
  refuses(run({ hex: "oddQ", wrap: "x" }), /width must be even/);
  refuses(run({ corners: "round" }), /corners must be one of/);
  refuses(run({ wrap: "x" }), /the resistance at \(2, 0\)/);
});
