import { deepStrictEqual as deepEqual, match, ok } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Draw, Input, Scene } from "gloam";
import { Laws } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";

const blank = (_, size) => Canvas.make(size);
const showing = (state, size) =>
  Canvas.draw(Draw.text({ at: { x: 0, y: 0 }, text: `${state.gold}` }))(Canvas.make(size));
/** A game in which "g" does something. */
const game = (onKey, rest = {}) => ({
  init: () => ({ gold: 0, bag: [2, 1] }),
  update: (state, event) => ({ state: Input.keyName(event) === "g" ? onKey(state) : state }),
  view: blank,
  ...rest,
});
const earn = (state) => ({ ...state, gold: state.gold + 1 });

function report(law) {
  const { counterexample, errorInstance } = fc.check(law, { seed: 1 });
  return `${fc.stringify(counterexample?.[0])}\n${errorInstance?.message}`;
}

Deno.test("each law of programs shrinks its fault to a few keys, and says what is wrong", () => {
  let hidden = 0;
  const poor = { invariants: { poor: ({ gold }) => gold < 1 } };
  const cases = [
    ["neverThrows", game(earn, { update: (state) => state }), {}, /result of update must be/],
    ["neverThrows", game(earn, { view: () => "text" }), {}, /no events\n.*result of view/],
    ["replays", game((state) => ({ ...state, gold: hidden++ })), {}, /80x24: g\n.*state.gold was \d+, and then \d+/],
    [
      "replays",
      game(earn, { view: (_, size) => showing({ gold: hidden++ % 10 }, size) }),
      {},
      /two pictures, first at \(0, 0\)/,
    ],
    [
      "keepsOldStates",
      game((state) => (state.bag[0]++, { ...state })),
      {},
      /: g\n`update` changed an old state: state.bag\[0\] was 2, and then 3/,
    ],
    [
      "keepsOldStates",
      game(earn, { view: (state, size) => blank(state.bag.sort(), size) }),
      {},
      /no events\n`view` changed/,
    ],
    [
      "fillsScreen",
      game(earn, { view: (_, { width, height }) => Scene.make({ width, height: height - 1, layers: [] }) }),
      {},
      /80x23 does not fill/,
    ],
    [
      "survivesSaving",
      game(earn, { view: showing }),
      { reload: (state) => ({ ...state, gold: 0 }) },
      /: g\n.*picture differs/,
    ],
    [
      "survivesSaving",
      game(earn),
      { reload: (state) => ({ ...state, gold: state.gold - 1 }) },
      /goes on differently: state.gold/,
    ],
    ["keepsInvariants", game(earn), poor, /80x24: g\nThe invariant "poor" is broken.\n80x24/],
    [
      "keepsInvariants",
      game(earn),
      { invariants: { poor: ({ gold }) => ok(gold < 1, "too rich") } },
      /broken: too rich/,
    ],
  ];
  for (const [law, program, options, message] of cases) {
    match(report(Laws.program(program, { maxEvents: 12, ...options })[law]), message);
  }
});

Deno.test("a program gets what a host would send, and its effects are never performed", () => {
  const kinds = new Set();
  const program = {
    extraEvents: ["keyUp"],
    init: (size) => ({ size, isBusy: false, hasQuit: false }),
    ticking: ({ isBusy }) => isBusy,
    update(state, event, size) {
      kinds.add(event.kind);
      ok(!state.hasQuit && (event.kind !== "tick" || state.isBusy));
      if (event.kind === "resize") state = { ...state, size: { width: event.width, height: event.height } };
      deepEqual(size, state.size);
      if (event.at) deepEqual(event.hit, { layer: "map", at: event.at });
      if (event.key === "escape") return { state: { ...state, hasQuit: true }, quit: true };
      return { state: { ...state, isBusy: event.kind === "done" }, effects: event.kind === "key" ? ["save"] : [] };
    },
    view: (_, size) => Scene.make({ ...size, layers: [{ name: "map", canvas: Canvas.make(size) }] }),
    perform: () => ok(false),
  };
  holds(Laws.program(program, { reply: () => ({ kind: "done" }) }).neverThrows, 10);
  ok(["done", "tick", "keyUp", "mouse", "resize"].every((kind) => kinds.has(kind)) && !kinds.has("swipe"));
});

Deno.test("a law whose option is missing is left out of loops, and says so if it is run", () => {
  const laws = Laws.program(game(earn));
  deepEqual(Object.keys(laws), ["neverThrows", "replays", "keepsOldStates", "fillsScreen"]);
  match(report(laws.survivesSaving), /Laws.program: reload must be given/);
  refuses(() => Laws.program({ init: () => 0 }), /^Laws.program: update/);
  refuses(() => Laws.program(game(earn), { keys: [] }), /^Laws.program: keys/);
  refuses(() => Laws.program(game(earn), { invariants: { rich: true } }), /each of invariants/);
  const echo = game(earn, { update: (state) => ({ state, effects: [1] }) });
  match(
    report(Laws.program(echo, { keys: ["g"], reply: () => ({ kind: "again" }) }).neverThrows),
    /replies to one event/,
  );
});
