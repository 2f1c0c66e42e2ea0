// Web.run as a guest of a real site in Chromium: links and the Back button, frames, and fonts in several files.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { run } from "../../scripts/_run.ts";
import { launchBrowser } from "../support/browser.ts";
import { until } from "../support/tmux.ts";
import { libraryScript } from "../support/web_page.ts";

/** It counts keys, and saves when it ends. */
const GAME = `<div id="game" style="height: 100px"></div><a href="/elsewhere">Leave</a><script src="/gloam.js"></script>
<script>
  addEventListener("pagehide", (event) => localStorage.wasKept = event.persisted);
  const start = () => Web.run({
    init: () => Number(localStorage.count ?? 0),
    update: (count, event) => ({ state: count + (event.kind === "key") }),
    view: (count) => G.Text.toCells()("Count " + count),
  }, { element: game }).then(({ state, reason }) => Object.assign(localStorage, { count: state, reason }));
  start();
</script>`;

/** Like Safari, it never tells of a font with "loadingdone". */
const SUBSETS = `<style>
  @font-face { font-family: Parts; src: url(/latin.ttf); unicode-range: U+0-7F }
  @font-face { font-family: Parts; src: url(/cyrillic.ttf); unicode-range: U+400-4FF }
</style><canvas id="one"></canvas><canvas id="other"></canvas><script src="/gloam.js"></script>
<script>
  document.fonts.addEventListener("loadingdone", (event) => event.stopImmediatePropagation());
  const painter = (target) => Web.painter({ target, font: "Parts, monospace" });
</script>`;

async function backButton(page, origin) {
  // Playwright loses track of a page that comes back from the cache, so this speaks to the browser directly.
  const devTools = await page.context().newCDPSession(page);
  const read = (expression) =>
    devTools.send("Runtime.evaluate", { expression }).then(({ result }) => result.value, () => {});
  const shows = (expression, value) =>
    until(`${expression} to be ${value}`, () => read(expression), (found) => found === value);
  await page.goto(`${origin}/game`);
  await page.keyboard.type("abc");
  await page.click("a");
  await shows("location.pathname", "/elsewhere");
  await shows("[localStorage.wasKept, localStorage.reason, localStorage.count].join()", "true,hangup,3");
  await read("history.back()");
  await shows("document.querySelector('canvas')?.textContent.trim()", "Count 3");

  // A page that starts its game again by itself is not reloaded.
  await read("globalThis.isOld = true; addEventListener('pageshow', start); document.querySelector('a').click()");
  await shows("location.pathname", "/elsewhere");
  await read("history.back()");
  await shows("document.querySelector('canvas')?.textContent.trim()", "Count 3");
  await new Promise((resolve) => setTimeout(resolve, 200));
  equal(await read("globalThis.isOld"), true);
}

async function frames(page, origin) {
  const focusAfter = async (source, isTyping) => {
    await page.goto(`${origin}/form`);
    if (isTyping) await page.click("input");
    await page.evaluate(
      (src) =>
        new Promise((onload) => document.body.append(Object.assign(document.createElement("iframe"), { src, onload }))),
      source,
    );
    await page.keyboard.type("hi");
    return [await page.evaluate(() => document.activeElement.tagName), await page.inputValue("input")];
  };
  deepEqual(await focusAfter(`${origin}/game`, true), ["INPUT", "hi"]);
  deepEqual(await focusAfter(`${origin.replace("127.0.0.1", "localhost")}/game`, true), ["INPUT", "hi"]);
  deepEqual(await focusAfter(`${origin}/game`, false), ["IFRAME", ""]);
}

async function lateSubset(page, origin) {
  await page.goto(`${origin}/subsets`);
  const [before, after] = await page.evaluate(async () => {
    const paint = painter(one);
    paint(G.Text.toCells()("abc"));
    await document.fonts.load("16px Parts");
    await new Promise(requestAnimationFrame);
    paint(G.Text.toCells()("Жук"));
    const before = one.toDataURL();
    await document.fonts.load("16px Parts", "Ж");
    await new Promise(requestAnimationFrame);
    painter(other)(G.Text.toCells()("Жук"));
    return [before, one.toDataURL()].map((picture) => picture === other.toDataURL());
  });
  deepEqual({ before, after }, { before: false, after: true });
}

Deno.test("a game in a real site", async (t) => {
  const font = Deno.readFileSync(await run("fc-match", ["--format=%{file}", "DejaVu Serif"]));
  const pages = { "/game": GAME, "/subsets": SUBSETS, "/form": "<input>" };
  const files = { "/gloam.js": await libraryScript(), "/latin.ttf": font, "/cyrillic.ttf": font };
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const { pathname } = new URL(url);
    if (pathname in files) return new Response(files[pathname]);
    const html = `<!doctype html><meta charset="utf-8">${pages[pathname] ?? ""}`;
    return new Response(html, { headers: { "content-type": "text/html" } });
  });
  const browser = await launchBrowser([], ["--disable-back-forward-cache"]);
  try {
    const checks = [
      ["leaving by a link ends the game in time to save, and Back brings it again", backButton],
      ["a game in a frame leaves the focus in the page's text field", frames],
      ["a part of a font that loads late is used, with no event from the browser", lateSubset],
    ];
    for (const [name, check] of checks) {
      await t.step(name, async () => check(await browser.newPage(), `http://127.0.0.1:${server.addr.port}`));
    }
  } finally {
    await browser.close();
    await server.shutdown();
  }
});
