// Web.painter when its surroundings change: fonts, pixel densities and the canvas element itself.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { Grid, Image, Png } from "gloam";
import { run } from "../../scripts/_run.ts";
import { rightOf } from "../support/assertions.ts";
import { launchBrowser } from "../support/browser.ts";
import { addHelpers } from "../support/painter_page.ts";
import { checkInPages, openPage } from "../support/web_page.ts";

const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");

async function lateFont(page) {
  const file = await run("fc-match", ["--format=%{file}", "DejaVu Serif"]);
  const font = Buffer.from(Deno.readFileSync(file));
  const { promise: isAllowed, resolve: allow } = Promise.withResolvers();
  const headers = { "access-control-allow-origin": "*" };
  await page.route("**/late.ttf", async (route) => (await isAllowed, route.fulfill({ body: font, headers })));
  await page.addStyleTag({ content: "@font-face { font-family: Late; src: url(http://127.0.0.1/late.ttf) }" });
  const before = await page.evaluate(() => {
    globalThis.target = newCanvas();
    Web.painter({ target, font: "Late, monospace" })(text("Wait"));
    globalThis.sizes = [];
    const element = document.body.appendChild(document.createElement("div"));
    element.style.height = "100px";
    const update = (state, event) => (event.kind === "resize" && sizes.push(event.width), { state });
    Web.run({ init: ({ width }) => sizes.push(width), update, view: () => text("") }, {
      element,
      font: "Late, monospace",
    });
    return target.width;
  });
  allow();
  await page.waitForFunction((before) => target.width > before && sizes[1] < sizes[0], before);
  const wrong = await page.evaluate(() => {
    const fresh = newCanvas();
    Web.painter({ target: fresh, font: "Late" })(text("Wait"));
    return differences(pixelsOf(target), pixelsOf(fresh));
  });
  equal(wrong, 0);
}

async function newDensity(page) {
  const height = await page.evaluate(
    () => (Web.painter({ target: globalThis.target = newCanvas() })(text("@")), target.height),
  );
  const devTools = await page.context().newCDPSession(page);
  for (const density of [3, 2]) {
    const screen = { width: 700 + density, height: 500, deviceScaleFactor: density, mobile: false };
    await devTools.send("Emulation.setDeviceMetricsOverride", screen);
    await page.waitForFunction(([height, density]) => Math.round(target.height / height) === density, [
      height,
      density,
    ]);
  }
}

/** What a painter remembers must not outlive a change that it did not make. */
async function outsideChanges(page) {
  const wrong = await page.evaluate(async () => {
    const [target, picture, font] = [newCanvas(), text("Wait"), "Added, monospace"];
    const paint = Web.painter({ target, font });
    const compare = () => {
      const fresh = newCanvas();
      Web.painter({ target: fresh, font })(picture);
      return differences(pixelsOf(target), pixelsOf(fresh));
    };
    paint(text("1\n2\n3"));
    paint(picture);
    target.width = 5;
    paint(picture);
    const resized = compare();
    target.getContext("2d").reset();
    target.dispatchEvent(new Event("contextrestored"));
    const restored = compare();
    document.fonts.add(await new FontFace("Added", 'local("DejaVu Serif")').load());
    paint(picture);
    return { resized, restored, fontAdded: compare() };
  });
  deepEqual(wrong, { resized: 0, restored: 0, fontAdded: 0 });
  await page.waitForFunction(() => document.querySelector("canvas").textContent === "Wait\n");
  await page.evaluate(() => {
    globalThis.element = document.body.appendChild(document.createElement("div"));
    element.style.height = "12px";
    const program = { init: () => 0, update: (state) => ({ state }), view: () => text("@") };
    Web.run(program, { element, tileset: sprites(), size: { width: 1, height: 1 } });
    element.style.height = "30px";
  });
  await page.waitForFunction(() => element.querySelector("canvas").height === 30);
}

Deno.test("Web.painter follows its surroundings", (t) =>
  checkInPages(t, { html: "", prepare: addHelpers }, [
    ["a font that arrives late is used, and a session is told its new size", lateFont],
    ["a new pixel density repaints", newDensity],
    ["a canvas that is resized or lost, an added font and a new scale repaint", outsideChanges],
  ]));

// Emulating a density rounds the layout to CSS pixels, which a real screen does not. So each has its own browser.
Deno.test("at each density, the screen shows the canvas pixel for pixel", async () => {
  const widths = [];
  for (const density of [1, 1.5, 2]) {
    const browser = await launchBrowser([`--force-device-scale-factor=${density}`]);
    try {
      const page = await openPage(browser, '<body style="margin: 0"><div style="height: 131px"></div>', {
        viewport: null,
      });
      await page.evaluate(addHelpers);
      const shown = await page.evaluate(() => {
        const picture = text("╔═╤══╗ The [red]quick[/] fox\n║@│░▒║ 龍🐉 Жук\n╚═╧══╝ ▁▂▃▄██▀▀ ╭─╮");
        const program = { init: () => 0, update: (state) => ({ state }), view: () => picture };
        Web.run(program, { element: document.querySelector("div"), size: { width: 23, height: 3 }, fontSize: 19 });
        Web.painter({ target: newCanvas(), fontSize: 17 })(picture);
        return [...document.querySelectorAll("canvas")].map((target) => {
          const { left, top } = target.getBoundingClientRect();
          const [x, y] = [left, top].map((length) => Math.round(length * devicePixelRatio));
          return { x, y, width: target.width, height: target.height, bytes: [...pixelsOf(target)] };
        });
      });
      const { data } = await (await page.context().newCDPSession(page)).send("Page.captureScreenshot");
      const png = Buffer.from(data, "base64");
      if (SCREENSHOTS) Deno.writeFileSync(`${SCREENSHOTS}/density-${density}.png`, png);
      const screen = rightOf(Png.decode()(png));
      for (const { bytes, ...rect } of shown) {
        const seen = Image.toRgba(Grid.crop(rect)(screen));
        equal(bytes.filter((byte, index) => byte !== seen[index]).length, 0, `at a density of ${density}`);
      }
      widths.push(shown[1].width);
    } finally {
      await browser.close();
    }
  }
  ok(widths[0] * 1.4 < widths[1] && widths[0] * 1.9 < widths[2], `the canvases are ${widths} pixels wide`);
});
