import { boundsOf, overlap } from "../../core/_bounds.ts";
import { checkArray, checkFinite, fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { changed, checkWork, type Heightmap } from "./_cells.ts";
import { checkedPlace } from "./_surface.ts";

/** A round hill, or a hollow. At distance d its elevation is `elevation` × (1 - d² / radius²). */
export interface Hill {
  /** The centre, which may lie between cells or off the map. */
  readonly at: Point;
  /** Cells this far away or farther are left alone. */
  readonly radius: number;
  /** The elevation at the centre. It is negative for a hollow. */
  readonly elevation: number;
}

/** A channel or a ridge along a cubic Bezier curve. */
export interface BezierOptions {
  /** The start, two control points and the end, each within 2^20 of zero on both axes. */
  readonly points: readonly [Point, Point, Point, Point];
  /** The radius of the hill at the start. */
  readonly startRadius: number;
  /** The elevation at the start. It is negative for a channel. */
  readonly startElevation: number;
  /** The default is `startRadius`. */
  readonly endRadius?: number;
  /** The default is `startElevation`. */
  readonly endElevation?: number;
}

const FARTHEST_POINT = 0x100000;
/** The greatest safe integer. */
const LONGEST_RADIUS = 0x1fffffffffffff;

function footprint(size: Size, { at, radius }: Hill): Rect {
  const x = Math.ceil(at.x - radius);
  const y = Math.ceil(at.y - radius);
  const square = { x, y, width: Math.floor(at.x + radius) + 1 - x, height: Math.floor(at.y + radius) + 1 - y };
  return overlap(boundsOf(size), square);
}

function stamp(cells: Float64Array, size: Size, hill: Hill, mode: "add" | "dig"): void {
  const { at, radius, elevation } = hill;
  const area = footprint(size, hill);
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x, index = y * size.width + x; x < area.x + area.width; x++, index++) {
      const squared = (x - at.x) * (x - at.x) + (y - at.y) * (y - at.y);
      if (squared >= radius * radius) continue;
      const level = elevation * (1 - squared / (radius * radius));
      if (mode === "add") cells[index] += level;
      else cells[index] = elevation > 0 ? Math.max(cells[index], level) : Math.min(cells[index], level);
    }
  }
}

function stamped(where: string, map: Heightmap, hills: readonly Hill[], mode: "add" | "dig"): Heightmap {
  return changed(where, map, (cells) => {
    const areas = hills.map((hill) => footprint(map, hill));
    checkWork(where, "the total area of the hills", areas.reduce((sum, { width, height }) => sum + width * height, 0));
    for (const hill of hills) stamp(cells, map, hill, mode);
  });
}

function stamping(where: string, hills: readonly Hill[], mode: "add" | "dig"): (map: Heightmap) => Heightmap {
  checkArray(where, "hills", hills);
  const copies = Array.from(hills, ({ at, radius, elevation }) => {
    const center = checkedPlace(where, "at", at, LONGEST_RADIUS);
    checkFinite(where, "radius", radius, 0, LONGEST_RADIUS);
    checkFinite(where, "elevation", elevation);
    return { at: center, radius, elevation };
  });
  return (map) => stamped(where, map, copies, mode);
}

/**
 * Adds hills on top of the ground. However many there are, the map is copied once.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * const hill = { at: { x: 2, y: 0 }, radius: 2, elevation: 4 };
 * pipe(Grid.fromRows([[1, 1, 1, 1, 1]]), Heightmap.addHills([hill]), Grid.toRows); // => [[1, 4, 5, 4, 1]]
 * ```
 */
export function addHills(hills: readonly Hill[]): (map: Heightmap) => Heightmap {
  return stamping("Heightmap.addHills", hills, "add");
}

/**
 * Lowers the ground to the shape of each hollow, where it is higher. A hill with an elevation above 0 raises the
 * ground to its shape instead. Unlike added hills, these do not pile up where they overlap.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * const lake = { at: { x: 2, y: 0 }, radius: 2, elevation: -4 };
 * pipe(Grid.fromRows([[1, 1, 1, -9, 1]]), Heightmap.digHills([lake]), Grid.toRows); // => [[1, -3, -4, -9, 1]]
 * ```
 */
export function digHills(hills: readonly Hill[]): (map: Heightmap) => Heightmap {
  return stamping("Heightmap.digHills", hills, "dig");
}

function between(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

/** De Casteljau's algorithm, which keeps a coordinate exact where the four are equal. */
function cubic([a, b, c, d]: readonly number[], t: number): number {
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

/**
 * Applies {@linkcode digHills} at every cell that a curve passes through. Use it for rivers and ridges.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * const points = [{ x: 1, y: 0 }, { x: 1, y: 0 }, { x: 3, y: 0 }, { x: 3, y: 0 }] as const;
 * const river = Heightmap.digBezier({ points, startRadius: 1, startElevation: -2 });
 * pipe(Heightmap.flat({ width: 5, height: 1 }), river, Grid.toRows); // => [[0, -2, -2, -2, 0]]
 * ```
 */
export function digBezier(options: BezierOptions): (map: Heightmap) => Heightmap {
  const where = "Heightmap.digBezier";
  const { points, startRadius, startElevation, endRadius = startRadius, endElevation = startElevation } = options;
  if (points?.length !== 4) fail(where, "points", "an array of 4", points);
  points.forEach((point, index) => checkedPlace(where, `points[${index}]`, point, FARTHEST_POINT));
  checkFinite(where, "startRadius", startRadius, 0, LONGEST_RADIUS);
  checkFinite(where, "endRadius", endRadius, 0, LONGEST_RADIUS);
  checkFinite(where, "startElevation", startElevation);
  checkFinite(where, "endElevation", endElevation);
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  // The curve moves at most three times as fast as its longest leg, so this many steps miss no cell.
  const legs = [xs, ys].flatMap((axis) => [1, 2, 3].map((index) => Math.abs(axis[index] - axis[index - 1])));
  const steps = Math.max(1000, Math.ceil(3 * Math.max(...legs)));
  return (map) => {
    const hills: Hill[] = [];
    let last: Point | undefined;
    for (let step = 0; step <= steps; step++) {
      const t = step / steps;
      const at = { x: Math.floor(cubic(xs, t)), y: Math.floor(cubic(ys, t)) };
      if (at.x === last?.x && at.y === last.y) continue;
      last = at;
      const radius = between(startRadius, endRadius, t);
      const hill = { at, radius, elevation: between(startElevation, endElevation, t) };
      if (footprint(map, hill).width > 0) hills.push(hill);
    }
    return stamped(where, map, hills, "dig");
  };
}
