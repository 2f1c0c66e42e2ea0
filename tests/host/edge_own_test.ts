// A user's own parameters, cells and tile types.
import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import * as t from "io-ts";
import { Canvas, Codec, Color, Grid, MapGen, Png, Random, Tiles, World, Xp } from "gloam";
import { make, withCells, withQuery } from "gloam/edge";
import { refuses, rightOf } from "../support/assertions.ts";

const SIZE = { width: 20, height: 12 };
const SMALL = "/map?seed=ember&width=20&height=12";
const ask = (service, path, init = {}) => service.fetch(new Request(`http://localhost${path}`, init));
const jsonAt = async (service, path) => (await ask(service, path)).json();
const stored = (level) => Codec.level.encode(Random.run("ember")(level));

const Depth = new t.Type(
  "a depth from 1 to 9",
  t.number.is,
  (text, context) => /^[1-9]$/.test(text) ? t.success(Number(text)) : t.failure(text, context),
  String,
);
const Query = t.intersection([t.type({ depth: Depth }), t.partial({ mood: t.keyof({ dry: null, wet: null }) })]);
const mine = ({ depth, width, height }) => MapGen.drunkard({ width, height, coverage: depth / 10 });

Deno.test("a generator gets its own parameters, decoded, and no others", async () => {
  const calls = [];
  const service = make({ generators: { mine: withQuery(Query, (options) => (calls.push(options), mine(options))) } });
  deepEqual(
    await jsonAt(service, `${SMALL}&depth=3&mood=&utm_source=x&coverage=1`),
    stored(mine({ ...SIZE, depth: 3 })),
  );
  await ask(service, `${SMALL}&depth=4&mood=wet&locks=1`);
  deepEqual(calls, [{ depth: 3, ...SIZE }, { depth: 4, mood: "wet", ...SIZE }]);
});

Deno.test("a bad parameter of a generator's own is a 400 that names it, even without a seed", async () => {
  const service = make({ generators: { mine: withQuery(Query, mine), arena: MapGen.arena } });
  const problems = {
    "depth=0": ["depth", 'depth must be a depth from 1 to 9, but got "0"'],
    "depth=": ["depth", "depth must be a depth from 1 to 9, but is missing"],
    "depth=1&depth=1": ["depth", "depth must be given once, but came 2 times"],
    "depth=1&mood=%1b": ["mood", 'mood must be "dry" | "wet", but got "\\u001b"'],
  };
  for (const [query, [parameter, error]] of Object.entries(problems)) {
    const response = await ask(service, `/map?${query}`);
    deepEqual([response.status, await response.json()], [400, { error, parameter }]);
  }
  equal((await ask(service, `${SMALL}&kind=arena&depth=0`)).status, 200);
});

Deno.test("own parameters are listed, kept by a redirect, cached and in the file's name", async () => {
  const service = make({ generators: { mine: withQuery(Query, mine), arena: MapGen.arena } });
  deepEqual((await jsonAt(service, "/")).routes["/map"].kindParameters, {
    mine: {
      depth: { expected: "a depth from 1 to 9", required: true },
      mood: { expected: '"dry" | "wet"', required: false },
    },
  });
  match((await ask(service, "/map?depth=2")).headers.get("location"), /^map\?depth=2&seed=/);
  const { headers } = await ask(service, `${SMALL}&depth=2`);
  match(headers.get("content-disposition"), /mine-20x12-depth-2-seed-ember/);
  const init = { headers: { "if-none-match": headers.get("etag") } };
  equal((await ask(service, `${SMALL}&depth=2`, init)).status, 304);
  equal((await ask(service, `${SMALL}&depth=6`, init)).status, 200);
});

Deno.test("any shape of codec serves, and one that cannot work is refused at once", async () => {
  const whole = new t.Type("two depths in order", t.unknown.is, (query, context) => {
    return query.from < query.to ? t.success({ depth: +query.to }) : t.failure(query, context);
  }, t.identity);
  const generators = {
    whole: withQuery(whole, mine),
    either: withQuery(
      t.union([t.strict({ depth: Depth }), t.strict({ floor: Depth })]),
      (o) => mine({ depth: o.floor, ...o }),
    ),
    grotto: withQuery(t.partial({ hex: t.string }), MapGen.caves),
  };
  const service = make({ generators });
  for (const query of ["from=1&to=5", "kind=either&depth=5", "kind=either&floor=5"]) {
    deepEqual(await jsonAt(service, `${SMALL}&${query}`), stored(mine({ ...SIZE, depth: 5 })), query);
  }
  deepEqual(await jsonAt(service, `${SMALL}&from=5&to=1`), { error: "the query must be two depths in order" });
  const hex = "oddR";
  deepEqual(await jsonAt(service, `${SMALL}&kind=grotto&hex=${hex}`), {
    ...stored(MapGen.caves({ ...SIZE, hex })),
    hex,
  });
  equal((await ask(service, `${SMALL}&kind=either&depth=1&hex=${hex}`)).status, 400);

  deepEqual(stored(generators.grotto(SIZE)), stored(MapGen.caves(SIZE)));
  refuses(() => withQuery(Query, mine)(SIZE), /depth must be .* but is missing/);
  refuses(() => withQuery(t.type({ scale: Depth }), mine), /none of the service's own/);
  const optional = (codec) => t.union([codec, t.undefined]);
  for (const depth of [t.Int, optional(t.number), t.union([t.literal(1), t.literal(2)]), t.array(t.string)]) {
    refuses(() => withQuery(t.type({ depth }), mine), /"depth" must be one that decodes a string/);
  }
  const lenient = withQuery(t.type({ depth: optional(t.literal("1")), old: t.undefined }), () => MapGen.caves(SIZE));
  deepEqual(stored(lenient(SIZE)), stored(MapGen.caves(SIZE)));
  refuses(() => withQuery({ depth: Depth }, mine), /an io-ts codec/);
});

const Cell = t.type({ ground: t.string, ore: t.number });
const veins = (ore) => () => ({
  chunkSize: 4,
  chunk: (column) => Grid.make(4, 4, (x) => ({ ground: ["wall", "lava", "ice", "snow"][x], ore: ore + column })),
});
const types = {
  ice: { cost: 1, transparent: true, glyph: "∴", fg: "#00fcfc" },
  snow: { cost: 2, transparent: false, glyph: "雪" },
};

Deno.test("a world's own cells are sent by their codec, and shown as their tiles", async () => {
  const worlds = {
    shown: withCells({ codec: Cell, tile: ({ ground }) => ground }, veins(1)),
    data: withCells({ codec: Cell }, veins(1)),
  };
  const service = make({ worlds, types });
  const at = (query) => ask(service, `/chunk?seed=1&x=-3&${query}`);
  for (const kind of Object.keys(worlds)) {
    const chunk = rightOf(Codec.parse(Codec.grid(Cell))(await (await at(`kind=${kind}`)).text()));
    deepEqual(Grid.toRows(chunk), Grid.toRows(World.chunk({ x: -3, y: 0 })(veins(1)())));
  }
  equal(await (await at("format=text")).text(), "#o.s\n".repeat(4));
  match((await (await at("format=html")).text()).replace(/<[^>]*>/g, ""), /#\^∴\?\n/);
  const [canvas] = rightOf(Xp.decode()(await (await at("format=xp")).bytes()));
  equal(Canvas.toText(canvas).slice(0, 4), "#^??");
  equal(Color.toHex(canvas.at(1, 0).bg), Tiles.standard.lava.bg);
  equal(Color.toHex(rightOf(Png.decode()(await (await at("format=png&scale=1")).bytes())).at(2, 0)), "#00fcfc");
  equal((await (await at("kind=data&format=png")).json()).parameter, "format");
});

Deno.test("cells that would be lost or misread are a 500, with the cause in the log", async () => {
  const faults = [
    [withCells({ codec: t.type({ ground: t.number }) }, veins(1)), /cannot read its own JSON/],
    [withCells({ codec: Cell }, veins(Infinity)), /Infinity at the key "ore"/],
    [withCells({ codec: Cell, tile: ({ ground }) => ground }, veins(1)), /a name in types, but got "ice"/, "png"],
    [veins(1), /unless it has Edge.withCells/],
  ];
  const original = console.error;
  try {
    for (const [world, cause, format = "json"] of faults) {
      let logged;
      console.error = (error) => logged = String(error);
      equal((await ask(make({ worlds: { world } }), `/chunk?seed=1&format=${format}`)).status, 500);
      match(logged, cause);
    }
  } finally {
    console.error = original;
  }
});
