import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Autotile, Grid, MapGen, pipe, Random } from "gloam";
import { holds, refuses } from "../support/assertions.ts";
import { floorOf, isOpen, run } from "./_levels.ts";

const rock = MapGen.fill({ width: 20, height: 16 });
const wallsOf = (text) => Grid.map((open) => !open)(floorOf(text));
const drawn = (text, options) => Grid.format()(Autotile.glyphs(options)(wallsOf(text))).split("\n");
const entriesOf = (grid) => Grid.toRows(grid).flatMap((row, y) => row.map((value, x) => [{ x, y }, value]));
const anyWalls = fc.array(fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }), { minLength: 1, maxLength: 5 })
  .map((rows) => Grid.fromRows(rows));

Deno.test("marks land where the prefab's text puts them, after mirroring and turning", () => {
  const turnText = (rows) => [...rows[0]].map((_, x) => rows.map((row) => row[x]).reverse().join(""));
  for (const mirror of [false, true]) {
    let rows = ["#$.m", "m.+?"].map((row) => mirror ? [...row].reverse().join("") : row);
    for (const rotate of [0, 90, 180, 270]) {
      const expected = rows.flatMap((row, y) => [...row].map((mark, x) => ({ mark, at: { x: x + 3, y: y + 5 } })))
        .filter(({ mark }) => "$m".includes(mark));
      const stamp = MapGen.stamp({ prefab: "#$.m\nm.+?", at: { x: 3, y: 5 }, rotate, mirror });
      deepEqual(run(pipe(rock, stamp, MapGen.finish())).marks, expected);
      rows = turnText(rows);
    }
  }
});

Deno.test("the marks of a prefab that is placed at random are on its floor", () => {
  const vault = MapGen.stamp({ prefab: "#####\n#$.m+\n#####", rotate: "random", mirror: "random" });
  for (let seed = 0; seed < 20; seed++) {
    const { marks, doors: [door], map } = run(pipe(rock, vault, MapGen.placeRooms(), MapGen.finish()), seed);
    const fromDoor = marks.map(({ mark, at }) => [mark, Math.abs(at.x - door.x) + Math.abs(at.y - door.y)]);
    deepEqual(Object.fromEntries(fromDoor), { $: 3, m: 1 });
    ok(marks.every(({ at }) => map.walkable.at(at.x, at.y)));
  }
});

Deno.test("marks may be any characters, in text or a grid, and those of several prefabs add up", () => {
  const first = MapGen.stamp({ prefab: "k🐉", marks: "k🐉", at: { x: 1, y: 1 } });
  const second = MapGen.stamp({ prefab: Grid.fromRows([[true, "$"]]), at: { x: 1, y: 3 } });
  deepEqual(run(pipe(rock, first, second)).marks.map(({ mark, at }) => [mark, at.x, at.y]), [
    ["k", 1, 1],
    ["🐉", 2, 1],
    ["$", 2, 3],
  ]);
});

Deno.test("a mark that is cut off, walled up or stamped over is not listed", () => {
  const at = { x: 0, y: 1 };
  const marksAfter = (...steps) =>
    run(pipe(rock, MapGen.stamp({ prefab: "m$..", at }), ...steps, MapGen.finish())).marks;
  deepEqual(marksAfter(), [{ mark: "$", at: { x: 1, y: 1 } }]);
  deepEqual(marksAfter(MapGen.stamp({ prefab: "??", at })), marksAfter());
  deepEqual(marksAfter(MapGen.stamp({ prefab: "..", at })), []);
  deepEqual(marksAfter(MapGen.stamp({ prefab: ".m", at })), [{ mark: "m", at: { x: 1, y: 1 } }]);
  deepEqual(marksAfter(Random.map((plan) => ({ ...plan, floor: Grid.set({ x: 1, y: 1 }, false)(plan.floor) }))), []);
  ok(!("marks" in run(pipe(rock, MapGen.stamp({ prefab: ".." }), MapGen.finish()))));
});

Deno.test("an empty prefab, and marks that clash or are not listed, are refused", () => {
  for (const prefab of ["", " \n ", Grid.fromRows([]), Grid.view(3, 0, () => true)]) {
    refuses(() => MapGen.stamp({ prefab }), /^MapGen.stamp: prefab must be at least 1x1/);
  }
  refuses(() => MapGen.stamp({ prefab: ".", marks: "$#" }), /^MapGen.stamp: marks must be characters other than/);
  refuses(() => MapGen.stamp({ prefab: ".k" }), /listed in marks.*found "k"/);
});

Deno.test("walls are outlined, however thick they are", () => {
  const map = "###########\n#...##...##\n#.#.##...##\n#...#######\n##.##.#####\n##....#####\n###########";
  deepEqual(drawn(map), [
    "┌───┐┌───┐ ",
    "│...││...│ ",
    "│.■.││...│ ",
    "│...├┴┬──┘ ",
    "└┐.─┘.│    ",
    " │....│    ",
    " └────┘    ",
  ]);
  const room = "###\n#.#\n###";
  deepEqual(drawn(room, { style: "double", floor: "·" }), ["╔═╗", "║·║", "╚═╝"]);
  deepEqual(drawn(room, { style: "rounded" }), ["╭─╮", "│.│", "╰─╯"]);
  deepEqual(drawn(room, { style: "heavy" }), ["┏━┓", "┃.┃", "┗━┛"]);
  deepEqual(drawn(room, { style: "ascii" }), ["+-+", "|.|", "+-+"]);
});

Deno.test("every line that meets a neighbour's side leads to a wall that is drawn", () => {
  const arms = [["└├┘┴┤┼", 0, -1, "│┌├┐┤┬┼"], ["└┌├┴┬┼", 1, 0, "─┘┴┐┤┬┼"], ["┌├┐┤┬┼", 0, 1, "│└├┘┴┤┼"], [
    "┘┴┐┤┬┼",
    -1,
    0,
    "─└┌├┴┬┼",
  ]];
  holds(fc.property(anyWalls, (walls) => {
    const glyphs = Autotile.glyphs()(walls);
    for (const [{ x, y }, glyph] of entriesOf(glyphs)) {
      equal(glyph === ".", !walls.at(x, y));
      for (const [withArm, dx, dy, joining] of arms) {
        if (!withArm.includes(glyph) || !Grid.contains({ x: x + dx, y: y + dy })(glyphs)) continue;
        ok(joining.includes(glyphs.at(x + dx, y + dy)), Grid.format()(glyphs));
      }
    }
  }));
});

Deno.test("no glyph gives away a cell that is not explored", () => {
  const explored = Grid.view(5, 3, (x) => x < 3);
  deepEqual(drawn("#####\n#.#.#\n#####", { explored }), ["┌─┐  ", "│.│  ", "└─┘  "]);
  refuses(() => drawn("#", { explored }), /^Autotile.glyphs: explored must be 1x1/);
});

Deno.test("a wall has no arm towards a cell that is not explored, unless that is its only kind", () => {
  const explored = Grid.view(5, 4, (x, y) => y < 2 || x === 2);
  deepEqual(drawn(".....\n##.##\n.....\n#####", { explored }), [".....", "──.──", "  .  ", "  ─  "]);
});

Deno.test("tile indices stand for the neighbours, in the sets of 16 and 47", () => {
  // deno-fmt-ignore
  deepEqual(Autotile.masks({ tiles: 47 }), [
    0, 1, 4, 5, 7, 16, 17, 20, 21, 23, 28, 29, 31, 64, 65, 68, 69, 71, 80, 81, 84, 85, 87, 92, 93, 95,
    112, 113, 116, 117, 119, 124, 125, 127, 193, 197, 199, 209, 213, 215, 221, 223, 241, 245, 247, 253, 255,
  ]);
  holds(
    fc.property(anyWalls, fc.boolean(), (walls, outside) => {
      const [sides, blob] = [16, 47].map((tiles) => Autotile.indices({ tiles, outside })(walls));
      for (const [{ x, y }, isWall] of entriesOf(walls)) {
        const at = (dx, dy) =>
          +(Grid.contains({ x: x + dx, y: y + dy })(walls) ? isOpen(walls, x + dx, y + dy) : outside);
        const corner = (dx, dy) => at(dx, dy) * at(dx, 0) * at(0, dy);
        const straight = at(0, -1) + 4 * at(1, 0) + 16 * at(0, 1) + 64 * at(-1, 0);
        const corners = 2 * corner(1, -1) + 8 * corner(1, 1) + 32 * corner(-1, 1) + 128 * corner(-1, -1);
        equal(sides.at(x, y), isWall ? at(0, -1) + 2 * at(1, 0) + 4 * at(0, 1) + 8 * at(-1, 0) : -1);
        equal(sides.at(x, y), isWall ? Autotile.masks().indexOf(straight) : -1);
        equal(blob.at(x, y), isWall ? Autotile.masks({ tiles: 47 }).indexOf(straight + corners) : -1);
      }
    }),
    40,
  );
  refuses(() => Autotile.indices({ tiles: 48 }), /^Autotile.indices: tiles must be one of 16, 47/);
});
