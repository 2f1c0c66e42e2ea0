import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, MovingAi, TextMap, TileMap } from "gloam";
import { leftOf, refuses, rightOf } from "../support/assertions.ts";
import { noSamples, sampleBytes, sampleText } from "../support/data.ts";
import { join, latin1, mutationsOf, rejects, savedForms, survives, utf8 } from "./support.ts";

const ROOM = "####\n#.s#\n#o.#";
const MAP = "type octile\nheight 2\nwidth 4\nmap\n.G@T\nSWO.";
const SCENARIOS = "version 1\n0\tcafé.map\t4\t2\t0\t0\t3\t1\t3.41421\n7 b.map 4 2 1 1 1 1 0";

Deno.test("text reads the same however it was saved", () => {
  for (const [name, source] of Object.entries(savedForms(ROOM))) {
    equal(TileMap.format()(rightOf(TextMap.decode()(source))), ROOM, name);
  }
  for (const [name, source] of Object.entries(savedForms("·é\né·"))) {
    const grid = rightOf(TextMap.decodeGrid({ legend: { "·": 1, "é": 2 } })(source));
    deepEqual(Grid.toRows(grid), [[1, 2], [2, 1]], name);
  }
  for (const [name, source] of Object.entries(savedForms(MAP))) {
    const rows = Grid.toRows(rightOf(MovingAi.decodeMap()(source)));
    deepEqual(rows, [[true, true, false, false], [true, false, false, true]], name);
  }
  for (const [name, source] of Object.entries(savedForms(SCENARIOS))) {
    deepEqual(rightOf(MovingAi.decodeScenarios(source)), [
      { bucket: 0, map: "café.map", width: 4, height: 2, from: { x: 0, y: 0 }, to: { x: 3, y: 1 }, cost: 3.41421 },
      { bucket: 7, map: "b.map", width: 4, height: 2, from: { x: 1, y: 1 }, to: { x: 1, y: 1 }, cost: 0 },
    ], name);
  }
});

Deno.test("Windows-1252 and characters past the first plane are read", () => {
  const decode = TextMap.decodeGrid({ legend: { "€": 1, "•": 2, "Ÿ": 3, "🐉": 4 } });
  deepEqual(Grid.toRows(rightOf(decode(Uint8Array.of(0x80, 0x95, 0x9f)))), [[1, 2, 3]]);
  deepEqual(Grid.toRows(rightOf(decode(Uint8Array.of(0xff, 0xfe, 0x3d, 0xd8, 0x09, 0xdc)))), [[4]]);
});

Deno.test("line endings are read whole, wherever they fall in a long text", () => {
  for (const ending of ["\r\n", "\r\r\n", "\r"]) {
    for (let width = 8188; width <= 8193; width++) {
      equal(rightOf(TextMap.decode()(`${"#".repeat(width)}${ending}`.repeat(2))).walkable.height, 2);
    }
  }
});

Deno.test("a faulty text map says what is wrong, and where", () => {
  const decode = TextMap.decode();
  deepEqual(leftOf(decode(utf8("\r\n###\r\n#.\r\n"))), {
    message: "line 3: row 2 has 2 cells, but the first row has 3",
    line: 3,
  });
  rejects(decode("  #?"), /^line 1, column 4: .* found "\?"/);
  rejects(decode(" \n"), /empty/);
  rejects(decode(join([0xff, 0xfe], "#\0#")), /UTF-16, but ends in the middle/);
  rejects(decode(join([0xff, 0xfe, 0, 0, 0, 0, 0x11, 0])), /UTF-32, but byte 4/);
  rejects(decode(latin1("#\xc3\xa9\n#\xe9")), /line 2, column 2: the text is UTF-8, but the bytes here are not/);
  rejects(decode(latin1("\xef\xbb\xbf#\xe9")), /not valid UTF-8/);
  rejects(decode(utf8("###\n#\0#")), /line 2: a zero byte/);
  rejects(decode(new Uint8Array(2 ** 26 + 1)), /over the limit/);
  rejects(TextMap.decode({ maxCells: 11 })(ROOM), /4x3, which is over the limit of 11/);
  refuses(() => decode(new ArrayBuffer(4)), /TextMap.decode: the source must be a string or a Uint8Array/);
  for (const maxCells of [NaN, 0, -1, 1.5, Infinity]) refuses(() => TextMap.decode({ maxCells }), /maxCells/);
});

Deno.test("a Moving AI map has a choice of terrain, and a header in any order or case", () => {
  const swimmer = MovingAi.decodeMap({ passable: "W" })("WIDTH 2\nHeight\t1\nmap\nW.");
  deepEqual(Grid.toRows(rightOf(swimmer)), [[true, false]]);
  refuses(() => MovingAi.decodeMap({ passable: "x" }), /passable/);
});

Deno.test("a faulty Moving AI file says what is wrong, and where", () => {
  const map = (from, to) => MovingAi.decodeMap()(MAP.replace(from, to));
  rejects(map("SWO.", "SWO"), /^line 6: row 2 has 3 cells, but the width is 4/);
  rejects(map("SWO.", "SWO.."), /row 2 has 5 cells/);
  rejects(map("SWO.", " S?O."), /^line 6, column 3: .* found "\?"/);
  rejects(map("\nSWO.", ""), /ends after 1 of its 2 rows/);
  rejects(map("SWO.", "SWO.\n...."), /line 7: .* more rows/);
  rejects(map("height 2", "height 99999999999"), /over the limit/);
  rejects(map("height 2", "height 0"), /at least 1x1/);
  rejects(map("height 2\n", ""), /line 3: expected a height/);
  rejects(map("octile", "hex"), /line 1: expected "type octile"/);
  rejects(MovingAi.decodeMap()(""), /not a Moving AI map/);

  const scenarios = (from, to) => MovingAi.decodeScenarios(SCENARIOS.replace(from, to));
  rejects(scenarios("version 1", "version 2"), /expected "version 1"/);
  rejects(scenarios("3.41421", "3,41421"), /line 2: the length must be a number such as 3.41, but is "3,41421"/);
  rejects(scenarios("\t3\t1", "\t4\t1"), /the goal \(4, 1\) is off the 4x2 map/);
  rejects(scenarios(" 1 0", " 0"), /line 3: expected 9 fields/);
  rejects(scenarios(" 1 0", " 1 0 0"), /line 3: expected 9 fields, but found 10/);
  rejects(MovingAi.decodeScenarios(""), /it is empty/);
  equal(rightOf(scenarios("café", "my cave"))[0].map, "my cave.map");
});

Deno.test("the readers of text survive mutations", () => {
  survives(TextMap.decode(), mutationsOf(utf8(ROOM)), (map) => ok(map.walkable.width > 0));
  survives(TextMap.decode(), mutationsOf(savedForms(ROOM).utf16le), (map) => ok(map.walkable.width > 0));
  survives(MovingAi.decodeMap(), mutationsOf(utf8(MAP)), (map) => deepEqual([map.width, map.height], [4, 2]));
  survives(MovingAi.decodeScenarios, mutationsOf(utf8(SCENARIOS)), (all) => ok(all.every(({ cost }) => cost >= 0)));
});

Deno.test("the Moving AI samples load", { ignore: noSamples }, () => {
  for (const [name, count] of [["arena", 160], ["brc202d", 200], ["8room_000", 200], ["random512-10-0", 200]]) {
    const map = rightOf(MovingAi.decodeMap()(sampleBytes(`movingai/${name}.map`)));
    equal(Grid.count((open) => open)(map), sampleText(`movingai/${name}.map`).split(".").length - 1);
    const scenarios = rightOf(MovingAi.decodeScenarios(sampleBytes(`movingai/${name}.map.scen`)));
    equal(scenarios.length, count);
    for (const { width, from, to } of scenarios) {
      ok(width === map.width && map.at(from.x, from.y) && map.at(to.x, to.y));
    }
  }
});
