// Plain oracles for levels, which share no code with the library's kernels.
import { notDeepStrictEqual as notDeepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, MapGen, Mask, Random } from "gloam";
import { rightOf } from "../support/assertions.ts";

export const isOpen = (grid, x, y) => x >= 0 && y >= 0 && x < grid.width && y < grid.height && grid.at(x, y);

export const openNeighbors = (grid, { x, y }) =>
  [{ x, y: y - 1 }, { x: x + 1, y }, { x, y: y + 1 }, { x: x - 1, y }].filter((next) => isOpen(grid, next.x, next.y));

/** The steps to each cell that can be reached, by index. */
export function stepsFrom(grid, start) {
  const steps = new Map([[start.y * grid.width + start.x, 0]]);
  for (const [cell, count] of steps) {
    for (const { x, y } of openNeighbors(grid, { x: cell % grid.width, y: Math.floor(cell / grid.width) })) {
      if (!steps.has(y * grid.width + x)) steps.set(y * grid.width + x, count + 1);
    }
  }
  return steps;
}

export function isConnected(grid) {
  const cells = Mask.points(grid);
  return cells.length > 0 && stepsFrom(grid, cells[0]).size === cells.length;
}

/** How many separate walls a connected floor runs round: Euler's edges - cells - 2x2 blocks + 1. */
export const countLoops = (grid) =>
  Mask.points(grid).reduce((total, { x, y }) => {
    const [east, south] = [isOpen(grid, x + 1, y), isOpen(grid, x, y + 1)];
    return total - 1 + east + south - (east && south && isOpen(grid, x + 1, y + 1));
  }, 1);

export const deadEnds = (grid) => Mask.points(grid).filter((cell) => openNeighbors(grid, cell).length === 1);

export function assertSound({ map, doors, start, exit }, { width, height }) {
  const { walkable, transparent, explored } = map;
  for (const layer of [walkable, transparent, explored]) ok(layer.width === width && layer.height === height);
  const cells = Mask.points(walkable);
  ok(cells.every(({ x, y }) => x > 0 && y > 0 && x < width - 1 && y < height - 1), "the edge is walkable");
  ok(cells.every(({ x, y }) => transparent.at(x, y)), "floor is opaque");
  ok(isOpen(walkable, start.x, start.y) && isOpen(walkable, exit.x, exit.y), "an end is in a wall");
  notDeepEqual(start, exit);
  equal(stepsFrom(walkable, start).size, cells.length, "the floor is not connected");
  equal(Mask.count(explored), 0);
  equal(new Set(doors.map(({ x, y }) => `${x},${y}`)).size, doors.length);
  for (const door of doors) {
    const [a, b, more] = openNeighbors(walkable, door);
    ok(walkable.at(door.x, door.y) && b && !more && (a.x === b.x || a.y === b.y), "a door is not between two walls");
  }
}

export const floorOf = (text) => rightOf(Grid.parse({ ".": true, "#": false })(text));
export const picture = (grid) => Grid.format({ cell: (open) => open ? "." : "#" })(grid);
export const planOf = (text) => MapGen.fromFloor(floorOf(text));
export const run = (recipe, seed = 1) => Random.run(seed)(recipe);
