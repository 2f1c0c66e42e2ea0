import {
  collect,
  flagGrid,
  flagsOf,
  LARGEST_PALETTE,
  MOST_NAMES_LISTED,
  numberGrid,
  numbersOf,
  paletteGrid,
  paletteOf,
  valueGrid,
} from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import * as t from "../../deps/io_ts.ts";
import { cellCount, type Codec, define, isGrid, isStorable, type Read, type Reject, sizeFields } from "./_define.ts";
import { validateBriefly } from "./_first_fault.ts";
import {
  narrowestType,
  NUMBER_TYPES,
  packBits,
  packNumbers,
  unpackBits,
  unpackFlags,
  unpackNumbers,
} from "./_packing.ts";
import { number } from "./_simple.ts";

/** It has `bits`, or `type` and `numbers`, or `cells`. Version 2 has `values` and `indices`. */
interface Form extends Size {
  readonly bits?: unknown;
  readonly type?: unknown;
  readonly numbers?: unknown;
  readonly cells?: unknown;
  readonly values?: unknown;
  readonly indices?: unknown;
}

/** The bits that an index among some values takes. */
function depthFor(values: readonly unknown[]): number {
  return Math.max(1, 32 - Math.clz32(values.length - 1));
}

function indexedCells(form: Form, count: number, reject: Reject, read: Read): Grid<unknown> {
  const values = [...read("values", t.UnknownArray, form.values)];
  if (values.length === 0 || values.length > LARGEST_PALETTE) {
    reject("values", `an array of 1 to ${LARGEST_PALETTE}`, values);
  }
  const packed = { text: read("indices", t.string, form.indices), count, depth: depthFor(values) };
  const indices = unpackBits(Uint8Array, packed, "indices", reject);
  const stray = indices.find((index) => index >= values.length);
  if (stray !== undefined) reject("indices", `indices below ${values.length}`, stray);
  return paletteGrid(form.width, form.height, indices, values);
}

/** The cells as they are stored, not yet decoded. */
function storedCells(form: Form, reject: Reject, read: Read): Grid<unknown> {
  const { width, height } = form;
  const count = cellCount(form, reject);
  if (form.bits !== undefined) {
    return flagGrid(width, height, unpackFlags(read("bits", t.string, form.bits), count, "bits", reject));
  }
  if (form.numbers !== undefined) {
    const [text, type] = [read("numbers", t.string, form.numbers), read("type", t.keyof(NUMBER_TYPES), form.type)];
    return numberGrid(width, height, unpackNumbers({ text, count, type }, "numbers", reject));
  }
  const { cells } = form;
  if (form.indices !== undefined) return indexedCells(form, count, reject, read);
  if (!Array.isArray(cells) || cells.length !== count) reject("cells", `an array of ${count}`, cells);
  return valueGrid(width, height, cells);
}

function everyCell(cells: Grid<unknown>, test: (value: unknown) => boolean): boolean {
  for (let y = 0; y < cells.height; y++) for (let x = 0; x < cells.width; x++) if (!test(cells.at(x, y))) return false;
  return true;
}

/**
 * A grid of any codec's values. Cells that are all stored as booleans take a bit each, and cells that are all stored as
 * numbers take the fewest bytes that keep them exact, Infinity and NaN included. A large grid of names
 * takes a few bits a cell. A view is read once and comes back dense.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec, Grid } from "gloam";
 * const costs = Codec.grid(t.number);
 * const restored = costs.decode(JSON.parse(JSON.stringify(costs.encode(Grid.fromRows([[1, Infinity]])))));
 * restored._tag === "Right" && Grid.toRows(restored.right); // => [[1, Infinity]]
 * ```
 */
export function grid<A>(cell: Codec<A>): Codec<Grid<A>> {
  // Packed numbers need no spelling out.
  const encodeCell = cell as unknown === number ? t.identity : cell.encode;
  return define<Grid<A>, Form>({
    where: "Codec.grid",
    version: 2,
    fitsVersion1: ({ indices }) => indices === undefined,
    form: () => t.type(sizeFields()),
    is: (value) => isGrid(value) && isStorable(value) && everyCell(value, cell.is),
    load: (form, reject, read) => {
      const stored = storedCells(form, reject, read);
      const isPlain = flagsOf(stored)
        ? cell as unknown === t.boolean
        : numbersOf(stored) && [t.number, number].includes(cell as never);
      if (isPlain) return stored as Grid<A>;
      // The path is only worked out for a cell that fails.
      const context = t.getDefaultContext(cell);
      return collect("Codec.grid", form.width, form.height, (x, y) => {
        const result = validateBriefly(cell, stored.at(x, y), context);
        if (result._tag === "Right") return result.right;
        const values = form.indices === undefined ? undefined : paletteOf(stored);
        const path = values ? `values.${values.indexOf(stored.at(x, y))}` : `cells.${y * form.width + x}`;
        return read(path, cell, stored.at(x, y));
      });
    },
    save: (value, reject): Form => {
      const { width, height } = value;
      const count = cellCount(value, reject);
      const stored = collect("Codec.grid", width, height, (x, y) => encodeCell(value.at(x, y)));
      const [flags, numbers] = [flagsOf(stored), numbersOf(stored)];
      if (flags) return { width, height, bits: packBits(flags, 1) };
      if (numbers) {
        const type = narrowestType(numbers);
        return { width, height, type, numbers: packNumbers(numbers, type) };
      }
      const cells = Array.from({ length: count }, (_, index) => stored.at(index % width, Math.floor(index / width)));
      const values = count > MOST_NAMES_LISTED && paletteOf(stored);
      if (!values) return { width, height, cells };
      const indices = Uint8Array.from(cells, (name) => values.indexOf(name));
      return { width, height, values: [...values], indices: packBits(indices, depthFor(values)) };
    },
  });
}
