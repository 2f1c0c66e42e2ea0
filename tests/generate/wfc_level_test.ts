import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, MapGen, Mask, pipe, Rect, Wfc } from "gloam";
import { refuses } from "../support/assertions.ts";
import { assertSound, picture, run } from "./_levels.ts";
import { assertSolution, countWindows, gridOf, MAZE } from "./_wfc_oracle.ts";

const textOf = ({ map }) => gridOf(picture(map.walkable));
const windowsOf = (sample) => countWindows(sample, { symmetry: 8 });

Deno.test("each sample gives a sound level of its own windows, with rooms of floor", () => {
  const size = { width: 40, height: 26 };
  for (const model of Wfc.sampleNames) {
    const level = run(Wfc.level({ ...size, model }));
    assertSound(level, size);
    assertSolution(textOf(level), windowsOf(Wfc.sample(model)), size);
    for (const room of level.rooms) equal(Mask.count(Grid.crop(room)(level.map.walkable)), room.width * room.height);
    if (model === "halls" || model === "keep") ok(level.rooms.length >= 3 && level.doors.length >= 3, model);
  }
});

Deno.test("the smallest and thinnest levels are sound", () => {
  for (const model of Wfc.sampleNames) {
    for (const [width, height] of [[5, 5], [6, 7], [30, 5]]) {
      assertSound(run(Wfc.level({ width, height, model })), { width, height });
    }
  }
});

Deno.test("a level is the same before and after other levels of its sample", () => {
  const make = (model) => picture(run(Wfc.level({ width: 24, height: 18, model })).map.walkable);
  const first = make("warren");
  run(Wfc.level({ width: 9, height: 30, model: "warren" }), 2);
  deepEqual([make("warren"), make(Wfc.learn({ symmetry: 8 })(Wfc.sample("warren")))], [first, first]);
});

Deno.test("a maze that needs odd sides gets a double wall on an even one", () => {
  const size = { width: 12, height: 11 };
  const level = run(Wfc.level({ ...size, model: Wfc.learn({ symmetry: 8 })(MAZE) }));
  assertSound(level, size);
  const odd = { x: 0, y: 0, width: 11, height: 11 };
  assertSolution(Grid.crop(odd)(textOf(level)), windowsOf(MAZE), odd);
});

Deno.test("a model with no walled, connected solution still gives a sound level", () => {
  const size = { width: 9, height: 7 };
  const model = Wfc.learn({ size: 2, wrap: true })(Grid.fromRows([[0, 1]]));
  const level = run(Wfc.level({ ...size, model, floor: (cell) => cell === 1 }));
  assertSound(level, size);
  ok(Mask.count(level.map.walkable) >= 15);
});

Deno.test("corridors that never end in the sample run up to the wall", () => {
  const size = { width: 40, height: 20 };
  const crossing = "###.### ###.### ###.### ....... ###.### ###.### ###.###";
  for (const sample of [crossing, "##### ##### ..... ##### #####", "..### #..## ##..# ###.. ####."]) {
    const model = Wfc.learn({ symmetry: 8 })(gridOf(sample));
    for (const seed of [1, 2, 3]) {
      const level = run(Wfc.level({ ...size, model }), seed);
      assertSound(level, size);
      ok(Mask.count(level.map.walkable) > 100);
      if (sample !== crossing) continue;
      const inside = { x: 1, y: 1, width: 38, height: 18 };
      assertSolution(Grid.crop(inside)(textOf(level)), windowsOf(gridOf(sample)), inside);
    }
  }
});

Deno.test("walls that never end give rooms, and one empty room gives one empty room", () => {
  const size = { width: 40, height: 20 };
  const floorOf = (sample) => {
    const level = run(Wfc.level({ ...size, model: Wfc.learn({ symmetry: 8 })(gridOf(sample)) }));
    assertSound(level, size);
    return Mask.count(level.map.walkable);
  };
  ok(floorOf("...#... ...#... ...#... ####### ...#... ...#... ...#...") < 0.9 * 38 * 18);
  equal(floorOf("###### #....# #....# #....# #....# ######"), 38 * 18);
});

Deno.test("a sample whose floor cannot repeat is refused, unless the plan has floor of its own", () => {
  const size = { width: 40, height: 20 };
  const model = Wfc.learn()(gridOf("..## ..## #### #### ####"));
  refuses(() => run(Wfc.level({ ...size, model })), /Wfc.level: the sample's floor does not repeat.* at 40x20/);
  const hall = MapGen.carveRooms([{ x: 2, y: 2, width: 20, height: 9 }]);
  assertSound(run(pipe(MapGen.fill(size), hall, Wfc.carve({ model }), MapGen.finish())), size);
});

Deno.test("a level carries its wrap, and a game's other rules change nothing", () => {
  const size = { width: 20, height: 12 };
  const [plain, wrapped] = [{}, { wrap: true, corners: "avoid", diagonal: 1 }].map((rules) =>
    run(Wfc.level({ ...size, ...rules }))
  );
  deepEqual([plain.topology, wrapped.topology], [undefined, { wrap: "both" }]);
  equal(picture(wrapped.map.walkable), picture(plain.map.walkable));
  const tiles = { tiles: [{ value: "a" }] };
  deepEqual(Wfc.learn({ ...wrapped.topology })(tiles), Wfc.learn()(tiles));
});

Deno.test("carve grows the sample's patterns around the plan's rooms, and leaves a prefab's walls", () => {
  const size = { width: 36, height: 24 };
  const hall = { x: 12, y: 8, width: 9, height: 6 };
  const around = (step) => run(pipe(MapGen.fill(size), step, Wfc.carve(), MapGen.finish()));
  const level = around(MapGen.carveRooms([hall]));
  assertSolution(textOf(level), windowsOf(Wfc.sample("halls")), size);
  deepEqual(level.rooms[0], hall);
  equal(level.rooms.filter((room) => Rect.contains(hall)(room)).length, 1);

  const prefab = "#####\n#.#.#\n#...+\n#####";
  const stamped = around(MapGen.stamp({ prefab, at: hall }));
  assertSound(stamped, size);
  equal(picture(Grid.crop({ ...hall, width: 5, height: 4 })(stamped.map.walkable)), prefab.replace("+", "."));
});

Deno.test("level and carve name what they cannot do", () => {
  const size = { width: 9, height: 9 };
  refuses(() => Wfc.level({ width: 4, height: 9 }), /Wfc.level: width/);
  refuses(() => Wfc.level({ ...size, model: "hall" }), /model/);
  refuses(() => Wfc.level({ ...size, model: Wfc.learn()(gridOf("abc abc abc")) }), /floor must be true for at least/);
  refuses(() => Wfc.level({ ...size, hex: "oddR" }), /Wfc.level: hex must be left out/);
  refuses(() => Wfc.level({ ...size, corridorWidth: 2 }), /Wfc.level: corridorWidth must be 1/);
  refuses(() => run(Wfc.level({ ...size, model: Wfc.learn()(gridOf("#.# ... ##.")) })), /one that the model can fill/);
  refuses(() => run(Wfc.carve()(MapGen.fill({ ...size, hex: "oddR" }))), /hex/);
  refuses(() => run(Wfc.carve()(MapGen.fill({ ...size, corridorWidth: 2 }))), /corridorWidth/);
});
