import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { deflateSync, gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { Apf, Art, Asc, Canvas, Color, Grid, Text, Xp } from "gloam";
import { holds, leftOf, refuses, rightOf, someOf } from "../support/assertions.ts";
import { noSamples, sampleBytes, sampleText } from "../support/data.ts";
import {
  gridOf,
  join,
  mutationsOf,
  opaqueColor,
  refusesEveryPrefix,
  rejects,
  sameCells,
  survives,
  words,
} from "./support.ts";

const RAW = { codes: "raw" };
const MAGENTA = Color.rgb(255, 0, 255);
const vector = (name) => Deno.readFileSync(new URL(`../vectors/libtcod/files/${name}`, import.meta.url));
const triple = ({ r, g, b, a }) => a === 0 ? [255, 0, 255] : [r, g, b];
const row = (...cells) =>
  Canvas.fromGrid(Grid.fromRows([cells.map((cell) => typeof cell === "string" ? { glyph: cell } : cell)]));
const xpOf = (...codes) =>
  gzipSync(join(words(-1, 1, codes.length, 1), ...codes.map((code) => join(words(code), "abcdef"))));

function consoleOf(canvas) {
  const cells = Grid.toRows(canvas).flat();
  return {
    width: canvas.width,
    height: canvas.height,
    ch: cells.map(({ glyph }) => glyph.codePointAt(0)),
    fg: cells.map(({ fg }) => triple(fg)),
    bg: cells.map(({ bg }) => triple(bg)),
  };
}

Deno.test("files that libtcod wrote are read exactly, and written back the same", () => {
  for (const name of ["one-layer.xp", "three-layers.xp", "picture.asc", "even.apf", "odd.apf"]) {
    const [bytes, expected] = [vector(name), JSON.parse(new TextDecoder().decode(vector(`${name}.json`)))];
    const format = someOf(Art.detect(bytes));
    equal(format, name.split(".")[1]);
    const layers = rightOf(Art.decode(RAW)(bytes));
    deepEqual(layers.map(consoleOf), expected.layers);
    if (format === "xp") {
      deepEqual(consoleOf(Xp.flatten(layers)), expected.merged);
      deepEqual(gunzipSync(rightOf(Xp.encode(RAW)(layers))), gunzipSync(bytes));
    } else deepEqual(rightOf(format === "asc" ? Asc.encode(RAW)(layers[0]) : Apf.encode(RAW)(layers)), bytes);
  }
});

Deno.test("REXPaint's samples have the expected cells", { ignore: noSamples }, () => {
  for (const [name, expected] of Object.entries(JSON.parse(sampleText("rexpaint/expected.json")))) {
    const layers = rightOf(Xp.decode()(sampleBytes(`rexpaint/${name}`)));
    deepEqual([layers[0].width, layers[0].height], [expected.width, expected.height]);
    deepEqual(layers.map(Grid.count(({ bg }) => bg.a === 0)), expected.transparentCellsPerLayer);
    for (const { layer, x, y, glyph, fg, bg } of expected.probes) {
      const cell = layers[layer].at(x, y);
      deepEqual([cell.glyph, triple(cell.fg), triple(cell.bg)], [Text.fromCp437(glyph), fg, bg]);
    }
  }
});

const cell = fc.record({
  glyph: fc.nat(255).map(Text.fromCp437),
  fg: opaqueColor,
  bg: opaqueColor.filter((color) => !Color.Eq.equals(color, MAGENTA)),
});

Deno.test("any picture in code page 437 survives each format", () => {
  holds(
    fc.property(gridOf(fc.tuple(cell, cell, fc.boolean()), 1, 5), (cells) => {
      const bottom = Canvas.fromGrid(Grid.map(([lower]) => lower)(cells));
      const top = Canvas.fromGrid(
        Grid.map(([, upper, clear]) => clear ? { ...upper, bg: Color.transparent } : upper)(cells),
      );
      sameCells(rightOf(Asc.decode()(rightOf(Asc.encode()(bottom)))), bottom);
      for (const format of [Xp, Apf]) {
        const layers = rightOf(format.decode()(rightOf(format.encode()([bottom, Grid.materialize(top)]))));
        equal(layers.length, 2);
        sameCells(layers[0], bottom);
        sameCells(layers[1], top);
        sameCells(Xp.flatten(layers), Grid.map(([, , clear], x, y) => (clear ? bottom : top).at(x, y))(cells));
      }
    }),
    40,
  );
});

Deno.test("codes are code page 437 up to 255 and code points after, and a wide glyph stays whole", () => {
  const text = (...codes) => Canvas.toText(rightOf(Xp.decode()(xpOf(...codes)))[0]);
  equal(text(0, 1, 27, 64, 219, 0x3bb), " ☺←@█λ");
  equal(text(0x9f8d, 32, 0x9f8d, 64, 0x9f8d), "龍\ufffd@\ufffd");
  equal(text(0x301, 0xd800), "\u00a0\u0301\ufffd");
  rejects(Xp.decode()(xpOf(64, -1)), /cell \(1, 0\) of layer 0 has the code 4294967295/);
  const wide = rightOf(Xp.encode(RAW)([row("龍", "", "λ")]));
  for (const options of [RAW, {}]) equal(Canvas.toText(rightOf(Xp.decode(options)(wide))[0]), "龍λ");
});

Deno.test("a glyph that a format cannot hold is a Left that names its cell", () => {
  deepEqual(leftOf(Xp.encode()([row("a", "b"), row("a", "λ")])), {
    message: 'the glyph "λ" at (1, 0) of layer 1 is not in code page 437; codes: "raw" writes code points',
    at: { x: 1, y: 0 },
    layer: 1,
  });
  rejects(Xp.encode(RAW)([row("e\u0301")]), /\(0, 0\) of layer 0 has several code points/);
  rejects(Asc.encode()(row("λ")), /not in code page 437$/);
  rejects(Apf.encode(RAW)([row("█")]), /past U\+00FF/);
});

Deno.test("the terminal's own colours are given real ones", () => {
  const colors = (format, options, canvas) => {
    const { fg, bg } = rightOf(format.decode()(rightOf(format.encode(options)([canvas]))))[0].at(0, 0);
    return [fg, bg];
  };
  const [red, blue] = [Color.rgb(255, 0, 0), Color.rgb(0, 0, 255)];
  deepEqual(colors(Xp, {}, row("@")), [Color.white, Color.transparent]);
  deepEqual(colors(Apf, {}, row("@")), [Color.white, Color.black]);
  deepEqual(colors(Xp, { fg: red, bg: blue }, row("@")), [red, blue]);
  deepEqual(colors(Xp, {}, row({ glyph: "@", fg: red, style: { reverse: true } })), [Color.black, red]);
  deepEqual(colors(Xp, {}, row({ glyph: "@", bg: MAGENTA })), [Color.white, Color.transparent]);
});

Deno.test("what could not be read back is not written", () => {
  rejects(Xp.encode()([]), /1 to 256 layers, but has 0/);
  rejects(Apf.encode()(Array(257).fill(row("a"))), /but has 257/);
  rejects(Xp.encode()([row("a"), row("a", "b")]), /layer 1 is 2x1, but layer 0 is 1x1/);
  rejects(Asc.encode()(Canvas.make(0, 3)), /at least 1x1/);
  rejects(Xp.encode()([Grid.view(5000, 5000, () => ({}))]), /over the limit/);
  equal(rightOf(Apf.decode()(rightOf(Apf.encode()(Array(256).fill(row("a")))))).length, 256);
  refuses(() => Xp.encode()(row("a")), /an array of canvases/);
  refuses(() => Xp.encode()([Grid.fromRows([[7]])]), /cell at \(0, 0\)/);
  refuses(() => Xp.decode({ codes: "utf8" }), /codes/);
  refuses(() => Xp.decode()("text"), /Xp.decode: bytes must be a Uint8Array/);
  refuses(() => Xp.flatten([]), /at least one canvas/);
  refuses(() => Xp.flatten([row("a"), row("a", "b")]), /each layer/);
});

Deno.test("an .xp file has no clock in it, and may be framed in any way that gzip or libtcod does", () => {
  const file = rightOf(Xp.encode()([row("@")]));
  deepEqual([...file.subarray(4, 8)], [0, 0, 0, 0]);
  const labelled = join(
    file.subarray(0, 3),
    [2 | 4 | 8 | 16],
    file.subarray(4, 10),
    "\x02\0xxname\0note\0cc",
    file.subarray(10),
  );
  for (const bytes of [labelled, deflateSync(gunzipSync(file))]) {
    equal(Canvas.toText(rightOf(Art.decode()(bytes))[0]), "@");
  }
});

Deno.test("a damaged .xp file is refused", () => {
  const packed = (...parts) => Xp.decode()(gzipSync(join(...parts)));
  rejects(packed(words(-2, 1)), /found version -2/);
  rejects(packed(words(-1, 0)), /at least 1 layer/);
  rejects(packed(words(-1, 1e9, 1, 1)), /1000000000 layers/);
  rejects(packed(words(-1, 1, 1e9, 1e9)), /over the limit/);
  rejects(packed(words(-1, 1, -1, -1)), /at least 1x1/);
  rejects(packed(words(-1, 2, 4096, 4096)), /2 layers of 4096x4096/);
  rejects(packed(words(-1, 1, 2, 1), "0123456789"), /cut short in layer 0/);
  rejects(packed(words(-1, 2, 1, 1, 64), "abcdef", words(2, 1)), /layer 1 is 2x1/);
  const bomb = new Uint8Array(20_000_000);
  bomb.set(words(-1, 1, 1, 1));
  rejects(Xp.decode()(gzipSync(bomb, { level: 1 })), /goes on after the last layer/);
  rejects(Xp.decode()(join(xpOf(64), new Uint8Array(200_000))), /holds nothing/);
  const stored = gzipSync(gunzipSync(xpOf(64)), { level: 0 });
  stored[stored.length - 9] ^= 1;
  rejects(Xp.decode()(stored), /checksum is wrong/);
});

Deno.test("old and damaged ASCII Paint files", () => {
  equal(Canvas.toText(rightOf(Asc.decode()(join("ASCII-Paint v0.2\r\n2 1\r\n##rgbRGB\x01rgbRGB")))), "#☺");
  rejects(Asc.decode()(join("ASCII-Paint v0.3\n2 1\n")), /header is damaged/);
  rejects(Asc.decode()(join("ASCII-Paint v0.4\n2 1\n#")), /newer than 0.3/);
  rejects(Asc.decode()(join("ASCII-Paint v0.3\n99999 99999\n#")), /over the limit/);
  rejects(Asc.decode()(join(vector("picture.asc"), "\r\n")), /should end after its 4x5 cells, at byte 202 of 204/);

  const chunk = (tag, ...parts) =>
    join(tag, words(join(...parts).length), ...parts, join(...parts).length % 2 ? [0] : []);
  const apf = (...chunks) => Apf.decode()(chunk("RIFF", "APF ", ...chunks));
  const [size, layer] = [chunk("imgd", words(1, 1, 1, 0, 0)), chunk("layr", words(1, 0, 0, 0, 7), "@rgbRGB")];
  equal(Canvas.toText(rightOf(apf(chunk("note", "odd"), size, layer))[0]), "@");
  rejects(apf(size), /no layer/);
  rejects(apf(layer, size), /before the "imgd"/);
  rejects(apf(size, size), /two "imgd"/);
  rejects(apf(chunk("imgd", words(1, 1, 1, 2, 0))), /filter 2/);
  rejects(apf(size, chunk("layr", words(3))), /version 3/);
  rejects(apf(chunk("imgd", words(1, 2, 1, 0, 0)), layer), /does not fit a picture of 2x1/);
  rejects(Art.decode()(join("hello")), /not an .xp, .asc or .apf/);
  equal(Art.detect(new Uint8Array(0))._tag, "None");
});

Deno.test("the readers of pictures refuse every truncation and survive mutations", () => {
  const isWhole = (layers) => ok(layers.every((layer) => Text.width(Canvas.toText(layer).split("\n")[0]) > 0));
  for (const [name, format] of [["three-layers.xp", Xp], ["picture.asc", Asc], ["odd.apf", Apf]]) {
    refusesEveryPrefix(format.decode(), vector(name));
    survives(Art.decode(), mutationsOf(vector(name)), isWhole);
  }
  const file = vector("one-layer.xp");
  survives(Xp.decode(RAW), mutationsOf(file), (layers) => sameCells(layers[0], rightOf(Xp.decode(RAW)(file))[0]));
  survives(Xp.decode(), mutationsOf(gunzipSync(file)).map((bytes) => gzipSync(bytes)), isWhole);
});
