// The peers' pathfinders, each set up once for a map and then asked for all the cells of a path.
import { Grid, type Point } from "gloam";
import createPlanner from "l1-path-finder";
import ndarray from "ndarray";
import PathFinding from "pathfinding";
import * as ROT from "rot-js";
import { compileCostCallback, libtcodMap, openLibtcod } from "./libtcod.ts";

export interface Query {
  readonly from: Point;
  readonly to: Point;
}

/** Gives the number of steps in the path, or 0 if there is none. */
export type Pathfinder = (query: Query) => number;

const tcod = openLibtcod({
  TCOD_path_new_using_map: { parameters: ["pointer", "f32"], result: "pointer" },
  TCOD_path_new_using_function: { parameters: ["i32", "i32", "pointer", "buffer", "f32"], result: "pointer" },
  TCOD_path_compute: { parameters: ["pointer", "i32", "i32", "i32", "i32"], result: "bool" },
  TCOD_path_size: { parameters: ["pointer"], result: "i32" },
  TCOD_dijkstra_new: { parameters: ["pointer", "f32"], result: "pointer" },
  TCOD_dijkstra_compute: { parameters: ["pointer", "i32", "i32"], result: "void" },
  TCOD_dijkstra_get_distance: { parameters: ["pointer", "i32", "i32"], result: "f32" },
});

/** `diagonal` is 0 for 4-way movement. */
export function libtcodAStar(open: Grid<boolean>, diagonal: number): Pathfinder | undefined {
  if (!tcod) return undefined;
  const path = tcod.TCOD_path_new_using_map(libtcodMap(open), diagonal);
  return ({ from, to }) => tcod.TCOD_path_compute(path, from.x, from.y, to.x, to.y) ? tcod.TCOD_path_size(path) : 0;
}

/** libtcod's A* over costs, which it gets from a callback in C. Undefined without libtcod or a C compiler. */
export async function libtcodWeightedAStar(costs: Grid<number>): Promise<Pathfinder | undefined> {
  const callback = tcod && await compileCostCallback();
  if (!tcod || !callback) return undefined;
  const { width, height } = costs;
  const data = new Float32Array(new ArrayBuffer(4 * (1 + width * height)));
  data.set([width, ...Grid.toRows(costs).flat()]);
  const path = tcod.TCOD_path_new_using_function(width, height, callback, data, Math.SQRT2);
  // libtcod keeps the address of the data, so the function must keep the data alive.
  return ({ from, to }) =>
    data && tcod.TCOD_path_compute(path, from.x, from.y, to.x, to.y) ? tcod.TCOD_path_size(path) : 0;
}

/** Gives a reader of the distances from a cell, which are -1 where there is no way. */
export function libtcodDijkstra(
  open: Grid<boolean>,
  diagonal: number,
): ((from: Point) => (x: number, y: number) => number) | undefined {
  if (!tcod) return undefined;
  const dijkstra = tcod.TCOD_dijkstra_new(libtcodMap(open), diagonal);
  return (from) => {
    tcod.TCOD_dijkstra_compute(dijkstra, from.x, from.y);
    return (x, y) => tcod.TCOD_dijkstra_get_distance(dijkstra, x, y);
  };
}

function wallRows({ width, height, at }: Grid<boolean>): number[][] {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(x, y) ? 0 : 1));
}

/** A search spoils PathFinding.js' grid, so its manual asks for a clone each time. */
export function pathFindingAStar(open: Grid<boolean>): Pathfinder {
  const grid = new PathFinding.Grid(wallRows(open));
  const finder = new PathFinding.AStarFinder({ diagonalMovement: PathFinding.DiagonalMovement.Always });
  return ({ from, to }) => Math.max(0, finder.findPath(from.x, from.y, to.x, to.y, grid.clone()).length - 1);
}

export function rotAStar(open: Grid<boolean>): Pathfinder {
  const walls = wallRows(open);
  const isOpen = (x: number, y: number): boolean => walls[y]?.[x] === 0;
  return ({ from, to }) => {
    let cells = 0;
    new ROT.Path.AStar(to.x, to.y, isOpen).compute(from.x, from.y, () => cells++);
    return Math.max(0, cells - 1);
  };
}

/** rot.js on "oddR" hexes. It counts columns in half hexes, and its odd rows start at column 1. */
export function rotHexAStar(open: Grid<boolean>): Pathfinder {
  const walls = wallRows(open);
  const isOpen = (column: number, y: number): boolean => walls[y]?.[column >> 1] === 0;
  const columnOf = ({ x, y }: Point): number => 2 * x + (y & 1);
  return ({ from, to }) => {
    let cells = 0;
    new ROT.Path.AStar(columnOf(to), to.y, isOpen, { topology: 6 }).compute(columnOf(from), from.y, () => cells++);
    return Math.max(0, cells - 1);
  };
}

/** 4-way only. This call does its preprocessing, and its paths list only their corners. */
export function l1PathFinder(open: Grid<boolean>): Pathfinder {
  const planner = createPlanner(ndarray(wallRows(open).flat(), [open.height, open.width]));
  return ({ from, to }) => {
    const steps = planner.search(from.y, from.x, to.y, to.x, []);
    return steps === Infinity ? 0 : steps;
  };
}
