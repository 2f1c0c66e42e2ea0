import { inBounds } from "../_bounds.ts";
import { checkedPoint, checkInteger, checkPoint, checkRect, checkSize, MAX_DECODED_CELLS } from "../_check.ts";
import { lineOffset } from "../_line.ts";
import { pointList, pointsOfRuns } from "../_point_list.ts";
import { cellsAcrossSeams, checkedSpace, type SpaceOptions } from "../_topology.ts";
import { fromPoint, toPoint } from "../hex/_coordinates.ts";
import { disc, ring } from "../hex/_figures.ts";
import { Ord, type Point } from "../point.ts";
import type { Rect, Size } from "../rect.ts";

/** A figure around a centre. On hexes, each is the hexagon of the cells within `radius` steps. */
export interface FigureOptions extends SpaceOptions {
  /** The middle cell. */
  readonly origin: Point;
  /** The number of cells from the middle to the edge. */
  readonly radius: number;
  /** False keeps only the border, which is empty at radius 0. The default is true. */
  readonly filled?: boolean;
}

/**
 * Bresenham's line, with both ends. Where it passes exactly between two cells, it takes the one nearer the start.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.line({ x: 0, y: 0 }, { x: 2, y: 1 }); // => [{ x: 0, y: 0 }, { x: 1, y: 0 }, { x: 2, y: 1 }]
 * ```
 */
export function line(from: Point, to: Point): readonly Point[] {
  const { x, y } = checkedPoint("Shape.line", "from", from);
  checkPoint("Shape.line", "to", to);
  const dx = to.x - x;
  const dy = to.y - y;
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  return pointList("Shape.line", steps + 1, (step) => ({
    x: x + lineOffset(dx, step, steps),
    y: y + lineOffset(dy, step, steps),
  }));
}

/** For each distance from the middle row, the nearest and farthest distance of the border from the middle column. */
type Outline = (radius: number) => (row: number) => readonly [near: number, far: number];

function figure(where: string, options: FigureOptions, outline: Outline): readonly Point[] {
  const { origin, radius, filled = true } = options;
  const space = checkedSpace(where, options);
  checkPoint(where, "origin", origin);
  checkInteger(where, "radius", radius, 0, filled ? 2047 : MAX_DECODED_CELLS / 8);
  if (radius === 0 && !filled) return [];
  const { hex, wrap } = space;
  const cells = hex
    ? (filled ? disc : ring)({ origin: fromPoint(hex)(origin), radius }).map(toPoint(hex))
    : squaresOf(where, origin, radius, filled, outline);
  return hex || wrap ? [...cellsAcrossSeams(space, cells)].sort(Ord.compare) : cells;
}

function squaresOf(where: string, origin: Point, radius: number, filled: boolean, outline: Outline): readonly Point[] {
  const span = outline(radius);
  return pointsOfRuns(where, (add) => {
    for (let dy = -radius; dy <= radius; dy++) {
      const [border, far] = span(Math.abs(dy));
      const near = filled ? 0 : border;
      add(origin.y + dy, origin.x - far, origin.x - Math.max(near, 1));
      add(origin.y + dy, origin.x + near, origin.x + far);
    }
  });
}

const midpointCircle: Outline = (radius) => {
  const near = new Int32Array(radius + 1).fill(radius);
  const far = new Int32Array(radius + 1);
  const mark = (x: number, y: number): void => {
    near[y] = Math.min(near[y], x);
    far[y] = Math.max(far[y], x);
  };
  for (let x = 0, y = radius; x <= y; x++) {
    mark(x, y);
    mark(y, x);
    if (x * x + y * y + y >= radius * radius + 2 * radius - 2) y--;
  }
  return (row) => [near[row], far[row]];
};

/**
 * The cells of a circle, by the midpoint algorithm. From a radius of 3, it also has a few cells whose euclidean
 * distance is just over the radius.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.circle({ origin: { x: 0, y: 0 }, radius: 3 }).length; // => 37
 * Shape.circle({ origin: { x: 0, y: 0 }, radius: 3, filled: false }).length; // => 16
 * ```
 */
export function circle(options: FigureOptions): readonly Point[] {
  return figure("Shape.circle", options, midpointCircle);
}

/**
 * The cells within a manhattan distance.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.diamond({ origin: { x: 0, y: 0 }, radius: 1 }).length; // => 5
 * ```
 */
export function diamond(options: FigureOptions): readonly Point[] {
  return figure("Shape.diamond", options, (radius) => (row) => [radius - row, radius - row]);
}

/**
 * The cells within a chebyshev distance.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.square({ origin: { x: 0, y: 0 }, radius: 1, filled: false }).length; // => 8
 * ```
 */
export function square(options: FigureOptions): readonly Point[] {
  return figure("Shape.square", options, (radius) => (row) => [row === radius ? 0 : radius, radius]);
}

/**
 * The cells of a rectangle, or with `filled: false` its outermost ones.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.rectangle({ x: 0, y: 0, width: 4, height: 3, filled: false }).length; // => 10
 * ```
 */
export function rectangle(options: Rect & { readonly filled?: boolean }): readonly Point[] {
  checkRect("Shape.rectangle", "rect", options);
  const { x, y, width, height, filled = true } = options;
  if (filled || width <= 2 || height <= 2) {
    return pointList("Shape.rectangle", width * height, (index) => ({
      x: x + index % width,
      y: y + Math.floor(index / width),
    }));
  }
  const sideCells = 2 * (height - 2);
  return pointList("Shape.rectangle", 2 * width + sideCells, (index) => {
    if (index < width) return { x: x + index, y: y + 0 };
    const alongSides = index - width;
    if (alongSides >= sideCells) return { x: x + (alongSides - sideCells), y: y + (height - 1) };
    return { x: x + (alongSides % 2) * (width - 1), y: y + 1 + Math.floor(alongSides / 2) };
  });
}

/**
 * The cells of one row of a grid. A row off the grid has none.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.row(1)({ width: 2, height: 5 }); // => [{ x: 0, y: 1 }, { x: 1, y: 1 }]
 * ```
 */
export function row(y: number): (grid: Size) => readonly Point[] {
  checkInteger("Shape.row", "y", y);
  return (grid) => {
    checkSize("Shape.row", grid.width, grid.height);
    return inBounds(grid, 0, y) ? line({ x: 0, y }, { x: grid.width - 1, y }) : [];
  };
}

/**
 * The cells of one column of a grid. A column off the grid has none.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.column(1)({ width: 5, height: 2 }); // => [{ x: 1, y: 0 }, { x: 1, y: 1 }]
 * ```
 */
export function column(x: number): (grid: Size) => readonly Point[] {
  checkInteger("Shape.column", "x", x);
  return (grid) => {
    checkSize("Shape.column", grid.width, grid.height);
    return inBounds(grid, x, 0) ? line({ x, y: 0 }, { x, y: grid.height - 1 }) : [];
  };
}

/**
 * Drops the points that are off a grid.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.clip({ width: 9, height: 9 })(Shape.square({ origin: { x: 0, y: 0 }, radius: 1 })).length; // => 4
 * ```
 */
export function clip(grid: Size): (points: readonly Point[]) => readonly Point[] {
  const size = { width: grid.width, height: grid.height };
  checkSize("Shape.clip", size.width, size.height);
  return (points) => points.filter(({ x, y }) => inBounds(size, x, y));
}

/**
 * Moves each point that is off a grid to the nearest cell on it, so that a border stays closed along the edge.
 * Points that land on one cell are kept once.
 *
 * ```ts
 * import { Shape } from "gloam";
 * Shape.clamp({ width: 9, height: 9 })([{ x: -1, y: 2 }, { x: -2, y: 2 }]); // => [{ x: 0, y: 2 }]
 * ```
 */
export function clamp(grid: Size): (points: readonly Point[]) => readonly Point[] {
  const { width, height } = grid;
  checkSize("Shape.clamp", width, height);
  return (points) => {
    if (width === 0 || height === 0) return [];
    const moved = new Map<string, Point>();
    for (const point of points) {
      checkPoint("Shape.clamp", "each point", point);
      const x = Math.min(Math.max(point.x, 0), width - 1);
      const y = Math.min(Math.max(point.y, 0), height - 1);
      moved.set(`${x},${y}`, { x, y });
    }
    return [...moved.values()];
  };
}
