// The whole of one run, on the indices of values. A seed stands for its output for good, so no number, order or draw
// here or in the search may change.
import { checkInteger, fail, MAX_DENSE_CELLS } from "../../core/_check.ts";
import { wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import type { Surface } from "./_box.ts";
import type { Model } from "./_model.ts";
import { solveConnected } from "./_one_region.ts";
import { type Demand, outputOf, valueIn } from "./_output.ts";
import { solve } from "./_search.ts";
import { type Supports, supportsOf } from "./_supports.ts";
import { type Tables, tablesOf } from "./_tables.ts";
import { Wave } from "./_wave.ts";

/** A model that is ready to run. */
export interface Compiled {
  readonly values: readonly unknown[];
  readonly tables: Tables;
  readonly supports: Supports;
}

export interface Pin {
  readonly cell: number;
  readonly demand: Demand;
}

export interface Task extends Surface {
  readonly pins: readonly Pin[];
  /** For each value, whether it is floor that must be connected. */
  readonly isFloor?: readonly boolean[];
  readonly effort: number;
}

/** The visits to cells at an effort of 1. An ordinary run needs 10 to 30 a cell, or twice that to connect the floor. */
const WORK_PER_CELL = 150;
const WORK_PER_CONNECTED_CELL = 400;
/** A small map gets the work for this many cells more, since it may have to start again often. */
const SPARE_CELLS = 1000;
/** The working memory is about 100 bytes a cell. */
const MAX_CELLS = 0x400000;

export function compile(model: Model<unknown>): Compiled {
  const tables = tablesOf(model);
  return { values: model.values, tables, supports: supportsOf(tables, !model.neighbors) };
}

export function checkOutputSize(where: string, { width, height }: Size): void {
  checkInteger(where, "width", width, 1);
  checkInteger(where, "height", height, 1);
  if (width * height > MAX_CELLS) fail(where, "the size", `at most ${MAX_CELLS} cells`, { width, height });
}

/** The wave has a bit for each pattern in each cell. */
export function checkWaveSize(where: string, { width, height }: Size, { words, count }: Tables): void {
  const most = Math.floor(MAX_DENSE_CELLS / words);
  if (width * height > most) fail(where, "the size", `at most ${most} cells for ${count} patterns`, { width, height });
}

/** The cells on the edges that do not wrap. */
export function edgeCells(surface: Surface): number[] {
  const { width, height } = surface;
  const cells: number[] = [];
  for (let x = 0; x < width && !wrapsY(surface); x++) cells.push(x, (height - 1) * width + x);
  for (let y = 0; y < height && !wrapsX(surface); y++) cells.push(y * width, y * width + width - 1);
  return cells;
}

/** Each cell's value as an index, or undefined if no solution was found. */
export function synthesize({ tables, supports }: Compiled, task: Task, stream: Stream): Uint16Array | undefined {
  const { pins, isFloor, effort } = task;
  if (isFloor?.includes(true) === false) return undefined;
  const output = outputOf(task, tables.size);
  const { owners, offsets } = output;
  const wave = new Wave(output.wave, tables, supports);
  if (!pins.every(({ cell, demand }) => wave.narrow(owners[cell], demand(offsets[cell])))) return undefined;
  if (!wave.propagate()) return undefined;

  const workPerCell = isFloor ? WORK_PER_CONNECTED_CELL : WORK_PER_CELL;
  const maxWork = wave.work + effort * workPerCell * (owners.length + SPARE_CELLS);
  const search = { wave, initial: wave.sets.slice(), weights: tables.weights, maxWork, stream };
  const patterns = isFloor ? solveConnected(search, output, isFloor) : solve(search) && wave.solution();
  if (!patterns) return undefined;
  const values = new Uint16Array(owners.length);
  for (let cell = 0; cell < values.length; cell++) {
    values[cell] = valueIn(tables, patterns[owners[cell]], offsets[cell]);
  }
  return values;
}
