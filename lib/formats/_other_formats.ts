// Files that people bring and that we do not read. Each is refused by its name, and not as a damaged file of ours.
// deno-lint-ignore-file no-control-regex
import { accepted, attempt, refuse } from "../core/_refusal.ts";

/** A pattern for the start of a file, what the file is, and what to do instead. */
type Signature = readonly [RegExp, string, string?];

const SAMPLE_LENGTH = 4096;
const AS_IMAGE = "the images that gloam reads are PNG and BMP";
const AS_FONT = "the fonts that gloam reads are sheets of glyphs in a PNG or BMP image";
const AS_MAP = "the maps that gloam reads are text maps, Tiled maps, Moving AI .map files and its own JSON";
const AS_TILED = "read it with gloam/tiled";
const AS_ART = "the art that gloam reads is REXPaint's .xp and ASCII Paint's .asc and .apf";
const AS_TEXT = "save it as plain text";
const UNPACKED = "unpack it first";

/** Each has a byte that no text starts with, or is long enough that no text starts with it by chance. */
const BINARY: readonly Signature[] = [
  [/^\xff\xd8\xff/, "a JPEG image", AS_IMAGE],
  [/^\xff\x0a|^\0\0\0\x0cJXL /, "a JPEG XL image", AS_IMAGE],
  [/^GIF8[79]a/, "a GIF image", AS_IMAGE],
  [/^RIFF[^]{4}WEBP/, "a WebP image", AS_IMAGE],
  [/^II\*\0[^\0]|^MM\0\*/, "a TIFF image", AS_IMAGE],
  [/^\0[^]{3}ftyp(avi[fs]|hei[cx]|mif1)/, "an AVIF or HEIC image", AS_IMAGE],
  [/^\0\0\x01\0[^\0]\0/, "a Windows icon", AS_IMAGE],
  [/^8BPS\0/, "a Photoshop image", AS_IMAGE],
  [/^gimp xcf /, "a GIMP image", AS_IMAGE],
  [/^[^]{3}\0\xe0\xa5/, "an Aseprite image", AS_IMAGE],
  [/^qoif\0/, "a QOI image", AS_IMAGE],
  [/^DDS \x7c\0/, "a DDS texture", AS_IMAGE],
  [/^(\0\x01\0\0|OTTO|true|ttcf)\0[^\0]/, "a TrueType or OpenType font", AS_FONT],
  [/^wOF[F2](\0|OTTO)/, "a WOFF font", AS_FONT],
  [/^\x01fcp/, "a PCF font", AS_FONT],
  [/^\x72\xb5\x4a\x86/, "a PSF font", AS_FONT],
  [/^XBIN\x1a/, "XBin art", AS_ART],
  [/^%PDF-\d/, "a PDF document"],
  [/^PK\x03\x04/, "a ZIP archive or an Office document", `${UNPACKED}, or ${AS_TEXT}`],
  [/^\xd0\xcf\x11\xe0/, "a Word or Excel document", AS_TEXT],
  [/^\{\\rtf\d/, "an RTF document", AS_TEXT],
  [/^7z\xbc\xaf|^Rar!\x1a|^\xfd7zXZ|^BZh\d1AY|^\x28\xb5\x2f\xfd/, "a compressed archive", UNPACKED],
  // The formats below are ours, but were given to the reader of another.
  [/^\x89PNG\r\n\x1a\n/, "a PNG image"],
  [/^BM[^]{3}\0{5}/, "a BMP image"],
  [/^\x1f\x8b\x08/, "a REXPaint picture or another gzip file"],
  [/^ASCII-Paint v|^RIFF[^]{4}(apf|APF) /, "an ASCII Paint picture"],
];

const ANSI_ART: Signature = [
  /\x1b\[[\d;=?]*[A-Za-z]/,
  "ANSI art (.ans) or coloured terminal output",
  `${AS_ART}; for a map, use plain text`,
];

const TILED: readonly Signature[] = [
  [/^\s*(<[?!][^]*)?<map\s/, "a Tiled map (.tmx)", AS_TILED],
  [/^\s*\{[^]*"(tiledversion|compressionlevel|tilewidth|nextlayerid|tilelayer)"/, "a Tiled map or tileset", AS_TILED],
];

/** Patterns for decoded text. They are tried only once a reader has failed, since a map may hold any characters. */
const TEXTUAL: readonly Signature[] = [
  [/^\s*STARTFONT\s/, "a BDF font", AS_FONT],
  [/^\s*info face=|^\s*(<\?xml[^>]*>\s*)?<font>/, "a BMFont description", AS_FONT],
  ...TILED,
  [/^\s*(<\?xml[^]*)?<template[\s>]/, "a Tiled template (.tx)", "open a map that uses it"],
  [/^\s*(<\?xml[^]*)?<tileset\s/, "a Tiled tileset (.tsx)", "open a map that uses it"],
  [/^\s*\{[^]*"(LDtk[^"]*|ogmoVersion)"/, "an LDtk or Ogmo project", AS_MAP],
  [/^\s*(<[?!][^]*)?<svg[\s>]/, "an SVG image", AS_IMAGE],
  [/^P[1-7]\s+(#.*\s+)*(\d+\s+\d+|WIDTH)\s/, "a Netpbm image", AS_IMAGE],
  [/^\/\* XPM \*\//, "an XPM image", AS_IMAGE],
  [/^\s*```/, "a Markdown code block", "remove the lines with ```"],
  [/^\s*\/\/.*\s+\{\s*"/, "JSON with a comment", "remove the comment"],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer", "fetch the file itself with git lfs pull"],
  [/^\s*<(!doctype html|html[\s>])/i, "an HTML page", AS_MAP],
  [/^\s*<\?xml\s/, "an XML document", AS_MAP],
  ANSI_ART,
];

function nameOf(signatures: readonly Signature[], start: string): string | undefined {
  const [, name, advice] = signatures.find(([pattern]) => pattern.test(start)) ?? [];
  return name && (advice ? `${name}: ${advice}` : name);
}

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, SAMPLE_LENGTH));

/** Tiled names itself only after all its cells. */
function endsOf(text: string): string {
  return text.length > 2 * SAMPLE_LENGTH ? text.slice(0, SAMPLE_LENGTH) + text.slice(-SAMPLE_LENGTH) : text;
}

export function isTiled(text: string): boolean {
  return nameOf(TILED, endsOf(text)) !== undefined;
}

/** For a reader of text: refuses a binary file by its name. */
export function refuseOtherBinary(bytes: Uint8Array): void {
  // ANSI art that ends in a SAUCE record has zero bytes, so it never gets as far as being text.
  const name = nameOf(BINARY, startOf(bytes.subarray(0, 16))) ??
    (bytes.includes(0) ? nameOf([ANSI_ART], startOf(bytes)) : undefined);
  if (name) refuse(`this is not plain text, but ${name}`);
}

/** Reads a text. If that fails and the text has another known format, the refusal names that format instead. */
export function orNameFormat<A>(text: string, expected: string, read: () => A): A {
  const result = attempt(read);
  const name = result._tag === "Left" && nameOf(TEXTUAL, endsOf(text));
  return name ? refuse(`this is not ${expected}, but ${name}`) : accepted(result);
}

/** What a file is, with advice, if it has a known format. */
export function otherFormat(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  return nameOf(BINARY, start) ?? nameOf(TEXTUAL, start.replace(/^\xef\xbb\xbf/, ""));
}

/** For a reader of a binary format whose signature is missing. `expected` is such as "a PNG file". */
export function refuseSignature(bytes: Uint8Array, expected: string, reason: string): never {
  const name = otherFormat(bytes);
  refuse(name ? `this is not ${expected}, but ${name}` : `this is not ${expected}: ${reason}`);
}
