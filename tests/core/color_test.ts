import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color } from "gloam";
import { Arb } from "gloam/testing";
import { parseCss } from "../../lib/core/color/_parse.ts";
import { holds, leftOf, near, refuses, rightOf } from "../support/assertions.ts";
import { color, vectors } from "../support/data.ts";

Deno.test("arithmetic, HSV and gradients equal libtcod's", () => {
  const operations = {
    add: (a, b) => Color.add(color(b))(color(a)),
    subtract: (a, b) => Color.subtract(color(b))(color(a)),
    multiply: (a, b) => Color.multiply(color(b))(color(a)),
    multiplyScalar: (a, factor) => Color.scale(factor)(color(a)),
    lerp: (a, b, t) => Color.lerp(color(b), t)(color(a)),
    hsvToRgb: (h, s, v) => Color.fromHsv({ h, s, v }),
    scaleHsv: (a, s, v) => Color.scaleHsv({ s, v })(color(a)),
  };
  for (const { op, args, result } of vectors("libtcod/color")) {
    if (op === "rgbToHsv") Object.values(Color.toHsv(color(args[0]))).forEach((part, i) => near(part, result[i], 1e-4));
    else if (op === "genMap") {
      const gradient = Color.gradient(args[0].map((key, i) => ({ position: args[1][i], color: color(key) })));
      deepEqual(result.map((_, position) => gradient(position)), result.map(color));
    } else deepEqual(operations[op](...args), color(result), `${op} ${JSON.stringify(args)}`);
  }
});

Deno.test("all 13 blend modes equal libtcod's", () => {
  const cases = vectors("libtcod/blend");
  deepEqual(new Set(cases.map(({ mode }) => mode)), new Set(Color.blendModes));
  for (const { mode, alpha, back, over, result } of cases) {
    deepEqual(Color.blend(color(over), { mode, alpha })(color(back)), color(result), mode);
  }
});

Deno.test("a clear colour changes nothing, and an opaque one covers a clear one", () => {
  holds(fc.property(Arb.color(), fc.constantFrom(...Color.blendModes.slice(1)), (any, mode) => {
    deepEqual(Color.blend(Color.transparent, { mode })(any), any);
    if (any.a > 0) deepEqual(Color.blend(any, { mode })(Color.transparent), any);
  }));
  deepEqual(Color.blend(Color.rgb(255, 0, 0, 128))(Color.rgb(0, 0, 255, 128)), Color.rgb(170, 0, 85, 192));
});

Deno.test("HSV, hexadecimal and the ends of a mix give the colour back", () => {
  holds(
    fc.property(Arb.color(), Arb.color(), (a, b) => {
      deepEqual({ ...Color.fromHsv(Color.toHsv(a)), a: a.a }, a);
      deepEqual(rightOf(Color.parse(Color.toHex(a).toUpperCase())), a);
      for (const between of [Color.lerp, Color.mix]) deepEqual([between(b, -1)(a), between(b, Infinity)(a)], [a, b]);
      equal(Color.Eq.equals(a, b), Color.toHex(a) === Color.toHex(b));
    }),
    1000,
  );
});

Deno.test("a perceptual mix of black and white has half the OKLab lightness", () => {
  const expected = Math.round(255 * (1.055 * (0.5 ** 3) ** (1 / 2.4) - 0.055));
  deepEqual(Color.mix(Color.white, 0.5)(Color.black), Color.rgb(expected, expected, expected));
});

Deno.test("a gradient holds its ends and may have a sharp edge", () => {
  const gradient = Color.gradient([{ position: 1, color: Color.black }, { position: 1, color: Color.white }]);
  deepEqual([-Infinity, 0.99, 1, Infinity].map(gradient), [Color.black, Color.black, Color.white, Color.white]);
});

Deno.test("every written form parses, and nonsense says why not", () => {
  const forms = [
    "#F80",
    " #ff8800ff ",
    "255, 136,0",
    "RGB(255,136,0)",
    "rgb(100% 136 0 / 1)",
    "rgba(255, 136, 0, 100%)",
  ];
  for (const text of forms) deepEqual(rightOf(Color.parse(text)), Color.rgb(255, 136, 0), text);
  deepEqual(["rgba(1,2,3,.5)", "1,2,3,128"].map((text) => rightOf(Color.parse(text)).a), [128, 128]);
  const names = ["AliceBlue", "red", "yellowgreen", "transparent"].map((name) =>
    Color.toHex(rightOf(Color.parse(name)))
  );
  deepEqual(names, ["#f0f8ff", "#ff0000", "#9acd32", "#00000000"]);
  for (const text of ["", "constructor", "re", "1,2", "1,,2,3", "rgb(1,2,3", "1e2,0,0", "-1,0,0", " ,".repeat(1e5)]) {
    ok(leftOf(Color.parse(text)).message.length < 160, text);
  }
  match(leftOf(Color.parse("#GGGGGG")).message, /hexadecimal digits/);
  equal(leftOf(Color.parse("300,2,3")).message, '"300,2,3" is not a colour: 300 is not from 0 to 255');
});

Deno.test("channels out of range are refused", () => {
  refuses(() => Color.rgb(256, 0, 0), /^Color.rgb: r must be a finite number from 0 to 255, but got 256$/);
  refuses(() => Color.add({ r: 1, g: 2, b: 3 }), /other.a must be an integer from 0 to 255, but got undefined/);
  refuses(() => Color.lerp(Color.white, NaN), /t must be a number/);
  refuses(() => Color.blend(Color.white, { mode: "dodge" }), /mode must be one of/);
  refuses(() => Color.gradient([]), /at least one/);
  refuses(() => Color.gradient([{ position: 0, color: Color.white }])(NaN), /position/);
  refuses(() => Color.gradient([1, 0].map((position) => ({ position, color: Color.white }))), /keys\[1\].position/);
});

Deno.test("libtcod's names give its colours in every spelling, unless CSS has the name", () => {
  let ownNames = 0;
  for (const [name, hex] of vectors("libtcod/color_names")) {
    const inCss = parseCss(name.replace("_", ""));
    if (inCss._tag === "Left") ownNames++;
    const expected = inCss._tag === "Right" ? Color.toHex(inCss.right) : hex;
    const camelCase = name.replace(/_(.)/, (_, letter) => letter.toUpperCase());
    for (const text of [name, camelCase, name.replace("_", " ")]) {
      equal(Color.toHex(rightOf(Color.parse(text))), expected);
    }
  }
  ok(ownNames > 150);
  equal(Color.toHex(rightOf(Color.parse("dark_green"))), "#006400");
  for (const text of ["lighter", "plainred", "desaturated grey", "darker brass", "_red"]) leftOf(Color.parse(text));
});

Deno.test("a list of fractions is read as it was meant", () => {
  const meant = {
    "255,0,0,0.5": "#ff000080",
    "255,0,0,1.0": "#ff0000",
    "1.0,0.5,0.0": "#ff8000",
    "1, .5, 0, 1": "#ff8000",
    "1.0,0,0,0.25": "#ff000040",
    "0,0,0,0.5": "#00000080",
    "1,1,1": "#010101",
    "255,0,0,1": "#ff000001",
    "127.6,0.4,0": "#800000",
    "rgb(1.0, 0.4, 0)": "#010000",
  };
  for (const [text, hex] of Object.entries(meant)) equal(Color.toHex(rightOf(Color.parse(text))), hex, text);
});

Deno.test("every function takes a colour as text, and no result is shared", () => {
  const [red, teal] = [Color.rgb(255, 0, 0), Color.rgb(0, 128, 128)];
  const calls = [
    ...["add", "subtract", "multiply", "blend"].map((name) => (a, b) => Color[name](a)(b)),
    ...["lerp", "mix"].map((name) => (a, b) => Color[name](a, 0.3)(b)),
    ...[Color.scale(0.5), Color.scaleHsv({ v: 0.5 }), Color.toHsv, Color.toHex],
    (color) => Color.gradient([{ position: 0, color }])(0),
  ];
  for (const call of calls) {
    Object.assign(Object(call("red", "teal")), { r: 1 });
    deepEqual(call("red", "teal"), call(red, teal));
    refuses(() => call("rouge", "teal"), /must be a colour, such as "red"/);
  }
  // More texts than are remembered.
  for (let n = 0; n < 1200; n++) deepEqual(Color.scale(1)(`${n >> 8},${n & 255},0`), Color.rgb(n >> 8, n & 255, 0));
});

Deno.test("the monoids obey their laws", () => {
  const color = fc.tuple(...Array(4).fill(fc.nat(255))).map((channels) => Color.rgb(...channels));
  for (const { empty, concat } of [Color.MonoidSum, Color.MonoidLighten]) {
    holds(fc.property(color, color, color, (a, b, c) => {
      deepEqual([concat(empty, a), concat(a, empty)], [a, a]);
      deepEqual(concat(concat(a, b), c), concat(a, concat(b, c)));
    }));
  }
});
