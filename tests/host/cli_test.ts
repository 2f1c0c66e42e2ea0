import {
  deepStrictEqual as deepEqual,
  match,
  notStrictEqual as notEqual,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { Cfg, Dice, Fov, Grid, MapGen, Mask, Names, Noise, Path, Png, Random, TileMap } from "gloam";
import { run } from "gloam/cli";
import service from "gloam/edge";
import config from "../../deno.json" with { type: "json" };
import { rightOf, someOf } from "../support/assertions.ts";
import { assertFailure, collector, gloam, succeeds } from "../support/cli.ts";

const COMMANDS = ["map", "view", "convert", "fov", "path", "noise", "name", "roll", "serve"];
const HALL = "#######\n#..#..#\n#..#..#\n#.....#\n#######\n";
const linesOf = (count, rand) => `${Random.run("ember")(Random.repeat(count)(rand)).join("\n")}\n`;
const jsonOf = async (line, input) => JSON.parse((await succeeds(`${line} --format json`, input)).text);

Deno.test("the version is the package's", async () => {
  equal((await succeeds("--version")).text, `gloam ${config.version}\n`);
});

Deno.test("each command has help that fits a terminal, with examples that use only its options", async () => {
  const overview = (await succeeds("")).text;
  equal((await succeeds("--help")).text, overview);
  for (const name of COMMANDS) {
    match(overview, new RegExp(`^  ${name} +[A-Z]`, "m"));
    const { text } = await succeeds(`${name} --nonsense -h`);
    equal((await succeeds(`help ${name}`)).text, text);
    ok(text.startsWith(`Usage: gloam ${name} `) && text.split("\n").every((line) => line.length <= 80), text);
    const [options, examples] = text.split("Examples:\n");
    const own = examples.match(new RegExp(`gloam ${name}[^|\n]*`, "g"));
    ok(own.length >= 2);
    for (const flag of own.join(" ").match(/--[\w-]+/g)) ok(options.includes(` ${flag} `), flag);
  }
});

Deno.test("map gives the bytes of the edge service, in every format", async () => {
  for (const format of ["json", "text", "ansi", "html", "png", "xp"]) {
    const request = new Request(`http://localhost/map?seed=-7&kind=bsp&width=30&height=20&format=${format}`);
    const { bytes } = await succeeds(`map bsp --seed -7 --width=30 --height 20 -f ${format} --colors 24bit`);
    deepEqual(bytes, await (await service.fetch(request)).bytes());
  }
  const level = Random.run("a=b")(MapGen.maze({ width: 80, height: 50 }));
  equal((await succeeds("map --kind maze --seed=a=b -f text")).text, `${TileMap.format()(level.map)}\n`);
});

Deno.test("an unseeded run tells the seed that repeats it", async () => {
  for (const line of ["map --height 9", "noise --height 2", "name -n 5", "roll 9d100"]) {
    const { text, errors, status } = await gloam(line);
    const [, seed] = /^seed: (\w+)\n$/.exec(errors);
    deepEqual([status, (await succeeds(`${line} --seed ${seed}`)).text], [0, text]);
    notEqual((await gloam(line)).errors, errors);
  }
});

Deno.test("a mistake in the arguments is one line and status 2", async () => {
  const mistakes = {
    "dig": /the command must be one of map, .* but got "dig"/,
    "constructor": /the command must be/,
    "map castle": /the kind must be one of rooms, /,
    "map caves maze": /"maze" is one argument too many/,
    "map --widht 9": /no option "--widht" \(see gloam map --help\)/,
    "map --width": /--width needs a value: an integer from 5 to 4096/,
    "map --seed --width 9": /--seed needs a value/,
    "map --seed=": /--seed must be/,
    "map --width 1e9": /--width must be an integer from 5 to 4096, but got "1e9"/,
    "map --kind \x1b[2J\nx": /but got "\\u001b\[2J\\nx"/,
    "map -o level.gif": /"level.gif" names no format/,
    "noise --frequency 0": /--frequency must be a number/,
    "noise --octaves NaN": /--octaves must be a number/,
    "noise static": /the kind must be/,
    "fov --origin 1": /such as 3,4/,
    "path --diagonal 0": /must be false or a number/,
    "convert a.xp": /<output> is missing/,
    "roll": /<dice> is missing/,
    "roll 3d": /^gloam roll: "3d" is not dice notation: at column 3/,
    "roll d6 --verbose=1": /takes no value/,
    "roll -- --help": /"--help" is not dice/,
    "name gnome": /the set must be one of human, /,
    "name elf --examples -": /not both/,
    "serve --port 65536": /--port must be/,
    "serve --base-path api": /--base-path must be a path such as/,
  };
  for (const [line, message] of Object.entries(mistakes)) assertFailure(await gloam(line), 2, message);
  assertFailure(await gloam("map -f png", "", { isTTY: true }), 2, /png is not for a terminal/);
  assertFailure(await gloam(["view", ""]), 2, /name of the file is empty/);
  const errors = collector();
  equal(await run(["fov"], { input: { isTTY: true }, errors }), 2, "it does not wait for a map to be typed");
  await rejects(run("map"), /Cli.run: args must be an array of strings/);
});

Deno.test("fov marks what is seen, as Fov does", async () => {
  equal(
    (await succeeds("fov --origin 1,1 --radius 1 -f text", HALL)).text,
    "%#%%%%%\n#@.%%%%\n%.%%%%%\n%%%%%%%\n%%%%%%%\n",
  );
  const level = Random.run("ember")(MapGen.caves({ width: 80, height: 50 }));
  const stored = (await succeeds("map caves -s ember -f json")).text;
  const seen = Fov.compute({ origin: level.start, radius: 7, algorithm: "diamond", metric: "manhattan" })(
    level.map.transparent,
  );
  deepEqual(await jsonOf("fov - -r 7 --algorithm diamond --metric manhattan", stored), {
    origin: level.start,
    visible: Mask.points(seen),
  });
  deepEqual((await jsonOf("fov", HALL)).origin, { x: 2, y: 2 });
  const image = rightOf(Png.decode()((await succeeds("fov --origin 1,1 -f png --scale 1", HALL)).bytes));
  ok(image.at(2, 1).r > 2 * image.at(4, 1).r, "a floor in sight is brighter than one behind the wall");
});

Deno.test("path marks the cheapest way, as Path does", async () => {
  const line = "path --from 2,1 --to 4,1 --diagonal false";
  equal((await succeeds(`${line} -f text`, HALL)).text, "#######\n#.@#>.#\n#.*#*.#\n#.***.#\n#######\n");
  equal((await jsonOf(line, HALL)).cost, 6);
  equal((await jsonOf("path --from 2,2 --to 4,2 --diagonal 1", HALL)).cost, 2);
  equal((await jsonOf("path --from 2,2 --to 4,2 --corners avoid", HALL)).cost, 4);
  const { points } = await jsonOf("path", HALL);
  deepEqual([points[0], points.at(-1)], [{ x: 1, y: 1 }, { x: 5, y: 3 }]);
  equal((await succeeds("path -f text", "type octile\r\nheight 1\r\nwidth 4\r\nmap\r\n...T\r\n")).text, "@*>#\n");
  const { map, start, exit } = Random.run(1)(MapGen.rooms({ width: 80, height: 50 }));
  const stored = (await succeeds("map -s 1 -f json")).text;
  deepEqual(await jsonOf("path", stored), someOf(Path.find({ from: start, to: exit })(map.walkable)));
  match((await succeeds("path -f ansi --colors none", stored)).text, /\*/);
});

Deno.test("what cannot be done is one line and status 1", async () => {
  const failures = [
    ["path", ".#.", /no path from 0,0 to 2,0\n/],
    ["path --to 0,0 --from 1,1", HALL, /which is not walkable/],
    ["path --from 7,0", HALL, /--from 7,0 is off the 7x5 map/],
    ["fov --origin -1,0", HALL, /--origin -1,0 is off/],
    ["fov", "##", /no walkable cell/],
    ["fov", "###\n#.\n###", /standard input, read as a text map: .*2/],
    ["fov", "", /standard input is empty/],
    ["fov", (await succeeds("map -s 1 -f png")).bytes, /is a picture, but a map is needed/],
    ["map --width 99 --height 99 --scale 64 -f png", "", /cannot write png: .*over the limit/],
    ["name --sets -", "// nothing", /holds no name set/],
    ["name --sets -", "name {", /line 1/],
    ["name --examples -", "Bob", /gives no new name: it needs more examples/],
  ];
  for (const [line, input, message] of failures) assertFailure(await gloam(line, input), 1, message);
});

Deno.test("noise is the library's field, and its image is a heightmap", async () => {
  const options = { width: 9, height: 4, x: -5, y: 7, frequency: 0.2, octaves: 2.5, fractal: "ridged" };
  const line = `noise perlin -s ember ${
    Object.entries(options).map(([name, value]) => `--${name} ${value}`).join(" ")
  }`;
  const rows = Grid.toRows(Noise.field(options)(Noise.make({ seed: "ember", kind: "perlin" })));
  deepEqual(await jsonOf(line), rows);
  const image = rightOf(Png.decode()((await succeeds(`${line} -f png --scale 1`)).bytes));
  rows.forEach((row, y) => row.forEach((value, x) => ok(Math.abs(image.at(x, y).g / 127.5 - 1 - value) < 0.004)));
  match((await succeeds(`${line} -f text`)).text, /^(.{9}\n){4}$/);
});

Deno.test("name draws from a set, a .cfg file or examples", async () => {
  equal((await succeeds("name -s ember")).text, linesOf(1, Names.fromSyllables(Names.sets.human)));
  equal((await succeeds("name tavern -n 3 -s ember")).text, linesOf(3, Names.fromSyllables(Names.sets.tavern)));
  const cfg = 'name "a" { rules="Al" } name "orc" { syllablesStart="Gr, Ug" syllablesEnd="ash, ok" rules="$s$e" }';
  const orc = Names.fromSyllables(rightOf(Cfg.decodeNames(cfg)).orc);
  equal((await succeeds("name orc --sets - -n 4 -s ember", cfg)).text, linesOf(4, orc));
  match((await succeeds("name --examples - -s ember", "\ufeffMarina\r\nKarin\r\n\r\n")).text, /^(Marin|Karina)\n$/);
  match((await succeeds("name --examples - -s ember", "Mar\x1bna\nKar\x1bn")).text, /^.ar\\u001bna?\n$/);
});

Deno.test("roll gives the totals of Dice, a line at a time", async () => {
  const totals = linesOf(9000, Random.map(({ total }) => total)(Dice.roll("3d6+2")));
  equal((await succeeds("roll 3d6+2 -n 9000 -s ember")).text, totals);
  equal((await succeeds("roll 2d1 -1d1 -s ember")).text, "2 -1\n");
  match((await succeeds("roll 2d1k1+4 -v -s ember")).text, /^5 \[(1 \(1\)|\(1\) 1)\]\n$/);
  equal((await succeeds("roll d6 -n 0 -s ember")).text, "");
});

Deno.test("a closed pipe ends a command quietly, and a full disk does not", async () => {
  for (const [code, status, said] of [["EPIPE", 0, /^$/], ["ENOSPC", 1, /standard output: the disk is full\n$/]]) {
    const output = { write: (_, done) => done(Object.assign(new Error(code), { code })) };
    const errors = collector();
    equal(await run(["roll", "d6", "-n", "1000000000", "-s", "1"], { output, errors }), status);
    match(new TextDecoder().decode(errors.chunks[0]), said);
  }
});

Deno.test("serve answers as the edge service does, on loopback, until its signal", async () => {
  const stop = new AbortController();
  const { promise: announced, resolve } = Promise.withResolvers();
  const errors = { write: (bytes, done) => (resolve(new TextDecoder().decode(bytes)), done()) };
  const status = run("serve --port 0 --base-path /api/ --max-width 20".split(" "), { errors, signal: stop.signal });
  try {
    const [, root, port] = /^Listening on (http:\/\/127\.0\.0\.1:(\d+)\/api)\/\n$/.exec(await announced);
    const path = "/map?seed=1&width=20&format=png";
    const response = await fetch(root + path);
    deepEqual(await response.bytes(), await (await service.fetch(new Request(`http://localhost${path}`))).bytes());
    const held = { headers: { "if-none-match": response.headers.get("etag") } };
    const cases = [[path, held, 304], [path, { headers: { "if-match": '"old"' } }, 412], ["/map?width=21", {}, 400], [
      "/map",
      { method: "PUT", body: "x" },
      405,
    ], [
      "/map",
      { redirect: "manual" },
      302,
    ]];
    for (const [path, init, expected] of cases) {
      const answer = await fetch(root + path, init);
      await answer.bytes();
      equal(answer.status, expected);
    }
    assertFailure(await gloam(`serve --port ${port}`), 1, /cannot listen on 127.0.0.1:\d+: the port is in use/);
  } finally {
    stop.abort();
    equal(await status, 0);
  }
});
