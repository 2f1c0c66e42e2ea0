// Reads the rows that `storedRow` writes. Each row shows by its own shape what kind of cells it has.
import type { Size } from "../../core/_geometry.ts";
import { pack } from "../../core/color/_color.ts";
import { collect } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { imageOf } from "../../display/image/_pixels.ts";
import { readCanvasRows } from "./_canvas_rows.ts";
import { isRecord, type Read, type Reject } from "./_define.ts";
import { color } from "./_simple.ts";

const NOT_A_FLAG = /[^#.]/;
const COLOR_START = /^#[0-9a-f]/i;
const NUMBER = /^(-?(\d+(\.\d+)?(e[+-]?\d+)?|Infinity)|NaN)$/;

/** The `width` words of a row. No more are split off than are needed to tell that there are too many. */
function wordsOf(path: string, row: string, width: number, reject: Reject): readonly string[] {
  const words = row.split(" ", width + 1);
  return words.length === width ? words : reject(path, `a row of ${width} cells`, row);
}

function readRow(path: string, row: unknown, width: number, reject: Reject): (x: number) => unknown {
  if (typeof row === "string" && NOT_A_FLAG.test(row)) {
    const words = wordsOf(path, row, width, reject);
    return (x) => NUMBER.test(words[x]) ? Number(words[x]) : reject(`${path}.${x}`, "a number", words[x]);
  }
  if ((typeof row !== "string" && !Array.isArray(row)) || row.length !== width) {
    reject(path, `a row of ${width} cells`, row);
  }
  return typeof row === "string" ? (x) => row[x] === "." : (x) => row[x];
}

function readImageRows(path: string, rows: readonly unknown[], { width, height }: Size, reject: Reject): Grid<unknown> {
  const pixels = new Int32Array(width * height);
  for (const [y, row] of rows.entries()) {
    if (typeof row !== "string") reject(`${path}.${y}`, "a row of colours", row);
    wordsOf(`${path}.${y}`, row, width, reject).forEach((word, x) => {
      const pixel = color.decode(word);
      pixels[y * width + x] = pixel._tag === "Right"
        ? pack(pixel.right)
        : reject(`${path}.${y}.${x}`, color.name, word);
    });
  }
  return imageOf(width, height, pixels);
}

/** A dense grid, a canvas or an image, of a size that has been checked. */
export function readRows(path: string, rows: unknown, size: Size, reject: Reject, read: Read): Grid<unknown> {
  const { width, height } = size;
  if (!Array.isArray(rows) || rows.length !== height) reject(path, `an array of ${height}`, rows);
  const [first] = rows;
  if (typeof first === "string" && COLOR_START.test(first)) return readImageRows(path, rows, size, reject);
  if (isRecord(first) && !Array.isArray(first)) return readCanvasRows(path, rows, size, reject, read);
  if (width === 0) rows.forEach((row, y) => readRow(`${path}.${y}`, row, width, reject));
  let cellAt: (x: number) => unknown;
  return collect("Codec.revive", width, height, (x, y) => {
    if (x === 0) cellAt = readRow(`${path}.${y}`, rows[y], width, reject);
    return cellAt(x);
  });
}

/** A grid whose rows have a letter of the legend for each cell, of a size that has been checked. */
export function readLetters(rows: unknown, legend: unknown, { width, height }: Size, reject: Reject): Grid<unknown> {
  if (!Array.isArray(rows) || rows.length !== height) reject("rows", `an array of ${height}`, rows);
  rows.forEach((row, y) => {
    if (typeof row !== "string" || row.length !== width) reject(`rows.${y}`, `a row of ${width} letters`, row);
  });
  if (!isRecord(legend)) reject("legend", "an object with the name for each letter", legend);
  const names = new Map(Object.entries(legend));
  return collect("Codec.revive", width, height, (x, y) => {
    const letter = rows[y][x];
    return names.has(letter) ? names.get(letter) : reject(`rows.${y}.${x}`, "a letter of the legend", letter);
  });
}
