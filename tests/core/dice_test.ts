import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Dice, Random } from "gloam";
import { parseNotation } from "../../lib/core/dice/_notation.ts";
import { holds, leftOf, near, refuses, rightOf } from "../support/assertions.ts";
import { pin } from "../support/pin.ts";

const parsed = (text) => rightOf(Dice.parse(text));
const rolls = (dice, count, seed = "ember") => Random.run(seed)(Random.repeat(count)(Dice.roll(dice)));
const sum = (values) => values.reduce((total, value) => total + value, 0);
const sorted = (values) => values.toSorted((a, b) => a - b);

/** Notation, the sides of each die, and the total as a function of the faces. */
const EXPRESSIONS = [
  ["3d6+2", [6, 6, 6], (faces) => sum(faces) + 2],
  ["d20", [20], sum],
  ["d%", [100], sum],
  ["4d6k3", [6, 6, 6, 6], (faces) => sum(sorted(faces).slice(1))],
  ["4d4kl2", [4, 4, 4, 4], (faces) => sum(sorted(faces).slice(0, 2))],
  ["2d20kh", [20, 20], (faces) => Math.max(...faces)],
  ["2d20kl", [20, 20], (faces) => Math.min(...faces)],
  ["3d4dl", [4, 4, 4], (faces) => sum(sorted(faces).slice(1))],
  ["3d4dh2", [4, 4, 4], (faces) => Math.min(...faces)],
  ["2d6k0", [6, 6], () => 0],
  ["0d6", [], () => 0],
  ["7", [], () => 7],
  ["1d6-1d4", [6, 4], ([a, b]) => a - b],
  ["-d6+-2", [6], ([a]) => -a - 2],
  ["2*(1d8+3)", [8], ([a]) => 2 * (a + 3)],
  ["2*1d8+3", [8], ([a]) => 2 * a + 3],
  ["3d6*2", [6, 6, 6], (faces) => 2 * sum(faces)],
  ["1+d6x10-3", [6], ([a]) => 1 + a * 10 - 3],
  ["(d6-4)*(2-d4)", [6, 4], ([a, b]) => (a - 4) * (2 - b)],
  ["10-(d4-d3)-1", [4, 3], ([a, b]) => 10 - (a - b) - 1],
  ["0.5x3d5+2", [5, 5, 5], (faces) => (sum(faces) + 2) / 2],
  [".5x1d6-4.5", [6], ([a]) => (a - 4.5) / 2],
  ["1+(2xd4+1)", [4], ([a]) => 1 + 2 * (a + 1)],
  ["d6/2+d4/3", [6, 4], ([a, b]) => (3 * a + 2 * b) / 6],
  ["0.29*100d1", Array(100).fill(1), () => 29],
];

const outcomes = (sides) =>
  sides.reduce((all, side) => all.flatMap((faces) => Array.from({ length: side }, (_, i) => [...faces, i + 1])), [[]]);

Deno.test("the bounds are those of every outcome, and a total is that of its dice", () => {
  for (const [notation, sides, value] of EXPRESSIONS) {
    const total = (faces) => Math.trunc(value(faces)) + 0;
    const totals = outcomes(sides).map(total);
    deepEqual(parsed(notation), { notation, min: Math.min(...totals), max: Math.max(...totals) });
    for (const roll of rolls(parsed(notation), 60)) {
      deepEqual(roll.dice.map((die) => die.sides), sides);
      equal(roll.total, total(roll.dice.map((die) => die.value)), notation);
    }
  }
});

Deno.test("each die is a Random.int, and of equal dice the earlier ones are kept", () => {
  const faces = Random.run(3)(Random.repeat(50)(Random.int(1, 12)));
  deepEqual(rolls("50d12k3", 1, 3)[0].dice.map((die) => die.value), faces);
  deepEqual(rolls("3d1k2", 1)[0].dice.map((die) => die.kept), [true, true, false]);
  for (const { total, dice } of rolls("5d6kl2", 50)) equal(sum(dice.map((die) => die.kept ? die.value : 0)), total);
  near(sum(rolls("4d6k3", 5000).map((roll) => roll.total)) / 5000, 15869 / 1296, 0.12);
});

Deno.test("case, spacing and printed signs make no difference, and parsed dice survive JSON", () => {
  for (const [notation] of EXPRESSIONS) {
    const spaced = notation.toUpperCase().replace(/[^\d.]/g, " $&\t");
    deepEqual(parsed(`\u00a0${spaced}\n`), parsed(notation));
    deepEqual(rolls(JSON.parse(JSON.stringify(parsed(spaced))), 2), rolls(notation, 2));
  }
  deepEqual(parsed("2d6 × 10 − 4 ÷ 2"), parsed("2d6*10-4/2"));
});

Deno.test("an error has the column and the cause", () => {
  const errors = [
    ["", 1, /expected a number, a die or \(, but found the end/],
    ["3d", 3, /expected % or a number of sides/],
    ["3d0", 3, /sides from 1 to 1000000000, but found "0"/],
    ["1.5d6", 1, /a number of dice/],
    ["d2.5", 2, /sides/],
    ["2d6k3", 5, /dice to keep from 0 to 2/],
    ["2d3d4", 5, /l or h/],
    ["1 0d6", 3, /or the end, but found "0"/],
    ["3d6 + ", 7, /the end/],
    ["(d6", 4, /or \)/],
    ["d6)", 3, /found "\)"/],
    ["d6/0", 4, /a divisor/],
    ["d6+\x1b", 4, /found "\\u001b"/],
    ["d6+🎲", 4, /found "🎲"/],
    ["10001d6", 1, /from 0 to 10000/],
    ["6000d6+6000d6", 8, /at most 10000 dice/],
    ["9".repeat(400), 1, /too many digits/],
    ["d1000000000*d1000000000", 12, /too many digits/],
    ["9007199254740991+1", 17, /too many digits/],
    [`${"(".repeat(33)}1${")".repeat(33)}`, 33, /at most 32 deep/],
    ["(".repeat(1e6), 1001, /the limit is 1000 characters/],
  ];
  for (const [text, column, cause] of errors) {
    const error = leftOf(Dice.parse(text));
    equal(error.column, column, error.message);
    match(error.message, new RegExp(`is not dice notation: at column ${column}, .*${cause.source}`));
  }
});

Deno.test("the largest expressions roll", () => {
  equal(rolls("10000d1000000000k9999", 1)[0].dice.length, 10_000);
  equal(rolls(Array(500).fill(1).join("+"), 1)[0].total, 500);
  equal(rolls(`${"(".repeat(32)}1${")".repeat(32)}`, 1)[0].total, 1);
});

Deno.test("any text gives an error with a column, or dice that roll within their bounds", () => {
  const unit = fc.constantFrom(
    "d",
    "d6",
    "2d4",
    "3",
    "0",
    ".",
    "0.5",
    "k",
    "l",
    "x",
    "+",
    "-",
    "*",
    "/",
    "(",
    ")",
    " ",
  );
  holds(
    fc.property(fc.string({ unit, maxLength: 7 }), (text) => {
      const result = Dice.parse(text);
      if (result._tag === "Left") return ok(result.left.column >= 1 && result.left.column <= text.length + 1);
      const { notation, min, max } = result.right;
      deepEqual(parsed(notation), result.right);
      for (const { total } of rolls(notation, 3)) ok(Number.isInteger(total) && total >= min && total <= max);
    }),
    2000,
  );
});

Deno.test("successes count the faces that the same pool would show", () => {
  holds(fc.property(fc.nat(20), fc.nat(11), fc.nat(11), fc.nat(), (count, min, max, seed) => {
    const faces = rolls(`${count}d10`, 1, seed)[0].dice.map((die) => die.value);
    const successes = (limits) => Random.run(seed)(Dice.successes({ count, sides: 10, ...limits }));
    equal(successes({ min }), faces.filter((face) => face >= min).length);
    equal(successes({ max }), faces.filter((face) => face <= max).length);
  }));
});

Deno.test("mistakes are refused by name", () => {
  refuses(() => Dice.roll("3d"), /^Dice.roll: "3d" is not dice notation: at column 3/);
  refuses(() => Dice.roll(Dice.parse("d6")), /^Dice.roll: dice must be/);
  refuses(() => Dice.parse(6), /^Dice.parse: text must be a string/);
  for (const name of ["count", "sides", "min", "max"]) {
    for (const value of [NaN, Infinity, 1.5, 1e300]) {
      refuses(() => Dice.successes({ count: 1, sides: 6, [name]: value }), new RegExp(`^Dice.successes: ${name} must`));
    }
  }
  refuses(() => Dice.successes({ count: -1, sides: 6 }), /count must be an integer from 0 to 10000/);
});

Deno.test("a seed keeps its rolls", () => {
  deepEqual({
    roll: pin((seed) => EXPRESSIONS.map(([notation]) => rolls(notation, 5, seed))),
    successes: pin((seed) => Random.run(seed)(Random.repeat(50)(Dice.successes({ count: 6, sides: 100, max: 40 })))),
  }, {
    roll: "a541916301c5",
    successes: "d807d700725f",
  });
});

/** Every total that some notation gives over many seeds. */
const totalsOf = (notation, count = 3000) =>
  [...new Set(rolls(notation, count).map(({ total }) => total))].sort((a, b) => a - b);

Deno.test("a die that shows its highest face is rolled again, at most 100 times", () => {
  deepEqual(parsed("3D6!"), { notation: "3d6!", min: 3, max: 1818 });
  const results = rolls("3d6!", 6000);
  for (const { total, dice } of results) {
    equal(dice.filter(({ value }) => value < 6).length, 3);
    ok(dice.at(-1).value < 6);
    equal(total, dice.reduce((sum, { value }) => sum + value, 0));
  }
  // One exploding die averages 3.5 * 6 / 5.
  ok(Math.abs(results.reduce((sum, { total }) => sum + total, 0) / 6000 - 12.6) < 0.25);
  const loaded = rightOf(parseNotation("2d6!")).term;
  equal(loaded.roll({ int: (_, highest) => highest }, []), loaded.max);

  for (const { total, dice } of rolls("2d4!k1", 300)) {
    const split = dice.findIndex(({ value }) => value < 4) + 1;
    const sums = [dice.slice(0, split), dice.slice(split)].map((chain) =>
      chain.reduce((sum, die) => sum + die.value, 0)
    );
    equal(total, Math.max(...sums));
  }
});

Deno.test("Fudge dice and computed counts roll exactly the totals from their min to their max", () => {
  const ranges = {
    "4dF": [-4, 4],
    "3dFk2": [-2, 2],
    "(1+2)d2": [3, 6],
    "(1d3)d2": [1, 6],
    "(1d3)dF": [-3, 3],
    "(1d4)d3k2": [1, 6],
    "(1d3)d3dl2": [0, 3],
    "(1d3/2)d4": [0, 4],
    "-(1d2)d2": [-4, -1],
  };
  for (const [notation, [min, max]] of Object.entries(ranges)) {
    deepEqual(parsed(notation), { notation: notation.toLowerCase(), min, max });
    deepEqual(totalsOf(notation), Array.from({ length: max - min + 1 }, (_, index) => min + index), notation);
  }
  deepEqual(rolls("(1+2)d6", 20), rolls("3d6", 20));
  refuses(() => Dice.roll("(1d4-2)d6"), /the number of dice could be -1/);
  refuses(() => Dice.roll("(100d200)d6"), /at most 10000 dice/);
  refuses(() => Dice.roll("d1!"), /would always explode/);
  refuses(() => Dice.roll("4dF!"), /column 4/);
});
