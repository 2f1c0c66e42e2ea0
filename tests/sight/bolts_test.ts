// A projectile's `avoid` and `flyOn`.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Hex, Mask, Metric, Point, Shape, Spatial } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { field, parse, scatter, sites } from "./maps.ts";

const p = (x, y) => ({ x, y });

Deno.test("a shot goes round an ally as it goes round a wall, with the ally in any form", () => {
  const [map, ends, ally] = [field(3, 2), { from: p(0, 0), to: p(2, 1) }, p(1, 1)];
  equal(Fov.projectile({ ...ends, bodies: [ally] })(map).stoppedBy, "body");
  for (const cells of [[ally], Mask.fromPoints(map)([ally]), Spatial.place("ally", ally)(Spatial.empty)]) {
    deepEqual(Fov.projectile({ ...ends, bodies: cells })(map).at, ally);
    deepEqual(Fov.projectile({ ...ends, bodies: cells, avoid: cells })(map).path, [p(0, 0), p(1, 0), p(2, 1)]);
  }
  refuses(() => Fov.projectile({ ...ends, avoid: field(1, 1) })(map), /avoid must be 3x2/);
});

Deno.test("avoid takes a line that would be clear if those cells were walls, and else changes nothing", () => {
  let spared = 0;
  holds(
    fc.property(sites, fc.constantFrom(undefined, ...Hex.layouts), fc.nat(), ({ map, origin: from }, hex, seed) => {
      const avoid = Grid.map((free) => !free)(scatter(map.width, map.height, 0.15, seed));
      for (const to of Mask.points(map)) {
        const walled = Grid.setMany([[from, map.at(from.x, from.y)], [to, true]])(Mask.difference(avoid)(map));
        const usual = Fov.projectile({ from, to, hex })(map);
        const flight = Fov.projectile({ from, to, hex, avoid })(map);
        if (!Fov.lineOfSight({ from, to, hex })(walled)) deepEqual(flight, usual);
        else {
          deepEqual([flight.stoppedBy, flight.path.length], ["target", usual.path.length]);
          ok(flight.path.slice(1, -1).every(({ x, y }) => walled.at(x, y)));
          spared += usual.path.slice(1, -1).some(({ x, y }) => avoid.at(x, y));
        }
      }
    }),
    40,
  );
  ok(spared > 10);
});

Deno.test("an ally closes no diagonal gap, and is no reason to shoot round the world", () => {
  const shot = { from: p(0, 0), to: p(2, 1), corners: "cut", avoid: [p(1, 1), p(2, 0)] };
  deepEqual(Fov.projectile(shot)(field(3, 2)).path, [p(0, 0), p(1, 0), p(2, 1)]);
  equal(Fov.projectile({ from: p(0, 0), to: p(2, 0), wrap: "x", avoid: [p(1, 0)] })(field(9, 1)).path.length, 3);
});

Deno.test("a bolt flies on through its target, a step at a time and straight, to the edge", () => {
  const near = fc.integer({ min: 15, max: 25 });
  const cells = fc.record({ x: near, y: near });
  holds(fc.property(cells, cells, fc.constantFrom(undefined, ...Hex.layouts), (from, to, hex) => {
    fc.pre(!Point.Eq.equals(from, to));
    const map = field(41, 41);
    const aimed = Fov.projectile({ from, to, hex })(map).path;
    const { path, stoppedBy, at } = Fov.projectile({ from, to, hex, flyOn: true })(map);
    deepEqual(path.slice(0, aimed.length), aimed);
    ok(stoppedBy === "wall" && Shape.clip(map)([at]).length === 0);
    const center = (cell) =>
      hex ? Hex.toPixel({ top: Hex.topOf(hex), size: 1 / Math.sqrt(3) })(Hex.fromPoint(hex)(cell)) : cell;
    const [way, steps] = [Point.subtract(center(from))(center(to)), aimed.length - 1];
    path.forEach((cell, step) => {
      const ideal = Point.add(center(from))(Point.scale(step / steps)(way));
      ok(Metric.distance(center(cell), ideal) <= 0.5 + 1e-9);
    });
  }));
});

Deno.test("a bolt that flies on stops at a body, a wall, its range, or before a whole lap", () => {
  const end = (more, row = "......#.") => {
    const { stoppedBy, at } = Fov.projectile({ from: p(1, 0), to: p(2, 0), flyOn: true, ...more })(parse([row]));
    return [stoppedBy, at.x];
  };
  deepEqual(end({}), ["wall", 6]);
  deepEqual(end({ bodies: [p(4, 0)] }), ["body", 4]);
  deepEqual(end({ radius: 2 }), ["radius", 3]);
  deepEqual(end({ wrap: "x" }, "...."), ["radius", 0]);
  deepEqual(end({ to: p(1, 0) }), ["target", 1]);
});
