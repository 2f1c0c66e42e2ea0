// What people really type and pipe into the command line.
import { Buffer } from "node:buffer";
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Codec, Color, Dice, Fov, Grid, MapGen, Mask, Names, Path, Png, Random, TileMap, Wfc } from "gloam";
import { inScratchFolder } from "../../scripts/_run.ts";
import { latin1, userFile } from "../formats/support.ts";
import { rightOf, someOf } from "../support/assertions.ts";
import { assertFailure, gloam, succeeds } from "../support/cli.ts";

const textOf = async (line, input) => (await succeeds(line, input)).text;
const jsonOf = async (line, input) => JSON.parse(await textOf(`${line} -f json`, input));
const namesLike = (words) => `${Random.run(1)(Random.repeat(9)(Names.fromExamples()(words))).join("\n")}\n`;
const NAMES = "name --examples - -n 9 -s 1";

Deno.test("a roll that the shell has split is one roll", async () => {
  const split = [
    "3d6 +2",
    "2d6 + 3",
    "3d6 -2",
    "3d6 - 1d4",
    "3d6+ 2",
    "d8 +1d4 +1",
    "2 x 1d6",
    "4d6 k3",
    "3 d6",
    "( 1d4 + 1 ) * 2",
    "3d6 + -1d4",
  ];
  for (const notation of [...split, "3d6!", "4dF", "(1+2)d6"]) {
    const totals = Random.run(1)(Random.repeat(5)(Dice.roll(notation))).map(({ total }) => `${total}\n`);
    equal(await textOf(`roll ${notation} -n 5 -s 1`), totals.join(""), notation);
  }
  equal(await textOf("roll 2d1 + 3 d1 +1 d1+5 d1 -s 1"), "5 2 6 1\n");
  assertFailure(await gloam("roll 3d6 +"), 2, /"3d6 \+" is not dice notation/);
});

Deno.test("marks give a text map its start, exit and doors, and are kept", async () => {
  const map = "#######\n#>.+.@#\n#$#####\n";
  equal(await textOf("view -f text", map), map);
  equal((await jsonOf("path", map)).cost, 4);
  deepEqual((await jsonOf("fov", map)).origin, { x: 5, y: 1 });
  deepEqual((await jsonOf("fov", "#<..")).origin, { x: 1, y: 0 });
  const { start, exit, doors } = rightOf(Codec.level.decode(await jsonOf("view", map)));
  deepEqual([start, exit, doors], [{ x: 5, y: 1 }, { x: 1, y: 1 }, [{ x: 3, y: 1 }]]);
});

Deno.test("the command reads its own text", async () => {
  for (const kind of ["bsp --locks 2", "island", "caves --hex evenQ", "caves --hex oddR"]) {
    const make = `map ${kind} -s 1 --width 40 --height 30`;
    const stored = await textOf(`${make} -f json`);
    const { walkable, transparent } = JSON.parse(stored).map;
    const texts = [`${make} -f text`, `${make} -f ansi --colors none`, "path -f text", "path -f ansi --colors none"];
    for (const line of texts) {
      const read = await jsonOf("view", await textOf(line, stored));
      deepEqual([(read.map ?? read).walkable, (read.map ?? read).transparent, read.hex], [
        walkable,
        transparent,
        JSON.parse(stored).hex,
      ], line);
    }
    const seen = await textOf("fov -r 5 -f text", stored);
    deepEqual((await jsonOf("fov", seen)).origin, JSON.parse(stored).start);
  }
});

Deno.test("a legend gives other characters a meaning", async () => {
  assertFailure(await gloam("view", "BT."), 1, /column 1: .* given in --legend, but found "B"/);
  equal(await textOf("view -f text --legend BM=wall,S=start,E=>,,=grass,==o", "BMSE,=."), "##@>so.\n");
  equal(await textOf(["view", "-f", "text", "--legend", " =floor, 1=# 0=."], "1 0\n001"), "#..\n..#\n");
  for (const legend of ["T", "T=tree", "=wall"]) {
    assertFailure(await gloam(`view --legend ${legend}`), 2, /--legend must be a list/);
  }
  assertFailure(
    await gloam("view --legend T=#", await textOf("map -s 1 -f json")),
    1,
    /is JSON, so --legend does not apply/,
  );
});

Deno.test("a list of words reads the same however it is separated", async () => {
  const words = ["Aurelia", "Cassius", "Claudia", "Cornelius", "Julia", "Lucius"];
  const lists = [
    userFile("words-trailing-commas.txt"),
    ...[";", "\t", " | ", "、", " ,\r\n"].map((separator) => words.join(separator)),
    JSON.stringify(words),
    JSON.stringify(words, undefined, 2),
    `# Romans\n\`\`\`\n${words.map((word, index) => `${index + 1}. '${word}'`).join("\n")}\n\`\`\``,
    `sep=;\nRank;Name;Sex\n${words.map((word, index) => `${index};"${word}";x`).join("\n")}`,
    `Romans of 2021,\n\nPerson,Rank\nname,rank\n${words.map((word, index) => `${word},${index}`).join("\n")}`,
    `Note\tName\n${words.map((word) => `\t${word}`).join("\n")}`,
  ];
  for (const list of lists) equal(await textOf(NAMES, list), namesLike(words), String(list));
  equal(await textOf(NAMES, userFile("words-one-line.txt")), namesLike([...words, "Marcella"]));
  equal(await textOf(NAMES, `"Mar, ina"\nO'Kar, in`), namesLike(["Mar, ina", "O'Kar", "in"]));
  assertFailure(await gloam(NAMES, "Marina,12\nKarin,7"), 1, /line 1: "12" is a number among words/);
  assertFailure(await gloam(NAMES, 'Marina\n"Ka\nrin"'), 1, /line 2: .* has a quote that does not close/);
  assertFailure(await gloam(NAMES, "Marina\nKa\0rin"), 1, /line 2: a zero byte/);
  for (const start of ["Aurelia", "Aurélia"]) {
    assertFailure(await gloam(NAMES, `name,rank\n${start}\0,3\nCassius,4\n`), 1, /line 2: a zero byte/);
  }
});

Deno.test("--encoding reads other code pages, and its absence is named", async () => {
  const expected = namesLike(["Марина", "Карина", "Марта", "Ирина", "Дарья"]);
  const cp1251 = userFile("words-cp1251.txt");
  equal(await textOf(`${NAMES} --encoding Windows-1251`, cp1251), expected);
  for (const flag of ["", "--encoding utf-16"]) {
    equal(await textOf(`${NAMES} ${flag}`, userFile("words-utf16le-no-bom.txt")), expected);
  }
  equal(await textOf(`${NAMES} --encoding utf-16be`, userFile("words-utf16be-no-bom.txt")), expected);
  assertFailure(await gloam(NAMES, cp1251), 1, /line 1: .* with --encoding/);
  assertFailure(await gloam(`${NAMES} --encoding utf-8`, cp1251), 1, /is not valid utf-8/);
  assertFailure(await gloam(`${NAMES} --encoding cp1251`, "\ufeffМарина"), 1, /byte-order mark of utf-8/);
  assertFailure(await gloam(`${NAMES} --encoding klingon`), 2, /--encoding must be the name of an encoding/);
  assertFailure(await gloam("name --encoding cp1251"), 2, /--encoding needs a file/);
  const cfg = latin1('name "a" { syllablesStart="\xc8\xe2\xe0\xed" rules="$s" }');
  equal(await textOf("name --sets - --encoding cp1251 -s 1", cfg), "Иван\n");
  equal(await textOf("view -f text --encoding cp437", latin1("\xc9\xcd\xfa\xdb")), "##.#\n");
});

Deno.test("a file of another format is named", async () => {
  const tiled = '{ "height": 1, "layers": [{ "data": [' + "1,".repeat(5000) + '1] }], "tiledversion": "1.10" }';
  const files = [[userFile("picture.jpg"), /a JPEG image/], ["STARTFONT 2.1\n", /a BDF font/], [
    "\x1b[31m#",
    /ANSI art/,
  ]];
  for (const [bytes, name] of files) {
    for (const line of ["view", "path", NAMES]) assertFailure(await gloam(line, bytes), 1, name);
  }
  assertFailure(await gloam(NAMES, tiled), 1, /a Tiled map/);
});

Deno.test("a font may have a margin and spacing, and one of another layout is not cut blindly", () =>
  inScratchFolder(async (folder) => {
    // Tiles of 2x1 with one pixel around and between them. Only that of @ has ink, in its right half.
    const sheet = Grid.make(49, 33, (x, y) => x === 2 && y === 9 ? Color.white : Color.black);
    Deno.writeFileSync(`${folder}/spaced.png`, rightOf(Png.encode()(sheet)));
    Deno.writeFileSync(`${folder}/tcod.png`, userFile("font-tcod-32x8.png"));
    const convert = (flags) => gloam(`convert - - -f png ${flags}`, "@");
    const drawn = rightOf(Png.decode()((await convert(`--font ${folder}/spaced.png --margin 1 --spacing 1`)).bytes));
    deepEqual(Grid.toRows(drawn), [[Color.white, Color.black]]);
    assertFailure(await convert(`--font ${folder}/tcod.png`), 1, /32 columns and 8 rows.*--layout/);
    equal((await convert(`--font ${folder}/tcod.png --layout tcod`)).status, 0);
    assertFailure(await convert("--margin 1"), 2, /give --font too/);
  }));

Deno.test("fov and path follow a level's hexes, or those of --hex", async () => {
  const hex = "evenR";
  const { map, start, exit } = Random.run(1)(MapGen.caves({ width: 30, height: 20, hex }));
  const stored = await textOf(`map caves -s 1 --width 30 --height 20 --hex ${hex} -f json`);
  const plain = JSON.stringify({ ...JSON.parse(stored), hex: undefined });
  for (const [flag, input] of [["", stored], [`--hex ${hex}`, plain]]) {
    deepEqual(await jsonOf(`path ${flag}`, input), someOf(Path.find({ from: start, to: exit, hex })(map.walkable)));
    deepEqual(
      (await jsonOf(`fov -r 4 ${flag}`, input)).visible,
      Mask.points(Fov.compute({ origin: start, radius: 4, hex })(map.transparent)),
    );
  }
  for (const line of ["path --corners cut", "path --diagonal 1", "fov --metric manhattan", "fov --algorithm shadow"]) {
    assertFailure(await gloam(line, stored), 2, /is only for square cells/);
  }
});

Deno.test("map imitates a user's sample, as text or as an image", async () => {
  const sample = Grid.map((symbol) => symbol !== "#")(Wfc.sample("warren"));
  const level = Random.run(1)(Wfc.level({ width: 24, height: 16, model: Wfc.learn({ symmetry: 4 })(sample) }));
  const image = rightOf(Png.encode()(Grid.map((open) => open ? Color.white : Color.black)(sample)));
  const line = "map --sample - --symmetry 4 -s 1 --width 24 --height 16 -f text";
  for (const input of [TileMap.format()(TileMap.fromFloor(sample)), image]) {
    equal(await textOf(line, input), `${TileMap.format()(level.map)}\n`);
  }
  assertFailure(await gloam(line, "###\n###\n###"), 1, /cannot imitate standard input: it has no floor/);
  assertFailure(await gloam(line, "#."), 1, /cannot imitate standard input: /);
  assertFailure(await gloam("map caves --sample -"), 2, /only for the kind wfc/);
  assertFailure(await gloam("map wfc --symmetry 2"), 2, /give --sample too/);
});

Deno.test("map refuses options that a kind does not take, and says when fewer locks fit", async () => {
  assertFailure(await gloam("map maze --hex oddR"), 2, /--hex must be left out for the kind maze; .* caves, drunkard/);
  assertFailure(await gloam("map --corridor-width 3 --height 6"), 2, /--corridor-width must be at most 2 at 80x6/);
  assertFailure(await gloam("map caves --hex oddR -f png --scale 3"), 1, /scale must be even/);
  match((await gloam("map arena --locks 2 -s 1 --width 9 --height 9")).errors, /^only 0 of 2 locks fit/);
});

Deno.test("JSON keeps a user's own fields, and a large file is written whole", () =>
  inScratchFolder(async (folder) => {
    const stored = { ...await jsonOf("map -s 1"), monsters: ["rat"], locks: ["brass"] };
    deepEqual(await jsonOf("view", JSON.stringify(stored)), stored);
    const line = "noise -s 1 --width 300 --height 120 -f ansi --colors 256";
    await succeeds(`${line} -o ${folder}/a`);
    ok(Buffer.from(Deno.readFileSync(`${folder}/a`)).equals((await succeeds(line)).bytes));
  }));
