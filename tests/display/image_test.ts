import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Canvas, Color, Draw, Grid, Image, pipe } from "gloam";
import { holds, near, refuses } from "../support/assertions.ts";
import { color, point, vectors } from "../support/data.ts";

const { black, white, transparent } = Color;
const red = Color.rgb(255, 0, 0);
const channel = fc.nat(255);
const opaque = fc.tuple(channel, channel, channel).map(color);
const side = fc.integer({ min: 1, max: 6 });
const images = (pixel = opaque) =>
  fc.tuple(side, side).chain(([width, height]) =>
    fc.array(pixel, { minLength: width * height, maxLength: width * height })
      .map((pixels) => Grid.make(width, height, (x, y) => pixels[y * width + x]))
  );

const drawn = (width, height, ...drawings) => Canvas.draw(...drawings)(Canvas.make(width, height));
const backgrounds = (canvas) => Grid.toRows(Grid.map((cell) => cell.bg)(canvas));

/** The pixels that a canvas of block glyphs shows, four to a cell. */
function pixelsOf(canvas) {
  const inked = ["▘▀▌▛▚▜▙█", "▝▀▞▛▐▜▟█", "▖▌▞▛▄▙▟█", "▗▚▐▜▄▙▟█"];
  return Grid.make(canvas.width * 2, canvas.height * 2, (x, y) => {
    const { glyph, fg, bg } = canvas.at(x >> 1, y >> 1);
    return inked[y % 2 * 2 + x % 2].includes(glyph) ? fg : bg;
  });
}

function canvasFrom({ width, height, ch, fg, bg }, mend = (code) => code) {
  return Canvas.fromGrid(Grid.view(width, height, (x, y) => {
    const index = y * width + x;
    return { glyph: String.fromCodePoint(mend(ch[index])), fg: color(fg[index]), bg: color(bg[index]) };
  }));
}

Deno.test("quadrants equal libtcod's 2x blit, with its two lower quadrants put right", () => {
  const cases = vectors("libtcod/blit").filter(({ op }) => op === "blit2x");
  equal(cases.length, 25);
  for (const { image, dst, srcRect: [x, y, width, height], at, keyColor, result } of cases) {
    const drawing = pipe(
      Grid.make(image.width, image.height, (x, y) => color(image.pixels[y * image.width + x])),
      keyColor ? Image.keyColor(color(keyColor)) : (same) => same,
      Grid.crop({ x, y, width, height }),
      Image.draw({ at: point(at), blocks: "quadrant" }),
    );
    const expected = canvasFrom(result, (code) => code === 0x2596 || code === 0x2597 ? code ^ 1 : code);
    deepEqual(Grid.toRows(Canvas.draw(drawing)(canvasFrom(dst))), Grid.toRows(expected));
  }
});

Deno.test("quadrants show any image of two colours exactly, also when one is transparent", () => {
  for (const other of [black, transparent]) {
    holds(fc.property(images(fc.constantFrom(red, other)), (image) => {
      const shown = pixelsOf(drawn(3, 3, Image.draw({ blocks: "quadrant" })(image)));
      const whole = other === black ? { width: image.width & ~1, height: image.height & ~1 } : image;
      const crop = Grid.crop({ x: 0, y: 0, width: whole.width, height: whole.height });
      deepEqual(Grid.toRows(crop(shown)), Grid.toRows(crop(image)));
    }));
  }
});

Deno.test("half blocks show any image exactly", () => {
  holds(fc.property(images(fc.oneof(opaque, fc.constant(transparent))), (image) => {
    const shown = pixelsOf(drawn(6, 3, Image.draw({ blocks: "half" })(image)));
    deepEqual(Grid.toRows(Grid.view(image.width, image.height, (x, y) => shown.at(2 * x, y))), Grid.toRows(image));
  }));
});

Deno.test("full blocks blend under the glyphs that are there", () => {
  const floor = Draw.rectangle({ x: 0, y: 0, width: 3, height: 1, glyph: ".", bg: Color.rgb(0, 0, 100) });
  const image = Grid.fromRows([[red, transparent, Color.rgb(255, 0, 0, 51)]]);
  const canvas = drawn(3, 1, floor, Image.draw()(image));
  equal(Canvas.toText(canvas), "...");
  deepEqual(backgrounds(canvas), [[red, Color.rgb(0, 0, 100), Color.rgb(51, 0, 80)]]);
  for (const blocks of ["full", "half"]) {
    const added = drawn(3, 1, floor, Image.draw({ blocks, height: 1, width: 3, blend: { mode: "add" } })(image));
    deepEqual(added.at(0, 0).bg, Color.rgb(255, 0, 100));
  }
});

Deno.test("scaling gives the mean of the area that each pixel covers", () => {
  holds(fc.property(images(), side, side, (image, width, height) => {
    const scaled = Image.scale({ width, height })(image);
    // On a lattice that both sizes divide, the mean is a plain sum.
    const fine = Grid.view(
      image.width * width,
      image.height * height,
      (x, y) => image.at((x / width) | 0, (y / height) | 0),
    );
    const expected = Grid.make(width, height, (x, y) => {
      const part = Grid.crop({ x: x * image.width, y: y * image.height, width: image.width, height: image.height })(
        fine,
      );
      const mean = (name) => Grid.reduce(0, (sum, pixel) => sum + pixel[name])(part) / (image.width * image.height);
      return Color.rgb(mean("r"), mean("g"), mean("b"));
    });
    deepEqual(Grid.toRows(scaled), Grid.toRows(expected));
    deepEqual(backgrounds(drawn(width, height, Image.draw({ width, height })(image))), Grid.toRows(expected));
  }));
});

Deno.test("sampling weighs by opacity, and counts only what is on the image", () => {
  const image = Grid.fromRows([[red, transparent]]);
  const across = (x, width) => Image.sample({ x, y: 0, width, height: 1 })(image);
  deepEqual([across(0, 2), across(-1e9, 1e9 + 1), across(0.5, 0)], [Color.rgb(255, 0, 0, 128), red, red]);
  deepEqual([across(1, 1), across(5, 2), across(-3, 2)], [transparent, transparent, transparent]);
  const crisp = Image.scale({ width: 5, height: 1, filter: "nearest" })(Grid.fromRows([[black, white]]));
  deepEqual(Grid.toRows(crisp), [[black, black, white, white, white]]);
  deepEqual(Grid.toRows(Image.scale({ width: 1, height: 1 })(Grid.fromRows([]))), [[transparent]]);
});

Deno.test("inverting twice changes nothing", () => {
  deepEqual(Image.invert(Grid.fromRows([[Color.rgb(1, 2, 3, 4)]])).at(0, 0), Color.rgb(254, 253, 252, 4));
  holds(
    fc.property(images(), (image) => deepEqual(Grid.toRows(Image.invert(Image.invert(image))), Grid.toRows(image))),
  );
});

Deno.test("a quarter turn draws what Grid.rotate gives, about the middle", () => {
  holds(fc.property(images(), fc.constantFrom(90, 180, 270, -90, 720), (image, angle) => {
    const turned = Grid.rotate(angle)(image);
    const at = { x: 4 + ((image.width - turned.width) >> 1), y: 4 + ((image.height - turned.height) >> 1) };
    const actual = drawn(14, 14, Image.draw({ at: { x: 4, y: 4 }, angle })(image));
    deepEqual(backgrounds(actual), backgrounds(drawn(14, 14, Image.draw({ at })(turned))));
  }));
});

Deno.test("any turn keeps the area, and goes clockwise", () => {
  const bar = Grid.view(20, 4, (x) => x < 10 ? white : red);
  const canvas = drawn(60, 60, Image.draw({ at: { x: 10, y: 26 }, scale: 2, angle: 30 })(bar));
  near(Grid.count((cell) => cell.bg.a > 0)(canvas), 320, 6);
  deepEqual([canvas.at(43, 37).bg, canvas.at(16, 22).bg, canvas.at(43, 22).bg], [red, white, transparent]);
});

Deno.test("with tall cells, a turn keeps the shape that shows", () => {
  const square = Grid.view(12, 6, () => red);
  const covered = (options) => backgrounds(drawn(20, 20, Image.draw({ at: { x: 4, y: 6 }, ...options })(square)));
  deepEqual(covered({ angle: 90, cellAspect: 2 }), covered({}));
  refuses(() => Image.draw({ cellAspect: 0 }), /^Image.draw: cellAspect must be/);
});

Deno.test("over the terminal's own background, a translucent half is all there or not at all", () => {
  const image = Grid.fromRows([[Color.rgb(255, 255, 255, 127)], [Color.rgb(255, 0, 0, 128)]]);
  const { glyph, fg, bg } = drawn(1, 1, Image.draw({ blocks: "half" })(image)).at(0, 0);
  deepEqual([glyph, fg, bg], ["▄", red, transparent]);
});

Deno.test("one side given keeps the proportions", () => {
  const covered = (options) =>
    Grid.count((cell) => cell.bg.a > 0)(drawn(20, 20, Image.draw(options)(Grid.view(8, 4, () => red))));
  deepEqual([{ width: 4 }, { height: 3, blocks: "half" }, { scale: 0.5 }, { width: 0 }].map(covered), [8, 36, 8, 0]);
});

Deno.test("only the pixels that show are read", () => {
  let reads = 0;
  const huge = Grid.view(2 ** 31 - 1, 2 ** 31 - 1, () => (reads++, red));
  deepEqual(backgrounds(drawn(2, 1, Image.draw({ at: { x: -1e9, y: -1e9 } })(huge))), [[red, red]]);
  deepEqual(backgrounds(drawn(2, 1, Image.draw({ width: 2, height: 1, filter: "nearest" })(huge))), [[red, red]]);
  ok(reads <= 8, `${reads} reads`);
  refuses(() => Image.draw({ width: 2 })(huge), /^Image.draw: the size must be at most/);
  refuses(() => Image.scale({ width: 2, height: 2 })(huge), /^Image.scale: the size must be at most/);
  refuses(() => Image.sample({ x: 0, y: 0, width: 1e9, height: 1e9 })(huge), /^Image.sample: the size must be/);
  refuses(() => Image.invert(huge), /^Image.invert: the size must be/);
});

Deno.test("mistakes are refused", () => {
  for (const bad of [NaN, Infinity, -1]) {
    for (const name of ["width", "height", "scale"]) {
      refuses(() => Image.draw({ [name]: bad }), new RegExp(`: ${name} must`));
    }
    refuses(() => Image.scale({ width: bad, height: 1 }), /^Image.scale: width must be/);
    refuses(() => Image.sample({ x: 0, y: 0, width: 1, height: bad }), /^Image.sample: area.height must be/);
  }
  refuses(() => Image.draw({ angle: NaN }), /angle must be/);
  refuses(() => Image.draw({ blocks: "braille" }), /blocks must be one of/);
  refuses(() => Image.draw({ filter: "cubic" }), /filter must be one of/);
  refuses(() => Image.invert(Grid.fromRows([[{ ...red, g: 0.5 }]])), /^Image.invert: a pixel.g must be/);
});

Deno.test("the linear filter is bilinear interpolation between the middles of pixels", () => {
  const side = fc.integer({ min: 1, max: 7 });
  holds(fc.property(side, side, side, side, fc.nat(999), (columns, rows, width, height, seed) => {
    const level = (x, y) => (seed + 37 * Math.min(x, columns - 1) ** 2 + 91 * Math.min(y, rows - 1)) % 256;
    const image = Grid.make(columns, rows, (x, y) => Color.rgb(level(x, y), 0, 0));
    const scaled = Image.scale({ width, height, filter: "linear" })(image);
    const painted = Canvas.draw(Image.draw({ width, height, filter: "linear" })(image))(Canvas.make(width, height));
    Grid.toRows(scaled).forEach((row, y) =>
      row.forEach((pixel, x) => {
        const u = Math.max((x + 0.5) * columns / width - 0.5, 0);
        const v = Math.max((y + 0.5) * rows / height - 0.5, 0);
        const inRow = (y) => level(Math.floor(u), y) * (1 - u % 1) + level(Math.floor(u) + 1, y) * (u % 1);
        near(pixel.r, inRow(Math.floor(v)) * (1 - v % 1) + inRow(Math.floor(v) + 1) * (v % 1), 0.501);
        deepEqual(painted.at(x, y).bg, pixel);
      })
    );
  }));
  const fading = Image.scale({ width: 4, height: 1, filter: "linear" })(
    Grid.fromRows([[Color.white, Color.transparent]]),
  );
  deepEqual(fading.at(2, 0), Color.rgb(255, 255, 255, 64));
});
