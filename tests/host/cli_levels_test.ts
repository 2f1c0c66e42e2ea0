// A generator's own flags, several levels at once, and pictures as maps.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Canvas, Codec, Color, Grid, MapGen, Path, Png, Random, TileMap, Wfc, Xp } from "gloam";
import { inScratchFolder } from "../../scripts/_run.ts";
import { rightOf, someOf } from "../support/assertions.ts";
import { assertFailure, gloam, namesIn, succeeds } from "../support/cli.ts";

const SIZE = { width: 31, height: 21 };
const SMALL = "-s ember --width 31 --height 21";
const textOf = async (line, input) => (await succeeds(line, input)).text;
const jsonOf = async (line, input) => JSON.parse(await textOf(`${line} -f json`, input));
const stored = (level, seed = "ember") => Codec.level.encode(Random.run(seed)(level));

Deno.test("a generator's own flags are its options", async () => {
  const cases = {
    "rooms --coverage 0.4 --min-room-size 3 --max-room-size 5 --loops 0": {
      coverage: 0.4,
      minRoomSize: 3,
      maxRoomSize: 5,
      loops: 0,
    },
    "bsp --min-room-size 3 --max-room-size 4 --loops 0": { minRoomSize: 3, maxRoomSize: 4, loops: 0 },
    "caves --coverage 0.6": { coverage: 0.6 },
    "drunkard --coverage 0.1": { coverage: 0.1 },
    "maze --braid 1 --rooms --straightness 0.9 --branching 0": {
      braid: 1,
      rooms: true,
      straightness: 0.9,
      branching: 0,
    },
    "island --crags 0 --coverage 0.7": { crags: 0, coverage: 0.7 },
  };
  for (const [line, options] of Object.entries(cases)) {
    deepEqual(await jsonOf(`map ${line} ${SMALL}`), stored(MapGen[line.split(" ")[0]]({ ...SIZE, ...options })), line);
  }
  assertFailure(await gloam("map caves --braid 1"), 2, /--braid is only for maze, but the kind is caves/);
  assertFailure(await gloam("map --min-room-size 9 --max-room-size 5"), 2, /--max-room-size must be an integer from 9/);
  assertFailure(await gloam("map --coverage 30"), 2, /--coverage must be a number from 0 to 1/);
});

Deno.test("--count makes levels that their seeds repeat", () =>
  inScratchFolder(async (folder) => {
    const seeds = ["ember", "ember-2", "ember-3"];
    const lines = (await textOf(`map caves ${SMALL} -n 3 -f json`)).trimEnd().split("\n");
    deepEqual(lines.map((line) => JSON.parse(line)), seeds.map((seed) => stored(MapGen.caves(SIZE), seed)));
    const each = await Promise.all(seeds.map((seed) => textOf(`map ${SMALL} -s ${seed}`)));
    equal(await textOf(`map ${SMALL} -n 3`), each.join("\n"));
    await succeeds(`map ${SMALL} -n 10 -o ${folder}/a.b.txt`);
    deepEqual(namesIn(folder), Array.from({ length: 10 }, (_, index) => `a.b-${index < 9 ? 0 : ""}${index + 1}.txt`));
    equal(Deno.readTextFileSync(`${folder}/a.b-03.txt`), each[2]);
    assertFailure(await gloam("map -n 2 -f png"), 2, /need a file each/);
  }));

Deno.test("--floor names the colours of a picture's floor", async () => {
  const floor = Grid.map((symbol) => symbol !== "#")(Wfc.sample("warren"));
  const colors = Grid.map((open, x) => !open ? Color.white : x % 2 ? Color.rgb(128, 0, 0) : Color.black)(floor);
  const cells = Grid.map((color, _, y) => Canvas.cell(y % 2 ? { glyph: "█", fg: color, bg: "teal" } : { bg: color }))(
    colors,
  );
  const text = TileMap.format()(TileMap.fromFloor(floor));
  for (const line of ["map --sample - -s 1 --width 16 --height 12", "path", "fov", "view"]) {
    for (const picture of [Png.encode()(colors), Xp.encode()([cells])].map(rightOf)) {
      equal(await textOf(`${line} --floor maroon,#000`, picture), await textOf(line, text), line);
    }
  }
  const image = rightOf(Png.encode()(colors));
  assertFailure(await gloam("path --floor 1,2,3", image), 1, /it has no #010203: its commonest colours are #ffffff, /);
  assertFailure(await gloam("path", image), 1, /name the colour of its floor with --floor/);
  assertFailure(await gloam("path --floor red", text), 1, /--floor does not apply/);
});

Deno.test("an .xp file is a map by its glyphs, and each cell stays where it is", async () => {
  for (const options of ["bsp --locks 2", "caves --hex oddR", "caves --hex evenQ", "island"]) {
    const [xp, json] = await Promise.all(
      ["xp", "json"].map((format) => succeeds(`map ${options} ${SMALL} -f ${format}`)),
    );
    for (const line of ["path", "fov"]) {
      deepEqual(await jsonOf(line, xp.bytes), await jsonOf(line, json.bytes), options);
    }
  }
  const rows = ["      ", "  TTT ", "  @.> "].map((row) =>
    [...row].map((glyph) => Canvas.cell({ glyph, bg: "black" }))
  );
  const art = rightOf(Xp.encode()([Grid.fromRows(rows)]));
  equal(await textOf("path --legend T=wall", art), "######\n######\n##@*>#\n");
  const bare = rightOf(Xp.encode()([Grid.fromRows([[..."@ >#"].map((glyph) => Canvas.cell({ glyph, bg: "black" }))])]));
  equal(await textOf("path", bare), "@*>#\n");
  assertFailure(await gloam("path", art), 1, /by its glyphs .*line 2, column 3: .*found "T"/);
});

Deno.test("fov and path follow --wrap", async () => {
  const walkable = Grid.fromRows([[true, false, false, true]]);
  const path = someOf(Path.find({ from: { x: 0, y: 0 }, to: { x: 3, y: 0 }, wrap: "x" })(walkable));
  deepEqual(await jsonOf("path --wrap x", "@##>"), path);
  equal(await textOf("fov --wrap x -r 1", "@##."), "@#%.\n");
  assertFailure(await gloam("path --wrap y --hex oddR", "@.>"), 1, /height must be even to wrap/);
});

Deno.test("a sample gives a real level, or an error with the cause", async () => {
  const line = "map --sample - -s 1 --width 40 --height 20";
  const crossing = "###.###\n".repeat(3) + ".......\n" + "###.###\n".repeat(3);
  ok((await textOf(line, crossing)).replace(/[^.]/g, "").length > 100);
  const corner = "..##\n..##\n####\n####\n####";
  assertFailure(
    await gloam(`${line} --symmetry 1`, corner),
    1,
    /cannot imitate standard input: .*floor does not repeat/,
  );
});
