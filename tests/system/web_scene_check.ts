// Scenes in a browser: their pixels against an oracle, what a frame repaints, and a session with looks.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { addHelpers } from "../support/painter_page.ts";
import { checkInPages } from "../support/web_page.ts";

/** Runs in the page. The oracle works out each pixel by itself, from the sheet. */
function addOracle() {
  const { Color, Grid, Tileset } = G;
  const names = ["#", ".", "@", "goblin"];
  const isClear = (x, y) => x >= 8 && (x + 2 * y) % 3 === 0;
  const sheet = Grid.make(16, 4, (x, y) => isClear(x, y) ? Color.transparent : Color.rgb(15 * x, 60 * y + 20, 200));
  const glyphs = Object.fromEntries(names.map((name, x) => [name, { x, y: 0 }]));
  globalThis.tileset = Tileset.fromSprites({ tileWidth: 4, glyphs })(sheet);
  globalThis.cell = 4 * Math.round(2 * devicePixelRatio);
  globalThis.floorAt = (x, y) => ({ glyph: (x * x + 3 * y + x * y) % 5 < 2 ? "#" : "." });
  const texel = (glyph, u, v) =>
    u >= 0 && u < 1 && v >= 0 && v < 1 && glyphs[glyph]
      ? sheet.at(4 * glyphs[glyph].x + Math.floor(4 * u), Math.floor(4 * v))
      : Color.transparent;
  const mix = (back, { r, g, b }, t) => [r, g, b].map((level, at) => back[at] + t * (level - back[at]));

  function spriteOver(back, { glyph, at, flip, angle = 0, scale = 1, flash, bg, opacity = 1 }, origin, x, y) {
    let u = (x + 0.5 - Math.round((origin.x + at.x) * cell)) / cell - 0.5;
    let v = (y + 0.5 - Math.round((origin.y + at.y) * cell)) / cell - 0.5;
    for (let turned = 0; turned < angle; turned += 90) [u, v] = [v, -u];
    const own = texel(
      glyph,
      (flip === "horizontal" ? -u : u) / scale + 0.5,
      (flip === "vertical" ? -v : v) / scale + 0.5,
    );
    const [r, g, b] = flash ? mix([own.r, own.g, own.b], flash, flash.a / 255) : [own.r, own.g, own.b];
    if (bg && own.a === 0 && Math.max(Math.abs(u), Math.abs(v)) < 0.5) return mix(back, bg, opacity);
    return mix(back, { r, g, b }, opacity * own.a / 255);
  }

  function layerOver(back, { canvas, at = { x: 0, y: 0 }, sprites = [] }, x, y) {
    const [u, v] = [(x + 0.5 - Math.round(at.x * cell)) / cell, (y + 0.5 - Math.round(at.y * cell)) / cell];
    if (u >= 0 && v >= 0 && u < canvas.width && v < canvas.height) {
      const { glyph, bg = Color.transparent } = canvas.at(Math.floor(u), Math.floor(v));
      const own = texel(glyph, u % 1, v % 1);
      back = mix(mix(back, bg, bg.a / 255), own, own.a / 255);
    }
    return sprites.reduce((color, sprite) => spriteOver(color, sprite, at, x, y), back);
  }

  globalThis.wrongPixels = (target, { width, height, layers }) => {
    if (target.width !== width * cell || target.height !== height * cell) return Infinity;
    const shown = pixelsOf(target);
    let wrong = 0;
    for (let index = 0; index < shown.length / 4; index++) {
      const [x, y] = [index % target.width, Math.floor(index / target.width)];
      const expected = layers.reduce((color, layer) => layerOver(color, layer, x, y), [0, 0, 0]);
      if ([...expected, 255].some((level, at) => Math.abs(level - shown[4 * index + at]) > 2)) wrong++;
    }
    return wrong;
  };
}

async function pixels(page) {
  await page.evaluate(addOracle);
  const wrong = await page.evaluate(() => {
    const { Canvas, Color, Grid, Scene } = G;
    const target = newCanvas();
    const paint = Web.painter({ target, tileset, zoom: 2 });
    const world = Canvas.fromGrid(Grid.view(41, 30, floorAt));
    let turn = 0;
    const live = Grid.view(2, 1, (x) => ({ glyph: (x + turn) % 2 ? "@" : " " }));
    const highlight = canvasOf([[{ bg: Color.rgb(255, 255, 0, 100) }, {}]]);
    const styles = [
      {},
      { flip: "horizontal" },
      { flip: "vertical", angle: 90 },
      { flip: "horizontal", angle: 270 },
      { scale: 2 },
      { opacity: 0.4 },
      { flash: Color.rgb(255, 0, 0), bg: Color.rgb(0, 99, 9) },
      { flash: Color.rgb(255, 0, 0) },
      { flash: Color.rgb(255, 0, 0, 128) },
    ];
    // The camera creeps over every edge of the world and back, so that the kept part of it moves at odd places.
    const cameras = Array.from({ length: 60 }, (_, step) => 1.37 * (30 - Math.abs(30 - step)) - 2.3);
    return [...cameras, 30, 3].flatMap((camera) => {
      turn++;
      const sprites = [0, 1].map((index) => ({
        glyph: index ? "goblin" : "@",
        at: { x: camera + 2.41 * index - 0.23, y: 0.77 * camera + 0.31 },
        ...styles[(turn + 3 * index) % styles.length],
      }));
      const layers = [
        { canvas: world, at: { x: -camera, y: -0.77 * camera }, sprites },
        ...turn % 3 ? [{ canvas: highlight, at: { x: 1.21, y: 1 } }] : [],
        { canvas: live, at: { x: 2, y: 2.11 } },
      ];
      const scene = Scene.make({ width: 4, height: 3, layers });
      if (turn % 7 === 0) paint(text("####\n####\n####"));
      paint(scene);
      return wrongPixels(target, scene) > 0 ? [camera] : [];
    });
  });
  deepEqual(wrong, []);
}

async function sameAsCanvas(page) {
  const wrong = await page.evaluate(() => {
    const { Canvas, Grid, Scene } = G;
    const cells = (x, y) => ({ glyph: "a# @龍 ."[(x + 3 * y) % 7], fg: "lime", style: { reverse: x % 5 === 0 } });
    const world = Canvas.fromGrid(Grid.view(37, 36, cells));
    const looks = [{}, { hex: "oddR" }, { hex: "evenQ" }, { tileset: sprites(), bg: "navy" }, { bg: "#00008080" }];
    return looks.flatMap((look) => {
      const [one, whole] = [newCanvas(), newCanvas()];
      const paint = Web.painter({ target: one, ...look });
      Web.painter({ target: whole, ...look })(world);
      const { width, height } = paint.cellSize();
      const cameras = Array.from({ length: 60 }, (_, step) => 1.03 * (29 - Math.abs(29 - step)) + 1.04);
      return cameras.filter((camera, step) => {
        // On the way back, an empty layer makes the world an overlay.
        const layers = [{ canvas: Canvas.make(0, 0) }, { canvas: world, at: { x: -camera, y: -camera } }];
        paint(Scene.make({ width: 6, height: 5, layers: layers.slice(step < 40 ? 1 : 0) }));
        const [x, y] = [width, height].map((pitch) => -Math.round(-camera * pitch + 1e-6));
        const expected = whole.getContext("2d").getImageData(x, y, one.width, one.height).data;
        return pixelsOf(one).some((byte, at) => Math.abs(byte - expected[at]) > 2);
      }).map((camera) => `${look.hex ?? look.bg} at ${camera}`);
    });
  });
  deepEqual(wrong, []);
}

async function repaints(page) {
  const counts = await page.evaluate(() => {
    const { Canvas, Draw, Grid, Scene } = G;
    let copied = 0;
    const { putImageData } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.putImageData = function (...values) {
      copied += values[5] * values[6];
      putImageData.apply(this, values);
    };
    const paint = Web.painter({ target: newCanvas(), tileset: sprites() });
    const world = () =>
      Canvas.fromGrid(Grid.view(200, 200, (x, y) => ({ glyph: (x + y) % 3 ? "#" : ".", fg: G.Color.rgb(x, y, 0) })));
    const frame = (canvas, shift) => {
      copied = 0;
      const sprites = [{ glyph: "@", at: { x: 56 + 2 * shift, y: 52 }, angle: 90 * shift, opacity: 1 - shift / 9 }];
      paint(Scene.make({ width: 10, height: 8, layers: [{ canvas, at: { x: -55 - shift, y: -50 }, sprites }] }));
      return copied / 36;
    };
    const still = world();
    frame(Canvas.make(0, 0), 0);
    const changed = Canvas.draw(Draw.glyph({ at: { x: 58, y: 53 }, glyph: "@" }))(still);
    const small = [frame(still, 0), frame(still, 0.25), frame(world(), 0.9), frame(changed, 0.5)];
    return [...small, ...[1, 2, 3, 4].map((shift) => frame(changed, shift))];
  });
  // The sheet has 20 by 18 cells. After the first, each step brings one column into it.
  deepEqual(counts, [20 * 18, 0, 0, 1, 0, 18, 18, 18]);
}

async function manySprites(page) {
  const painted = await page.evaluate(() => {
    const { Canvas, Color, Scene } = G;
    const paint = Web.painter({ target: newCanvas(), tileset: sprites(), zoom: 32 });
    let count = 0;
    const { createElement } = document;
    document.createElement = (tag) => (count += tag === "canvas", createElement.call(document, tag));
    const show = (...levels) => {
      const sprites = levels.map((level) => ({ glyph: "@", at: { x: 0, y: 0 }, fg: Color.rgb(level, 0, 0) }));
      count = 0;
      paint(Scene.make({ width: 1, height: 1, layers: [{ canvas: Canvas.make(0, 0), sprites }] }));
      return count;
    };
    show();
    // These 130 pictures of 192 by 192 pixels take 19 MB.
    return [show(...Array(130).keys()), show(129, 100), show(0)];
  });
  deepEqual(painted, [130, 0, 1]);
}

async function session(page) {
  await page.evaluate(addOracle);
  const sizes = await page.evaluate(() => {
    const { Canvas, Draw, Grid, pipe, Scene, Tileset } = G;
    document.body.innerHTML = '<div style="position: absolute; inset: 0 auto auto 0; width: 205px; height: 105px">';
    globalThis.events = [];
    const small = Tileset.fromSprites({ tileWidth: 10 })(Grid.view(10, 10, () => G.Color.white));
    const view = (_, size) => {
      const goblin = { glyph: "goblin", at: { x: 2.6, y: 1 }, fallback: "G" };
      const map = { name: "map", canvas: Grid.view(9, 9, floorAt), at: { x: -0.5, y: 0 }, sprites: [goblin] };
      const { width, height } = size.looks.hud;
      const status = pipe(Canvas.make(width, height), Canvas.draw(Draw.text({ at: { x: 0, y: 0 }, text: "HP 9" })));
      const layers = [
        map,
        { name: "status", canvas: status, look: "hud" },
        { name: "button", canvas: text("[reverse]O[/]K"), look: "hud", anchor: "bottomRight" },
        { canvas: text("##") },
      ];
      return Scene.make({ ...size, layers });
    };
    const update = (
      state,
      { kind, action, at, hit },
      size,
    ) => (action !== "release" && events.push(kind === "resize" ? size : [at, hit]), { state });
    let first;
    Web.run({ init: (size) => first = size, update, view }, {
      element: document.querySelector("div"),
      tileset,
      zoom: 8,
      looks: { hud: { tileset: small } },
    });
    const { width, height } = document.querySelector("canvas");
    return [first, width, height];
  });
  deepEqual(sizes, [{ width: 6, height: 3, looks: { hud: { width: 20, height: 10 } } }, 205, 105]);
  const hit = (x, y, layer, column, row) => [{ x, y }, { layer, at: { x: column, y: row } }];
  for (const [x, y] of [[15, 5], [25, 5], [15, 40], [204, 104], [186, 96], [184, 96]]) await page.mouse.click(x, y);
  deepEqual(await page.evaluate(() => events.splice(0)), [
    hit(0, 0, "status", 1, 0),
    hit(0, 0, "map", 1, 0),
    hit(0, 1, "map", 0, 1),
    hit(5, 2, "button", 1, 0),
    hit(5, 2, "button", 0, 0),
    hit(5, 2, "map", 6, 3),
  ]);
  const extras = await page.evaluate(async () => {
    const { left, top } = document.querySelector("textarea").style;
    const read = document.querySelector("canvas").textContent;
    document.querySelector("div").style.width = "215px";
    while (events.length === 0) await new Promise(requestAnimationFrame);
    return [left, top, read, events[0].looks.hud.width];
  });
  deepEqual(extras, ["185px", "95px", `##..##\n.#G#..\n#..###\nHP 9\n${" ".repeat(18)}OK\n`, 21]);
}

async function labelsAndText(page) {
  const results = await page.evaluate(() => {
    const { Canvas, Scene } = G;
    const [one, other] = [newCanvas(), newCanvas()];
    const paint = Web.painter({ target: one, looks: { big: { fontSize: 30 } } });
    const blank = Canvas.make(5, 1);
    Web.painter({ target: other })(text(" [red]-12[/] "));
    const apart = (layer) => {
      paint(Scene.make({ width: 5, height: 1, layers: [{ canvas: blank, ...layer }] }));
      const expected = pixelsOf(other);
      return pixelsOf(one).some((byte, at) => Math.abs(byte - expected[at]) > 2);
    };
    const label = { text: "-12", at: { x: 2, y: 0 }, fg: "red" };
    const sprites = ["-x", "1", "two"].map((glyph, x) => ({
      glyph,
      at: { x: x + 1, y: 0 },
      fg: "red",
      ...x === 2 && { fallback: "2" },
    }));
    const layers = [{ labels: [label] }, { sprites }, { labels: [{ ...label, look: "big" }] }, {
      labels: [{ ...label, fg: "blue" }],
    }];
    const refusal = (work) => {
      try {
        work();
      } catch (error) {
        return error.message;
      }
    };
    return [
      layers.map(apart),
      refusal(() => apart({ look: "hud" })),
      refusal(() => Web.painter({ target: newCanvas(), looks: { hud: { zoom: 2 } } })),
    ];
  });
  deepEqual(results[0], [false, false, true, true]);
  match(results[1], /^Web.painter: look must be .*"big".*but got "hud"/);
  match(results[2], /^Web.painter: looks\["hud"\]: zoom must be left out/);
}

async function ownLoop(page) {
  await page.evaluate(addOracle);
  const size = await page.evaluate(() => {
    document.body.style.margin = "0";
    const paint = Web.painter({ target: newCanvas(), tileset, zoom: 2, looks: { big: { tileset, zoom: 8 } } });
    paint(G.Scene.make({ width: 9, height: 9, layers: [{ name: "map", canvas: text("##\n##"), look: "big" }] }));
    globalThis.events = [];
    for (const type of ["pointerdown", "pointerup", "pointerover", "wheel"]) {
      addEventListener(type, (event) => events.push(...[paint.pointerEvent(event).value ?? []].flat()));
    }
    return [paint.cellSize().width, paint.cellSize("big").height];
  });
  deepEqual(size, [20 / 2.625, 32]);
  await page.mouse.click(300, 300);
  await page.mouse.click(39, 3, { button: "right" });
  await page.mouse.wheel(0, 300);
  await page.waitForFunction(() => events.length === 3);
  const rest = { at: { x: 5, y: 0 }, hit: { layer: "map", at: { x: 1, y: 0 } }, ctrl: false, alt: false, shift: false };
  const found = await page.evaluate(() => events);
  deepEqual(found.pop(), { kind: "wheel", delta: { x: 0, y: 1 }, ...rest });
  deepEqual(found, ["press", "release"].map((action) => ({ kind: "mouse", action, button: "right", ...rest })));
  equal(await page.evaluate(() => document.querySelector("canvas").width), 180);
}

Deno.test("scenes in Chromium", (t) =>
  checkInPages(t, { html: "", prepare: addHelpers }, [
    ["every pixel is right as layers and sprites move", pixels],
    ["and at a density of 2.625", pixels, { deviceScaleFactor: 2.625 }],
    ["a layer looks as its canvas does, in text, tiles and hexagons", sameAsCanvas],
    ["moving repaints no cells, and a large map costs only what is near the screen", repaints],
    ["sprites are kept, up to a limit", manySprites],
    ["a session has looks, anchors, hits, a cursor and a transcript", session],
    ["labels, and sprites with no tile, are text", labelsAndText],
    ["a painter gives its cell size and gloam's pointer events", ownLoop, { deviceScaleFactor: 2.625 }],
  ]));
