import { checkFunction, quote } from "../../core/_check.ts";
import type { Layout } from "../../core/_hex.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { cellLimit, type DecodeOptions as Limits } from "../_limits.ts";
import { open, type Read } from "./_files.ts";
import { boundsOf, type Leaf, leavesOf, tileLayerOf } from "./_layers.ts";
import { type Geometry, type Layer, STAGGERED, type TiledMap } from "./_map.ts";
import { objectReader } from "./_objects.ts";
import type { Part } from "./_part.ts";
import { propertiesOf } from "./_properties.ts";
import { Tilesets } from "./_tilesets.ts";

/** The options of {@linkcode decode}. */
export interface DecodeOptions extends Limits {
  /**
   * Gives a tileset or a template that the map names, or undefined if there is no such file. It is asked once for each.
   * The path has forward slashes, and is relative to the map's folder unless the map has an absolute one. It may start
   * with "..", so check it if the map comes from a stranger. What `read` throws is passed on.
   */
  readonly read?: (path: string) => Uint8Array | string | undefined;
}

/** A small file could otherwise hand a huge template down to a huge number of objects. */
const MOST_INHERITED = 0x100000;

function inheritanceBudget(): (values: number) => void {
  let left = MOST_INHERITED;
  return (values) => {
    left -= values;
    if (left < 0) refuse(`the objects and layers inherit over ${MOST_INHERITED} properties and points`);
  };
}

function shapeOfCells(map: Part): Omit<Geometry, "origin"> {
  const orientations = ["orthogonal", "isometric", "oblique", "hexagonal", "staggered"] as const;
  const orientation = map.oneOf("orientation", orientations, "orthogonal");
  const shape = { orientation, tileWidth: map.integer("tilewidth", 1), tileHeight: map.integer("tileheight", 1) };
  if (orientation !== "hexagonal" && orientation !== "staggered") return { ...shape, hexSide: 0 };
  const axis = map.oneOf("staggeraxis", ["x", "y"], "y") === "y" ? "R" : "Q";
  const stagger: Layout = `${map.oneOf("staggerindex", ["odd", "even"], "odd")}${axis}`;
  return { ...shape, stagger, hexSide: orientation === "hexagonal" ? map.integer("hexsidelength", 0, 0) : 0 };
}

function warningsOf(geometry: Geometry, leaves: readonly Leaf[], missing: readonly string[]): string[] {
  const moved = leaves.filter(({ pieces, offset }) =>
    pieces && (2 * Math.abs(offset.x) >= geometry.tileWidth || 2 * Math.abs(offset.y) >= geometry.tileHeight)
  );
  return [
    ...geometry.orientation === "staggered" ? [STAGGERED] : [],
    ...moved.map(({ base, offset }) =>
      `layer ${quote(base.name)} is drawn (${offset.x}, ${offset.y}) pixels away from the cells that it is read into`
    ),
    ...missing.map((path) =>
      `the file ${quote(path)} is missing, and with it the classes and properties that it gives`
    ),
  ];
}

function readMap(map: Part, read: Read, maxCells: number): TiledMap {
  const shape = shapeOfCells(map);
  const spend = inheritanceBudget();
  const leaves = leavesOf(map, spend);
  const bounds = boundsOf(map, leaves, shape.stagger !== undefined, maxCells);
  const geometry = { ...shape, origin: { x: bounds.x, y: bounds.y } };
  const files = { read, missing: new Set<string>() };
  const tilesets = new Tilesets(map, files);
  const readObject = objectReader({ ...files, geometry, tilesets, spend });
  const layers = leaves.map((leaf): Layer => {
    if (leaf.pieces) return tileLayerOf(leaf, bounds);
    const objects = leaf.part.parts("objects").map((object) => readObject(object, leaf.offset));
    return { kind: "objects", ...leaf.base, objects };
  });
  const missing = [...files.missing];
  return {
    width: bounds.width,
    height: bounds.height,
    ...geometry,
    layers,
    tilesets: tilesets.all.map(({ span: _s, alignment: _a, tileWidth: _w, tileHeight: _h, ...tileset }) => tileset),
    properties: propertiesOf(map),
    missing,
    warnings: warningsOf(geometry, leaves, missing),
  };
}

/**
 * Reads a map that Tiled saved as XML (.tmx) or JSON (.tmj). If a tileset or a template is missing, the layers are
 * still read, and `missing` lists the file. Damage gives a Left with the place: a line, or a path in the JSON.
 *
 * It refuses more than `maxCells` cells over all layers, nesting deeper than 256, and over 2^20 XML elements.
 *
 * ```ts
 * import { Grid } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const map = Tiled.decode()(`<map width="2" height="1" tilewidth="16" tileheight="16">
 *   <layer name="Ground" width="2" height="1"><data encoding="csv">3,0</data></layer>
 * </map>`);
 * const layer = map._tag === "Right" ? map.right.layers[0] : undefined;
 * layer?.kind === "tiles" && Grid.toRows(layer.tiles); // => [[3, 0]]
 * ```
 */
export function decode(options: DecodeOptions = {}): (source: string | Uint8Array) => Either<DecodeError, TiledMap> {
  const { read = () => undefined } = options;
  checkFunction("Tiled.decode", "read", read);
  const maxCells = cellLimit("Tiled.decode", options);
  return (source) => attempt(() => readMap(open(source, "map"), read, maxCells));
}
