// Persistent updates. An edited grid is its base plus a trie of changed cells, which versions share, so that a change
// costs a few short arrays. Over a dense base, the edits are folded into a fresh dense grid once enough changes or
// reads have paid for the copy: that bounds the memory and gives reads their full speed back.
import { MAX_DENSE_CELLS } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import { collect } from "./_read.ts";
import {
  type EditedStorage,
  flagGrid,
  type Grid,
  isSnapshot,
  numberGrid,
  type Storage,
  storageOf,
  valueGrid,
} from "./_storage.ts";
import { type Extent, extentOf, GridValue } from "./_value.ts";

/** Up to this many cells, copying a grid is as cheap as recording an edit. */
const SMALL_GRID = 4096;
const CELLS_PER_EDIT = 64;
const CELLS_PER_READ = 32;
/** A sparse grid of more cells than this is never copied whole, so that its memory follows its cells. */
const LARGE_SPARSE_GRID = 0x100000;

/** Sixteen children, picked by two bits of x and two of y. Those of the last level are edits. */
type Node = readonly unknown[];

export interface Edit<A> {
  readonly x: number;
  readonly y: number;
  readonly value: A;
}

/** The position of the two bits that pick a child of the root. */
function topShift(grid: Grid<unknown>): number {
  return Math.max(0, 31 - Math.clz32(Math.max(grid.width, grid.height) - 1)) & ~1;
}

function slotOf(x: number, y: number, shift: number): number {
  return (((y >> shift) & 3) << 2) | ((x >> shift) & 3);
}

function insert(node: Node | undefined, shift: number, edit: Edit<unknown>): Node {
  const copy = node ? node.slice() : new Array<unknown>(16);
  const slot = slotOf(edit.x, edit.y, shift);
  copy[slot] = shift === 0 ? edit : insert(copy[slot] as Node | undefined, shift - 2, edit);
  return copy;
}

/** The changed cells, each once. */
export function listEdits({ base, edits }: Pick<EditedStorage, "base" | "edits">): readonly Edit<unknown>[] {
  const found: Edit<unknown>[] = [];
  const visit = (node: Node, shift: number): void =>
    node.forEach((child) => shift === 0 ? found.push(child as Edit<unknown>) : visit(child as Node, shift - 2));
  visit(edits, topShift(base));
  return found;
}

function editedExtent(base: Grid<unknown>, edits: Node): Extent | undefined {
  const extent = extentOf(base);
  return extent && {
    outside: extent.outside,
    get windows(): readonly Rect[] {
      return [...extent.windows, ...listEdits({ base, edits }).map(({ x, y }) => ({ x, y, width: 1, height: 1 }))];
    },
  };
}

/** A dense copy of a snapshot, with the edits applied in order. */
function copyWith<A>(base: Grid<A>, edits: readonly Edit<A>[]): Grid<A> {
  const { width, height } = base;
  const storage = storageOf(base);
  const applied = <C extends Record<number, unknown>>(cells: C): C => {
    for (const { x, y, value } of edits) cells[y * width + x] = value;
    return cells;
  };
  if (storage?.kind === "flags" && edits.every((edit) => typeof edit.value === "boolean")) {
    return flagGrid(width, height, applied(storage.cells.slice() as Uint8Array & Record<number, unknown>)) as Grid<A>;
  }
  if (storage?.kind === "numbers" && edits.every((edit) => typeof edit.value === "number")) {
    const cells = applied(storage.cells.slice() as Float64Array & Record<number, unknown>);
    return numberGrid(width, height, cells) as Grid<A>;
  }
  if (storage?.kind === "values") return valueGrid(width, height, applied(storage.cells.slice()) as A[]);
  const changed = new Map(edits.map((edit) => [edit.y * width + edit.x, edit]));
  return collect("Grid.set", width, height, (x, y) => {
    const edit = changed.get(y * width + x);
    return edit ? edit.value : base.at(x, y);
  });
}

function editedGrid<A>(base: Grid<A>, edits: Node, count: number, canSettle: boolean): Grid<A> {
  const { width, height } = base;
  const top = topShift(base);
  const settle = (): Grid<unknown> => storage.settled ??= copyWith(base, listEdits(storage));
  const storage: Storage & EditedStorage = {
    kind: "edited",
    base,
    edits,
    count,
    extent: editedExtent(base, edits),
    settle: canSettle ? settle : undefined,
    settled: undefined,
  };
  let readsLeft = canSettle ? width * height / CELLS_PER_READ : Infinity;
  const unsettledAt = (x: number, y: number): A => {
    if (--readsLeft < 0) settle();
    let node: unknown = edits;
    for (let shift = top; shift >= 0 && node; shift -= 2) node = (node as Node)[slotOf(x, y, shift)];
    return node ? (node as Edit<A>).value : base.at(x, y);
  };
  const at = (x: number, y: number): A => storage.settled ? storage.settled.at(x, y) as A : unsettledAt(x, y);
  return new GridValue(width, height, at, storage);
}

/** A grid with some cells changed. Every edit lies on the grid, and of two on one cell the later counts. */
export function withEdits<A>(grid: Grid<A>, edits: readonly Edit<A>[]): Grid<A> {
  if (edits.length === 0) return grid;
  const size = grid.width * grid.height;
  const canSettle = size <= (extentOf(grid) ? LARGE_SPARSE_GRID : MAX_DENSE_CELLS) && isSnapshot(grid);
  const own = GridValue.storageOf(grid);
  let earlier = own?.kind === "edited" ? own : undefined;
  let base = (earlier?.base ?? grid) as Grid<A>;
  if (earlier?.settle && (earlier.settled || (earlier.count + edits.length) * CELLS_PER_EDIT > size)) {
    // The old version remembers its copy, so that many branches from it pay for one.
    base = earlier.settle() as Grid<A>;
    earlier = undefined;
  }
  if (canSettle && !earlier && (size <= SMALL_GRID || edits.length * CELLS_PER_EDIT > size)) {
    return copyWith(base, edits);
  }
  const top = topShift(base);
  const trie = edits.reduce<Node>((node, edit) => insert(node, top, edit), earlier?.edits ?? []);
  return editedGrid(base, trie, (earlier?.count ?? 0) + edits.length, canSettle);
}
