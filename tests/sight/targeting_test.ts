import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Hex, Mask, Metric } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { checkLines } from "./lines.ts";
import { allMaps, cellsOf, evenSite, field, parse, scatter, sites } from "./maps.ts";

const p = (x, y) => ({ x, y });

Deno.test("a line of fire goes round the wall that Shape.line hits", () => {
  const map = parse([".#.", "..."]);
  deepEqual(someOf(Fov.lineOfFire({ from: p(0, 0), to: p(2, 1) })(map)), [p(0, 0), p(1, 1), p(2, 1)]);
  deepEqual(someOf(Fov.lineOfFire({ from: p(2, 1), to: p(0, 0) })(map)), [p(2, 1), p(1, 1), p(0, 0)]);
  deepEqual(someOf(Fov.lineOfFire({ from: p(1, 0), to: p(1, 0) })(map)), [p(1, 0)]);
  equal(Fov.lineOfFire({ from: p(0, 0), to: p(3, 0) })(map)._tag, "None");
});

// tests/system/sight_check.ts does the same on larger maps.
Deno.test("on every 4x2 map, lines of fire agree with sight and with each other", () => {
  for (const map of allMaps(4, 2)) {
    for (const geometry of [{}, { corners: "cut" }, { hex: "oddR" }]) checkLines(map, geometry);
  }
});

Deno.test("on larger maps too, in every geometry", () => {
  const squares = [{}, { corners: "cut" }, { radius: 5 }, { wrap: "both" }, { wrap: "x", corners: "cut" }];
  const hexes = [...Hex.layouts.map((hex) => ({ hex })), { hex: "oddR", wrap: "both" }, { hex: "evenQ", wrap: "x" }];
  [...squares, ...hexes].forEach((geometry, seed) => checkLines(scatter(10, 6, 0.22, seed), geometry));
});

Deno.test("a cone limits who may fire, and leaves the line as it is", () => {
  const cones = fc.record({ angle: fc.nat(360), span: fc.nat(360) });
  holds(
    fc.property(sites, cones, fc.constantFrom(undefined, ...Hex.layouts), ({ map, origin: from }, cone, hex) => {
      const seen = Fov.compute({ origin: from, cone, hex })(map);
      for (const to of cellsOf(map)) {
        const expected = seen.at(to.x, to.y) ? Fov.lineOfFire({ from, to, hex })(map) : { _tag: "None" };
        deepEqual(Fov.lineOfFire({ from, to, cone, hex })(map), expected);
      }
    }),
    30,
  );
});

Deno.test("on a round world, a shot takes the shortest clear way", () => {
  const xs = (row) => someOf(Fov.lineOfFire({ from: p(0, 0), to: p(4, 0), wrap: "x" })(parse([row]))).map(({ x }) => x);
  deepEqual(xs("......"), [0, 5, 4]);
  deepEqual(xs(".....#"), [0, 1, 2, 3, 4]);
});

Deno.test("a projectile tells what stopped it", () => {
  const shoot = (x, more = {}) => {
    const { path, stoppedBy, at } = Fov.projectile({ from: p(1, 0), to: p(x, 0), ...more })(parse([".....#.."]));
    return [path.map((cell) => cell.x), stoppedBy, at.x];
  };
  deepEqual(shoot(3), [[1, 2, 3], "target", 3]);
  deepEqual(shoot(1), [[1], "target", 1]);
  deepEqual(shoot(7), [[1, 2, 3, 4], "wall", 5]);
  deepEqual(shoot(5), [[1, 2, 3, 4], "wall", 5]);
  deepEqual(shoot(-9), [[1, 0], "wall", -1]);
  deepEqual(shoot(4, { radius: 2.5 }), [[1, 2, 3], "radius", 3]);
  deepEqual(shoot(4, { bodies: [p(3, 0), p(1, 0), p(2, 0)] }), [[1, 2], "body", 2]);
  deepEqual(shoot(4, { bodies: Mask.fromPoints({ width: 8, height: 1 })([p(4, 0)]) }), [[1, 2, 3, 4], "body", 4]);
  deepEqual(shoot(7, { wrap: "x" }), [[1, 0, 7], "target", 7]);
  deepEqual(shoot(3, { from: p(-1, 0) }), [[-1], "wall", -1]);
  const gap = Fov.projectile({ from: p(0, 0), to: p(1, 1), corners: "cut" })(parse([".#", "#."]));
  deepEqual(gap, { path: [p(0, 0)], stoppedBy: "wall", at: p(1, 0) });
});

Deno.test("a projectile flies the line of fire up to the first body, and never reaches a floor out of sight", () => {
  const geometries = fc.constantFrom({}, { corners: "cut" }, { wrap: "both" }, { hex: "evenR" }, { hex: "oddQ" });
  holds(
    fc.property(sites.map(evenSite), geometries, fc.nat(), ({ map, origin: from }, geometry, seed) => {
      const crowd = Mask.difference(scatter(map.width, map.height, 0.1, seed))(map);
      for (const to of Mask.points(map)) {
        const options = { from, to, ...geometry };
        const line = Fov.lineOfFire(options)(map);
        const flight = Fov.projectile({ ...options, bodies: crowd })(map);
        deepEqual(Fov.projectile({ ...options, bodies: Mask.points(crowd) })(map), flight);
        ok(flight.path.slice(1).every(({ x, y }) => map.at(x, y)));
        if (line._tag === "None") {
          ok(flight.stoppedBy === "body" || (flight.stoppedBy === "wall" && !Mask.has(flight.at)(map)));
          continue;
        }
        const hit = line.value.findIndex(({ x, y }, index) => index > 0 && crowd.at(x, y));
        const path = hit < 0 ? line.value : line.value.slice(0, hit + 1);
        deepEqual(flight, { path, stoppedBy: hit < 0 ? "target" : "body", at: path.at(-1) });
        if (geometry.wrap || geometry.hex) continue;
        const near = line.value.filter((cell) => Metric.distance(from, cell) <= 3);
        deepEqual(Fov.projectile({ ...options, radius: 3 })(map).path, near);
      }
    }),
    30,
  );
});

Deno.test("arguments are read once", () => {
  const map = field(9, 1);
  for (const name of ["lineOfSight", "lineOfFire", "projectile", "compute"]) {
    const make = () => ({
      origin: p(0, 0),
      from: p(0, 0),
      to: p(4, 0),
      ...(name === "projectile" ? { bodies: [p(3, 0)] } : { cone: { angle: 90, span: 10 } }),
    });
    const options = make();
    const run = Fov[name](options);
    for (const point of [options.origin, options.from, options.to, ...options.bodies ?? []]) point.x += 20;
    Object.assign(options.cone ?? {}, { angle: 270 });
    options.bodies?.push(p(1, 0));
    Object.assign(options, { wrap: "x", radius: 1 });
    equal(JSON.stringify(run(map)), JSON.stringify(Fov[name](make())(map)));
  }
});

Deno.test("mistakes are named", () => {
  const ends = { from: p(0, 0), to: p(1, 0) };
  for (const name of ["lineOfFire", "projectile"]) {
    for (const bad of [{ from: undefined }, { to: p(0.5, 0) }, { radius: -1 }, { wrap: "z" }, { hex: "odd" }]) {
      refuses(() => Fov[name]({ ...ends, ...bad }), RegExp(`^Fov.${name}: ${Object.keys(bad)[0]} must be`));
    }
    const long = Grid.view(2 ** 21, 1, () => true);
    refuses(() => Fov[name]({ ...ends, to: p(2 ** 20 + 1, 0) })(long), /to must be within 1048576 steps of from/);
  }
  refuses(() => Fov.projectile({ ...ends, bodies: 3 }), /bodies must be an array of points, a mask or a Spatial/);
  refuses(() => Fov.projectile({ ...ends, bodies: [{ at: p(0, 0) }] }), /each of bodies must be a point/);
  refuses(() => Fov.projectile({ ...ends, bodies: field(1, 1) })(field(2, 1)), /bodies must be 2x1/);
  refuses(() => Fov.projectile({ ...ends, cone: { angle: 0, span: 9 } }), /cone must be left out/);
});
