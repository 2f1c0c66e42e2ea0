// Any-angle paths by string pulling: drops each point of a path that a straight segment can skip.
import { isSamePoint } from "../../core/_bounds.ts";
import { fail } from "../../core/_check.ts";
import { columnShift, type Layout, rowShift, STEP_Q, STEP_R } from "../../core/_hex.ts";
import { flatDistance } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Accepted } from "../_options.ts";
import { Pricer } from "../terrain/_pricer.ts";
import type { Path } from "./_path.ts";
import { pointsOf, type WalkOptions, walkRules } from "./_walk.ts";

const TOLERANCE = 1 + 1e-9;

/** A point of the path, with the cost of getting there along the segments so far. */
interface Waypoint extends Point {
  readonly cost: number;
}

/**
 * The cost of the segment between the centres of two cells: the sum of each cell's cost times the length inside it.
 * It is Infinity if the segment touches a blocked cell, even at a corner. The first cell may be blocked.
 */
function segmentCost(pricer: Pricer, from: Point, to: Point): number {
  const { hex } = pricer.rules.stepRule;
  if (hex) return hexSegmentCost(pricer, hex, from, to);
  const across = Math.abs(to.x - from.x);
  const down = Math.abs(to.y - from.y);
  const stepX = Math.sign(to.x - from.x);
  const stepY = Math.sign(to.y - from.y);
  let { x, y } = from;
  let cellCost = pricer.costAt(x, y) || 1;
  let total = 0;
  // How far along the segment, from 0 to 1, it entered the present cell.
  let entered = 0;
  for (let columns = 0, rows = 0; columns < across || rows < down;) {
    // Below 0, the next side that it crosses is upright. At 0, it passes through a corner.
    const order = (2 * columns + 1) * down - (2 * rows + 1) * across;
    if (order === 0 && !(pricer.costAt(x + stepX, y) && pricer.costAt(x, y + stepY))) return Infinity;
    const left = order <= 0 ? (columns + 0.5) / across : (rows + 0.5) / down;
    total += cellCost * (left - entered);
    entered = left;
    if (order <= 0) [x, columns] = [x + stepX, columns + 1];
    if (order >= 0) [y, rows] = [y + stepY, rows + 1];
    cellCost = pricer.costAt(x, y);
    if (cellCost === 0) return Infinity;
  }
  return (total + cellCost * (1 - entered)) * Math.sqrt(across * across + down * down);
}

/** The dot product of two axial offsets, in which a step has a length of 1. */
function dot(q: number, r: number, otherQ: number, otherR: number): number {
  return q * otherQ + r * otherR + (q * otherR + r * otherQ) / 2;
}

function hexSegmentCost(pricer: Pricer, hex: Layout, from: Point, to: Point): number {
  const [startQ, startR] = [from.x - rowShift(hex, from.y), from.y - columnShift(hex, from.x)];
  const [endQ, endR] = [to.x - rowShift(hex, to.y) - startQ, to.y - columnShift(hex, to.x) - startR];
  const costAt = (q: number, r: number): number =>
    pricer.costAt(startQ + q + rowShift(hex, startR + r), startR + r + columnShift(hex, startQ + q));
  // The sides through which the segment can leave a hex, the most direct first.
  const sides = STEP_Q.map((q, step) => ({ q, r: STEP_R[step], speed: dot(q, STEP_R[step], endQ, endR) }))
    .filter(({ speed }) => speed > 0).sort((a, b) => b.speed - a.speed);
  let cellCost = costAt(0, 0) || 1;
  let total = 0;
  let entered = 0;
  for (let q = 0, r = 0; q !== endQ || r !== endR;) {
    const crossings = sides.map((side) => (0.5 + dot(q, r, side.q, side.r)) / side.speed);
    const left = Math.min(...crossings);
    // At a corner, it touches two hexes. If they lie equally ahead, it runs along the side between them.
    const [exit, other = exit] = sides.filter((_, index) => crossings[index] === left);
    const [exitCost, otherCost] = [costAt(q + exit.q, r + exit.r), costAt(q + other.q, r + other.r)];
    if (exitCost === 0 || otherCost === 0) return Infinity;
    total += cellCost * (left - entered);
    entered = left;
    cellCost = other.speed === exit.speed ? Math.max(exitCost, otherCost) : exitCost;
    [q, r] = [q + exit.q, r + exit.r];
  }
  return (total + cellCost * (1 - entered)) * Math.sqrt(dot(endQ, endR, endQ, endR));
}

/** From each waypoint that it keeps, skips as far as it can. It doubles the skip and then halves it, to test few. */
function pull(pricer: Pricer, points: readonly Waypoint[]): Waypoint[] {
  const kept = [points[0]];
  for (let anchor = 0; anchor < points.length - 1;) {
    let end = anchor + 1;
    let cost = points[end].cost - points[anchor].cost;
    const skipsTo = (index: number): boolean => {
      const direct = index < points.length ? segmentCost(pricer, points[anchor], points[index]) : Infinity;
      if (direct === Infinity || direct > (points[index].cost - points[anchor].cost) * TOLERANCE) return false;
      [end, cost] = [index, direct];
      return true;
    };
    if (!skipsTo(points.length - 1)) {
      let skip = 1;
      while (skipsTo(end + skip)) skip *= 2;
      for (skip >>= 1; skip > 0; skip >>= 1) skipsTo(end + skip);
    }
    kept.push({ x: points[end].x, y: points[end].y, cost: kept[kept.length - 1].cost + cost });
    anchor = end;
  }
  return kept;
}

/** The waypoints of a run of neighbouring cells. None of them can be dropped. */
function waypointsOf(pricer: Pricer, run: readonly Point[]): Point[] {
  let cost = 0;
  let points = run.map(({ x, y }, index): Waypoint => {
    const before = run[Math.max(index - 1, 0)];
    const length = flatDistance(pricer.rules.stepRule.hex, "euclidean", before, { x, y });
    cost += length * ((pricer.costAt(before.x, before.y) || 1) + (pricer.costAt(x, y) || 1)) / 2;
    return { x, y, cost };
  });
  for (let count = Infinity; points.length < count; points = pull(pricer, points)) count = points.length;
  return points.map(({ x, y }) => ({ x, y }));
}

/**
 * The corners of a path for a walker that moves at any angle, with both ends. Each segment that replaces part of the
 * path joins the centres of two cells, touches no blocked cell, not even at a corner, and crosses no more costly ground
 * than that part did. A step that cannot be skipped stays as it is, and so do both ends of a link or a step over a seam.
 * It throws for a `stepCost`, which cannot price a segment.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const terrain = Grid.make(9, 4, (x, y) => x !== 4 || y === 3);
 * const path = pipe(terrain, Path.find({ from: { x: 0, y: 3 }, to: { x: 8, y: 0 }, corners: "avoid" }));
 * path._tag === "Some" && pipe(path.value, Path.waypoints({ terrain })); // => [{ x: 0, y: 3 }, { x: 5, y: 3 }, { x: 8, y: 0 }]
 * ```
 */
export function waypoints(options: Accepted<WalkOptions>): (path: Path) => readonly Point[] {
  const where = "Path.waypoints";
  const { terrain, hex, stepCost } = options;
  const rules = walkRules(where, options);
  if (stepCost !== undefined) fail(where, "stepCost", "left out, since a segment is not made of steps", stepCost);
  const isStep = (from: Point, to: Point): boolean =>
    flatDistance(hex, "chebyshev", from, to) <= 1 &&
    !rules.links.some((link) => isSamePoint(link.from, from) && isSamePoint(link.to, to));
  return (path) => {
    const runs: Point[][] = [];
    pointsOf(where, path).forEach((point, index, points) => {
      if (index > 0 && isStep(points[index - 1], point)) runs[runs.length - 1].push(point);
      else runs.push([point]);
    });
    const pricer = new Pricer(rules, terrain);
    return runs.flatMap((run) => waypointsOf(pricer, run));
  };
}
