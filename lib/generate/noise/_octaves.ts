// What every kind of noise shares: how options become a list of layers, and how a layer's value is folded.
import { checkFinite, checkOneOf, checkPositive } from "../../core/_check.ts";
import { pow } from "../../core/maths/_powers.ts";
import type { Rect } from "../../core/rect.ts";
import { fraction, stir } from "./_hash.ts";

/** How layers add up: rolling hills, billows with sharp creases, or sharp ridges. */
export type Fractal = "fbm" | "turbulence" | "ridged";

/** Every fractal, the default first. */
export const fractals: readonly Fractal[] = ["fbm", "turbulence", "ridged"];

/** The scale and the detail of noise. */
export interface FractalOptions {
  /** Features per cell, above 0 and up to 2^20. The default is 1/16: a lattice point every 16 cells. */
  readonly frequency?: number;
  /** The frequency along x alone, to stretch the noise. The default is `frequency`. */
  readonly frequencyX?: number;
  /** The same along y. */
  readonly frequencyY?: number;
  /** The same along z, the third coordinate of a sampler. A field refuses this and `frequencyW`. */
  readonly frequencyZ?: number;
  /** The same along w, the fourth coordinate of a sampler. */
  readonly frequencyW?: number;
  /**
   * The number of layers, each finer than the one before, from 1 (the default) to 32. A fraction adds a weaker last
   * layer.
   */
  readonly octaves?: number;
  /** The factor on the frequency from one layer to the next, from 1 to 16. The default is 2. */
  readonly lacunarity?: number;
  /** Layer i weighs `lacunarity` to the power -i × `hurst`. From 0 (rough) to 8 (smooth); the default is 1. */
  readonly hurst?: number;
  /** The default is "fbm". */
  readonly fractal?: Fractal;
}

/** One layer. It reads its lattice at `coordinate * frequency + shift`. */
export interface Octave {
  readonly key: number;
  readonly frequencyX: number;
  readonly frequencyY: number;
  readonly frequencyZ: number;
  readonly frequencyW: number;
  /** Keeps the lattice points, where gradient noise is 0, off the cells and off those of the other layers. */
  readonly shiftX: number;
  readonly shiftY: number;
  /** The weights of all layers sum to 1. */
  readonly weight: number;
  readonly fractal: Fractal;
}

const MAX_FREQUENCY = 0x100000;

/** Checks the options at once, and gives the layers for any 32-bit key. */
export function octavesFor(where: string, options: FractalOptions): (key: number) => Octave[] {
  const { frequency = 1 / 16, octaves = 1, lacunarity = 2, hurst = 1, fractal = "fbm" } = options;
  const { frequencyX = frequency, frequencyY = frequency, frequencyZ = frequency, frequencyW = frequency } = options;
  for (const [name, value] of Object.entries({ frequency, frequencyX, frequencyY, frequencyZ, frequencyW })) {
    checkPositive(where, name, value);
    checkFinite(where, name, value, 0, MAX_FREQUENCY);
  }
  checkFinite(where, "octaves", octaves, 1, 32);
  checkFinite(where, "lacunarity", lacunarity, 1, 16);
  checkFinite(where, "hurst", hurst, 0, 8);
  checkOneOf(where, "fractal", fractal, fractals);
  const weights: number[] = [];
  let total = 0;
  for (let index = 0; index < octaves; index++) {
    weights[index] = Math.min(octaves - index, 1) * pow(lacunarity, -index * hurst);
    total += weights[index];
  }
  return (seedKey) =>
    weights.map((weight, index) => {
      const key = stir(seedKey, index);
      const fineness = pow(lacunarity, index);
      return {
        key,
        frequencyX: frequencyX * fineness,
        frequencyY: frequencyY * fineness,
        frequencyZ: frequencyZ * fineness,
        frequencyW: frequencyW * fineness,
        shiftX: fraction(key),
        shiftY: fraction(key >> 16),
        weight: weight / total,
        fractal,
      };
    });
}

/** One layer's part in a fractal. Like the value, it lies from -1 to 1. */
export function fold(fractal: Fractal, value: number): number {
  if (fractal === "fbm") return value;
  const size = Math.abs(value);
  // Slightly less than 1, or a sum of rounded weights could leave the range.
  return 0.999999 * (fractal === "turbulence" ? 2 * size - 1 : 2 * (1 - size) * (1 - size) - 1);
}

/** One layer of noise in lattice coordinates, from -1 to 1. It ignores the coordinates that it does not have. */
export type Kernel = (key: number, x: number, y: number, z: number, w: number) => number;

/** The sum of all layers at one point, in the caller's coordinates. */
export type Layered = (x: number, y: number, z: number, w: number) => number;

export function layered(kernel: Kernel, octaves: readonly Octave[]): Layered {
  return (x, y, z, w) => {
    let sum = 0;
    for (let index = 0; index < octaves.length; index++) {
      const { key, frequencyX, frequencyY, frequencyZ, frequencyW, shiftX, shiftY, weight, fractal } = octaves[index];
      const value = kernel(
        key,
        x * frequencyX + shiftX,
        y * frequencyY + shiftY,
        z * frequencyZ + shiftX,
        w * frequencyW + shiftY,
      );
      sum += weight * fold(fractal, value);
    }
    return sum;
  };
}

/** Adds one layer to the `width` cells from `start`, which show the world from (left, y) rightwards. */
export type AddRow = (
  cells: Float64Array,
  start: number,
  width: number,
  left: number,
  y: number,
  octave: Octave,
) => void;

/** The row-major cells of a region. Each row gets all its layers while it is still in the cache. */
export function layeredCells(region: Rect, octaves: readonly Octave[], addRow: AddRow): Float64Array {
  const { x, y, width, height } = region;
  const cells = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    for (const octave of octaves) addRow(cells, row * width, width, x, y + row, octave);
  }
  return cells;
}
