// How the output lies over the wave. Each output cell is read from the middle of one pattern. Near an edge that does
// not wrap, it is read from the last whole pattern, so that no pattern hangs over the edge.
import { wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Surface } from "./_box.ts";
import { patternSet, type Tables } from "./_tables.ts";

export interface Output extends Surface {
  /** The places where a pattern stands. */
  readonly wave: Surface;
  /** For each output cell, the cell of the wave that it is read from, and its index in that cell's pattern. */
  readonly owners: Int32Array;
  readonly offsets: Uint8Array;
}

/** Along one side: the number of patterns, and each cell's pattern and its place in that pattern. */
function layOut(side: number, wraps: boolean, size: number): { places: number; owners: number[]; offsets: number[] } {
  const middle = (size - 1) >> 1;
  const places = wraps ? side : Math.max(1, side - size + 1);
  const owners = Array.from(
    { length: side },
    (_, at) => wraps ? (at + middle * (side - 1)) % side : Math.max(0, Math.min(places - 1, at - middle)),
  );
  return { places, owners, offsets: owners.map((owner, at) => wraps ? middle : at - owner) };
}

export function outputOf(surface: Surface, size: number): Output {
  const { width, height, wrap } = surface;
  const columns = layOut(width, wrapsX(surface), size);
  const rows = layOut(height, wrapsY(surface), size);
  const owners = new Int32Array(width * height);
  const offsets = new Uint8Array(width * height);
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      owners[cell] = rows.owners[y] * columns.places + columns.owners[x];
      offsets[cell] = rows.offsets[y] * size + columns.offsets[x];
    }
  }
  const wave = { width: columns.places, height: rows.places, wrap };
  return { width, height, wrap, wave, owners, offsets };
}

/** The index of the value that a pattern has at an offset. */
export function valueIn({ cells, size }: Tables, pattern: number, offset: number): number {
  return cells[pattern * size * size + offset];
}

/** For each offset, the set of the patterns that have an allowed value there. */
export type Demand = (offset: number) => Int32Array;

export function demandOf(tables: Tables, allows: (value: number) => boolean): Demand {
  const sets: Int32Array[] = [];
  return (offset) => sets[offset] ??= patternSet(tables, (pattern) => allows(valueIn(tables, pattern, offset)));
}
