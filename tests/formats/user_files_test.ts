// Encodings, and files of formats that are not ours.
import { Buffer } from "node:buffer";
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Apf, Art, Asc, Bmp, Canvas, Cfg, Codec, Color, Grid, MovingAi, Png, TextMap, Xp } from "gloam";
import { readText } from "../../lib/formats/_text.ts";
import { holds, rightOf } from "../support/assertions.ts";
import { latin1, rejects, userFile, utf8 } from "./support.ts";

const cfgWith = (text) => latin1(`name "a" { syllablesStart="${text}" rules="$s" }`);

Deno.test("UTF-16 without a mark is read in any script and either order", () => {
  for (const order of ["le", "be"]) {
    equal(readText("", userFile(`words-utf16${order}-no-bom.txt`)), "Марина\nКарина\nМарта\nИрина\nДарья\n");
  }
  for (
    const text of [
      "Марина",
      "一郎\n花子",
      "ΑΒΓ, δεζ",
      "שרה\nלאה",
      "राम\nसीता",
      "🐉\n🐲",
      "Āda\nĀris",
      "あき\nさき\nかな",
    ]
  ) {
    equal(readText("", Buffer.from(text, "utf16le")), text);
    equal(readText("", Buffer.from(text, "utf16le").swap16()), text);
  }
});

Deno.test("any text comes back from UTF-8 and from marked UTF-16, with its line endings unified", () => {
  const texts = fc.array(fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("\r", "\n", "\r\n")));
  holds(fc.property(texts, (pieces) => {
    const text = `ab${pieces.join("")}z`;
    const expected = text.replace(/\r\r?\n|\r/g, "\n");
    for (const source of [text, utf8(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
      equal(readText("", source), expected);
    }
  }));
});

Deno.test("Windows-1252 that spells UTF-8 by chance is read", () => {
  deepEqual(rightOf(Cfg.decodeNames(userFile("names-cp1252-sz-quote.cfg"))).a.start, ["Zä"]);
  equal(readText("", latin1("\x84Gru\xdf\x93 \xabCAF\xc9\xbb caf\xe9\xa0\xbb")), "„Gruß“ «CAFÉ» café\xa0»");
});

Deno.test("a string in another code page is refused, but Western words and foreign comments are not", () => {
  for (const word of ["\xcc\xe0\xf0\xe8\xed\xe0", "Ma\xb3gorzata", "\x82\xa0\x82\xa2\x82\xa4"]) {
    rejects(
      Cfg.decodeNames(cfgWith(word)),
      /line 1.*not UTF-8.*: save it as UTF-8, or decode it with its own encoding/,
    );
  }
  for (const word of ["Þórður", "þýðing", "jäääär", "Ægir", "hääyö", "Conceição", "Åsa", "été"]) {
    deepEqual(rightOf(Cfg.decodeNames(cfgWith(word))).a.start, [word]);
  }
  equal(rightOf(Cfg.decode()(latin1("// \xcc\xe0\xf0\xe8\xed\xe0\na { b=1 }"))).length, 1);
});

Deno.test("every reader names a file of another format", () => {
  const files = [
    [userFile("picture.jpg"), /but a JPEG image: .* PNG and BMP/],
    [userFile("picture.gif"), /but a GIF image/],
    [latin1("RIFF\x10\0\0\0WEBPVP8 "), /a WebP image/],
    [latin1("\0\x01\0\0\0\x0c\0\x80"), /a TrueType or OpenType font/],
    [latin1("PK\x03\x04\x14\0"), /a ZIP archive/],
    [utf8("STARTFONT 2.1\nFONT fixed\n"), /a BDF font: .* sheets of glyphs/],
    [utf8('\ufeff<?xml version="1.0"?>\n<map version="1.10" orientation="orthogonal">'), /a Tiled map/],
    [utf8('<?xml version="1.0"?>\n<template>\n <tileset firstgid="1"/>'), /a Tiled template/],
    [utf8('{ "compressionlevel":-1,\n "height":2 }'), /a Tiled map/],
    [latin1("\x1b[0;1;33m\xdb\xdb\xb2\r\n\x1aSAUCE00\0\0"), /ANSI art/],
    [utf8("P1\n2 2\n0 1 1 0"), /a Netpbm image/],
    [utf8("```\n###\n```"), /a Markdown code block/],
  ];
  const readers = [Png, Bmp, Xp, Asc, Apf, Art, TextMap, Cfg].map(({ decode }) => decode());
  for (const [bytes, name] of files) {
    for (const read of [...readers, MovingAi.decodeMap(), MovingAi.decodeScenarios, Cfg.decodeNames]) {
      rejects(read(bytes), name);
    }
  }
  rejects(Bmp.decode()(rightOf(Png.encode()(Grid.fromRows([[Color.black]])))), /not a BMP file, but a PNG image/);
});

Deno.test("a schema and a list of layers are read once", () => {
  const schema = { a: { flags: ["x"], properties: { s: { type: "string", oneOf: ["yes"] } } } };
  const decode = Cfg.decode({ schema });
  schema.a.flags.pop();
  schema.a.properties.s.oneOf[0] = "no";
  equal(rightOf(decode('a { x s="yes" }'))[0].properties.s, "yes");
  const layers = [
    ...rightOf(Xp.decode({ codes: "raw" })(rightOf(Xp.encode()([Canvas.fromGrid(Grid.fromRows([[{ glyph: "☺" }]]))])))),
  ];
  const flat = Xp.flatten(layers);
  layers[0] = Canvas.make(1, 1);
  equal(flat.at(0, 0).glyph, "\x01");
});

Deno.test("JSON sees the cells of every decoded grid", () => {
  const art = (glyph) => rightOf(Xp.encode()([Canvas.fromGrid(Grid.fromRows([[{ glyph }]]))]));
  const image = ({ decode, encode }) => (color) => rightOf(decode()(rightOf(encode()(Grid.fromRows([[color]])))));
  const cases = [
    [(glyph) => rightOf(Xp.decode()(art(glyph))), "☺", "♥"],
    [(glyph) => rightOf(Xp.decode({ codes: "raw" })(art(glyph))), "☺", "♥"],
    [(glyph) => Xp.flatten(rightOf(Xp.decode({ codes: "raw" })(art(glyph)))), "☺", "♥"],
    [image(Png), Color.black, Color.white],
    [image(Bmp), Color.black, Color.white],
    [(text) => rightOf(TextMap.decode()(text)), "#", "."],
    [(text) => rightOf(TextMap.decodeGrid({ legend: { a: "x", b: "y" } })(text)), "a", "b"],
    [(cell) => rightOf(MovingAi.decodeMap()(`height 1\nwidth 1\nmap\n${cell}`)), "@", "."],
  ];
  for (const [make, one, other] of cases) {
    ok(JSON.stringify(make(one)) !== JSON.stringify(make(other)), String(make));
    deepEqual(JSON.stringify(JSON.parse(JSON.stringify(make(one)), Codec.revive)), JSON.stringify(make(one)));
  }
});
