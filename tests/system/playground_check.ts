import { deepStrictEqual as deepEqual, match, notStrictEqual, ok, strictEqual as equal } from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { Grid } from "gloam";
import { boundsOf, centerOf } from "../../examples/playground/geometry.ts";
import { FIELDS } from "../../examples/playground/settings.ts";
import { INITIAL, sceneOf } from "../../examples/playground/state.ts";
import { fromFragment } from "../../examples/playground/url.ts";
import { VIEWS } from "../../examples/playground/views/mod.ts";
import { ROOT } from "../../scripts/_files.ts";
import { launchBrowser } from "../support/browser.ts";
import { drawProgram } from "../support/playground.ts";
import { startServer } from "../support/server.ts";

const SERVE = ["run", "--no-check", "-A", `${ROOT}examples/playground/serve.ts`];
const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");
const LAPTOP = { viewport: { width: 1366, height: 720 } };
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const ARENA = "generator=arena&width=21&height=15";

function deno(...args) {
  const { code, stderr } = new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).outputSync();
  return { code, stderr: new TextDecoder().decode(stderr) };
}

const drawn = (page) => page.waitForSelector('#stage[aria-busy="false"]');

/** Checks that the page draws what its code gives, and returns the code. */
async function checkDrawing(page) {
  await drawn(page);
  const [code, hash] = await page.evaluate(() => [document.querySelector("#code").textContent, location.hash]);
  const scene = sceneOf(fromFragment(hash).state);
  const expected = await drawProgram(code, scene);
  // Where each cell's colour shows, as fractions of the canvas: at its centre, or in a corner if it has a glyph.
  const aside = expected.text ? 0.48 : 0;
  const [width, height] = [expected.pixels[0].length / "#rrggbb".length, expected.pixels.length];
  const box = boundsOf({ ...scene, width, height });
  const centers = Grid.toRows(Grid.view(width, height, (x, y) => {
    const center = centerOf(scene, { x, y });
    return [(center.x - aside - box.x) / box.width, (center.y - aside - box.y) / box.height];
  }));
  // The text for screen readers follows the picture by up to a tenth of a second.
  await page.waitForFunction((text) => document.querySelector("#cells").textContent.trim() === text, expected.text);
  const shown = await page.evaluate((json) => {
    const canvas = document.querySelector("canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const colorAt = ([x, y]) => {
      const start = 4 * (Math.floor(y * canvas.height) * canvas.width + Math.floor(x * canvas.width));
      return `#${Array.from(data.slice(start, start + 3), (byte) => (256 + byte).toString(16).slice(1)).join("")}`;
    };
    return {
      pixels: JSON.parse(json).map((row) => row.map(colorAt).join("")),
      text: canvas.textContent.trim(),
      paths: [...document.querySelectorAll("#figures path")].map((path) => path.getAttribute("d")),
      caption: document.querySelector("#caption").textContent,
    };
  }, JSON.stringify(centers));
  deepEqual(shown, expected);
  return code;
}

/** Waits for the address to end in some text, and checks the drawing then. */
async function reaches(page, ending) {
  await page.waitForURL((url) => url.hash.endsWith(ending)).catch(() => equal(page.url(), `…${ending}`));
  return checkDrawing(page);
}

/** Where a cell of the arena is on the screen. */
async function spot(page, x, y) {
  const box = await page.locator("#stage").boundingBox();
  return [box.x + (x + 0.5) * box.width / 21, box.y + (y + 0.5) * box.height / 15];
}

async function drag(page, from, to) {
  await page.mouse.move(...await spot(page, ...from));
  await page.mouse.down();
  await page.mouse.move(...await spot(page, ...to));
  await page.mouse.up();
}

async function everyView(page, device) {
  for (const view of FIELDS.view.options) {
    await page.getByRole("radio", { name: VIEWS[view].title, exact: true }).check();
    await page.waitForURL((url) => fromFragment(url.hash).state.view === view);
    await checkDrawing(page);
    const { width, height } = page.viewportSize();
    const [across, down] = await page.locator("html").evaluate((html) => [html.scrollWidth, html.scrollHeight]);
    const stage = await page.locator("#stage").boundingBox();
    ok(across <= width && (device === "phone" || down <= height), `${view} takes ${across}x${down}`);
    ok(stage.width > width / 2 && stage.y + stage.height <= height, `the map is at ${JSON.stringify(stage)}`);
    equal(await page.locator("#inset").isVisible(), view === "wfc");
    equal(await page.locator("#tool-viewer").isChecked(), "viewer" in VIEWS[view].markers, `the tool in ${view}`);
    if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${device}-${view}.png` });
  }
}

async function mouse(page) {
  await drag(page, [3, 3], [4, 5]);
  await reaches(page, "viewer=4.5&target=18.7");
  await drag(page, [18, 7], [25, 5]);
  await reaches(page, "viewer=4.5&target=19.5");
  equal(await page.textContent("#caption"), "15 steps, at a cost of 15.00.");
  await page.getByRole("radio", { name: "Wall", exact: true }).check();
  await drag(page, [10, 0], [10, 14]);
  await reaches(page, "10.12_10.13");
  equal(await page.textContent("#caption"), "There is no path.");
  await page.getByRole("radio", { name: "Floor" }).check();
  await drag(page, [10, 13], [10, 3]);
  const code = await reaches(page, "walls=10.1_10.2");
  await page.reload();
  equal(await checkDrawing(page), code);
  await page.getByRole("button", { name: "Copy" }).click();
  await page.getByText("Copied.").waitFor();
  equal(await page.evaluate(() => navigator.clipboard.readText()), code);
  await page.getByRole("button", { name: "Reset" }).click();
  await reaches(page, ARENA);
  await page.getByRole("radio", { name: "Noise" }).check();
  await drag(page, [10, 7], [8, 8]);
  await reaches(page, "x=10&y=-5");
}

/** A click near the tip of a hexagon lies in the next row or column of a square map. */
async function hexagons(page) {
  await page.getByRole("radio", { name: "Floor" }).check();
  for (const layout of FIELDS.layout.options) {
    await page.getByLabel("Layout").selectOption(layout);
    await page.waitForURL((url) => !url.hash.includes("floors"));
    await drawn(page);
    const scene = sceneOf(fromFragment(`view=hex&layout=${layout}&${ARENA}`).state);
    const [stage, box] = [await page.locator("#stage").boundingBox(), boundsOf(scene)];
    const [cell, tip] = layout.endsWith("R") ? [{ x: 0, y: 7 }, { x: 0, y: 0.5 }] : [{ x: 7, y: 0 }, { x: 0.5, y: 0 }];
    const { x, y } = centerOf(scene, cell);
    const scale = stage.width / box.width;
    await page.mouse.click(stage.x + (x + tip.x - box.x) * scale, stage.y + (y + tip.y - box.y) * scale);
    await reaches(page, `floors=${cell.x}.${cell.y}`);
  }
}

async function keyboard(page) {
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await press("Tab Tab ArrowRight ArrowDown");
  await reaches(page, "viewer=6.6");
  await press("2 3 6 ArrowRight ArrowRight Space Shift+ArrowDown");
  await reaches(page, "viewer=6.6&walls=8.6_8.7");
  await press("Tab ArrowRight Shift+Tab Space");
  await reaches(page, "viewer=6.6&walls=8.6");
  await press("Tab Tab Tab ArrowDown Tab ArrowLeft");
  match(await reaches(page, "algorithm=shadow&radius=15&viewer=6.6&walls=8.6"), /"shadow",\s+radius: 15/);
  await press("Tab Tab a s h 1");
  await reaches(page, "seed=ash1");
  ok(await page.isChecked("#tool-floors"));
  await press("Tab Enter");
  notStrictEqual(await page.inputValue("#seed"), "ash1");
}

async function touch(page) {
  const screen = await page.context().newCDPSession(page);
  async function stroke(cells, afterPress = () => {}) {
    const spots = await Promise.all(cells.map((cell) => spot(page, ...cell)));
    for (const [index, [x, y]] of spots.entries()) {
      await screen.send("Input.dispatchTouchEvent", {
        type: index ? "touchMove" : "touchStart",
        touchPoints: [{ x, y }],
      });
      if (index === 0) await afterPress();
    }
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  }
  await page.touchscreen.tap(...await spot(page, 15, 10));
  await reaches(page, "viewer=15.10");
  await stroke([[15, 10], [15, 9], [15, 8]]);
  await reaches(page, "viewer=15.8");
  await page.getByRole("radio", { name: "Wall", exact: true }).tap();
  await stroke([[5, 6], [5, 4], [5, 3]], () => reaches(page, "walls=5.6"));
  await reaches(page, "walls=5.3_5.4_5.5_5.6");
  await stroke([[8, 9], [10, 9], [10, 10]]);
  await reaches(page, "5.6_8.9_9.9_10.9_10.10");
  equal(await page.evaluate(() => scrollY), 0);
  const address = page.url();
  await stroke([[12, 13], [12, 11], [13, 7], [13, 2]]);
  await page.waitForFunction(() => scrollY > 50);
  equal(page.url(), address);
}

/** One visit to several maps, and then Back through every step of it. */
async function backAndForth(page) {
  const choose = (name) => page.getByRole("radio", { name, exact: true }).check();
  const addresses = [page.url()];
  async function step(act, ending) {
    await act();
    await reaches(page, ending);
    addresses.push(page.url());
  }
  await choose("Wall");
  await step(() => drag(page, [6, 0], [13, 14]), "13.13");
  equal(await page.textContent("#caption"), "There is no path.");
  const code = await page.textContent("#code");
  await step(() => choose("Wfc"), "13.13");
  await choose("Floor");
  await step(() => drag(page, [0, 0], [1, 0]), "wfc.floors=0.0_1.0");
  await choose("Move @");
  await step(() => drag(page, [0, 7], [0, 6]), "viewer=0.6&wfc.floors=0.0_1.0");
  await choose("Wall");
  await step(() => drag(page, [0, 6], [0, 6]), "viewer=0.5&walls=0.6&wfc.floors=0.0_1.0");
  match(await page.textContent("#caption"), /patterns/);
  await step(() => choose("Path"), "wfc.walls=0.6&wfc.floors=0.0_1.0");
  equal(await page.textContent("#code"), code);
  await step(
    () => page.getByLabel("Seed", { exact: true }).pressSequentially("xy"),
    "yember&wfc.viewer=0.5&wfc.walls=0.6&wfc.floors=0.0_1.0",
  );
  for (const address of addresses.toReversed().slice(1)) {
    await page.goBack();
    equal(page.url(), address);
  }
  await page.goForward();
  equal(await checkDrawing(page), code);
}

async function slowPicture(page) {
  // No picture is slow on every machine, so the worker is made to hang.
  await page.workers()[0].evaluate(() => {
    self.onmessage = () => {
      while (true);
    };
  });
  await page.evaluate(() => location.hash = "view=wfc&window=4&width=99&height=61");
  await page.getByText("Working…").waitFor();
  await page.getByRole("radio", { name: "Wall", exact: true }).check();
  await drag(page, [3, 3], [4, 3]);
  await drawn(page);
  match(await page.textContent("#legend"), /pinned wall/);
  await page.evaluate((arena) => location.hash = `view=fire&${arena}`, ARENA);
  await checkDrawing(page);
  await page.getByRole("button", { name: "Play" }).click();
  await page.getByText(/^Turn [1-7]:/).waitFor();
  await page.getByRole("button", { name: "Stop" }).click();
  await page.goBack();
  await reaches(page, ARENA);
  ok(await page.getByText("Working…").isHidden());
}

async function badAddress(page) {
  const markup = '<img src="x">"`${1}';
  const before = await page.locator("*:not(code *, #faults *)").count();
  await page.goto(`${page.url()}#${new URLSearchParams({ seed: markup, radius: markup, [markup]: "" })}`);
  await page.getByRole("alert").waitFor();
  deepEqual(await page.locator("#faults li").allTextContents(), [
    `radius must be a number from 0 to 24 in steps of 1, but got ${JSON.stringify(markup)}`,
    `${JSON.stringify(markup)} is no setting`,
  ]);
  ok((await checkDrawing(page)).includes(JSON.stringify(markup)));
  deepEqual([await page.inputValue("#seed"), await page.inputValue("#radius")], [markup, String(INITIAL.radius)]);
  deepEqual([await page.locator("img").count(), await page.locator("*:not(code *, #faults *)").count()], [0, before]);
  await page.getByRole("button", { name: "Dismiss" }).click();
  ok(await page.locator("#note").isHidden());
}

Deno.test("the playground in Chromium", async (t) => {
  const folder = Deno.makeTempDirSync();
  const server = await startServer(Deno.execPath(), [...SERVE, "--port", "0"], /127\.0\.0\.1:(\d+)\//);
  let browser;
  const visit = (name, device, address, act) =>
    t.step(name, async () => {
      const page = await browser.newPage({ ...device, permissions: ["clipboard-read", "clipboard-write"] });
      const complaints = [];
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      await page.goto(new URL(address, server.origin).href);
      await drawn(page);
      await act(page);
      await page.close();
      deepEqual(complaints, []);
    });
  try {
    browser = await launchBrowser();
    await visit("every view fits a laptop and draws what its code gives", LAPTOP, "/", (p) => everyView(p, "laptop"));
    await visit("and a phone, which starts with a smaller map", PHONE, "/", async (page) => {
      await reaches(page, "#width=31&height=31");
      await everyView(page, "phone");
    });
    await visit("the mouse", LAPTOP, `/#view=path&${ARENA}&target=18.7`, mouse);
    await visit("each map keeps its edits, and Back undoes", LAPTOP, `/#view=path&${ARENA}&viewer=2.7`, backAndForth);
    await visit("a slow picture leaves the page alive, and the fire plays", LAPTOP, `/#${ARENA}`, slowPicture);
    await visit("hexagons are picked by their shape", LAPTOP, `/#view=hex&${ARENA}`, hexagons);
    await visit("the keyboard alone", LAPTOP, `/#view=sight&${ARENA}&viewer=5.5`, keyboard);
    await visit("touch", PHONE, `/#view=goal&${ARENA}`, touch);
    await visit("a bad address gets a note, and its text stays text", LAPTOP, "/", badAddress);
    equal(deno(...SERVE, "--out", `${folder}/site`).code, 0);
    await visit("the static files, from the disk", LAPTOP, pathToFileURL(`${folder}/site/index.html`), checkDrawing);
    await t.step("the server has three files, and refuses what it cannot do", async () => {
      for (
        const [path, method, status] of [["/serve.ts", "GET", 404], ["/", "POST", 405], ["/style.css", "HEAD", 200]]
      ) {
        const response = await fetch(server.origin + path, { method });
        await response.body?.cancel();
        equal(response.status, status);
      }
      const { code, stderr } = deno(...SERVE, "--port", "many");
      equal(code, 1);
      match(stderr, /--port must be a whole number from 0 to 65535, but got "many"/);
    });
  } finally {
    await browser?.close();
    await server.stop();
    Deno.removeSync(folder, { recursive: true });
  }
});

Deno.test("the types of the playground's programs hold", () => {
  const folder = Deno.makeTempDirSync();
  const edited =
    "generator=keep&floor=any&walls=1.1&floors=2.2&grass=3.3&liquids=lava&algorithm=permissive&span=90&steps=4-way";
  const fragments = ["", edited];
  const paths = fragments.flatMap((fragment, index) =>
    Object.entries(VIEWS).map(([name, view]) => {
      const path = `${folder}/${name}_${index}.ts`;
      Deno.writeTextFileSync(path, view.code(sceneOf(fromFragment(`view=${name}&${fragment}`).state)));
      return path;
    })
  );
  const checked = deno("check", "--quiet", "--config", `${ROOT}deno.json`, ...paths);
  Deno.removeSync(folder, { recursive: true });
  deepEqual(checked, { code: 0, stderr: "" });
});
