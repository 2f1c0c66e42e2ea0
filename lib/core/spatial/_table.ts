// A persistent hash table made of plain data: a trie in which each level looks at five more bits of the hash (after
// Bagwell, "Ideal Hash Trees"). A change copies one path and shares the rest. The shape depends only on the hashes that
// it holds, not on the order of the changes, so equal indexes are deeply equal.

export interface Hashed {
  /** 30 bits, which engines store without a box. */
  readonly hash: number;
}

/** A few items in order of hash, or a branch. */
export type Table<A extends Hashed> = readonly A[] | Branch<A>;

export interface Branch<A extends Hashed> {
  /** How many items are below. */
  readonly size: number;
  readonly children: readonly Table<A>[];
}

const BITS_PER_LEVEL = 5;
const CHILDREN = 32;
const HASH_BITS = 30;
const LARGEST_LEAF = 8;

function isLeaf<A extends Hashed>(table: Table<A>): table is readonly A[] {
  return Array.isArray(table);
}

function childIndex(hash: number, shift: number): number {
  return (hash >> shift) & (CHILDREN - 1);
}

export function sizeOf(table: Table<Hashed>): number {
  return isLeaf(table) ? table.length : table.size;
}

/** The few items among which any with this hash are. */
export function candidates<A extends Hashed>(table: Table<A>, hash: number): readonly A[] {
  for (let shift = 0; !isLeaf(table); shift += BITS_PER_LEVEL) table = table.children[childIndex(hash, shift)];
  return table;
}

export function itemsOf<A extends Hashed>(table: Table<A>, found: A[] = []): A[] {
  if (isLeaf(table)) {
    for (const item of table) found.push(item);
  } else {
    for (const child of table.children) itemsOf(child, found);
  }
  return found;
}

/** A table of some items. It takes ownership of the array. */
export function tableOf<A extends Hashed>(items: A[], shift = 0): Table<A> {
  if (items.length <= LARGEST_LEAF || shift === HASH_BITS) return items.sort((a, b) => a.hash - b.hash);
  const groups = Array.from({ length: CHILDREN }, (): A[] => []);
  for (const item of items) groups[childIndex(item.hash, shift)].push(item);
  return { size: items.length, children: groups.map((group) => tableOf(group, shift + BITS_PER_LEVEL)) };
}

/** Takes `old` out and puts `fresh` in. Either may be undefined, and both have the given hash. */
export function replace<A extends Hashed>(
  table: Table<A>,
  hash: number,
  old: A | undefined,
  fresh: A | undefined,
  shift = 0,
): Table<A> {
  if (isLeaf(table)) {
    if (old && fresh) return table.map((item) => item === old ? fresh : item);
    return fresh ? tableOf([...table, fresh], shift) : table.filter((item) => item !== old);
  }
  const index = childIndex(hash, shift);
  const children = table.children.slice();
  children[index] = replace(children[index], hash, old, fresh, shift + BITS_PER_LEVEL);
  const branch = { size: table.size + (fresh ? 1 : 0) - (old ? 1 : 0), children };
  return branch.size > LARGEST_LEAF ? branch : tableOf(itemsOf(branch), shift);
}
