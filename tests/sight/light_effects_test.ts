// Symmetric light, a viewer, smoke and glass, reflection, and light in the other geometries.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color, Fov, Grid, Hex, Light, Mask, Metric, Point } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { cellsOf, draw, evenSite, field, parse, room, scatter, sites, tiled, wraps } from "./maps.ts";

const p = (x, y) => ({ x, y });
const even = (origin, more = {}) => ({ origin, radius: 99, decay: () => 1, ...more });
const hard = (options, map) => Light.compute({ smoothing: 0, ...options })(map);
const reds = (picture) => Grid.toRows(Grid.map(({ r }) => r)(picture));
const isLit = Grid.map(({ r }) => r > 0);
const SYMMETRIC = { algorithm: "symmetric" };
const HEXES = Hex.layouts.map((hex) => ({ hex }));
const rules = fc.constantFrom({}, { restrictiveness: "permissive" }, { corners: "cut" }, SYMMETRIC, ...HEXES);

Deno.test("symmetric light reaches exactly what is seen from it, in every geometry and at any smoothing", () => {
  const corner = { sources: [{ origin: p(0, 0) }], ...SYMMETRIC };
  ok(Light.compute(corner)(parse(["...#", ".#..", "...."])).at(3, 1).r > 0);
  const shapes = fc.constantFrom({}, { corners: "cut" }, ...HEXES);
  const limits = fc.record({ radius: fc.nat(20), cone: fc.constantFrom(undefined, { angle: 100, span: 140 }) });
  holds(
    fc.property(
      sites.map(evenSite),
      shapes,
      fc.constantFrom(undefined, ...wraps),
      limits,
      (site, shape, wrap, limit) => {
        const { map, origin } = site;
        const seen = draw(Fov.compute({ origin, wrap, ...shape, ...limit })(map));
        for (const smoothing of [0, 1]) {
          const options = { sources: [even(origin, limit)], smoothing, wrap, ...shape, ...SYMMETRIC };
          deepEqual(draw(isLit(Light.compute(options)(map))), seen);
        }
      },
    ),
    150,
  );
});

Deno.test("on hexes, light fades by steps, and a soft edge is the mean of seven hexes", () => {
  holds(
    fc.property(sites, fc.constantFrom(...Hex.layouts), ({ map, origin }, hex) => {
      const seen = Fov.compute({ origin, hex })(map);
      const picture = Light.compute({ sources: [{ origin, radius: 99 }], hex, smoothing: 1 })(map);
      for (const cell of Mask.points(seen)) {
        const dark = Hex.pointNeighbors(hex)(cell).filter((one) => Mask.has(one)(map) && !Mask.has(one)(seen));
        const steps = Hex.distance(...[origin, cell].map(Hex.fromPoint(hex)));
        const exposed = map.at(cell.x, cell.y) ? 1 - dark.length / 7 : 1;
        near(picture.at(cell.x, cell.y).r, 255 * exposed / Math.max(steps, 1), 1);
      }
    }),
    30,
  );
});

Deno.test("with cut corners, no light, soft edge or reflection passes between diagonal walls", () => {
  const map = Grid.make(9, 9, (x, y) => x + y !== 7);
  for (const rule of [SYMMETRIC, ...["permissive", "moderate"].map((restrictiveness) => ({ restrictiveness }))]) {
    for (const origin of cellsOf(map).filter(({ x, y }) => x + y < 7)) {
      const lit = isLit(Light.compute({ sources: [even(origin)], corners: "cut", reflectivity: 1, ...rule })(map));
      ok(Mask.points(lit).every(({ x, y }) => x + y <= 7) && lit.at(0, 0));
    }
  }
  deepEqual(draw(isLit(hard({ sources: [even(p(0, 0))], ...SYMMETRIC }, parse([".#", "#."])))), ["11", "11"]);
});

Deno.test("on a round world, light is that of the map's copies side by side, added up", () => {
  holds(
    fc.property(sites.map(evenSite), rules, fc.constantFrom(...wraps), fc.nat(20), (site, rule, wrap, radius) => {
      const { map, origin } = site;
      const copy = tiled(map, origin, wrap);
      const lamp = (origin) => [even(origin, { radius, color: Color.rgb(60, 0, 0) })];
      const flat = hard({ sources: lamp(copy.origin), ...rule, hex: copy.layoutOf(rule.hex) }, copy.grid);
      const expected = reds(Grid.map(() => Color.black)(map));
      for (const { x, y } of cellsOf(flat)) expected[copy.real(x, y).y][copy.real(x, y).x] += flat.at(x, y).r;
      deepEqual(reds(hard({ sources: lamp(origin), wrap, ...rule }, map)), expected);
    }),
  );
});

Deno.test("a camera on a round world looks across the seam, and a source may cross it", () => {
  const camera = { rect: { x: -2, y: 0, width: 4, height: 2 } };
  const picture = hard({ sources: [{ origin: p(8.6, 0), radius: 2 }], wrap: "x", camera }, field(9, 1));
  deepEqual(reds(picture), [[159, 255, 255, 182], [0, 0, 0, 0]]);
  deepEqual([picture.at(0, 0).a, picture.at(0, 1).a], [255, 0]);
});

Deno.test("a viewer sees no light on the far face of a wall", () => {
  const from = (x) => draw(isLit(hard({ sources: [{ origin: p(3, 0) }], viewer: p(x, 0) }, parse(["..#.."]))))[0];
  deepEqual([from(0), from(4), from(2)], ["00011", "00111", "00111"]);
  const round = { sources: [{ origin: p(1, 0), radius: 1 }], viewer: p(7, 0), wrap: "x" };
  deepEqual(draw(isLit(hard(round, parse(["..#......"])))), ["111000000"]);
  // The way across the seam is shut, so this viewer sees only the dark side.
  deepEqual(draw(isLit(hard(round, parse(["..#.....#"])))), ["110000000"]);
});

Deno.test("a wall between two rooms is lit only for a viewer in the lamp's room", () => {
  const dividers = [(x) => x - 4, (_, y) => y - 3, (x, y) => x - y - 1, (x, y) => x + y - 7];
  for (const side of dividers) {
    const isStraight = dividers.indexOf(side) < 2;
    const map = Grid.make(9, 7, (x, y) => side(x, y) !== 0);
    const walls = Mask.points(Mask.difference(map)(field(9, 7)));
    const floors = Mask.points(map).filter((_, index) => index % 5 === 0);
    const zoomed = { camera: { rect: Grid.bounds(map), size: { width: 27, height: 21 } } };
    for (const rule of [{ corners: "cut" }, SYMMETRIC, ...isStraight ? [{ hex: "oddR" }, zoomed] : []]) {
      for (const origin of floors) {
        const options = { sources: [even(origin)], ...rule };
        const plain = hard(options, map);
        for (const viewer of floors) {
          const picture = hard({ ...options, viewer }, map);
          const together = side(origin.x, origin.y) * side(viewer.x, viewer.y) > 0;
          const inView = Fov.compute({ origin: viewer, hex: rule.hex })(map);
          const middle = rule.camera
            ? cellsOf(plain).filter(({ x, y }) => !map.at(Math.floor(x / 3), Math.floor(y / 3)))
            : walls.filter(({ x, y }) => !rule.hex || inView.at(x, y));
          if (!together) ok(middle.every(({ x, y }) => picture.at(x, y).r === 0));
          else if (isStraight && !rule.hex) ok(middle.every(({ x, y }) => picture.at(x, y).r === plain.at(x, y).r));
        }
      }
    }
  }
});

Deno.test("in a closed room, a viewer sees every wall lit, wherever the lamp is", () => {
  const disc = (radius) => Hex.disc({ origin: Hex.fromPoint("oddR")(p(3, 3)), radius }).map(Hex.toPoint("oddR"));
  for (const [map, rule] of [[room(6, 5), {}], [Mask.fromPoints(field(7, 7))(disc(2)), { hex: "oddR" }]]) {
    for (const origin of Mask.points(map)) {
      const options = { sources: [even(origin)], ...rule };
      const expected = reds(hard(options, map));
      for (const viewer of Mask.points(map)) deepEqual(reds(hard({ ...options, viewer }, map)), expected);
    }
  }
});

Deno.test("a viewer who carries the light sees all of it", () => {
  const check = ({ map, origin }, rule, wrap) => {
    const options = { sources: [{ origin }], wrap, ...rule };
    deepEqual(reds(Light.compute({ ...options, viewer: origin })(map)), reds(Light.compute(options)(map)));
  };
  holds(fc.property(sites, rules, fc.constant(undefined), check));
  holds(fc.property(sites.map(evenSite), rules, fc.constantFrom(...wraps), check));
});

Deno.test("on a round world, a wall is lit on the side that the viewer sees, though the other side is nearer", () => {
  const map = parse([".....#.#"]);
  const isWallLit = (lamp, wrap) => hard({ sources: [even(p(lamp, 0))], viewer: p(0, 0), wrap }, map).at(5, 0).r > 0;
  for (const wrap of ["x", true]) deepEqual([isWallLit(3, wrap), isWallLit(6, wrap)], [true, false]);
});

Deno.test("smoke dims and glass tints the light that leaves a cell, once at any scale", () => {
  const sources = [even(p(0, 0))];
  const smoke = Grid.fromRows([[0.1, 0.5, true, 0.5, 7, 0, 1]]);
  deepEqual(reds(hard({ sources }, smoke)), [[255, 255, 127, 127, 63, 63, 0]]);
  const camera = { rect: { x: 0, y: 0, width: 4, height: 1 }, size: { width: 8, height: 1 } };
  deepEqual(reds(hard({ sources, camera }, smoke)), [[255, 255, 255, 255, 127, 127, 127, 127]]);
  const tints = Grid.fromRows([["black", "yellow", Color.rgb(0, 255, 255), "white"]]);
  const colors = Grid.toRows(hard({ sources, tints }, Grid.fromRows([[1, 0.5, 1, 1]])))[0].map(Color.toHex);
  deepEqual(colors, ["#ffffff", "#ffffff", "#7f7f00", "#007f00"]);
});

Deno.test("over open ground, a cell gets the mean of what all the random walks back to the source let through", () => {
  const origin = p(4, 3);
  const smoke = Grid.make(9, 8, (x, y) => 1 - (x * 5 + y * 3) % 4 / 8);
  /** A walk steps back along an axis with the chance that the line is nearer to that cell than to the other. */
  const passed = (dx, dy) => {
    const [long, short] = [Math.max(Math.abs(dx), Math.abs(dy)), Math.min(Math.abs(dx), Math.abs(dy))];
    if (long <= 1) return 1;
    const through = (x, y) => smoke.at(origin.x + x, origin.y + y) * passed(x, y);
    const [x, y] = [dx - Math.sign(dx), dy - Math.sign(dy)];
    const straight = short === long ? 0 : Math.abs(dx) === long ? through(x, dy) : through(dx, y);
    return short / long * through(x, y) + (1 - short / long) * straight;
  };
  const picture = hard({ sources: [even(origin)] }, smoke);
  for (const { x, y } of cellsOf(smoke)) near(picture.at(x, y).r, 255 * passed(x - origin.x, y - origin.y), 1);
});

Deno.test("among any walls, even fog halves the light at each step, and clear glass changes nothing", () => {
  holds(fc.property(sites, rules, ({ map, origin }, rule) => {
    const options = { sources: [even(origin)], ...rule };
    const [clear, foggy] = [hard(options, map), hard(options, Grid.map((open) => open ? 0.5 : 0)(map))];
    for (const cell of Mask.points(map)) {
      const steps = rule.hex
        ? Hex.distance(...[origin, cell].map(Hex.fromPoint(rule.hex)))
        : Metric.distance(origin, cell, "chebyshev");
      equal(foggy.at(cell.x, cell.y).r, Math.floor(clear.at(cell.x, cell.y).r / 2 ** Math.max(steps - 1, 0)));
    }
    const glass = Light.compute({ ...options, tints: Grid.map(() => "red")(map) })(map);
    deepEqual(reds(glass), reds(Light.compute(options)(map)));
  }));
});

Deno.test("a cell takes no share of its light from a floor in shadow", () => {
  const map = parse(["......", "..#...", "......"]);
  const smoke = Grid.map((open, x, y) => open && (x === 3 && y === 1 ? 0.01 : 1))(map);
  const options = { sources: [even(p(0, 0))], ...SYMMETRIC };
  deepEqual([hard(options, map).at(3, 1).r, hard(options, map).at(4, 1).r], [0, 255]);
  deepEqual(reds(hard(options, smoke)), reds(hard(options, map)));
});

Deno.test("on hexes, a narrow camera shows part of the whole picture", () => {
  for (let seed = 0; seed < 40; seed++) {
    const map = scatter(9, 9, 0.2, seed);
    const options = { sources: [even(p(4, 4))], hex: Hex.layouts[seed % 4], smoothing: 1 };
    const whole = Light.compute(options)(map);
    for (
      const rect of [3, 5].flatMap((at) => [{ x: at, y: 0, width: 1, height: 9 }, { x: 0, y: at, width: 9, height: 1 }])
    ) {
      deepEqual(reds(Light.compute({ ...options, camera: { rect } })(map)), reds(Grid.crop(rect)(whole)));
    }
  }
});

Deno.test("all the light that comes through a red window is red, on walls and soft edges too", () => {
  const map = Grid.make(12, 9, (x, y) => (x !== 3 || y === 4) && x < 11 && y > 0);
  const tints = Grid.make(12, 9, (x) => x === 3 ? "red" : "white");
  for (const rule of [{}, SYMMETRIC, { hex: "evenQ" }]) {
    for (const origin of [p(2, 4), p(0, 4), p(1, 3)]) {
      const picture = Light.compute({ sources: [even(origin)], tints, ...rule })(map);
      const beyond = cellsOf(map).filter(({ x }) => x > 3).map(({ x, y }) => picture.at(x, y));
      ok(beyond.every(({ g }) => g === 0) && beyond.filter(({ r }) => r > 0).length > 3);
    }
  }
});

Deno.test("a wall reflects its share from the floor in front of it, and never to its far side", () => {
  const sources = [even(p(0, 0), { color: Color.rgb(100, 0, 0) })];
  const row = (more) => reds(hard({ sources, ...more }, parse(["...#.."])))[0];
  deepEqual(row({}), [100, 100, 100, 100, 0, 0]);
  deepEqual(row({ reflectivity: 0.72 }), [104, 109, 136, 109, 0, 0]);
  deepEqual(row({ reflectivity: 0.72, bounces: 0 }), row({}));
  deepEqual(row({ reflectivity: 0.72, bounces: 2 }), [104, 109, 139, 109, 0, 0]);
  deepEqual(row({ reflectivity: Grid.fromRows([[0.72, 0, 0, 0, 1, 1]]) }), [136, 109, 104, 102, 0, 0]);
});

Deno.test("reflected light is that of a faint lamp on each cell that reflects", () => {
  holds(
    fc.property(sites, rules, ({ map, origin }, rule) => {
      const lamp = even(origin, { color: Color.rgb(100, 0, 0), radius: 5 });
      const shiny = Mask.intersection(map)(scatter(map.width, map.height, 0.8, 1));
      const glows = Mask.points(Mask.intersection(shiny)(isLit(hard({ sources: [lamp], ...rule }, map))))
        .map((origin) => ({ origin, color: Color.rgb(25, 0, 0), radius: 4, decay: (d) => 1 / (1 + d) ** 2 }));
      const reflectivity = Grid.map((shines) => shines ? 0.5 : 0)(shiny);
      const expected = hard({ sources: [lamp, ...glows], ...rule }, map);
      deepEqual(reds(hard({ sources: [lamp], reflectivity, ...rule }, map)), reds(expected));
    }),
    40,
  );
});

Deno.test("the floor beside a long wall gets about the share that the wall reflects", () => {
  const sources = [even(p(15, 9), { color: Color.rgb(100, 0, 0) })];
  near(hard({ sources, reflectivity: 0.5 }, Grid.make(31, 10, (_, y) => y > 0)).at(15, 1).r, 150, 5);
});

Deno.test("reflection lights round a corner", () => {
  const map = parse(["....#", "###.#", "###.#"]);
  const at = (more) => hard({ sources: [{ origin: p(0, 0) }], ...SYMMETRIC, ...more }, map).at(3, 2).r;
  ok(at({}) === 0 && at({ reflectivity: 0.5 }) > 0);
});

Deno.test("with every effect at once, a camera shows part of the whole picture", () => {
  const rects = fc.record({ x: fc.nat(38), y: fc.nat(10), width: fc.constant(6), height: fc.constant(4) });
  holds(
    fc.property(rects, rules, fc.constantFrom(undefined, "both"), fc.nat(), (rect, rule, wrap, seed) => {
      const map = Grid.map((open, x, y) => open && (x * y % 7 === 3 ? 0.6 : 1))(scatter(44, 14, 0.1, seed));
      const tints = Grid.map((_, x, y) => (x + y) % 9 ? "white" : "orange")(map);
      const sources = [even(p(seed % 44, seed % 13), { radius: 9, color: "gray" })];
      const options = { sources, tints, viewer: p(20, 7), reflectivity: 0.9, wrap, ...rule };
      const expected = Grid.crop(rect)(Light.compute(options)(map));
      deepEqual(Grid.toRows(Light.compute({ ...options, camera: { rect } })(map)), Grid.toRows(expected));
    }),
    40,
  );
});

Deno.test("colours may be text, a picture is an ordinary value, and arguments are read once", () => {
  const map = parse(["..#.."]);
  const make = () => ({
    sources: [{ origin: p(3, 0), color: { ...Color.rgb(255, 0, 0) }, cone: { angle: 270, span: 90 } }],
    ambient: { ...Color.rgb(0, 0, 128) },
    viewer: p(4, 0),
    smoothing: 0,
    camera: { rect: { x: 1, y: 0, width: 3, height: 1 }, size: { width: 3, height: 1 } },
  });
  const options = make();
  const [shine, toMap] = [Light.compute(options), Light.toMap(options.camera)];
  const [source] = options.sources;
  for (const point of [source.origin, options.viewer, options.camera.rect]) point.x = 0;
  source.color.r =
    options.ambient.b =
    source.cone.angle =
    options.camera.size.width =
      1;
  options.sources.push(source);
  deepEqual(JSON.parse(JSON.stringify(shine(map))).rows, ["#000080 #ff0080 #ff0080"]);
  ok(Point.Eq.equals(toMap(p(2, 0)), p(3, 0)));
  const named = { ...make(), ambient: "navy", sources: [{ origin: p(3, 0), color: "#f00" }] };
  deepEqual(
    Grid.toRows(Light.compute({ ...named, colors: Grid.map(() => "white")(map) })(map)),
    Grid.toRows(shine(map)),
  );
});

Deno.test("mistakes and options that do not combine are named", () => {
  const run = (options, map = field(3, 3)) => () => Light.compute({ sources: [even(p(0, 0))], ...options })(map);
  const rect = { x: 0, y: 0, width: 3, height: 3 };
  const mistakes = [
    [{ algorithm: "shadow" }, /algorithm must be one of/],
    [{ ...SYMMETRIC, restrictiveness: "moderate" }, /restrictiveness must be left out with the symmetric/],
    [{ hex: "oddR", notVisibleBlocks: true }, /notVisibleBlocks must be left out/],
    [{ hex: "oddR", algorithm: "restrictive" }, /algorithm must be "symmetric" with hex/],
    [{ hex: "oddR", sources: [even(p(0.5, 0))] }, /origin on hexes must be a point with integer/],
    [{ hex: "oddR", camera: { rect, size: { width: 6, height: 3 } } }, /camera.size must be that of camera.rect/],
    [{ hex: "oddR", wrap: "y" }, /height must be even/],
    [{ wrap: "x", camera: { rect: { ...rect, width: 999 } } }, /camera.rect must be at most 64 times/],
    [{ viewer: p(NaN, 0) }, /viewer.x must be/],
    [{ tints: "red" }, /tints must be a grid/],
    [{ tints: field(2, 3) }, /tints must be 3x3/],
    [{ tints: Grid.make(3, 3, () => "rouge") }, /tints.at\(x, y\) must be a colour/],
    [{ reflectivity: 2 }, /reflectivity must be a finite number from 0 to 1/],
    [{ reflectivity: field(1, 1) }, /reflectivity must be 3x3/],
    [{ reflectivity: Grid.make(3, 3, () => NaN) }, /the reflectivity at \(0, 0\) must be/],
    [{ reflectivity: 1, bounces: 9 }, /bounces must be an integer from 0 to 8/],
    [{ bounces: 2 }, /bounces must be left out with no reflectivity/],
  ];
  for (const [options, message] of mistakes) refuses(run(options), message);
  for (const bad of [NaN, -1]) refuses(run({}, Grid.fromRows([[1, bad]])), /the transparency at \(1, 0\) must be/);
});
