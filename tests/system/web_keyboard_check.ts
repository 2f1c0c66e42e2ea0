// Keys' places, repeats and releases in Web.run, driven by real input.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Input } from "gloam";
import { launchFirefox } from "../support/firefox_driver.ts";
import { addHelpers, HTML, play, press, settle, takenWhole } from "../support/session_page.ts";
import { checkInPages } from "../support/web_page.ts";

const CONTROL = 2;
const SHIFT = 8;
const down = (name, code, repeat = false) => ({ ...Input.key(name), code, repeat });
const up = (name, code) => ({ ...Input.key(name), code, kind: "keyUp" });

async function placesAndRepeats(page) {
  await play(page, "first", { capture: ["ctrl+s", "alt+space"] });
  await press(page, "h 7 Space Shift+ArrowUp Control+s Alt+Space");
  await page.keyboard.down("Enter");
  await settle(page);
  await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  deepEqual(await takenWhole(page), [
    down("h", "KeyH"),
    down("7", "Digit7"),
    down("space", "Space"),
    down("shift+up", "ArrowUp"),
    down("ctrl+s", "KeyS"),
    down("alt+space", "Space"),
    down("enter", "Enter"),
    down("enter", "Enter", true),
  ]);
  equal(await page.evaluate(() => prevented.length), 8);
}

async function releases(page) {
  await page.evaluate(() => play("first", {}, { extraEvents: ["keyUp"] }));
  for (const [action, key] of [["down", "Shift"], ["down", "ArrowUp"], ["up", "Shift"], ["up", "ArrowUp"]]) {
    await page.keyboard[action](key);
  }
  await page.keyboard.down("a");
  await page.evaluate(() => document.getElementById("name").focus());
  await page.keyboard.up("a");
  deepEqual(await takenWhole(page), [
    down("shift+up", "ArrowUp"),
    up("shift+up", "ArrowUp"),
    down("a", "KeyA"),
    up("a", "KeyA"),
    { kind: "focus", focused: false },
  ]);
}

async function keySender(page) {
  const devTools = await page.context().newCDPSession(page);
  return (key, code, rest) => devTools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code, ...rest });
}

async function layouts(page) {
  await play(page, "first", { capture: ["ctrl+s"] });
  const send = await keySender(page);
  await send("р", "KeyH");
  await send("ы", "KeyS", { modifiers: CONTROL });
  await send("σ", "KeyS", { modifiers: CONTROL });
  await send("7", "Numpad7", { modifiers: SHIFT });
  const saves = [down("ctrl+s", "KeyS"), down("ctrl+s", "KeyS")];
  deepEqual(await takenWhole(page), [down("р", "KeyH"), ...saves, down("shift+7", "Numpad7")]);
  deepEqual(await page.evaluate(() => prevented), ["р", "ы", "σ", "7"]);
}

async function queuedKeys(page) {
  await play(page, "first");
  const send = await keySender(page);
  // These keys all went down before the program had finished with the first.
  const timestamp = Date.now() / 1000 - 0.05;
  for (const autoRepeat of [false, true, true, false, true, false]) await send("l", "KeyL", { autoRepeat, timestamp });
  deepEqual(await takenWhole(page), Array(3).fill(down("l", "KeyL")));
  await send("l", "KeyL", { autoRepeat: true });
  deepEqual(await takenWhole(page), [down("l", "KeyL", true)]);
  equal(await page.evaluate(() => prevented.length), 7);
}

const IN_BOTH = [
  ["a key has its place, and says whether it repeats", placesAndRepeats],
  ["a program that asks gets a release for each press", releases],
];

Deno.test("the keyboard in Chromium", (t) =>
  checkInPages(t, { html: HTML, prepare: addHelpers }, [
    ...IN_BOTH,
    ["other alphabets and the numpad", layouts],
    ["repeats that had to wait are dropped, and presses are not", queuedKeys],
  ]));

Deno.test("the keyboard in Firefox", (t) =>
  checkInPages(t, { html: HTML, prepare: addHelpers, launch: launchFirefox }, IN_BOTH));
