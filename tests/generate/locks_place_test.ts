import { deepStrictEqual as deepEqual, notDeepStrictEqual as notDeepEqual, ok } from "node:assert/strict";
import { strictEqual as equal } from "node:assert/strict";
import { createHash } from "node:crypto";
import fc from "fast-check";
import { Grid, Locks, MapGen, Rect, Wfc } from "gloam";
import { Arb } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import { run } from "./_levels.ts";
import { assertPuzzle, drawnLevel, walker } from "./_lock_oracle.ts";

const SIZE = { width: 80, height: 50 };
const place = (level, options, seed = 1) => run(Locks.place(options)(level), seed);
const bare = ({ map, start, exit }) => ({ map, start, exit });

Deno.test("three locks with long detours fit on rooms, BSP, mazes and caves", () => {
  for (const kind of ["rooms", "bsp", "maze", "caves"]) {
    for (let seed = 0; seed < 3; seed++) {
      const level = run(MapGen[kind](SIZE), seed);
      const puzzle = place(level, { count: 3, vaults: 1 }, seed);
      equal(puzzle.locks.length, 3, `${kind} ${seed}`);
      assertPuzzle(level, puzzle, { detour: 10 });
    }
  }
});

Deno.test("the promises hold on every kind of level, when more locks are asked for than fit", () => {
  const size = { width: 36, height: 22 };
  const shapes = [
    ...Object.values(MapGen.generators).map((generate) => [generate(size)]),
    [MapGen.maze({ ...size, rooms: true, braid: 1 })],
    [MapGen.bsp({ ...size, corridorWidth: 2 })],
    ...["oddR", "evenR", "oddQ", "evenQ"].map((hex) => [MapGen.caves({ ...size, hex }), hex]),
  ];
  shapes.forEach(([generate, hex], seed) => {
    const level = run(generate, seed);
    assertPuzzle(level, place(level, { count: 1e9, vaults: 2, hex }, seed), { hex });
  });
});

Deno.test("the promises hold on maps that are disconnected, open at the edge or full of diagonal gaps", () => {
  const placed = { locks: 0, vaults: 0 };
  const options = fc.record({
    count: fc.constantFrom(3, 1, 0),
    vaults: fc.constant(3),
    detour: fc.constantFrom(0, 2, 5),
    hex: fc.constantFrom(undefined, undefined, undefined, "oddR", "evenQ"),
  });
  holds(
    fc.property(Arb.scene({ points: 2, maxSide: 20 }), options, ({ map, points: [start, exit] }, options) => {
      const level = { map: { walkable: map }, start, exit };
      const puzzle = place(level, options);
      ok(puzzle.locks.length <= options.count);
      if (walker(level, options)([start])(exit) < Infinity) assertPuzzle(level, puzzle, options);
      else deepEqual([puzzle.locks, puzzle.vaults, puzzle.zones.at(exit.x, exit.y)], [[], [], -1]);
      for (const name of ["locks", "vaults"]) placed[name] += puzzle[name].length;
    }),
    400,
  );
  ok(placed.locks > 100 && placed.vaults > 50, JSON.stringify(placed));
});

Deno.test("a drawn level gets one lock on both its doorways, and the key in the side room", () => {
  const { level } = drawnLevel(`
    #################
    #.....#.........#
    #.@.............#
    #.....#......>..#
    #...............#
    #.....#.........#
    ###.#############
    #.....###########
    #.....###########
    #################`);
  const { locks } = place(level, { count: 5, detour: 6 });
  deepEqual(locks.map(({ cells }) => cells), [[{ x: 6, y: 2 }, { x: 6, y: 4 }]]);
  ok(locks[0].key.y >= 7);
});

Deno.test("no lock is a line across a room, even if the rooms are not listed", () => {
  const alcoves = `
    #############
    ##.#.#..#.#.#
    #...........#
    #...........#
    #>........@.#
    #...........#
    #...........#
    #########.###`;
  const jambs = `
    #############
    ####.....####
    ####.....#..#
    ####.....#..#
    #..#.......@#
    #>.......#..#
    #..#.....#..#
    #############`;
  for (const [text, west, east] of [[alcoves, 0, 12], [jambs, 4, 8]]) {
    for (let seed = 0; seed < 10; seed++) {
      const { locks } = place(drawnLevel(text).level, { count: 9, detour: 0 }, seed);
      deepEqual(locks.flatMap(({ cells }) => cells).filter(({ x }) => x >= west && x <= east), []);
    }
  }
  for (const kind of ["rooms", "bsp"]) {
    for (let seed = 0; seed < 30; seed++) {
      const level = run(MapGen[kind]({ width: 30, height: 20 }), seed);
      const cells = place(bare(level), { count: 5 }, seed).locks.flatMap(({ cells }) => cells);
      deepEqual(cells.filter((cell) => level.rooms.some(Rect.contains(cell))), []);
    }
  }
});

Deno.test("an open hall, a bare corridor and a start in a wall get no lock", () => {
  const hall = run(MapGen.arena({ width: 30, height: 8 }));
  for (const { level } of [{ level: bare(hall) }, drawnLevel("@" + ".".repeat(40) + ">")]) {
    deepEqual(place(level, { count: 3, vaults: 3 }).order, []);
  }
  const { locks, zones } = place({ ...hall, start: { x: 0, y: 0 } }, { count: 3 });
  deepEqual([locks, new Set(Grid.toRows(zones).flat())], [[], new Set([-1])]);
});

Deno.test("locks prefer the level's doors, and their zones are of a like size", () => {
  const level = run(MapGen.bsp(SIZE), 3);
  const { locks, zones } = place(level, { count: 3 });
  const cells = locks.flatMap(({ cells }) => cells);
  ok(cells.filter((cell) => level.doors.some(({ x, y }) => x === cell.x && y === cell.y)).length > cells.length / 2);
  const areas = [0, 1, 2, 3].map((zone) => Grid.toRows(zones).flat().filter((cell) => cell === zone).length);
  ok(Math.max(...areas) < 3 * Math.min(...areas), `${areas}`);
});

Deno.test("the seed decides the locks, and vaults do not move them", () => {
  const level = run(MapGen.maze({ width: 41, height: 25 }));
  const { locks, vaults } = place(level, { count: 3, vaults: 2 });
  equal(vaults.length, 2);
  deepEqual(place(level, { count: 3 }).locks, locks);
  notDeepEqual(place(level, { count: 3 }, 2).locks, locks);
});

Deno.test("place names a wrong option or level", () => {
  const { level } = drawnLevel("@.>");
  const placeOn = (changes) => () => Locks.place({ count: 1 })({ ...level, ...changes });
  refuses(() => Locks.place({ count: -1 }), /Locks.place: count/);
  refuses(() => Locks.place({ count: 1, vaults: 0.5 }), /vaults/);
  refuses(() => Locks.place({ count: 1, detour: NaN }), /detour/);
  refuses(() => Locks.place({ count: 1, hex: "odd" }), /hex/);
  refuses(placeOn({ map: level.map.walkable }), /map.walkable/);
  refuses(placeOn({ exit: { x: 3, y: 0 } }), /exit must be a cell on the 3x1 map/);
  refuses(placeOn({ doors: [{ x: 0.5, y: 0 }] }), /doors/);
});

Deno.test("levels with many loops have their pinned locks, which a search of every stretch gave", () => {
  const pinned = { warren: "f62f4eee373c5c2d", caves: "e118766fe0a58561", maze: "ff0ec4a903f12b13" };
  const size = { width: 48, height: 32 };
  const kinds = {
    warren: Wfc.level({ ...size, model: "warren" }),
    caves: MapGen.caves(size),
    maze: MapGen.maze({ ...size, braid: 1 }),
  };
  for (const [kind, generate] of Object.entries(kinds)) {
    const all = Array.from(
      { length: 16 },
      (_, seed) => place(run(generate, seed), { count: 2 + seed % 7, vaults: seed % 2 }, seed),
    );
    const text = JSON.stringify(all.map(({ locks, vaults }) => [locks, vaults]));
    equal(createHash("sha256").update(text).digest("hex").slice(0, 16), pinned[kind], kind);
  }
});

Deno.test("the pinned lock of a map on which a flow comes back through the sources of the next stretch", () => {
  const { level } = drawnLevel(`
    @....###.#..#...#... ..#.#.#....##....#.. #.#....#..####.###.. ###...##.#.......#.. .#...##......#.....#
    #...#..#.#....#...## #.....##..#...#...#. #.......###..##...#. #....#.#........#..# #.###...##.....#.##.
    .#...#.............. .#..###.####..#...## ####...###.##..#...# .##.......##..#.#..>`);
  deepEqual(place(level, { count: 4, detour: 2 }).locks[1].cells.slice(-2), [{ x: 8, y: 8 }, { x: 8, y: 10 }]);
});
