import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Codec } from "gloam";
import * as Web from "gloam/web";
import { holds, refuses } from "../support/assertions.ts";

/** A storage that holds at most `room` keys, and that can be made to refuse everything. */
function memory(entries = {}) {
  const storage = {
    texts: { ...entries },
    room: Infinity,
    isRefused: false,
    getItem(key) {
      if (storage.isRefused) throw new Error("refused");
      return storage.texts[key] ?? null;
    },
    setItem(key, text) {
      const texts = { ...storage.texts, [key]: text };
      if (storage.isRefused || Object.keys(texts).length > storage.room) throw new Error("full");
      storage.texts = texts;
    },
  };
  return storage;
}

const FORMAT = { key: "game", stringify: Codec.stringify(Codec.point), parse: Codec.parse(Codec.point) };
const slotIn = (storage, changes = {}) => Web.saveSlot({ ...FORMAT, storage, ...changes });
const OK = { kind: "save", status: "ok" };
const HERE = { x: 1, y: 2 };

Deno.test("a game is stored as its own text under its own key, by a codec or by plain functions", () => {
  for (const format of [{}, { stringify: JSON.stringify, parse: JSON.parse }]) {
    const storage = memory();
    const slot = slotIn(storage, format);
    deepEqual([slot.load(), slot.save(HERE)], [OK, OK]);
    deepEqual(storage.texts, { game: '{"x":1,"y":2}' });
    deepEqual(slotIn(storage, format).load(), { ...OK, game: HERE });
  }
});

Deno.test("a damaged save is copied once, and stays where it is while there is no room for the copy", () => {
  const storage = memory({ "game": '{"x":1}', "game.damaged-1": "older" });
  const slot = slotIn(storage);
  const { status, notice, cause } = slot.load();
  equal(status, "damaged");
  match(cause, /^y: expected an integer/);
  match(notice, /^Your save is damaged[\w ,.]+$/);
  storage.room = 2;
  deepEqual([slot.save(HERE).status, storage.texts.game], ["failed", '{"x":1}']);
  storage.room = 9;
  deepEqual([slot.save(HERE), slot.save(HERE)], [OK, OK]);
  storage.texts.game = '{"x":1}';
  slot.load();
  slot.save(HERE);
  deepEqual(storage.texts, { "game": '{"x":1,"y":2}', "game.damaged-1": "older", "game.damaged-2": '{"x":1}' });
});

Deno.test("an older tab saves nothing until it has taken up the newer game", () => {
  const storage = memory();
  const [older, newer] = [slotIn(storage), slotIn(storage)];
  newer.save(HERE);
  for (const x of [5, 6]) equal(older.save({ x, y: 0 }).status, "newer");
  const { game, notice } = older.load();
  deepEqual(game, HERE);
  match(notice, /now playing that one/);
  deepEqual([older.load(), older.save({ x: 7, y: 0 })], [{ ...OK, game }, OK]);
});

Deno.test("refused storage and a game that cannot be written are reported, and nothing throws", () => {
  const storage = Object.assign(memory(), { isRefused: true });
  const slot = slotIn(storage);
  for (const { status, cause } of [slot.load(), slot.save(HERE)]) deepEqual([status, cause], ["failed", "refused"]);
  storage.isRefused = false;
  for (const stringify of [Codec.stringify(Codec.point), () => undefined]) {
    match(slotIn(storage, { stringify }).save({ x: 0.5, y: 0 }).notice, /a fault in the program/);
  }
  deepEqual(storage.texts, {});
});

Deno.test("whatever tabs, damage and failures do, no text is replaced unless its writer knew it or it has a copy", () => {
  const acts = fc.constantFrom("load", "save", "save", "damage", "refuse", "fill", "mend");
  holds(fc.property(fc.array(fc.tuple(acts, fc.nat(1)), { maxLength: 40, size: "max" }), (steps) => {
    const storage = memory();
    const tabs = [0, 1].map(() => ({ slot: slotIn(storage), game: undefined }));
    steps.forEach(([act, index], turn) => {
      const [tab, before] = [tabs[index], storage.texts.game];
      if (act === "damage") storage.texts.game = `broken ${turn}`;
      if (act === "refuse") storage.isRefused = true;
      if (act === "fill") storage.room = 1;
      if (act === "mend") Object.assign(storage, { isRefused: false, room: Infinity });
      if (act === "load") tab.game = tab.slot.load().game ?? tab.game;
      if (act !== "save") return;
      const game = { x: turn, y: index };
      if (tab.slot.save(game).status !== "ok") return equal(storage.texts.game, before);
      equal(storage.texts.game, JSON.stringify(game));
      ok(before === JSON.stringify(tab.game) || !before || Object.values(storage.texts).includes(before));
      tab.game = game;
    });
  }));
});

Deno.test("mistakes in the options are refused", () => {
  refuses(() => Web.saveSlot(), /^Web.saveSlot: key must be a string/);
  refuses(() => slotIn(memory(), { parse: Codec.point }), /^Web.saveSlot: parse must be a function/);
  refuses(() => slotIn(new Map()), /^Web.saveSlot: storage.getItem must be a function/);
});

Deno.test("a storage that gives undefined for a missing key has no save there", () => {
  const texts = new Map();
  const storage = { getItem: (key) => texts.get(key), setItem: (key, text) => texts.set(key, text) };
  const slot = Web.saveSlot({ key: "k", stringify: JSON.stringify, parse: JSON.parse, storage });
  deepEqual(slot.load(), { kind: "save", status: "ok" });
  texts.set("k", "{");
  deepEqual([slot.load().status, slot.save(1).status], ["damaged", "ok"]);
  deepEqual(Object.fromEntries(texts), { k: "1", "k.damaged-1": "{" });
});
