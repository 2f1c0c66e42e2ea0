// All that is kept between searches, and when. None of it may change an outcome.
//
// The outcome of a search is defined by its windows: they decide which bad cells it meets, and whether it notices a
// false `minCost`. A field of the whole map gives the same outcome only if every cell is sound and the promise is true.
// So it is used only then, and any other search goes by its windows however often it is repeated.
//
// Games change their maps often. So nothing is built until searches without it have cost about as much as it will, and
// then each search builds a slice that costs about as much as the search itself.
import { areaOf, boundsOf, isSamePoint } from "../core/_bounds.ts";
import { MOST_CELLS_KEPT } from "../core/_scratch.ts";
import { changedCells, isSnapshot } from "../core/grid/_internal.ts";
import type { Point } from "../core/point.ts";
import { entryCost } from "./_costs.ts";
import type { StepRule } from "./_neighbors.ts";
import type { Terrain } from "./_options.ts";
import { type Rules, withoutLimits } from "./_rules.ts";
import { type AddSource, flood } from "./kernels/_flood.ts";
import { CELLS_PER_SLICE, type Landmarks, placeLandmarks } from "./kernels/_landmarks.ts";
import { reserveWorkspace } from "./kernels/_workspace.ts";
import { packRows } from "./terrain/_bitmaps.ts";
import { allocateBitmaps, cellOf, type Field, patch } from "./terrain/_field.ts";
import { readField, readRows, startField, unlessFlawed } from "./terrain/_read.ts";

/** Tables take 72 bytes for each cell and step rule. */
const MOST_CELLS_WITH_TABLES = 0x84000;
const MOST_STEP_RULES = 4;
const LONGEST_RAY = 0x7fff;
/** The jump points that searches must reach before each table is started, as a share of the map's cells. */
const WORK_BEFORE_RAYS = 1 / 32;
const WORK_BEFORE_LANDMARKS = 1 / 4;
/** Placing landmarks costs about as much for this many cells as a search does for one jump point. */
const LANDMARK_CELLS_PER_JUMP = 1;
/** A flood is made in one go, so it is only for maps on which that takes a fraction of a millisecond. */
const MOST_CELLS_FLOODED = 0x4000;
const MOST_DESTINATIONS = 4;
/** The cells that searches to one destination must reach before it gets a flood, as a share of the map's cells. */
const WORK_BEFORE_FLOOD = 1 / 2;
/** To learn the lowest cost, it pays to read this many times the cells of a window. */
const READING_FOR_LOWEST_COST = 4;

/** The field of a dense grid. It also serves every grid that `Grid.set` makes from that one. */
interface KeptField {
  readonly base: Terrain;
  /** How many cells searches have read into windows. */
  cellsRead: number;
  field: Field | undefined;
  rowsRead: number;
  isFlawed: boolean;
  /** The version that the field shows at present, and how to take its edits out. */
  shown: Terrain;
  undoEdits: (() => void) | undefined;
}

/** What speeds up the jump searches of one grid under one step rule. */
export interface JumpTables {
  readonly rule: StepRule;
  /** How many jump points those searches have reached, in all and in the last one. */
  work: number;
  lastWork: number;
  rays: Int16Array | undefined;
  landmarks: Landmarks | undefined;
  /** The unfinished landmarks, and the field that they are being measured on. */
  placing: { readonly field: Field; readonly slices: Generator<undefined, Landmarks> } | undefined;
}

/** The costs from every cell to some ends that searches keep going to, as when all the monsters hunt one player. */
export interface Destination {
  readonly rule: StepRule;
  readonly ends: readonly Point[];
  /** How many cells those searches have reached. */
  work: number;
  values: Float64Array | undefined;
}

const MOST_FIELDS = 4;
const keptFields: KeptField[] = [];
const keptTables = /* @__PURE__ */ new WeakMap<Terrain, JumpTables[]>();
const keptDestinations = /* @__PURE__ */ new WeakMap<Terrain, Destination[]>();

function isSameRule(a: StepRule, b: StepRule): boolean {
  return a.diagonal === b.diagonal && a.sides === b.sides && a.hex === b.hex;
}

function listIn<A>(lists: WeakMap<Terrain, A[]>, terrain: Terrain): A[] {
  return lists.get(terrain) ?? lists.set(terrain, []).get(terrain)!;
}

function fitsInMemory({ width, height }: Terrain): boolean {
  return (width + 2) * (height + 2) <= MOST_CELLS_KEPT;
}

/** Reads about `budget` more cells of a grid into its kept field. */
function readSlice(kept: KeptField, base: Terrain, budget: number): void {
  const bottom = Math.min(kept.rowsRead + Math.ceil(budget / base.width), base.height);
  kept.isFlawed = !unlessFlawed(() => {
    const field = kept.field ??= startField(base, boundsOf(base), false);
    readRows("", base, field, kept.rowsRead, bottom);
    // Only even ground is searched by jumps.
    if (field.highestCost > field.lowestCost) field.bitmaps = undefined;
    else packRows(field.bitmaps ?? allocateBitmaps(field), field, kept.rowsRead + 1, bottom + 1);
    reserveWorkspace(field.cellCount, (bottom + 2) * field.stride);
    return true;
  });
  kept.rowsRead = bottom;
  if (kept.isFlawed) kept.field = undefined;
}

/** Makes the kept field show another version in place of the last. Returns false if one of its edits is a bad cell. */
function showEdits(kept: KeptField, field: Field, terrain: Terrain): boolean {
  if (kept.shown === terrain) return true;
  kept.undoEdits?.();
  kept.undoEdits = undefined;
  kept.shown = kept.base;
  const edits = changedCells(kept.base, terrain)!;
  const costs = unlessFlawed(() => edits.map(({ x, y }) => entryCost("", field.isBoolean, terrain.at(x, y), x, y)));
  if (!costs) return false;
  kept.undoEdits = patch(field, edits.map(({ x, y }) => cellOf(field, x, y)), costs);
  kept.shown = terrain;
  return true;
}

/** The record for a grid whose cells can never change, or for a version of it that is a few edits away. */
function keptFor(terrain: Terrain): KeptField {
  const most = Math.sqrt(areaOf(terrain)) / 2;
  const known = keptFields.find(({ base, shown }) => shown === terrain || changedCells(base, terrain, most));
  if (known) return known;
  const unread = { cellsRead: 0, field: undefined, rowsRead: 0, isFlawed: false, undoEdits: undefined };
  if (keptFields.unshift({ base: terrain, shown: terrain, ...unread }) > MOST_FIELDS) keptFields.pop();
  return keptFields[0];
}

/**
 * The kept field of a whole terrain, if there is one yet. Otherwise the search will read `windowArea` cells, and that
 * counts towards building it. The caller must undo any change that it makes, and run no user's code meanwhile.
 */
export function keptField(terrain: Terrain, rules: Rules, windowArea: number): Field | undefined {
  const leavesFieldAsRead = rules.size === 1 && !rules.wrapsX && !rules.wrapsY;
  if (!leavesFieldAsRead || rules.stepFactor || !isSnapshot(terrain) || !fitsInMemory(terrain)) return undefined;
  const kept = keptFor(terrain);
  const { base } = kept;
  if (kept.rowsRead < base.height && !kept.isFlawed && (kept.cellsRead += windowArea) > areaOf(base)) {
    readSlice(kept, base, windowArea);
  }
  const { field } = kept;
  const isReady = field && kept.rowsRead === base.height && showEdits(kept, field, terrain);
  return isReady && field.lowestCost >= rules.minCost ? field : undefined;
}

/**
 * A field of the whole terrain for one search, if that is worth reading to learn the lowest cost. Without that, any
 * cell outside the window might be a free road, and the search must spread in all directions.
 */
export function fieldForLowestCost(terrain: Terrain, windowArea: number): Field | undefined {
  const pays = windowArea < areaOf(terrain) && READING_FOR_LOWEST_COST * windowArea > areaOf(terrain);
  return pays && fitsInMemory(terrain) ? unlessFlawed(() => readField("", terrain, boundsOf(terrain))) : undefined;
}

/** The tables for a terrain whose kept field this is, unless there is no room for them. */
export function jumpTables(terrain: Terrain, field: Field, rule: StepRule): JumpTables | undefined {
  const { cellCount, stride, window } = field;
  if (cellCount > MOST_CELLS_WITH_TABLES || Math.max(stride, window.height) >= LONGEST_RAY) return undefined;
  const all = listIn(keptTables, terrain);
  const known = all.find((tables) => isSameRule(tables.rule, rule));
  if (known || all.length === MOST_STEP_RULES) return known;
  all.push({ rule, work: 0, lastWork: 0, rays: undefined, landmarks: undefined, placing: undefined });
  return all[all.length - 1];
}

/**
 * Builds what the searches so far have paid for. It runs before a search and not after one, so a grid that is searched
 * only once builds nothing. `origin` is an open cell.
 */
export function buildTables(tables: JumpTables, field: Field, origin: number): void {
  const { work, lastWork } = tables;
  if (work > WORK_BEFORE_RAYS * field.cellCount) tables.rays ??= new Int16Array(4 * field.cellCount);
  if (tables.landmarks || work <= WORK_BEFORE_LANDMARKS * field.cellCount) return;
  // An edited grid moves to another field when it becomes dense, and its old field then shows other grids.
  if (tables.placing?.field !== field) tables.placing = { field, slices: placeLandmarks(field, tables.rule, origin) };
  for (let budget = LANDMARK_CELLS_PER_JUMP * lastWork; budget > 0 && !tables.landmarks; budget -= CELLS_PER_SLICE) {
    tables.landmarks = tables.placing.slices.next().value;
  }
  if (tables.landmarks) tables.placing = undefined;
}

/** Counts a search that reached `work` jump points. */
export function countWork(tables: JumpTables, work: number): void {
  tables.work += work;
  tables.lastWork = work;
}

/** The record of searches to some ends in a terrain whose kept field this is, with its flood once that has paid. */
export function destinationIn(
  terrain: Terrain,
  field: Field,
  rules: Rules,
  ends: readonly Point[],
): Destination | undefined {
  if (field.cellCount > MOST_CELLS_FLOODED || rules.links.length > 0) return undefined;
  const all = listIn(keptDestinations, terrain);
  const known = all.find((other) =>
    other.ends.length === ends.length && other.ends.every((end, index) => isSamePoint(end, ends[index])) &&
    isSameRule(other.rule, rules.stepRule)
  );
  if (!known) {
    if (all.push({ rule: rules.stepRule, ends, work: 0, values: undefined }) > MOST_DESTINATIONS) all.shift();
    return all[all.length - 1];
  }
  if (!known.values && known.work > WORK_BEFORE_FLOOD * field.cellCount) {
    const addEnds = (add: AddSource): void => ends.forEach(({ x, y }) => add(cellOf(field, x, y), 0));
    known.values = flood(field, withoutLimits(rules), true, addEnds, (values) => values.slice(0, field.cellCount));
  }
  return known;
}
