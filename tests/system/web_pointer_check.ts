// How a game fits its container and where the pointer lands, in Chromium and Firefox, with real input.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Png } from "gloam";
import { launchBrowser } from "../support/browser.ts";
import { launchFirefox } from "../support/firefox_driver.ts";
import { addHelpers, HTML, play, settle, taken } from "../support/session_page.ts";
import { checkInPages } from "../support/web_page.ts";

const UNHELD = { ctrl: false, alt: false, shift: false };
const mouse = (action, button, x, y, held) => ({ kind: "mouse", action, button, at: { x, y }, ...UNHELD, ...held });
const wheel = (x, y) => ({ kind: "wheel", delta: { x, y }, at: { x: 0, y: 0 }, ...UNHELD });
const boxOf = (page, selector) =>
  page.evaluate((selector) => {
    const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
    return { x, y, width, height };
  }, selector);

/** Each step says where the fingers are. They all lift at the end. */
async function touch(page, ...steps) {
  const all = [...steps, []];
  if (page.perform) {
    const actionsOf = (finger) =>
      all.flatMap((step, index) => {
        const [place, wasDown] = [step[finger], all[index - 1]?.[finger] !== undefined];
        const change = Boolean(place) === wasDown ? "pause" : place ? "pointerDown" : "pointerUp";
        return [place ? { type: "pointerMove", x: place[0], y: place[1] } : { type: "pause" }, {
          type: change,
          button: 0,
        }];
      });
    const source = (finger) => ({
      type: "pointer",
      id: `finger${finger}`,
      parameters: { pointerType: "touch" },
      actions: actionsOf(finger),
    });
    return await page.perform(source(0), source(1));
  }
  page.devTools ??= await page.context().newCDPSession(page);
  // They are sent together, so that a busy machine cannot turn a tap into a long press.
  await Promise.all(all.map((step, index) => {
    const type = step.length === 0
      ? "touchEnd"
      : step.length > (all[index - 1]?.length ?? 0)
      ? "touchStart"
      : "touchMove";
    return page.devTools.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: step.map(([x, y], id) => ({ x, y, id })),
    });
  }));
}

async function fitting(page) {
  const restyle = (css) => page.evaluate((css) => first.style.cssText = css, css);
  await play(page, "first", { focus: false });
  deepEqual(await page.evaluate(() => games.first.size), { width: 40, height: 20 });
  const styles = [
    ["width: 409px; height: 209px", []],
    ["width: 0; height: 100px", []],
    ["width: 105px; height: 55px; padding: 20px", [[10, 5]]],
    ["display: none", []],
    ["width: 300px", [[30, 24]]],
    ["width: 300px; min-height: 330px", [[30, 33]]],
    ["width: 3px; height: 3px", [[1, 1]]],
  ];
  for (const [css, sizes] of styles) {
    await restyle(css);
    deepEqual(await taken(page), sizes.map(([width, height]) => ({ kind: "resize", width, height })), css);
  }
  await play(page, "second", { size: { width: 8, height: 3 } });
  deepEqual(await boxOf(page, "#second canvas"), { x: 80, y: 8, width: 240, height: 90 });
  await page.setContent('<!doctype html><div style="height: 900px"></div><div id="last"></div>');
  await play(page, "last");
  const bottom = await page.evaluate(() => (scrollTo(0, 9999), dispatchEvent(new Event("resize")), scrollY));
  equal(bottom, 8 + 900 + 240 + 8 - 500, "measuring must not scroll the page");
  await page.setContent("<!doctype html><body>");
  await play(page, "body");
  await settle(page);
  deepEqual(await page.evaluate(() => [games.body.size, document.documentElement.scrollHeight]), [{
    width: 78,
    height: 48,
  }, 500]);
}

/** Runs in the page. It gives the box of a game's canvas, where the container and its parent have these styles. */
async function boxIn([outer, inner, options]) {
  document.body.style.height = "auto";
  document.body.innerHTML = `<div style="height: 500px; ${outer}"><div id="game" style="${inner}"></div></div>`;
  const controller = new AbortController();
  play("game", { ...options, signal: controller.signal });
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const canvas = document.querySelector("canvas");
  const [own, room] = [canvas, canvas.parentElement].map((element) => element.getBoundingClientRect());
  controller.abort();
  return own.right <= room.right && own.bottom <= room.bottom ? [own.x, own.y, own.width, own.height] : "clipped";
}

async function noWidth(page) {
  const size = { width: 20, height: 10 };
  const cases = [
    ["display: flex; justify-content: center; align-items: center", "", { size }, [300, 200, 200, 100]],
    ["display: grid; place-items: center", "", { size }, [300, 200, 200, 100]],
    ["display: flex; flex-direction: column; align-items: center", "padding: 5px", { size }, [300, 5, 200, 100]],
    ["", "position: absolute; right: 0", { size }, [600, 0, 200, 100]],
    ["", "float: left", { size }, [0, 0, 200, 100]],
    ["display: flex; justify-content: center; width: 300px", "height: 50px", {}, [0, 0, 300, 50]],
    ["display: grid; place-items: center; width: 100px", "", { size }, [0, 225, 100, 50]],
    ["display: grid; place-items: center", "", { size: { width: 20, height: 100 } }, [350, 0, 100, 500]],
  ];
  for (const [outer, inner, options, box] of cases) {
    deepEqual(await page.evaluate(boxIn, [outer, inner, options]), box, `${inner} in ${outer}`);
  }
}

async function shrinking(page) {
  const size = { width: 80, height: 50 };
  deepEqual(await page.evaluate(boxIn, ["", "width: 700px; height: 420px", { size }]), [30, 10, 640, 400]);
  deepEqual(await page.evaluate(boxIn, ["", "width: 170px; height: 420px", { size, zoom: 3 }]), [5, 160, 160, 100]);
  ok(Array.isArray(await page.evaluate(boxIn, ["", "width: 500px; height: 300px", { size, hex: "oddR" }])));
  // A line that is one pixel thin is dimmed, and not lost.
  const levels = await page.evaluate(() => {
    const { Color, Grid, Text, Tileset } = G;
    const sheet = Grid.view(4, 4, (x) => x === 1 ? Color.white : Color.black);
    const tileset = Tileset.fromSprites({ tileWidth: 4, glyphs: { "|": { x: 0, y: 0 } } })(sheet);
    game.style.cssText = "width: 2px; height: 2px";
    play("game", { tileset, size: { width: 1, height: 1 } }, { view: () => Text.toCells()("|") });
    return [...document.querySelector("canvas").getContext("2d").getImageData(0, 0, 2, 1).data];
  });
  deepEqual(levels, [128, 128, 128, 255, 0, 0, 0, 255]);
}

async function buttons(page) {
  await play(page, "first");
  await page.mouse.move(15, 25);
  await page.mouse.down();
  await page.mouse.move(18, 28);
  await page.mouse.move(35, 25);
  await page.mouse.down({ button: "right" });
  await page.mouse.up({ button: "right" });
  await page.mouse.move(700, 450);
  await page.mouse.up();
  await page.keyboard.down("Shift");
  await page.mouse.click(5, 5, { button: "middle" });
  await page.keyboard.up("Shift");
  deepEqual(await taken(page), [
    mouse("press", "left", 1, 2),
    mouse("move", "left", 3, 2),
    mouse("press", "right", 3, 2),
    mouse("release", "right", 3, 2),
    mouse("move", "left", 39, 19),
    mouse("release", "left", 39, 19),
    mouse("press", "middle", 0, 0, { shift: true }),
    mouse("release", "middle", 0, 0, { shift: true }),
  ]);
  for (const [x, y] of [[0, 120], [0, -4], [0, -4], [100, 0], [0, 1]]) {
    await page.mouse.wheel(x, y);
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 60)));
  }
  deepEqual(await taken(page), [wheel(0, 1), wheel(0, -1), wheel(0, -1), wheel(1, 0)]);
  equal(await page.evaluate(() => scrollY), 0);
  await play(page, "second", { mouse: "motion", hex: "oddR" });
  // The second row of hexagons starts 7 pixels down and 5 to the right.
  await page.mouse.move(22, 212);
  deepEqual(await taken(page, "second"), [mouse("move", "none", 1, 1)]);
}

async function fingers(page) {
  await play(page, "first", { focus: false });
  await touch(page, [[55, 185]], [[55, 95]]);
  const drag = [mouse("press", "left", 5, 18), mouse("move", "left", 5, 9), mouse("release", "left", 5, 9)];
  deepEqual(await taken(page), [{ kind: "focus", focused: true }, ...drag]);
  await touch(page, [[15, 15]]);
  const tap = [mouse("press", "left", 1, 1), mouse("release", "left", 1, 1)];
  deepEqual(await taken(page), tap);
  equal(await page.evaluate(() => scrollY), 0);
  if (!page.perform) {
    await page.devTools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 15, y: 15 }] });
    await page.waitForFunction(() => games.first.events.length > 0);
    await page.devTools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    deepEqual(await taken(page), tap, "a finger that rests presses before it lifts");
  }

  await page.evaluate(() => play("second", { focus: true }, { extraEvents: ["swipe"] }));
  for (const [x, y] of [[150, 250], [104, 205], [60, 290], [55, 245]]) await touch(page, [[100, 250]], [[x, y]]);
  await touch(page, [[15, 215]], [[28, 215]]);
  const swipe = (direction) => ({ kind: "swipe", direction, at: { x: 10, y: 5 } });
  deepEqual(await taken(page, "second"), [...["east", "north", "southWest", "west"].map(swipe), ...tap]);

  // The second finger lands on the game, and then beside it. Then the two spread, and the page zooms.
  await touch(page, [[100, 100]], [[100, 100], [200, 100]]);
  await touch(page, [[100, 100]], [[100, 100], [600, 100]]);
  await touch(page, [[100, 250]], [[100, 250], [200, 250]], [[40, 250], [260, 250]]);
  const presses = [...await taken(page), ...await taken(page, "second")].filter(({ kind }) => kind !== "focus");
  deepEqual(presses, []);
}

/** Runs in the page. Each cell has a colour of its own, so a screenshot says which cell is at a place. */
function showColors([outer, inner]) {
  const { Canvas, Color, Grid } = G;
  document.body.innerHTML = `<div style="margin: 100px; width: 200px; ${outer}"><canvas></canvas></div>`;
  const target = document.querySelector("canvas");
  globalThis.paint = Web.painter({ target, tileset, zoom: 2 });
  paint(Canvas.fromGrid(Grid.view(6, 4, (x, y) => ({ bg: Color.rgb(40 * x, 40 * y, 7) }))));
  target.style.cssText += inner;
}

async function transforms(page) {
  const cases = [
    ["", "transform: rotate(90deg)"],
    ["rotate: 31deg", "scale: -1.5 1; border: 7px solid white; padding: 3px 11px"],
    ["transform: scale(2) skewX(20deg)", "padding: 9px"],
    ["perspective: 200px", "transform: rotateY(40deg)"],
    ["zoom: 1.5", "rotate: 180deg; padding: 6px"],
    ["", "width: 300px; height: 120px; object-fit: contain"],
    ["", "width: 100px; height: 200px; object-fit: cover; object-position: right 10px top"],
    ["rotate: 200deg", "width: 200px; height: 200px; object-fit: scale-down; object-position: 10% 30px"],
    ["", "width: 200px; height: 50px; box-sizing: border-box; padding: 4px 30px"],
  ];
  for (const styles of cases) {
    await page.evaluate(showColors, styles);
    const screen = Png.decode()(await page.screenshot()).right;
    const shownAt = (x, y) => {
      const { r, g, b } = screen.at(x, y);
      return b === 7 && r % 40 === 0 && g % 40 === 0 ? `${r / 40},${g / 40}` : "none";
    };
    const isClear = (x, y) =>
      [[-2, -2], [2, -2], [-2, 2], [2, 2]].every(([dx, dy]) => shownAt(x + dx, y + dy) === shownAt(x, y));
    const places = Array.from({ length: 55 * 45 }, (_, index) => [7 * (index % 55) + 3, 7 * Math.floor(index / 55) + 3])
      .filter(([x, y]) => isClear(x, y));
    const picked = await page.evaluate(
      (places) =>
        places.map(([clientX, clientY]) => Object.values(paint.cellAt({ clientX, clientY }).value ?? ["none"]).join()),
      places,
    );
    ok(new Set(picked).size > 6, `${styles} hides the cells`);
    deepEqual(places.filter(([x, y], index) => picked[index] !== shownAt(x, y)).slice(0, 3), [], String(styles));
  }
  await page.evaluate(() => {
    document.body.innerHTML = '<div id="game" style="width: 200px; height: 200px; rotate: 90deg"></div>';
    play("game");
  });
  await page.mouse.click(175, 55);
  deepEqual(await taken(page, "game"), [mouse("press", "left", 5, 2), mouse("release", "left", 5, 2)]);
}

for (const [name, launch] of [["Chromium", launchBrowser], ["Firefox", launchFirefox]]) {
  Deno.test(`fit and the pointer in ${name}`, (t) =>
    checkInPages(t, { html: HTML, prepare: addHelpers, launch }, [
      ["the screen follows its container", fitting],
      ["a container with no width gets one that fits", noWidth],
      ["tiles shrink below their own size", shrinking],
      ["the mouse and the wheel", buttons],
      ["a finger taps, drags or swipes, and a pinch is no click", fingers, { hasTouch: true }],
      ["the cell that is picked is the one that is seen, whatever CSS does", transforms],
    ]));
}
