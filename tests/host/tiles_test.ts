// Levels with tiles and a topology, and Tiled maps, through the service and the command line.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Codec, Color, Fov, Grid, Locks, MapGen, Mask, Path, pipe, Png, Preview, Random, Tiles, Xp } from "gloam";
import service, { make } from "gloam/edge";
import * as Tiled from "gloam/tiled";
import { inScratchFolder } from "../../scripts/_run.ts";
import { rightOf, someOf } from "../support/assertions.ts";
import { assertFailure, gloam, namesIn, succeeds } from "../support/cli.ts";

const SIZE = { width: 40, height: 24 };
const QUERY = "/map?seed=ember&width=40&height=24";
const FLAGS = "-s ember --width 40 --height 24";
const ask = (path, from = service) => from.fetch(new Request(`http://localhost${path}`));
const bytesAt = async (path, from = service) => (await ask(path, from)).bytes();
const textOf = async (line, input) => (await succeeds(line, input)).text;
const jsonOf = async (line, input) => JSON.parse(await textOf(`${line} -f json`, input));
const run = Random.run("ember");
const colorsOf = (image) => Grid.toRows(Grid.map(Color.toHex)(image));

const types = { ...Tiles.standard, ice: { cost: 1, transparent: true, glyph: "i", fg: "#ffffff", bg: "#00c0c0" } };
const frozen = (size) =>
  pipe(MapGen.fill({ ...size, coverage: 1, types }), MapGen.addPatches({ tile: "ice" }), MapGen.finish());

Deno.test("a level's tiles are in its JSON, its Tiled map and its colours", async () => {
  const own = make({ generators: { frozen }, types });
  for (const [kind, from, generate] of [["dungeon", service, MapGen.dungeon], ["frozen", own, frozen]]) {
    const [level, path] = [run(generate(SIZE)), `${QUERY}&kind=${kind}`];
    ok(MapGen.Eq.equals(rightOf(Codec.parse(Codec.level)(await (await ask(path, from)).text())), level));
    const map = rightOf(Tiled.decode()(await bytesAt(`${path}&format=tmj`, from)));
    deepEqual(Grid.toRows(rightOf(Tiled.names()(map))), Grid.toRows(level.tileNames));
    deepEqual(rightOf(Tiled.places(map)).exit, level.exit);
    const image = rightOf(Png.decode()(await bytesAt(`${path}&format=png&scale=1`, from)));
    deepEqual(colorsOf(image), colorsOf(Preview.image({ types })(level)));
    const [canvas] = rightOf(Xp.decode()(await bytesAt(`${path}&format=xp`, from)));
    const shown = Mask.points(Grid.map(({ glyph }) => !"#@>".includes(glyph))(canvas));
    ok(shown.some(({ x, y }) => !["floor", "door"].includes(level.tileNames.at(x, y))));
    for (const { x, y } of shown) {
      const [{ glyph, fg, bg }, type] = [canvas.at(x, y), types[level.tileNames.at(x, y)]];
      deepEqual([glyph, Color.toHex(fg), Color.toHex(bg)], [type.glyph, type.fg, type.bg]);
    }
  }
});

Deno.test("the service has the sheet that its Tiled maps name, where a client looks for it", async () => {
  const own = make({ basePath: "/api", types });
  for (const hex of [undefined, "evenR", "evenQ"]) {
    const path = `/api${QUERY}&kind=dungeon&format=tmj&hex=${hex ?? ""}`;
    const [{ image }] = (await (await ask(path, own)).json()).tilesets;
    const sent = rightOf(Png.decode()(await bytesAt(new URL(image, `http://localhost${path}`).pathname, own)));
    deepEqual(colorsOf(sent), colorsOf(Tiled.plainSheet({ types })(run(MapGen.dungeon({ ...SIZE, hex }))).image));
  }
  equal((await ask("/chunk?seed=1&format=tmj")).status, 400);
});

Deno.test("a user's level keeps its topology in the service, and in fov and path from any saved form", async () => {
  for (const topology of [{ hex: "oddQ" }, { wrap: "x" }, { hex: "evenR", wrap: "both" }]) {
    // Without its outer wall, the map has a way across the seam.
    const open = Grid.make(40, 24, (x) => x !== 20 || !topology.wrap);
    const map = { walkable: open, transparent: open, explored: Mask.empty(SIZE) };
    const level = { map, rooms: [], doors: [], start: { x: 1, y: 2 }, exit: { x: 37, y: 20 }, topology };
    const own = make({ generators: { own: () => Random.of(level) } });
    const [json, tmj] = [await bytesAt(QUERY, own), await bytesAt(`${QUERY}&format=tmj`, own)];
    deepEqual(rightOf(Codec.level.decode(JSON.parse(new TextDecoder().decode(json)))).topology, topology);
    const image = rightOf(Png.decode()(await bytesAt(`${QUERY}&format=png&scale=3`, own)));
    deepEqual(colorsOf(image), colorsOf(Preview.image({ scale: 3 })(level)));
    const converted = (await succeeds("convert - - -f json", tmj)).bytes;
    for (const saved of [json, tmj, converted, JSON.stringify(Codec.level.encode(level))]) {
      const path = someOf(Path.find({ from: level.start, to: level.exit, ...topology })(open));
      deepEqual(await jsonOf("path", saved), path);
      const seen = Fov.compute({ origin: level.start, radius: 4, ...topology })(open);
      deepEqual((await jsonOf("fov -r 4", saved)).visible, Mask.points(seen));
    }
  }
});

Deno.test("the command line reads its own dungeons, with their costs and locks", async () => {
  const line =
    `map dungeon ${FLAGS} --lakes 0.8 --liquids water --plants 1 --caverns 0 --loops 0 --start 3,4 --locks 1`;
  const options = { lakes: 0.8, liquids: ["water"], plants: 1, caverns: 0, loops: 0, start: { x: 3, y: 4 } };
  const [level, rng] = MapGen.dungeon({ ...SIZE, ...options })(Random.fromSeed("ember"));
  const [puzzle] = Locks.place({ count: 1 })(level)(rng);
  equal(puzzle.locks.length, 1);
  const locks = Codec.locks.encode(puzzle);
  deepEqual(await jsonOf(line), { ...Codec.level.encode(level), locks });
  const [json, tmj, xp, text] = await Promise.all(
    ["json", "tmj", "xp", "text"].map(async (format) => (await succeeds(`${line} -f ${format}`)).bytes),
  );
  deepEqual(await jsonOf("convert - -", tmj), { ...Codec.level.encode({ ...level, rooms: [] }), locks });
  for (const saved of [json, tmj]) {
    const costs = Tiles.layer(Tiles.standard, "cost")(level.tileNames);
    const [to] = Mask.points(Grid.map((cost) => cost > 1)(costs));
    deepEqual(await jsonOf(`path --to ${to.x},${to.y}`, saved), someOf(Path.find({ from: level.start, to })(costs)));
    equal(await textOf("view -f ansi", saved), await textOf(`${line} -f ansi`));
    deepEqual((await succeeds("convert - - -f tmj", saved)).bytes, tmj);
  }
  deepEqual(await jsonOf("path", xp), await jsonOf("path", text));
});

Deno.test("a Tiled map gets its sheet beside it, and no file is written over for that", () =>
  inScratchFolder(async (folder) => {
    const sheetOf = async (name) => {
      await succeeds(`map dungeon ${FLAGS} -o ${folder}/${name}`);
      return JSON.parse(Deno.readTextFileSync(`${folder}/${name}`)).tilesets[0].image;
    };
    deepEqual([await sheetOf("a.tmj"), await sheetOf("b.tmj")], ["gloam-square.png", "gloam-square.png"]);
    const plain = Deno.readFileSync(`${folder}/gloam-square.png`);
    deepEqual(colorsOf(rightOf(Png.decode()(plain))), colorsOf(Tiled.plainSheet()(Grid.fromRows([["floor"]])).image));
    const painted = plain.with(50, plain[50] ^ 1);
    Deno.writeFileSync(`${folder}/gloam-square.png`, painted);
    deepEqual([await sheetOf("a.tmj"), await sheetOf("b.tmj")], ["gloam-square-2.png", "gloam-square-2.png"]);
    deepEqual(namesIn(folder), ["a.tmj", "b.tmj", "gloam-square-2.png", "gloam-square.png"]);
    deepEqual(["gloam-square.png", "gloam-square-2.png"].map((name) => Deno.readFileSync(`${folder}/${name}`)), [
      painted,
      plain,
    ]);
    assertFailure(await gloam(`noise -s 1 -o ${folder}/c.tmj`), 1, /only a level or a map has tiles/);
  }));

const tmx = (tileset, ...layers) =>
  `<?xml version="1.0"?><map width="4" height="1" tilewidth="8" tileheight="8">${tileset}${
    layers.map((data) => `<layer width="4" height="1"><data encoding="csv">${data}</data></layer>`).join("")
  }</map>`;
const tileset = (tiles) =>
  `<tileset firstgid="1" name="t" tilewidth="8" tileheight="8" tilecount="9">${tiles}</tileset>`;
const having = (id, name, type, value) =>
  `<tile id="${id}"><properties><property name="${name}" type="${type}" value="${value}"/></properties></tile>`;

Deno.test("a designer's map is read by its classes, its properties or --floor, and otherwise only shown", async () => {
  const classes = tileset(
    '<tile id="0" class="Wall"/><tile id="1" class="floor"/><tile id="2" class="water"/><tile id="3" class="torch"/>',
  );
  equal(await textOf("view", tmx(classes, "1,2,3,0", "4,4,0,0")), "#.o#\n");
  equal(await textOf("view", tmx(tileset(having(0, "collides", "bool", true)), "2,2,2,2", "0,1,0,3")), ".#..\n");
  equal((await jsonOf("path", tmx(tileset(having(0, "cost", "int", 5)), "2,1,2,2"))).cost, 7);
  const layered = tmx(classes, "2,2,1,1", "1,0,2,0", "3,3,3,3").replace(/<layer(?!.*<layer)/, '<layer visible="0"');
  equal(await textOf("view", layered), "#..#\n");
  const passable = tileset(having(0, "collides", "bool", false).replace('id="0"', 'id="0" class="wall"'));
  equal(await textOf("view", (await succeeds("convert - - -f tmj", tmx(passable, "1,0,1,0"))).bytes), "s#s#\n");
  const starts =
    '<objectgroup><object id="1" class="start" x="1" y="1"/><object id="2" class="start" x="9" y="1"/></objectgroup>';
  const twice = await gloam("view", tmx(classes + starts, "2,2,2,1"));
  equal(twice.text, "...#\n");
  match(twice.errors, /its objects are left out, as the map has more than one start/);
  const silent = tmx(classes, "4,5,5,2");
  equal(await textOf("view", silent), "4552\n");
  equal(await textOf("view --floor torch,2", silent), ".##.\n");
  for (const line of ["fov", "path", "map --sample - -s 1", "convert - - -f tmj"]) {
    assertFailure(
      await gloam(line, silent),
      1,
      /do not say which are floor: .*--floor \(its commonest are 5,torch,floor\)/,
    );
  }
  assertFailure(await gloam("path --floor 7", silent), 1, /it shows no tile "7"/);
  assertFailure(
    await gloam("path", tmx(tileset(having(0, "cost", "string", "high")), "1,1,1,1")),
    1,
    /"cost" of tile 1 must be a number/,
  );
  assertFailure(
    await gloam("path", silent.replace("<map ", '<map orientation="staggered" ')).then((result) => ({
      ...result,
      errors: result.errors.replace(/.*\n/, ""),
    })),
    1,
    /staggered/,
  );
  const sample = await textOf(`map crypt ${FLAGS} -f tmj`);
  const line = "map --sample - -s 1 --width 16 --height 12";
  equal(await textOf(line, sample), await textOf(line, await textOf(`map crypt ${FLAGS}`)));
});

Deno.test("a tileset is looked for from the map's folder, and a missing one is named", () =>
  inScratchFolder(async (folder) => {
    Deno.mkdirSync(`${folder}/maps`);
    Deno.writeTextFileSync(`${folder}/maps/a.tmx`, tmx('<tileset firstgid="1" source="../t.tsx"/>', "1,2,2,1"));
    const missing = await gloam(`view ${folder}/maps/a.tmx`);
    equal(missing.text, "1221\n");
    match(missing.errors, /a.tmx": the file "..\/t.tsx" is missing/);
    Deno.mkdirSync(`${folder}/t.tsx`);
    assertFailure(await gloam(`view ${folder}/maps/a.tmx`), 1, /not a plain file/);
    Deno.removeSync(`${folder}/t.tsx`);
    Deno.writeTextFileSync(`${folder}/t.tsx`, tileset(having(0, "collides", "bool", true)));
    equal(await textOf(`view ${folder}/maps/a.tmx`), "#..#\n");
  }));
