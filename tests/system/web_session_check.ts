// Web.run in Chromium, driven by real input.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Input } from "gloam";
import { launchBrowser } from "../support/browser.ts";
import { openPage } from "../support/web_page.ts";

const HTML = `<body style="margin: 0; height: 3000px">
  <div id="first" style="width: 400px; height: 200px"></div>
  <div id="second" style="width: 400px; height: 100px"></div>
  <input id="name">`;

/** Runs in the page. `play` starts a game that records its events, on tiles of 10 by 10 pixels. */
function addHelpers() {
  const { Color, Grid, Input, Text, Tileset } = G;
  globalThis.tileset = Tileset.fromSprites({ tileWidth: 10 })(Grid.view(10, 10, () => Color.white));
  globalThis.games = {};
  globalThis.play = (id, options = {}, parts = {}) => {
    const game = games[id] = { events: [] };
    const program = {
      init: (size) => (game.size = size, 0),
      update: (count, event) => (game.events.push(event), { state: count + 1, quit: Input.keyName(event) === "Q" }),
      view: (count) => Text.toCells()(`Count ${count}\n<b>龍</b>`),
      ...parts,
    };
    const element = document.getElementById(id) ?? document.body;
    game.outcome = Web.run(program, { element, tileset, ...options }).catch((error) => error.message);
  };
  globalThis.prevented = [];
  addEventListener("keydown", (event) => event.defaultPrevented && prevented.push(event.key));
}

const play = (page, id, options) => page.evaluate(([id, options]) => play(id, options), [id, options]);
const settle = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
const taken = async (page, id = "first") => (await settle(page), page.evaluate((id) => games[id].events.splice(0), id));
const keys = (...names) => names.map(Input.key);
const UNHELD = { ctrl: false, alt: false, shift: false };
const mouse = (action, button, x, y, held) => ({ kind: "mouse", action, button, at: { x, y }, ...UNHELD, ...held });

async function press(page, names) {
  for (const name of names.split(" ")) await page.keyboard.press(name);
}

async function keyboard(page) {
  await play(page, "first", { capture: ["ctrl+s"] });
  await press(page, "a Shift+A Space ArrowDown PageDown End Shift+ArrowUp Control+End Numpad7 Shift+Numpad7 Numpad5");
  const named = keys("a", "A", " ", "down", "pageDown", "end", "shift+up", "ctrl+end", "home", "7", "begin");
  deepEqual(await taken(page), named);
  await press(page, "Enter Backspace Escape Control+s");
  deepEqual(await taken(page), keys("enter", "backspace", "escape", "ctrl+s"));
  deepEqual(await page.evaluate(() => [scrollY, prevented.splice(0).length]), [0, 15]);
  await press(page, "Control+f Alt+x F2 Control+z Meta+c Shift");
  deepEqual(await taken(page), keys("ctrl+f", "alt+x", "f2", "ctrl+z"));
  await press(page, "Tab");
  deepEqual(await taken(page), [Input.key("tab"), { kind: "focus", focused: false }]);
  deepEqual(await page.evaluate(() => [prevented, document.activeElement.id]), [[], "name"]);
}

async function composedText(page) {
  await page.fill("#name", "two words");
  await press(page, "Control+a Control+c");
  await play(page, "first", { focus: true });
  const devTools = await page.context().newCDPSession(page);
  const compose = async (text) => {
    await devTools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Process", windowsVirtualKeyCode: 229 });
    await devTools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  };
  await devTools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key: "Dead" });
  await compose("´");
  deepEqual(await taken(page), []);
  await page.keyboard.insertText("é");
  for (const text of ["に", "にほん"]) await compose(text);
  equal(await page.locator("textarea").evaluate((field) => field.style.opacity), "1");
  await page.keyboard.insertText("日本");
  await page.keyboard.insertText("🐉");
  deepEqual(await taken(page), keys("é", "日", "本", "🐉"));
  await press(page, "Control+v");
  await page.locator("textarea").evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "a\r\nb\rc");
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  deepEqual(await taken(page), [{ kind: "paste", text: "two words" }, { kind: "paste", text: "a\nb\nc" }]);
}

async function pointer(page) {
  await play(page, "first");
  await page.mouse.move(15, 25);
  await page.mouse.down();
  await page.mouse.move(18, 28);
  await page.mouse.move(35, 25);
  await page.mouse.down({ button: "right" });
  await page.mouse.up({ button: "right" });
  await page.mouse.move(700, 450);
  await page.mouse.up();
  await page.keyboard.down("Shift");
  await page.mouse.click(5, 5, { button: "middle" });
  await page.keyboard.up("Shift");
  deepEqual(await taken(page), [
    mouse("press", "left", 1, 2),
    mouse("move", "left", 3, 2),
    mouse("press", "right", 3, 2),
    mouse("release", "right", 3, 2),
    mouse("move", "left", 39, 19),
    mouse("release", "left", 39, 19),
    mouse("press", "middle", 0, 0, { shift: true }),
    mouse("release", "middle", 0, 0, { shift: true }),
  ]);
  for (const [x, y] of [[0, 120], [0, -15], [0, -15], [0, -15], [100, 0]]) {
    await page.mouse.wheel(x, y);
    await settle(page);
  }
  const wheel = (x, y) => ({ kind: "wheel", delta: { x, y }, at: { x: 0, y: 0 }, ...UNHELD });
  deepEqual(await taken(page), [wheel(0, 1), wheel(0, -1), wheel(1, 0)]);
  equal(await page.evaluate(() => scrollY), 0);
  await play(page, "second", { mouse: "motion", hex: "oddR" });
  // The second row of hexagons starts 7 pixels down and 5 to the right.
  await page.mouse.move(22, 212);
  deepEqual(await taken(page, "second"), [mouse("move", "none", 1, 1)]);
}

async function touch(page) {
  await play(page, "first", { focus: false });
  const devTools = await page.context().newCDPSession(page);
  for (const [type, y] of [["touchStart", 185], ["touchMove", 95], ["touchEnd"]]) {
    await devTools.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 55, y }] : [] });
  }
  const drag = [mouse("press", "left", 5, 18), mouse("move", "left", 5, 9), mouse("release", "left", 5, 9)];
  deepEqual(await taken(page), [{ kind: "focus", focused: true }, ...drag]);
  await page.touchscreen.tap(15, 15);
  deepEqual(await taken(page), [mouse("press", "left", 1, 1), mouse("release", "left", 1, 1)]);
  equal(await page.evaluate(() => scrollY), 0);
}

async function widgets(page) {
  await page.evaluate(() => {
    const { Canvas, Draw, GridList, TextField } = G;
    const row = { x: 0, y: 0, width: 20 };
    const table = { x: 0, y: 2, width: 31, height: 11, count: 10_000, columns: 100, itemWidth: 5 };
    const item = ({ index, x, y, selected }) =>
      Draw.text({ at: { x, y }, text: String(index), style: { reverse: selected } });
    play("first", { capture: ["ctrl+u"] }, {
      init: () => ({ name: TextField.make({ maxLength: 8 }), list: GridList.initial }),
      update: ({ name, list }, event) => ({
        state: games.first.state = {
          name: TextField.update(event, row)(name),
          list: "at" in event ? GridList.update(event, table)(list) : list,
        },
      }),
      view: ({ name, list }, { width, height }) =>
        Canvas.draw(TextField.draw(row)(name), GridList.draw({ ...table, item })(list))(Canvas.make(width, height)),
    });
  });
  const state = async () => (await settle(page), page.evaluate(() => games.first.state));
  const shows = (pattern) =>
    page.waitForFunction((pattern) => pattern.test(document.querySelector("canvas").textContent), pattern);
  await press(page, "x Control+u Z o");
  await page.keyboard.insertText("e\u0308👩‍🚀龍");
  await press(page, "ArrowLeft Backspace");
  equal((await state()).name.text, "Zoe\u0308龍");
  // The cursor is the wide glyph in reverse video, and an input method shows its candidates there.
  const cursor = await page.locator("canvas").evaluate((canvas) =>
    [25, 30, 49, 55].map((x) => canvas.getContext("2d").getImageData(x, 0, 1, 1).data[0] > 127)
  );
  deepEqual([cursor, (await page.locator("textarea").boundingBox()).x], [[false, true, true, false], 30]);
  await page.mouse.click(12, 5);
  await page.keyboard.type("123456");
  await shows(/^Z1234oe\u0308龍\n/);

  await page.mouse.click(105, 45);
  equal((await state()).list.selected, 202);
  await page.mouse.move(255, 105);
  await page.mouse.down();
  await page.mouse.move(155, 65, { steps: 3 });
  await page.mouse.up();
  await shows(/\n\n402 +403 /);
  await page.mouse.wheel(0, 120);
  await shows(/\n\n702 +703 /);
  equal(await page.evaluate(() => scrollY), 0);
}

async function twoGames(page) {
  await play(page, "first");
  await play(page, "second", { mouse: "none" });
  await press(page, "a");
  await page.click("#second");
  await press(page, "b");
  await page.click("#name");
  await press(page, "c");
  const focus = (focused) => ({ kind: "focus", focused });
  deepEqual(await taken(page), [Input.key("a"), focus(false)]);
  deepEqual(await taken(page, "second"), [focus(true), Input.key("b"), focus(false)]);
  equal(await page.inputValue("#name"), "c");
}

async function fitting(page) {
  const restyle = (css) => page.locator("#first").evaluate((element, css) => element.style.cssText = css, css);
  await play(page, "first", { focus: false });
  deepEqual(await page.evaluate(() => games.first.size), { width: 40, height: 20 });
  const styles = [
    ["width: 409px; height: 209px", []],
    ["width: 105px; height: 55px; padding: 20px", [[10, 5]]],
    ["display: none", []],
    ["width: 300px", [[30, 24]]],
    ["width: 300px; min-height: 330px", [[30, 33]]],
    ["width: 3px; height: 3px", [[1, 1]]],
  ];
  for (const [css, sizes] of styles) {
    await restyle(css);
    deepEqual(await taken(page), sizes.map(([width, height]) => ({ kind: "resize", width, height })), css);
  }
  await play(page, "second", { size: { width: 8, height: 3 } });
  deepEqual(await page.locator("#second canvas").boundingBox(), { x: 80, y: 8, width: 240, height: 90 });
  await page.setContent('<!doctype html><div style="height: 900px"></div><div id="last"></div>');
  await play(page, "last");
  const bottom = await page.evaluate(() => (scrollTo(0, 9999), dispatchEvent(new Event("resize")), scrollY));
  equal(bottom, 8 + 900 + 240 + 8 - 500, "measuring must not scroll the page");
  await page.setContent("<!doctype html><body>");
  await play(page, "body");
  await settle(page);
  deepEqual(await page.evaluate(() => [games.body.size, document.documentElement.scrollHeight]), [{
    width: 78,
    height: 48,
  }, 500]);
}

async function effectsAndTicks(page) {
  const outcome = await page.evaluate(() => {
    const update = (log, event) =>
      event.kind === "tick"
        ? { state: [...log, event.elapsed > 0], effects: log.length === 2 ? [1, 2] : [] }
        : { state: [...log, event], quit: event === "done 2" };
    const perform = (effect) => new Promise((resolve) => setTimeout(resolve, 30 / effect, `done ${effect}`));
    const parts = { init: () => [], update, perform, ticking: (log) => log.length < 3 };
    play("first", {}, parts);
    return games.first.outcome;
  });
  deepEqual(outcome, { state: [true, true, true, "done 1", "done 2"], reason: "quit" });
  const [ticks, elapsed] = await page.evaluate(async () => {
    const start = performance.now();
    play("first", { frameRate: 10, signal: AbortSignal.timeout(450) }, { ticking: () => true });
    await games.first.outcome;
    return [games.first.events.length, performance.now() - start];
  });
  ok(ticks <= elapsed / 100 + 2, `${ticks} ticks came in ${elapsed} ms`);
}

async function screenReader(page) {
  await page.evaluate(() =>
    play("first", { label: "Caves", announce: (count) => `Turn ${count}`, typing: (count) => count > 0, title: String })
  );
  await press(page, "a");
  await page.getByText("Count 1").waitFor({ state: "attached" });
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const names = nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value.trim());
  for (const name of ["Count 1", "<b>龍</b>", "Caves", "Turn 1"]) {
    ok(names.includes(name), `${name} is not in ${names}`);
  }
  deepEqual([await page.title(), await page.getAttribute("textarea", "inputmode")], ["1", "text"]);
}

async function ending(page) {
  const results = await page.evaluate(async () => {
    const live = new Set();
    const track = (owner, start, stop, keyOf) => {
      const [begin, end] = [owner[start], owner[stop]];
      owner[start] = function (...values) {
        live.add(keyOf(this, ...values));
        return begin.apply(this, values);
      };
      owner[stop] = function (...values) {
        live.delete(keyOf(this, ...values));
        return end.apply(this, values);
      };
    };
    const ids = new Map();
    const idOf = (value) => ids.get(value) ?? ids.set(value, ids.size).get(value);
    track(
      EventTarget.prototype,
      "addEventListener",
      "removeEventListener",
      (target, name, listener) => `${name} ${idOf(target)} ${idOf(listener)}`,
    );
    track(ResizeObserver.prototype, "observe", "disconnect", (observer) => observer);
    const sendQ = () => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Q" }));
    const fails = () => {
      throw new Error("a bug");
    };
    const controller = new AbortController();
    const ways = [
      [{}, {}, sendQ],
      [{ signal: controller.signal }, {}, () => controller.abort()],
      [{ signal: controller.signal }, {}],
      [{}, {}, () => dispatchEvent(new PageTransitionEvent("pagehide"))],
      [{}, { update: fails }, sendQ],
      [{}, { view: fails }],
      [{}, { init: fails }],
    ];
    document.title = "Before";
    const results = [];
    let mostLive = 0;
    for (const [options, parts, end] of ways) {
      play("first", { title: "During", ...options }, parts);
      mostLive = Math.max(mostLive, live.size);
      end?.();
      const outcome = await games.first.outcome;
      results.push([outcome.reason ?? outcome, live.size, first.innerHTML, document.title]);
    }
    return mostLive > 10 ? results : "the listeners were not counted";
  });
  const reasons = ["quit", "terminate", "terminate", "hangup", "a bug", "a bug", "a bug"];
  deepEqual(results, reasons.map((reason) => [reason, 0, "", "Before"]));
}

async function mistakes(page) {
  const wrong = {
    size: { width: 0, height: 1 },
    frameRate: 0,
    mouse: "all",
    capture: ["F1"],
    label: 1,
    signal: {},
    zoom: 0,
  };
  for (const [name, value] of Object.entries(wrong)) {
    await play(page, "first", { [name]: value });
    match(await page.evaluate(() => games.first.outcome), new RegExp(`^Web.run: ${name}\\S* must be`));
  }
  await page.evaluate(() => {
    const options = { size: { width: 4, height: 2 }, capture: ["f1"] };
    play("second", options);
    options.size.width = 9;
    options.capture.pop();
    second.style.width = "300px";
  });
  await press(page, "F1");
  deepEqual([await taken(page, "second"), await page.evaluate(() => prevented)], [keys("f1"), ["F1"]]);
  await play(page, "second");
  match(await page.evaluate(() => games.second.outcome), /element must be free of other sessions/);
}

Deno.test("Web.run in Chromium", async (t) => {
  const browser = await launchBrowser();
  const check = (name, act, options) =>
    t.step(name, async () => {
      const page = await openPage(browser, HTML, options);
      await page.evaluate(addHelpers);
      await act(page);
      await page.close();
      deepEqual(page.errors, []);
    });
  try {
    await check("keys arrive as in a terminal, the page stays still, and shortcuts are left alone", keyboard);
    await check("dead keys, an input method and paste", composedText);
    await check("the mouse and the wheel", pointer);
    await check("touch", touch, { hasTouch: true });
    await check("a text field and a grid list", widgets);
    await check("two games and a text box share a page", twoGames);
    await check("the screen follows its container", fitting);
    await check("effects run in order, and ticks keep to the frame rate", effectsAndTicks);
    await check("a screen reader gets the text", screenReader);
    await check("every way to end leaves no listener and no element", ending);
    await check("mistakes are refused, and options are read once", mistakes);
  } finally {
    await browser.close();
  }
});
