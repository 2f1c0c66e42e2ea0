// What a cell's remaining patterns allow beside it, and how certain the cell is. Most of a run's time is spent here.
// There are two methods with the same result. Caching the answers does not pay: a run seldom sees one set twice.
import { lowestBit } from "../../core/_bits.ts";
import type { Tables } from "./_tables.ts";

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

/** Goes through the patterns one by one, and adds each distinct face once. The time grows with the patterns. */
export function facewiseSupports(tables: Tables): Supports {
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
    return rankOf(sum, sumOfSquares);
  };
}

export function supportsOf(tables: Tables): Supports {
  return tables.count <= MAX_TABULATED_PATTERNS ? tabulatedSupports(tables) : facewiseSupports(tables);
}
