// The `ts browser` blocks of the docs, which need a page. Each is type-checked, and then run in Chromium.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Color, Grid, Png } from "gloam";
import { bundle } from "../../scripts/_bundle.ts";
import { filesIn, ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { rightOf } from "../support/assertions.ts";
import { launchBrowser } from "../support/browser.ts";

const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const BLOCK = /^[ *]*```ts browser\n([\s\S]*?)^[ *]*```$/gm;
const PAGE = `<!doctype html><meta charset="utf-8"><canvas></canvas><div id="game" style="height: 400px"></div>
  <script type="module" src="/main.js"></script>`;

const examples = ["README.md", ...filesIn("lib", ".ts"), ...filesIn("docs", ".md")].flatMap((path) =>
  [...Deno.readTextFileSync(ROOT + path).matchAll(BLOCK)].map(([, block], index) => ({
    place: `${path}, block ${index + 1}`,
    source: path.endsWith(".ts") ? block.replace(/^ *\* ?/gm, "") : block,
  }))
);

/** Runs in the page. */
function hasPainted() {
  return [...document.querySelectorAll("canvas")].some((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Int32Array(data.buffer)).size > 1;
  });
}

Deno.test("the types of the browser examples hold", () =>
  inScratchFolder(async (folder) => {
    ok(examples.length > 0);
    const paths = examples.map(({ place, source }) => {
      const path = `${folder}/${place.replace(/\W+/g, "_")}.ts`;
      Deno.writeTextFileSync(path, `/// <reference lib="dom" />\n${source}export {};`);
      return path;
    });
    await run(Deno.execPath(), ["check", "--quiet", "--config", `${ROOT}deno.json`, ...paths]);
  }));

Deno.test("each browser example paints something, and takes a key and a click", async (t) => {
  // Any PNG that an example asks for is this sheet of 8 by 8 tiles of 16 pixels.
  const sheet = Buffer.from(rightOf(Png.encode()(Grid.view(128, 128, (x, y) => Color.rgb(2 * x, 2 * y, 99)))));
  const browser = await launchBrowser();
  try {
    for (const { place, source } of examples) {
      await t.step(place, async () => {
        const { code } = await bundle({ source });
        const page = await browser.newPage();
        const errors = [];
        page.on("pageerror", (error) => errors.push(error.message));
        await page.route("**", (route) => {
          const url = route.request().url();
          if (url.endsWith(".png")) return route.fulfill({ body: sheet, contentType: "image/png" });
          const [body, contentType] = url.endsWith(".js") ? [code, "text/javascript"] : [PAGE, "text/html"];
          return route.fulfill({ body, contentType: `${contentType}; charset=utf-8` });
        });
        await page.goto("http://127.0.0.1/");
        await page.waitForFunction(hasPainted, null, { timeout: 10_000 }).catch(() =>
          errors.push("nothing is painted")
        );
        if (SCREENSHOTS && place === "docs/scenes.md, block 1") {
          await page.setViewportSize({ width: 640, height: 720 });
          await page.waitForFunction(() => document.querySelector("#game canvas").width < 640);
          await page.locator("#game").screenshot({ path: `${SCREENSHOTS}/scene.png` });
        }
        await page.keyboard.press("ArrowRight");
        await page.locator("canvas").last().click();
        await page.evaluate(() => new Promise(requestAnimationFrame));
        await page.close();
        deepEqual(errors, []);
      });
    }
  } finally {
    await browser.close();
  }
});
