import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { crc32, deflateSync } from "node:zlib";
import fc from "fast-check";
import { Bmp, Color, Grid, Png } from "gloam";
import { holds, refuses, rightOf } from "../support/assertions.ts";
import { noSamples, sampleBytes } from "../support/data.ts";
import {
  anyColor,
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

// A writer that follows the specification word for word, and shares nothing with the library's.
const bigEndian = (word) => words(word).reverse();
const chunk = (tag, ...parts) =>
  join(bigEndian(join(...parts).length), tag, ...parts, bigEndian(crc32(join(tag, ...parts))));
const header = (width, height, depth, type, interlace = 0) =>
  chunk("IHDR", bigEndian(width), bigEndian(height), [depth, type, 0, 0, interlace]);
const file = (...chunks) => join("\x89PNG\r\n\x1a\n", ...chunks, chunk("IEND"));
const pixels = (...parts) => chunk("IDAT", deflateSync(join(...parts)));
const PASSES = ["16462646", "77777777", "56565656", "77777777", "36463646", "77777777", "56565656", "77777777"];
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

const bytesOf = (samples, depth) =>
  samples.map((sample) => sample.toString(2).padStart(depth, "0")).join("").match(/.{1,8}/g)
    .map((bits) => parseInt(bits.padEnd(8, "0"), 2));

function filtered(rows, step, firstFilter) {
  return rows.map((row, y) => {
    const filter = (firstFilter + y) % 5;
    return [
      filter,
      ...row.map((byte, x) => {
        const [a, b, c] = [row[x - step] ?? 0, rows[y - 1]?.[x] ?? 0, rows[y - 1]?.[x - step] ?? 0];
        const paeth = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
        return byte - [0, a, b, (a + b) >> 1, paeth][filter];
      }),
    ];
  });
}

function scanlines(samples, depth, channels, interlace, firstFilter) {
  return [...interlace ? "1234567" : "1"].flatMap((pass) => {
    const rows = Grid.toRows(samples).map((row, y) => row.filter((_, x) => !interlace || PASSES[y % 8][x % 8] === pass))
      .filter((row) => row.length > 0).map((row) => bytesOf(row.flat(), depth));
    return filtered(rows, Math.ceil(depth * channels / 8), firstFilter);
  });
}

Deno.test("every colour type, depth, filter and interlacing of PNG is read", () => {
  const kinds = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  const palette = Array.from({ length: 256 }, (_, index) => Color.rgb(index, 255 - index, 7, index === 0 ? 9 : 255));
  for (
    const [type, depth] of Object.entries(kinds).flatMap(([type, depths]) => depths.map((depth) => [+type, depth]))
  ) {
    const [channels, full] = [CHANNELS[type], 2 ** depth - 1];
    const pixel = fc.array(fc.nat(full), { minLength: channels, maxLength: channels });
    holds(
      fc.property(gridOf(pixel, 1, 10), fc.nat(1), fc.nat(4), fc.boolean(), (samples, interlace, filter, keyed) => {
        const key = keyed && type < 3 ? samples.at(0, 0) : undefined;
        const extras = type === 3
          ? [chunk("PLTE", palette.slice(0, full + 1).flatMap(({ r, g, b }) => [r, g, b])), chunk("tRNS", [9])]
          : key
          ? [chunk("tRNS", bytesOf(key, 16))]
          : [chunk("tEXt", "Title\0x")];
        const packed = deflateSync(join(...scanlines(samples, depth, channels, interlace, filter)));
        const data = [chunk("IDAT", packed.subarray(0, 5)), chunk("IDAT", packed.subarray(5))];
        const expected = Grid.map((values) => {
          if (type === 3) return palette[values[0]];
          const [first, ...rest] = values.map((value) => value * 255 / full);
          const [r, g, b, a] = channels < 3 ? [first, first, first, ...rest] : [first, ...rest];
          return Color.rgb(r, g, b, String(key) === String(values) ? 0 : a);
        })(samples);
        sameCells(
          rightOf(
            Png.decode()(file(header(samples.width, samples.height, depth, type, interlace), ...extras, ...data)),
          ),
          expected,
        );
      }),
      10,
    );
  }
});

Deno.test("PNG and BMP keep every pixel, at any scale and with any number of colours", () => {
  const images = fc.tuple(fc.constantFrom(1, 2, 4, 5, 16, 17, 200), fc.constantFrom(anyColor, opaqueColor))
    .chain(([count, color]) => fc.array(color, { minLength: count, maxLength: count }))
    .chain((colors) => gridOf(fc.constantFrom(...colors)));
  const check = (image, scale) => {
    const scaled = Grid.view(
      image.width * scale,
      image.height * scale,
      (x, y) => image.at((x / scale) | 0, (y / scale) | 0),
    );
    for (const format of [Png, Bmp]) {
      sameCells(rightOf(format.decode()(rightOf(format.encode({ scale })(image)))), scaled);
    }
  };
  holds(fc.property(images, fc.integer({ min: 1, max: 3 }), check), 40);
  for (const height of [16, 17]) {
    check(Grid.make(16, height, (x, y) => Color.rgb(x, y, 200)), 2);
    check(Grid.make(16, height, (x, y) => Color.rgb(200, x, y, 255 - x * y % 3)), 1);
  }
});

Deno.test("an image that could not be read back is not written", () => {
  const dot = Grid.fromRows([[Color.white]]);
  for (const format of [Png, Bmp]) {
    rejects(format.encode()(Grid.fromRows([])), /at least 1x1/);
    rejects(format.encode({ scale: 4097 })(dot), /4097x4097, which is over the limit/);
    for (const scale of [0, -1, 1.5, NaN, Infinity]) refuses(() => format.encode({ scale }), /encode: scale/);
    refuses(() => format.encode()(Grid.fromRows([[{ r: 300, g: 0, b: 0, a: 0 }]])), /pixel.r/);
    rejects(format.decode({ maxCells: 3 })(rightOf(format.encode({ scale: 2 })(dot))), /over the limit of 3/);
  }
});

Deno.test("a damaged PNG is refused", () => {
  const decode = (...chunks) => Png.decode()(file(...chunks));
  const grey = header(1, 1, 8, 0);
  rejects(Png.decode()(join("GIF89a")), /not a PNG/);
  rejects(decode(pixels([0, 0])), /first chunk/);
  rejects(decode(header(2 ** 31, 2 ** 31, 8, 0)), /over the limit/);
  rejects(decode(header(1, 1, 4, 2)), /no colour type 2 at 4 bits/);
  rejects(decode(header(1, 1, 8, 0, 2)), /interlace 2/);
  rejects(decode(grey), /pixels are missing/);
  rejects(decode(grey, grey), /misplaced chunk "IHDR"/);
  rejects(decode(grey, pixels([0])), /cut short in the pixels/);
  rejects(decode(grey, pixels([5, 0])), /unknown filter 5/);
  rejects(decode(header(1, 1, 8, 3), chunk("PLTE", "rgb"), pixels([0, 1])), /colour 1 of a palette of 1/);
  rejects(decode(header(1, 1, 8, 3), chunk("PLTE", "rg"), pixels([0, 0])), /cannot be 2 bytes/);
  const bomb = deflateSync(new Uint8Array(20_000_000));
  rejects(decode(grey, chunk("IDAT", bomb)), /goes on after the last pixel/);
  deepEqual(rightOf(decode(grey, chunk("iCCP", "a\0\0", bomb), pixels([0, 255]))).at(0, 0), Color.white);
});

Deno.test("the PNG reader refuses every truncation and survives mutations", () => {
  const image = Grid.make(5, 4, (x, y) => Color.rgb(50 * x, 60 * y, 0, 255 - x));
  const bytes = rightOf(Png.encode()(image));
  refusesEveryPrefix(Png.decode(), bytes);
  survives(Png.decode(), mutationsOf(bytes), (found) => sameCells(found, image));
  // Past the checksums: the header and the rows are changed before they are sealed.
  const content = join(bigEndian(3), bigEndian(2), [8, 0, 0, 0, 0], [1, 2, 3, 4], [4, 3, 2, 1]);
  const sealed = mutationsOf(content).map((all) => file(chunk("IHDR", all.subarray(0, 13)), pixels(all.subarray(13))));
  survives(Png.decode({ maxCells: 1000 }), sealed, (found) => equal(found.at(0, 0).a, 255));
});

Deno.test("libtcod's font sheet loads", { ignore: noSamples }, () => {
  const sheet = rightOf(Png.decode()(sampleBytes("libtcod/fonts/dejavu8x8_gs_tc.png")));
  deepEqual([sheet.width, sheet.height, sheet.at(0, 0)], [256, 64, Color.black]);
  ok(Grid.count((color) => Color.Eq.equals(color, Color.white))(sheet) > 100);
});
