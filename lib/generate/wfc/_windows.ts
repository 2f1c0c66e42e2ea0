// The overlapping model (Gumin, 2016): every small window of a sample is a pattern.
import { checkDenseSize, fail } from "../../core/_check.ts";
import { type Topology, wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { MAX_PATTERNS, type Model } from "./_model.ts";
import type { Palette } from "./_palette.ts";

const WHERE = "Wfc.learn";

/** Which turns and mirror images of a pattern count too. */
export type Symmetry = 1 | 2 | 4 | 8;

/** For each turn and mirror image, where each of its cells comes from in the window as it stands. */
function orientations(size: number, symmetry: Symmetry): number[][] {
  const upright = Array.from({ length: size * size }, (_, cell) => cell);
  const turn = (cells: number[]): number[] =>
    upright.map((cell) => cells[(size - 1 - (cell % size)) * size + Math.floor(cell / size)]);
  const mirror = (cells: number[]): number[] => upright.map((cell) => cells[cell + size - 1 - 2 * (cell % size)]);
  const turns = [upright];
  while (symmetry >= 4 && turns.length < 4) turns.push(turn(turns[turns.length - 1]));
  return symmetry === 2 || symmetry === 8 ? [...turns, ...turns.map(mirror)] : turns;
}

function refuseTooMany(what: string, remedy: string): never {
  throw new RangeError(`${WHERE}: the sample has too many ${what}: more than ${MAX_PATTERNS}. ${remedy}`);
}

function readSample<A>(sample: Grid<A>, palette: Palette<A>): Uint16Array {
  const { width, height } = sample;
  const cells = new Uint16Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      cells[y * width + x] = palette.add(sample.at(x, y));
      if (palette.values.length > MAX_PATTERNS) {
        refuseTooMany("values to make patterns of", "Use fewer distinct values, or give an `eq` that compares them.");
      }
    }
  }
  return cells;
}

export function learnWindows<A>(
  sample: Grid<A>,
  { size, symmetry, wrap }: Topology & { readonly size: number; readonly symmetry: Symmetry },
  palette: Palette<A>,
): Model<A> {
  const { width, height } = sample;
  checkDenseSize(WHERE, width, height);
  const [minWidth, minHeight] = [wrapsX({ wrap }) ? 1 : size, wrapsY({ wrap }) ? 1 : size];
  if (width < minWidth || height < minHeight) fail(WHERE, "the sample", `at least ${minWidth}x${minHeight}`, sample);
  const cells = readSample(sample, palette);

  const patterns: number[][] = [];
  const weights: number[] = [];
  const indices = new Map<string, number>();
  const indexOf = (pattern: number[]): number => {
    const key = String.fromCharCode(...pattern);
    if (!indices.has(key)) {
      if (patterns.length === MAX_PATTERNS) {
        refuseTooMany(`patterns of ${size}x${size}`, "Use a smaller `size`, a lower `symmetry` or a simpler sample.");
      }
      indices.set(key, patterns.push(pattern) - 1);
      weights.push(0);
    }
    return indices.get(key)!;
  };

  const sources = orientations(size, symmetry);
  /** For each window that has been seen, the patterns that it counts for. */
  const variants = new Map<string, number[]>();
  const window = new Array<number>(size * size);
  for (let top = 0; top <= height - minHeight; top++) {
    for (let left = 0; left <= width - minWidth; left++) {
      for (let y = 0; y < size; y++) {
        for (let x = 0; x < size; x++) {
          window[y * size + x] = cells[((top + y) % height) * width + ((left + x) % width)];
        }
      }
      const key = String.fromCharCode(...window);
      if (!variants.has(key)) variants.set(key, sources.map((source) => indexOf(source.map((cell) => window[cell]))));
      for (const pattern of variants.get(key)!) weights[pattern]++;
    }
  }
  return { version: 1, size, values: palette.values, patterns, weights };
}
