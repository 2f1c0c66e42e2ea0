// The checks of sight that are too slow for every run: exhaustive maps, all options at once, and the last release.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import fc from "fast-check";
import * as gloam from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import { checkLines } from "../sight/lines.ts";
import { allMaps, cellsOf, draw, metrics, scatter, tiled, variants, wraps } from "../sight/maps.ts";
import { fordSees, hexSees } from "../sight/oracles.ts";
import { holds } from "../support/assertions.ts";

for (const geometry of [{}, { corners: "cut" }, { hex: "oddR" }, { hex: "evenQ" }]) {
  Deno.test(`on every 4x3 map, lines of fire agree with sight and with each other: ${JSON.stringify(geometry)}`, () => {
    for (const map of allMaps(4, 3)) checkLines(map, geometry);
  });
}

// The smallest map on which one line passes exactly between two cells twice.
Deno.test("on every 5x3 map, so does the line from corner to corner", () => {
  for (const map of allMaps(5, 3)) {
    for (const corners of ["squeeze", "cut"]) checkLines(map, { corners }, [{ x: 0, y: 0 }, { x: 4, y: 2 }]);
  }
});

const released = await importReleased();
const upTo = (most) => fc.noBias(fc.nat(most));
const maps = fc.tuple(upTo(70), upTo(30), upTo(40), fc.nat())
  .map(([width, height, walls, seed]) => gloam.Grid.toRows(scatter(width + 1, height + 1, walls / 100, seed)));
const places = fc.record({ x: upTo(40), y: upTo(15) });
const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const cone = fc.record({ angle: upTo(360), span: upTo(360) });
const metric = fc.constantFrom(...metrics);

/** Each offset at which a cell is seen, with that cell and its distance. It shares no code with sight. */
function sightingsByRule(map, from, { wrap, hex, corners, metric, cone }) {
  const { Hex, Metric } = gloam;
  const copy = wrap ? tiled(map, from, wrap) : { grid: map, origin: from, real: (x, y) => ({ x, y }) };
  const { grid, origin } = copy;
  const layout = wrap ? copy.layoutOf(hex) : hex;
  const toHex = layout && Hex.fromPoint(layout);
  const center = (cell) => layout ? Hex.toPixel({ top: Hex.topOf(layout), size: 1 })(toHex(cell)) : cell;
  const isInCone = (cell) => {
    const [a, b] = [origin, cell].map(center);
    const turn = Math.abs(Math.atan2(b.x - a.x, a.y - b.y) * 180 / Math.PI - cone.angle) % 360;
    return (a.x === b.x && a.y === b.y) || Math.min(turn, 360 - turn) <= cone.span / 2 + 1e-9;
  };
  const isSeen = (cell) =>
    layout
      ? hexSees(grid, layout, origin, cell)
      : fordSees(grid, origin, cell.x - origin.x, cell.y - origin.y, corners);
  return cellsOf(grid).filter((cell) => (!cone || isInCone(cell)) && isSeen(cell)).map((cell) => ({
    ...copy.real(cell.x, cell.y),
    distance: layout ? Hex.distance(toHex(origin), toHex(cell)) : Metric.distance(origin, cell, metric),
  }));
}

Deno.test("under any mix of options, sight, targeting and light all give what the rule gives", () => {
  const { Fov, Grid, Hex, Light, Mask } = gloam;
  const squares = optional({ corners: fc.constantFrom("squeeze", "cut"), metric });
  const hexes = fc.record({ hex: fc.constantFrom(...Hex.layouts) });
  const limits = optional({ wrap: fc.constantFrom(...wraps), cone, radius: upTo(20).map((n) => n / 2) });
  const mixes = fc.noBias(fc.tuple(fc.oneof(squares, hexes), limits)).map(([shape, rest]) => ({ ...shape, ...rest }));
  const evenMaps = fc.tuple(upTo(5), upTo(4), upTo(35), fc.nat())
    .map(([width, height, walls, seed]) => scatter(2 * width + 2, 2 * height + 2, walls / 100, seed));
  holds(
    fc.property(evenMaps, places, mixes, fc.boolean(), (dense, place, options, isLazy) => {
      const map = isLazy ? Grid.map(Boolean)(dense) : dense;
      const from = { x: place.x % map.width, y: place.y % map.height };
      const { radius = Infinity, cone, metric = "euclidean", wrap, hex, corners } = options;
      const expected = Mask.fromPoints(map)(
        sightingsByRule(map, from, options).filter((one) => one.distance <= radius),
      );
      deepEqual(draw(Fov.compute({ origin: from, ...options })(map)), draw(expected));

      const floors = Mask.intersection(Grid.set(from, true)(map))(expected);
      deepEqual(draw(Fov.compute({ origin: from, ...options, lightWalls: false })(map)), draw(floors));

      for (const to of cellsOf(map)) {
        const line = Fov.lineOfFire({ from, to, ...options })(map).value;
        deepEqual([Fov.lineOfSight({ from, to, ...options })(map), !!line], Array(2).fill(expected.at(to.x, to.y)));
        if (line && !cone && map.at(to.x, to.y)) deepEqual(Fov.projectile({ from, to, ...options })(map).path, line);
      }

      if (metric !== "euclidean") return;
      const sources = [{ origin: from, radius, cone, decay: () => 1 }];
      const picture = Light.compute({ sources, algorithm: "symmetric", wrap, hex, corners })(map);
      deepEqual(draw(Grid.map(({ r }) => r > 0)(picture)), draw(expected));
    }),
    1500,
  );
});

function sameAsReleased(rows, run) {
  const [ours, theirs] = [gloam, released].map((api) => api.Grid.toRows(run(api)(api.Grid.fromRows(rows))));
  deepEqual(ours, theirs);
}

Deno.test("sight and lines of sight are those of the release", () => {
  const limits = optional({ radius: upTo(40), metric, cone });
  holds(
    fc.property(maps, places, limits, fc.boolean(), (rows, origin, limit, lightWalls) => {
      for (const variant of variants) {
        sameAsReleased(rows, ({ Fov }) => Fov.compute({ origin, lightWalls, ...limit, ...variant }));
      }
      sameAsReleased(
        rows,
        ({ Fov, Grid }) => (map) =>
          Grid.map((_, x, y) => Fov.lineOfSight({ from: origin, to: { x, y }, ...limit })(map))(map),
      );
    }),
    500,
  );
});

// A ripple in a cone is left out: the release leaves holes in it.
Deno.test("sense maps have the release's bits", () => {
  const spread = fc.constantFrom(...gloam.Sense.spreads);
  const more = optional({ decay: upTo(20).map((n) => n / 100), intensity: upTo(30).map((n) => n / 10) });
  const sources = fc.tuple(fc.record({ origin: places, radius: upTo(45), metric, spread }), more)
    .map(([source, rest]) => ({ ...source, ...rest }));
  holds(
    fc.property(maps, fc.array(sources, { maxLength: 3 }), upTo(9), (rows, list, roughness) => {
      const resistance = rows.map((row, y) => row.map((open, x) => open ? (x * y % 7) * roughness / 300 : 1));
      sameAsReleased(resistance, ({ Sense }) => Sense.compute(list));
    }),
    2000,
  );
});

Deno.test("light has the release's pixels", () => {
  const color = fc.tuple(upTo(255), upTo(255), upTo(255), upTo(255)).map((channels) => gloam.Color.rgb(...channels));
  const origin = fc.oneof(places, places.map(({ x, y }) => ({ x: x * 0.77 - 1, y: y * 0.9 })));
  const source = fc.record({ origin, color, cone, radius: upTo(60).map((n) => n / 3) }, { requiredKeys: ["origin"] });
  const size = fc.record({ width: upTo(50).map((n) => n + 1), height: upTo(30).map((n) => n + 1) });
  const rect = fc.tuple(places, size).map(([{ x, y }, sides]) => ({ x: x - 9, y: y - 5, ...sides }));
  const options = optional({
    ambient: color,
    restrictiveness: fc.constantFrom("permissive", "moderate", "restrictive"),
    notVisibleBlocks: fc.boolean(),
    smoothing: upTo(10).map((n) => n / 10),
    camera: fc.record({ rect, size }, { requiredKeys: ["rect"] }),
  });
  holds(
    fc.property(
      maps,
      fc.array(source, { maxLength: 4 }),
      fc.noBias(options),
      fc.option(color),
      (rows, sources, rest, tile) => {
        const colors = tile ? gloam.Grid.make(rows[0].length, rows.length, () => tile) : undefined;
        sameAsReleased(rows, ({ Light }) => Light.compute({ sources, colors, ...rest }));
      },
    ),
    1500,
  );
});
