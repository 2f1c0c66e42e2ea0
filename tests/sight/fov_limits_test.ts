// Sight on unusual grids, at extreme sizes and with bad arguments.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import { Fov, Grid, Mask, Maths, Point } from "gloam";
import { refuses } from "../support/assertions.ts";
import { cellsOf, draw, field, scatter, variants } from "./maps.ts";

const HUGE = 2 ** 31 - 1;
const origin = { x: 10, y: 10 };
const pillars = scatter(21, 21, 0.15, "pillars");

Deno.test("one cell sees itself, and nothing is seen from off the map or on an empty one", () => {
  for (const variant of variants) {
    const from = (x, y, radius?) => Fov.compute({ origin: { x, y }, radius, ...variant });
    deepEqual(draw(from(0, 0)(Grid.fromRows([[false]]))), ["1"]);
    deepEqual(Mask.points(from(10, 10, 0)(pillars)), [origin]);
    deepEqual(draw(from(-1, 0)(field(2, 1))), ["00"]);
    deepEqual(draw(from(0, 0)(field(0, 0))), []);
  }
  equal(Fov.lineOfSight({ from: { x: 0, y: 0 }, to: { x: 2, y: 0 } })(field(2, 1)), false);
  equal(Fov.lineOfSight({ from: { x: -1, y: 0 }, to: { x: -1, y: 0 } })(field(2, 1)), false);
});

Deno.test("in the far corner of the largest view, sight reads only its radius' square", () => {
  const corner = { x: HUGE - 21, y: HUGE - 21 };
  for (const variant of variants) {
    for (const from of [origin, { x: 18, y: 20 }]) {
      const world = Grid.view(HUGE, HUGE, (x, y) => {
        const near = (value, center) => Math.abs(value - corner.x - center) <= 7 && value < HUGE;
        ok(near(x, from.x) && near(y, from.y), `read (${x}, ${y})`);
        return pillars.at(x - corner.x, y - corner.y);
      });
      const expected = Mask.points(Fov.compute({ origin: from, radius: 7.5, ...variant })(pillars));
      const seen = Fov.compute({ origin: Point.add(corner)(from), radius: 7.5, ...variant })(world);
      deepEqual(Mask.points(seen), expected.map(Point.add(corner)));
    }
  }
});

Deno.test("on the largest view, unlimited sight works wherever walls end it", () => {
  for (const side of [21, 170]) {
    const hall = Grid.make(side, side, (x, y) => Math.min(x, y) > 0 && Math.max(x, y) < side - 1 && (x * y) % 37 !== 5);
    const world = Grid.view(HUGE, HUGE, (x, y) => x < side && y < side && hall.at(x, y));
    for (const variant of variants.filter(({ algorithm }) => algorithm !== "basic")) {
      for (const radius of [Infinity, 1e9]) {
        const look = Fov.compute({ origin, radius, ...variant });
        deepEqual(draw(Grid.crop(Grid.bounds(hall))(look(world))), draw(look(hall)));
      }
    }
  }
});

// From a radius of 258, a smaller square is tried first. It holds the whole view here, but with corners to spare.
Deno.test("a view that is found in a smaller square is still cropped to the radius", () => {
  const middle = { x: 1100, y: 1100 };
  const inCorridor = (x, y) => Math.abs(x - y) <= 1 && Math.abs(x - middle.x) <= 510;
  const world = Grid.view(2201, 2201, inCorridor);
  const vast = Grid.view(HUGE, HUGE, (x, y) => Math.abs(x - y) <= 1 && Math.abs(x - 9000) <= 4090);
  for (const variant of variants.filter(({ algorithm }) => algorithm !== "basic")) {
    const seen = Fov.compute({ origin: middle, radius: 800, metric: "manhattan", ...variant })(world);
    deepEqual([seen.at(1500, 1500), seen.at(1501, 1501)], [true, false]);
  }
  const seen = Fov.compute({ origin: { x: 9000, y: 9000 }, radius: 5000 })(vast);
  deepEqual([seen.at(12535, 12535), seen.at(12536, 12536), seen.at(5464, 5464)], [true, false, false]);
});

Deno.test("sight that would outgrow a mask is refused", () => {
  const corridor = Grid.view(HUGE, HUGE, (_, y) => y === origin.y);
  for (const algorithm of Fov.algorithms) {
    refuses(() => Fov.compute({ origin, algorithm })(corridor), /^Fov.compute: radius must be small .* got Infinity$/);
  }
});

Deno.test("an open 2000x2000 map, and a corridor of 100,000 cells, overflow no stack", () => {
  const open = field(2000, 2000);
  const corridor = Grid.make(100_000, 3, (_, y) => y === 1);
  for (const algorithm of Fov.algorithms) {
    equal(Mask.count(Fov.compute({ origin: { x: 700, y: 1000 }, algorithm })(open)), 4_000_000, algorithm);
    ok(Fov.compute({ origin: { x: 0, y: 1 }, algorithm })(corridor).at(99_999, 1), algorithm);
  }
});

Deno.test("a view may look for itself, or throw, and results stay as they were", () => {
  for (const variant of variants) {
    const look = Fov.compute({ origin, radius: 6, ...variant });
    const first = look(pillars);
    const expected = draw(first);
    const nested = Grid.view(21, 21, (x, y) => {
      Fov.compute({ origin: { x, y }, radius: 3, ...variant })(pillars);
      return pillars.at(x, y);
    });
    deepEqual(draw(look(nested)), expected);
    let reads = 0;
    throws(() => look(Grid.view(21, 21, () => ++reads < 30 || JSON.parse("{"))), SyntaxError);
    deepEqual(draw(look(pillars)), expected);
    deepEqual(draw(first), expected);
  }
});

Deno.test("a user's grid is read afresh by each call, and a result is a snapshot", () => {
  class Corridor {
    width = 3;
    height = 1;
    shut = true;
    at(x) {
      return x !== 1 || !this.shut;
    }
  }
  for (const variant of variants) {
    const corridor = new Corridor();
    const look = Fov.compute({ origin: { x: 0, y: 0 }, ...variant });
    const before = look(corridor);
    corridor.shut = false;
    deepEqual([draw(before), draw(look(corridor))], [["110"], ["111"]]);
  }
});

Deno.test("a cone of no width, aimed at a cell by its bearing, holds that cell", () => {
  const open = field(21, 21);
  for (const to of cellsOf(open)) {
    ok(Fov.lineOfSight({ from: origin, to, cone: { angle: Maths.bearing(origin, to), span: 0 } })(open));
  }
});

Deno.test("line of sight reads at most two cells a step", () => {
  let reads = 0;
  const world = Grid.view(HUGE, HUGE, () => ++reads > 0);
  const from = { x: HUGE - 1, y: HUGE - 1 };
  ok(Fov.lineOfSight({ from, to: { x: from.x - 1000, y: from.y - 377 } })(world));
  ok(reads <= 2000);
  equal(Fov.lineOfSight({ from, to: origin, radius: 9 })(world), false);
  refuses(() => Fov.lineOfSight({ from, to: origin })(world), /^Fov.lineOfSight: to must be within 16777216 cells/);
});

Deno.test("mistakes in the options are named", () => {
  const mistakes = {
    radius: [NaN, -1, "3", null],
    metric: ["taxi"],
    cone: [null, { angle: NaN, span: 9 }, { angle: Infinity, span: 9 }, { angle: 0, span: -1 }, {
      angle: 0,
      span: 361,
    }],
  };
  const points = [undefined, { x: 0.5, y: 0 }, { x: 0, y: NaN }, { x: Infinity, y: 0 }];
  const own = {
    compute: { origin: points, algorithm: ["toString"], permissiveness: [-1, 9, 0.5, NaN] },
    lineOfSight: { from: points, to: points },
  };
  for (const name of ["compute", "lineOfSight"]) {
    const good = { origin, from: origin, to: origin };
    for (const [option, values] of Object.entries({ ...mistakes, ...own[name] })) {
      for (const value of values) {
        refuses(() => Fov[name]({ ...good, [option]: value }), RegExp(`^Fov.${name}: ${option}`));
      }
    }
    refuses(() => Fov[name](good)({ width: NaN, height: 1, at: () => true }), /width must be/);
  }
});
