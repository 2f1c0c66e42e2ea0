// Plays the example game in a page as a person would: it reads the screen's text, and presses what it finds there.
import { deepStrictEqual as deepEqual, match } from "node:assert/strict";
import { camera } from "../../examples/rogue/layout.ts";
import { continued, loaded, placeOf, press, screenOf, stored } from "./rogue.ts";
import { until } from "./tmux.ts";

export const DESKTOP = { viewport: { width: 1000, height: 680 } };
export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2.625,
  hasTouch: true,
  isMobile: true,
};

/** Longer than the game waits for the second half of a double click. */
const PAUSE_MS = 600;

/** Runs in the page: the size of a cell of text and of the map, in CSS pixels, and how many of each fit. */
function measure() {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  return [15, 22].map((fontSize, isSquare) => {
    context.font = `${
      fontSize * devicePixelRatio
    }px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace`;
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText("M");
    const height = Math.round(fontBoundingBoxAscent + fontBoundingBoxDescent) / devicePixelRatio;
    const cell = { width: isSquare ? height : Math.round(width) / devicePixelRatio, height };
    return { cell, width: Math.floor(innerWidth / cell.width), height: Math.floor(innerHeight / cell.height) };
  });
}

const middle = ({ x, y }, { cell }) => ({ x: (x + 0.5) * cell.width, y: (y + 0.5) * cell.height });

async function openTab(context, url, device, errors) {
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  const [hud, map] = await page.evaluate(measure);
  const screen = { width: hud.width, height: hud.height, looks: { map } };
  const text = () => page.textContent("canvas");
  const storage = () => page.evaluate(() => ({ ...localStorage }));
  const saved = async () => loaded((await storage())["rogue.save"]);
  const tapAt = ({ x, y }) => device.hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y);
  let last = { x: Infinity, y: Infinity };

  /** The middle of a label, once it shows. A game's text leaves out blank rows, so there its row is worked out. */
  async function find(label, [dx, dy] = [0, 0]) {
    let shown = await until(label, text, (now) => now.includes(label));
    if (shown.includes("Health")) {
      const app = { ...continued(await saved()), screen: "game" };
      const modes = [app, press(app, "t"), press(app, "?")].map((each) => screenOf(each, screen));
      shown = modes.find((each) => each.includes(label));
    }
    const at = placeOf(label, shown);
    const { x, y } = middle({ x: at.x + (label.length - 1) / 2, y: at.y }, hud);
    return { x: x + dx, y: y + dy };
  }

  return {
    page,
    storage,
    saved,
    find,
    tapAt,
    newTab: () => openTab(context, url, device, errors),
    says: (pattern) => until(`${pattern}`, text, (now) => pattern.test(now)),
    holds: (game) => until("the save", async () => (await storage())["rogue.save"], (now) => now === stored(game)),
    async stays(pattern) {
      await page.waitForTimeout(PAUSE_MS);
      match(await text(), pattern);
    },
    async type(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async tap(...labels) {
      for (const label of labels) {
        const at = await find(label);
        if (Math.max(Math.abs(at.x - last.x), Math.abs(at.y - last.y)) < 2 * hud.cell.height) {
          await page.waitForTimeout(PAUSE_MS);
        }
        await tapAt(last = at);
      }
    },
    async doubleClick(label) {
      const { x, y } = await find(label);
      await page.mouse.click(x, y);
      await page.waitForTimeout(80);
      await page.mouse.click(x, y);
    },
    /** The middle of a cell of the level, once the camera has come to rest. */
    async findCell({ x, y }) {
      await page.waitForTimeout(PAUSE_MS);
      const game = await saved();
      const corner = camera(game.player.at, game.map, screen);
      return middle({ x: corner.x + x, y: corner.y + y }, map);
    },
    async swipe(from, to) {
      const devTools = await context.newCDPSession(page);
      for (const [type, touchPoints] of [["touchStart", [from]], ["touchMove", [to]], ["touchEnd", []]]) {
        await devTools.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
    },
  };
}

/** Opens the game in a fresh profile. `saved` is put in its storage first, and the script `before` is run. */
export async function visit(browser, url, device, { saved, before } = {}, play) {
  const origins = saved ? [{ origin: new URL(url).origin, localStorage: [{ name: "rogue.save", value: saved }] }] : [];
  const context = await browser.newContext({ ...device, storageState: { cookies: [], origins } });
  try {
    const errors = [];
    if (before) await context.addInitScript(before);
    await play(await openTab(context, url, device, errors));
    deepEqual(errors, []);
  } finally {
    await context.close();
  }
}
