// Our inflater and checksums, against zlib.
import { Buffer } from "node:buffer";
import { ok, strictEqual as equal } from "node:assert/strict";
import * as zlib from "node:zlib";
import fc from "fast-check";
import { attempt } from "../../lib/core/_refusal.ts";
import { crc32 } from "../../lib/formats/_checksums.ts";
import { Inflater } from "../../lib/formats/_deflate/_inflater.ts";
import { holds, rightOf } from "../support/assertions.ts";
import { mutationsOf, survives } from "./support.ts";

const inflate = (packed, length, step = length) =>
  attempt(() => {
    const source = new Inflater(packed);
    const bytes = Buffer.alloc(length);
    for (let start = 0; start < length; start += step) {
      bytes.set(source.take(Math.min(step, length - start), "it"), start);
    }
    source.finish("it");
    return bytes;
  });

/** Literals of very uneven frequency, which need long codes, between copies of every length and distance. */
function dataOf(seed, length) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0);
  const bytes = Buffer.alloc(length);
  for (let index = 0; index < length;) {
    const [distance, run] = [1 + ((next() >>> 17) >> (next() >>> 28)), (next() >>> 23) >> (next() >>> 29)];
    if (distance > index || next() < 2 ** 31) bytes[index++] = 7 * Math.clz32(next()) + (next() >>> 30);
    else for (const end = Math.min(index + run, length); index < end; index++) bytes[index] = bytes[index - distance];
  }
  return bytes;
}

Deno.test("what zlib packs is unpacked, in any kind of block and in pieces of any size", () => {
  const lengths = fc.oneof(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 65000, max: 200000 }));
  const options = fc.record({
    level: fc.constantFrom(0, 1, 6, 9),
    strategy: fc.nat(4),
    memLevel: fc.constantFrom(1, 9),
  });
  const framings = fc.constantFrom(zlib.gzipSync, zlib.deflateSync);
  holds(
    fc.property(
      fc.nat(),
      lengths,
      options,
      framings,
      fc.constantFrom(77, 5000, 1e6),
      (seed, length, options, pack, step) => {
        const data = dataOf(seed, length);
        ok(rightOf(inflate(pack(data, options), length, step)).equals(data));
      },
    ),
    80,
  );
});

Deno.test("a damaged stream is refused, or gives the same bytes", () => {
  const data = dataOf(1, 3000);
  survives(
    (packed) => inflate(packed, data.length),
    mutationsOf(zlib.deflateSync(data)),
    (bytes) => ok(bytes.equals(data)),
    500,
  );
});

Deno.test("CRC-32 is zlib's, wherever the bytes are split", () => {
  holds(fc.property(fc.uint8Array({ maxLength: 100, size: "max" }), fc.nat(100), (bytes, cut) => {
    equal(crc32(bytes.subarray(cut), crc32(bytes.subarray(0, cut))), zlib.crc32(bytes));
  }));
});
