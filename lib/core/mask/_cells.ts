// Reading the cells of a set of chunks.
import { lowestBit } from "../_bits.ts";
import type { Rect } from "../_geometry.ts";
import { type Chunk, CHUNK_SIDE, type Chunks, listChunks } from "./_chunks.ts";

const highestBit = (word: number): number => 31 - Math.clz32(word);

/** Visits the cells in one row of a chunk, from left to right. */
export function visitRow(chunk: Chunk, row: number, visit: (x: number, y: number) => void): void {
  for (let word = chunk.rows[row]; word !== 0; word &= word - 1) visit(chunk.x + lowestBit(word), chunk.y + row);
}

export function visitCells(set: Chunks, visit: (x: number, y: number) => void): void {
  for (const chunk of listChunks(set)) for (let row = 0; row < CHUNK_SIDE; row++) visitRow(chunk, row, visit);
}

export function countCells(set: Chunks): number {
  let count = 0;
  for (const { rows } of listChunks(set)) {
    for (let word of rows) for (; word !== 0; word &= word - 1) count++;
  }
  return count;
}

/** The smallest rectangle around the cells of each chunk. They depend only on the cells, not on how the set was made. */
export function listWindows(set: Chunks): Rect[] {
  return listChunks(set).map(({ x, y, rows }) => {
    const columns = rows.reduce((all, row) => all | row);
    const left = lowestBit(columns);
    const top = rows.findIndex((row) => row !== 0);
    const bottom = rows.findLastIndex((row) => row !== 0);
    return { x: x + left, y: y + top, width: highestBit(columns) - left + 1, height: bottom - top + 1 };
  });
}
