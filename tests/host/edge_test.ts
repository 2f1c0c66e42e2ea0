import {
  deepStrictEqual as deepEqual,
  match,
  notStrictEqual as notEqual,
  ok,
  strictEqual as equal,
} from "node:assert/strict";
import fc from "fast-check";
import * as t from "io-ts";
import { Ansi, Canvas, Codec, Color, Grid, MapGen, Png, Random, TileMap, World, Xp } from "gloam";
import service, { make } from "gloam/edge";
import { holds, refuses, rightOf } from "../support/assertions.ts";

const ask = (path, init = {}, { fetch } = service) => fetch(new Request(`http://localhost${path}`, init));
const textAt = async (path, from = service) => (await ask(path, {}, from)).text();
const bytesAt = async (path) => (await ask(path)).bytes();
const levelAt = async (path, from = service) => rightOf(Codec.parse(Codec.level)(await textAt(path, from)));
const sizeOf = ({ width, height }) => [width, height];
const SMALL = "/map?seed=ember&width=40&height=24";
const small = (kind) => Random.run("ember")(MapGen.generators[kind]({ width: 40, height: 24 }));

Deno.test("every kind's JSON and text are those of the level that the library makes", async () => {
  for (const kind of Object.keys(MapGen.generators)) {
    deepEqual(Codec.level.encode(await levelAt(`${SMALL}&kind=${kind}`)), Codec.level.encode(small(kind)));
    equal(await textAt(`${SMALL}&kind=${kind}&format=text`), `${TileMap.format()(small(kind).map)}\n`);
  }
});

Deno.test("absent, empty and unknown parameters leave rooms, 80x50 and json, and seed 7 is the number 7", async () => {
  const expected = Codec.level.encode(Random.run(7)(MapGen.rooms({ width: 80, height: 50 })));
  for (const rest of ["", "&kind=&width=&height=&format=", "&utm_source=x&__proto__=y"]) {
    deepEqual(await (await ask(`/map?seed=7${rest}`)).json(), expected);
  }
});

Deno.test("the coloured formats show one picture, with the start, the exit and the doors marked", async () => {
  const { map, start, exit, doors } = small("rooms");
  const rows = TileMap.format()(map).split("\n").map((row) => [...row]);
  ok(doors.length > 0);
  for (const { x, y } of doors) rows[y][x] = "+";
  [rows[start.y][start.x], rows[exit.y][exit.x]] = "@>";
  const marked = rows.map((row) => row.join("")).join("\n");
  const [canvas] = rightOf(Xp.decode()(await bytesAt(`${SMALL}&format=xp`)));
  equal(Canvas.toText(canvas), marked);
  equal(await textAt(`${SMALL}&format=ansi`), `${Ansi.render()(canvas)}\n`);
  const pre = /<pre.*<\/pre>/s.exec(await textAt(`${SMALL}&format=html`))[0];
  equal(pre.replace(/<[^>]*>/g, "").replace("&#62;", ">"), marked);

  const image = rightOf(Png.decode()(await bytesAt(`${SMALL}&format=png&scale=3`)));
  deepEqual(sizeOf(image), [120, 72]);
  const glyphOf = new Map();
  rows.forEach((row, y) =>
    row.forEach((glyph, x) => {
      const color = Color.toHex(image.at(3 * x + 2, 3 * y + 2));
      equal(glyphOf.get(color) ?? glyph, glyph, "two kinds of cell have one colour");
      glyphOf.set(color, glyph);
    })
  );
});

Deno.test("an island's water, land and crags look different", async () => {
  const { map } = small("island");
  const [canvas] = rightOf(Xp.decode()(await bytesAt(`${SMALL}&kind=island&format=xp`)));
  equal(Canvas.toText(canvas).replace(/[@>]/g, "."), TileMap.format()(map).replaceAll("o", "~"));
});

Deno.test("a chunk is the world's, at any 32-bit place", async () => {
  for (const [x, y] of [[0, 0], [-3, 5], [2147483647, -2147483648]]) {
    const map = rightOf(Codec.parse(Codec.tileMap)(await textAt(`/chunk?seed=ember&x=${x}&y=${y}`)));
    ok(TileMap.Eq.equals(map, TileMap.fromFloor(World.chunk({ x, y })(World.caves({ seed: "ember" })))));
  }
  const biomes = World.chunk({ x: 1, y: 0 })(World.overland({ seed: "ember" }));
  const stored = await (await ask("/chunk?seed=ember&kind=overland&x=1")).json();
  deepEqual(Grid.toRows(rightOf(Codec.grid(t.string).decode(stored.biomes))), Grid.toRows(biomes));
  const map = rightOf(Codec.tileMap.decode(stored));
  deepEqual(Grid.toRows(map.walkable), Grid.toRows(Grid.map(World.isWalkable)(biomes)));
  deepEqual(Grid.toRows(map.transparent), Grid.toRows(Grid.map(World.isTransparent)(biomes)));
  const [canvas] = rightOf(Xp.decode()(await bytesAt("/chunk?seed=ember&format=xp")));
  equal(`${Canvas.toText(canvas)}\n`, await textAt("/chunk?seed=ember&format=text"));
});

Deno.test("every biome has a look of its own that REXPaint can hold", async () => {
  const biomes = ["sea", "shallows", "sand", "grass", "forest", "hills", "mountain"];
  const strip = make({ worlds: { strip: () => ({ chunkSize: 7, chunk: () => Grid.make(7, 7, (x) => biomes[x]) }) } });
  const [canvas] = rightOf(Xp.decode()(await (await ask("/chunk?seed=1&format=xp", {}, strip)).bytes()));
  equal(new Set(Grid.toRows(canvas)[0].map(({ bg }) => Color.toHex(bg))).size, 7);
});

Deno.test("without a seed, a sound query is sent to a fresh one, and that is not cached", async () => {
  for (const path of ["/map?kind=maze&width=9", "/map?seed=&kind=maze&width=9", "/chunk?x=4"]) {
    const [first, second] = [await ask(path), await ask(path)];
    deepEqual([first.status, first.headers.get("cache-control")], [302, "no-store"]);
    const location = first.headers.get("location");
    notEqual(location, second.headers.get("location"));
    const { pathname, search } = new URL(location, `http://localhost${path}`);
    equal(`${pathname}${search}`.replace(/[?&]seed=\w{10}/, "").replace("map&", "map?"), path.replace("seed=&", ""));
    equal((await ask(pathname + search)).status, 200);
    equal(new URL(location, "http://localhost").pathname, pathname);
    equal(new URL(location, `http://localhost/mounted${path}`).pathname, `/mounted${pathname}`);
  }
  equal((await ask("/map?width=1")).status, 400);
});

Deno.test("a bad parameter is a 400 that names it", async () => {
  const bad = {
    "/map?seed=1&width=": [
      "4",
      "257",
      "-1",
      "8.5",
      "1e2",
      "0x10",
      "%2080",
      "NaN",
      "Infinity",
      "9".repeat(400),
      "9&width=9",
    ],
    "/map?seed=1&height=": ["4", "257"],
    "/map?seed=1&kind=": ["castle", "constructor", "__proto__", "Rooms"],
    "/map?seed=1&format=": ["gif", "toString"],
    "/map?seed=1&width=256&height=256&scale=": ["0", "9", "33"],
    "/map?seed=": ["s".repeat(257), "a&seed=b"],
    "/chunk?seed=1&x=": ["2147483648", "0.5"],
    "/chunk?seed=1&y=": ["-2147483649", "north"],
  };
  for (const [path, values] of Object.entries(bad)) {
    for (const value of values) {
      const response = await ask(path + value);
      const { error, parameter } = await response.json();
      deepEqual([response.status, response.headers.get("cache-control")], [400, "no-store"], path + value);
      ok(path.endsWith(`${parameter}=`) && error.startsWith(`${parameter} must be `) && error.length < 200, error);
    }
  }
  deepEqual(sizeOf((await levelAt("/map?seed=1&kind=arena&width=256&height=5")).map.walkable), [256, 5]);
});

Deno.test("other paths are 404, other methods 405, and any origin may read every answer", async () => {
  const cases = [
    ["/nothing", "GET", 404],
    ["/map/", "GET", 404],
    ["//map", "GET", 404],
    ["/map", "POST", 405],
    ["/", "DELETE", 405],
    ["/map", "OPTIONS", 204],
    ["/map", "GET", 302],
    ["/map?kind=x", "GET", 400],
    [SMALL, "GET", 200],
  ];
  for (const [path, method, status] of cases) {
    const { status: got, headers } = await ask(path, { method });
    deepEqual([got, headers.get("access-control-allow-origin")], [status, "*"]);
    equal(headers.get("allow"), [204, 405].includes(status) ? "GET, HEAD, OPTIONS" : null);
  }
  equal((await ask("/map", { method: "OPTIONS" })).headers.get("access-control-allow-headers"), "*");
});

Deno.test("HEAD has the status and headers of GET, and no body", async () => {
  for (const path of ["/", `${SMALL}&format=png`, "/map?width=x", "/nothing"]) {
    const [get, head] = [await ask(path), await ask(path, { method: "HEAD" })];
    deepEqual([head.status, [...head.headers], head.body], [get.status, [...get.headers], null]);
    equal(Number(head.headers.get("content-length")), (await get.bytes()).length);
  }
});

Deno.test("an answer is immutable, and its tag brings a 304", async () => {
  const { headers } = await ask(SMALL);
  const tag = headers.get("etag");
  match(tag, /^"[0-9a-f]{32}"$/);
  equal(headers.get("cache-control"), "public, max-age=31536000, immutable");
  for (const held of [tag, `W/${tag}`, `"other", ${tag}`, "*"]) {
    const again = await ask(SMALL, { headers: { "if-none-match": held } });
    deepEqual([again.status, again.body, again.headers.get("etag")], [304, null, tag]);
    equal(again.headers.get("cache-control"), headers.get("cache-control"));
  }
  const init = { headers: { "if-none-match": tag } };
  equal((await ask(`${SMALL}&format=text`, init)).status, 200);
  equal(
    (await ask(SMALL, init, make({ generators: { rooms: MapGen.maze } }))).status,
    200,
    "the generator has changed",
  );
});

Deno.test("any seed stays text in the page and in the headers", async () => {
  const pieces = [
    "</title>",
    "<script>",
    "\r\nSet-Cookie: a=b",
    '"',
    "\x1b[2J",
    "\0",
    "龍",
    "🐉",
    "&",
    ";",
    "../",
    "%",
  ];
  const seeds = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 }).map((parts) => parts.join(""));
  await holds(
    fc.asyncProperty(seeds, async (seed) => {
      const response = await ask(`/map?format=html&width=5&height=5&seed=${encodeURIComponent(seed)}`);
      match(response.headers.get("content-disposition"), /^inline; filename="[\w-]+\.html"$/);
      match(await response.text(), /"><title>[^<>"\p{Cc}]+<\/title><\/head>/u);
    }),
    40,
  );
});

Deno.test("the root describes what is on offer, and its examples work", async () => {
  const { routes } = await (await ask("/")).json();
  deepEqual(Object.keys(routes), ["/map", "/chunk"]);
  deepEqual(routes["/map"].parameters.width, {
    about: "The number of columns.",
    expected: "an integer from 5 to 256",
    default: 80,
  });
  for (const { example } of Object.values(routes)) equal((await ask(example)).status, 200);
});

Deno.test("a service of one's own has its generators, limits and base path", async () => {
  const options = { generators: { hall: MapGen.arena }, worlds: {}, maxWidth: 20, minHeight: 60, maxAge: 5 };
  const own = make({ ...options, basePath: "/my maps/v1/" });
  const base = "/my%20maps/v1";
  deepEqual((await levelAt(`${base}/map?seed=1`, own)).rooms, [{ x: 1, y: 1, width: 18, height: 58 }]);
  const statuses = {
    "": 200,
    "/": 200,
    "/map?kind=rooms": 400,
    "/map?width=21": 400,
    "/map?height=59": 400,
    "/chunk": 404,
    "0/map": 404,
  };
  for (const [path, status] of Object.entries(statuses)) equal((await ask(base + path, {}, own)).status, status, path);
  equal((await ask("/map?seed=1", {}, own)).status, 404);
  match((await ask(`${base}/map`, {}, own)).headers.get("location"), /^\/my%20maps\/v1\/map\?seed=/);
  equal((await ask(`${base}/map?seed=1`, {}, own)).headers.get("cache-control"), "public, max-age=5, immutable");
});

Deno.test("a generator that fails is logged, and tells the client nothing", async () => {
  const empty = () => Random.of({ ...small("arena"), map: TileMap.make(0, 0) });
  const broken = make({ generators: { secret: () => Random.int(2, 1), empty } });
  const [logged, { error }] = [[], console];
  console.error = (cause) => logged.push(cause.message);
  try {
    for (const path of ["/map?seed=1", "/map?seed=1&kind=empty&format=png"]) {
      const response = await ask(path, {}, broken);
      deepEqual([response.status, response.headers.get("cache-control")], [500, "no-store"]);
      ok(!(await response.text()).includes("Random"));
    }
  } finally {
    console.error = error;
  }
  match(logged.join("\n"), /^Random\.int: .*\n.*0x0/);
});

Deno.test("mistaken options are refused at once", () => {
  const bad = {
    basePath: ["api", "//host", "/a/../b", "/a?b", "/a\\b", 7, "/\t/host", "/%2e%2e/"],
    maxWidth: [4, NaN, 9.5, Infinity],
    minHeight: [0, -1],
    maxAge: [-1, NaN],
    generators: [null, [MapGen.rooms], { rooms: 1 }, { "": MapGen.rooms }],
    worlds: ["caves"],
  };
  for (const [name, values] of Object.entries(bad)) {
    for (const value of values) refuses(() => make({ [name]: value }), new RegExp(`^Edge.make: .*${name} must be`));
  }
  refuses(() => make({ maxWidth: 1e5, maxHeight: 1e5 }), /at most 16777216 cells/);
});
