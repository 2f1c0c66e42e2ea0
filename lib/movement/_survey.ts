// A flood over as much of a map as it needs, kept as grids that no later change to the terrain can touch.
import { areaOf, boundsOf, inBounds, rectAround } from "../core/_bounds.ts";
import { checkDenseSize } from "../core/_check.ts";
import type { Grid } from "../core/grid/mod.ts";
import { isSnapshot, MOST_CELLS_LISTED } from "../core/grid/_internal.ts";
import type { Point } from "../core/point.ts";
import type { Rect } from "../core/rect.ts";
import type { Terrain } from "./_options.ts";
import type { Rules } from "./_rules.ts";
import { type AddSource, flood } from "./kernels/_flood.ts";
import { cellOf, type Field, recycle } from "./terrain/_field.ts";
import { readField } from "./terrain/_read.ts";
import { addOccupants, hasOccupants, shapeField } from "./terrain/_shape.ts";
import { terrainOn, valuesOn } from "./terrain/_snapshot.ts";
import { recordStepsInto, stepRecorder } from "./terrain/_step_record.ts";
import { costToRim, widen, windowAround } from "./terrain/_window.ts";

const WIDEST_FIRST_MARGIN = 64;

export interface Measured {
  readonly values: Grid<number>;
  /** If some links are free: the values with a trace added for each, so that every best move goes down. */
  readonly slope?: Grid<number>;
}

/** The result of a flood. */
export interface Survey extends Measured {
  /** The terrain as it was, with its obstacles and its crowd. Outside `bounds` it may count as blocked. */
  readonly terrain: Terrain;
  /** Every value outside this is Infinity. */
  readonly bounds: Rect;
  /** What the step cost answered, if there is one. */
  readonly stepCosts?: readonly Grid<number>[];
}

export interface Source {
  readonly at: Point;
  readonly value: number;
}

/** Floods a field into grids. Undefined if `accepts` refuses the values. */
export function measure(
  field: Field,
  rules: Rules,
  inward: boolean,
  addSources: (add: AddSource) => void,
  accepts: (values: Float64Array) => boolean = () => true,
): Measured | undefined {
  return flood(field, { ...rules, addsTraces: false }, inward, addSources, (exact) => {
    if (!accepts(exact)) return undefined;
    const values = valuesOn(field, exact);
    if (rules.links.every(({ cost }) => cost > 0)) return { values };
    const readSlope = (traced: Float64Array): Grid<number> =>
      valuesOn(
        field,
        traced.subarray(0, field.cellCount).map((value, cell) => exact[cell] === Infinity ? Infinity : value),
      );
    // The limit must not cut off a value that only the traces put above it.
    return { values, slope: flood(field, { ...rules, maxCost: Infinity }, inward, addSources, readSlope) };
  });
}

/** Floods from the sources that are on the map. With `inward`, walkers move towards them, so blocked ones do not count. */
export function survey(terrain: Terrain, rules: Rules, inward: boolean, allSources: readonly Source[]): Survey {
  const { where, maxCost } = rules;
  if (maxCost === Infinity) checkDenseSize(where, terrain.width, terrain.height);
  const sources = allSources.filter(({ at }) => inBounds(terrain, at.x, at.y));
  const core = maxCost === Infinity ? boundsOf(terrain) : rectAround(sources.map(({ at }) => at));
  for (let margin = Math.min(Math.floor(Math.max(maxCost, 0)) + 1, WIDEST_FIRST_MARGIN);; margin = widen(margin)) {
    const bounds = windowAround(rules, terrain, core, margin);
    const field = readField(where, terrain, bounds);
    if (hasOccupants(rules)) addOccupants(field, rules);
    // Of a large map, the result keeps and stores only the part in use.
    const keepsAll = areaOf(terrain) <= Math.max(areaOf(bounds), MOST_CELLS_LISTED);
    const snapshot = keepsAll && !hasOccupants(rules) && isSnapshot(terrain) ? terrain : terrainOn(field);
    shapeField(field, rules);
    const recorder = rules.stepFactor && stepRecorder(field, rules.stepFactor);
    const recording = recorder ? { ...rules, stepFactor: recorder.record } : rules;
    const addSources = (add: AddSource): void => {
      for (const { at, value } of sources) {
        const cell = cellOf(field, at.x, at.y);
        if (field.open[cell] || !inward) add(cell, value);
      }
    };
    const measured = measure(field, recording, inward, addSources, (values) => {
      if (costToRim(field, values) < Infinity) return false;
      if (recorder && inward) recordStepsInto(field, recording, terrain, values);
      return true;
    });
    recycle(field);
    if (measured) return { ...measured, terrain: snapshot, bounds, ...(recorder && { stepCosts: recorder.stepCosts }) };
  }
}
