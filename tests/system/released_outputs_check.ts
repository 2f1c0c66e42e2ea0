// URLs, command lines and files that the release knew give the same bytes today.
import { Buffer } from "node:buffer";
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import * as today from "gloam";
import service from "gloam/edge";
import { importReleased, releasedFolder } from "../../scripts/_released.ts";
import { anyColor, gridOf, opaqueColor } from "../formats/support.ts";
import { holds, rightOf } from "../support/assertions.ts";
import { collector, succeeds } from "../support/cli.ts";

const released = await importReleased();
const folder = await releasedFolder();
const importOld = (path) => import(pathToFileURL(join(folder, path)).href);
const FORMATS = ["json", "text", "ansi", "html", "png", "xp"];

Deno.test("every old URL keeps its status, headers and bytes", async () => {
  const { default: old } = await importOld("lib/host/edge/mod.ts");
  const sizes = ["", "&width=5&height=5", "&width=31&height=7&scale=3", "&width=6&height=64&scale=1"];
  const queries = [
    ...released.MapGen.kinds.flatMap((kind) =>
      ["ember", "7", "%E9%BE%8D%3C"].flatMap((seed) => sizes.map((size) => `/map?kind=${kind}&seed=${seed}${size}`))
    ),
    "/map?kind=island&seed=1&width=256&height=256",
    "/map?seed=1&width=256&height=200&utm_source=x",
    ...["caves", "overland"].flatMap((kind) => [0, -3, 2147483647].map((x) => `/chunk?seed=1&kind=${kind}&x=${x}&y=2`)),
    "/map?seed=1&width=4",
    "/map?seed=1&width=256&height=256&scale=9",
    "/nothing?",
  ];
  for (const path of queries.flatMap((query) => FORMATS.map((format) => `${query}&format=${format}`))) {
    const [actual, expected] = await Promise.all(
      [service, old].map(({ fetch }) => fetch(new Request(`http://localhost${path}`))),
    );
    deepEqual([actual.status, [...actual.headers]], [expected.status, [...expected.headers]], path);
    ok(Buffer.from(await actual.bytes()).equals(await expected.bytes()), path);
  }
});

Deno.test("old command lines keep their bytes", async () => {
  const { run } = await importOld("lib/host/cli/_run.ts");
  const bytesOf = async (line) => (await succeeds(line)).bytes;
  const inputs = await Promise.all(
    ["bsp -f json", "island -f json", "island -f text"].map((rest) =>
      bytesOf(`map -s 1 --width 40 --height 30 ${rest}`)
    ),
  );
  const pictures = await Promise.all(
    ["xp", "png"].map((format) => bytesOf(`map island -s 2 --width 200 --height 170 --scale 2 -f ${format}`)),
  );
  const cases = [
    ["map caves -s 1 --width 300 --height 150"],
    ["noise -s 1 --width 300 --height 120 --octaves 3"],
    ["noise perlin -s 2 --fractal ridged --octaves 4 --frequency 0.3"],
    ...inputs.flatMap((input) => ["view", "fov", "fov -r 6 --algorithm shadow", "path"].map((line) => [line, input])),
    ...pictures.map((input) => ["convert - -", input]),
  ];
  for (const [start, input = ""] of cases) {
    for (const format of [...FORMATS, "bmp", "asc", "apf", "ansi --colors 256"]) {
      const line = `${start} -f ${format}`;
      const output = collector();
      equal(await run(line.split(" "), { input: ReadableStream.from([Buffer.from(input)]), output }), 0);
      ok(Buffer.concat(output.chunks).equals((await succeeds(line, input)).bytes), line);
    }
  }
});

Deno.test("images are written as before", () => {
  const palettes = fc.array(fc.oneof(anyColor, opaqueColor), { minLength: 1, maxLength: 20 });
  const images = fc.oneof(
    palettes.chain((colors) => gridOf(fc.constantFrom(...colors))),
    gridOf(anyColor, 17, 20),
    gridOf(opaqueColor, 17, 20),
  );
  holds(
    fc.property(images, fc.integer({ min: 1, max: 5 }), fc.constantFrom("Png", "Bmp"), (image, scale, format) => {
      deepEqual(rightOf(today[format].encode({ scale })(image)), rightOf(released[format].encode({ scale })(image)));
    }),
    400,
  );
});

Deno.test("pictures of cells are written as before", () => {
  const cell = fc.record({
    glyph: fc.constantFrom(..." a#█☺é", ..." a#█☺éλ"),
    fg: fc.oneof(anyColor, fc.constant(today.Color.transparent)),
    bg: fc.oneof(anyColor, fc.constant(today.Color.transparent)),
    style: fc.record({ reverse: fc.boolean(), bold: fc.boolean() }),
  });
  const options = fc.record({ codes: fc.constantFrom("cp437", "raw"), bg: anyColor }, { requiredKeys: [] });
  holds(
    fc.property(gridOf(cell, 1, 4), options, fc.boolean(), (grid, options, isPacked) => {
      const [actual, expected] = [today, released].map(({ Apf, Asc, Canvas, Xp }) => {
        const canvas = isPacked ? Canvas.fromGrid(grid) : grid;
        return [
          Xp.encode(options)([canvas, canvas]),
          Apf.encode(options)([canvas, canvas]),
          Asc.encode(options)(canvas),
        ];
      });
      deepEqual(actual, expected);
    }),
    400,
  );
});

Deno.test("a text map that the release read is read the same, unless its rows are indented unevenly with spaces", () => {
  const margins = fc.record({
    before: fc.constantFrom("", "\n", "\ufeff \r\n"),
    indents: fc.constantFrom([""], [" "], ["\u00a0 "], ["\t", "    "], ["\t\t", "\t", ""]),
    trails: fc.array(fc.constantFrom("", " ", "\t "), { minLength: 1 }),
    ending: fc.constantFrom("\n", "\r\n", "\r"),
    after: fc.constantFrom("", "\n", "\n  \n"),
  });
  holds(
    fc.property(gridOf(fc.constantFrom(..."#.so%")), margins, (grid, { before, indents, trails, ending, after }) => {
      const rows = today.Grid.format()(grid).split("\n");
      const text = before + rows.map((row, y) =>
        indents[y % indents.length] + row + trails[y % trails.length]
      ).join(ending) + after;
      const [actual, expected] = [today, released].map(({ Codec, TextMap, TileMap }) =>
        [TextMap.decode()(text), TileMap.parse(text)].map((map) => Codec.tileMap.encode(rightOf(map)))
      );
      deepEqual(actual, expected);
    }),
    1000,
  );
});
