// The life of a Web.run session in Chromium: its ticks, its text and its end.
import { deepStrictEqual as deepEqual, match, ok } from "node:assert/strict";
import { addHelpers, HTML, keys, play, press, taken } from "../support/session_page.ts";
import { checkInPages } from "../support/web_page.ts";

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

Deno.test("Web.run in Chromium", (t) =>
  checkInPages(t, { html: HTML, prepare: addHelpers }, [
    ["effects run in order, and ticks keep to the frame rate", effectsAndTicks],
    ["a screen reader gets the text", screenReader],
    ["every way to end leaves no listener and no element", ending],
    ["mistakes are refused, and options are read once", mistakes],
  ]));
