import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Ansi, Apf, Art, Bmp, Canvas, Codec, Color, Grid, Png, Xp } from "gloam";
import { run } from "gloam/cli";
import { inScratchFolder } from "../../scripts/_run.ts";
import { rightOf } from "../support/assertions.ts";
import { assertFailure, collector, gloam, namesIn, succeeds } from "../support/cli.ts";
import { noSamples, sampleBytes } from "../support/data.ts";

const { black, white } = Color;
const [red, blue] = [Color.rgb(255, 0, 0), Color.rgb(0, 0, 255)];
const rowOf = (...cells) => Canvas.fromGrid(Grid.fromRows([cells]));
const ground = rowOf(...[" ", "█", "░"].map((glyph) => ({ glyph, fg: red, bg: blue })));
const hero = rowOf({}, { glyph: "@", fg: white, bg: black }, {});
const ART = rightOf(Xp.encode()([ground, hero]));
const FLAG = Grid.make(8, 4, (x) => x < 4 ? black : white);
const convert = async (options, bytes) => (await succeeds(`convert - - ${options}`, bytes)).bytes;
const posix = { ignore: Deno.build.os === "windows" };

Deno.test("view shows layers flattened, or one alone", async () => {
  equal((await succeeds("view -f text", ART)).text, " @░\n");
  equal((await succeeds("view -f text --layer 0", ART)).text, " █░\n");
  equal((await succeeds("view --layer 0 --colors 16", ART)).text, `${Ansi.render({ colors: "16" })(ground)}\n`);
  assertFailure(await gloam("view --layer 2", ART), 1, /has no layer 2: its last is 1/);
});

Deno.test("view shrinks an image to the terminal, and has a picture for a pipe too", async () => {
  for (const file of [rightOf(Png.encode()(FLAG)), rightOf(Bmp.encode()(FLAG))]) {
    equal((await succeeds("view -f text", file, { columns: 80 })).text, "    @@@@\n    @@@@\n");
    equal((await succeeds("view -f text", file, { columns: 4 })).text, "  @@\n");
  }
});

Deno.test("view shows every kind of tile, and a level as map does", async () => {
  equal((await succeeds("view -f ansi --colors none", "\ufeff  #.so\r\n\r\n")).text, '#."~\n');
  const stored = (await succeeds("map -s 1 -f json")).bytes;
  deepEqual(await convert("-f ansi", stored), (await succeeds("map -s 1 -f ansi")).bytes);
  deepEqual(await convert("-f json", stored), stored);
  equal((await succeeds("view -f text", await convert("-f json", "#.so"))).text, "#.so\n");
});

Deno.test("art survives every format of cells, and layers those that have them", async () => {
  for (const format of ["xp", "asc", "apf", "json"]) {
    const [back] = rightOf(Xp.decode()(await convert("-f xp", await convert(`-f ${format} --layer 0`, ART))));
    ok(Canvas.Eq.equals(back, ground), format);
  }
  deepEqual(await convert("-f xp", ART), ART);
  deepEqual(rightOf(Apf.decode()(await convert("-f apf", ART))).map(Canvas.toText), [" █░", " @ "]);
  equal(Canvas.toText(rightOf(Art.decode()(await convert("-f asc", ART)))[0]), " @░");
});

Deno.test("a glyph outside code page 437 is refused by its cell, unless the codes are raw", async () => {
  const stored = JSON.stringify(Codec.canvas.encode(rowOf({ glyph: "a" }, { glyph: "λ" })));
  assertFailure(await gloam("convert - - -f xp", stored), 1, /cannot write xp: .*\(1, 0\)/);
  equal((await succeeds("view -f text --codes raw", await convert("-f xp --codes raw", stored))).text, "aλ\n");
});

Deno.test("images keep their pixels, and become half blocks in cells", async () => {
  const image = Grid.fromRows([[red, blue], [white, black]]);
  const png = rightOf(Png.encode()(image));
  deepEqual(Grid.toRows(rightOf(Bmp.decode()(await convert("-f bmp", png)))), Grid.toRows(image));
  deepEqual(JSON.parse((await succeeds("view -f json", png)).text), [["#ff0000", "#0000ff"], ["#ffffff", "#000000"]]);
  const { glyph, fg, bg } = rightOf(Xp.decode()(await convert("-f xp", png)))[0].at(0, 0);
  deepEqual(glyph === "▀" ? [fg, bg] : [bg, fg], [red, white]);
});

Deno.test("cells become squares of their colour, or glyphs in a font", () =>
  inScratchFolder(async (folder) => {
    const [[space, full, light]] = Grid.toRows(rightOf(Png.decode()(await convert("-f png --layer 0 --scale 1", ART))));
    deepEqual([space, full, light], [blue, red, Color.lerp(red, 0.25)(blue)]);
    // Tiles of 2x1, of which only that of @ has ink, in its right half.
    Deno.writeFileSync(
      `${folder}/font.png`,
      rightOf(Png.encode()(Grid.make(32, 16, (x, y) => x === 1 && y === 4 ? white : black))),
    );
    const drawn = rightOf(Png.decode()(await convert(`-f png --font ${folder}/font.png`, ART)));
    deepEqual(Grid.toRows(drawn), [[blue, blue, black, white, blue, blue]]);
    Deno.writeFileSync(`${folder}/art.xp`, ART);
    assertFailure(await gloam(`convert - - -f png --font ${folder}/art.xp`, ART), 1, /is no font/);
  }));

Deno.test("a file that is missing, damaged or endless is named", () =>
  inScratchFolder(async (folder) => {
    assertFailure(await gloam(`view ${folder}/no.xp`), 1, /cannot read ".*no.xp": there is no such file/);
    assertFailure(await gloam(`view ${folder}`), 1, /cannot read /);
    const damaged = [
      ART.subarray(0, -3),
      rightOf(Png.encode()(FLAG)).subarray(0, 40),
      "BM?",
      "{",
      "{}",
      '{"map":1}',
      Uint8Array.of(1, 2, 3),
    ];
    for (const bytes of damaged) assertFailure(await gloam("view", bytes), 1, /standard input/);
    const chunk = new Uint8Array(1 << 20);
    const errors = collector();
    equal(await run(["view"], { input: new ReadableStream({ pull: (queue) => queue.enqueue(chunk) }), errors }), 1);
    match(new TextDecoder().decode(errors.chunks[0]), /standard input is over 256 MiB/);
  }));

Deno.test("the ending of a file chooses its format, unless --format does", () =>
  inScratchFolder(async (folder) => {
    for (
      const [name, format] of Object.entries({ "a.TXT": "text", "a.ans": "ansi", "a.htm": "html", "a.png": "png" })
    ) {
      equal((await succeeds(`map -s 1 --height 9 -o ${folder}/${name}`)).text, "");
      deepEqual(
        Deno.readFileSync(`${folder}/${name}`),
        (await succeeds(`map -s 1 --height 9 -f ${format} --colors 24bit`)).bytes,
      );
    }
    await succeeds(`convert ${folder}/a.TXT ${folder}/a.TXT -f html`);
    match(Deno.readTextFileSync(`${folder}/a.TXT`), /<title>a.TXT<\/title>/);
    deepEqual(namesIn(folder), ["a.TXT", "a.ans", "a.htm", "a.png"]);
  }));

Deno.test("a replaced file keeps its mode and the links to it", posix, () =>
  inScratchFolder(async (folder) => {
    Deno.writeTextFileSync(`${folder}/real`, "old".repeat(99), { mode: 0o640 });
    Deno.symlinkSync("real", `${folder}/link.txt`);
    await succeeds(`convert - ${folder}/link.txt`, "#.#");
    deepEqual([Deno.readTextFileSync(`${folder}/real`), Deno.statSync(`${folder}/real`).mode & 0o777], [
      "#.#\n",
      0o640,
    ]);
    equal(Deno.readLinkSync(`${folder}/link.txt`), "real");
    deepEqual(namesIn(folder), ["link.txt", "real"]);
  }));

Deno.test("a conversion that fails leaves the old file whole, and no other", () =>
  inScratchFolder(async (folder) => {
    Deno.writeFileSync(`${folder}/art.xp`, ART);
    const stored = JSON.stringify(Codec.canvas.encode(rowOf({ glyph: "λ" })));
    for (const input of [stored, "not a map"]) assertFailure(await gloam(`convert - ${folder}/art.xp`, input), 1, /./);
    assertFailure(
      await gloam(`map -o ${folder}/no/a.txt`),
      1,
      /cannot write ".*a.txt": there is no such file or folder/,
    );
    assertFailure(await gloam(`map -f text -o ${folder}`), 1, /cannot write /);
    deepEqual([namesIn(folder), Deno.readFileSync(`${folder}/art.xp`)], [["art.xp"], ART]);
  }));

Deno.test("other people's files are read", { ignore: noSamples }, async () => {
  const art = sampleBytes("rexpaint/mltest.xp");
  equal((await succeeds("view -f text", art)).text, `${Canvas.toText(Xp.flatten(rightOf(Xp.decode()(art))))}\n`);
  equal(
    JSON.parse((await succeeds("path --from 1,11 --to 1,12 -f json", sampleBytes("movingai/arena.map"))).text).cost,
    1,
  );
  match(
    (await succeeds("name --sets - -n 2 -s 1", sampleBytes("libtcod/namegen/jice_celtic.cfg"))).text,
    /^(\S+\n){2}$/,
  );
});

Deno.test("in 256 colours, land and water do not turn grey", async () => {
  const { text } = await succeeds("view -f ansi --colors 256", "ooo.....s");
  const backgrounds = [...text.matchAll(/48;5;(\d+)m/g)].map(([, index]) => Number(index));
  equal(new Set(backgrounds).size, 5);
  ok(backgrounds.every((index) => index < 232 && (index - 16) % 43 !== 0), backgrounds.join());
});
