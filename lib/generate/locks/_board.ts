// A level as flat arrays, with a margin of wall all round so that every floor cell has all its neighbours.
import { inBounds, overlap } from "../../core/_bounds.ts";
import { checkArray, checkPoint, checkRect, fail } from "../../core/_check.ts";
import { columnShift, type Layout, rowShift, STEP_Q, STEP_R } from "../../core/_hex.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { Lockable } from "./_puzzle.ts";

/** Even, so that each row and column of a hex map keeps its parity. */
const MARGIN = 2;

export const UNREACHED = -1;

export interface Board {
  /** The size of the level, without the margin. */
  readonly size: Size;
  /** The change in index of a step south. */
  readonly stride: number;
  /** 1 for floor. */
  readonly floor: Uint8Array;
  readonly start: number;
  readonly exit: number;
  /** The parts of the level's rooms that lie on its map. */
  readonly rooms: readonly Rect[];
  readonly doors: ReadonlySet<number>;
}

/** The changes in index that lead from a cell to its neighbours. */
export type Steps = (cell: number) => readonly number[];

/** The result of a breadth-first search. */
export interface Flood {
  /** The steps from the nearest source to each cell, or `UNREACHED`. */
  readonly distances: Int32Array;
  /** The cells that were reached, nearest first. */
  readonly cells: Int32Array;
}

export function cellOf(stride: number, x: number, y: number): number {
  return (y + MARGIN) * stride + x + MARGIN;
}

export function pointOf(stride: number, cell: number): Point {
  return { x: (cell % stride) - MARGIN, y: Math.floor(cell / stride) - MARGIN };
}

export function readBoard(where: string, level: Lockable): Board {
  const walkable = level?.map?.walkable;
  if (typeof walkable?.at !== "function") {
    fail(where, "the level", "an object with map.walkable, start and exit", level);
  }
  const { start, exit, rooms = [], doors = [] } = level;
  const flags = readFlags(where, walkable);
  const { width, height } = walkable;
  const size = { width, height };
  for (const [name, point] of [["start", start], ["exit", exit]] as const) {
    checkPoint(where, name, point);
    if (!inBounds(size, point.x, point.y)) fail(where, name, `a cell on the ${width}x${height} map`, point);
  }
  checkArray(where, "rooms", rooms);
  checkArray(where, "doors", doors);
  for (const room of rooms) checkRect(where, "room", room);
  for (const door of doors) checkPoint(where, "each of doors", door);

  const stride = width + 2 * MARGIN;
  const floor = new Uint8Array(stride * (height + 2 * MARGIN));
  for (let y = 0; y < height; y++) floor.set(flags.subarray(y * width, (y + 1) * width), cellOf(stride, 0, y));
  return {
    size,
    stride,
    floor,
    start: cellOf(stride, start.x, start.y),
    exit: cellOf(stride, exit.x, exit.y),
    rooms: rooms.map((room) => overlap(room, { x: 0, y: 0, width, height })).filter((room) => room.width > 0),
    doors: new Set(doors.filter(({ x, y }) => inBounds(size, x, y)).map(({ x, y }) => cellOf(stride, x, y))),
  };
}

/** Four steps, or eight that squeeze past corners. */
export function squareSteps({ stride }: Board, count: 4 | 8): Steps {
  const steps = STEP_X.slice(0, count).map((dx, direction) => STEP_Y[direction] * stride + dx);
  return () => steps;
}

export function hexSteps({ stride }: Board, layout: Layout): Steps {
  const [even, odd] = [0, 1].map((line) =>
    STEP_Q.map((q, direction) => {
      const r = STEP_R[direction];
      const dx = q + rowShift(layout, line + r) - rowShift(layout, line);
      const dy = r + columnShift(layout, line + q) - columnShift(layout, line);
      return dy * stride + dx;
    })
  );
  const shiftsRows = layout === "oddR" || layout === "evenR";
  return (cell) => (shiftsRows ? Math.floor(cell / stride) : cell % stride) % 2 === 0 ? even : odd;
}

/** Searches the cells that are 1 in `passable`. The sources need not be passable, but they must be distinct. */
export function flood(passable: Uint8Array, steps: Steps, sources: readonly number[]): Flood {
  const distances = new Int32Array(passable.length).fill(UNREACHED);
  const queue = new Int32Array(passable.length);
  let count = 0;
  for (const source of sources) {
    distances[source] = 0;
    queue[count++] = source;
  }
  for (let head = 0; head < count; head++) {
    const cell = queue[head];
    const around = steps(cell);
    for (let direction = 0; direction < around.length; direction++) {
      const next = cell + around[direction];
      if (passable[next] === 0 || distances[next] !== UNREACHED) continue;
      distances[next] = distances[cell] + 1;
      queue[count++] = next;
    }
  }
  return { distances, cells: queue.subarray(0, count) };
}

export function middleOf({ stride }: Board, { x, y, width, height }: Rect): number {
  return cellOf(stride, x + (width >> 1), y + (height >> 1));
}
