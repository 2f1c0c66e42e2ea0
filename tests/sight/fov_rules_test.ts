// Each algorithm against something independent: libtcod's answers, or its rule worked out by brute force.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Mask, Metric, Shape } from "gloam";
import { Laws } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import { point, vectors } from "../support/data.ts";
import { cellsOf, draw, field, metrics, parse, room, scatter, sites, variants } from "./maps.ts";
import { fordSees } from "./oracles.ts";

Deno.test("every algorithm equals libtcod's, once its three meanings of radius are translated", () => {
  for (const { map, origin, radius, lightWalls, visible, byRule } of vectors("libtcod/fov")) {
    for (const key of Object.keys(visible)) {
      const [, algorithm, level] = key.match(/^([a-z]+)(\d?)$/);
      const metric = algorithm === "permissive" || algorithm === "restrictive" ? "chebyshev" : "euclidean";
      const limit = radius === 0 ? Infinity : algorithm === "symmetric" ? radius - 1e-9 : radius;
      const options = { origin: point(origin), radius: limit, metric, lightWalls, algorithm, permissiveness: +level };
      const rows = byRule[key] ?? visible[key];
      // libtcod lights some walls outside its own circle.
      const expected = Grid.make(
        map[0].length,
        map.length,
        (x, y) => rows[y][x] === "1" && Metric.distance(options.origin, { x, y }, metric) <= limit,
      );
      deepEqual(draw(Fov.compute(options)(parse(map))), draw(expected), `${key} from ${origin}`);
    }
  }
});

Deno.test("symmetric sight follows Ford's rule", () => {
  holds(fc.property(sites, ({ map, origin }) => {
    const expected = Grid.map((_, x, y) => fordSees(map, origin, x - origin.x, y - origin.y))(map);
    deepEqual(draw(Fov.compute({ origin })(map)), draw(expected));
  }));
});

Deno.test("basic sight follows lines to the rim of the radius' square", () => {
  holds(fc.property(sites, fc.nat(12), ({ map, origin }, radius) => {
    const box = cellsOf(map).filter((cell) => Metric.distance(origin, cell, "chebyshev") <= radius);
    const rim = box.filter(({ x, y }) => [box[0], box.at(-1)].some((corner) => corner.x === x || corner.y === y));
    const floors = rim.flatMap((to) => {
      const line = Shape.line(origin, to);
      const wall = line.findIndex(({ x, y }, index) => index > 0 && !map.at(x, y));
      return wall < 0 ? line : line.slice(0, wall);
    });
    const seen = Fov.compute({ origin, radius, metric: "chebyshev", algorithm: "basic", lightWalls: false })(map);
    deepEqual(draw(seen), draw(Mask.fromPoints(map)(floors)));
  }));
});

Deno.test("under symmetric and fully permissive sight, floors see each other or neither does", () => {
  for (const algorithm of ["symmetric", "permissive"]) {
    for (let seed = 0; seed < 12; seed++) {
      const map = scatter(20, 14, [0.05, 0.15, 0.3][seed % 3], seed);
      const floors = Mask.points(map);
      const views = floors.map((origin) => Fov.compute({ origin, algorithm, radius: 6 + 2 * seed })(map));
      floors.forEach((a, i) => ok(floors.every((b, j) => views[i].at(b.x, b.y) === views[j].at(a.x, a.y))));
    }
  }
});

Deno.test("every algorithm keeps the laws of sight that do not ask for symmetry", () => {
  for (const variant of variants) {
    const laws = Laws.sight((options) => Fov.compute({ ...options, ...variant }), { minSide: 6, maxSide: 18 });
    for (const name of ["seesOrigin", "staysWithinRadius", "mirrorInvariant", "wallsBlock"]) holds(laws[name], 40);
  }
});

Deno.test("a radius keeps exactly the cells within it", () => {
  const radii = fc.oneof(fc.nat(12), fc.nat(48).map((n) => n / 4), fc.nat(99).map(Math.sqrt));
  holds(fc.property(sites, radii, fc.constantFrom(...metrics), ({ map, origin }, radius, metric) => {
    for (const variant of variants) {
      const square = variant.algorithm === "basic" ? radius : Infinity;
      const wider = Fov.compute({ origin, radius: square, metric: "chebyshev", ...variant })(map);
      const expected = Grid.map((seen, x, y) => seen && Metric.distance(origin, { x, y }, metric) <= radius)(wider);
      deepEqual(draw(Fov.compute({ origin, radius, metric, ...variant })(map)), draw(expected));
    }
  }));
});

Deno.test("without lightWalls, the same floors are seen, and the origin", () => {
  holds(
    fc.property(sites, ({ map, origin }) => {
      for (const variant of variants) {
        const floors = Mask.intersection(map)(Fov.compute({ origin, ...variant })(map));
        const expected = Mask.union(Mask.fromPoints(map)([origin]))(floors);
        deepEqual(draw(Fov.compute({ origin, lightWalls: false, ...variant })(map)), draw(expected));
      }
    }),
    50,
  );
});

Deno.test("the walls of an empty room are lit without holes", () => {
  for (const map of [room(3, 3), room(12, 9), room(40, 3), room(5, 30)]) {
    const isCorner = ({ x, y }) => x % (map.width - 1) === 0 && y % (map.height - 1) === 0;
    for (const variant of variants) {
      for (const origin of Mask.points(map)) {
        const dark = Grid.findAll((seen) => !seen)(Fov.compute({ origin, ...variant })(map));
        // An eye of one point never sees between two walls that touch, as those beside a corner do.
        deepEqual(variant.permissiveness === 0 ? dark.filter((cell) => !isCorner(cell)) : dark, []);
      }
    }
  }
});

Deno.test("a cone has the cells on its edges, whichever way it faces", () => {
  const map = field(9, 9);
  const origin = { x: 4, y: 4 };
  // In sixteenths of a turn: even on the eight compass lines, and odd between them.
  const sixteenth = (x, y) => {
    const eighths = (Math.atan2(x, -y) / (Math.PI / 4) + 8) % 8;
    return x === 0 || y === 0 || Math.abs(x) === Math.abs(y) ? 2 * Math.round(eighths) : 2 * Math.floor(eighths) + 1;
  };
  for (let start = -8; start < 16; start++) {
    for (let eighths = 0; eighths <= 8; eighths++) {
      const cone = { angle: 45 * (start + eighths / 2), span: 45 * eighths };
      const inside = (x, y) => (x === 4 && y === 4) || ((sixteenth(x - 4, y - 4) - 2 * start) & 15) <= 2 * eighths;
      deepEqual(draw(Fov.compute({ origin, cone })(map)), draw(Grid.make(9, 9, inside)), JSON.stringify(cone));
    }
  }
});

Deno.test("any cone masks the view by bearing, and mirrors with its angle", () => {
  const tenths = fc.noBias(fc.nat(3600)).map((n) => n / 10);
  holds(fc.property(sites, tenths, tenths, fc.constantFrom(...variants), ({ map, origin }, angle, span, variant) => {
    const inside = (x, y) => {
      const turn = Math.abs((Math.atan2(x - origin.x, origin.y - y) * 180 / Math.PI - angle + 900) % 360 - 180);
      return (x === origin.x && y === origin.y) || turn <= span / 2 + 1e-9;
    };
    const seen = Fov.compute({ origin, cone: { angle, span }, ...variant })(map);
    const all = Fov.compute({ origin, ...variant })(map);
    deepEqual(draw(seen), draw(Grid.map((value, x, y) => value && inside(x, y))(all)));
    const flip = Grid.flip("horizontal");
    const mirrored = { origin: { x: map.width - 1 - origin.x, y: origin.y }, cone: { angle: -angle, span } };
    deepEqual(draw(Fov.compute({ ...mirrored, ...variant })(flip(map))), draw(flip(seen)));
  }));
});

Deno.test("line of sight agrees with the field of view, for floors and walls", () => {
  const limits = fc.record({
    radius: fc.nat(15),
    metric: fc.constantFrom(...metrics),
    cone: fc.record({ angle: fc.nat(360), span: fc.nat(360) }),
  }, { requiredKeys: [] });
  holds(
    fc.property(sites, limits, ({ map, origin }, limit) => {
      for (const options of [{}, limit]) {
        const seen = Fov.compute({ origin, ...options })(map);
        for (const to of cellsOf(map)) {
          equal(Fov.lineOfSight({ from: origin, to, ...options })(map), seen.at(to.x, to.y));
        }
      }
    }),
    200,
  );
});

Deno.test("a grid of characters is refused, and not seen through", () => {
  refuses(
    () => Fov.compute({ origin: { x: 0, y: 0 } })(Grid.fromRows([[".", "#"]])),
    /each cell must be a boolean, but got "."/,
  );
});
