// What every sight kernel works on. Kernels think in offsets (dx, dy) from the origin.
import { fail, MAX_DENSE_CELLS } from "../core/_check.ts";
import { lengthOf, type Metric } from "../core/_distance.ts";
import { STEP_X, STEP_Y } from "../core/_steps.ts";
import { flagsOf, type Grid } from "../core/grid/_storage.ts";
import type { Point } from "../core/point.ts";
import type { Rect, Size } from "../core/rect.ts";
import type { ConeTest } from "./_cone.ts";

/** Where sight starts and how far it goes. */
export interface Reach {
  readonly origin: Point;
  readonly radius: number;
  readonly metric: Metric;
}

export interface Scene {
  readonly transparent: Grid<boolean>;
  /** The grid's own cells, if it is dense. */
  readonly flags: Uint8Array | undefined;
  readonly mapWidth: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly metric: Metric;
  /** The part of the map in play. Nothing outside it is read. */
  readonly window: Rect;
  /** The result: a flag for each cell of the window. */
  readonly seen: Uint8Array;
  /** The origin's index in `seen`. */
  readonly center: number;
  /** What a wall in sight gets in `seen`. */
  readonly wallFlag: number;
}

/** The part of a map that lies in the square of a radius. The origin is on the map. */
export function windowAround(size: Size, origin: Point, radius: number): Rect {
  const reach = Math.floor(radius);
  const x = Math.max(origin.x - reach, 0) | 0;
  const y = Math.max(origin.y - reach, 0) | 0;
  const width = Math.min(origin.x + reach + 1, size.width) - x | 0;
  const height = Math.min(origin.y + reach + 1, size.height) - y | 0;
  return { x, y, width, height };
}

/** A scene in which only the origin is seen so far. */
export function makeScene(transparent: Grid<boolean>, reach: Reach, window: Rect, lightWalls: boolean): Scene {
  const { origin: { x, y }, radius, metric } = reach;
  const seen = new Uint8Array(window.width * window.height);
  const center = (y - window.y) * window.width + x - window.x;
  seen[center] = 1;
  const flags = flagsOf(transparent);
  const wallFlag = lightWalls ? 1 : 0;
  return { transparent, flags, mapWidth: transparent.width, x, y, radius, metric, window, seen, center, wallFlag };
}

/** Refuses a radius that takes in more cells than a result can hold. */
export function checkWindow(where: string, radius: number, window: Rect): void {
  if (window.width * window.height > MAX_DENSE_CELLS) {
    fail(where, "radius", `small enough to span at most ${MAX_DENSE_CELLS} cells of the map`, radius);
  }
}

/** How many cells the window goes on past the origin, in a cardinal direction. */
export function roomTowards({ window, x, y }: Scene, stepX: number, stepY: number): number {
  if (stepX !== 0) return stepX < 0 ? x - window.x : window.x + window.width - 1 - x;
  return stepY < 0 ? y - window.y : window.y + window.height - 1 - y;
}

export function isOpen(scene: Scene, dx: number, dy: number): boolean {
  const x = scene.x + dx;
  const y = scene.y + dy;
  return scene.flags ? scene.flags[y * scene.mapWidth + x] === 1 : scene.transparent.at(x, y);
}

export function seenIndex(scene: Scene, dx: number, dy: number): number {
  return scene.center + dy * scene.window.width + dx;
}

/** Marks a cell as in sight, and tells whether it is open. */
export function reveal(scene: Scene, dx: number, dy: number): boolean {
  const open = isOpen(scene, dx, dy);
  scene.seen[seenIndex(scene, dx, dy)] = open ? 1 : scene.wallFlag;
  return open;
}

/** A quarter or an eighth of the plane. Its cell at (depth, column) is depth * ahead + column * across. */
export interface Sector {
  readonly aheadX: number;
  readonly aheadY: number;
  readonly acrossX: number;
  readonly acrossY: number;
}

/** Scans each wedge between an axis and a diagonal. */
export function eachOctant(scan: (octant: Sector) => void): void {
  for (let octant = 0; octant < 8; octant++) {
    const ahead = octant >> 1;
    const across = ahead + (octant & 1 ? 1 : 3) & 3;
    scan({ aheadX: STEP_X[ahead], aheadY: STEP_Y[ahead], acrossX: STEP_X[across], acrossY: STEP_Y[across] });
  }
}

/** Scans each quarter between two axes. */
export function eachQuadrant(scan: (signX: number, signY: number) => void): void {
  for (let diagonal = 4; diagonal < 8; diagonal++) scan(STEP_X[diagonal], STEP_Y[diagonal]);
}

/** Forgets what was seen beyond a radius. */
export function cropToRadius({ x, y, window, seen }: Scene, radius: number, metric: Metric): void {
  if (lengthOf(metric, window.width, window.height) <= radius) return;
  for (let row = 0; row < window.height; row++) {
    const dy = window.y + row - y;
    const middle = row * window.width + x - window.x;
    let left = window.x - x;
    let right = left + window.width - 1;
    while (left <= 0 && lengthOf(metric, left, dy) > radius) seen[middle + left++] = 0;
    while (right > 0 && lengthOf(metric, right, dy) > radius) seen[middle + right--] = 0;
  }
}

/** Forgets what was seen outside a cone. */
export function cropToCone({ x, y, window, seen }: Scene, inCone: ConeTest): void {
  for (let row = 0, index = 0; row < window.height; row++) {
    for (let column = 0; column < window.width; column++, index++) {
      if (seen[index] && !inCone(window.x + column - x, window.y + row - y)) seen[index] = 0;
    }
  }
}

/** Given the floors in sight, and no walls yet, adds each wall that touches one on the side facing the origin. */
export function revealWallsBehindFloors(scene: Scene): void {
  const { x, y, window, seen } = scene;
  const walls: number[] = [];
  for (let row = 0, index = 0; row < window.height; row++) {
    const dy = window.y + row - y;
    const rowBack = Math.sign(dy) * window.width;
    for (let dx = window.x - x, end = dx + window.width; dx < end; dx++, index++) {
      if (seen[index]) continue;
      const beside = index - Math.sign(dx);
      if (seen[beside] | seen[index - rowBack] | seen[beside - rowBack] && !isOpen(scene, dx, dy)) walls.push(index);
    }
  }
  for (const index of walls) seen[index] = 1;
}
