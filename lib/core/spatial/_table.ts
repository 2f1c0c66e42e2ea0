// A persistent hash table made of plain data: a trie in which each level looks at five more bits of the hash (after
// Bagwell, "Ideal Hash Trees"). A change copies one path and shares the rest. The shape depends on what the table holds
// and not on the order of the changes, so equal indexes are deeply equal.
//
// In a large table, the time goes into following pointers. So a node is one flat array:
// - A leaf holds a few rows end to end, in order of hash.
// - A branch holds 32 children, and then the number of rows below them.

/** A hash of 30 bits, which engines store without a box, and three more fields. */
export type Row = readonly [hash: number, ...rest: [unknown, unknown, unknown]];

/** @internal A leaf or a branch. */
export interface Table<R extends Row> extends ReadonlyArray<R[number] | Table<R>> {}

const FIELDS = 4;
const BITS_PER_LEVEL = 5;
const CHILDREN = 32;
const HASH_BITS = 30;
const MOST_ROWS_IN_LEAF = 8;

/** No leaf has this length, because it is odd. */
function isBranch(table: Table<Row>): boolean {
  return table.length === CHILDREN + 1;
}

function childIndex(hash: number, shift: number): number {
  return (hash >> shift) & (CHILDREN - 1);
}

function childOf<R extends Row>(branch: Table<R>, index: number): Table<R> {
  return branch[index] as Table<R>;
}

function rowAt<R extends Row>(leaf: Table<R>, start: number): R {
  return [leaf[start], leaf[start + 1], leaf[start + 2], leaf[start + 3]] as Row as R;
}

/** Where the row that passes a test starts in a leaf, or -1. */
function startOf<R extends Row>(leaf: Table<R>, hash: number, isWanted: (row: R) => boolean): number {
  for (let start = 0; start < leaf.length; start += FIELDS) {
    if (leaf[start] === hash && isWanted(rowAt(leaf, start))) return start;
  }
  return -1;
}

export function sizeOf(table: Table<Row>): number {
  return isBranch(table) ? table[CHILDREN] as number : table.length / FIELDS;
}

export function find<R extends Row>(table: Table<R>, hash: number, isWanted: (row: R) => boolean): R | undefined {
  for (let shift = 0; isBranch(table); shift += BITS_PER_LEVEL) table = childOf(table, childIndex(hash, shift));
  const start = startOf(table, hash, isWanted);
  return start < 0 ? undefined : rowAt(table, start);
}

export function rowsOf<R extends Row>(table: Table<R>, found: R[] = []): R[] {
  if (isBranch(table)) {
    for (let index = 0; index < CHILDREN; index++) rowsOf(childOf(table, index), found);
  } else {
    for (let start = 0; start < table.length; start += FIELDS) found.push(rowAt(table, start));
  }
  return found;
}

/** A table of some rows. It may reorder the array. */
export function tableOf<R extends Row>(rows: R[], shift = 0): Table<R> {
  if (rows.length <= MOST_ROWS_IN_LEAF || shift === HASH_BITS) {
    return ([] as R[number][]).concat(...rows.sort(([a], [b]) => a - b));
  }
  const groups = Array.from({ length: CHILDREN }, (): R[] => []);
  for (const row of rows) groups[childIndex(row[0], shift)].push(row);
  const children: Table<R> = groups.map((group) => tableOf(group, shift + BITS_PER_LEVEL));
  return children.concat(rows.length);
}

/** Takes out the row that passes a test, if there is one, and puts in `fresh`, if that is given. */
export function replace<R extends Row>(
  table: Table<R>,
  hash: number,
  isOld: (row: R) => boolean,
  fresh: R | undefined,
  shift = 0,
): Table<R> {
  const copy = table.slice();
  if (isBranch(table)) {
    const index = childIndex(hash, shift);
    const oldChild = childOf(table, index);
    const child = replace(oldChild, hash, isOld, fresh, shift + BITS_PER_LEVEL);
    const size = sizeOf(table) + sizeOf(child) - sizeOf(oldChild);
    copy[index] = child;
    copy[CHILDREN] = size;
    return size > MOST_ROWS_IN_LEAF ? copy : tableOf(rowsOf<R>(copy), shift);
  }
  const start = startOf(table, hash, isOld);
  if (start < 0) return fresh ? tableOf([...rowsOf(table), fresh], shift) : table;
  if (fresh) fresh.forEach((field, offset) => copy[start + offset] = field);
  else copy.splice(start, FIELDS);
  return copy;
}
