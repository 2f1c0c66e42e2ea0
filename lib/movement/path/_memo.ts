// What searches of one immutable terrain share. Games change their maps often, so nothing is built until the searches
// made without it have cost about as much as building it does.
import { MOST_CELLS_KEPT } from "../../core/_scratch.ts";
import { isSnapshot } from "../../core/grid/_storage.ts";
import type { Field } from "../_field.ts";
import type { Gait, Terrain } from "../_terrain.ts";
import { type Landmarks, placeLandmarks } from "./_landmarks.ts";

const MOST_GAITS = 4;
/** Tables take 80 bytes for each cell. */
const MOST_CELLS_WITH_TABLES = 0x84000;
const LONGEST_RAY = 0x7fff;

/** What speeds up jump searches of one gait. */
export interface Tables {
  readonly gait: Gait;
  /** How many cells those searches have reached. */
  work: number;
  rays: Int16Array | undefined;
  landmarks: Landmarks | undefined;
}

export interface Memo {
  /** How many cells have been read into windows. */
  cellsRead: number;
  /** The whole terrain. */
  field: Field | undefined;
  openCells?: number;
  readonly tables: Tables[];
}

const memos = /* @__PURE__ */ new WeakMap<Terrain, Memo>();

/** Undefined for a view, which may have changed since the last call, and for a map too large to keep a workspace for. */
export function memoOf(terrain: Terrain): Memo | undefined {
  let memo = memos.get(terrain);
  const fits = (terrain.width + 2) * (terrain.height + 2) <= MOST_CELLS_KEPT;
  if (!memo && fits && isSnapshot(terrain)) memos.set(terrain, memo = { cellsRead: 0, field: undefined, tables: [] });
  return memo;
}

function countOpen({ open }: Field): number {
  return open.reduce((count, flag) => count + flag, 0);
}

/** The tables that have been paid for so far. `target` is an open cell of the whole `field`. */
export function tablesFor(memo: Memo, field: Field, gait: Gait, target: number): Tables | undefined {
  const size = field.open.length;
  if (size > MOST_CELLS_WITH_TABLES || Math.max(field.stride, field.window.height) >= LONGEST_RAY) return undefined;
  let tables = memo.tables.find((known) => known.gait.diagonal === gait.diagonal && known.gait.sides === gait.sides);
  if (!tables) {
    if (memo.tables.length === MOST_GAITS) return undefined;
    memo.tables.push(tables = { gait, work: 0, rays: undefined, landmarks: undefined });
  }
  if (32 * tables.work > size) tables.rays ??= new Int16Array(8 * size);
  // Landmarks cost about as much for each open cell as a search does for each that it reaches, and save about a third.
  if (4 * tables.work > size && tables.work > 3 * (memo.openCells ??= countOpen(field))) {
    tables.landmarks ??= placeLandmarks(field, gait, target);
  }
  return tables;
}
