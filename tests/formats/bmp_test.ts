import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Bmp, Color, Grid } from "gloam";
import { rightOf } from "../support/assertions.ts";
import { join, mutationsOf, refusesEveryPrefix, rejects, survives, words } from "./support.ts";

const withFileHeader = (header, rows) => join("BM", words(0, 0, 14 + header.length), header, rows);
const file = ({ width = 2, height = 2, depth, compression = 0, colors = 0, table = [] }, ...rows) =>
  withFileHeader(
    join(words(40, width, height, 1 | (depth << 16), compression, 0, 0, 0, colors, 0), table),
    join(...rows),
  );
const picture = (bytes) => Grid.format({ cell: Color.toHex, separator: " " })(rightOf(Bmp.decode()(bytes))).split("\n");
const PALETTE = { colors: 2, table: words(0x102030, 0xa0b0c0) };
const [A, B, CLEAR] = ["#102030", "#a0b0c0", "#00000000"];
const RUNS = file({ width: 4, height: 3, depth: 8, compression: 1, ...PALETTE }, [
  0,
  3,
  0,
  1,
  0,
  0,
  1,
  1,
  0,
  0,
  0,
  2,
  2,
  1,
  2,
  1,
  0,
  1,
]);

Deno.test("each depth of BMP is read, from the bottom up or from the top down", () => {
  const expected = [`${A} ${B}`, `${B} ${B}`];
  deepEqual(picture(file({ depth: 1, ...PALETTE }, words(0xc0, 0x40))), expected);
  deepEqual(picture(file({ depth: 4, ...PALETTE }, words(0x11, 0x01))), expected);
  deepEqual(picture(file({ depth: 8, ...PALETTE }, words(0x101, 0x100))), expected);
  deepEqual(picture(file({ depth: 8, height: -2, ...PALETTE }, words(0x100, 0x101))), expected);
  deepEqual(picture(file({ depth: 24 }, "\xc0\xb0\xa0\xc0\xb0\xa0..", "\x30\x20\x10\xc0\xb0\xa0..")), expected);
  deepEqual(picture(file({ depth: 32 }, words(0xa0b0c0, 0xa0b0c0, 0x102030, 0xa0b0c0))), expected);
  const core = join(words(12, 2 | (2 << 16), 1 | (1 << 16)), "\x30\x20\x10\xc0\xb0\xa0");
  deepEqual(picture(withFileHeader(core, words(0xc0, 0x40))), expected);
});

Deno.test("bit fields and opacity are read", () => {
  const one = (options, word) => picture(file({ width: 1, height: 1, ...options }, words(word)))[0];
  equal(one({ depth: 16 }, 0x7c10), "#ff0084");
  equal(one({ depth: 16, compression: 3, table: words(0xf800, 0x7e0, 0x1f) }, 0x07e0), "#00ff00");
  equal(one({ depth: 32 }, 0x80102030), "#10203080");
  equal(one({ depth: 32, compression: 6, table: words(0xff000000, 0xff0000, 0xff00, 0xff) }, 0xf0203000), "#f0203000");
});

Deno.test("runs are read, and what they skip is transparent", () => {
  deepEqual(picture(RUNS), [`${CLEAR} ${CLEAR} ${B} ${B}`, Array(4).fill(CLEAR).join(" "), `${A} ${B} ${A} ${B}`]);
  const nibbles = file({ width: 6, height: 1, depth: 4, compression: 2, ...PALETTE }, [
    3,
    0x01,
    0,
    3,
    0x11,
    0x00,
    0,
    1,
  ]);
  deepEqual(picture(nibbles), [[A, B, A, B, B, A].join(" ")]);
});

Deno.test("an opaque image is written in 24 bits, bottom row first", () => {
  const bytes = rightOf(Bmp.encode()(Grid.fromRows([[Color.rgb(1, 2, 3)], [Color.rgb(4, 5, 6)]])));
  deepEqual(
    bytes,
    join("BM", words(62, 0, 54, 40, 1, 2, 1 | (24 << 16), 0, 8, 2835, 2835, 0, 0), [6, 5, 4, 0, 3, 2, 1, 0]),
  );
});

Deno.test("a damaged BMP is refused", () => {
  const decode = (...parts) => Bmp.decode()(file(...parts));
  rejects(Bmp.decode()(join("PK")), /not a BMP/);
  rejects(Bmp.decode()(withFileHeader(words(41), [])), /41 bytes long/);
  rejects(decode({ depth: 24, width: 1e9, height: -(2 ** 31) }), /over the limit/);
  rejects(decode({ depth: 24, width: -1 }), /at least 1x1/);
  rejects(decode({ depth: 24, compression: 4 }), /24-bit pixels with compression 4/);
  rejects(decode({ depth: 8, colors: 1e9 }), /1000000000 colours/);
  rejects(decode({ depth: 8, colors: 2 }, words(0, 0, 0, 0)), /cannot start at byte 54/);
  rejects(decode({ depth: 8, ...PALETTE }, words(2, 0)), /colour 2 of a palette of 2/);
  rejects(decode({ depth: 16, compression: 3, table: words(5, 0, 0) }, words(0, 0)), /mask 0x5 has a gap/);
  rejects(decode({ depth: 8, compression: 1, ...PALETTE }, [9, 0, 0, 1]), /leaves the image/);
});

Deno.test("the BMP reader refuses every truncation and survives mutations", () => {
  for (const bytes of [RUNS, rightOf(Bmp.encode()(Grid.make(3, 2, (x, y) => Color.rgb(x, y, 0, 9))))]) {
    refusesEveryPrefix(Bmp.decode(), bytes);
    survives(Bmp.decode({ maxCells: 1000 }), mutationsOf(bytes), (image) => Grid.toRows(image).flat().map(Color.toHex));
  }
});
