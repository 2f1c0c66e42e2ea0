// examples/web, built from the packed tarball as its README says, and then played.
import { deepStrictEqual as deepEqual, match, notStrictEqual, ok, strictEqual as equal } from "node:assert/strict";
import { cpSync, readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { launchBrowser } from "../support/browser.ts";
import { runInFirefox } from "../support/firefox.ts";
import { startServer } from "../support/server.ts";
import { packedTarball } from "../support/tarball.ts";

const STARTER = `${ROOT}examples/web`;
const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const MOST_BYTES = 50_000;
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

/** Runs in Firefox after the game, and reports what it shows before and after a step. */
const FIREFOX_PLAYER = `;{
  const canvas = document.querySelector("canvas");
  const before = canvas.textContent;
  for (const key of "hjkl") document.querySelector("textarea").dispatchEvent(new KeyboardEvent("keydown", { key }));
  setTimeout(() => {
    const colors = new Set(new Int32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer));
    fetch("/", { method: "POST", body: JSON.stringify({ before, colors: colors.size, isSaved: "caves" in localStorage }) });
  }, 200);
}`;

async function play(origin) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 900, height: 560 }, deviceScaleFactor: 2 });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.clock.setFixedTime(7);
    const screen = () => page.textContent("canvas");
    await page.goto(origin);
    match(await screen(), /^Health 10 {2}Rats 12 {2}Move with the arrows[^]*@/);
    const first = await screen();
    for (const key of "llllllkkkkhhjjjjjjj") await page.keyboard.press(key);
    // The text follows the picture by up to a tenth of a second.
    await page.waitForTimeout(500);
    const later = await screen();
    notStrictEqual(later, first);
    if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/starter.png` });
    await page.reload();
    equal(await screen(), later);
    for (const damaged of ["{", "{}"]) {
      await page.evaluate((text) => localStorage.setItem("caves", text), damaged);
      await page.reload();
      match(await screen(), /Your save was damaged/);
      deepEqual([await page.evaluate(() => localStorage.getItem("caves.damaged")), errors], [damaged, []]);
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
    await t.step("it plays in Chromium, and its save opens", async () => {
      const preview = [`${cwd}/node_modules/vite/bin/vite.js`, "preview", cwd, "--host", "127.0.0.1", "--port", "0"];
      const server = await startServer("node", preview, /127\.0\.0\.1:(\d+)\//);
      await play(server.origin).finally(server.stop);
    });
    await t.step("it plays in Firefox", async () => {
      const answer = await runInFirefox(code + FIREFOX_PLAYER);
      match(answer, /^\{"before":"Health 10.*@/);
      ok(JSON.parse(answer).colors > 20 && JSON.parse(answer).isSaved, answer);
    });
    await t.step("it is at most 50 KB gzipped", () => {
      const bytes = gzipSync(code, { level: 9 }).length;
      console.log(`The starter's script is ${bytes} bytes gzipped.`);
      ok(bytes <= MOST_BYTES, `it is ${bytes} bytes`);
    });
  }));
