// Web.painter in real browsers: the pixels that it leaves.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Hex } from "gloam";
import { holds } from "../support/assertions.ts";
import { addHelpers } from "../support/painter_page.ts";
import { checkInPages } from "../support/web_page.ts";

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

Deno.test("Web.painter in Chromium", (t) =>
  checkInPages(t, { html: "", prepare: addHelpers }, [
    ["any sequence of frames leaves the pixels of the last one painted afresh", anySequence, {
      deviceScaleFactor: 1.5,
    }],
    ["with a tileset, the picture is that of Tileset.render", sameAsRender],
    ["only the cells that changed are painted", onlyChanges],
    ["each style shows, wide glyphs take two cells, and an emoji keeps its colours", glyphsAndStyles],
    ["a glyph blinks", blinking],
    ["the largest font is not cut off, and `bg` shows between hexagons", edges],
    ["every pixel is picked as the cell that painted it, square or hexagonal", picking],
    ["mistakes are refused, and the painter still works", mistakes],
  ]));
