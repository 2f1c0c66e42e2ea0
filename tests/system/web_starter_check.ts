// examples/web, built from the packed tarball as its README says, and then played.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { Grid, MapGen, Random } from "gloam";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { launchBrowser } from "../support/browser.ts";
import { runInFirefox } from "../support/firefox.ts";
import { startServer } from "../support/server.ts";
import { packedTarball } from "../support/tarball.ts";
import { until } from "../support/tmux.ts";

const STARTER = `${ROOT}examples/web`;
const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const MOST_BYTES = 65_000;
const TSC = ["--noEmit", "--strict", "--allowImportingTsExtensions", "--target", "es2022", "--module", "preserve"];

/** Every kind of element, event and signal that the DOM's own types have must be accepted. */
const WITH_DOM = `import * as Web from "gloam/web";
  const paint = Web.painter({ target: document.querySelector("canvas") });
  onkeydown = Web.keyEvent;
  onpointerdown = paint.cellAt;
  export const options: Web.RunOptions<0> = { element: document.getElementById("a"), signal: AbortSignal.abort() };
  // @ts-expect-error: a div cannot be painted on.
  Web.painter({ target: document.createElement("div") });`;
const WITHOUT_DOM = `export * from "gloam/web";
  // @ts-expect-error: gloam/web must not bring the DOM's types with it.
  document;`;

/** Runs in Firefox once the game has started, and reports what it shows before and after a step. */
const FIREFOX_PLAYER = `setTimeout(() => {
  const canvas = document.querySelector("canvas");
  const before = canvas.textContent;
  for (const key of "hjkl") document.querySelector("textarea").dispatchEvent(new KeyboardEvent("keydown", { key }));
  setTimeout(() => {
    const colors = new Set(new Int32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer));
    fetch("/", { method: "POST", body: JSON.stringify({ before, colors: colors.size, isSaved: "caves" in localStorage }) });
  }, 200);
});`;

const OLD_SAVE = Deno.readTextFileSync(`${ROOT}tests/fixtures/starter/version_1.json`);

/** The screen's text follows the picture by a moment, so this waits for it. Rows are joined by spaces. */
const shows = (page, pattern) =>
  until(
    `${pattern}`,
    async () => (await page.textContent("canvas")).replace(/\s+/g, " "),
    (text) => pattern.test(text),
  );
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const savedGame = async (page) => JSON.parse((await stored(page)).caves);

async function walk(page, keys = "hjklyubn") {
  for (const key of keys) await page.keyboard.press(key);
}

async function reloadWith(page, text) {
  await page.evaluate((text) => localStorage.setItem("caves", text), text);
  await page.reload();
}

async function keysAndTabs(open) {
  const [page, older] = [await open(), await open()];
  await shows(page, /^Health 10 Rats 12 Move with the arrows.*Shift-N.*@/);
  await walk(page, "llllllkkkkhhjjjjjjj");
  const save = await stored(page);
  if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/starter.png` });
  const reopened = await (await open()).textContent("canvas");
  await page.bringToFront();
  await until("the same screen", () => page.textContent("canvas"), (text) => text === reopened);
  ok(!reopened.includes("Move with"));
  await walk(older, "N");
  await shows(older, /A newer game was saved in another window/);
  deepEqual(await stored(older), save);
  await walk(older, "N");
  equal((await savedGame(older)).seed, 8);
}

async function touch(open) {
  const page = await open();
  const devTools = await page.context().newCDPSession(page);
  await walk(page, "N");
  const start = await savedGame(page);
  const tiles = start.tiles.map((row) => row.map(() => "bush"));
  await reloadWith(page, JSON.stringify({ ...start, tiles, hero: { x: 30, y: 20 }, rats: [{ x: 1, y: 1 }] }));
  await page.touchscreen.tap(370, 350);
  for (const [type, y] of [["touchStart", 600], ["touchMove", 500], ["touchMove", 400], ["touchEnd"]]) {
    await devTools.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x: 60, y }] : [] });
  }
  await until("the swipe", () => savedGame(page), ({ hero }) => hero.y !== 20);
  const game = await savedGame(page);
  deepEqual([game.hero, game.tiles[20][31]], [{ x: 31, y: 19 }, "grass"]);
  await reloadWith(page, JSON.stringify({ ...game, health: 0 }));
  // The message wraps, and the map shows after the end of each of its rows.
  await shows(page, /You die\. Tap\W+here or\W+press\W+Shift-N/);
  await page.touchscreen.tap(300, 10);
  await shows(page, /^Health 10 Rats 12/);
  if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/starter_phone.png` });
}

async function oldAndDamagedSaves(open) {
  const page = await open();
  await reloadWith(page, OLD_SAVE);
  await shows(page, /^Health 6 Rats 11 [^A-Z]*@/);
  await walk(page, "k");
  const [old, game] = [JSON.parse(OLD_SAVE), await savedGame(page)];
  deepEqual([game.hero, game.explored, game.message], [old.hero, old.explored, "You kill a rat."]);
  const { walkable } = Random.run(old.seed)(MapGen.caves({ width: 70, height: 45 })).map;
  deepEqual(game.tiles, Grid.toRows(walkable).map((row) => row.map((isOpen) => isOpen ? "floor" : "wall")));
  const changes = [{ rats: undefined }, { rats: [{}] }, { hero: { x: 99, y: 0 } }, { tiles: [["ice"]] }];
  const damaged = ["{", "{}", ...changes.map((change) => JSON.stringify({ ...game, ...change }))];
  for (const [index, text] of damaged.entries()) {
    await reloadWith(page, text);
    match(await page.textContent("canvas"), /^Health 10[^]*damaged/);
    await walk(page, "N");
    equal((await stored(page))[`caves.damaged-${index + 1}`], text);
  }
}

async function noStorage(open) {
  const page = await open();
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch { /* A smaller piece may still fit. */ }
    }
  });
  await walk(page);
  await shows(page, /could not be saved.*@/);
  await page.route("**/assets/*", async (route) => {
    await route.fulfill({
      response: await route.fetch(),
      headers: { "access-control-allow-origin": "*", "content-type": "text/javascript" },
    });
  });
  await page.setContent(`<iframe sandbox="allow-scripts" width="800" height="500" src="${page.url()}"></iframe>`);
  match(await page.frameLocator("iframe").locator("canvas").textContent(), /Storage is not available[^]*@/);
}

/** Edits the built script as a developer would edit the source. */
async function edits(open, errors) {
  const page = await open();
  await walk(page, "N");
  async function serveEdited(from, to) {
    await page.route("**/assets/*", async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replace(from, to) });
    });
  }
  for (const [to, status] of [["health:30", /^Health 30/], ["health:10,bag:[]", /^Health 10/]]) {
    await serveEdited("health:10", to);
    await page.reload();
    await shows(page, status);
    await shows(page, /no longer fits/);
  }
  for (const from of ["health:10", /fg:.tomato./]) {
    await serveEdited(from, "mistake:missing()");
    await page.reload();
    match(await page.textContent("dialog[open]"), /missing is not defined/);
    equal(errors.splice(0).length, 1);
  }
  await serveEdited("", "");
  await page.click("text=Start a new game");
  await page.waitForURL((url) => url.search === "");
  await shows(page, /^Health 10 Rats 12 Move with/);
}

async function play(t, origin) {
  const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 };
  const browser = await launchBrowser();
  try {
    for (
      const [name, act, device] of [
        ["it plays, its save opens, and an older tab takes that up", keysAndTabs],
        ["a phone plays it by taps and swipes", touch, phone],
        ["an old save opens whole, and a damaged one is kept", oldAndDamagedSaves],
        ["it goes on with storage that is full or refused", noStorage],
        ["a developer's edits and mistakes show", edits],
      ]
    ) {
      await t.step(name, async () => {
        const context = await browser.newContext({ viewport: { width: 900, height: 560 }, ...device });
        const errors = [];
        context.on("weberror", (error) => errors.push(error.error().message));
        await context.addInitScript(() => Date.now = () => 7);
        await act(async () => {
          const page = await context.newPage();
          await page.goto(origin);
          return page;
        }, errors);
        await context.close();
        deepEqual(errors, []);
      });
    }
  } finally {
    await browser.close();
  }
}

Deno.test("the starter has fewer than 150 lines", () => {
  const files = readdirSync(STARTER, { withFileTypes: true }).filter((entry) => entry.isFile());
  const lines = files.flatMap(({ name }) => Deno.readTextFileSync(`${STARTER}/${name}`).trimEnd().split("\n"));
  ok(lines.length < 150, `it has ${lines.length}`);
});

Deno.test("the starter, from the packed tarball", (t) =>
  inScratchFolder(async (cwd) => {
    cpSync(STARTER, cwd, { recursive: true });
    await run("npm", ["install", "--no-audit", "--no-fund", await packedTarball(), "typescript@5.9.3"], { cwd });
    await run("npm", ["run", "build"], { cwd });
    const [script] = readdirSync(`${cwd}/dist/assets`);
    const code = Deno.readTextFileSync(`${cwd}/dist/assets/${script}`);

    await t.step("its types hold, and those of gloam/web hold with and without the DOM's", async () => {
      Deno.writeTextFileSync(`${cwd}/with_dom.ts`, WITH_DOM);
      Deno.writeTextFileSync(`${cwd}/without_dom.ts`, WITHOUT_DOM);
      await run("npx", ["--no", "--", "tsc", ...TSC, "main.ts", "with_dom.ts"], { cwd });
      await run("npx", ["--no", "--", "tsc", ...TSC, "--lib", "es2022", "without_dom.ts"], { cwd });
    });
    await t.step("in Chromium", async (t) => {
      const preview = [`${cwd}/node_modules/vite/bin/vite.js`, "preview", cwd, "--host", "127.0.0.1", "--port", "0"];
      const server = await startServer("node", preview, /127\.0\.0\.1:(\d+)\//);
      await play(t, server.origin).finally(server.stop);
    });
    await t.step("it plays in Firefox", async () => {
      const answer = await runInFirefox(FIREFOX_PLAYER + code);
      match(answer, /^\{"before":"Health 10.*@/);
      ok(JSON.parse(answer).colors > 20 && JSON.parse(answer).isSaved, answer);
    });
    await t.step("it is at most 65 KB gzipped", () => {
      const bytes = gzipSync(code, { level: 9 }).length;
      console.log(`The starter's script is ${bytes} bytes gzipped.`);
      ok(bytes <= MOST_BYTES, `it is ${bytes} bytes`);
    });
  }));
