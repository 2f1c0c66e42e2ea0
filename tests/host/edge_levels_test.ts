// Locks, hexes, wide corridors, learnt kinds and users' own fields, and the conditions of a request.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import * as t from "io-ts";
import { Canvas, Codec, Color, Draw, Grid, Locks, MapGen, Mask, pipe, Png, Random, TileMap, Wfc, Xp } from "gloam";
import service, { generators, make } from "gloam/edge";
import { refuses, rightOf } from "../support/assertions.ts";
import { succeeds } from "../support/cli.ts";

const SIZE = { width: 36, height: 24 };
const SMALL = "/map?seed=ember&width=36&height=24";
const ask = (path, from = service, init = {}) => from.fetch(new Request(`http://localhost${path}`, init));
const bytesAt = async (path) => (await ask(path)).bytes();
const canvasAt = async (path) => rightOf(Xp.decode()(await bytesAt(`${path}&format=xp`)))[0];

async function withLog(name, work) {
  const [logged, original] = [[], console[name]];
  console[name] = (entry) => logged.push(String(entry));
  await work().finally(() => console[name] = original);
  return logged;
}

Deno.test("the new kinds and options give the library's levels", async () => {
  const expected = {
    "kind=wfc": Wfc.level(SIZE),
    ...Object.fromEntries(Wfc.sampleNames.map((model) => [`kind=${model}`, Wfc.level({ ...SIZE, model })])),
    "kind=bsp&corridorWidth=3": MapGen.bsp({ ...SIZE, corridorWidth: 3 }),
    "kind=maze&corridorWidth=1&locks=0": MapGen.maze(SIZE),
  };
  for (const [query, level] of Object.entries(expected)) {
    deepEqual(await (await ask(`${SMALL}&${query}`)).json(), Codec.level.encode(Random.run("ember")(level)), query);
  }
  const hex = "oddQ";
  const { level, puzzle } = pipe(
    Random.Do,
    Random.bind("level", () => MapGen.caves({ ...SIZE, hex })),
    Random.bind("puzzle", ({ level }) => Locks.place({ count: 2, hex })(level)),
    Random.run("ember"),
  );
  deepEqual(await (await ask(`${SMALL}&kind=caves&hex=${hex}&locks=2`)).json(), {
    ...Codec.level.encode(level),
    hex,
    locks: Codec.locks.encode(puzzle),
  });
});

Deno.test("every format shows each lock and its key", async () => {
  const path = `${SMALL}&kind=maze&locks=3`;
  const { locks } = rightOf(Codec.locks.decode((await (await ask(path)).json()).locks));
  equal(locks.length, 3);
  const text = await (await ask(`${path}&format=text`)).text();
  equal(`${Canvas.toText(await canvasAt(path))}\n`, text);
  const image = rightOf(Png.decode()(await bytesAt(`${path}&format=png&scale=1`)));
  const pixels = Grid.toRows(image).flat().map(Color.toHex);
  locks.forEach(({ cells, key }, index) => {
    for (const [points, letter] of [[cells, "ABC"[index]], [[key], "abc"[index]]]) {
      for (const { x, y } of points) equal(text.split("\n")[y][x], letter);
      const color = Color.toHex(image.at(points[0].x, points[0].y));
      equal(pixels.filter((pixel) => pixel === color).length, points.length, "nothing else has its colour");
    }
  });
});

Deno.test("hexes are staggered in text, in cells and in pixels", async () => {
  for (const layout of ["oddR", "evenR", "oddQ", "evenQ"]) {
    const path = `${SMALL}&kind=caves&hex=${layout}`;
    const { map, start } = Random.run("ember")(MapGen.caves({ ...SIZE, hex: layout }));
    const view = { hex: layout, cellWidth: 2 };
    const { width, height } = Draw.hexGridSize(view)(SIZE);
    const drawing = Draw.hexGrid({ ...view, cell: (open) => ({ glyph: open ? "." : "#" }) })(map.walkable);
    const expected = pipe(Canvas.make(width, height), Canvas.draw(drawing), Canvas.toText);
    equal(await (await ask(`${path}&format=text`)).text(), `${expected}\n`);
    equal(Canvas.toText(await canvasAt(path)).replace(/[@>]/g, "."), expected);
    const image = rightOf(Png.decode()(await bytesAt(`${path}&format=png&scale=4`)));
    const hexAt = Draw.hexFromScreen({ hex: layout, cellWidth: 4, cellHeight: 4 });
    const white = Mask.points(Grid.map((color) => Color.toHex(color) === "#ffffff")(image));
    deepEqual(white.map(hexAt), Array(16).fill(start));
  }
});

Deno.test("the command line gives the same bytes", async () => {
  for (
    const options of [
      "kind=crypt&locks=1",
      "kind=island&hex=evenQ",
      "kind=rooms&corridorWidth=2",
      "kind=dungeon&locks=1",
    ]
  ) {
    for (const format of ["json", "text", "ansi", "html", "png", "xp", "tmj"]) {
      const query = `${SMALL}&${options}&format=${format}`;
      const line = query.replace("/map?", "map --").replaceAll("&", " --").replace("corridorWidth", "corridor-width");
      deepEqual((await succeeds(`${line} --colors 24bit`)).bytes, await bytesAt(query), line);
    }
  }
});

Deno.test("an option is refused unless the kind's generator takes it", async () => {
  for (const kind of Object.keys(generators)) {
    for (const [name, value] of [["hex", "oddR"], ["corridorWidth", 2]]) {
      const response = await ask(`/map?seed=1&width=12&height=12&kind=${kind}&${name}=${value}`);
      const generate = { ...MapGen.generators, dungeon: MapGen.dungeon }[kind];
      let takes = generate !== undefined;
      try {
        generate?.({ ...SIZE, [name]: value });
      } catch {
        takes = false;
      }
      deepEqual(
        [response.status, (await response.json()).parameter],
        takes ? [200, undefined] : [400, name],
        kind + name,
      );
    }
  }
  const renamed = make({ generators: { grotto: MapGen.caves, caves: (size) => MapGen.caves(size) } });
  equal((await ask("/map?seed=1&kind=grotto&hex=oddR", renamed)).status, 200);
  equal((await ask("/map?seed=1&kind=caves&hex=oddR", renamed)).status, 400);
});

Deno.test("costly or contradictory queries are refused before any work, with or without a seed", async () => {
  const bad = {
    "locks=9": "locks",
    "locks=1&width=129&height=128": "width",
    "kind=crypt&width=129&height=128": "width",
    "kind=caves&hex=oddR&corridorWidth=2": "corridorWidth",
    "kind=caves&hex=oddR&scale=3": "scale",
    "corridorWidth=16&height=19": "corridorWidth",
    "hex=pointy": "hex",
  };
  for (const [query, parameter] of Object.entries(bad)) {
    equal((await (await ask(`/map?${query}`)).json()).parameter, parameter, query);
  }
  equal((await ask("/map?seed=1&corridorWidth=16&height=20")).status, 200);
  const strict = make({ maxLocks: 1, maxDesignedCells: 100 });
  const statuses = { "locks=2&width=10": 400, "locks=1&width=10": 302, "locks=1&width=11": 400, "width=11": 302 };
  for (const [query, status] of Object.entries(statuses)) {
    equal((await ask(`/map?height=10&${query}`, strict)).status, status, query);
  }
});

const lair = (hp) => (size) =>
  pipe(MapGen.bsp(size), Random.map((level) => ({ ...level, monsters: [{ at: level.exit, hp }] })));
const Lair = t.intersection([Codec.level, t.type({ monsters: t.array(t.type({ at: Codec.point, hp: t.Int })) })]);

Deno.test("a codec sends a generator's own fields", async () => {
  const options = { generators: { lair: lair(7) }, codecs: { lair: Lair } };
  const own = make(options);
  delete options.codecs.lair;
  const expected = Random.run("ember")(lair(7)(SIZE));
  for (const query of ["", "&locks=1"]) {
    const stored = await (await ask(SMALL + query, own)).json();
    const level = rightOf(Lair.decode(stored));
    deepEqual([level.monsters, "locks" in stored], [expected.monsters, query !== ""]);
    ok(TileMap.Eq.equals(level.map, expected.map));
  }
  refuses(() => make({ codecs: { lair: Lair } }), /each key of codecs must be one of "rooms"/);
  refuses(() => make({ codecs: { rooms: 1 } }), /each of codecs must be an io-ts codec/);
  refuses(() => make({ codecs: Lair }), /a codec for each kind/);
});

Deno.test("fields are never lost in silence", async () => {
  const bare = make({ generators: { lair: lair(7), ...generators } });
  const warnings = await withLog("warn", async () => {
    for (const query of ["", "", "&kind=bsp"]) equal((await ask(SMALL + query, bare)).status, 200);
  });
  equal(warnings.length, 1);
  match(warnings[0], /kind "lair" leaves out "monsters"/);
  const faults = [
    [Infinity, /Infinity at the key "hp"/],
    [() => 1, /a function at the key "hp"/],
    [0.5, /cannot read its own JSON: .*hp/],
  ];
  for (const [hp, cause] of faults) {
    const broken = make({ generators: { lair: lair(hp) }, codecs: { lair: Lair } });
    match((await withLog("error", async () => equal((await ask(SMALL, broken)).status, 500)))[0], cause);
  }
});

Deno.test("If-Match compares strongly, before If-None-Match, and only for an answer that would succeed", async () => {
  const tag = (await ask(SMALL)).headers.get("etag");
  const cases = [
    [{ "if-match": tag }, 200],
    [{ "if-match": "*" }, 200],
    [{ "if-match": `"a,b" , ${tag}` }, 200],
    [{ "if-match": '"other"' }, 412],
    [{ "if-match": `W/${tag}` }, 412],
    [{ "if-match": '"a,*,b"' }, 412],
    [{ "if-match": "" }, 412],
    [{ "if-match": '"other"', "if-none-match": tag }, 412],
    [{ "if-match": tag, "if-none-match": tag }, 304],
    [{ "if-none-match": '"a,*,b"' }, 200],
  ];
  for (const [headers, status] of cases) {
    for (const method of ["GET", "HEAD"]) {
      equal((await ask(SMALL, service, { method, headers })).status, status, JSON.stringify(headers));
    }
  }
  const headers = { "if-match": '"other"' };
  equal((await ask(SMALL, service, { headers })).headers.get("cache-control"), "no-store");
  for (const [path, status] of [["/", 412], ["/map", 302], ["/map?width=1", 400], ["/nothing", 404]]) {
    equal((await ask(path, service, { headers })).status, status);
  }
});
