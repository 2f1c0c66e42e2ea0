// Sight with closed corners, on round worlds and on hexes.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Hex, Mask, Point } from "gloam";
import { Laws } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import { draw, evenSite, field, parse, room, scatter, sites, tiled, variants, wraps } from "./maps.ts";
import { hexSees } from "./oracles.ts";

const HUGE = 2 ** 31 - 1;
const layouts = fc.constantFrom(...Hex.layouts);
const corner = { x: 0, y: 0 };

Deno.test("with cut corners, no algorithm sees between two diagonal walls", () => {
  for (const variant of variants) {
    const look = Fov.compute({ origin: corner, corners: "cut", ...variant });
    deepEqual(draw(look(parse([".#", "#."]))), ["11", "10"]);
    deepEqual(draw(look(parse([".#..", "#...", "...."]))), ["1100", "1000", "0000"]);
  }
});

Deno.test("with cut corners, symmetric sight follows the lines that step through no gap", () => {
  const sees = (map, from, to) => {
    const length = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    return [1e-6, -1e-6].some((nudge) => {
      const along = (axis, step) => Math.round(from[axis] + (to[axis] - from[axis]) * step / length + nudge) + 0;
      return Array.from({ length }).every((_, step) => {
        const [x, y, lastX, lastY] = [along("x", step + 1), along("y", step + 1), along("x", step), along("y", step)];
        return map.at(x, y) && (x === lastX || y === lastY || map.at(x, lastY) || map.at(lastX, y));
      });
    });
  };
  holds(fc.property(sites, ({ map, origin }) => {
    const seen = Fov.compute({ origin, corners: "cut" })(map);
    for (const to of Mask.points(map)) equal(seen.at(to.x, to.y), sees(map, origin, to));
  }));
});

Deno.test("cut corners keep sight among the floors that join by their sides, and change nothing where no gap is", () => {
  holds(
    fc.property(sites, ({ map, origin }) => {
      const joined = new Set([origin.y * 99 + origin.x]);
      for (const key of joined) {
        for (const near of Point.neighbors({ diagonal: false })({ x: key % 99, y: Math.floor(key / 99) })) {
          if (Mask.has(near)(map)) joined.add(near.y * 99 + near.x);
        }
      }
      const blocks = Grid.make(2 * map.width, map.height, (x, y) => map.at(x >> 1, y) || x % 2 === 1 || y % 2 === 1);
      for (const variant of variants) {
        const seen = Fov.compute({ origin, corners: "cut", ...variant })(map);
        ok(Mask.points(Mask.intersection(map)(seen)).every(({ x, y }) => joined.has(y * 99 + x)));
        const [cut, squeeze] = ["cut", "squeeze"].map((corners) => Fov.compute({ origin, corners, ...variant }));
        for (const plain of [blocks, room(20, 20)]) {
          if (plain.at(origin.x, origin.y)) deepEqual(draw(cut(plain)), draw(squeeze(plain)));
        }
      }
    }),
    30,
  );
});

Deno.test("symmetric algorithms stay symmetric with cut corners and on round worlds", () => {
  for (const algorithm of ["symmetric", "permissive"]) {
    [{ corners: "cut" }, { wrap: "both" }, { corners: "cut", wrap: "x" }].forEach((geometry, seed) => {
      for (const share of [0.2, 0.35]) {
        const map = scatter(14, 11, share, seed);
        const floors = Mask.points(map);
        const views = floors.map((origin) => Fov.compute({ origin, algorithm, ...geometry })(map));
        floors.forEach((a, i) => ok(floors.every((b, j) => views[i].at(b.x, b.y) === views[j].at(a.x, a.y))));
      }
    });
  }
});

Deno.test("a round world looks as its copies side by side do", () => {
  const rules = fc.constantFrom(...variants, { corners: "cut" }, ...Hex.layouts.map((hex) => ({ hex })));
  const limits = fc.record({ radius: fc.nat(20), cone: fc.constant({ angle: 300, span: 170 }) }, { requiredKeys: [] });
  holds(
    fc.property(sites, fc.constantFrom(...wraps), rules, limits, (site, wrap, rule, limit) => {
      const { map, origin } = rule.hex ? evenSite(site) : site;
      const copy = tiled(map, origin, wrap);
      const seen = Fov.compute({ origin: copy.origin, ...rule, ...limit, hex: copy.layoutOf(rule.hex) })(copy.grid);
      const expected = Mask.fromPoints(map)(Mask.points(seen).map(({ x, y }) => copy.real(x, y)));
      const actual = Fov.compute({ origin, wrap, ...rule, ...limit })(map);
      deepEqual([draw(actual), Mask.points(actual)], [draw(expected), Mask.points(expected)]);
    }),
    150,
  );
});

Deno.test("sight crosses the seams of the largest round world", () => {
  const world = Grid.view(HUGE, HUGE, (x, y) => Math.max(x, y) < HUGE && Math.min(x, y) >= 0);
  const [from, to] = [{ x: HUGE - 1, y: 0 }, { x: 1, y: HUGE - 2 }];
  ok(Fov.lineOfSight({ from, to, wrap: "both" })(world));
  const seen = Fov.compute({ origin: from, radius: 3, metric: "chebyshev", wrap: "both" })(world);
  deepEqual([Mask.count(seen), Mask.has(to)(seen)], [49, true]);
});

Deno.test("hex sight follows straight lines in the plane", () => {
  holds(
    fc.property(sites, layouts, fc.nat(12), ({ map, origin }, hex, radius) => {
      const steps = (cell) => Hex.distance(...[origin, cell].map(Hex.fromPoint(hex)));
      const expected = Grid.map((_, x, y) => steps({ x, y }) <= radius && hexSees(map, hex, origin, { x, y }))(map);
      deepEqual(draw(Fov.compute({ origin, hex, radius })(map)), draw(expected));
      deepEqual(draw(Fov.compute({ origin, hex, radius })(Grid.map(Boolean)(map))), draw(expected));
      const floors = Mask.union(Mask.fromPoints(map)([origin]))(Mask.intersection(map)(expected));
      deepEqual(draw(Fov.compute({ origin, hex, radius, lightWalls: false })(map)), draw(floors));
    }),
    40,
  );
});

Deno.test("hex sight and its cone are the same under all six rotations, in every layout", () => {
  const origin = { x: 9, y: 9 };
  const offsets = Hex.disc({ origin: { q: 0, r: 0 }, radius: 8 });
  for (let seed = 0; seed < 4; seed++) {
    const pattern = scatter(offsets.length, 1, 0.15, seed);
    const views = Hex.layouts.flatMap((hex) =>
      [0, 1, 2, 3, 4, 5].map((turns) => {
        const turn = ({ q, r }, count) => count ? turn({ q: -r, r: q + r }, count - 1) : { q, r };
        const cells = offsets.map((one) => Hex.toPoint(hex)(Hex.add(Hex.fromPoint(hex)(origin))(turn(one, turns))));
        const map = Mask.fromPoints(field(19, 19))(cells.filter((_, index) => pattern.at(index, 0)));
        const angle = (hex.endsWith("R") ? 90 : 120) + 60 * turns;
        const seen = Fov.compute({ origin, hex, cone: { angle, span: 360 - 60 * seed } })(map);
        return cells.map(({ x, y }) => +seen.at(x, y)).join("");
      })
    );
    equal(new Set(views).size, 1);
  }
});

Deno.test("a cone on hexes has the hexes on its edges", () => {
  const seen = Fov.compute({ origin: { x: 5, y: 5 }, hex: "oddR", radius: 4, cone: { angle: 60, span: 60 } });
  equal(Mask.count(seen(field(11, 11))), 1 + 2 + 3 + 4 + 5);
});

Deno.test("the walls of a hexagonal room and of a long corridor are lit without holes, and hide what is behind", () => {
  for (const hex of Hex.layouts) {
    const disc = (radius) =>
      Mask.fromPoints(field(17, 17))(
        Hex.disc({ origin: Hex.fromPoint(hex)({ x: 8, y: 8 }), radius }).map(Hex.toPoint(hex)),
      );
    const map = Grid.materialize(Grid.zip(disc(6), (inner, outer) => inner || !outer)(disc(5)));
    for (const origin of Mask.points(disc(5))) deepEqual(draw(Fov.compute({ origin, hex })(map)), draw(disc(6)));
  }
  const corridor = Grid.make(100_000, 3, (_, y) => y === 1);
  equal(Mask.count(Fov.compute({ origin: { x: 0, y: 1 }, hex: "oddR" })(corridor)), 300_000);
  // Across the staggered rows, a slope's rise and run both grow with the depth, and their products outgrow 32 bits.
  const shaft = Grid.make(3, 100_000, (x, y) => x === 1 || (x === 0 && y % 2 === 1));
  const seen = Fov.compute({ origin: { x: 1, y: 0 }, hex: "oddR" })(shaft);
  ok(seen.at(1, 99_998) && Fov.lineOfSight({ from: { x: 1, y: 0 }, to: { x: 1, y: 99_998 }, hex: "oddR" })(shaft));
});

Deno.test("on the largest view, unlimited hex sight works wherever walls end it", () => {
  const hall = Mask.intersection(room(150, 30))(scatter(150, 30, 0.01, "hall"));
  const world = Grid.view(HUGE, HUGE, (x, y) => x < 150 && y < 30 && hall.at(x, y));
  for (const hex of Hex.layouts) {
    const look = Fov.compute({ origin: { x: 11, y: 11 }, hex });
    deepEqual(Mask.points(look(world)), Mask.points(look(hall)));
  }
});

Deno.test("what means nothing in a geometry is refused", () => {
  const ends = { origin: corner, from: corner, to: corner };
  for (const name of ["compute", "lineOfSight", "lineOfFire", "projectile"]) {
    const run = (options) => () => Fov[name]({ ...ends, ...options })(field(3, 5));
    refuses(run({ corners: "round" }), /corners must be one of "squeeze", "cut", "avoid"/);
    refuses(run({ wrap: null }), /wrap must be one of/);
    refuses(run({ hex: "oddR", corners: "round" }), /corners must be one of/);
    refuses(run({ hex: "oddR", metric: "euclidean" }), /metric must be left out with hex/);
    refuses(run({ hex: "oddR", wrap: "y" }), /height must be even to wrap oddR hexes, but got 5/);
    refuses(run({ hex: "evenQ", wrap: "both" }), /width must be even to wrap evenQ hexes, but got 3/);
    run({ hex: "oddR", wrap: "x" })();
  }
  refuses(() => Fov.compute({ ...ends, hex: "oddR", algorithm: "shadow" }), /algorithm must be "symmetric" with hex/);
  refuses(() => Fov.compute({ ...ends, hex: "oddR", permissiveness: 3 }), /permissiveness must be left out with hex/);
});

Deno.test("the laws of sight take a layout: ours keeps them, and each one catches its fault", () => {
  for (const hex of Hex.layouts) {
    for (const law of Object.values(Laws.sight(Fov.compute, { hex, maxSide: 9 }))) holds(law, 10);
  }
  const byLines = ({ origin, hex }) => (map) =>
    Grid.map((_, x, y) => {
      const [from, to] = [origin, { x, y }].map(Hex.fromPoint(hex));
      return Hex.line(from, to).slice(1, -1).every((one) => Mask.has(Hex.toPoint(hex)(one))(map));
    })(map);
  const faults = [
    ["seesOpenGround", ({ origin, radius }) => Fov.compute({ origin, radius, metric: "manhattan" }), /open ground/],
    ["staysWithinRadius", (options) => Fov.compute({ ...options, hex: "evenR" }), /past radius/],
    ["wallsBlock", ({ origin }) => Fov.compute({ origin }), /unbroken wall/],
    ["mirrorInvariant", byLines, /changes when the map is/],
    ["mirrorInvariant", (options) => Fov.compute({ ...options, cone: { angle: 120, span: 200 } }), /turned by 60/],
  ];
  for (const [name, sight, message] of faults) {
    throws(() => holds(Laws.sight(sight, { hex: "oddR" })[name], 300), (error) => message.test(error.cause.message));
  }
  refuses(() => Laws.sight(Fov.compute, { hex: "oddR", metric: "manhattan" }), /^Laws.sight: metric must be left out/);
});
