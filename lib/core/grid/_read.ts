// Reading a whole grid into a flat array. `where` names the public function, for the refusal of a huge view.
import { checkDenseSize } from "../_check.ts";
import { editsOf, flagGrid, flagsOf, type Grid, numberGrid, numbersOf, paletteGrid, valueGrid } from "./_storage.ts";
import { isName, LARGEST_PALETTE } from "./_value.ts";

/** The same cells, with any edits folded into a fresh dense grid. For callers that are about to read everything. */
export function folded<A>(grid: Grid<A>): Grid<A> {
  const edits = editsOf(grid);
  return edits?.canFold ? edits.fold() as Grid<A> : grid;
}

/** Every cell as 0 or 1. The array may be the grid's own: `slice` it before writing. */
export function readFlags(where: string, grid: Grid<boolean>): Uint8Array {
  const { width, height } = grid;
  checkDenseSize(where, width, height);
  const own = flagsOf(folded(grid));
  if (own) return own;
  const cells = new Uint8Array(width * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) cells[index++] = grid.at(x, y) ? 1 : 0;
  }
  return cells;
}

/** Every cell. The array may be the grid's own: `slice` it before writing. */
export function readNumbers(where: string, grid: Grid<number>): Float64Array {
  const { width, height } = grid;
  checkDenseSize(where, width, height);
  const own = numbersOf(folded(grid));
  if (own) return own;
  const cells = new Float64Array(width * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) cells[index++] = grid.at(x, y);
  }
  return cells;
}

/** A name's first letter and length nearly always tell its code, in half the time of a Map. */
const GUESSES = 64;

/** A dense grid in the tightest storage that holds every value. Calls `at` once per cell, in reading order. */
export function collect<A>(where: string, width: number, height: number, at: (x: number, y: number) => A): Grid<A> {
  checkDenseSize(where, width, height);
  const size = width * height;
  if (size === 0) return valueGrid<A>(width, height, []);
  let value: unknown = at(0, 0);
  let index = 0;
  let x = 0;
  let y = 0;
  let values: unknown[] = [];
  if (typeof value === "boolean") {
    const cells = new Uint8Array(size);
    for (; typeof value === "boolean"; value = at(x, y)) {
      cells[index] = value ? 1 : 0;
      if (++index === size) return flagGrid(width, height, cells) as Grid<unknown> as Grid<A>;
      if (++x === width) [x, y] = [0, y + 1];
    }
    values = Array.from(cells.subarray(0, index), (flag) => flag === 1);
  } else if (typeof value === "number") {
    const cells = new Float64Array(size);
    for (; typeof value === "number"; value = at(x, y)) {
      cells[index] = value;
      if (++index === size) return numberGrid(width, height, cells) as Grid<unknown> as Grid<A>;
      if (++x === width) [x, y] = [0, y + 1];
    }
    values = Array.from(cells.subarray(0, index));
  } else if (isName(value)) {
    const cells = new Uint8Array(size);
    const palette: unknown[] = [value];
    const codes = new Map([[value as unknown, 0]]);
    const lastCodes = new Uint8Array(GUESSES);
    for (; isName(value); value = at(x, y)) {
      const guess = typeof value === "string" ? (value.charCodeAt(0) + 31 * value.length) & (GUESSES - 1) : 0;
      if (palette[lastCodes[guess]] !== value) {
        const code = codes.get(value) ?? palette.length;
        if (code === LARGEST_PALETTE) break;
        if (code === palette.length) codes.set(palette[code] = value, code);
        lastCodes[guess] = code;
      }
      cells[index] = lastCodes[guess];
      if (++index === size) return paletteGrid(width, height, cells, palette as A[]);
      if (++x === width) [x, y] = [0, y + 1];
    }
    values = Array.from(cells.subarray(0, index), (code) => palette[code]);
  }
  for (; values.push(value) < size; value = at(x, y)) {
    if (++x === width) [x, y] = [0, y + 1];
  }
  return valueGrid(width, height, values as A[]);
}
