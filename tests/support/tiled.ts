import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { Color, Grid, Hex, Png } from "gloam";
import * as Tiled from "gloam/tiled";
import { rightOf } from "./assertions.ts";

/** The paths of the Tiled maps in the folder that GLOAM_SAMPLES names. */
export function sampleMaps() {
  const folder = `${Deno.env.get("GLOAM_SAMPLES")}/tiled`;
  return readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".tmx")).sort()
    .map((name) => join(folder, name));
}

/** Decodes a map on disk, with the files beside it. */
export function openMap(path) {
  const read = (name) => {
    const file = name.startsWith("/") ? name : join(dirname(path), name);
    return existsSync(file) ? Deno.readFileSync(file) : undefined;
  };
  return rightOf(Tiled.decode({ read })(Deno.readFileSync(path)));
}

/** A map with its grids as rows, so that two can be compared. */
export function plain(map) {
  const rows = (layer) => ({ tiles: Grid.toRows(layer.tiles), flips: layer.flips && Grid.toRows(layer.flips) });
  return { ...map, layers: map.layers.map((layer) => layer.kind === "tiles" ? { ...layer, ...rows(layer) } : layer) };
}

/** The XML of a map of 3x2 cells of 16 pixels, unless `attributes` say otherwise. */
export function tmx(body, attributes = {}) {
  const all = Object.entries({ width: 3, height: 2, tilewidth: 16, tileheight: 16, ...attributes });
  return `<map ${all.map(([name, value]) => `${name}="${value}"`).join(" ")}>\n${body}\n</map>`;
}

export const csvLayer = (cells, attributes = 'name="L"') =>
  `<layer ${attributes} width="3" height="2"><data encoding="csv">${cells}</data></layer>`;

export const decoded = (source, files = {}) => rightOf(Tiled.decode({ read: (path) => files[path] })(source));

/** A level.tmj and its plain sheet, by their names. */
export function writtenFiles(source, options = {}) {
  const { path, image } = Tiled.plainSheet(options)(source);
  return { "level.tmj": rightOf(Tiled.encode(options)(source)), [path]: rightOf(Png.encode()(image)) };
}

/**
 * The files of a small map whose every cell has its own colour and a mark, and a check of a picture of it: each mark
 * lies in the middle of its own colour, and the colours that touch are those of neighbours.
 */
export function colorChart(hex) {
  const grid = Grid.make(5, 4, (x, y) => Color.toHex(Color.rgb(40 + 40 * x, 40 + 40 * y, 99)));
  const marks = Grid.findAll(() => true)(grid).map((at) => ({ mark: grid.at(at.x, at.y), at }));
  const types = Object.fromEntries(marks.map(({ mark }) => [mark, { cost: 1, transparent: true, fg: mark, bg: mark }]));
  const files = writtenFiles(grid, { hex, types, marks, start: { x: 0, y: 0 } });
  const objects = JSON.parse(files["level.tmj"]).layers[1].objects.filter(({ type }) => type === "mark");
  const distance = (a, b) =>
    hex ? Hex.distance(Hex.fromPoint(hex)(a), Hex.fromPoint(hex)(b)) : Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
  const neighbors = marks.flatMap((a) => marks.filter((b) => distance(a.at, b.at) === 1).map((b) => a.mark + b.mark));
  const check = (picture) => {
    const colorAt = (x, y) => Color.toHex(picture.at(x, y));
    for (const [dx, dy] of [[-6, 0], [5, 0], [0, -6], [0, 5]]) {
      const found = objects.map(({ x, y }) => colorAt(x + dx, y + dy));
      deepEqual(found, objects.map(({ name }) => name), `the marks on ${hex}`);
    }
    const touching = new Set();
    for (let y = 0; y < 100 && y < picture.height; y++) {
      for (let x = 0; x < 100 && x < picture.width; x++) {
        const here = colorAt(x, y);
        for (const there of [colorAt(Math.max(0, x - 1), y), colorAt(x, Math.max(0, y - 1))]) {
          if (here !== there && here in types && there in types) touching.add(here + there).add(there + here);
        }
      }
    }
    deepEqual([...touching].sort(), neighbors.sort(), `the neighbours on ${hex}`);
  };
  return { files, check };
}
