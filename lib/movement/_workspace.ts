// Memory that one search lends to the next. Whoever has it takes it off the shelf, so a user's callback may search in
// turn, and one that throws leaves nothing behind.
import { MOST_CELLS_KEPT } from "../core/_scratch.ts";
import { Heap } from "./_heap.ts";

export class Workspace {
  /** The lowest cost found for each cell. Infinity until it is reached. */
  readonly values: Float64Array;
  /** A kernel's own note on each cell that has been reached. */
  readonly notes: Int32Array;
  /** A second such note. */
  readonly links: Int32Array;
  /** The cells that have been reached, so that clearing up costs no more than the search did. */
  readonly reached: Int32Array;
  count = 0;
  /** A list that keeps its capacity. Whoever uses it counts the entries. */
  readonly list: number[] = [];
  readonly heap: Heap = new Heap();

  constructor(size: number) {
    this.values = new Float64Array(size).fill(Infinity);
    this.notes = new Int32Array(size);
    this.links = new Int32Array(size);
    this.reached = new Int32Array(size);
  }

  /** Records a better way to a cell. */
  lower(cell: number, value: number, note: number): void {
    if (this.values[cell] === Infinity) this.reached[this.count++] = cell;
    this.values[cell] = value;
    this.notes[cell] = note;
  }
}

let shelved: Workspace | undefined;

/** Runs `use` with a clean workspace for `size` cells. Nothing in it may outlive the call. */
export function withWorkspace<A>(size: number, use: (workspace: Workspace) => A): A {
  const workspace = shelved && shelved.values.length >= size ? shelved : new Workspace(size);
  if (workspace === shelved) shelved = undefined;
  const result = use(workspace);
  const { values, reached, count } = workspace;
  if (values.length > MOST_CELLS_KEPT) return result;
  if (8 * count > size) values.fill(Infinity, 0, size);
  else for (let index = 0; index < count; index++) values[reached[index]] = Infinity;
  workspace.count = workspace.heap.size = 0;
  shelved = workspace;
  return result;
}
