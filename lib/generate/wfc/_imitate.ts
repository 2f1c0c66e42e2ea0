// Floor for a plan, in the style of a model. It asks for less and less until the model can give it.
import { fail } from "../../core/_check.ts";
import { fromSeed } from "../../core/random/_seeds.ts";
import { drawing, type Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { FIXED, type Site } from "../mapgen/_plan.ts";
import { demandOf, valueIn } from "./_output.ts";
import { type Compiled, edgeCells, type Pin, synthesize } from "./_synthesize.ts";

export interface Style {
  readonly compiled: Compiled;
  /** An entry for each value of the model. */
  readonly isFloor: readonly boolean[];
  /** Whether the model is the user's. The library's samples are known to work inside a wall. */
  readonly isOwn: boolean;
}

/** An attempt that has a fallback gives up sooner. */
const EFFORT_WITH_FALLBACK = 0.5;
/** As shares of the floor that the sample has on as many cells: too little for a level, and enough to stop trying. */
const SCANT_SHARE = 1 / 8;
const FAIR_SHARE = 1 / 2;
/** Where the sample would have fewer cells of floor or rock than this, any amount may be chance. */
const LEAST_JUDGED = 8;
/** `MapGen.finish` digs this many cells if there are fewer. */
const STUB_CELLS = 2;
const TRIES_WITHOUT_WALL = 8;
/** An empty hall is taken for the model's only solution if it comes this many times more. */
const PROBES = 3;

/** The share of floor in the model's patterns, by weight. */
function floorShare({ compiled: { tables }, isFloor }: Style): number {
  const area = tables.size * tables.size;
  let floor = 0;
  let total = 0;
  tables.weights.forEach((weight, pattern) => {
    total += weight * area;
    for (let offset = 0; offset < area; offset++) if (isFloor[valueIn(tables, pattern, offset)]) floor += weight;
  });
  return floor / total;
}

/** The floor that a site would have after digging. */
function countFloor({ cells, locks }: Site, made: Uint8Array): number {
  return made.reduce((sum, flag, cell) => sum + (cells[cell] | (locks[cell] === 0 ? flag : 0)), 0);
}

/** 1 for each cell that is floor in the style. */
export function imitate(where: string, site: Site, style: Style): Uint8Array {
  const { cells, locks } = site;
  const { compiled, isFloor, isOwn } = style;
  const wantsFloor = demandOf(compiled.tables, (value) => isFloor[value]);
  const wantsRock = demandOf(compiled.tables, (value) => !isFloor[value]);
  const walled = ({ width, height }: Size): Pin[] =>
    edgeCells({ width, height }).map((cell) => ({ cell, demand: wantsRock }));
  const attempt = (
    { width, height }: Size,
    pins: readonly Pin[],
    connected: boolean,
    stream = site.stream,
  ): Uint8Array | undefined => {
    const effort = pins.length > 0 ? EFFORT_WITH_FALLBACK : 1;
    const task = { width, height, pins, isFloor: connected ? isFloor : undefined, effort };
    const values = synthesize(compiled, task, stream);
    if (!values) return undefined;
    const floor = new Uint8Array(cells.length);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) floor[y * site.width + x] = isFloor[values[y * width + x]] ? 1 : 0;
    }
    return floor;
  };

  const existing: Pin[] = [];
  for (let cell = 0; cell < cells.length; cell++) {
    if (cells[cell] === 1) existing.push({ cell, demand: wantsFloor });
    else if (locks[cell] === FIXED) existing.push({ cell, demand: wantsRock });
  }
  // Some mazes fit only between walls that are an even number of cells apart.
  const odd = { width: (site.width - 1) | 1, height: (site.height - 1) | 1 };
  const isOdd = odd.width === site.width && odd.height === site.height;
  let best = (existing.length > 0 ? attempt(site, [...walled(site), ...existing], true) : undefined) ??
    attempt(site, walled(site), true) ??
    (isOdd ? undefined : attempt(odd, walled(odd), true)) ??
    attempt(site, walled(site), false) ??
    attempt(site, [], false) ??
    fail(
      where,
      "the size",
      "one that the model can fill (try a larger sample, smaller patterns or more symmetry)",
      site,
    );
  if (!isOwn) return best;

  const free = locks.filter((lock) => lock === 0).length;
  const expected = floorShare(style) * free;
  const isScant = (made: Uint8Array): boolean => countFloor(site, made) < Math.max(STUB_CELLS, SCANT_SHARE * expected);
  const hasRock = (made: Uint8Array | undefined): boolean =>
    made !== undefined && made.some((flag, cell) => flag === 0 && locks[cell] === 0);
  const needsOpenEdges = (probe: Stream): boolean =>
    Array.from({ length: PROBES }).every(() => !hasRock(attempt(site, walled(site), true, probe))) &&
    Array.from({ length: PROBES }).some(() => hasRock(attempt(site, [], false, probe)));
  // Some samples' rooms fit inside a wall only at certain sizes. The probes have their own random numbers, so that a
  // hall which is empty by chance stays as it is.
  if (free - expected >= LEAST_JUDGED && !hasRock(best) && drawing(needsOpenEdges)(fromSeed(0))[0]) {
    for (let tries = 0; tries < TRIES_WITHOUT_WALL; tries++) {
      const made = attempt(site, [], false);
      if (made && hasRock(made) && !isScant(made)) return made;
    }
  }
  if (expected < LEAST_JUDGED || !isScant(best)) return best;
  // Corridors that never end in the sample cannot be anywhere inside a wall. So let them run off the map.
  for (let tries = 0; tries < TRIES_WITHOUT_WALL && countFloor(site, best) < FAIR_SHARE * expected; tries++) {
    const made = attempt(site, [], false);
    if (made && countFloor(site, made) > countFloor(site, best)) best = made;
  }
  if (!isScant(best)) return best;
  throw new RangeError(
    `${where}: the sample's floor does not repeat: its patterns give ${countFloor(site, best)} cells of floor at ` +
      `${site.width}x${site.height}, where about ${Math.round(expected)} would match it. Draw the ends of its ` +
      "passages with two cells of wall round them, or try smaller patterns or more symmetry.",
  );
}
