// What a cell's remaining patterns allow beside it, and how certain the cell is. Most of a run's time is spent here.
// There are three methods with the same result.
import { lowestBit } from "../../core/_bits.ts";
import { patternSet, type Tables } from "./_tables.ts";

/** The rank of a cell with one pattern left. Higher ranks are less certain. */
export const DECIDED = 0;
export const MAX_RANK = 127;

/**
 * Reads the set of patterns at `start` in `sets`, and returns its rank. Writes the patterns that it allows to the
 * north, east, south and west to `allowed`, where word `w` for direction `d` is at `4 * w + d`.
 */
export type Supports = (sets: Int32Array, start: number, allowed: Int32Array) => number;

/** The table of the first method takes 16 bytes for each pair of patterns. */
const MAX_TABULATED_PATTERNS = 384;
/** The third method remembers this many sets. That takes 20 bytes a set for every 32 patterns: at most 10 MB. */
const REMEMBERED_SETS = 4096;
const RANKS_PER_CHOICE = 4;

/** Weights as integers, whose sums are exact in any order. */
function wholeWeights({ weights }: Tables): Float64Array {
  const heaviest = Math.max(...weights);
  return weights.map((weight) => Math.ceil((weight / heaviest) * 0x10000));
}

/**
 * The effective number of choices is (Σw)² / Σw², which is Rényi's entropy without the logarithm.
 */
function rankOf(sum: number, sumOfSquares: number): number {
  if (sum * sum === sumOfSquares) return DECIDED;
  const rank = (RANKS_PER_CHOICE * ((sum * sum) / sumOfSquares - 1) + 1) | 0;
  return rank < MAX_RANK ? rank : MAX_RANK;
}

/** Adds the patterns that fit a face to the sets at `start` in `allowed`, which is laid out as for `Supports`. */
function addFits({ firstFit, fits }: Tables, face: number, allowed: Int32Array, start: number): void {
  for (let fit = firstFit[face]; fit < firstFit[face + 1]; fit += 2) allowed[start + 4 * fits[fit]] |= fits[fit + 1];
}

/** Looks up eight patterns at a time (the method of the four Russians). The time grows with the patterns squared. */
export function tabulatedSupports(tables: Tables): Supports {
  const { count, words, faces } = tables;
  const weights = wholeWeights(tables);
  const rowLength = 4 * words;
  // One row for each value of each byte of a set. It is the row without its lowest bit, plus that bit's pattern.
  const rowCount = 256 * Math.ceil(count / 8);
  const rows = new Int32Array(rowCount * rowLength);
  const sums = new Float64Array(2 * rowCount);
  for (let row = 0; row < rowCount; row++) {
    const pattern = 8 * (row >> 8) + lowestBit(row);
    if ((row & 255) === 0 || pattern >= count) continue;
    const rest = row & (row - 1);
    for (let word = 0; word < rowLength; word++) rows[row * rowLength + word] = rows[rest * rowLength + word];
    for (let side = 0; side < 4; side++) addFits(tables, faces[4 * pattern + side], rows, row * rowLength + side);
    sums[2 * row] = sums[2 * rest] + weights[pattern];
    sums[2 * row + 1] = sums[2 * rest + 1] + weights[pattern] * weights[pattern];
  }

  const rowStarts = new Int32Array(4 * words);
  return (sets, start, allowed) => {
    let used = 0;
    let sum = 0;
    let sumOfSquares = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = sets[start + word], byte = 4 * word; bits !== 0; bits >>>= 8, byte++) {
        const row = 256 * byte + (bits & 255);
        rowStarts[used++] = row * rowLength;
        sum += sums[2 * row];
        sumOfSquares += sums[2 * row + 1];
      }
    }
    for (let column = 0; column < rowLength; column += 4) {
      let north = 0;
      let east = 0;
      let south = 0;
      let west = 0;
      for (let index = 0; index < used; index++) {
        const at = rowStarts[index] + column;
        north |= rows[at];
        east |= rows[at + 1];
        south |= rows[at + 2];
        west |= rows[at + 3];
      }
      allowed[column] = north;
      allowed[column + 1] = east;
      allowed[column + 2] = south;
      allowed[column + 3] = west;
    }
    return rankOf(sum, sumOfSquares);
  };
}

/** Σw and Σw² of a set of patterns. */
type Sums = [number, number];

/** Goes through the patterns one by one, and adds each distinct face once. The time grows with the patterns. */
function faceAdder(tables: Tables): (sets: Int32Array, start: number, allowed: Int32Array) => Sums {
  const { words, faces, firstFit } = tables;
  const weights = wholeWeights(tables);
  const isAdded = new Uint8Array(firstFit.length);
  return (sets, start, allowed) => {
    allowed.fill(0);
    isAdded.fill(0);
    let sum = 0;
    let sumOfSquares = 0;
    for (let word = 0; word < words; word++) {
      for (let bits = sets[start + word]; bits !== 0; bits &= bits - 1) {
        const pattern = 32 * word + lowestBit(bits);
        sum += weights[pattern];
        sumOfSquares += weights[pattern] * weights[pattern];
        for (let side = 0; side < 4; side++) {
          const face = faces[4 * pattern + side];
          if (isAdded[face] === 1) continue;
          isAdded[face] = 1;
          addFits(tables, face, allowed, side);
        }
      }
    }
    return [sum, sumOfSquares];
  };
}

export function facewiseSupports(tables: Tables): Supports {
  const addFaces = faceAdder(tables);
  return (sets, start, allowed) => rankOf(...addFaces(sets, start, allowed));
}

/** For each face, the face that it meets, whose fits are thus the patterns that have it. */
function twinFaces({ faces, firstFit, fits }: Tables): Int32Array {
  const twins = new Int32Array(firstFit.length);
  faces.forEach((face, index) => {
    const fit = firstFit[face];
    const neighbor = 32 * fits[fit] + lowestBit(fits[fit + 1]);
    twins[face] = fit === firstFit[face + 1] ? face : faces[4 * neighbor + ((index + 2) % 4)];
  });
  return twins;
}

/** Adds up the bits in pairs, then in fours, and then in bytes. */
function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A set of patterns, with its answer. */
interface Known {
  readonly set: Int32Array;
  readonly allowed: Int32Array;
  sums: Sums;
}

/**
 * A cell mostly loses a few of many patterns between two visits. So this starts from the answer for its last set, and
 * takes away the faces that no pattern has any more. That needs overlapping patterns, where each fits just one face.
 */
export function subtractiveSupports(tables: Tables): Supports {
  const { words, faces, firstFit, fits } = tables;
  const weights = wholeWeights(tables);
  const twins = twinFaces(tables);
  const addFaces = faceAdder(tables);
  const [everything, allowedByAll] = [patternSet(tables, () => true), new Int32Array(4 * words)];
  const sumsOfAll = addFaces(everything, 0, allowedByAll);
  const remembered: Known[] = [];

  const subtract = (known: Known, sets: Int32Array, start: number): void => {
    const { set, allowed } = known;
    let [sum, sumOfSquares] = known.sums;
    for (let word = 0; word < words; word++) {
      for (let bits = set[word] & ~sets[start + word]; bits !== 0; bits &= bits - 1) {
        const pattern = 32 * word + lowestBit(bits);
        sum -= weights[pattern];
        sumOfSquares -= weights[pattern] * weights[pattern];
        for (let side = 0; side < 4; side++) {
          const face = faces[4 * pattern + side];
          const [first, end] = [firstFit[face], firstFit[face + 1]];
          if (first === end || (allowed[4 * fits[first] + side] & fits[first + 1]) === 0) continue;
          let owner = firstFit[twins[face]];
          const lastOwner = firstFit[twins[face] + 1];
          while (owner < lastOwner && (sets[start + fits[owner]] & fits[owner + 1]) === 0) owner += 2;
          if (owner < lastOwner) continue;
          for (let fit = first; fit < end; fit += 2) allowed[4 * fits[fit] + side] &= ~fits[fit + 1];
        }
      }
    }
    known.sums = [sum, sumOfSquares];
  };

  return (sets, start, allowed) => {
    const slot = (start / words) % REMEMBERED_SETS;
    const known = remembered[slot] ??= { set: everything.slice(), allowed: allowedByAll.slice(), sums: sumsOfAll };
    const { set } = known;
    let gained = 0;
    let lostOverLeft = 0;
    for (let word = 0; word < words; word++) {
      const bits = sets[start + word];
      gained |= bits & ~set[word];
      lostOverLeft += countBits(set[word] & ~bits) - countBits(bits);
    }
    if (gained !== 0 || lostOverLeft > 0) known.sums = addFaces(sets, start, known.allowed);
    else subtract(known, sets, start);
    for (let word = 0; word < words; word++) set[word] = sets[start + word];
    allowed.set(known.allowed);
    return rankOf(known.sums[0], known.sums[1]);
  };
}

export function supportsOf(tables: Tables, overlaps: boolean): Supports {
  if (tables.count <= MAX_TABULATED_PATTERNS) return tabulatedSupports(tables);
  return overlaps ? subtractiveSupports(tables) : facewiseSupports(tables);
}
