// Windows and solutions by brute force, on rows of characters. It shares no code with the library's tables and waves.
import { ok } from "node:assert/strict";
import { Grid } from "gloam";

export const gridOf = (text) => Grid.fromRows(text.trim().split(/\s+/).map((row) => [...row]));
export const isFloor = (cell) => cell === "." || cell === "+";
export const floorIn = (grid) => Grid.map(isFloor)(grid);

const mirror = (rows) => rows.map((row) => row.toReversed());
const turn = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]).reverse());

/** Every window of a grid, as rows. A window crosses only the edges that wrap. */
function windowsIn(grid, size, wrap = false) {
  const [wrapX, wrapY] = ["x", "y"].map((axis) => wrap === true || wrap === "both" || wrap === axis);
  const side = [...Array(size).keys()];
  const windows = [];
  for (let top = 0; top + (wrapY ? 1 : size) <= grid.height; top++) {
    for (let left = 0; left + (wrapX ? 1 : size) <= grid.width; left++) {
      windows.push(side.map((y) => side.map((x) => ({ x: (left + x) % grid.width, y: (top + y) % grid.height }))));
    }
  }
  return windows;
}

const spell = (grid, window) => window.map((row) => row.map(({ x, y }) => grid.at(x, y)).join("")).join("");

/** How often each window occurs in a sample, with its turns and mirror images. */
export function countWindows(sample, { size = 3, symmetry = 1, wrap } = {}) {
  const counts = new Map();
  for (const window of windowsIn(sample, size, wrap)) {
    const turns = symmetry < 4 ? [window] : [window, turn(window), turn(turn(window)), turn(turn(turn(window)))];
    for (const variant of symmetry === 2 || symmetry === 8 ? [...turns, ...turns.map(mirror)] : turns) {
      const text = spell(sample, variant);
      counts.set(text, (counts.get(text) ?? 0) + 1);
    }
  }
  return counts;
}

const sizeOf = (known) => Math.sqrt(known.keys().next().value.length);

/** The value that the pins and the border ask of a cell, if any. */
function fixedValue({ width, height, pinned = [], border, wrap }, x, y) {
  const isEdge = (wrap !== "x" && (x === 0 || x === width - 1)) || (wrap !== "y" && (y === 0 || y === height - 1));
  return pinned.find(({ at }) => at.x === x && at.y === y)?.value ?? (isEdge ? border : undefined);
}

/** Asserts that a grid has the size, the pins and the border that were asked for, and only known windows. */
export function assertSolution(grid, known, options) {
  ok(grid.width === options.width && grid.height === options.height, "the size is wrong");
  for (const window of windowsIn(grid, sizeOf(known), options.wrap)) {
    ok(known.has(spell(grid, window)), `the window at (${window[0][0].x}, ${window[0][0].y}) is not the sample's`);
  }
  Grid.toRows(grid).forEach((row, y) =>
    row.forEach((cell, x) => ok(cell === (fixedValue(options, x, y) ?? cell), `(${x}, ${y}) is not as it was fixed`))
  );
}

/** Tries every value in every cell, in reading order, and says whether some solution passes `accepts`. */
export function hasSolution(known, options, accepts = (_grid) => true) {
  const { width, height, wrap } = options;
  const values = new Set([...known.keys()].join(""));
  const cells = [];
  const grid = Grid.view(width, height, (x, y) => cells[y * width + x]);
  const lastCellOf = (window) => Math.max(...window.flat().map(({ x, y }) => y * width + x));
  const completedBy = Map.groupBy(windowsIn(grid, sizeOf(known), wrap), lastCellOf);
  const fillFrom = (cell) => {
    if (cell === width * height) return accepts(grid);
    const fixed = fixedValue(options, cell % width, Math.floor(cell / width));
    return (fixed === undefined ? [...values] : [fixed]).some((value) => {
      cells[cell] = value;
      return (completedBy.get(cell) ?? []).every((window) => known.has(spell(grid, window))) && fillFrom(cell + 1);
    });
  };
  return fillFrom(0);
}

/** Rooms whose corridors must end in doors, so that tunnels are hard to fit. */
export const DOORS = gridOf(`
  ##############
  #....####....#
  #....+..+....#
  #....####....#
  ##+########+##
  ##.########.##
  ##.########.##
  ##+#######...#
  #....#####...#
  #....+...+...#
  #....#####...#
  ##############`);

/** Its walls are thin, so that no floor can be filled in. */
export const MAZE = gridOf(`
  ###########
  #.....#...#
  #.###.#.#.#
  #.#...#.#.#
  #.#.###.#.#
  #.#.....#.#
  #.#######.#
  #...#.....#
  ###.#.#####
  #.........#
  ###########`);
