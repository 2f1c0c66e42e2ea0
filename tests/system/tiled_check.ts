// gloam/tiled against the real programs: Tiled's converter and its renderer.
import { deepStrictEqual as deepEqual, match, ok, strictEqual as equal } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { unzipSync, zstdDecompressSync } from "node:zlib";
import { Color, Grid, Hex, Locks, MapGen, Png, Random } from "gloam";
import * as Tiled from "gloam/tiled";
import { findProgram, inScratchFolder, run } from "../../scripts/_run.ts";
import { rightOf } from "../support/assertions.ts";
import { noSamples } from "../support/data.ts";
import { colorChart, openMap, sampleMaps, tmx, writtenFiles } from "../support/tiled.ts";

/** Runs one of Tiled's programs with no display, and with its settings in the scratch folder. */
function tool(name, cwd, ...args) {
  const homes = Object.fromEntries(["CONFIG_HOME", "DATA_HOME", "RUNTIME_DIR"].map((name) => [`XDG_${name}`, cwd]));
  return run(findProgram(name), args, { cwd, env: { QT_QPA_PLATFORM: "offscreen", ...homes } });
}

async function rasterize(cwd, map, ...flags) {
  await tool("tmxrasterizer", cwd, "--no-smoothing", ...flags, map, "drawn.png");
  return rightOf(Png.decode()(Deno.readFileSync(`${cwd}/drawn.png`)));
}

function save(folder, files) {
  for (const [name, bytes] of Object.entries(files)) Deno.writeFileSync(`${folder}/${name}`, Buffer.from(bytes));
}

/** Tiled numbers the tilesets afresh, so a tile is compared by its tileset's name and its id there. */
function tileName(tilesets, id) {
  const tileset = tilesets.findLast(({ firstId }) => firstId <= id);
  return tileset ? `${tileset.name} ${id - tileset.firstId}` : "";
}

/** The layers in Tiled's JSON, read without gloam. */
function theirLayers(json) {
  const tilesets = json.tilesets.map(({ name, firstgid }) => ({ name, firstId: firstgid }));
  const leaves = ({ layers }) => layers.flatMap((layer) => layer.type === "group" ? leaves(layer) : [layer]);
  const cellsOf = ({ compression }, { data, x, y, width }) => {
    const unpack = !compression ? (bytes) => bytes : compression === "zstd" ? zstdDecompressSync : unzipSync;
    const ids = Array.isArray(data)
      ? data
      : new Uint32Array(Uint8Array.from(unpack(Buffer.from(data, "base64"))).buffer);
    return [...ids].flatMap((id, index) =>
      id ? `${x + index % width},${y + Math.floor(index / width)} ${tileName(tilesets, id % 2 ** 28)} ${id >>> 28}` : []
    );
  };
  return leaves(json).filter(({ type }) => type !== "imagelayer").map((layer) => [
    layer.name,
    layer.objects?.map(({ id, name, type, gid = 0, x, y, properties = [] }) => [
      [id, name, type, tileName(tilesets, gid % 2 ** 28), properties.map(({ name }) => name).sort()],
      [x.toFixed(2), y.toFixed(2)],
    ]) ?? (layer.chunks ?? [layer]).flatMap((piece) => cellsOf(layer, piece)).sort().join("\n"),
  ]);
}

function ourLayers({ layers, tilesets, origin }) {
  const cellsOf = ({ tiles, flips }) =>
    Grid.findAll((id) => id > 0)(tiles).map(({ x, y }) =>
      `${x + origin.x},${y + origin.y} ${tileName(tilesets, tiles.at(x, y))} ${flips?.at(x, y) ?? 0}`
    );
  return layers.map((layer) => [
    layer.name,
    layer.objects?.map(({ id, name, class: type, tile, outline, properties }) => [
      [id, name, type, tileName(tilesets, tile), Object.keys(properties).sort()],
      Object.values(outline[tile ? 3 : 0]).map((pixels) => pixels.toFixed(2)),
    ]) ?? cellsOf(layer).sort().join("\n"),
  ]);
}

Deno.test(
  "Tiled converts each sample to the same tiles and objects that we read",
  { ignore: noSamples },
  () =>
    inScratchFolder(async (cwd) => {
      const samples = `${Deno.env.get("GLOAM_SAMPLES")}/tiled`;
      cpSync(samples, cwd, { recursive: true });
      // The samples lack their image, without which Tiled cannot count their tiles.
      save(cwd, { "tilesheet.png": rightOf(Png.encode()(Grid.make(448, 192, () => Color.white))) });
      for (const path of sampleMaps().map((path) => path.replace(samples, cwd))) {
        const flags = ["--embed-tilesets", "--detach-templates", "--export-map", "json"];
        const failure = await tool("tiled", cwd, ...flags, path, "out.tmj").then(() => undefined, (error) => error);
        if (failure) {
          match(failure.message, /Unsupported map orientation: "oblique"/);
          continue;
        }
        const theirs = theirLayers(JSON.parse(Deno.readTextFileSync(`${cwd}/out.tmj`)));
        deepEqual(ourLayers(openMap(path)), theirs, `${basename(path)} as XML`);
        deepEqual(ourLayers(openMap(`${cwd}/out.tmj`)), theirs, `${basename(path)} as JSON`);
      }
    }),
);

Deno.test("a level that Tiled opens and saves again has the same tiles and places", () =>
  inScratchFolder(async (cwd) => {
    for (const hex of [undefined, ...Hex.layouts]) {
      const level = Random.run("ember")(MapGen.dungeon({ width: 48, height: 30, hex }));
      const { locks, vaults } = Random.run("ember")(Locks.place({ count: 2, hex })(level));
      save(cwd, writtenFiles(level, { locks, vaults }));
      await tool("tiled", cwd, "--export-map", "tmx", "level.tmj", "again.tmx");
      const map = openMap(`${cwd}/again.tmx`);
      const { start, exit, doors, marks = [] } = level;
      equal(Grid.toRows(rightOf(Tiled.names()(map))).join("\n"), Grid.toRows(MapGen.tiles(level)).join("\n"));
      deepEqual(rightOf(Tiled.places(map)), { start, exit, doors, marks, locks, vaults });
      deepEqual(rightOf(Tiled.topology(map)), level.topology ?? {});
    }
  }));

Deno.test("tmxrasterizer draws each cell under its object, and beside the neighbours that gloam gives it", () =>
  inScratchFolder(async (cwd) => {
    for (const hex of [undefined, ...Hex.layouts]) {
      const chart = colorChart(hex);
      save(cwd, chart.files);
      chart.check(await rasterize(cwd, "level.tmj", "--hide-layer", "places"));
    }
  }));

Deno.test("a tile object is read into the cell on which tmxrasterizer draws it, in every orientation", () =>
  inScratchFolder(async (cwd) => {
    const [side, count] = [6, 12];
    const shapes = [
      [{ orientation: "orthogonal" }, () => true],
      [{ orientation: "isometric" }, (x, y) => x / 16 + y / 8 <= 1],
      [{ orientation: "staggered", staggeraxis: "y", staggerindex: "even" }, (x, y) => x / 16 + y / 8 <= 1],
      [
        { orientation: "hexagonal", staggeraxis: "x", staggerindex: "odd", hexsidelength: 12 },
        (x, y) => x + 1.25 * y <= 16,
      ],
    ];
    // Red says which cell a pixel belongs to, and green which object.
    const dots = Grid.make(4 * count, 4, (x) => Color.rgb(0, 1 + (x >> 2), 0));
    const cells = Array.from({ length: side * side }, (_, index) => index + 1);
    const objects = Array.from(
      { length: count },
      (_, index) =>
        `<object gid="${100 + index}" x="${22 + 17 * (index % 4) + index}" y="${19 + 10 * (index >> 2) + index % 4}"
        width="4" height="4" rotation="${90 * index}"/>`,
    );
    for (const [attributes, isInside] of shapes) {
      const sheet = Grid.make(
        32 * cells.length,
        16,
        (x, y) =>
          isInside(Math.abs(x % 32 - 15.5), Math.abs(y - 7.5)) ? Color.rgb(1 + (x >> 5), 0, 0) : Color.transparent,
      );
      const body = `<tileset firstgid="1" name="a" tilewidth="32" tileheight="16"><image source="cells.png"/></tileset>
        <tileset firstgid="100" name="b" tilewidth="4" tileheight="4"><image source="dots.png"/></tileset>
        <layer name="cells" width="${side}" height="${side}"><data encoding="csv">${cells}</data></layer>
        <objectgroup name="dots">${objects.join("")}</objectgroup>`;
      const map = tmx(body, { width: side, height: side, tilewidth: 32, ...attributes });
      save(cwd, { "cells.png": rightOf(Png.encode()(sheet)), "dots.png": rightOf(Png.encode()(dots)), "map.tmx": map });
      const [whole, ground] = [
        await rasterize(cwd, "map.tmx"),
        await rasterize(cwd, "map.tmx", "--hide-layer", "dots"),
      ];
      Tiled.objects()(openMap(`${cwd}/map.tmx`)).forEach(({ at }, index) => {
        const under = Grid.findAll(({ g }) => g === index + 1)(whole).map(({ x, y }) => ground.at(x, y).r);
        const share = under.filter((red) => red === 1 + at.y * side + at.x).length / under.length;
        ok(share >= 0.25, `${attributes.orientation}: ${share} of object ${index} is on (${at.x}, ${at.y})`);
      });
    }
  }));
