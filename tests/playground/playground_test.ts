import { deepStrictEqual as deepEqual, match, notDeepStrictEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Fov, TileMap } from "gloam";
import { FIELDS, NAMES } from "../../examples/playground/settings.ts";
import { INITIAL, nearestFloor, nextFloor, paint, sceneOf } from "../../examples/playground/state.ts";
import { fromFragment, toFragment } from "../../examples/playground/url.ts";
import { VIEWS } from "../../examples/playground/views/mod.ts";
import { holds } from "../support/assertions.ts";
import { drawProgram, flatten } from "../support/playground.ts";

const valuesOf = (field) =>
  field.options ? fc.constantFrom(...field.options) : fc
    .integer({ min: Math.round(field.min / field.step), max: Math.round(field.max / field.step) })
    .map((steps) => Number((steps * field.step).toFixed(3)));
const cell = fc.record({ x: fc.nat(14), y: fc.nat(14) }, { noNullPrototype: true });
const AWKWARD_SEEDS = ["", '"); throw 1; ("', "`${Fov.x}` \\", "a&b=c#d+%20", "</code><b>", "\u202e\u2028\0龍🐉"];

/** Any state that the controls can reach, on a small map. */
const states = fc.tuple(
  fc.record({
    ...Object.fromEntries(NAMES.map((name) => [name, valuesOf(FIELDS[name])])),
    width: fc.integer({ min: 15, max: 24 }),
    height: fc.integer({ min: 15, max: 20 }),
    seed: fc.oneof(fc.string(), fc.constantFrom(...AWKWARD_SEEDS)),
    viewer: fc.option(cell, { nil: undefined }),
    target: fc.option(cell, { nil: undefined }),
  }),
  fc.array(fc.tuple(fc.constantFrom("walls", "floors"), cell, cell), { maxLength: 3 }),
).map(([settings, strokes]) =>
  strokes.reduce((state, stroke) => ({ ...state, ...paint(sceneOf(state), ...stroke) }), { ...INITIAL, ...settings })
);

const sceneAt = (fragment) => sceneOf(fromFragment(fragment).state);
const drawn = (scene) => flatten(VIEWS[scene.view].draw(VIEWS[scene.view].compute(scene), scene));

for (const view of FIELDS.view.options) {
  Deno.test(`the code shown for ${view}, run as a program, gives the view's picture`, () =>
    holds(
      fc.asyncProperty(states, async (state) => {
        const scene = sceneOf({ ...state, view });
        deepEqual(await drawProgram(VIEWS[view].code(scene), scene), drawn(scene));
      }),
      12,
    ));
}

Deno.test("each control that a view offers changes its code, and no other setting does", () => {
  for (const fragment of ["width=15&height=15", "width=15&height=15&algorithm=permissive&span=90&steps=4-way"]) {
    for (const [view, { code, controls }] of Object.entries(VIEWS)) {
      const scene = sceneAt(`${fragment}&view=${view}`);
      const another = (name) =>
        (FIELDS[name].options ?? [FIELDS[name].min, FIELDS[name].max]).find((v) => v !== scene[name]);
      const felt = NAMES.filter((name) => code({ ...scene, [name]: another(name) }) !== code(scene));
      deepEqual(
        felt.filter((name) => !["generator", "width", "height"].includes(name)).sort(),
        [...controls(scene)].sort(),
      );
    }
  }
});

Deno.test("one-way cells are marked under just the algorithms that are not symmetric", () => {
  const scene = sceneAt("generator=arena&width=21&height=21&viewer=10.10&walls=12.11_8.7_13.6_6.12_9.13_15.15_11.8");
  const marked = Fov.algorithms.filter((algorithm) => drawn({ ...scene, view: "sight", algorithm }).paths.join(""));
  deepEqual(marked, ["shadow", "basic", "diamond", "restrictive"]);
});

Deno.test("the scene before changes only the speed", () => {
  const changes = { view: "wfc", layout: "evenQ", generator: "keep", width: 16, height: 16, seed: "ash", radius: 2 };
  for (const scene of ["view=hex&width=15&height=15", "width=15&height=15"].map(sceneAt)) {
    for (const [name, value] of Object.entries(changes)) {
      const state = { ...scene, [name]: value };
      ok(TileMap.Eq.equals(sceneOf(state, scene).map, sceneOf(state).map), name);
    }
  }
});

Deno.test("the Wfc view keeps its pins, and the locks view follows painted walls", () => {
  const { made } = VIEWS.wfc.compute(sceneAt("view=wfc&width=15&height=15&viewer=3.3&target=11.11&walls=7.7_8.7"));
  deepEqual([[3, 3], [11, 11], [7, 7], [8, 7]].map(([x, y]) => made.value.at(x, y)), [..."..##"]);
  const scene = sceneAt("view=locks&generator=maze&width=31&height=21&vaults=0");
  equal(drawn(scene).caption, "3 locks and 0 vaults fit.");
  const walls = VIEWS.locks.compute(scene).puzzle.locks[0].cells;
  equal(drawn(sceneOf({ ...scene, walls })).caption, "The exit cannot be reached.");
});

Deno.test("a state comes back from its address, and the first state's address is empty", () => {
  holds(fc.property(states, (state) => deepEqual(fromFragment(`#${toFragment(state)}`), { state, notes: [] })));
  equal(toFragment(INITIAL), "");
  deepEqual(fromFragment(""), { state: INITIAL, notes: [] });
});

Deno.test("a bad part of an address gets a note and its default, and the rest holds", () => {
  const cases = [
    ["view=constructor", /^view must be one of level, sight, .*, but got "constructor"$/],
    ...["NaN", "", "1e1", "0x10", "-1", "25", "1.5", "Infinity"].map((text) => [`radius=${text}`, /from 0 to 24/]),
    ["width=99999999999", /^width must be a number from 15 to 99/],
    ["smoothing=0.33", /in steps of 0.05/],
    ["radius=3&radius=4", /^radius must be given once, but came 2 times$/],
    ["viewer=61.0", /^viewer must be a cell on the 61x41 map/],
    ["target=1.1_2.2", /^target must be a cell/],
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
  deepEqual([both.state.walls, both.state.floors, both.notes.length], [[{ x: 1, y: 1 }], [], 1]);
  deepEqual(fromFragment("a&b&c&d&e&f&g").notes.slice(4), ['"e" is no setting', "and 2 more"]);
});

Deno.test("painting forgets a cell that is as it was, and markers keep to the floor", () => {
  const arena = sceneAt("generator=arena&width=15&height=15");
  const [left, right] = [{ x: -2, y: 3 }, { x: 2, y: 3 }];
  const walled = sceneOf({ ...arena, ...paint(arena, "walls", left, right) });
  deepEqual(walled.walls, [{ x: 1, y: 3 }, right]);
  deepEqual(paint(walled, "floors", left, right), { walls: [], floors: [{ x: 0, y: 3 }] });
  notDeepStrictEqual(drawn(walled), drawn(arena));
  deepEqual(nearestFloor(walled.map, { x: 40, y: -5 }), { x: 13, y: 1 });
  deepEqual(nextFloor(walled.map, { x: 1, y: 2 }, { x: 0, y: 1 }), { x: 1, y: 4 });
  deepEqual(nextFloor(walled.map, { x: 1, y: 2 }, { x: -1, y: 0 }), { x: 1, y: 2 });
});

Deno.test("every view can draw a map that has been painted solid", () => {
  const walls = Array.from({ length: 225 }, (_, index) => `${index % 15}.${Math.floor(index / 15)}`).join("_");
  const scene = sceneAt(`width=15&height=15&walls=${walls}`);
  for (const view of FIELDS.view.options) ok(!/NaN|Infinity/.test(JSON.stringify(drawn({ ...scene, view }))), view);
  equal(drawn({ ...scene, view: "path" }).caption, "There is no path.");
});
