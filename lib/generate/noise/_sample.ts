import { checkDenseSize, checkFinite, checkInteger, fail, MAX_SIDE } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { numberGrid } from "../../core/grid/_internal.ts";
import type { Size } from "../../core/rect.ts";
import { KERNELS } from "./_kernels.ts";
import { keyOf, type Kind, type Noise } from "./_noise.ts";
import { fold, type FractalOptions, layered, layeredCells, type Octave, octavesFor } from "./_octaves.ts";

/** How noise is read. */
export interface SampleOptions extends FractalOptions {
  /**
   * Makes 2D noise repeat after this many cells, without a seam. Each layer's frequency is rounded so that the tile
   * holds a whole number of features. For simplex noise, the number across is even.
   */
  readonly tile?: Size;
}

/** A region of 2D noise. */
export interface FieldOptions extends SampleOptions {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** The world column of the left edge. The default is 0. */
  readonly x?: number;
  /** The world row of the top edge. The default is 0. */
  readonly y?: number;
}

/**
 * Noise at a point of one to four dimensions, from -1 to 1. The pattern depends on the number of coordinates, so `at(x,
 * y)` differs from `at(x, y, 0)`.
 */
export type Sampler = (x: number, y?: number, z?: number, w?: number) => number;

type Plane = (x: number, y: number) => number;

function isCoordinate(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

function checkCoordinate(where: string, name: string, value: number): void {
  if (!isCoordinate(value)) checkFinite(where, name, value, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
}

function checkedTile(where: string, tile: Size | undefined): Size | undefined {
  if (tile === undefined) return undefined;
  checkInteger(where, "tile.width", tile?.width, 1, MAX_SIDE);
  checkInteger(where, "tile.height", tile.height, 1, MAX_SIDE);
  return { width: tile.width, height: tile.height };
}

function endlessPlane(kind: Kind, octaves: readonly Octave[]): Plane {
  const { plane } = KERNELS[kind];
  return (x, y) => {
    let sum = 0;
    for (let index = 0; index < octaves.length; index++) {
      const { key, frequencyX, frequencyY, shiftX, shiftY, weight, fractal } = octaves[index];
      sum += weight * fold(fractal, plane(key, x * frequencyX + shiftX, y * frequencyY + shiftY, 0, 0));
    }
    return sum;
  };
}

function tiledPlane(kind: Kind, octaves: readonly Octave[], { width, height }: Size): Plane {
  const { plane } = KERNELS[kind];
  const multiple = kind === "simplex" ? 2 : 1;
  const layers = octaves.map((octave) => ({
    ...octave,
    periodX: multiple * Math.max(Math.round(width * octave.frequencyX / multiple), 1),
    periodY: Math.max(Math.round(height * octave.frequencyY), 1),
  }));
  return (x, y) => {
    // Wrapping the point first makes the copies equal to the last bit.
    const across = (((x % width) + width) % width) / width;
    const down = (((y % height) + height) % height) / height;
    let sum = 0;
    for (const { key, periodX, periodY, shiftX, shiftY, weight, fractal } of layers) {
      sum += weight * fold(fractal, plane(key, across * periodX + shiftX, down * periodY + shiftY, periodX, periodY));
    }
    return sum;
  };
}

function planeOf(kind: Kind, octaves: readonly Octave[], tile: Size | undefined): Plane {
  return tile ? tiledPlane(kind, octaves, tile) : endlessPlane(kind, octaves);
}

/**
 * A function that reads noise at any point, in one to four dimensions (three for wavelet noise). Make it once and
 * call it often.
 *
 * ```ts
 * import { Noise } from "gloam";
 * const flicker = Noise.sampler({ frequency: 4 })(Noise.make({ seed: "torch" }));
 * Math.abs(flicker(1.25) - flicker(1.2501)) < 0.01; // => true
 * ```
 */
export function sampler(options: SampleOptions = {}): (noise: Noise) => Sampler {
  const where = "Noise.sampler";
  const layers = octavesFor(where, options);
  const tile = checkedTile(where, options.tile);
  return (noise) => {
    const octaves = layers(keyOf(where, noise));
    const plane = planeOf(noise.kind, octaves, tile);
    const { line, layeredSpace, spacetime } = KERNELS[noise.kind];
    const inOne = layered(line, octaves);
    const inThree = layeredSpace(octaves);
    const inFour = spacetime && layered(spacetime, octaves);
    return (x, y, z, w) => {
      const dimensions = w !== undefined ? 4 : z !== undefined ? 3 : y !== undefined ? 2 : 1;
      checkCoordinate(where, "x", x);
      if (dimensions >= 2) checkCoordinate(where, "y", y!);
      if (dimensions === 2) return plane(x, y!);
      if (tile) fail(where, "the number of coordinates", "2 for a tile", dimensions);
      if (dimensions === 1) return inOne(x, 0, 0, 0);
      checkCoordinate(where, "z", z!);
      if (dimensions === 3) return inThree(x, y!, z!, 0);
      checkCoordinate(where, "w", w!);
      if (!inFour) fail(where, "the number of coordinates", "at most 3 for wavelet noise", 4);
      return inFour(x, y!, z!, w!);
    };
  };
}

/** Checks the options of a field at once, and gives its row-major cells for any noise and size. */
export function fieldCells(
  where: string,
  options: Omit<FieldOptions, "width" | "height">,
): (noise: Noise, size: Size) => Float64Array {
  const { x = 0, y = 0 } = options;
  checkCoordinate(where, "x", x);
  checkCoordinate(where, "y", y);
  const tile = checkedTile(where, options.tile);
  for (const name of ["frequencyZ", "frequencyW"] as const) {
    if (options[name] !== undefined) fail(where, name, "left out, as a field has only x and y", options[name]);
  }
  const layers = octavesFor(where, options);
  return (noise, { width, height }) => {
    const octaves = layers(keyOf(where, noise));
    const { addRow } = KERNELS[noise.kind];
    if (addRow && !tile) return layeredCells({ x, y, width, height }, octaves, addRow);
    const plane = planeOf(noise.kind, octaves, tile);
    const cells = new Float64Array(width * height);
    for (let row = 0, index = 0; row < height; row++) {
      for (let column = 0; column < width; column++) cells[index++] = plane(x + column, y + row);
    }
    return cells;
  };
}

/**
 * A region of 2D noise, as a dense grid. Each cell has exactly the value that {@linkcode sampler} gives there, so
 * fields that are made separately join without a seam.
 *
 * ```ts
 * import { Noise } from "gloam";
 * const noise = Noise.make({ seed: "ember" });
 * const chunk = Noise.field({ x: -32, y: 64, width: 32, height: 32, octaves: 4 })(noise);
 * chunk.at(2, 1); // => Noise.sampler({ octaves: 4 })(noise)(-30, 65)
 * ```
 */
export function field(options: FieldOptions): (noise: Noise) => Grid<number> {
  const { width, height } = options;
  checkDenseSize("Noise.field", width, height);
  const cells = fieldCells("Noise.field", options);
  return (noise) => numberGrid(width, height, cells(noise, { width, height }));
}
