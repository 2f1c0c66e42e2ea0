// The rules of movement, written as plainly as can be, and maps to try them on.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Random } from "gloam";
import { Arb } from "gloam/testing";
import { near } from "../support/assertions.ts";

export const at = (x, y) => ({ x, y });
export const lazy = (grid) => ({ width: grid.width, height: grid.height, at: checkedRead(grid) });
export const openRoom = (width, height) => Grid.make(width, height, () => true);
export const picture = (rows) => Grid.fromRows(rows.map((row) => [...row].map((cell) => cell !== "#")));
export const cellsOf = (grid) => Grid.findAll(() => true)(grid);
export const HUGE = 2 ** 31 - 1;

const onGrid = (grid, { x, y }) => x >= 0 && y >= 0 && x < grid.width && y < grid.height;
const checkedRead = (grid) => (x, y) => {
  if (!onGrid(grid, { x, y })) throw new Error(`a read off the grid, at ${x}, ${y}`);
  return grid.at(x, y);
};

export const isOpen = (terrain, { x, y }) => onGrid(terrain, { x, y }) && ![0, Infinity].includes(+terrain.at(x, y));

export function stepPrice(terrain, { diagonal = Math.SQRT2, corners = "squeeze", stepCost = undefined }, from, to) {
  if (!isOpen(terrain, to) || Math.max(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) !== 1) return Infinity;
  const cost = terrain.at(to.x, to.y) * (stepCost?.(from, to) ?? 1) || Infinity;
  if (from.x === to.x || from.y === to.y) return cost;
  const sides = +isOpen(terrain, at(from.x, to.y)) + +isOpen(terrain, at(to.x, from.y));
  return diagonal && sides >= { squeeze: 0, cut: 1, avoid: 2 }[corners] ? cost * diagonal : Infinity;
}

export const around = ({ x, y }) => [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => at(x + dx, y + dy)));

/** Rows of cheapest costs, by relaxing until nothing changes. `inward` walks to the seeds, not from them. */
export function relaxed(terrain, movement, seeds, inward = false) {
  const rows = Array.from({ length: terrain.height }, () => new Array(terrain.width).fill(Infinity));
  const queue = [];
  const offer = (cell, value) => {
    if (!(value < rows[cell.y][cell.x])) return;
    rows[cell.y][cell.x] = value;
    queue.push(cell);
  };
  for (const { at, offset = 0 } of seeds) if (inward ? isOpen(terrain, at) : onGrid(terrain, at)) offer(at, offset);
  for (const cell of queue) {
    for (const next of around(cell)) {
      if (!isOpen(terrain, next)) continue;
      const price = inward ? stepPrice(terrain, movement, next, cell) : stepPrice(terrain, movement, cell, next);
      offer(next, rows[cell.y][cell.x] + price);
    }
  }
  return rows;
}

export function nearRows(grid, rows, tolerance = 1e-8) {
  deepEqual([grid.height, grid.width], [rows.length, rows[0]?.length ?? grid.width]);
  rows.forEach((row, y) =>
    row.forEach((value, x) => near(grid.at(x, y), value ?? Infinity, tolerance, `at ${x}, ${y}`))
  );
}

/** Asserts that a path starts at `from`, takes only legal steps and costs what it says. */
export function checkPath(terrain, movement, { points, cost }, from) {
  deepEqual(points[0], from);
  const sum = points.slice(1).reduce((total, to, index) => total + stepPrice(terrain, movement, points[index], to), 0);
  ok(sum < Infinity, "the path takes an illegal step");
  near(cost, sum, 1e-10 * sum);
}

const movements = fc.record({
  diagonal: fc.constantFrom(Math.SQRT2, false, 1, 1.5, 1.1, 1.99, 2, 2.5, 0.5),
  corners: fc.constantFrom("squeeze", "cut", "avoid"),
});

export const UNIFORM = [[true]];
export const ANY_COSTS = [[true], [true], [1], [0.3], [1, 2, 3], [0.01, 0.1, 1], [1, 1, 1, 5000], [0.7, 1.3, 2.9]];

/** A terrain, a movement, and some cells on it, open or not. */
export const scenes = (maxSide, palettes = ANY_COSTS, count = 2) =>
  fc.tuple(
    fc.constantFrom(...palettes).chain((costs) =>
      fc.tuple(fc.constant(+costs[0]), costs[0] === true ? Arb.map({ maxSide }) : Arb.terrain({ maxSide, costs }))
    ),
    movements,
    fc.nat(),
  ).map(([[cheapest, terrain], movement, seed]) => {
    const cell = Random.all({ x: Random.int(0, terrain.width - 1), y: Random.int(0, terrain.height - 1) });
    const anyCell = Random.run(seed)(Random.repeat(count)(cell));
    const open = Grid.findAll((_, x, y) => isOpen(terrain, at(x, y)))(terrain);
    const cells = anyCell.map((cell, index) =>
      (seed + index) % 4 && open[(cell.y * 97 + cell.x * 31) % open.length] || cell
    );
    return { terrain, movement, cells, cheapest };
  });
