import { deepStrictEqual as deepEqual, match, ok } from "node:assert/strict";
import fc from "fast-check";
import { Grid } from "gloam";
import { holds, leftOf } from "../support/assertions.ts";

export const fixture = (name: string) => Deno.readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url));
export const sameCells = (actual, expected) => {
  deepEqual([actual.width, actual.height], [expected.width, expected.height]);
  deepEqual(Grid.toRows(actual), Grid.toRows(expected));
};
export const rejects = (result, message: RegExp) => match(leftOf(result).message, message);

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
export const join = (...parts) =>
  Uint8Array.from(parts.flatMap((part) => [...typeof part === "string" ? latin1(part) : part]));
export const words = (...values: number[]) => join(...values.map((word) => [word, word >> 8, word >> 16, word >> 24]));

/** The text as various editors would save it. It must be within Latin-1. */
export function savedForms(text: string) {
  const wide = (source, size, littleEndian) =>
    join(...[...latin1(source)].map((byte) => {
      const unit = [byte, ...Array(size - 1).fill(0)];
      return littleEndian ? unit : unit.reverse();
    }));
  const windows = text.replaceAll("\n", "\r\n");
  return {
    utf8: utf8(text),
    marked: utf8(`\ufeff${windows}`),
    markedString: `\ufeff${text}`,
    latin1: latin1(text),
    dos: latin1(`${windows}\r\n\x1a`),
    oldMac: utf8(text.replaceAll("\n", "\r")),
    convertedTwice: utf8(text.replaceAll("\n", "\r\r\n")),
    padded: utf8(`\n\n${text.replace(/^/gm, "\t  ").replace(/$/gm, " ")}\n \n\n`),
    utf16le: join([0xff, 0xfe], wide(windows, 2, true)),
    utf16be: join([0xfe, 0xff], wide(text, 2, false)),
    bareUtf16le: wide(text, 2, true),
    bareUtf16be: wide(text, 2, false),
    utf32le: join([0xff, 0xfe, 0, 0], wide(text, 4, true)),
    utf32be: join([0, 0, 0xfe, 0xff], wide(text, 4, false)),
  };
}

const channel = fc.integer({ min: 0, max: 255 });
export const anyColor = fc.tuple(channel, channel, channel, channel).map(([r, g, b, a]) => ({ r, g, b, a }));
export const opaqueColor = anyColor.map((color) => ({ ...color, a: 255 }));

export const gridOf = (cell, min = 1, max = 9) =>
  fc.tuple(fc.integer({ min, max }), fc.integer({ min, max })).chain(([width, height]) =>
    fc.array(cell, { minLength: width * height, maxLength: width * height })
      .map((cells) => Grid.make(width, height, (x, y) => cells[y * width + x]))
  );

/** A few bytes of a file changed, added or dropped. */
export const mutationsOf = (bytes: Uint8Array) =>
  fc.array(
    fc.tuple(
      fc.noBias(fc.nat(bytes.length - 1)),
      fc.nat(2),
      fc.array(fc.oneof(channel, fc.constantFrom(0, 255, ...bytes)), { maxLength: 2 }),
    ),
    { minLength: 1, maxLength: 3 },
  ).map((edits) => {
    const changed = [...bytes];
    for (const [at, dropped, added] of edits) changed.splice(at, dropped === 2 ? added.length : dropped, ...added);
    return Uint8Array.from(changed);
  });

/** A reader answers every mutation with one printable line, or with a value that passes `check`. */
export function survives(decode, mutations, check, runs = 250) {
  let refused = 0;
  holds(
    fc.property(mutations, (input) => {
      const result = decode(input);
      if (result._tag === "Right") return void check(result.right);
      refused++;
      // deno-lint-ignore no-control-regex
      match(result.left.message, /^[^\x00-\x1f\x7f-\x9f\u2028\u2029]{5,500}$/);
    }),
    runs,
  );
  ok(refused > 0, "no mutation was refused");
}

export function refusesEveryPrefix(decode, bytes: Uint8Array) {
  for (let length = 0; length < bytes.length; length++) leftOf(decode(bytes.subarray(0, length)));
}

/** A small file as a user might bring it. */
export const userFile = (name: string) => Deno.readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url));
