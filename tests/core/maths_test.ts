import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Maths } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { vectors } from "../support/data.ts";

const double = (min, max) => fc.double({ min, max, noNaN: true });
const spread = (limit) => fc.integer().map((n) => n / 2 ** 31 * limit);
const SPECIAL = [0, -0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 1025, -1025, 5e-324, 1e308, Infinity, -Infinity, NaN];

function relativelyNear(actual, expected, tolerance, note) {
  if (Number.isNaN(expected)) ok(Number.isNaN(actual), `${note}: ${actual}`);
  else if (!Number.isFinite(expected)) equal(actual, expected, note);
  else near(actual, expected, tolerance * Math.abs(expected) + 1e-320, note);
}

Deno.test("wrapping, rounding and scaled atan2 equal GoRogue's", () => {
  for (const { fn, args: [a, b], result } of vectors("gorogue/math")) {
    if (fn === "roundToMultiple") equal(Maths.roundUpToMultiple(b)(a), result);
    else if (fn === "scaledAtan2Approx") near(Maths.scaledAtan2(a, b), result, 4e-5);
    else equal(Maths.wrap(b)(a), result);
  }
});

Deno.test("wrapped values never reach the length", () => {
  equal(Maths.wrap(360)(-1e-20), 0);
  equal(Maths.scaledAtan2(-1e-20, 1), 0);
  equal(Maths.scaledAtan2(-0, -0), 0);
});

Deno.test("sine and cosine follow Math's at every size of angle", () => {
  holds(
    fc.property(fc.oneof(spread(10), spread(2e6), spread(1e15), fc.double()), (x) => {
      relativelyNear(Maths.sin(x), Math.sin(x), 1e-15, `sin ${x}`);
      relativelyNear(Maths.cos(x), Math.cos(x), 1e-15, `cos ${x}`);
    }),
    3000,
  );
  for (const x of [Infinity, NaN]) equal(Maths.sin(x), NaN);
});

Deno.test("sine and cosine of degrees are exact at right angles", () => {
  deepEqual([0, 90, 180, 270, 360, -90].map(Maths.sinDegrees), [0, 1, 0, -1, 0, -1]);
  deepEqual([0, 90, 180, 270, 360, -90].map(Maths.cosDegrees), [1, 0, -1, 0, 1, 0]);
  holds(fc.property(spread(720), (degrees) => {
    near(Maths.sinDegrees(degrees), Math.sin(degrees * Math.PI / 180), 4e-15);
    near(Maths.cosDegrees(degrees), Math.cos(degrees * Math.PI / 180), 4e-15);
  }));
});

Deno.test("exp, log, pow and atan2 follow Math's", () => {
  holds(
    fc.property(spread(750), fc.oneof(spread(4), fc.double()), spread(30), double(0, 1e9), (a, b, c, d) => {
      relativelyNear(Maths.exp(a), Math.exp(a), 1e-15, `exp ${a}`);
      relativelyNear(Maths.log(b), Math.log(b), 1e-15, `log ${b}`);
      relativelyNear(Maths.pow(d, c), d ** c, 1e-12, `${d} to ${c}`);
      relativelyNear(Maths.pow(c, Math.round(a)), c ** Math.round(a), 1e-12, `${c} to round ${a}`);
      relativelyNear(Maths.atan2(c, b), Math.atan2(c, b), 2e-15, `atan2 ${c} ${b}`);
    }),
    3000,
  );
});

Deno.test("zeros, infinities and NaN are treated as Math treats them", () => {
  for (const a of SPECIAL) {
    relativelyNear(Maths.exp(a), Math.exp(a), 1e-15, `exp ${a}`);
    relativelyNear(Maths.log(a), Math.log(a), 1e-15, `log ${a}`);
    for (const b of SPECIAL) {
      relativelyNear(Maths.atan2(a, b), Math.atan2(a, b), 1e-15, `atan2 ${a} ${b}`);
      relativelyNear(Maths.pow(a, b), a ** b, 1e-12, `${a} to ${b}`);
    }
  }
});

Deno.test("bearings are exact on the axes and diagonals", () => {
  const around = [[0, -3], [3, -3], [3, 0], [3, 3], [0, 3], [-3, 3], [-3, 0], [-3, -3]];
  deepEqual(around.map(([x, y]) => Maths.bearing({ x: 0, y: 0 }, { x, y })), [0, 45, 90, 135, 180, 225, 270, 315]);
});

Deno.test("lerp ends exactly, and bad ranges are refused", () => {
  equal(Maths.lerp(0.1, 1)(1e20), 0.1);
  deepEqual([-1, 3, 11].map(Maths.clamp(0, 10)), [0, 3, 10]);
  refuses(() => Maths.wrap(0), /^Maths.wrap: length must be a finite number above 0, but got 0$/);
  refuses(() => Maths.wrap(3)(NaN), /value must be a finite number, but got NaN/);
  refuses(() => Maths.roundUpToMultiple(-1), /step/);
  refuses(() => Maths.clamp(2, 1), /max must be at least min \(2\)/);
});
