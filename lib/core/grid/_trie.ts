// A persistent set of edits. Versions share most of it, so a change costs a few short arrays.
import type { Size } from "../_geometry.ts";
import type { Edit } from "./_types.ts";

/** Sixteen children, picked by two bits of x and two of y. Those of the last level are edits. */
export type Trie = readonly unknown[];

export const NO_EDITS: Trie = [];
const CHILDREN = 16;

/** The position of the two bits that pick a child of the root. */
export function topShift({ width, height }: Size): number {
  return Math.max(0, 31 - Math.clz32(Math.max(width, height) - 1)) & ~1;
}

function slotOf(x: number, y: number, shift: number): number {
  return (((y >> shift) & 3) << 2) | ((x >> shift) & 3);
}

export function insert(trie: Trie | undefined, shift: number, edit: Edit<unknown>): Trie {
  const copy = trie?.length ? trie.slice() : new Array<unknown>(CHILDREN);
  const slot = slotOf(edit.x, edit.y, shift);
  copy[slot] = shift === 0 ? edit : insert(copy[slot] as Trie | undefined, shift - 2, edit);
  return copy;
}

export function editAt(trie: Trie, top: number, x: number, y: number): Edit<unknown> | undefined {
  let node: unknown = trie;
  for (let shift = top; shift >= 0 && node; shift -= 2) node = (node as Trie)[slotOf(x, y, shift)];
  return node as Edit<unknown> | undefined;
}

/**
 * An edit for each cell at which two tries differ: that of `second`, if it has one. It skips all that they share, and
 * gives up past `most` cells.
 */
export function differences(first: Trie, second: Trie, top: number, most = Infinity): Edit<unknown>[] | undefined {
  const found: Edit<unknown>[] = [];
  const visit = (before: Trie, after: Trie, shift: number): void => {
    for (let slot = 0; slot < CHILDREN && found.length <= most; slot++) {
      if (before[slot] === after[slot]) continue;
      if (shift === 0) found.push((after[slot] ?? before[slot]) as Edit<unknown>);
      else visit(before[slot] as Trie ?? NO_EDITS, after[slot] as Trie ?? NO_EDITS, shift - 2);
    }
  };
  if (first !== second) visit(first, second, top);
  return found.length <= most ? found : undefined;
}
