import { checkArray, checkedPoint, checkInteger } from "../_check.ts";
import { lineOffset } from "../_line.ts";
import { pointsOfRuns } from "../_point_list.ts";
import { Ord, type Point } from "../point.ts";

/** A figure with straight sides. */
export interface PolygonOptions {
  /** The corners, in order around it. The last is joined to the first. */
  readonly corners: readonly Point[];
  /** False keeps only the sides. The default is true. */
  readonly filled?: boolean;
}

/** A side, from its upper end. */
type Side = readonly [from: Point, to: Point];

interface Run {
  readonly y: number;
  readonly left: number;
  right: number;
}

/** The most steps that all sides may have together: 2^19. */
const LONGEST_OUTLINE = 0x80000;

function stepsOf([from, to]: Side): number {
  return Math.max(Math.abs(to.x - from.x), to.y - from.y);
}

function cellsOf(side: Side): Run[] {
  const [from, to] = side;
  const steps = stepsOf(side);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const x = from.x + lineOffset(to.x - from.x, step, steps);
    return { y: from.y + lineOffset(to.y - from.y, step, steps), left: x, right: x };
  });
}

/** Where a side crosses each row. It leaves out its last row, so every row is crossed an even number of times. */
function crossingsOf([from, to]: Side): Point[] {
  const rows = to.y - from.y;
  return Array.from({ length: rows }, (_, row) => ({
    x: from.x + Math.floor((to.x - from.x) * row / rows),
    y: from.y + row,
  }));
}

/** The cells between the first and second crossing of each row, the third and fourth, and so on. */
function insideOf(sides: readonly Side[]): Run[] {
  const crossings = sides.flatMap(crossingsOf).sort(Ord.compare);
  return Array.from({ length: crossings.length / 2 }, (_, pair) => {
    const { x, y } = crossings[2 * pair];
    return { y, left: x + 1, right: crossings[2 * pair + 1].x };
  });
}

/** The same cells in reading order, each once. */
function merged(runs: Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs.sort((a, b) => a.y - b.y || a.left - b.left)) {
    const last = result.at(-1);
    if (last?.y === run.y && run.left <= last.right + 1) last.right = Math.max(last.right, run.right);
    else result.push(run);
  }
  return result;
}

/**
 * A polygon: its sides, and the cells whose centres are inside them. It may be concave. Where sides cross, a cell is
 * inside if a line from it to the outside crosses an odd number of them. Reversing the order of the corners gives the
 * same cells.
 * Its outline is at most 2^19 cells long.
 *
 * ```ts
 * import { Shape } from "gloam";
 * const corners = [{ x: 0, y: 0 }, { x: 4, y: 0 }, { x: 0, y: 4 }];
 * Shape.polygon({ corners }).length; // => 15
 * Shape.polygon({ corners, filled: false }).length; // => 12
 * ```
 */
export function polygon(options: PolygonOptions): readonly Point[] {
  const { filled = true } = options;
  checkArray("Shape.polygon", "corners", options.corners);
  const corners = options.corners.map((corner) => checkedPoint("Shape.polygon", "each corner", corner));
  const sides = corners.map((corner, index): Side => {
    const next = corners[(index + 1) % corners.length];
    return Ord.compare(corner, next) <= 0 ? [corner, next] : [next, corner];
  });
  const length = sides.reduce((sum, side) => sum + stepsOf(side), 0);
  checkInteger("Shape.polygon", "the length of the outline", length, 0, LONGEST_OUTLINE);
  const runs = merged([...sides.flatMap(cellsOf), ...(filled ? insideOf(sides) : [])]);
  return pointsOfRuns("Shape.polygon", (add) => runs.forEach(({ y, left, right }) => add(y, left, right)));
}
