// A model as flat tables. A set of patterns is a row of 32-bit words, with one bit for each pattern.
import type { Model } from "./_model.ts";

/**
 * A face is one side of a pattern, and stands for the set of patterns that may touch that side. Patterns whose sides
 * look the same share a face, so the work for a set of patterns follows its distinct faces.
 */
export interface Tables {
  /** The number of patterns. */
  readonly count: number;
  /** The number of words in a set. */
  readonly words: number;
  readonly size: number;
  /** The cells of every pattern, one pattern after another. */
  readonly cells: Uint16Array;
  readonly weights: Float64Array;
  /** Each pattern's faces to the north, east, south and west. */
  readonly faces: Int32Array;
  /** Where each face's entries begin in `fits`, with one more for the end. */
  readonly firstFit: Int32Array;
  /** The sets that the faces stand for, without their empty words: pairs of a word's index and its bits. */
  readonly fits: Int32Array;
}

/** The patterns that may stand on one side of each pattern. Equal lists are the same array. */
type Side = readonly (readonly number[])[];

/** The side on which patterns overlap when the neighbour is moved by (dx, dy), and then the opposite side. */
function overlappingSides({ size, patterns }: Model<unknown>, dx: number, dy: number): [Side, Side] {
  const keyOf = (pattern: readonly number[], left: number, top: number): string => {
    let key = "";
    for (let y = top; y < top + size - dy; y++) {
      for (let x = left; x < left + size - dx; x++) key += String.fromCharCode(pattern[y * size + x]);
    }
    return key;
  };
  const heads = patterns.map((pattern) => keyOf(pattern, 0, 0));
  const tails = patterns.map((pattern) => keyOf(pattern, dx, dy));
  const match = (own: readonly string[], theirs: readonly string[]): Side => {
    const groups = new Map(own.map((key): [string, number[]] => [key, []]));
    theirs.forEach((key, pattern) => groups.get(key)?.push(pattern));
    return own.map((key) => groups.get(key)!);
  };
  return [match(tails, heads), match(heads, tails)];
}

function listedSides(forward: Side): [Side, Side] {
  const backward = forward.map((): number[] => []);
  forward.forEach((followers, pattern) => followers.forEach((follower) => backward[follower].push(pattern)));
  return [forward, backward];
}

export function tablesOf(model: Model<unknown>): Tables {
  const { size, patterns, weights, neighbors } = model;
  const [east, west] = neighbors ? listedSides(neighbors.east) : overlappingSides(model, 1, 0);
  const [south, north] = neighbors ? listedSides(neighbors.south) : overlappingSides(model, 0, 1);
  const count = patterns.length;
  const faces = new Int32Array(4 * count);
  const faceOf = new Map<readonly number[], number>();
  const firstFit = [0];
  const fits: number[] = [];
  const addFace = (list: readonly number[]): void => {
    let word = -1;
    for (const pattern of list) {
      if ((pattern >> 5) !== word) fits.push(word = pattern >> 5, 0);
      fits[fits.length - 1] |= 1 << (pattern & 31);
    }
    faceOf.set(list, firstFit.push(fits.length) - 2);
  };
  [north, east, south, west].forEach((side, direction) => {
    side.forEach((list, pattern) => {
      if (!faceOf.has(list)) addFace(list);
      faces[4 * pattern + direction] = faceOf.get(list)!;
    });
  });
  const cells = new Uint16Array(count * size * size);
  patterns.forEach((pattern, index) => cells.set(pattern, index * size * size));
  return {
    count,
    words: Math.ceil(count / 32),
    size,
    cells,
    weights: Float64Array.from(weights),
    faces,
    firstFit: Int32Array.from(firstFit),
    fits: Int32Array.from(fits),
  };
}

/** The set of the patterns that pass a test. */
export function patternSet({ count, words }: Tables, test: (pattern: number) => boolean): Int32Array {
  const set = new Int32Array(words);
  for (let pattern = 0; pattern < count; pattern++) if (test(pattern)) set[pattern >> 5] |= 1 << (pattern & 31);
  return set;
}
