import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { Canvas, Codec, Color, type DecodeError, Grid, type Level, MapGen, Png, Random, TileMap, Xp } from "gloam";
import * as Tiled from "gloam/tiled";
import type { Either } from "fp-ts/lib/Either.js";
import type { Figure, Race } from "../harness.ts";
import { openLibtcod } from "../libtcod.ts";

const SIZE = { width: 80, height: 50 };
const SCALE = 4;
const [FLOOR, WALL] = [Color.rgb(40, 36, 30), Color.rgb(150, 140, 120)];

const libtcod = openLibtcod({
  TCOD_console_from_xp: { parameters: ["buffer"], result: "pointer" },
  TCOD_console_save_xp: { parameters: ["pointer", "buffer", "i32"], result: "bool" },
  TCOD_console_get_char: { parameters: ["pointer", "i32", "i32"], result: "i32" },
  TCOD_console_delete: { parameters: ["pointer"], result: "void" },
});

function valueOf<A>(result: Either<DecodeError, A>): A {
  if (result._tag === "Left") throw new Error(result.left.message);
  return result.right;
}

function* jsonRaces(levels: readonly Level[]): Generator<Race | Figure> {
  const write = (): string[] => levels.map((level) => JSON.stringify(Codec.level.encode(level)));
  const texts = write();
  const read = (): Level[] => texts.map((text) => valueOf(Codec.parse(Codec.level)(text)));
  const check = (): void =>
    deepEqual(read().map(({ map }) => TileMap.format()(map)), levels.map(({ map }) => TileMap.format()(map)));
  yield { work: "A level to JSON, 80x50", operations: levels.length, run: write, rivals: [], check };
  yield { work: "A level from JSON, 80x50", operations: levels.length, run: read, rivals: [], check };
  yield { work: "The longest of those texts", value: Math.max(...texts.map((text) => text.length)), unit: "bytes" };
}

function* xpRaces(levels: readonly Level[], folder: string): Generator<Race> {
  const cellOf = (open: boolean): Canvas.PartialCell => ({ glyph: open ? "." : "#", fg: WALL, bg: FLOOR });
  const canvases = levels.map(({ map }) => Canvas.fromGrid(Grid.map(cellOf)(map.walkable)));
  const names = levels.map((_, index) => `${folder}/${index}.xp`);
  const paths = names.map((name) => new TextEncoder().encode(`${name}\0`));
  const write = (): void =>
    canvases.forEach((canvas, index) => Deno.writeFileSync(names[index], valueOf(Xp.encode()([canvas]))));
  const read = (): Canvas[] => names.map((name) => valueOf(Xp.decode()(Deno.readFileSync(name)))[0]);
  write();
  const consoles = paths.map((path) => libtcod?.TCOD_console_from_xp(path) ?? null);
  const check = (): void => {
    deepEqual(read().map(Canvas.toText), canvases.map(Canvas.toText));
    if (libtcod) {
      levels.forEach(({ start }, index) => equal(libtcod.TCOD_console_get_char(consoles[index], start.x, start.y), 46));
    }
  };
  yield {
    work: "Writing an `.xp` file, 80x50",
    operations: levels.length,
    run: write,
    rivals: [{
      name: "libtcod",
      target: 1,
      run: libtcod && (() => paths.map((path, index) => libtcod.TCOD_console_save_xp(consoles[index], path, 3))),
    }],
    check,
  };
  yield {
    work: "Reading an `.xp` file, 80x50",
    operations: levels.length,
    run: read,
    rivals: [{
      name: "libtcod",
      target: 1,
      run: libtcod && (() => paths.map((path) => libtcod.TCOD_console_delete(libtcod.TCOD_console_from_xp(path)))),
    }],
    check,
  };
  for (const console of consoles) libtcod?.TCOD_console_delete(console);
}

function* pngRaces(levels: readonly Level[]): Generator<Race> {
  const images = levels.map(({ map }) => Grid.map((open: boolean) => open ? FLOOR : WALL)(map.walkable));
  const write = (): Uint8Array[] => images.map((image) => valueOf(Png.encode({ scale: SCALE })(image)));
  const files = write();
  const read = (): Grid<Color>[] => files.map((file) => valueOf(Png.decode()(file)));
  const check = (): void =>
    read().forEach((image, index) =>
      deepEqual(image.at(SCALE * levels[index].start.x, SCALE * levels[index].start.y), FLOOR)
    );
  yield { work: "A level to PNG, 80x50 at 4 pixels a cell", operations: levels.length, run: write, rivals: [], check };
  yield { work: "That PNG to an image", operations: levels.length, run: read, rivals: [], check };
}

function* tiledRaces(levels: readonly Level[]): Generator<Race> {
  const write = (): string[] => levels.map((level) => valueOf(Tiled.encode()(level)));
  const texts = write();
  const read = (): Grid<string>[] => texts.map((text) => valueOf(Tiled.names()(valueOf(Tiled.decode()(text)))));
  const check = (): void => deepEqual(read().map(Grid.toRows), levels.map(MapGen.tiles).map(Grid.toRows));
  yield { work: "A level to a Tiled map, 80x50", operations: levels.length, run: write, rivals: [], check };
  yield { work: "That Tiled map to tile names", operations: levels.length, run: read, rivals: [], check };
}

export default function* (): Generator<Race | Figure> {
  const kinds = [MapGen.rooms, MapGen.bsp, MapGen.caves, MapGen.maze];
  const levels = kinds.flatMap((kind) => [1, 2].map((seed) => Random.run(seed)(kind(SIZE))));
  yield* jsonRaces(levels);
  yield* pngRaces(levels);
  yield* tiledRaces(levels);
  const folder = Deno.makeTempDirSync();
  try {
    yield* xpRaces(levels, folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
