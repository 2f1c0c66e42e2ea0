import { ok, strictEqual as equal } from "node:assert/strict";
import { Noise as RotNoise } from "rot-js";
import { createNoise2D, createNoise3D } from "simplex-noise";
import { Noise, pipe, Random } from "gloam";
import type { Race } from "../harness.ts";
import { openLibtcod } from "../libtcod.ts";

const SIDE = 256;
const OCTAVES = 4;
/** From continents to undergrowth: the finer the noise, the less a row of cells can share. */
const REGIONS = [
  { x: 0, y: 0, frequency: 1 / 100 },
  { x: 4000, y: 700, frequency: 1 / 50 },
  { x: 300, y: 9000, frequency: 1 / 25 },
  { x: 512, y: 256, frequency: 1 / 12 },
];
const POINTS = 20_000;

const tcod = openLibtcod({
  TCOD_noise_new: { parameters: ["i32", "f32", "f32", "pointer"], result: "pointer" },
  TCOD_noise_set_type: { parameters: ["pointer", "i32"], result: "void" },
  TCOD_heightmap_new: { parameters: ["i32", "i32"], result: "pointer" },
  TCOD_heightmap_clear: { parameters: ["pointer"], result: "void" },
  TCOD_heightmap_get_value: { parameters: ["pointer", "i32", "i32"], result: "f32" },
  TCOD_heightmap_add_fbm: {
    parameters: ["pointer", "pointer", "f32", "f32", "f32", "f32", "f32", "f32", "f32"],
    result: "void",
  },
});

/** libtcod's number for each kind, and what undoes its own scaling of coordinates. */
const LIBTCOD_KINDS = {
  simplex: { type: 2, zoom: 2 },
  perlin: { type: 1, zoom: 1 },
  wavelet: { type: 4, zoom: 0.5 },
} as const;

/** Fills every region, and gives a reader for each. */
type Fill = () => ((x: number, y: number) => number)[];

/** One call for each region, so that the whole loop runs in C. */
function libtcodFill(kind: keyof typeof LIBTCOD_KINDS): Fill | undefined {
  if (!tcod) return undefined;
  const { type, zoom } = LIBTCOD_KINDS[kind];
  const noise = tcod.TCOD_noise_new(2, 0.5, 2, null);
  tcod.TCOD_noise_set_type(noise, type);
  const maps = REGIONS.map(() => tcod.TCOD_heightmap_new(SIDE, SIDE));
  return () =>
    REGIONS.map(({ x, y, frequency }, index) => {
      const span = zoom * frequency * SIDE;
      tcod.TCOD_heightmap_clear(maps[index]);
      tcod.TCOD_heightmap_add_fbm(maps[index], noise, span, span, x, y, OCTAVES, 0, 1);
      return (column, row) => tcod.TCOD_heightmap_get_value(maps[index], column, row);
    });
}

// The packages have no fractals. Each has a loop of its own, so that its noise is inlined as in a user's program.

function packageFill(): Fill {
  const noise = createNoise2D();
  return () =>
    REGIONS.map(({ x, y, frequency }) => {
      const cells = new Float64Array(SIDE * SIDE);
      for (let index = 0; index < cells.length; index++) {
        const u = (x + index % SIDE) * frequency, v = (y + ((index / SIDE) | 0)) * frequency;
        let sum = 0;
        for (let zoom = 1, weight = 8 / 15; zoom < (1 << OCTAVES); zoom *= 2, weight /= 2) {
          sum += weight * noise(u * zoom, v * zoom);
        }
        cells[index] = sum;
      }
      return (column, row) => cells[row * SIDE + column];
    });
}

function rotFill(): Fill {
  const simplex = new RotNoise.Simplex();
  return () =>
    REGIONS.map(({ x, y, frequency }) => {
      const values = new Float64Array(SIDE * SIDE);
      for (let row = 0; row < SIDE; row++) {
        for (let column = 0; column < SIDE; column++) {
          for (let octave = 0; octave < OCTAVES; octave++) {
            const scale = frequency * (1 << octave);
            values[row * SIDE + column] += 8 / 15 / (1 << octave) *
              simplex.get((x + column) * scale, (y + row) * scale);
          }
        }
      }
      return (column, row) => values[row * SIDE + column];
    });
}

/** Each library has noise of its own, so all that they can share is to be in range, varied and smooth. */
function checkFill(fill: Fill | undefined): void {
  for (const at of fill?.() ?? []) {
    const values = Array.from({ length: SIDE * SIDE }, (_, index) => at(index % SIDE, Math.floor(index / SIDE)));
    const change = values.reduce((sum, value, index) => sum + Math.abs(value - (values[index - 1] ?? value)), 0);
    ok(values.every((value) => Math.abs(value) <= 1));
    ok(values.some((value) => value > 0.2) && values.some((value) => value < -0.2));
    ok(change / values.length < 0.3);
  }
}

function fieldRace(kind: keyof typeof LIBTCOD_KINDS, others: Readonly<Record<string, Fill>>, target?: number): Race {
  const noise = Noise.make({ seed: "bench", kind });
  const run: Fill = () =>
    REGIONS.map((region) => Noise.field({ ...region, width: SIDE, height: SIDE, octaves: OCTAVES })(noise).at);
  const rivals = Object.entries({ libtcod: libtcodFill(kind), ...others }).map(([name, run]) => ({
    name,
    run,
    target,
  }));
  return {
    work: `\`Noise.field\`, ${kind} fBm, 256x256, 4 octaves`,
    operations: REGIONS.length,
    run,
    rivals,
    check: () => {
      for (const fill of [run, ...rivals.map((rival) => rival.run)]) checkFill(fill);
      const { x, y, frequency } = REGIONS[1];
      equal(run()[1](200, 100), Noise.sampler({ frequency, octaves: OCTAVES })(noise)(x + 200, y + 100));
    },
  };
}

function pointRace(): Race {
  const coordinates = pipe(Random.float(0, 1000), Random.repeat(POINTS + 2), Random.run("points"));
  const meanSquare = (noise: (x: number, y: number, z: number) => number) => (): number => {
    let sum = 0;
    for (let index = 0; index < POINTS; index++) {
      const value = noise(coordinates[index], coordinates[index + 1], coordinates[index + 2]);
      sum += value * value;
    }
    return sum / POINTS;
  };
  const run = meanSquare(Noise.sampler({ frequency: 1 })(Noise.make({ seed: "bench" })));
  const rival = meanSquare(createNoise3D());
  return {
    work: "`Noise.sampler`, 3D simplex, scattered points",
    operations: POINTS,
    run,
    rivals: [{ name: "simplex-noise", run: rival, target: 1 }],
    check: () => ok([run(), rival()].every((value) => value > 0.1 && value < 0.25)),
  };
}

export default function* (): Generator<Race> {
  yield fieldRace("simplex", { "simplex-noise": packageFill(), "rot.js": rotFill() }, 2);
  yield fieldRace("perlin", {});
  yield fieldRace("wavelet", {});
  yield pointRace();
}
