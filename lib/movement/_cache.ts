// All that is kept between searches: the fields of the few maps that were searched last, and the tables of those that
// were prepared last. None of it may change an outcome.
//
// The outcome of a search is defined by its windows: they decide which bad cells it meets, and whether it notices a
// false `minCost`. A field of the whole map gives the same outcome only if every cell is sound and the promise is true.
// So it is used only then, and any other search goes by its windows however often it is repeated.
import { areaOf, boundsOf } from "../core/_bounds.ts";
import { recentMemo } from "../core/_recent.ts";
import { MOST_CELLS_KEPT } from "../core/_scratch.ts";
import { changedCells, familyOf, isSnapshot } from "../core/grid/_internal.ts";
import { entryCost, TENTATIVE, unlessFlawed } from "./_costs.ts";
import type { StepRule } from "./_neighbors.ts";
import type { Terrain } from "./_options.ts";
import type { Rules } from "./_rules.ts";
import type { Landmarks } from "./kernels/_landmarks.ts";
import { reserveWorkspace } from "./kernels/_workspace.ts";
import { packRows } from "./terrain/_bitmaps.ts";
import { allocateBitmaps, cellOf, type Field, patch } from "./terrain/_field.ts";
import { readRows, startField } from "./terrain/_read.ts";

const RECENT_MAPS = 3;
/** One map may have a layer of costs for each way of moving. */
const FIELDS_PER_MAP = 4;
const RECENTLY_PREPARED = 8;

/** The field of a grid whose cells never change. It also serves the versions that are a few edits away. */
interface KeptField {
  readonly base: Terrain;
  /** How many cells searches have read into windows. */
  cellsRead: number;
  /** Undefined before the first row is read, and after a bad cell. */
  field: Field | undefined;
  rowsRead: number;
  /** The version that the field shows at present, and how to take its edits out. */
  shown: Terrain;
  undoEdits: (() => void) | undefined;
}

/** What speeds up the jump searches of one grid under one step rule. */
export interface JumpTables {
  readonly rule: StepRule;
  readonly rays: Int16Array;
  readonly landmarks: Landmarks;
}

const fieldsOf = /* @__PURE__ */ recentMemo<object, KeptField[]>(RECENT_MAPS);
const tablesOf = /* @__PURE__ */ recentMemo<Terrain, JumpTables[]>(RECENTLY_PREPARED);
/** Only these may take a place in `tablesOf`. */
const prepared = /* @__PURE__ */ new WeakSet<Terrain>();

export function fitsInMemory({ width, height }: Terrain): boolean {
  return (width + 2) * (height + 2) <= MOST_CELLS_KEPT;
}

function keptFor(terrain: Terrain): KeptField {
  const all = fieldsOf(familyOf(terrain), () => []);
  // Each change of version pays for all the edits, so beyond this many it is cheaper to read the map again.
  const mostEdits = Math.sqrt(areaOf(terrain)) / 2;
  const known = all.find(({ shown }) => shown === terrain) ??
    all.find(({ base }) => changedCells(base, terrain, mostEdits));
  if (known) return known;
  all.unshift({ base: terrain, cellsRead: 0, field: undefined, rowsRead: 0, shown: terrain, undoEdits: undefined });
  all.splice(FIELDS_PER_MAP);
  return all[0];
}

/** Reads about `budget` more cells into a kept field. A bad cell ends the reading for good. */
function readSlice(kept: KeptField, budget: number): void {
  const { base, rowsRead: top } = kept;
  const bottom = Math.min(top + Math.ceil(budget / base.width), base.height);
  kept.field = unlessFlawed(() => {
    const field = kept.field ?? startField(base, boundsOf(base), false);
    readRows(TENTATIVE, base, field, top, bottom);
    // Only even ground is searched by jumps.
    if (field.highestCost > field.lowestCost) field.bitmaps = undefined;
    else packRows(field.bitmaps ?? allocateBitmaps(field), field, top + 1, bottom + 1);
    reserveWorkspace(field.cellCount, (bottom + 2) * field.stride);
    return field;
  });
  kept.rowsRead = kept.field ? bottom : base.height;
}

/** Makes the kept field show another version in place of the last. Returns false if one of its edits is a bad cell. */
function show(kept: KeptField, field: Field, terrain: Terrain): boolean {
  if (kept.shown === terrain) return true;
  const edits = changedCells(kept.base, terrain)!;
  const costs = unlessFlawed(() =>
    edits.map(({ x, y }) => entryCost(TENTATIVE, field.isBoolean, terrain.at(x, y), x, y))
  );
  if (!costs) return false;
  kept.undoEdits?.();
  kept.undoEdits = patch(field, edits.map(({ x, y }) => cellOf(field, x, y)), (index) => costs[index]);
  kept.shown = terrain;
  return true;
}

/**
 * The kept field of a whole terrain, if there is one yet. Otherwise the search will read `windowArea` cells. Once such
 * reads have cost as much as the field will, each search adds a slice of that size, so that no call stalls. The caller
 * must undo any change that it makes, and run no user's code meanwhile.
 */
export function keptField(terrain: Terrain, rules: Rules, windowArea: number): Field | undefined {
  const reshapes = rules.size > 1 || rules.topology.wrap;
  const runsUsersCode = rules.stepFactor || rules.crowd?.isLive || rules.obstacles?.isLive;
  if (reshapes || runsUsersCode || !isSnapshot(terrain) || !fitsInMemory(terrain)) return undefined;
  const kept = keptFor(terrain);
  if (kept.rowsRead < terrain.height && (kept.cellsRead += windowArea) > areaOf(terrain)) readSlice(kept, windowArea);
  const { field } = kept;
  const isReady = field && kept.rowsRead === terrain.height && show(kept, field, terrain);
  return isReady && field.lowestCost >= rules.minCost ? field : undefined;
}

/** The tables that `Path.prepare` made for this very grid, if they are still kept. */
export function jumpTables(terrain: Terrain, { diagonal, sides }: StepRule): JumpTables | undefined {
  if (!prepared.has(terrain)) return undefined;
  return tablesOf(terrain, () => []).find(({ rule }) => rule.diagonal === diagonal && rule.sides === sides);
}

/** Returns the list of a terrain's tables, for `Path.prepare` to add to. */
export function tablesToFill(terrain: Terrain): JumpTables[] {
  prepared.add(terrain);
  return tablesOf(terrain, () => []);
}
