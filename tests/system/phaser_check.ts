// The Phaser recipe of docs/tiled.md, played in Chromium. With GLOAM_SCREENSHOTS, it also redraws that page's picture.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Fov, Grid, Hex, MapGen, Path, Png, Random } from "gloam";
import { bundle } from "../../scripts/_bundle.ts";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { rightOf } from "../support/assertions.ts";
import { launchBrowser } from "../support/browser.ts";
import { projectSteps } from "../support/manual_projects.ts";
import { colorChart, writtenFiles } from "../support/tiled.ts";

const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const recipe = projectSteps("docs/tiled.md").at(-1).files["main.ts"];
const PAGE = `<!doctype html><body style="margin: 0"><script type="module">
  const { game } = await import("./main.js");
  window.scene = () => game.scene.scenes[0];
  window.shown = () => scene()?.children?.list ?? [];
</script>`;

Deno.test("the types of the Phaser recipe hold", () =>
  inScratchFolder(async (folder) => {
    Deno.writeTextFileSync(`${folder}/main.ts`, `/// <reference lib="dom" />\n${recipe}`);
    await run(Deno.execPath(), ["check", "--quiet", "--config", `${ROOT}deno.json`, `${folder}/main.ts`]);
  }));

Deno.test("Phaser shows what we write, and gloam gives it sight and paths", async (t) => {
  const { code } = await bundle({ source: recipe });
  let files = {};
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen: () => {} }, (request) => {
    const name = new URL(request.url).pathname.slice(1);
    const headers = { "content-type": { "": "text/html", "main.js": "text/javascript" }[name] ?? "" };
    return new Response({ "": PAGE, "main.js": code, ...files }[name], { headers });
  });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 800, height: 480 }, hasTouch: true });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const open = async (given) => {
      files = given;
      await page.goto(`http://127.0.0.1:${server.addr.port}/`);
      await page.waitForFunction(() => globalThis.shown?.().length === 2);
    };
    const nextFrame = () =>
      page.evaluate(() => new Promise((done) => scene().game.events.once("postrender", () => done())));
    const lit = () =>
      page.evaluate(() => shown()[0].filterTiles(({ alpha }) => alpha === 1).map(({ x, y }) => ({ x, y })));

    for (const hex of [undefined, ...Hex.layouts]) {
      await t.step(hex ?? "squares", async () => {
        const chart = colorChart(hex);
        await open(chart.files);
        await page.evaluate(() => void shown()[1].setVisible(false));
        await nextFrame();
        const corner = await page.screenshot({ clip: { x: 0, y: 0, width: 100, height: 100 } });
        chart.check(rightOf(Png.decode()(Buffer.from(corner))));

        if (hex && hex !== "evenQ") return;
        const level = Random.run("ember")(MapGen.dungeon({ width: 48, height: 30, hex }));
        const sight = (origin) =>
          Grid.findAll(Boolean)(Fov.compute({ hex, origin, radius: 10 })(level.map.transparent));
        const way = Path.find({ hex, from: level.start, to: level.exit })(level.map.walkable).value.points;
        const stops = way.map((at) => ({ mark: "stop", at }));
        await open(writtenFiles(level, { marks: stops }));
        deepEqual(await lit(), sight(level.start));
        // Phaser's own reading of the objects says where to click.
        const pixels = await page.evaluate(() =>
          shown()[0].tilemap.filterObjects("places", ({ name }) => name === "stop").map(({ x, y }) => ({ x, y }))
        );
        let reached = 0;
        for (let leg = 0; leg < (SCREENSHOTS ? 9 : 2); leg++) {
          const seen = new Set(sight(way[reached]).map(({ x, y }) => `${x},${y}`));
          const hidden = way.findIndex(({ x, y }, index) => index > reached && !seen.has(`${x},${y}`));
          reached = Math.min(reached + 4, (hidden < 0 ? way.length : hidden) - 1);
          const { x, y } = pixels[reached];
          await (leg % 2 === 0 ? page.mouse.click(x, y) : page.touchscreen.tap(x, y));
          await page.waitForFunction(([x, y]) => shown()[1].x === x && shown()[1].y === y, [x, y], { timeout: 10_000 });
          deepEqual(await lit(), sight(way[reached]));
        }
        ok(reached >= 2);
        if (SCREENSHOTS && !hex) await page.screenshot({ path: `${SCREENSHOTS}/phaser.png` });
      });
    }
    deepEqual(errors, []);
  } finally {
    await browser.close();
    await server.shutdown();
  }
});
