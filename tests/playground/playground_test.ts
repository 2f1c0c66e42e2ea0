import { deepStrictEqual as deepEqual, match, notDeepStrictEqual, ok, strictEqual as equal } from "node:assert/strict";
import { createHash } from "node:crypto";
import fc from "fast-check";
import { Canvas, Fov, Grid, Mask, Path, TileMap } from "gloam";
import { edit, nextFloor, paint } from "../../examples/playground/edits.ts";
import { MAP_NAMES, mapOf, MAPS } from "../../examples/playground/maps.ts";
import { FIELDS, NAMES } from "../../examples/playground/settings.ts";
import { changed, INITIAL, nearestFloor, sceneOf, UNEDITED } from "../../examples/playground/state.ts";
import { fromFragment, toFragment } from "../../examples/playground/url.ts";
import { VIEWS } from "../../examples/playground/views/mod.ts";
import { holds } from "../support/assertions.ts";
import { flatten, runProgram } from "../support/playground.ts";
import RELEASED_LINKS from "./released_links.json" with { type: "json" };

const valuesOf = (field) =>
  field.options ? fc.constantFrom(...field.options) : fc
    .integer({ min: Math.round(field.min / field.step), max: Math.round(field.max / field.step) })
    .map((steps) => Number((steps * field.step).toFixed(3)));
const cell = fc.record({ x: fc.nat(14), y: fc.nat(14) }, { noNullPrototype: true });
const TOOLS = ["viewer", "target", "walls", "floors", "eraser", "grass"];
const AWKWARD_SEEDS = ["", '"); throw 1; ("', "`${Fov.x}` \\", "a&b=c#d+%20", "</code><b>", "\u202e\u2028\0龍🐉"];

/** Any state that the controls can reach, on a small map. */
const states = fc.tuple(
  fc.record({
    ...Object.fromEntries(NAMES.map((name) => [name, valuesOf(FIELDS[name])])),
    width: fc.integer({ min: 15, max: 24 }),
    height: fc.integer({ min: 15, max: 20 }),
    seed: fc.oneof(fc.string(), fc.constantFrom(...AWKWARD_SEEDS)),
  }),
  fc.array(fc.tuple(fc.constantFrom("level", "dungeon", "hex", "wfc"), fc.constantFrom(...TOOLS), cell, cell), {
    maxLength: 6,
  }),
).map(([settings, uses]) => ({ ...uses.reduce(afterUse, { ...INITIAL, ...settings }), view: settings.view }));

function afterUse(before, [view, tool, from, to]) {
  const state = { ...before, view };
  if (tool === "grass" && view !== "dungeon") return state;
  const isMarker = tool === "viewer" || tool === "target";
  return changed(state, isMarker ? edit(state, { [tool]: to }) : paint(sceneOf(state), tool, from, to));
}

const painted = (scene, ...stroke) => sceneOf(changed(scene, paint(scene, ...stroke)), scene);
const sceneAt = (fragment) => sceneOf(fromFragment(fragment).state);
const drawn = (scene) => flatten(VIEWS[scene.view].draw(VIEWS[scene.view].compute(scene), scene));

/** Checks the map that a program prints against the page's picture, for the views that print one glyph for a cell. */
function checkPrinted(lines, values, scene) {
  const { view, map, width, height, layout } = scene;
  const picture = VIEWS[view].draw(values, scene);
  if (view === "wfc" && values.made._tag === "None") return deepEqual(lines, ["No map."]);
  ok(lines.length >= height, `${lines.length} lines`);
  if (["light", "noise", "goal"].includes(view)) return;
  if (view === "hex") {
    const steps = values.path._tag === "Some" ? Math.max(values.path.value.points.length - 2, 0) : 0;
    equal(lines.join("").split("*").length - 1, steps, layout);
    return ok(lines.join("").split("#").length > width * height - Mask.count(map.walkable) - 2);
  }
  const text = Grid.fromRows(lines.slice(0, height).map((line) => [...line.padEnd(width)]));
  const marked = picture.figures.filter(({ label }) => !/^(room|best step|pinned)/.test(label))
    .flatMap(({ path }) => [...path.matchAll(/[ML](\d+) (\d+)/g)].map(([, x, y]) => ({ x: +x, y: +y })));
  for (const { x, y } of marked) match(text.at(x, y), /[*@×+<>ouha-h]/);
  const markers = Object.keys(VIEWS[view].markers).map((name) => scene[name]);
  const isMarked = Mask.fromPoints(scene)([...marked, ...markers, scene.level.start, scene.level.exit]);
  for (const { x, y } of Grid.findAll((mark) => !mark)(isMarked)) {
    const glyph = text.at(x, y);
    if (picture.glyphs) equal(glyph, picture.glyphs.at(x, y));
    else if (view === "wfc") equal(glyph, values.made.value.at(x, y));
    else if (view === "sight" && !values.seen.at(x, y)) equal(glyph, " ");
    else if (view === "sense" && values.sound.at(x, y) > 0) match(glyph, /\d/);
    else if (view === "locks") equal(glyph === "#", values.puzzle.zones.at(x, y) < 0);
    else equal(glyph === "#", !map.transparent.at(x, y));
  }
}

for (const view of FIELDS.view.options) {
  Deno.test(`the code shown for ${view}, run as a program, gives the view's picture and prints it`, () =>
    holds(
      fc.asyncProperty(states, async (state) => {
        const scene = sceneOf({ ...state, view });
        const code = VIEWS[view].code(scene);
        match(code, /^\/\/ Save this as main.ts.*\n.*deno run main.ts\n/);
        const { values, lines } = await runProgram(code);
        deepEqual(flatten(VIEWS[view].draw(values, scene)), drawn(scene));
        checkPrinted(lines, values, scene);
      }),
      12,
    ));
}

Deno.test("the links of the released playground show what they showed", () => {
  for (const [fragment, hash] of Object.entries(RELEASED_LINKS)) {
    const { state, notes } = fromFragment(fragment);
    const scene = sceneOf(state);
    const { pixels, text, paths } = drawn(scene);
    const shown = JSON.stringify([pixels, text, paths.join(""), scene.viewer, scene.target]);
    deepEqual([createHash("sha256").update(shown).digest("hex").slice(0, 12), notes], [hash, []], fragment);
  }
});

Deno.test("the README's link has its viewer on floor, and walls that cast a shadow", () => {
  const readme = Deno.readTextFileSync(new URL("../../examples/playground/README.md", import.meta.url));
  const { state, notes } = fromFragment(/`(#view=.*?)`/.exec(readme)[1]);
  const scene = sceneOf(state);
  deepEqual(notes, []);
  for (const at of [scene.viewer, ...scene.walls]) ok(Mask.has(at)(scene.level.map.walkable));
  const inSight = (scene) => Mask.count(VIEWS.sight.compute(scene).seen);
  ok(inSight(scene) + 10 < inSight(sceneOf(changed(state, edit(state, { walls: [] })))));
});

Deno.test("a wall from edge to edge stops paths, sight, light and sound, at any slant", () => {
  const arena = sceneAt("generator=arena&width=15&height=15&viewer=1.7&target=13.7&radius=24");
  const across = fc.integer({ min: 3, max: 11 });
  holds(
    fc.property(across, across, fc.constantFrom(...Fov.algorithms), (top, bottom, algorithm) => {
      const scene = { ...painted(arena, "walls", { x: top, y: 0 }, { x: bottom, y: 14 }), algorithm };
      equal(VIEWS.path.compute(scene).path._tag, "None");
      const { seen } = VIEWS.sight.compute(scene);
      const { sound } = VIEWS.sense.compute(scene);
      const [lit, dark] = [24, 0].map((radius) =>
        VIEWS.light.compute({ ...scene, radius, target: scene.viewer, zoom: 1, smoothing: 0 }).picture
      );
      const beyond = Mask.points(scene.map.walkable).filter((to) =>
        Path.find({ from: scene.target, to, diagonal: false })(scene.map.walkable)._tag === "Some"
      );
      for (const { x, y } of beyond) {
        deepEqual([seen.at(x, y), sound.at(x, y), lit.at(x, y)], [false, 0, dark.at(x, y)]);
      }
    }),
    20,
  );
});

Deno.test("each map keeps its edits until a setting replaces that map", () => {
  const uses = MAP_NAMES.map((view) => [view, "viewer", undefined, { x: 3, y: 3 }]);
  const state = uses.reduce(afterUse, INITIAL);
  const cleared = (change) => MAP_NAMES.filter((name) => changed(state, change).edits[name] === UNEDITED);
  const changes = [{ view: "path" }, { layout: "evenQ" }, { generator: "bsp" }, { lakes: 1 }, { seed: "" }, {
    width: 20,
  }];
  deepEqual(changes.map(cleared), [[], ["hex"], ["level"], ["dungeon"], ["level", "dungeon", "hex"], MAP_NAMES]);
  const dug = afterUse(INITIAL, ["path", "floors", { x: 0, y: 0 }, { x: 9, y: 9 }]);
  for (const view of ["wfc", "hex", "fire"]) {
    deepEqual(afterUse(dug, [view, "walls", { x: 0, y: 0 }, { x: 20, y: 20 }]).edits.level, dug.edits.level);
  }
});

Deno.test("no stroke leaves a marker off the floor", () => {
  const strokes = fc.array(fc.tuple(fc.constantFrom("walls", "floors", "eraser"), cell, cell), { maxLength: 6 });
  const starts = ["level", "fire", "hex", "wfc"].map((view) => sceneAt(`view=${view}&width=15&height=15`));
  holds(
    fc.property(fc.constantFrom(...starts), strokes, (start, strokes) => {
      const buried = painted(start, "walls", start.viewer, start.target);
      const { map, viewer, target } = strokes.reduce((scene, stroke) => painted(scene, ...stroke), buried);
      ok(Mask.has(viewer)(map.walkable) && Mask.has(target)(map.walkable));
    }),
    40,
  );
});

Deno.test("fire follows a fuse of grass, stops at a wall, and burns the gas that it reaches", () => {
  let scene = sceneAt("view=fire&width=21&height=15&gas=0&turn=30");
  for (let y = 0; y < 15; y++) scene = painted(scene, "walls", { x: 0, y }, { x: 20, y });
  scene = sceneOf(changed(scene, edit(scene, { viewer: { x: 2, y: 7 }, target: { x: 18, y: 7 } })));
  scene = painted(scene, "grass", { x: 2, y: 7 }, { x: 18, y: 7 });
  const row = (scene) => Canvas.toText(VIEWS.fire.compute(scene).picture).split("\n")[7].slice(2, 19);
  equal(row({ ...scene, turn: 5 }), `'''&&&"""""""""""`);
  equal(row(painted(scene, "walls", { x: 9, y: 7 }, { x: 9, y: 7 })), `'''''''#"""""""""`);
  const gasLeft = (scene) => Grid.reduce(0, (sum, amount) => sum + amount)(VIEWS.fire.compute(scene).gas);
  ok(gasLeft({ ...scene, gas: 500 }) === 0 && gasLeft({ ...scene, gas: 500, turn: 3 }) > 490);
});

Deno.test("each control that a view offers changes its code, and no other setting does", () => {
  for (const fragment of ["width=15&height=15", "width=15&height=15&algorithm=permissive&span=90&steps=4-way"]) {
    for (const [view, { code, controls }] of Object.entries(VIEWS)) {
      const scene = sceneAt(`${fragment}&view=${view}`);
      const another = (name) =>
        (FIELDS[name].options ?? [FIELDS[name].min, FIELDS[name].max]).find((v) => v !== scene[name]);
      const felt = NAMES.filter((name) => code({ ...scene, [name]: another(name) }) !== code(scene));
      const ofTheMap = (name) => MAPS[mapOf(scene)].inputs.includes(name);
      deepEqual(felt.filter((name) => name !== "view" && !ofTheMap(name)).sort(), [...controls(scene)].sort());
    }
  }
});

Deno.test("one-way cells are marked under just the algorithms that are not symmetric", () => {
  const scene = sceneAt("generator=arena&width=21&height=21&viewer=10.10&walls=12.11_8.7_13.6_6.12_9.13_15.15_11.8");
  const marked = Fov.algorithms.filter((algorithm) => drawn({ ...scene, view: "sight", algorithm }).paths.join(""));
  deepEqual(marked, ["shadow", "basic", "diamond", "restrictive"]);
});

Deno.test("the scene before changes only the speed", () => {
  const changes = { view: "wfc", layout: "evenQ", generator: "keep", width: 16, height: 16, seed: "ash", lakes: 1 };
  for (const scene of ["hex", "fire", "path"].map((view) => sceneAt(`view=${view}&width=25&height=15`))) {
    for (const [name, value] of Object.entries(changes)) {
      const state = { ...scene, [name]: value };
      ok(TileMap.Eq.equals(sceneOf(state, scene).map, sceneOf(state).map), name);
    }
  }
});

Deno.test("the Wfc view keeps its pins, and the locks view follows painted walls", () => {
  const { made } = VIEWS.wfc.compute(sceneAt("view=wfc&width=15&height=15&viewer=3.3&target=11.11&walls=7.7_8.7"));
  deepEqual([[3, 3], [11, 11], [7, 7], [8, 7]].map(([x, y]) => made.value.at(x, y)), [..."..##"]);
  const corner = { x: 0, y: 0 };
  const blank = sceneAt("view=wfc&width=15&height=15");
  for (const [brush, value] of [["walls", "#"], ["floors", "."]]) {
    const pinned = painted(blank, brush, corner, corner);
    deepEqual([pinned[brush], VIEWS.wfc.compute(pinned).made.value.at(0, 0)], [[corner], value]);
    deepEqual(painted(pinned, "eraser", corner, corner)[brush], []);
  }
  match(drawn(sceneAt("view=wfc&width=15&height=15&viewer=3.3&walls=3.3")).caption, /marker is on a pinned wall/);
  const scene = sceneAt("view=locks&generator=maze&width=31&height=21&vaults=0");
  equal(drawn(scene).caption, "3 locks and 0 vaults fit.");
  const walls = VIEWS.locks.compute(scene).puzzle.locks[0].cells;
  equal(drawn(sceneOf(changed(scene, edit(scene, { walls })))).caption, "The exit cannot be reached.");
});

Deno.test("a state comes back from its address, and the first state's address is empty", () => {
  holds(fc.property(states, (state) => deepEqual(fromFragment(`#${toFragment(state)}`), { state, notes: [] })));
  equal(toFragment(INITIAL), "");
  deepEqual(fromFragment(""), { state: INITIAL, notes: [] });
});

Deno.test("a bad part of an address gets a note and its default, and the rest holds", () => {
  const cases = [
    ["view=constructor", /^view must be one of level, dungeon, .*, but got "constructor"$/],
    ...["NaN", "", "1e1", "0x10", "-1", "25", "1.5", "Infinity"].map((text) => [`radius=${text}`, /from 0 to 24/]),
    ["width=99999999999", /^width must be a number from 15 to 99/],
    ["smoothing=0.33", /in steps of 0.05/],
    ["radius=3&radius=4", /^radius must be given once, but came 2 times$/],
    ["viewer=61.0", /^viewer must be a cell on the 61x41 map/],
    ["target=1.1_2.2", /^target must be a cell/],
    ["hex.walls=1.1_x", /^hex.walls must be cells/],
    ["grass=1.1", /^"grass" is no setting$/],
    ["walls=1.1_x", /^walls must be cells/],
    [`seed=${"a".repeat(65)}`, /at most 64 characters, but got "a{24}"…$/],
    ["seed=a%0Ab", /^seed must be one line/],
    ["__proto__=1", /^"__proto__" is no setting$/],
    ["%E2%80%AE%", /^"\\u\{202e\}%" is no setting$/],
  ];
  for (const [part, note] of cases) {
    const { state, notes } = fromFragment(`#octaves=2&${part}`);
    deepEqual(state, { ...INITIAL, octaves: 2 }, part);
    equal(notes.length, 1, part);
    match(notes[0], note);
  }
  const both = fromFragment("walls=1.1_1.1&floors=1.1");
  deepEqual([both.state.edits.level.walls, both.state.edits.level.floors, both.notes.length], [
    [{ x: 1, y: 1 }],
    [],
    1,
  ]);
  deepEqual(fromFragment("a&b&c&d&e&f&g").notes.slice(4), ['"e" is no setting', "and 2 more"]);
});

Deno.test("painting forgets a cell that is as it was, and markers keep to the floor", () => {
  const arena = sceneAt("generator=arena&width=15&height=15");
  const [left, right] = [{ x: -2, y: 3 }, { x: 2, y: 3 }];
  const walled = painted(arena, "walls", left, right);
  deepEqual(walled.walls, [{ x: 1, y: 3 }, right]);
  deepEqual(painted(walled, "floors", left, right).edits.level, { ...UNEDITED, floors: [{ x: 0, y: 3 }] });
  notDeepStrictEqual(drawn(walled), drawn(arena));
  deepEqual(nearestFloor(walled.map, { x: 40, y: -5 }), { x: 13, y: 1 });
  deepEqual(nextFloor(walled.map, { x: 1, y: 2 }, { x: 0, y: 1 }), { x: 1, y: 4 });
  deepEqual(nextFloor(walled.map, { x: 1, y: 2 }, { x: -1, y: 0 }), { x: 1, y: 2 });
});

Deno.test("every view can draw a map that has been painted solid", () => {
  const walls = Array.from({ length: 225 }, (_, index) => `${index % 15}.${Math.floor(index / 15)}`).join("_");
  const solid = (view) => drawn(sceneAt(`view=${view}&width=15&height=15&walls=${walls}`));
  for (const view of FIELDS.view.options) ok(!/NaN|Infinity/.test(JSON.stringify(solid(view))), view);
  equal(solid("path").caption, "There is no path.");
});
