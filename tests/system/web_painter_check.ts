// Web.painter in real browsers: the pixels that it leaves.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { Grid, Hex, Image, Png } from "gloam";
import { run } from "../../scripts/_run.ts";
import { holds, rightOf } from "../support/assertions.ts";
import { launchBrowser } from "../support/browser.ts";
import { openPage } from "../support/web_page.ts";

const SCREENSHOTS = Deno.env.get("GLOAM_SCREENSHOTS");

/** Runs in the page. */
function addHelpers() {
  const { Canvas, Color, Grid, Tileset } = G;
  globalThis.newCanvas = () => document.body.appendChild(document.createElement("canvas"));
  globalThis.pixelsOf = (target) => target.getContext("2d").getImageData(0, 0, target.width, target.height).data;
  globalThis.differences = (one, other) =>
    one.length === other.length ? one.reduce((count, byte, index) => count + (byte !== other[index]), 0) : Infinity;
  globalThis.canvasOf = (rows) => Canvas.fromGrid(Grid.fromRows(rows));
  globalThis.text = G.Text.toCells({ markup: true });
  const sheet = Grid.make(24, 6, (x, y) => Color.rgb(x * 10, y * 50, 200, [255, 0, 255, 100][(x * 7 + y * 3) % 4]));
  const glyphs = Object.fromEntries(["@", "#", ".", "🐉"].map((glyph, x) => [glyph, { x, y: 0 }]));
  globalThis.sprites = (options) => Tileset.fromSprites({ tileWidth: 6, glyphs, ...options })(sheet);
}

const color = fc.constantFrom("transparent", "red", "#204080", "#20408080", "white");
const STYLES = ["bold", "italic", "underline", "strikethrough", "overline", "blink", "reverse"];
const cellOf = (glyphs) =>
  fc.record({
    glyph: fc.constantFrom(...glyphs),
    fg: color,
    bg: color,
    style: fc.subarray(STYLES, { maxLength: 2 }).map((names) => Object.fromEntries(names.map((name) => [name, true]))),
    stack: fc.boolean(),
  }, { requiredKeys: ["glyph"], noNullPrototype: true });
/** Each frame draws a few glyphs on the last, or starts again at some size. Colours are often left as they were. */
const framesOf = (glyphs) =>
  fc.array(
    fc.record({
      size: fc.oneof({ arbitrary: fc.constant(null), weight: 5 }, fc.tuple(fc.nat(40), fc.nat(4))),
      marks: fc.array(fc.tuple(fc.oneof(fc.nat(2), fc.nat(39)), fc.nat(3), cellOf(glyphs)), { maxLength: 12 }),
    }),
    { minLength: 2, maxLength: 8 },
  );

/** Runs in the page. Gives how many bytes differ from a fresh painter's, or from Tileset.render's. */
function paintFrames({ frames, look, againstRender }) {
  const { Canvas, Draw, Image, Tileset } = G;
  const options = { ...look, tileset: look.tileset && sprites(look.tileset) };
  const [target, fresh] = [newCanvas(), newCanvas()];
  const paint = Web.painter({ target, ...options });
  let picture = Canvas.make(40, 4);
  for (const { size, marks } of frames) {
    const drawings = marks.map(([x, y, brush]) => Draw.glyph({ at: { x, y }, ...brush }));
    paint(picture = Canvas.draw(...drawings)(size ? Canvas.make(size[0] + 1, size[1] + 1) : picture));
  }
  const again = Web.painter({ target: fresh, ...options });
  again(picture);
  const expected = againstRender
    ? Image.toRgba(Tileset.render(options.tileset, { zoom: look.zoom })(picture))
    : pixelsOf(fresh);
  const count = differences(pixelsOf(target), expected);
  for (const each of [paint, again]) each.close();
  for (const each of [target, fresh]) each.remove();
  return count;
}

async function anySequence(page) {
  const looks = [
    {},
    { square: true, bg: "transparent" },
    { tileset: {}, zoom: 2 },
    { tileset: { wide: true } },
    ...["oddR", "evenQ"].map((hex) => ({ hex })),
    { hex: "oddQ", tileset: {} },
  ];
  const frames = framesOf([" ", "@", "#", ".", "W", "╬", "▄", "🐉", "龍", "e\u0301", "e\u0302", "👩‍🚀", "👩‍🔬"]);
  for (const look of looks) {
    const property = fc.asyncProperty(frames, async (frames) => {
      equal(await page.evaluate(paintFrames, { frames, look }), 0, JSON.stringify(look));
    });
    await holds(property, 25);
  }
  // Random frames seldom change only a cluster, or only the glyph beneath a sprite.
  const frameOf = (...glyphs) => ({ size: [0, 0], marks: glyphs.map((glyph) => [0, 0, { glyph, stack: true }]) });
  const clusters = [frameOf("e\u0301"), frameOf("e\u0302")];
  equal(await page.evaluate(paintFrames, { frames: clusters, look: {} }), 0);
  const floors = [frameOf("W", "@"), frameOf("▄", "@")];
  equal(await page.evaluate(paintFrames, { frames: floors, look: { tileset: {}, zoom: 2 } }), 0);
}

async function sameAsRender(page) {
  const looks = fc.record({
    zoom: fc.constantFrom(1, 3),
    tileset: fc.record({ tint: fc.boolean(), wide: fc.boolean() }),
  });
  const property = fc.asyncProperty(framesOf([" ", "@", "#", ".", "🐉", "╬", "▄"]), looks, async (frames, look) => {
    // A translucent pixel loses precision in a canvas element, and only reverse video leaves one.
    for (const { marks } of frames) for (const [, , brush] of marks) if (brush.fg === "#20408080") brush.fg = "lime";
    equal(await page.evaluate(paintFrames, { frames, look, againstRender: true }), 0);
  });
  await holds(property, 40);
}

async function onlyChanges(page) {
  const copied = await page.evaluate(() => {
    const target = newCanvas();
    const paint = Web.painter({ target });
    const rows = (hero) =>
      canvasOf(
        Array.from({ length: 20 }, (_, y) =>
          Array.from({ length: 40 }, (_, x) => ({ glyph: x === hero && y === 5 ? "@" : "." }))),
      );
    paint(rows(3));
    const context = target.getContext("2d");
    // Paint over everything, and see how much comes back.
    const restored = (picture) => {
      context.clearRect(0, 0, target.width, target.height);
      paint(picture);
      const opaque = pixelsOf(target).filter((byte, index) => index % 4 === 3 && byte > 0).length;
      return opaque / (target.width * target.height / 800);
    };
    return [restored(rows(3)), restored(rows(30))];
  });
  deepEqual(copied, [0, 2]);
}

async function glyphsAndStyles(page) {
  const found = await page.evaluate(() => {
    const target = newCanvas();
    const paint = Web.painter({ target, fg: "white" });
    const shown = (...cells) => (paint(canvasOf([cells])), pixelsOf(target).join());
    const styles = ["bold", "italic", "underline", "strikethrough", "overline", "reverse"];
    const looks = [{}, ...styles.map((name) => ({ [name]: true }))].map((style) => shown({ glyph: "R", style }));
    const isTinted = (glyph) => shown({ glyph, fg: "red" }, {}) !== shown({ glyph, fg: "blue" }, {});
    shown({ glyph: "🐉", fg: "black" }, {});
    const hasColorEmoji = pixelsOf(target).some((byte, index) => index % 4 < 3 && byte > 99);
    const inkInSecondColumn = ["🐉", "龍", "W"].map((glyph) => {
      shown({ glyph }, {});
      return pixelsOf(target).some((byte, index) =>
        index % 4 < 3 && byte && (index >> 2) % target.width > target.width / 2
      );
    });
    shown({ glyph: "🐉", fg: "#f0f", style: { overline: true } }, {});
    const overline = [...pixelsOf(target).slice(0, 4)];
    const tinted = ["Ж", "🐉"].map(isTinted);
    return { looks: new Set(looks).size, tinted, hasColorEmoji, inkInSecondColumn, overline };
  });
  deepEqual(found.overline, [255, 0, 255, 255]);
  deepEqual([found.looks, found.tinted], [7, [true, !found.hasColorEmoji]]);
  // With no font for them, wide glyphs are a centred box, which still reaches the second column.
  deepEqual(found.inkInSecondColumn, [true, true, false]);
}

async function blinking(page) {
  await page.evaluate(() => {
    globalThis.target = newCanvas();
    (globalThis.paint = Web.painter({ target }))(canvasOf([[{ glyph: "█", style: { blink: true } }]]));
  });
  for (const red of [0, 204]) await page.waitForFunction((red) => pixelsOf(target)[0] === red, red);
  await page.evaluate(() => paint.close());
}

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

async function edges(page) {
  const found = await page.evaluate(() => {
    const [large, hexes] = [newCanvas(), newCanvas()];
    Web.painter({ target: large, fontSize: 256 })(text("_"));
    Web.painter({ target: hexes, hex: "oddR", bg: "#123456" })(canvasOf([[{ bg: "red" }]]));
    return [pixelsOf(large).includes(204), [...pixelsOf(hexes).slice(0, 4)]];
  });
  deepEqual(found, [true, [0x12, 0x34, 0x56, 255]]);
}

/** Each pixel is given its cell's own colour, so the picture itself says what picking should answer. */
async function picking(page) {
  for (const look of [{}, ...Hex.layouts.map((hex) => ({ hex, gap: 0 }))]) {
    const { wrong, centers } = await page.evaluate((look) => {
      const target = newCanvas();
      target.style.cssText = "border: 3px solid; padding: 2px 5px";
      const paint = Web.painter({ target, ...look });
      paint(G.Grid.make(4, 4, (x, y) => ({ bg: G.Color.rgb(x, y, 9) })));
      const [pixels, box] = [pixelsOf(target), target.getBoundingClientRect()];
      const centers = G.Grid.toRows(G.Grid.make(4, 4, () => ({ x: 0, y: 0, count: 0 })));
      let wrong = 0;
      for (let index = 0; index < pixels.length; index += 4) {
        const [x, y] = [index / 4 % target.width, Math.floor(index / 4 / target.width)];
        const { value } = paint.cellAt({ clientX: box.left + 8.5 + x, clientY: box.top + 5.5 + y });
        if (String(pixels.slice(index, index + 3)) !== (value ? `${value.x},${value.y},9` : "0,0,0")) wrong++;
        const sum = value && centers[value.y][value.x];
        if (sum) Object.assign(sum, { x: sum.x + x, y: sum.y + y, count: sum.count + 1 });
      }
      target.remove();
      return { wrong, centers: centers.map((row) => row.map(({ x, y, count }) => ({ x: x / count, y: y / count }))) };
    }, look);
    equal(wrong, 0, look.hex);
    if (!look.hex) continue;
    // The six cells that lie nearest on the screen are the neighbours that Hex names.
    const away = ({ x, y }) => Math.hypot(centers[y][x].x - centers[2][1].x, centers[y][x].y - centers[2][1].y);
    const nearest = Grid.findAll(() => true)(Grid.fromRows(centers)).sort((a, b) => away(a) - away(b)).slice(1, 7);
    const names = (points) => points.map(({ x, y }) => `${x},${y}`).sort();
    deepEqual(names(nearest), names(Hex.pointNeighbors(look.hex)({ x: 1, y: 2 })), look.hex);
    ok(away(nearest[5]) < 1.06 * away(nearest[0]), "the hexagons are not regular");
  }
}

async function mistakes(page) {
  const messages = await page.evaluate(() => {
    const target = newCanvas();
    const closed = Web.painter({ target });
    const paint = Web.painter({ target });
    const taken = newCanvas();
    taken.getContext("bitmaprenderer");
    const options = [
      { target: null },
      { target: document.body },
      { target: taken },
      { fontSize: NaN },
      { font: "12px;" },
      { zoom: 2 },
      { tileset: sprites(), zoom: 1.5 },
      { tileset: sprites(), fontSize: 9 },
      { tileset: {} },
      { gap: 1 },
      { hex: "odd" },
      { fg: "reed" },
    ];
    const calls = [
      ...options.map((each) => () => Web.painter({ target, ...each })),
      () => closed(text("@")),
      () => paint("@"),
      () => paint(G.Canvas.make(2000, 2000)),
      () => paint(G.Canvas.make(0, 0)),
      () => paint(text("@")),
    ];
    return calls.map((call) => {
      try {
        return call() ?? "fine";
      } catch (error) {
        return `${error.name} ${error.message}`;
      }
    });
  });
  const named = [
    "target",
    "target",
    "target",
    "fontSize",
    "font",
    "zoom",
    "zoom",
    "fontSize",
    "tileset",
    "gap",
    "hex",
    "fg",
  ];
  [...named, "the painter", "picture", "the size"].forEach((name, index) =>
    match(messages[index], new RegExp(`^RangeError Web.painter: ${name} must be`))
  );
  deepEqual(messages.slice(-2), ["fine", "fine"]);
}

Deno.test("Web.painter in Chromium", async (t) => {
  const browser = await launchBrowser();
  const check = (name, act, options) =>
    t.step(name, async () => {
      const page = await openPage(browser, "", options);
      await page.evaluate(addHelpers);
      await act(page);
      await page.close();
      deepEqual(page.errors, []);
    });
  try {
    await check("any sequence of frames leaves the pixels of the last one painted afresh", anySequence, {
      deviceScaleFactor: 1.5,
    });
    await check("with a tileset, the picture is that of Tileset.render", sameAsRender);
    await check("only the cells that changed are painted", onlyChanges);
    await check("each style shows, wide glyphs take two cells, and an emoji keeps its colours", glyphsAndStyles);
    await check("a glyph blinks", blinking);
    await check("a font that arrives late is used, and a session is told its new size", lateFont);
    await check("a new pixel density repaints", newDensity);
    await check("a canvas that is resized or lost, an added font and a new scale repaint", outsideChanges);
    await check("the largest font is not cut off, and `bg` shows between hexagons", edges);
    await check("every pixel is picked as the cell that painted it, square or hexagonal", picking);
    await check("mistakes are refused, and the painter still works", mistakes);
  } finally {
    await browser.close();
  }
});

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
