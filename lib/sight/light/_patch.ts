// The part of the map that matters to one source, copied into flat arrays with one entry for each sample.
import { fail } from "../../core/_check.ts";
import type { Point, Rect } from "../../core/_geometry.ts";
import { type Topology, wrapped, wrapsX, wrapsY } from "../../core/_topology.ts";
import { borrowFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { freshBytes } from "../_bytes.ts";
import { checkWindow } from "../_scene.ts";
import { type Axes, type Axis, cellOfSample, firstSampleOf, sampleAt } from "./_camera.ts";
import { type CheckedSource, WHERE } from "./_source.ts";

/** How much light each cell lets through: all for true, none for false, or a share from 0 to 1. */
export type Transparency = Grid<boolean | number>;

export interface Patch {
  /** Which samples it holds. */
  readonly window: Rect;
  /** The source's sample, counted from the corner of the window. */
  readonly origin: Point;
  /** The map's column under each column of samples. */
  readonly columns: readonly number[];
  /** The map's row under each row of samples. */
  readonly rows: readonly number[];
  /** 1 where any light passes, and 0 for a wall. */
  readonly open: Uint8Array;
  /** The share of light that each open sample passes. Undefined if they all pass everything. */
  readonly clarity: Float64Array | undefined;
}

/** The samples along one axis that matter to a source: its own, and those from `first` up to `end`. */
interface Span {
  readonly own: number;
  readonly first: number;
  readonly end: number;
}

/** The cells along one axis that a source may reach: from the first up to the second. */
export function cellsInReach(position: number, radius: number, mapSide: number, wraps: boolean): [number, number] {
  const cell = Math.round(position);
  return [
    Math.max(Math.ceil(position - radius - 0.5), wraps ? cell - mapSide + 1 : 0),
    Math.min(Math.floor(position + radius + 0.5) + 1, wraps ? cell + mapSide : mapSide),
  ];
}

/** Undefined if the light falls short of the picture. */
function spanOf(axis: Axis, position: number, cells: [number, number], margin: number): Span | undefined {
  const own = sampleAt(axis, position);
  const first = Math.min(firstSampleOf(axis, cells[0]), own);
  const end = Math.max(firstSampleOf(axis, cells[1]), own + 1);
  const pictured = Math.max(axis.cells, axis.pixels);
  if (end <= 0 || first >= pictured) return undefined;
  // Only what lies between the source and the picture can shade it. Smoothing looks one sample further.
  return {
    own,
    first: Math.max(first, Math.min(own, -1) - margin),
    end: Math.min(end, Math.max(own, pictured) + 1 + margin),
  };
}

function cellsUnder(axis: Axis, { first, end }: Span, mapSide: number): number[] {
  const cells: number[] = [];
  for (let sample = first; sample < end; sample++) {
    const cell = cellOfSample(axis, sample);
    cells.push((cell >= 0 && cell < mapSide ? cell : wrapped(cell, mapSide)) | 0);
  }
  return cells;
}

/** Fills `open`, and gives the patch's clarity. */
function readCells(map: Transparency, columns: number[], rows: number[], open: Uint8Array): Float64Array | undefined {
  const flags = borrowFlags(map, open.length);
  let clarity: Float64Array | undefined;
  for (let row = 0, index = 0; row < rows.length; row++) {
    const y = rows[row];
    if (flags) {
      const start = y * map.width;
      for (let column = 0; column < columns.length; column++) open[index++] = flags[start + columns[column]];
      continue;
    }
    for (let column = 0; column < columns.length; column++, index++) {
      const value = map.at(columns[column], y);
      open[index] = value ? 1 : 0;
      if (typeof value !== "number" || value === 0 || value >= 1) continue;
      if (!(value > 0)) fail(WHERE, `the transparency at (${columns[column]}, ${y})`, "at least 0", value);
      (clarity ??= new Float64Array(open.length).fill(1))[index] = value;
    }
  }
  return clarity;
}

/** Undefined if the light falls short of the picture. */
export function readPatch(map: Transparency, axes: Axes, source: CheckedSource, topology: Topology): Patch | undefined {
  const { origin: { x, y }, radius } = source;
  // A straight line of hexes zigzags, and so it may need one more row or column.
  const margin = topology.hex ? 1 : 0;
  const across = spanOf(axes.across, x, cellsInReach(x, radius, map.width, wrapsX(topology)), margin);
  const down = spanOf(axes.down, y, cellsInReach(y, radius, map.height, wrapsY(topology)), margin);
  if (!across || !down) return undefined;
  checkWindow(WHERE, radius, { width: across.end - across.first, height: down.end - down.first });
  const columns = cellsUnder(axes.across, across, map.width);
  const rows = cellsUnder(axes.down, down, map.height);
  const window = { x: across.first, y: down.first, width: columns.length, height: rows.length };
  const open = freshBytes(window.width * window.height);
  const clarity = readCells(map, columns, rows, open);
  const origin = { x: (across.own - across.first) | 0, y: (down.own - down.first) | 0 };
  return { window, origin, columns, rows, open, clarity };
}
