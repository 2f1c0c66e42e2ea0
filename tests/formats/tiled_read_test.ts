import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import fc from "fast-check";
import { Grid } from "gloam";
import * as Tiled from "gloam/tiled";
import { holds, leftOf, refuses, rightOf } from "../support/assertions.ts";
import { noSamples } from "../support/data.ts";
import { csvLayer, decoded, openMap, plain, sampleMaps, tmx } from "../support/tiled.ts";

const PACKERS = { "": (bytes) => bytes, gzip: gzipSync, zlib: deflateSync, zstd: zstdCompressSync };
const words = (cells) => Buffer.from(Uint32Array.from(cells).buffer);
const base64 = (bytes) => Buffer.from(bytes).toString("base64");
const packedLayer = (compression, bytes) =>
  `<layer name="L" width="3" height="2"><data encoding="base64" compression="${compression}">
  ${base64(bytes)}\n</data></layer>`;
const tmj = (layer, more = {}) =>
  JSON.stringify({
    ...{ width: 3, height: 2, tilewidth: 16, tileheight: 16 },
    layers: [{ type: "tilelayer", width: 3, height: 2, ...layer }],
    ...more,
  });
const refusal = (source, options = {}) => leftOf(Tiled.decode(options)(source)).message;
const SIX = [1, 2, 3, 4, 5, 6];

Deno.test("every encoding gives the same ids, with all four flip bits apart", () => {
  const cell = fc.tuple(fc.nat(2 ** 28 - 1), fc.nat(15));
  holds(
    fc.property(fc.array(cell, { minLength: 6, maxLength: 6 }), (pairs) => {
      const cells = pairs.map(([id, flips]) => id + flips * 2 ** 28);
      const elements = cells.map((gid) => gid ? `<tile gid="${gid}"/>` : "<tile/>").join("");
      const files = [
        tmx(csvLayer(`\n${cells.join(",\n")}\n`)),
        tmx(`<layer width="3" height="2"><data>${elements}</data></layer>`),
        tmj({ data: cells }),
        ...Object.entries(PACKERS).flatMap(([compression, pack]) => [
          tmx(packedLayer(compression, pack(words(cells)))),
          tmj({ encoding: "base64", compression, data: base64(pack(words(cells))) }),
        ]),
      ];
      for (const file of files) {
        const { tiles, flips = [[0, 0, 0, 0, 0, 0]] } = plain(decoded(file)).layers[0];
        deepEqual(tiles.flat().map((id, index) => [id, flips.flat()[index]]), pairs.map((pair) => [...pair]));
      }
    }),
    20,
  );
});

Deno.test("zstd of several blocks, with matches far back, is read whole", () => {
  const cells = Array.from({ length: 300 * 300 }, (_, index) => Math.imul(index % 40_000, 0x9e3779b1) >>> 22);
  const size = { width: 300, height: 300 };
  const data = base64(zstdCompressSync(words(cells)));
  const map = decoded(tmj({ ...size, encoding: "base64", compression: "zstd", data }, size));
  equal(Grid.toRows(map.layers[0].tiles).join(), cells.join());
});

Deno.test("groups are flattened, bottom first, and hand down what they say", () => {
  const map = decoded(tmx(`${csvLayer(SIX)}<imagelayer name="sky"/><unknown/>
    <group name="G" visible="0" offsetx="10"><properties><property name="a" value="1"/><property name="b" value="1"/>
      </properties><group name="H" offsetx="6">
      <objectgroup name="O" offsety="16"><object x="1" y="1"/></objectgroup>
      <layer name="L" width="3" height="2"><properties><property name="b" value="2"/></properties>
        <data encoding="csv">${SIX}</data></layer></group></group>`));
  deepEqual(
    map.layers.map(({ kind, name, groups, visible, properties }) => [kind, name, groups, visible, properties]),
    [
      ["tiles", "L", [], true, {}],
      ["objects", "O", ["G", "H"], false, { a: "1", b: "1" }],
      ["tiles", "L", ["G", "H"], false, { a: "1", b: "2" }],
    ],
  );
  deepEqual(map.layers[1].objects[0].at, { x: 1, y: 1 });
  deepEqual(map.warnings, ['layer "L" is drawn (16, 0) pixels away from the cells that it is read into']);
});

Deno.test("an infinite map is cut to its chunks, and hexes keep their shifted rows", () => {
  const chunk = (x, y, id) => `<chunk x="${x}" y="${y}" width="1" height="1">${id}</chunk>`;
  const layer = (chunks) => `<layer width="99" height="99"><data encoding="csv">${chunks}</data></layer>`;
  const body = layer(chunk(-2, -1, 7)) + layer(chunk(0, 0, 8)) + layer("") +
    '<objectgroup><object x="-20" y="-1"/></objectgroup>';
  const { origin, layers } = plain(decoded(tmx(body, { infinite: 1 })));
  deepEqual(origin, { x: -2, y: -1 });
  deepEqual(layers.slice(0, 3).map(({ tiles }) => tiles.join(" ")), ["7,0,0 0,0,0", "0,0,0 0,0,8", "0,0,0 0,0,0"]);
  deepEqual(layers[3].objects[0].at, { x: 0, y: 0 });
  deepEqual(decoded(tmx(body, { infinite: 1, orientation: "hexagonal" })).origin, { x: -2, y: -2 });
  match(refusal(tmx(layer(chunk(-2e9, 0, 1) + chunk(2e9, 0, 1)), { infinite: 1 })), /4000000001x1.*over the limit/);
});

Deno.test("properties of every type are the same from XML and from JSON", () => {
  const xml = `<properties><property name="text">a&#10;b &amp; c</property><property name="n" type="int" value="-3"/>
    <property name="f" type="float" value="1e+20"/><property name="no" type="bool" value="false"/>
    <property name="tint" type="color" value="#80ff0000"/><property name="__proto__" type="object" value="4"/>
    <property name="c" type="class"><properties><property name="l" type="list"><item type="int" value="1"/></property>
    </properties></property><property name="l" type="list"><item value="x"/><item type="class"/></property></properties>`;
  const json = [
    ["text", "string", "a\nb & c"],
    ["n", "int", -3],
    ["f", "float", 1e20],
    ["no", "bool", false],
    ["tint", "color", "#80ff0000"],
    ["__proto__", "object", 4],
    ["c", "class", { l: [{ type: "int", value: 1 }] }],
    ["l", "list", [{ type: "string", value: "x" }, { type: "class", value: {} }]],
  ].map(([name, type, value]) => ({ name, type, value }));
  const expected = '{"text":"a\\nb & c","n":-3,"f":100000000000000000000,"no":false,"tint":"#ff000080",' +
    '"__proto__":4,"c":{"l":[1]},"l":["x",{}]}';
  equal(JSON.stringify(decoded(tmx(xml)).properties), expected);
  equal(JSON.stringify(decoded(tmj({ data: SIX }, { properties: json })).properties), expected);
});

Deno.test("a template's tile counts in its own tileset, and each file is asked for once, from the map's folder", () => {
  const template = (source) =>
    `<template><tileset firstgid="5" source="${source}"/><object name="Grub" gid="6" width="16" height="16">
    <properties><property name="hp" type="int" value="2"/><property name="xp" type="int" value="2"/></properties>
    </object></template>`;
  const properties = ["hp", "xp", "ac"].map((name) => ({ name, type: "int", value: 1 }));
  const files = {
    "../art/a.tsj": JSON.stringify({
      tilewidth: 16,
      tilecount: 4,
      image: "a.png",
      tiles: [{ id: 1, class: "orc", properties }],
    }),
    "t/known.tx": template("../../art/a.tsj"),
    "t/other.tx": template("b.tsx"),
    "t/b.tsx": '<tileset tilecount="2"><tile id="1" type="elf"/></tileset>',
  };
  const file = tmx(`<tileset firstgid="10" source="..\\art\\a.tsj"/>${csvLayer(SIX)}<objectgroup>
    <object template="t/known.tx" y="16"><properties><property name="hp" type="int" value="3"/></properties></object>
    <object template="./t/other.tx" name="" y="16"/><object template="t/known.tx" type="boss" gid="2147483658" y="16"/>
    </objectgroup>`);
  const asked = [];
  const map = rightOf(Tiled.decode({ read: (path) => (asked.push(path), files[path]) })(file));
  deepEqual(asked, Object.keys(files));
  equal(map.tilesets[0].image, "../art/a.png");
  deepEqual(Tiled.objects()(map).map((object) => [object.name, object.class, object.tile, object.properties]), [
    ["Grub", "orc", 11, { hp: 3, xp: 2, ac: 1 }],
    ["", "elf", 15, { hp: 2, xp: 2 }],
    ["Grub", "boss", 10, { hp: 2, xp: 2 }],
  ]);

  const alone = decoded(file);
  deepEqual(plain(alone).layers[0].tiles.flat(), SIX);
  deepEqual(alone.missing, ["../art/a.tsj", "t/known.tx", "t/other.tx"]);
  match(leftOf(Tiled.places(alone)).message, /its class in "t\/known.tx", which is missing/);
  match(refusal(file, { read: () => "<tileset>\n<tile/></tileset>" }), /^in the tileset "..\/art\/a.tsj", line 2.*id/);
  match(refusal(file, { read: () => file }), /is a Tiled map, and not a tileset/);
});

Deno.test("damage is refused with its cause and its place", () => {
  const zstd = zstdCompressSync(words(SIX));
  const emptyBlocks = [0x28, 0xb5, 0x2f, 0xfd, 0, 0, ...Array(300).fill(0), 1, 0, 0];
  const cases = [
    ["", /empty/],
    ["#.#", /neither XML nor JSON/],
    ["<svg></svg>", /an SVG image/],
    ['{"type":"tileset"}', /a Tiled tileset, and not a map/],
    [tmx("<layer>"), /^line 3, column 1: the XML is damaged: Missing end tag for element layer$/],
    [tmj({ data: SIX }).slice(0, -2), /^line 1, column \d+: the text is not JSON/],
    [tmx(csvLayer("1,2,3,4,5")), /^line 2, column 1: in layer "L", expected 6 cells, but found 5$/],
    [tmx(csvLayer("1,2,3,4,5,6,7")), /found 7/],
    [tmx(csvLayer("1,2,3,4,,6")), /cell \(1, 1\) must be a tile's id, but is ""/],
    [tmj({ data: [1, 2, 3, 4, 5, 2 ** 32] }), /^layers\[0\]: .*cell \(2, 1\)/],
    [tmj({ data: [1, 2, 3, 4, 5, -1] }), /but is -1/],
    [tmj({ data: SIX, width: 6, height: 1 }), /6x1 cells at \(0, 0\) do not fit in a map of 3x2/],
    [tmj({}), /data must be a string, but is missing/],
    [tmj({ encoding: "base64", data: "$" }), /not Base64/],
    [tmj({ type: "objectgroup", objects: [{ x: "1,5" }] }), /^layers\[0\].objects\[0\]: x must be a number/],
    [tmj({ type: "objectgroup", objects: [{ x: null }] }), /x must be a number, but is null/],
    [tmx("", { tilewidth: 0 }), /tilewidth must be an integer from 1/],
    [tmx("", { orientation: "round" }), /orientation must be one of/],
    [tmx(packedLayer("lzma", [])), /compression must be one of/],
    [tmx(packedLayer("zlib", deflateSync(words(SIX)).map((b, i, all) => i === all.length - 1 ? ~b : b))), /checksum/],
    [tmx(packedLayer("zstd", [...zstd, ...zstd])), /does not end with its frame/],
    [tmx(packedLayer("zstd", zstd.subarray(0, -1))), /cut short/],
    [tmx(packedLayer("zstd", emptyBlocks)), /too many blocks/],
    ...Object.entries(PACKERS).flatMap(([compression, pack]) => [
      [tmx(packedLayer(compression, pack(words([1, 2])))), /cut short|found 8/],
      [tmx(packedLayer(compression, pack(Buffer.alloc(200_000)))), /goes on after|found 200000/],
    ]),
  ];
  for (const [source, message] of cases) match(refusal(source), message);
  refuses(() => Tiled.decode({ read: "folder" }), /read must be a function/);
});

Deno.test("limits hold before anything large is made", () => {
  match(refusal(tmx("", { width: 5000, height: 5000 })), /over the limit of 16777216/);
  match(refusal(tmx(csvLayer(SIX) + csvLayer(SIX)), { maxCells: 11 }), /12 cells, which is over the limit of 11/);
  for (const open of ["<group>", '<group name="/>">', "<group>/>", "<group><!-- </group> -->"]) {
    match(refusal(tmx(open.repeat(300))), /nested more than 256 deep/);
  }
  equal(decoded(tmx("<group/><group></group><!-- <group> -->".repeat(300))).layers.length, 0);
  match(refusal(`{"layers":${"[".repeat(300)}`), /nested more than 256 deep/);
  const many = Array.from({ length: 1100 }, (_, index) => index);
  const inheritors = tmj({ type: "objectgroup", objects: many.map(() => ({ template: "t" })) });
  const read = () => JSON.stringify({ object: { polygon: many.map((x) => ({ x, y: 0 })) } });
  match(refusal(inheritors, { read }), /inherit over/);
  // The frame asks for a window of terabytes, and holds one run of 24 zeros.
  const greedy = [0x28, 0xb5, 0x2f, 0xfd, 0, 0xf8, (24 << 3) | 3, 0, 0, 0];
  deepEqual(plain(decoded(tmx(packedLayer("zstd", greedy)))).layers[0].tiles.flat(), [0, 0, 0, 0, 0, 0]);
});

Deno.test("a changed file is read or refused, and never throws", () => {
  const objects = '<objectgroup><object gid="1" x="3"/><object><polygon points="0,0 4,4"/></object></objectgroup>';
  const files = [
    tmx(`<tileset firstgid="1"><tile id="0" type="a"/></tileset>${csvLayer(SIX)}${objects}`),
    rightOf(Tiled.encode({ hex: "oddR", start: { x: 0, y: 0 } })(Grid.fromRows([["wall"]]))),
  ];
  const tokens = ["", "null", "[]", "{}", "[null]", '""', '"x"', "-1", "1e999", "true", "<", '"99999999"'];
  const survives = (source) => {
    const map = Tiled.decode()(source);
    if (map._tag === "Left") return ok(!map.left.message.includes("\n"));
    for (const use of [Tiled.names(), Tiled.places, Tiled.topology]) use(map.right);
  };
  for (const file of files) {
    for (const { 0: value, index } of file.slice(0, 1000).matchAll(/(?<=[:=])("[^"]*"|\w+|\[[^[\]]*\])/g)) {
      for (const token of tokens) survives(file.slice(0, index) + token + file.slice(index + value.length));
    }
  }
  const zstd = zstdCompressSync(words([1, 1, 1, 1, 1, 1]));
  for (let bit = 0; bit < 8 * zstd.length; bit++) {
    survives(
      tmx(packedLayer("zstd", zstd.map((byte, index) => index === (bit >> 3) ? byte ^ (1 << (bit & 7)) : byte))),
    );
  }
});

Deno.test("Windows line ends, UTF-16 and a new line before the declaration change nothing", () => {
  const file = `<?xml version="1.0" encoding="UTF-8"?>\n${tmx(csvLayer("1,2,3,\n4,5,6\n", 'name="Höhle"'))}`;
  for (const variant of [file.replaceAll("\n", "\r\n"), Buffer.from(`\ufeff${file}`, "utf16le"), `\n  ${file}`]) {
    deepEqual(plain(decoded(variant)), plain(decoded(file)));
  }
});

Deno.test("other people's maps are read, and one map is the same in five encodings", { ignore: noSamples }, () => {
  const maps = new Map(sampleMaps().map((path) => [path.replace(/.*\/(tiled_)?|\.tmx/g, ""), openMap(path)]));
  for (const map of maps.values()) deepEqual(map.missing, []);
  const cells = (name) => Grid.toRows(maps.get(name).layers[0].tiles).join();
  for (const name of ["", "_gzip", "_zlib", "_zstandard"]) equal(cells(`base64${name}`), cells("csv"));
  const { width, height, origin } = maps.get("base64_zlib_infinite");
  deepEqual([width, height, origin], [64, 64, { x: -32, y: 0 }]);
  deepEqual(Tiled.objects()(maps.get("object_nested_list_property"))[0].properties, {
    "list property": [4, 3, true, [false, true, [false, true]], [{ list: [{ member_1: "test", member_2: 10 }] }], 7],
  });
});

Deno.test("the JSON of Tiled 1.1 and before keeps its tiles' classes and properties", () => {
  const withTileset = (tileset) => tmj({ data: SIX }, { tilesets: [{ firstgid: 1, ...tileset }] });
  const tiles = { 0: { type: "wall" }, 2: { type: "mud" } };
  const tileproperties = { 0: { collides: true }, 5: { cost: 3 } };
  deepEqual(decoded(withTileset({ tiles, tileproperties })).tilesets[0].tiles, {
    0: { class: "wall", properties: { collides: true } },
    2: { class: "mud", properties: {} },
    5: { class: "", properties: { cost: 3 } },
  });
  deepEqual(decoded(withTileset({ tileproperties })).tilesets[0].tiles[5].properties, { cost: 3 });
  equal(decoded(withTileset({ tiles })).tilesets[0].tiles[2].class, "mud");
  match(refusal(withTileset({ tiles: { wall: {} } })), /tilesets\[0\]: each tile's id must be .* "wall"/);
  match(refusal(withTileset({ tileproperties: { 0: 7 } })), /tileproperties: 0 must be an object/);
});

Deno.test("data that is an object, and a read that gives a promise, are named", () => {
  match(refusal(tmj({ data: { toString: 1 } }, { infinite: true })), /data must be a string, but is an object/);
  const map = tmx(`<tileset firstgid="1" source="a.tsx"/>`);
  refuses(() => Tiled.decode({ read: () => Promise.resolve("") })(map), /read gives for "a.tsx" .* no promise/);
});
