// The parts of gloam/web that need no browser. The rest is in tests/system/web_*_check.ts.
import { deepStrictEqual as deepEqual, ok, rejects, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Hex, Input } from "gloam";
import * as Web from "gloam/web";
import { hexLattice } from "../../lib/host/web/_hex_lattice.ts";
import { holds, refuses, someOf } from "../support/assertions.ts";

Deno.test("on a server, the module loads and its functions say what they need", async () => {
  const program = { init: () => 0, update: (state) => ({ state }), view: () => Canvas.make(1, 1) };
  await rejects(Web.run(program, { element: null }), /Web.run: element must be an element of a page, but got null/);
  await rejects(Web.run({}, {}), /Web.run: init must be a function/);
  refuses(() => Web.painter({ target: "#map" }), /^Web.painter: target must be an element of a page/);
  refuses(() => Web.keyEvent("a"), /^Web.keyEvent: the event's key must be a string/);
});

Deno.test("a key of the DOM gives the event that the same key gives in a terminal", () => {
  const pairs = [
    [{ key: "a" }, "a"],
    [{ key: "?", shiftKey: true }, "?"],
    [{ key: "🐉" }, "🐉"],
    [{ key: " ", ctrlKey: true }, "\0"],
    [{ key: "s", ctrlKey: true }, "\x13"],
    [{ key: "S", ctrlKey: true }, "\x13"],
    [{ key: "S", code: "KeyS", ctrlKey: true, shiftKey: true }, "\x1b[115;6u"],
    [{ key: "ы", code: "KeyS", ctrlKey: true }, "\x1b[1099::115;5u"],
    [{ key: "Ы", code: "KeyS", ctrlKey: true }, "\x1b[1099::115;69u"],
    [{ key: "Σ", code: "KeyS", ctrlKey: true, shiftKey: true }, "\x1b[963:931:115;6u"],
    [{ key: "р", code: "KeyH", repeat: true }, "\x1b[1088::104;1:2;1088u"],
    [{ key: "7", code: "Numpad7", shiftKey: true }, "\x1b[57406;2;55u"],
    [{ key: "Home", code: "Numpad7", getModifierState: (name) => name === "NumLock" }, "\x1b[57423;130u"],
    [{ key: "Home", code: "Home", repeat: true, getModifierState: (name) => name === "NumLock" }, "\x1b[1;129:2H"],
    [{ key: "a", code: "" }, "a"],
    [{ key: "@", ctrlKey: true, altKey: true, getModifierState: () => true }, "@"],
    [{ key: "Enter" }, "\r"],
    [{ key: "Backspace" }, "\x7f"],
    [{ key: "Tab", shiftKey: true }, "\x1b[Z"],
    [{ key: "ArrowLeft", ctrlKey: true, altKey: true, shiftKey: true }, "\x1b[1;8D"],
    [{ key: "Clear" }, "\x1b[E"],
    [{ key: "PageUp" }, "\x1b[5~"],
    [{ key: "Insert" }, "\x1b[2~"],
    [{ key: "Delete" }, "\x1b[3~"],
    [{ key: "F20" }, "\x1b[34~"],
  ];
  for (const [event, bytes] of pairs) {
    deepEqual([someOf(Web.keyEvent(event))], Input.decode(new TextEncoder().encode(bytes))(Input.decoder)[0]);
  }
});

Deno.test("what is no key to a game gives None", () => {
  const names = ["Shift", "Dead", "Process", "Unidentified", "F21", "", "\x1b", "\ud800", "constructor"];
  const events = [{ metaKey: true }, { isComposing: true }, { keyCode: 229 }].map((flags) => ({ key: "a", ...flags }));
  for (const event of [...names.map((key) => ({ key })), ...events]) equal(Web.keyEvent(event)._tag, "None", event.key);
});

Deno.test("Option types a character on a Mac, and Alt is a modifier elsewhere", () => {
  try {
    for (const [platform, name] of [["MacIntel", "@"], ["Win32", "alt+@"]]) {
      Object.defineProperty(navigator, "platform", { value: platform, configurable: true });
      equal(Input.keyName(someOf(Web.keyEvent({ key: "@", altKey: true }))), name);
    }
  } finally {
    delete navigator.platform;
  }
});

Deno.test("hexagons of any size cover each pixel once, and picking names the one that covers it", () => {
  const side = fc.integer({ min: 1, max: 14 });
  holds(
    fc.property(fc.constantFrom(...Hex.layouts), side, side, (layout, width, height) => {
      const { cell, rows, corner, cellAt, extent, capacity } = hexLattice(layout, { width, height }, 0);
      const owners = new Map();
      for (let index = 0; index < 81; index++) {
        const at = { x: index % 9 - 4, y: Math.floor(index / 9) - 4 };
        const origin = corner(at.x, at.y);
        rows.forEach(([start, end], row) => {
          for (let column = start; column < end; column++) {
            const pixel = `${origin.x + column},${origin.y + row}`;
            ok(!owners.has(pixel), `${pixel} is painted twice`);
            owners.set(pixel, at);
          }
        });
      }
      for (let y = -cell.height; y < cell.height; y++) {
        for (let x = -cell.width; x < cell.width; x++) deepEqual(cellAt(x, y), owners.get(`${x},${y}`));
      }
      const pixels = extent({ width: 3, height: 4 });
      deepEqual(capacity(pixels), { width: 3, height: 4 });
      deepEqual(capacity({ width: pixels.width - 1, height: pixels.height - 1 }), { width: 2, height: 3 });
    }),
    40,
  );
});
