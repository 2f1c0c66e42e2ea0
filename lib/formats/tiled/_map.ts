import type { Layout } from "../../core/_hex.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";

/**
 * The value of a custom property. A file is its path, an object its id, a class a record of the members that were set,
 * and a list an array. A colour is "#rrggbbaa", except inside a class or a list, where it keeps Tiled's "#aarrggbb".
 */
export type Value = string | number | boolean | readonly Value[] | Properties;

/** Custom properties, by name. A class's defaults are in Tiled's project file, and so are not among them. */
export interface Properties {
  /** The value of the property of this name. */
  readonly [name: string]: Value;
}

/** What a tileset says about one of its tiles. */
export interface Tile {
  /** Its class, which some versions of Tiled call its type, or "". */
  readonly class: string;
  /** Its custom properties. */
  readonly properties: Properties;
}

/** A tileset, from inside the map or beside it. Paths are relative to the map's folder. */
export interface Tileset {
  /** Its name, or "" if its file is missing. */
  readonly name: string;
  /** The global id of its tile 0. */
  readonly firstId: number;
  /** The path of its file, unless it is inside the map. */
  readonly source?: string;
  /** The path of its sheet, if it has one. */
  readonly image?: string;
  /** The tiles that it describes, by their ids within the tileset. */
  readonly tiles: Readonly<Record<number, Tile>>;
  /** Its custom properties. */
  readonly properties: Properties;
}

/** An object, with all that it inherits from its template and its tile. */
export interface MapObject {
  /** Its id, by which properties refer to it. */
  readonly id: number;
  /** Its name, or "". */
  readonly name: string;
  /** Its class, or "". */
  readonly class: string;
  /** What kind of object it is. */
  readonly shape: "point" | "rectangle" | "ellipse" | "capsule" | "polygon" | "polyline" | "text" | "tile";
  /**
   * Its cell, which may be off the map. That is the cell under its middle, under the first point of a polygon or a
   * polyline, and under the foot of a tile that is taller than a cell.
   */
  readonly at: Point;
  /**
   * Its points, or the corners of its box clockwise from the top left, in Tiled's pixels. Its rotation and the offsets
   * of its layer and groups are applied.
   */
  readonly outline: readonly Point[];
  /** The global id of its tile without the flip bits, or 0. It is also 0 if the tile comes from a missing template. */
  readonly tile: number;
  /** The words of a text object. */
  readonly text?: string;
  /** The path of its template, if it has one. */
  readonly template?: string;
  /** False if the object itself is hidden. */
  readonly visible: boolean;
  /** Its custom properties. */
  readonly properties: Properties;
}

/** What all layers have. */
export interface LayerBase {
  /** Its name, which other layers may have too. */
  readonly name: string;
  /** The names of the groups around it, outermost first. */
  readonly groups: readonly string[];
  /** False if it or a group around it is hidden. */
  readonly visible: boolean;
  /** Its custom properties, over those of its groups. */
  readonly properties: Properties;
}

/** A layer of tiles, as large as the map. */
export interface TileLayer extends LayerBase {
  /** Tells it from a layer of objects. */
  readonly kind: "tiles";
  /** Global ids without the flip bits. 0 is empty. */
  readonly tiles: Grid<number>;
  /**
   * Absent if no tile is flipped. A cell is the sum of 8 (horizontal), 4 (vertical), 2 (diagonal, or on hexes a turn of
   * 60°) and 1 (a turn of 120°).
   */
  readonly flips?: Grid<number>;
}

/** A layer of objects. */
export interface ObjectLayer extends LayerBase {
  /** Tells it from a layer of tiles. */
  readonly kind: "objects";
  /** In the order of the file. */
  readonly objects: readonly MapObject[];
}

/** A layer. Image layers are left out. */
export type Layer = TileLayer | ObjectLayer;

/** How a map's cells lie among its pixels. */
export interface Geometry {
  /** As in Tiled. "staggered" is isometric, and not hexagonal. */
  readonly orientation: "orthogonal" | "isometric" | "oblique" | "hexagonal" | "staggered";
  /** The width of a cell, in pixels. */
  readonly tileWidth: number;
  /** The height of a cell, in pixels. */
  readonly tileHeight: number;
  /** Which rows or columns of a hexagonal or staggered map are shifted. */
  readonly stagger?: Layout;
  /** The length in pixels of a hexagon's upright or level sides. It is 0 on other maps. */
  readonly hexSide: number;
  /** Tiled's coordinates of cell (0, 0). They differ only on an infinite map, which is cut to the chunks it has. */
  readonly origin: Point;
}

/** A map as Tiled saved it. */
export interface TiledMap extends Geometry {
  /** In cells. */
  readonly width: number;
  /** In cells. */
  readonly height: number;
  /** Bottom first, with groups flattened. */
  readonly layers: readonly Layer[];
  /** In the order of their ids. */
  readonly tilesets: readonly Tileset[];
  /** The map's custom properties. */
  readonly properties: Properties;
  /** The paths of the tilesets and templates that `read` did not give. */
  readonly missing: readonly string[];
  /** What a game could get wrong about this map, each in one line that is safe to print. */
  readonly warnings: readonly string[];
}

/** The tileset that a global id belongs to: the last one that starts at or before it. */
export function tilesetOf<A extends Tileset>(tilesets: readonly A[], id: number): A | undefined {
  let [low, high] = [0, tilesets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tilesets[middle].firstId <= id) low = middle + 1;
    else high = middle;
  }
  return tilesets[low - 1];
}

/** What the tilesets say about the tile of a global id, if anything. */
export function tileOf(tilesets: readonly Tileset[], id: number): Tile | undefined {
  const tileset = tilesetOf(tilesets, id);
  return tileset?.tiles[id - tileset.firstId];
}

/** Whether a layer has this name, or is in a group that has. */
export function isNamed(layer: Layer, name: string): boolean {
  return layer.name === name || layer.groups.includes(name);
}

export const STAGGERED =
  "the map is staggered isometric, so the cells that touch on the screen are not the neighbours in its grid";
