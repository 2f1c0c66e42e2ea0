import {
  deepStrictEqual as deepEqual,
  notDeepStrictEqual as notDeepEqual,
  ok,
  strictEqual as equal,
} from "node:assert/strict";
import fc from "fast-check";
import { Color, Grid, Light, Mask, Metric } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { color, point, vectors } from "../support/data.ts";
import { cellsOf, draw, field, parse, room, sites } from "./maps.ts";

const HUGE = 2 ** 31 - 1;
const rules = ["permissive", "moderate", "restrictive"].flatMap((restrictiveness) =>
  [true, false].map((notVisibleBlocks) => ({ restrictiveness, notVisibleBlocks }))
);
const even = (origin, more = {}) => ({ origin, radius: 99, decay: () => 1, ...more });
const reds = (picture) => Grid.toRows(Grid.map(({ r }) => r)(picture));
const litBy = (options, map) => Grid.map(({ r }) => r > 0)(Light.compute({ smoothing: 0, ...options })(map));

Deno.test("light equals batgrl's, but for its short radius, its dark walls and its leaks", () => {
  let compared = 0;
  for (const { map, lights, ambient, tileColors, radius, light, rgb, ...rest } of vectors("batgrl/shadow")) {
    const open = parse(map);
    const sources = lights.map((one) => ({ origin: point(one.at), color: color(one.color), radius }));
    const colors = Grid.map((floor) => color(tileColors[floor ? 0 : 1]))(open);
    const { restrictiveness, notVisibleBlocks } = rest;
    const options = { sources, ambient: color(ambient), colors, restrictiveness, notVisibleBlocks, smoothing: 0 };
    const picture = Light.compute(options)(open);
    // Without notVisibleBlocks, batgrl shines through any wall that it leaves dark. Only the walled maps show that.
    const leaks = !notVisibleBlocks && !map[0].includes(".");
    for (const { x, y } of cellsOf(open)) {
      const onRim = ({ origin }) =>
        Metric.distance(origin, { x, y }) <= radius + 1 &&
        (Metric.distance(origin, { x, y }) > radius || Metric.distance(origin, { x, y }, "chebyshev") === radius);
      if (sources.some(onRim)) continue;
      const { r, g, b } = picture.at(x, y);
      if (leaks && r === 0) continue;
      const mayBeBrighter = !open.at(x, y) && (light[y][x] === 0 || sources.length > 1);
      [r, g, b].forEach((value, channel) =>
        mayBeBrighter ? ok(value >= rgb[y][x][channel] - 1) : near(value, rgb[y][x][channel], 1, `at ${x},${y}`)
      );
      if (!mayBeBrighter) compared++;
    }
  }
  ok(compared > 1500, `only ${compared} cells were compared`);
});

/** The rule as stated, with a plain list of blocked intervals. */
function floorsByRule(map, origin, { restrictiveness, notVisibleBlocks }) {
  const lit = [origin];
  for (let octant = 0; octant < 8 && map.at(origin.x, origin.y); octant++) {
    const blocked = [];
    for (let depth = 1; depth < 18; depth++) {
      for (let column = 0; column <= depth; column++) {
        const [dx, dy] = octant & 4 ? [depth, column] : [column, depth];
        const cell = { x: origin.x + (octant & 1 ? dx : -dx), y: origin.y + (octant & 2 ? dy : -dy) };
        if (!Grid.contains(cell)(map)) continue;
        const angles = [0, 0.5, 1].map((part) => (column + part) / (depth + 1));
        const clear = angles.map((angle) => blocked.every(([start, , end]) => angle < start || angle > end));
        const count = clear.filter(Boolean).length;
        const seen =
          { permissive: count > 0, moderate: clear[1] && count > 1, restrictive: count > 2 }[restrictiveness];
        if (!map.at(cell.x, cell.y) || (!seen && notVisibleBlocks)) blocked.push(angles);
        else if (seen) lit.push(cell);
      }
    }
  }
  return Mask.intersection(map)(Mask.fromPoints(map)(lit));
}

Deno.test("the lit floors follow the rule at every restrictiveness", () => {
  holds(
    fc.property(sites, fc.constantFrom(...rules), ({ map, origin }, rule) => {
      const lit = Mask.intersection(map)(litBy({ sources: [even(origin)], ...rule }, map));
      deepEqual(draw(lit), draw(floorsByRule(map, origin, rule)));
    }),
    200,
  );
});

Deno.test("a closed room is lit whole, and no light leaves it", () => {
  const inside = { x: 2, y: 2, width: 23, height: 9 };
  const map = Grid.paste(inside, room(23, 9))(field(27, 13));
  const expected = draw(Grid.paste(inside, field(23, 9))(Grid.make(27, 13, () => false)));
  for (const rule of rules) {
    for (const origin of [{ x: 3, y: 3 }, { x: 7, y: 5 }, { x: 13.4, y: 6 }, { x: 23, y: 8 }]) {
      for (const smoothing of [0, 1]) {
        deepEqual(draw(litBy({ sources: [even(origin)], smoothing, ...rule }, map)), expected);
      }
    }
  }
});

Deno.test("light reaches its full radius and no further", () => {
  const origin = { x: 7, y: 7 };
  for (const radius of [0, 1, 2.5, 5, 7]) {
    const disc = Grid.make(15, 15, (x, y) => Metric.distance(origin, { x, y }) <= radius);
    for (const smoothing of [0, 1]) {
      deepEqual(draw(litBy({ sources: [{ origin, radius }], smoothing }, field(15, 15))), draw(disc));
    }
  }
});

Deno.test("smoothing softens the edges of shadows and the rim, and nothing else", () => {
  const map = Grid.set({ x: 1, y: 5 }, false)(field(7, 11));
  const column = (smoothing) =>
    reds(Light.compute({ sources: [even({ x: 0, y: 5 })], smoothing })(map)).map((row) => row[5]);
  const [hard, some, soft] = [0, 0.5, 1].map(column);
  ok(hard.every((value) => value === 0 || value === 255) && hard.includes(0) && hard.includes(255));
  const edge = hard.indexOf(0);
  ok(0 < some[edge] && some[edge] < soft[edge] && soft[edge] < soft[edge - 1]);
  ok(soft[edge - 1] < some[edge - 1] && some[edge - 1] < 255);
  equal(soft[5], 0);
  const rim = Light.compute({ sources: [even({ x: 0, y: 0 }, { radius: 2 })], smoothing: 1 })(field(4, 1));
  deepEqual(reds(rim), [[255, 255, 127, 0]]);
});

Deno.test("a source between cells lights by its true distance", () => {
  const row = (x) => reds(Light.compute({ sources: [{ origin: { x, y: 0 } }] })(field(6, 1)))[0];
  deepEqual(row(2.5), [102, 170, 255, 255, 170, 102]);
  notDeepEqual(row(2.1), row(2));
});

Deno.test("lights and ambient add up, tint the tile and keep its opacity", () => {
  const sources = [Color.rgb(200, 0, 0), Color.rgb(200, 41, 0)].map((color) => ({ origin: { x: 0, y: 0 }, color }));
  const colors = Grid.fromRows([[Color.rgb(100, 100, 100, 7)]]);
  const picture = Light.compute({ sources, colors, ambient: Color.rgb(0, 10, 102) })(field(1, 1));
  deepEqual(picture.at(0, 0), Color.rgb(100, 20, 40, 7));
});

Deno.test("a cone keeps its shape on the map, however the camera stretches it", () => {
  const sources = [even({ x: 1, y: 2 }, { cone: { angle: 90, span: 90 } })];
  const expected = ["0001", "0011", "0111", "0011", "0001"];
  deepEqual(draw(litBy({ sources }, field(4, 5))), expected);
  const camera = { rect: { x: 0, y: 0, width: 4, height: 5 }, size: { width: 12, height: 5 } };
  const wide = litBy({ sources, camera }, field(4, 5));
  deepEqual(draw(Grid.make(4, 5, (x, y) => wide.at(3 * x + 1, y))), expected);
});

Deno.test("a source in a wall lights only that cell, and one off the map nothing", () => {
  deepEqual(draw(litBy({ sources: [even({ x: 1, y: 0 })] }, parse([".#."]))), ["010"]);
  deepEqual(draw(litBy({ sources: [even({ x: -0.6, y: 0 }), even({ x: 1e300, y: 0 })] }, field(2, 1))), ["00"]);
  deepEqual(reds(Light.compute({ sources: [even({ x: 0, y: 0 })] })(field(0, 0))), []);
});

const rects = fc.record({
  x: fc.integer({ min: -3, max: 12 }),
  y: fc.integer({ min: -3, max: 9 }),
  width: fc.integer({ min: 1, max: 12 }),
  height: fc.integer({ min: 1, max: 12 }),
});

Deno.test("a camera shows part of the whole picture, with the lights and walls outside it", () => {
  holds(fc.property(sites, rects, fc.constantFrom(1, 2, 4), fc.nat(12), ({ map, origin }, rect, zoom, radius) => {
    const zoomed = ({ x, y, width, height }) => ({
      x: x * zoom,
      y: y * zoom,
      width: width * zoom,
      height: height * zoom,
    });
    const through = (rect) =>
      Light.compute({ sources: [{ origin, radius }], camera: { rect, size: zoomed(rect) } })(map);
    const expected = Grid.viewport(zoomed(rect), Color.transparent)(through(Grid.bounds(map)));
    deepEqual(Grid.toRows(through(rect)), Grid.toRows(expected));
  }));
});

Deno.test("zoomed out, each pixel is its cell of the whole picture", () => {
  holds(fc.property(sites, rects, fc.nat(), ({ map, origin }, rect, seed) => {
    const camera = { rect, size: { width: 1 + seed % rect.width, height: 1 + (seed >> 4) % rect.height } };
    const whole = Light.compute({ sources: [{ origin, radius: 6 }] })(map);
    const small = Light.compute({ sources: [{ origin, radius: 6 }], camera })(map);
    for (const pixel of cellsOf(small)) {
      deepEqual(small.at(pixel.x, pixel.y), Grid.get(Light.toMap(camera)(pixel))(whole).value ?? Color.transparent);
    }
  }));
});

Deno.test("at any scale, light stays on the map and in its room", () => {
  const plan = parse(["...#...", "...#...", "...#..."]);
  const map = Grid.view(7, 3, (x, y) => Grid.get({ x, y })(plan).value ?? ok(false, `read (${x}, ${y})`));
  const side = fc.integer({ min: 1, max: 40 });
  holds(fc.property(rects, side, side, fc.integer({ min: -50, max: 249 }), (rect, width, height, hundredths) => {
    const camera = { rect: { ...rect, x: rect.x % 4, y: rect.y % 3 }, size: { width, height } };
    const lit = litBy({ sources: [even({ x: hundredths / 100, y: hundredths / 100 })], camera, smoothing: 1 }, map);
    for (const pixel of cellsOf(lit)) {
      const cell = Light.toMap(camera)(pixel);
      if (cell.x !== 3) equal(lit.at(pixel.x, pixel.y), Grid.contains(cell)(plan) && cell.x < 3);
    }
  }));
});

Deno.test("on the largest view, a camera pays only for what it shows", () => {
  const plan = parse(["......", "..#...", "......"]);
  const [x, y] = [HUGE - 6, HUGE - 3];
  const world = Grid.view(HUGE, HUGE, (column, row) => column >= x && row >= y && plan.at(column - x, row - y));
  const camera = { rect: { x, y, width: 6, height: 3 } };
  const far = { origin: { x: 5, y: 5 } };
  const picture = Light.compute({ sources: [far, { origin: { x, y: y + 1 }, radius: Infinity }], camera })(world);
  deepEqual(reds(picture), reds(Light.compute({ sources: [{ origin: { x: 0, y: 1 }, radius: Infinity }] })(plan)));
  refuses(() => Light.compute({ sources: [] })(world), /^Light.compute: the size/);
  refuses(() => Light.compute({ sources: [{ ...far, radius: Infinity }], camera })(world), /radius must be small/);
});

Deno.test("mistakes are named", () => {
  const origin = { x: 0, y: 0 };
  const rect = { ...origin, width: 1, height: 1 };
  const cameras = [null, { rect: { ...rect, x: 0.5 } }, { rect: { ...rect, width: 0 } }, {
    rect,
    size: { width: NaN },
  }];
  const run = (options) => () => Light.compute({ sources: [], ...options })(field(1, 1));
  const inOptions = {
    sources: [undefined],
    ambient: ["reddish", {}],
    colors: [Grid.make(2, 1, () => Color.white), field(1, 1)],
    restrictiveness: ["reestrictive"],
    smoothing: [NaN, -1, 2],
    camera: cameras,
  };
  const inSource = { origin: [undefined, { x: 0, y: NaN }], color: [{}], radius: [NaN, -1], decay: [1], cone: [{}] };
  for (const [name, values] of Object.entries({ ...inOptions, ...inSource })) {
    for (const value of values) {
      const options = name in inOptions ? { [name]: value } : { sources: [{ origin, [name]: value }] };
      refuses(run(options), RegExp(`^Light.compute: ${name}`));
    }
  }
  for (const bad of [NaN, -1, Infinity]) refuses(run({ sources: [{ origin, decay: () => bad }] }), /result of decay/);
  for (const camera of cameras) refuses(() => Light.toMap(camera), /^Light.toMap: camera/);
  refuses(() => Light.toMap({ rect })({ x: NaN, y: 0 }), /^Light.toMap: point/);
});
