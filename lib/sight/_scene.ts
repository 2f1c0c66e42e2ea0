// What every sight kernel works on. Kernels think in offsets (dx, dy) from the origin.
// `Math.imul` and `| 0` keep their arithmetic in integers: a plain product can be -0, which only a double holds.
import { areaOf } from "../core/_bounds.ts";
import { fail, MAX_DENSE_CELLS } from "../core/_check.ts";
import { lengthOf, type Metric, STEP_X, STEP_Y } from "../core/_topology.ts";
import { borrowFlags } from "../core/grid/_internal.ts";
import type { Grid } from "../core/grid/mod.ts";
import type { Point } from "../core/point.ts";
import type { Rect, Size } from "../core/rect.ts";
import { freshBytes } from "./_bytes.ts";

/** A wedge of the plane. Its cell at (depth, column) is at the offset depth * ahead + column * across. */
export interface Sector {
  readonly aheadX: number;
  readonly aheadY: number;
  readonly acrossX: number;
  readonly acrossY: number;
}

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
  /** For each distance along one axis, the greatest distance along the other that is within the radius. */
  readonly limits: readonly number[];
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
export function windowOfRadius(size: Size, origin: Point, radius: number): Rect {
  const reach = Math.floor(radius);
  const x = Math.max(origin.x - reach, 0) | 0;
  const y = Math.max(origin.y - reach, 0) | 0;
  const width = (Math.min(origin.x + reach + 1, size.width) - x) | 0;
  const height = (Math.min(origin.y + reach + 1, size.height) - y) | 0;
  return { x, y, width, height };
}

/** The `limits` of a scene with this window. A small typed array would take longer to make than to fill. */
export function limitsOf({ origin, radius, metric }: Reach, window: Rect): number[] {
  const left = origin.x - window.x;
  const top = origin.y - window.y;
  const farthest = Math.max(left, top, window.width - 1 - left, window.height - 1 - top) | 0;
  const limits = new Array<number>(farthest + 1);
  for (let depth = 0, limit = farthest; depth <= farthest; depth++) {
    while (lengthOf(metric, limit, depth) > radius) limit--;
    limits[depth] = limit;
  }
  return limits;
}

/** A scene in which only the origin is seen so far. The window lies within the square of the radius. */
export function makeScene(transparent: Grid<boolean>, reach: Reach, window: Rect, lightWalls: boolean): Scene {
  const { x, y } = reach.origin;
  const seen = freshBytes(areaOf(window));
  const center = (y - window.y) * window.width + x - window.x;
  seen[center] = 1;
  const flags = borrowFlags(transparent, seen.length);
  const limits = limitsOf(reach, window);
  const wallFlag = lightWalls ? 1 : 0;
  return { transparent, flags, mapWidth: transparent.width, x, y, limits, window, seen, center, wallFlag };
}

/** Refuses a radius that takes in more cells than a result can hold. */
export function checkWindow(where: string, radius: number, window: Size): void {
  if (areaOf(window) > MAX_DENSE_CELLS) {
    fail(where, "radius", `small enough to span at most ${MAX_DENSE_CELLS} cells of the map`, radius);
  }
}

/** How many cells the window goes on past the origin, in a cardinal direction. */
export function roomTowards({ window, x, y }: Scene, stepX: number, stepY: number): number {
  if (stepX !== 0) return stepX < 0 ? x - window.x : window.x + window.width - 1 - x;
  return stepY < 0 ? y - window.y : window.y + window.height - 1 - y;
}

/** 1 if both integers are at least 0, and else 0. Taking the sign bit spares a branch that is hard to predict. */
export function neitherNegative(a: number, b: number): number {
  return ~(a | b) >>> 31;
}

/** Once the engine has seen many kinds of grid, it no longer inlines `at`. So dense flags are read directly. */
export function isOpen(scene: Scene, dx: number, dy: number): boolean {
  const x = scene.x + dx;
  const y = scene.y + dy;
  return scene.flags !== undefined ? scene.flags[Math.imul(y, scene.mapWidth) + x] === 1 : scene.transparent.at(x, y);
}

export function seenIndex(scene: Scene, dx: number, dy: number): number {
  return scene.center + Math.imul(dy, scene.window.width) + dx;
}

/** Marks a cell as in sight, and tells whether it is open. */
export function reveal(scene: Scene, dx: number, dy: number): boolean {
  const open = isOpen(scene, dx, dy);
  scene.seen[seenIndex(scene, dx, dy)] = open ? 1 : scene.wallFlag;
  return open;
}

/** Scans each wedge between an axis and a diagonal. */
export function eachOctant(scan: (octant: Sector) => void): void {
  for (let octant = 0; octant < 8; octant++) {
    const ahead = octant >> 1;
    const across = (ahead + (octant % 2 === 1 ? 1 : 3)) % 4;
    scan({ aheadX: STEP_X[ahead], aheadY: STEP_Y[ahead], acrossX: STEP_X[across], acrossY: STEP_Y[across] });
  }
}

/** Scans each quarter between two axes. */
export function eachQuadrant(scan: (signX: number, signY: number) => void): void {
  for (let diagonal = 4; diagonal < 8; diagonal++) scan(STEP_X[diagonal], STEP_Y[diagonal]);
}

/** Forgets what was seen at the offsets that fail a test, such as those outside a cone. */
export function keepOnly({ x, y, window, seen }: Scene, keeps: (dx: number, dy: number) => boolean): void {
  for (let row = 0, index = 0; row < window.height; row++) {
    for (let column = 0; column < window.width; column++, index++) {
      if (seen[index] && !keeps(window.x + column - x, window.y + row - y)) seen[index] = 0;
    }
  }
}

/** Forgets what was seen beyond the radius. */
export function cropToRadius({ x, y, window, seen }: Scene, limits: readonly number[]): void {
  const left = x - window.x;
  for (let row = 0, start = 0; row < window.height; row++, start += window.width) {
    const limit = limits[Math.abs(window.y + row - y)];
    for (let column = 0; column < left - limit; column++) seen[start + column] = 0;
    for (let column = left + limit + 1; column < window.width; column++) seen[start + column] = 0;
  }
}

/** Given the floors in sight, and no walls yet, adds each wall that touches one on the side facing the origin. */
export function revealWallsBehindFloors(scene: Scene): void {
  const { seen, limits } = scene;
  const above = roomTowards(scene, 0, -1);
  const below = roomTowards(scene, 0, 1);
  const revealRow = (dy: number): void => {
    // The indices of the origin's column in this row, and in the next row towards the origin.
    const middle = seenIndex(scene, 0, dy);
    const inner = seenIndex(scene, 0, dy - Math.sign(dy));
    for (let sign = -1; sign <= 1; sign += 2) {
      const end = Math.min(roomTowards(scene, sign, 0), limits[Math.abs(dy)]);
      for (let dx = Math.imul(sign, end); dx !== 0; dx -= sign) {
        // 1 if any of the three neighbours on the origin's side is seen.
        const facing = seen[middle + dx - sign] | seen[inner + dx] | seen[inner + dx - sign];
        if (facing > seen[middle + dx] && !isOpen(scene, dx, dy)) seen[middle + dx] = 1;
      }
    }
    if (seen[inner] > seen[middle] && !isOpen(scene, 0, dy)) seen[middle] = 1;
  };
  // Working from the outside in, a wall is marked only after every cell that could mistake it for a floor.
  for (let dy = -above; dy < 0; dy++) revealRow(dy);
  for (let dy = below; dy >= 0; dy--) revealRow(dy);
}
