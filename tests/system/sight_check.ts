// The checks of sight that are too slow for every run: exhaustive maps, and the comparison with the last release.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import fc from "fast-check";
import * as gloam from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import { checkLines } from "../sight/lines.ts";
import { allMaps, metrics, scatter, variants } from "../sight/maps.ts";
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
