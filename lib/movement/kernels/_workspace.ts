// Memory that one search passes on to the next. A search removes it from the pool while it runs, so a search inside a
// user's callback gets its own, and one that throws leaves nothing behind.
import { MOST_CELLS_KEPT } from "../../core/_scratch.ts";
import { BucketQueue } from "./_queue.ts";

/** The most cells in a batch. It is more than the places beside the largest walker. */
export const BATCH_SIZE = 2048;

// The states of a cell, in every kernel but the jump search.
export const EXPANDED = 0;
export const WAITING = 1;

export class Workspace {
  /** The lowest cost found for each cell. Infinity until it is reached. */
  readonly values: Float64Array;
  /** What a kernel has done with each cell that it has reached. */
  readonly states: Int32Array;
  /** For each cell, where a linked list starts or goes on. */
  readonly listLinks: Int32Array;
  /** The cells that have been reached, so that clearing up costs no more than the search did. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** How many values have been set to Infinity so far. */
  readyCount = 0;
  /** Room for a kernel's lists, which it replaces with a longer array when it needs to. */
  lists: Int32Array = new Int32Array(1024);
  /** The lengths of those lists. Making this array anew would be a tenth of a short search. */
  listLengths: Int32Array = new Int32Array(0);
  /** One longer than a batch, because a cell is written down before it is known to count. */
  readonly batch: Int32Array = new Int32Array(BATCH_SIZE + 1);
  readonly queue: BucketQueue = new BucketQueue();

  constructor(cellCount: number) {
    this.values = new Float64Array(cellCount);
    this.states = new Int32Array(cellCount);
    this.listLinks = new Int32Array(cellCount);
    this.reached = new Int32Array(cellCount + 1);
  }

  /** Records a better way to a cell. */
  lower(cell: number, value: number, state: number): void {
    // The cell is written down in any case, since a branch here would often be mispredicted.
    this.reached[this.reachedCount] = cell;
    this.reachedCount += +(this.values[cell] === Infinity);
    this.values[cell] = value;
    this.states[cell] = state;
  }
}

let pooled: Workspace | undefined;

function takeWorkspace(cellCount: number, readyCount: number): Workspace {
  const workspace = pooled && pooled.values.length >= cellCount ? pooled : new Workspace(cellCount);
  if (workspace === pooled) pooled = undefined;
  if (workspace.readyCount < readyCount) {
    workspace.values.fill(Infinity, workspace.readyCount, readyCount);
    workspace.readyCount = readyCount;
  }
  return workspace;
}

/** Prepares part of the workspace that a later search of `cellCount` cells will need. */
export function reserveWorkspace(cellCount: number, readyCount: number): void {
  pooled = takeWorkspace(cellCount, readyCount);
}

/** Runs `use` with a clean workspace. Nothing in it may outlive the call. */
export function withWorkspace<A>(cellCount: number, use: (workspace: Workspace) => A): A {
  const workspace = takeWorkspace(cellCount, cellCount);
  const result = use(workspace);
  const { values, reached, reachedCount } = workspace;
  if (values.length > MOST_CELLS_KEPT) return result;
  if (8 * reachedCount > cellCount) values.fill(Infinity, 0, cellCount);
  else for (let index = 0; index < reachedCount; index++) values[reached[index]] = Infinity;
  workspace.reachedCount = 0;
  pooled = workspace;
  return result;
}
