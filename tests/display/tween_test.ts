import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color, pipe, Tween } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";

const { PI, sin, cos, sqrt } = Math;
const hop = (t, middle, floor) => 7.5625 * (t - middle / 2.75) ** 2 + floor;

/** The curves in their usual closed forms. */
const FORMULAS = {
  linear: (t) => t,
  inQuad: (t) => t ** 2,
  outCubic: (t) => 1 + (t - 1) ** 3,
  inOutQuart: (t) => t < 0.5 ? 8 * t ** 4 : 1 - 8 * (t - 1) ** 4,
  inQuint: (t) => t ** 5,
  outSine: (t) => sin(t * PI / 2),
  inOutSine: (t) => (1 - cos(PI * t)) / 2,
  outExpo: (t) => 1 - 2 ** (-10 * t),
  outCirc: (t) => sqrt(1 - (t - 1) ** 2),
  outElastic: (t) => 2 ** (-10 * t) * sin((t * 10 - 0.75) * 2 * PI / 3) + 1,
  inOutElastic: (t) => {
    const wave = sin((20 * t - 11.125) * 2 * PI / 4.5) / 2;
    return t < 0.5 ? -(2 ** (20 * t - 10)) * wave : 2 ** (10 - 20 * t) * wave + 1;
  },
  inBack: (t) => 2.70158 * t ** 3 - 1.70158 * t ** 2,
  outBounce: (t) =>
    t < 1 / 2.75
      ? hop(t, 0, 0)
      : t < 2 / 2.75
      ? hop(t, 1.5, 0.75)
      : t < 2.5 / 2.75
      ? hop(t, 2.25, 0.9375)
      : hop(t, 2.625, 0.984375),
};

Deno.test("easings match their formulas", () => {
  for (const [name, formula] of Object.entries(FORMULAS)) {
    for (let step = 1; step < 50; step++) near(Tween.ease(name)(step / 50), formula(step / 50), 1e-12, name);
  }
  near(Tween.ease("inOutBack")(0.25), -0.09968184375);
});

Deno.test("all 31 easings run from exactly 0 to exactly 1, and each inOut passes the centre", () => {
  equal(new Set(Tween.easings).size, 31);
  for (const name of Tween.easings) {
    deepEqual([-Infinity, 0, 1, 7].map(Tween.ease(name)), [0, 0, 1, 1]);
    if (name.startsWith("inOut")) near(Tween.ease(name)(0.5), 0.5);
  }
});

const valueAfter = (elapsed, options) => pipe(Tween.make(options), Tween.advance(elapsed), Tween.value);

Deno.test("a tween blends nested numbers and colours, and sets the rest at once", () => {
  const from = { at: [0, 10], tint: Color.black, label: "old", seen: new Set([1]) };
  const to = { at: [1, 20, 5], tint: Color.white, label: "new", seen: new Set([2]) };
  deepEqual(valueAfter(50, { from, to, duration: 100 }), { ...to, at: [0.5, 15, 5], tint: Color.rgb(127, 127, 127) });
  deepEqual(valueAfter(Infinity, { from, to, duration: 100 }), to);
  deepEqual(valueAfter(70, { from: Color.black, to: Color.white, duration: 100, easing: "outBack" }), Color.white);
  equal(valueAfter(0, { from: 0.1, to: 0.3, duration: 0 }), 0.3);
  equal(valueAfter(10, { from: 0, to: -1, duration: 100, round: true }), 0);
  equal(valueAfter(50, { from: -1e308, to: 1e308, duration: 100 }), 0);
});

Deno.test("a tween survives JSON, and ends on time", () => {
  const tween = pipe(Tween.make({ from: 0, to: 8, duration: 100, easing: "inQuad" }), Tween.advance(50));
  equal(Tween.value(JSON.parse(JSON.stringify(tween))), 2);
  deepEqual([49, 50].map((elapsed) => Tween.isDone(Tween.advance(elapsed)(tween))), [false, true]);
});

Deno.test("mistakes are refused", () => {
  const loop = {};
  loop.next = loop;
  refuses(() => Tween.make({ from: loop, to: loop, duration: 1 }), /nested at most 32 deep/);
  refuses(() => Tween.make({ from: [NaN], to: [1], duration: 1 }), /^Tween.make: each number in from/);
  refuses(() => Tween.make({ from: 0, to: 1, duration: 1, easing: "fast" }), /^Tween.make: easing must be/);
  for (const duration of [NaN, Infinity, -1]) refuses(() => Tween.make({ from: 0, to: 1, duration }), /duration must/);
  for (const elapsed of [NaN, -1]) refuses(() => Tween.advance(elapsed), /^Tween.advance: elapsed must be/);
  refuses(() => Tween.ease("linear")(NaN), /^Tween.ease: t must be/);
});

Deno.test("a delay shifts a tween in time, however the ticks fall", () => {
  holds(fc.property(fc.nat(50), fc.nat(50), fc.array(fc.nat(30), { maxLength: 6 }), (delay, duration, ticks) => {
    const options = { from: 10, to: 20, duration };
    const late = ticks.reduce((tween, elapsed) => Tween.advance(elapsed)(tween), Tween.make({ ...options, delay }));
    const time = ticks.reduce((sum, elapsed) => sum + elapsed, 0) - delay;
    equal(Tween.isDone(late), time >= duration);
    if (time < 0) equal(Tween.value(late), 10);
    else deepEqual(late, Tween.advance(time)(Tween.make(options)));
  }));
  equal(Tween.value(Tween.advance(Infinity)(Tween.make({ from: 0, to: 1, duration: 5, delay: 5 }))), 1);
  refuses(() => Tween.make({ from: 0, to: 1, duration: 5, delay: -1 }), /delay must be/);
});

Deno.test("tweens in a group run side by side, and take a new target with no jump", () => {
  const slide = (key, from, to, delay) => Tween.start(key, { from, to, duration: 100, delay });
  const values = (group) => [Tween.get("__proto__", -1)(group), Tween.get(7, -1)(group), Tween.isRunning(group)];
  deepEqual(values({}), [-1, -1, false]);
  const halfway = Tween.advanceAll(50)(slide(7, 0, 8, 100)(slide("__proto__", 0, 10)({})));
  deepEqual(values(halfway), [5, 0, true]);
  const turned = slide("__proto__", 10, 25)(halfway);
  deepEqual([values(turned), values(halfway)], [[5, 0, true], [5, 0, true]]);
  deepEqual(values(Tween.advanceAll(75)(turned)), [20, 2, true]);
  deepEqual(values(Tween.advanceAll(100)(turned)), [-1, 4, true]);
  deepEqual(Tween.advanceAll(150)(turned), {});
  refuses(() => slide({}, 0, 1), /^Tween.start: key must be a string or a number/);
});
