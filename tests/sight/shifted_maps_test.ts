// Moving a hex map by an odd number of lines, and swapping odd for even, gives the same map. Any window that forgets
// its own parity breaks that.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import fc from "fast-check";
import { Fov, Grid, Hex, Light, Mask, Sense } from "gloam";
import { holds } from "../support/assertions.ts";
import { scatter, sites, wraps } from "./maps.ts";

const SWAPPED = { oddR: "evenR", evenR: "oddR", oddQ: "evenQ", evenQ: "oddQ" };
const [WIDTH, HEIGHT] = [12, 10];
const odd = fc.nat(500_000).map((half) => 2 * half + 1);
const cells = fc.record({ x: fc.nat(WIDTH - 1), y: fc.nat(HEIGHT - 1) });

function looks(map, rules, lamp, viewer, rect) {
  const sources = [{ origin: lamp, radius: 9, decay: () => 1 }];
  const resistance = Grid.map((open) => open ? 0 : 1)(map);
  return [
    Light.compute({ ...rules, sources, viewer, camera: { rect } })(map),
    Grid.crop(rect)(Fov.symmetric({ ...rules, origin: viewer, radius: 7 })(map)),
    Grid.crop(rect)(Sense.compute([{ ...rules, origin: lamp, radius: 7, spread: "ripple" }])(resistance)),
  ].map(Grid.toRows);
}

Deno.test("light with a viewer, sight and sense are the same at odd offsets on a vast hex map", () => {
  const layouts = fc.constantFrom(...Hex.layouts);
  holds(
    fc.property(layouts, odd, odd, cells, cells, fc.nat(), (hex, dx, dy, lamp, viewer, seed) => {
      const room = scatter(WIDTH, HEIGHT, 0.3, seed);
      const placed = (left, top, layout) => {
        const map = Grid.view(2e6, 2e6, (x, y) => Mask.has({ x: x - left, y: y - top })(room));
        const moved = ({ x, y }) => ({ x: x + left, y: y + top });
        return looks(map, { hex: layout }, moved(lamp), moved(viewer), {
          x: left,
          y: top,
          width: WIDTH,
          height: HEIGHT,
        });
      };
      deepEqual(placed(20 + dx, 20 + dy, SWAPPED[hex]), placed(20, 20, hex));
    }),
    40,
  );
});

Deno.test("and on a round hex world that is turned by one cell", () => {
  holds(
    fc.property(fc.constantFrom(...Hex.layouts), cells, cells, fc.nat(), (hex, lamp, viewer, seed) => {
      const map = scatter(WIDTH, HEIGHT, 0.25, seed);
      const turn = (grid) =>
        Grid.make(WIDTH, HEIGHT, (x, y) => grid.at((x + WIDTH - 1) % WIDTH, (y + HEIGHT - 1) % HEIGHT));
      const moved = ({ x, y }) => ({ x: (x + 1) % WIDTH, y: (y + 1) % HEIGHT });
      deepEqual(
        looks(turn(map), { hex: SWAPPED[hex], wrap: "both" }, moved(lamp), moved(viewer), Grid.bounds(map)),
        looks(map, { hex, wrap: "both" }, lamp, viewer, Grid.bounds(map)).map((rows) =>
          Grid.toRows(turn(Grid.fromRows(rows)))
        ),
      );
    }),
    80,
  );
});

Deno.test("Fov.symmetric is the default of Fov.compute", () => {
  const rules = fc.record({
    wrap: fc.constantFrom(...wraps),
    corners: fc.constant("cut"),
    radius: fc.nat(9),
    cone: fc.constant({ angle: 30, span: 200 }),
    lightWalls: fc.boolean(),
  }, { requiredKeys: [] });
  holds(fc.property(sites, rules, ({ map, origin }, more) => {
    deepEqual(Grid.toRows(Fov.symmetric({ origin, ...more })(map)), Grid.toRows(Fov.compute({ origin, ...more })(map)));
  }));
});
