// Kernels read flat arrays, which an edited grid lacks. So the few maps that were read last have a working copy, and it
// is moved from version to version by the cells that differ. It may change only the speed.
import { areaOf } from "../_bounds.ts";
import { recentMemo } from "../_recent.ts";
import { flagsOf, numbersOf } from "./_storage.ts";
import { differences, editAt, topShift, type Trie } from "./_trie.ts";
import type { DenseStorage, Flat, Grid, Palette } from "./_types.ts";

/** One version of a dense grid. */
export interface Version {
  readonly base: Grid<unknown>;
  readonly trie: Trie;
  readonly palette: Palette | undefined;
  fold(): Grid<unknown>;
}

interface WorkingCopy {
  shown: Version;
  /** Undefined until it is paid for. */
  cells: Flat | undefined;
  /** The reads that it could not serve since it last served one. */
  missed: number;
}

const MAPS_KEPT = 4;
const LAYERS_KEPT = 6;
/** One read without a working copy loses about the time in which this many cells are copied. */
const CELLS_PER_READ = 16;

const copiesOf = /* @__PURE__ */ recentMemo<DenseStorage["cells"], WorkingCopy[]>(MAPS_KEPT);

/** Whether each byte that both palettes have means the same in both. */
export function palettesAgree(first: Palette | undefined, second: Palette | undefined): boolean {
  return first === second || first!.every((value, code) => code >= second!.length || Object.is(value, second![code]));
}

/** The type of a palette's values, if they are all booleans or all numbers. */
export function flatType(palette: Palette): "boolean" | "number" | undefined {
  const type = typeof palette[0];
  const isUniform = palette.map((value) => typeof value).every((own) => own === type);
  return isUniform && (type === "boolean" || type === "number") ? type : undefined;
}

/** Returns false if that takes longer than the reads that were missed. */
function moveTo(version: Version, copy: WorkingCopy, cells: Flat): boolean {
  const { base, trie, palette } = version;
  const top = topShift(base);
  const changes = differences(copy.shown.trie, trie, top, copy.missed);
  for (const { x, y } of changes ?? []) {
    const edit = editAt(trie, top, x, y);
    cells[y * base.width + x] = (edit ? palette ? palette[edit.value as number] : edit.value : base.at(x, y)) as number;
  }
  return changes !== undefined;
}

/** The flat cells of a version whose base has the array `stored`. */
export function borrow(version: Version, stored: DenseStorage["cells"], reads: number): Flat | undefined {
  if (Array.isArray(stored)) return undefined;
  const copies = copiesOf(stored, () => []);
  let copy = copies.find(({ shown }) => palettesAgree(shown.palette, version.palette));
  if (version.palette && version.palette !== copy?.shown.palette && !flatType(version.palette)) return undefined;
  if (!copy && copies.push(copy = { shown: version, cells: undefined, missed: 0 }) > LAYERS_KEPT) copies.shift();
  copy.missed += reads;
  if (!copy.cells && copy.missed * CELLS_PER_READ >= areaOf(version.base)) {
    const folded = version.fold();
    copy.cells = flagsOf(folded) ?? numbersOf(folded);
    copy.shown = version;
  }
  if (!copy.cells || (copy.shown !== version && !moveTo(version, copy, copy.cells))) return undefined;
  copy.shown = version;
  copy.missed = 0;
  return copy.cells;
}
