import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Hex, MapGen, Mask, Path, Random, Rect, Regions } from "gloam";
import { refuses } from "../support/assertions.ts";
import { run } from "./_levels.ts";
import { drawnLevel } from "./_lock_oracle.ts";

const at = (x, y) => ({ x, y });

Deno.test("the measures of random maps are those that paths and regions give", () => {
  for (let seed = 0; seed < 60; seed++) {
    const hex = [undefined, ...Hex.layouts][seed % 5];
    const draws = run(Random.build((draw) => Grid.make(14, 10, () => draw(Random.chance(0.7)))), seed);
    const walkable = Grid.map((open, x, y) => open && x % 13 > 0 && y % 9 > 0)(draws);
    const cells = Mask.points(walkable);
    const [start, exit] = [cells[0], cells.at(-1)];
    const rules = hex ? { hex } : { diagonal: false };
    const around = (cell) =>
      cells.filter(({ x, y }) =>
        hex
          ? Hex.pointNeighbors(hex)(cell).some((next) => next.x === x && next.y === y)
          : Math.abs(x - cell.x) + Math.abs(y - cell.y) === 1
      );
    deepEqual(MapGen.measure({ map: { walkable }, start, exit, topology: { hex } }), {
      floor: cells.length,
      deadEnds: cells.filter((cell) => around(cell).length === 1).length,
      loops: Regions.find({ hex })(Grid.map((open) => !open)(walkable)).length - 1,
      walk: Path.find({ from: start, to: exit, ...rules })(walkable).value?.cost ?? Infinity,
    });
  }
});

Deno.test("a way round a map that wraps is a loop", () => {
  const { level } = drawnLevel("@...> .....");
  const measured = [undefined, "x", "y", "both"].map((wrap) => MapGen.measure({ ...level, topology: { wrap } }));
  deepEqual(measured.map(({ loops, walk }) => [loops, walk]), [[0, 4], [1, 1], [1, 4], [2, 1]]);
  refuses(
    () => MapGen.measure({ ...level, topology: { hex: "oddQ", wrap: "x" } }),
    /MapGen.measure: width must be even/,
  );
});

Deno.test("passages: a door, a fork, rooms that touch, and a way across a seam, but no dead end", () => {
  const { level } = drawnLevel(`
    .@.....#...
    #..#..###..
    #.######...
    #........##
    #.#.#####>#`);
  const rooms = [[1, 0, 2, 2], [4, 0, 2, 2], [9, 0, 2, 1], [9, 1, 2, 2], [50, 0, 2, 2], [3, 4, 1, 1]]
    .map(([x, y, width, height]) => ({ x, y, width, height }));
  const found = (topology) =>
    MapGen.passages({ ...level, rooms, doors: [at(3, 0), at(1, 2)], topology })
      .map(({ rooms, cells, doors }) => [rooms, cells.length, doors]);
  const flat = [[[0, 1], 1, [at(3, 0)]], [[0, 3, 5], 11, [at(1, 2)]], [[2, 3], 0, []]];
  deepEqual(found(undefined), flat);
  deepEqual(found({ wrap: "x" }), flat.toSpliced(1, 0, [[0, 2], 1, []]));
});

Deno.test("two rooms share a passage exactly when a path joins them through no other room", () => {
  for (let seed = 0; seed < 6; seed++) {
    const level = run(MapGen[seed % 2 ? "bsp" : "rooms"]({ width: 40, height: 22 }), seed);
    const hex = seed < 4 ? undefined : Hex.layouts[seed - 3];
    const passages = MapGen.passages({ ...level, topology: { hex } });
    const cellsIn = (room) => Mask.points(level.map.walkable).filter((cell) => Rect.contains(cell)(room));
    ok(passages.length > 2);
    level.rooms.forEach((from, a) =>
      level.rooms.slice(0, a).forEach((to, b) => {
        const obstacles = level.rooms.filter((room) => room !== from && room !== to).flatMap(cellsIn);
        const path = Path.find({
          from: cellsIn(from)[0],
          to: cellsIn(to)[0],
          obstacles,
          ...hex ? { hex } : { diagonal: false },
        })(level.map.walkable);
        equal(passages.some(({ rooms }) => rooms.includes(a) && rooms.includes(b)), path._tag === "Some");
      })
    );
  }
});
