// The example game as `deno task play:web` serves it. What a browser shows is compared with `update` and `view` here.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { atMenu } from "../../examples/rogue/update.ts";
import { ROOT } from "../../scripts/_files.ts";
import { launchBrowser } from "../support/browser.ts";
import { runInFirefox } from "../support/firefox.ts";
import { continued, loaded, oldSave, pressOn, screenOf, stored } from "../support/rogue.ts";
import { LOOPBACK_URL, startServer } from "../support/server.ts";

const SCREEN = { width: 80, height: 28 };
const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const PATIENCE_MS = 30_000;

const press = pressOn(SCREEN);
const trimmed = (text) => text.replace(/ +$/gm, "").trimEnd();
const storage = (page) => page.evaluate(() => ({ ...localStorage }));

async function waitFor(page, test) {
  const deadline = Date.now() + PATIENCE_MS;
  let text;
  while (!test(text = trimmed(await page.textContent("canvas"))) && Date.now() < deadline) {
    await page.waitForTimeout(40);
  }
  return text;
}

async function shows(page, app) {
  const expected = trimmed(screenOf(app, SCREEN));
  equal(await waitFor(page, (text) => text === expected), expected);
}

const says = async (page, pattern) => match(await waitFor(page, (text) => pattern.test(text)), pattern);

async function type(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function pointAt(page, { x, y }) {
  const box = await page.locator("canvas").boundingBox();
  await page.mouse.move(box.x + (x + 0.5) * box.width / SCREEN.width, box.y + (y + 0.5) * box.height / SCREEN.height);
}

/** Opens the game in a fresh profile. `saved` is put in its storage first. */
async function visit(browser, url, { density = 1, saved, before }, play) {
  const origins = saved ? [{ origin: new URL(url).origin, localStorage: [{ name: "rogue.save", value: saved }] }] : [];
  const viewport = { width: 1000, height: 680 };
  const page = await browser.newPage({ viewport, deviceScaleFactor: density, storageState: { cookies: [], origins } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  if (before) await page.addInitScript(before);
  await page.goto(url);
  await play(page);
  deepEqual(errors, []);
  await page.close();
}

async function playFromTheStart(page) {
  await shows(page, atMenu("ember", undefined));
  await type(page, "n", "Z", "o");
  await page.keyboard.insertText("ë夜");
  const named = press(atMenu("ember", undefined), "n", ..."Zoë夜");
  await shows(page, named);
  equal(await page.getAttribute("textarea", "inputmode"), "text");

  await type(page, "Enter", "x", "ArrowLeft", "j", "x", "t");
  const at = { x: 26, y: 9 };
  await pointAt(page, at);
  await page.mouse.down();
  await page.mouse.up();
  const app = press(named, "enter", "x", "left", "j", "x", "t", { kind: "mouse", action: "press", button: "left", at });
  await shows(page, app);
  match(screenOf(app), /Zoë夜[^]*Knives +2/);

  // Nothing has asked for a save: each turn makes one.
  deepEqual(await storage(page), { "rogue.save": stored(app.game) });
  await page.reload();
  await type(page, "Enter");
  await shows(page, app);
  await type(page, "Escape", "e");
  await page.getByText("Play again").click();
  await shows(page, atMenu("ember", app.game));
}

/** Runs in Firefox after the game, and reports what it shows once it has begun. */
const FIREFOX_PLAYER = `;{
  const canvas = document.querySelector("canvas");
  for (const key of ["n", "F", "o", "x", "Enter"]) {
    document.querySelector("textarea").dispatchEvent(new KeyboardEvent("keydown", { key }));
  }
  const timer = setInterval(() => {
    if (!canvas.textContent.includes("Health")) return;
    clearInterval(timer);
    const pixels = new Int32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer);
    const report = { text: canvas.textContent, colors: new Set(pixels).size, saved: localStorage["rogue.save"] };
    fetch("/", { method: "POST", body: JSON.stringify(report) });
  }, 50);
}`;

async function playInChromium(t, browser, url) {
  await t.step("a name, moves and a throw, kept over a reload", () => visit(browser, url, {}, playFromTheStart));

  for (const density of [1, 1.5, 2]) {
    const saved = oldSave("floor_3_fight");
    await t.step(
      `a save of version 1 goes on, in whole pixels at density ${density}`,
      () =>
        visit(browser, url, { density, saved }, async (page) => {
          await type(page, "c", ".", "t");
          const app = press(continued(loaded(saved)), ".", "t");
          await shows(page, app);
          deepEqual(await storage(page), { "rogue.save": stored(app.game) });
          const canvas = page.locator("canvas");
          const [box, pixels] = [await canvas.boundingBox(), await canvas.evaluate(({ width }) => width)];
          ok(Math.abs(box.width * density - pixels) < 0.1 && box.width > 900, `${pixels} pixels in ${box.width}`);
          if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/rogue_${density}.png` });
        }),
    );
  }

  await t.step("a damaged save is reported and kept", () =>
    visit(browser, url, { saved: "{ oops" }, async (page) => {
      await says(page, /The save cannot be read/);
      await type(page, "n", "Enter", ".", ".");
      await says(page, /turn 2/);
      const { "rogue.save": saved, ...others } = await storage(page);
      deepEqual([loaded(saved).turn, others], [2, { "rogue.save.damaged-1": "{ oops" }]);
    }));

  const before = `Object.defineProperty(window, "localStorage", { get() { throw new Error("It is blocked.") } })`;
  await t.step(
    "without storage it plays, and says that it cannot save",
    () =>
      visit(browser, url, { before }, async (page) => {
        await type(page, "n", "Enter");
        await says(page, /could not be saved\. Escape says why/);
        await type(page, "Escape");
        await says(page, /could not be saved: It is blocked/);
      }),
  );
}

Deno.test("the example game in a browser", async (t) => {
  const args = ["run", "--no-check", "-A", `${ROOT}examples/rogue/serve.ts`, "--port", "0"];
  const server = await startServer(Deno.execPath(), args, LOOPBACK_URL);
  try {
    const browser = await launchBrowser();
    await playInChromium(t, browser, `${server.origin}/?seed=ember`).finally(() => browser.close());

    await t.step("it starts and saves in Firefox", async () => {
      const code = await (await fetch(`${server.origin}/rogue.js`)).text();
      const page = `history.replaceState(null, "", "?seed=ember");
        document.body.innerHTML = '<main style="height: 600px"></main>';`;
      const answer = await runInFirefox(page + code + FIREFOX_PLAYER);
      match(answer, /^\{"text"/);
      const { text, colors, saved } = JSON.parse(answer);
      const app = press(atMenu("ember", undefined), "n", ..."Fox", "enter");
      deepEqual([trimmed(text), saved], [trimmed(screenOf(app, SCREEN)), stored(app.game)]);
      ok(colors > 100, `it shows ${colors} colours`);
    });
  } finally {
    await server.stop();
  }
});
