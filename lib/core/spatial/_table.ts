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

export function rowAt<R extends Row>(leaf: Table<R>, start: number): R {
  return [leaf[start], leaf[start + 1], leaf[start + 2], leaf[start + 3]] as Row as R;
}

/** The leaf that holds the rows with a hash. */
export function leafOf<R extends Row>(table: Table<R>, hash: number): Table<R> {
  for (let shift = 0; isBranch(table); shift += BITS_PER_LEVEL) table = childOf(table, childIndex(hash, shift));
  return table;
}

/** Where a row starts in a leaf, or -1. Its key is the field after the hash, or the two fields after it. */
export function startOf(leaf: Table<Row>, hash: number, first: unknown, second?: unknown): number {
  for (let start = 0; start < leaf.length; start += FIELDS) {
    if (leaf[start] !== hash || leaf[start + 1] !== first) continue;
    if (second === undefined || leaf[start + 2] === second) return start;
  }
  return -1;
}

export function sizeOf(table: Table<Row>): number {
  return isBranch(table) ? table[CHILDREN] as number : table.length / FIELDS;
}

/** Visits each row where it lies, without copying it. */
export function visitRows<R extends Row>(table: Table<R>, visit: (leaf: Table<R>, start: number) => void): void {
  if (isBranch(table)) {
    for (let index = 0; index < CHILDREN; index++) visitRows(childOf(table, index), visit);
  } else {
    for (let start = 0; start < table.length; start += FIELDS) visit(table, start);
  }
}

function rowsOf<R extends Row>(table: Table<R>): R[] {
  const rows: R[] = [];
  visitRows(table, (leaf, start) => rows.push(rowAt(leaf, start)));
  return rows;
}

/** A table of some rows. It may reorder the array. */
export function tableOf<R extends Row>(rows: R[], shift = 0): Table<R> {
  if (rows.length <= MOST_ROWS_IN_LEAF || shift === HASH_BITS) {
    return ([] as R[number][]).concat(...rows.sort((a, b) => a[0] - b[0]));
  }
  const groups = Array.from({ length: CHILDREN }, (): R[] => []);
  for (const row of rows) groups[childIndex(row[0], shift)].push(row);
  const children: Table<R> = groups.map((group) => tableOf(group, shift + BITS_PER_LEVEL));
  return children.concat(rows.length);
}

/** Takes out the row with a key as for `startOf`, if there is one, and puts in `fresh`, if that is given. */
export function replace<R extends Row>(
  table: Table<R>,
  hash: number,
  first: unknown,
  second: unknown,
  fresh: R | undefined,
  shift = 0,
): Table<R> {
  const copy = table.slice();
  if (isBranch(table)) {
    const index = childIndex(hash, shift);
    const oldChild = childOf(table, index);
    const child = replace(oldChild, hash, first, second, fresh, shift + BITS_PER_LEVEL);
    const size = sizeOf(table) + sizeOf(child) - sizeOf(oldChild);
    copy[index] = child;
    copy[CHILDREN] = size;
    return size > MOST_ROWS_IN_LEAF ? copy : tableOf(rowsOf<R>(copy), shift);
  }
  const start = startOf(table, hash, first, second);
  if (start < 0) return fresh ? tableOf([...rowsOf(table), fresh], shift) : table;
  if (!fresh) copy.splice(start, FIELDS);
  else for (let field = 1; field < FIELDS; field++) copy[start + field] = fresh[field];
  return copy;
}
