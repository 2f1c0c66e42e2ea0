import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import { Grid, MapGen, Mask, pipe, Rect } from "gloam";
import { Laws } from "gloam/testing";
import { holds } from "../support/assertions.ts";
import { countLoops, isConnected, run } from "./_levels.ts";
import { assertTerrain, countOf, namesOf } from "./_terrain.ts";

const BROGUE = { width: 79, height: 29 };
const levels = (count, options = {}) =>
  Array.from({ length: count }, (_, seed) => run(MapGen.dungeon({ ...BROGUE, ...options }), seed));
const total = (levels, measure) => levels.reduce((sum, level) => sum + measure(level), 0);

Deno.test("a dungeon keeps every guarantee at any size, on hexes and with wide corridors", () => {
  const sizes = [[5, 5], [6, 9], [5, 90], [90, 7], [13, 11], [26, 16], [50, 30]];
  const settings = [{}, { hex: "oddR" }, { hex: "evenQ" }, { corridorWidth: 2 }, { corridorWidth: 3 }];
  const moods = [{}, { caverns: 1, lakes: 1, plants: 1, loops: 1 }, { caverns: 0, lakes: 0, plants: 0, loops: 0 }];
  let seed = 0;
  for (const [width, height] of sizes) {
    for (const options of settings.filter(({ corridorWidth = 1 }) => corridorWidth + 4 <= Math.min(width, height))) {
      for (const mood of moods) {
        assertTerrain(run(MapGen.dungeon({ width, height, ...options, ...mood }), seed++), options);
      }
    }
  }
});

Deno.test("a dungeon obeys the laws of generators", () => {
  for (const law of Object.values(Laws.generator(MapGen.dungeon))) holds(law, 20);
});

Deno.test("ordinary dungeons are full and varied, with doors and a lake, and most have several loops", () => {
  const sample = levels(30);
  ok(sample.filter((level) => countLoops(level.map.walkable) >= 3).length >= 24);
  for (const level of sample) {
    ok(new Set(namesOf(level)).size >= 7);
    ok(Mask.count(level.map.walkable) > 550 && level.rooms.length >= 6 && level.doors.length >= 3);
    ok(total(["water", "lava", "chasm"], (name) => countOf(level, name)) > 100);
    for (const room of level.rooms) {
      equal(level.rooms.filter((other) => Rect.intersection(room)(other)._tag === "Some").length, 1);
    }
  }
});

Deno.test("each option of a dungeon changes its mood", () => {
  const plants = (level) => total(["grass", "bush", "fungus"], (name) => countOf(level, name));
  const bare = levels(5, { lakes: 0, plants: 0 }).flatMap(namesOf);
  ok(bare.every((name) => ["wall", "floor", "door", "rubble", "sand"].includes(name)));
  ok(total(levels(5, { plants: 1 }), plants) > 2 * total(levels(5), plants));
  const lava = (options) => total(levels(5, options), (level) => countOf(level, "lava"));
  equal(lava({ liquids: ["water"] }), 0);
  ok(lava({ liquids: ["lava"], lakes: 1 }) > 2 * lava({ liquids: ["lava"] }));
  const rooms = (caverns) => total(levels(5, { caverns }), (level) => level.rooms.length);
  ok(rooms(0) > rooms(1));
  const loops = (loops) => total(levels(5, { loops, lakes: 0 }), (level) => MapGen.measure(level).loops);
  ok(loops(1) > loops(0) + 10);
});

Deno.test("the stairs of dungeons line up", () => {
  let [{ exit }] = levels(1);
  for (let depth = 0; depth < 6; depth++) {
    const level = run(MapGen.dungeon({ ...BROGUE, start: exit }), depth);
    deepEqual(level.start, exit);
    assertTerrain(level);
    exit = level.exit;
  }
  throws(() => MapGen.dungeon({ ...BROGUE, start: { x: 0, y: 1 } }), /MapGen.dungeon: start.x/);
  throws(() => MapGen.dungeon({ ...BROGUE, lakes: 2 }), /MapGen.dungeon: lakes/);
  throws(() => MapGen.dungeon({ ...BROGUE, liquids: [] }), /MapGen.dungeon: liquids/);
});

Deno.test("rooms grow round a prefab and on to earlier floor", () => {
  for (let seed = 0; seed < 5; seed++) {
    const at = { x: 30, y: 10 };
    const vault = MapGen.stamp({ prefab: "#####\n#...+\n#####", at });
    const hall = MapGen.carveRooms([{ x: 5, y: 5, width: 9, height: 9 }]);
    const { floor, rooms } = run(pipe(MapGen.fill(BROGUE), vault, hall, MapGen.growRooms()), seed);
    ok(isConnected(floor) && rooms.length > 10);
    equal(Mask.count(Grid.crop({ ...at, width: 5, height: 3 })(floor)), 4);
  }
});
