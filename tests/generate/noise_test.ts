import {
  deepStrictEqual as deepEqual,
  notDeepStrictEqual as notDeepEqual,
  ok,
  strictEqual as equal,
} from "node:assert/strict";
import fc from "fast-check";
import { Grid, Noise, Random } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { pin } from "../support/pin.ts";

const KINDS = ["simplex", "perlin", "wavelet", "cellular"];
const FRACTALS = ["fbm", "turbulence", "ridged"];
/** Each kind in each number of dimensions that it has. */
const SPACES = KINDS.flatMap((kind) => (kind === "wavelet" ? [1, 2, 3] : [1, 2, 3, 4]).map((axes) => [kind, axes]));

const sampler = (kind, options = {}, seed = "ember") =>
  Noise.sampler({ frequency: 1, ...options })(Noise.make({ seed, kind }));
const numbers = Random.run("points")(Random.repeat(24_000)(Random.float(-1000, 1000)));
const scattered = (count, axes) => Array.from({ length: count }, (_, i) => numbers.slice(i * axes, (i + 1) * axes));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const correlation = (a, b) =>
  mean(a.map((value, i) => value * b[i])) / Math.sqrt(mean(a.map((v) => v * v)) * mean(b.map((v) => v * v)));

Deno.test("noise is centred, stays inside -1..1 without clipping, and uses most of that range", () => {
  for (const [kind, axes] of SPACES) {
    const noise = sampler(kind);
    const values = scattered(6000, axes).map((point) => noise(...point)).sort((a, b) => a - b);
    const note = `${kind} ${axes}D: ${values[0]} to ${values.at(-1)}`;
    ok(values[0] > -1 && values[0] < -0.7 && values.at(-1) > 0.7 && values.at(-1) < 1, note);
    ok(values[0] < values[1] && values.at(-2) < values.at(-1), note);
    near(mean(values), 0, 0.04, note);
  }
});

Deno.test("climbing from the highest samples comes close to 1 and never passes it", () => {
  for (const [kind, axes] of SPACES.filter(([kind]) => kind === "simplex" || kind === "perlin")) {
    const noise = sampler(kind);
    const height = (point) => Math.abs(noise(...point));
    const starts = scattered(6000, axes).map((point) => [height(point), point]).sort(([a], [b]) => b - a);
    const peaks = starts.slice(0, 8).map(([best, point]) => {
      for (let step = 0; step < 200; step++) {
        const next = point.map((value, axis) => value + numbers[step * 4 + axis] / 2000 / (5 + step));
        if (height(next) > best) [best, point] = [height(next), next];
      }
      return best;
    });
    ok(Math.max(...peaks) > 0.85 && Math.max(...peaks) <= 1, `${kind} ${axes}D: ${peaks}`);
  }
});

/**
 * The largest jump along a line. Gradient and wavelet noise are smooth, so their third difference shows a seam far
 * smaller than a step's honest change; cellular noise has creases, and shows its first difference.
 */
function largestJump(kind, along, step, count) {
  let values = Array.from({ length: count }, (_, index) => along((index - count / 2) * step));
  for (let order = kind === "cellular" ? 1 : 3; order > 0; order--) {
    values = values.slice(1).map((value, index) => value - values[index]);
  }
  return Math.max(...values.map(Math.abs));
}

/** What honest change stays under at steps of 1/1024, even at 2^32, where a coordinate has 20 bits after the point. */
const jumpLimit = (kind) => kind === "cellular" ? 0.006 : 1e-4;

Deno.test("noise has no seams: around zero, at negative coordinates, and where 32 bits run out", () => {
  const step = 1 / 1024;
  for (const [kind, axes] of SPACES) {
    const noise = sampler(kind);
    for (const centre of [0, -700.5, 0x80000000, -0x80000000, 0x100000000]) {
      const along = (t) => noise(...[1, -0.75, 0.625, 0.875].slice(0, axes).map((speed) => centre + speed * t));
      const jump = largestJump(kind, along, step, 3000);
      ok(jump < jumpLimit(kind), `${kind} ${axes}D jumps by ${jump} near ${centre}`);
    }
  }
});

Deno.test("noise is alive far from the origin, and in range at the very limits", () => {
  for (const [kind, axes] of SPACES) {
    const noise = sampler(kind);
    const far = scattered(300, axes).map((point) => noise(...point.map((value) => value - 1e12)));
    ok(mean(far.map(Math.abs)) > 0.15, `${kind} ${axes}D`);
    for (const fractal of FRACTALS) {
      const extreme = sampler(kind, { frequency: 0x100000, octaves: 32, lacunarity: 16, hurst: 0, fractal });
      for (const value of [Number.MAX_SAFE_INTEGER, -Number.MAX_SAFE_INTEGER, 1e15 / 3, -1e-300]) {
        ok(Math.abs(extreme(...Array(axes).fill(value))) <= 1, `${kind} ${axes}D ${fractal} at ${value}`);
      }
    }
  }
});

Deno.test("seeds are unrelated, every axis matters, and nothing repeats after 256 or 65,536", () => {
  for (const [kind, axes] of SPACES) {
    const points = scattered(600, axes);
    const [one, two] = [sampler(kind, {}, 1), sampler(kind, {}, 2)];
    const values = points.map((point) => one(...point));
    near(correlation(values, points.map((point) => two(...point))), 0, 0.17, kind);
    for (let axis = 0; axis < axes; axis++) {
      for (const shift of [256, 65536]) {
        const moved = points.map((point) => one(...point.with(axis, point[axis] + shift)));
        near(correlation(values, moved), 0, 0.17, `${kind} ${axes}D, axis ${axis}`);
      }
    }
  }
});

const fractalOptions = fc.record({
  frequency: fc.oneof(fc.double({ min: 0.001, max: 3, noNaN: true }), fc.constantFrom(1, 0.25, 7)),
  octaves: fc.double({ min: 1, max: 4, noNaN: true }),
  lacunarity: fc.constantFrom(1, 1.9, 3),
  hurst: fc.constantFrom(0, 0.5, 1.7),
  fractal: fc.constantFrom(...FRACTALS),
}, { requiredKeys: [] });
const corner = fc.oneof(
  fc.integer({ min: -40, max: 40 }),
  fc.double({ min: -99, max: 99, noNaN: true }),
  fc.constantFrom(2 ** 31 - 9, -(2 ** 31) - 9, 2 ** 35 - 9, 2 ** 53 - 99, 99 - 2 ** 53),
);
const tile = fc.record({ width: fc.integer({ min: 1, max: 70 }), height: fc.integer({ min: 1, max: 70 }) });

Deno.test("a field has the very bits of point sampling, so fields join without a seam", () => {
  for (const kind of KINDS) {
    const tiles = fc.option(tile, { nil: undefined, freq: 2 });
    holds(fc.property(fc.string(), fractalOptions, tiles, corner, corner, (seed, fractal, tile, x, y) => {
      const noise = Noise.make({ seed, kind });
      const at = Noise.sampler({ ...fractal, tile })(noise);
      const field = Noise.field({ ...fractal, tile, x, y, width: 24, height: 3 })(noise);
      deepEqual(Grid.toRows(field), Grid.toRows(Grid.view(24, 3, (column, row) => at(x + column, y + row))));
    }));
  }
});

Deno.test("a tile repeats exactly, and has no seam on either axis", () => {
  for (const kind of KINDS) {
    holds(
      fc.property(tile, fractalOptions, fc.integer(), fc.integer(), (tile, options, x, y) => {
        const at = sampler(kind, { ...options, tile });
        equal(at(x - 3 * tile.width, y + tile.height), at(x, y));
        near(at(-1e-9, y), at(1e-9, y), 1e-5, kind);
        near(at(x, -1e-9), at(x, 1e-9), 1e-5, kind);
      }),
      50,
    );
    const at = sampler(kind, { tile: { width: 3, height: 2 } });
    ok(largestJump(kind, (t) => at(t, 0.7 * t), 1 / 1024, 4000) < jumpLimit(kind), kind);
    notDeepEqual(at(0, 0), at(1, 1));
  }
});

Deno.test("layers weigh lacunarity to the power -hurst, and a fractional octave fades the last one in", () => {
  for (const [kind, axes] of SPACES) {
    const point = scattered(1, axes)[0];
    const value = (options) => sampler(kind, { lacunarity: 4, ...options })(...point);
    const first = value({});
    const second = 2 * value({ octaves: 2, hurst: 0 }) - first;
    near(value({ octaves: 2 }), (first + second / 4) / 1.25);
    near(value({ octaves: 2, hurst: 0.5 }), (first + second / 2) / 1.5);
    near(value({ octaves: 1.25, hurst: 0.5 }), (first + second / 8) / 1.125);
    near(value({ fractal: "turbulence" }), 2 * Math.abs(first) - 1, 1e-5);
    near(value({ fractal: "ridged" }), 2 * (1 - Math.abs(first)) ** 2 - 1, 1e-5);
  }
});

Deno.test("frequency and lacunarity set the size of features", () => {
  const first = sampler("perlin", { frequency: 0.25 });
  equal(first(8, 12), sampler("perlin")(2, 3));
  const second = (lacunarity, x) =>
    2 * sampler("perlin", { octaves: 2, hurst: 0, lacunarity })(x) - sampler("perlin")(x);
  near(second(3, 10), second(5, 6));
});

Deno.test("wavelet noise has next to nothing at low frequencies", () => {
  const blurred = (kind) => {
    const at = sampler(kind);
    const bell = Array.from({ length: 49 }, (_, index) => Math.exp(-(((index - 24) / 8) ** 2)) / 14.18);
    const averages = numbers.slice(0, 100).map((x) => bell.reduce((sum, w, i) => sum + w * at(x + i / 4), 0));
    return mean(averages.map(Math.abs));
  };
  ok(blurred("wavelet") < 0.015 && blurred("wavelet") < blurred("perlin") / 3);
});

Deno.test("a noise is plain data, and a number seeds as its text does", () => {
  const field = Noise.field({ width: 5, height: 2 });
  const saved = JSON.parse(JSON.stringify(Noise.make({ seed: 7 })));
  deepEqual(Grid.toRows(field(saved)), Grid.toRows(field(Noise.make({ seed: "7", kind: "simplex" }))));
  deepEqual(Grid.toRows(Noise.field({ width: 0, height: 2 })(saved)), [[], []]);
});

Deno.test("mistakes are refused by name", () => {
  refuses(() => Noise.make({ seed: NaN }), /^Noise.make: seed must be/);
  refuses(() => Noise.make({ seed: 1, kind: "pink" }), /kind must be one of .* but got "pink"/);
  refuses(() => Noise.sampler()(undefined), /^Noise.sampler: kind/);
  const bad = {
    frequency: [0, -1, NaN, Infinity, 1e300],
    octaves: [0, 0.5, 33, NaN, Infinity],
    lacunarity: [0.5, NaN, 1e9],
    hurst: [-1, NaN, Infinity],
    fractal: ["billow"],
    tile: [{ width: 0, height: 1 }, { width: 1, height: 1.5 }, true],
    x: [NaN, Infinity, 1e300],
    y: [NaN, -Infinity],
    width: [-1, 1.5, NaN],
  };
  for (const [name, values] of Object.entries(bad)) {
    for (const value of values) {
      refuses(() => Noise.field({ width: 2, height: 2, [name]: value }), new RegExp(`^Noise.field: ${name}`));
    }
  }
  refuses(() => Noise.field({ width: 1e5, height: 1e5 }), /the size must be at most/);
  [..."xyzw"].forEach((name, axis) => {
    for (const value of [NaN, Infinity, -1e300]) {
      refuses(() => sampler("perlin")(...[0, 0, 0, 0].with(axis, value)), new RegExp(`^Noise.sampler: ${name} must`));
    }
  });
  refuses(() => sampler("wavelet")(1, 2, 3, 4), /at most 3 for wavelet noise, but got 4/);
  refuses(() => sampler("simplex", { tile: { width: 8, height: 8 } })(1), /2 for a tile, but got 1/);
});

Deno.test("a seed keeps its noise", () => {
  const pins = KINDS.flatMap((kind) => {
    const field = (options) => (seed) =>
      Grid.toRows(Noise.field({ x: -9, y: -5, width: 20, height: 12, ...options })(Noise.make({ seed, kind })));
    const points = (axes) => (seed) => scattered(40, axes).map((at) => sampler(kind, { octaves: 2 }, seed)(...at));
    return [
      [`${kind} field`, pin(field({}))],
      [`${kind} tile`, pin(field({ octaves: 3, tile: { width: 16, height: 9 } }))],
      ...FRACTALS.map((fractal) => [`${kind} ${fractal}`, pin(field({ fractal, octaves: 3.5, hurst: 0.7 }))]),
      ...SPACES.filter(([other]) => other === kind).map(([, axes]) => [`${kind} ${axes}D`, pin(points(axes))]),
    ];
  });
  deepEqual(Object.fromEntries(pins), {
    "simplex field": "563f2d2602d2",
    "simplex tile": "d35969a35bc1",
    "simplex fbm": "71b9d6140c9c",
    "simplex turbulence": "f065ad0b0103",
    "simplex ridged": "fbbbf7ad1664",
    "simplex 1D": "b4cd459d2587",
    "simplex 2D": "c6e4934636cf",
    "simplex 3D": "e385eacdc8e7",
    "simplex 4D": "5328ada03b39",
    "perlin field": "7a5c55fbdef4",
    "perlin tile": "44a0de04bc9b",
    "perlin fbm": "ad84b9b61d72",
    "perlin turbulence": "6495d4ea9e3f",
    "perlin ridged": "9579a703cd61",
    "perlin 1D": "6fc8ac41074c",
    "perlin 2D": "4160ee045da3",
    "perlin 3D": "e489af2dbc8f",
    "perlin 4D": "6e48e6a029de",
    "wavelet field": "06968ee85300",
    "wavelet tile": "47f6d43d0349",
    "wavelet fbm": "81dec8e53a69",
    "wavelet turbulence": "0306a73829db",
    "wavelet ridged": "2eda65af7322",
    "wavelet 1D": "7d84f7451070",
    "wavelet 2D": "6d34e857b3dd",
    "wavelet 3D": "cad4e50585d1",
    "cellular field": "ec6fb7f7fcac",
    "cellular tile": "a8598c279067",
    "cellular fbm": "15782432ddfb",
    "cellular turbulence": "a3d2c7c314f6",
    "cellular ridged": "8369f8ae7ab2",
    "cellular 1D": "ac6225f65bae",
    "cellular 2D": "8fb45db770b7",
    "cellular 3D": "22164474d53d",
    "cellular 4D": "781e4cee2c43",
  });
});

Deno.test("a frequency for one axis is the same as scaling that coordinate", () => {
  for (const kind of Noise.kinds) {
    const noise = Noise.make({ seed: "ember", kind });
    const even = Noise.sampler({ frequency: 0.25, octaves: 2 })(noise);
    const options = { frequency: 0.25, octaves: 2, frequencyX: 0.5, frequencyY: 0.125 };
    const stretched = Noise.sampler({ ...options, frequencyZ: 1, frequencyW: 2 })(noise);
    for (let dimensions = 1; dimensions <= (kind === "wavelet" ? 3 : 4); dimensions++) {
      const point = [3.7, -11.2, 5.1, 0.9].slice(0, dimensions);
      equal(stretched(...point), even(...point.map((value, axis) => value * [2, 0.5, 4, 8][axis])));
    }
    equal(Noise.field({ ...options, x: -4, y: 6, width: 9, height: 5 })(noise).at(7, 3), even(6, 4.5));
    const tiled = Noise.sampler({ ...options, tile: { width: 16, height: 32 } })(noise);
    equal(tiled(3, 10), Noise.sampler({ frequency: 0.25, octaves: 2, tile: { width: 32, height: 16 } })(noise)(6, 5));
  }
  refuses(() => Noise.sampler({ frequencyY: 0 }), /^Noise.sampler: frequencyY must be a finite number above 0/);
  refuses(() => Noise.field({ width: 1, height: 1, frequencyZ: 1 }), /^Noise.field: frequencyZ must be left out/);
});
