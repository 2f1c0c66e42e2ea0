// Flattens groups, and puts each tile layer together from its chunks.
import { enclosing } from "../../core/_bounds.ts";
import { make } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { ID_BITS, LARGEST_ID, readCells } from "./_cells.ts";
import type { LayerBase, TileLayer } from "./_map.ts";
import type { Part } from "./_part.ts";
import { propertiesOf } from "./_properties.ts";

/** A chunk, or the whole of a layer that has none. */
interface Piece extends Rect {
  readonly part: Part;
}

/** A layer whose cells or objects are not yet read. */
export interface Leaf {
  readonly part: Part;
  readonly base: LayerBase;
  /** How far it and its groups are moved, in pixels. */
  readonly offset: Point;
  /** Absent in a layer of objects. */
  readonly pieces?: readonly Piece[];
}

const ROOT: Omit<Leaf, "part"> = {
  base: { name: "", groups: [], visible: true, properties: {} },
  offset: { x: 0, y: 0 },
};
const LOWEST = -0x7fffffff;

function isBlank(data: unknown): boolean {
  return typeof data === "string" ? data.trim() === "" : Array.isArray(data) && data.length === 0;
}

function piecesOf(layer: Part, isInfinite: boolean): Piece[] {
  // An empty layer of an infinite map has no chunks, but still states a size.
  const isEmpty = isInfinite && isBlank(layer.fields.data ?? "");
  return (layer.has("chunks") || isEmpty ? layer.parts("chunks") : [layer]).map((part) => ({
    part,
    x: part.integer("x", LOWEST, 0),
    y: part.integer("y", LOWEST, 0),
    width: part.integer("width", 1),
    height: part.integer("height", 1),
  }));
}

/** The layers of tiles and of objects, bottom first, with what their groups hand down. */
export function leavesOf(map: Part, spend: (values: number) => void): Leaf[] {
  const isInfinite = map.flag("infinite", false);
  const leaves: Leaf[] = [];
  const visit = (group: Part, above: Omit<Leaf, "part">, groups: readonly string[]): void => {
    for (const part of group.parts("layers")) {
      spend(Object.keys(above.base.properties).length);
      const base = {
        name: part.text("name", ""),
        groups,
        visible: part.flag("visible", true) && above.base.visible,
        properties: { ...above.base.properties, ...propertiesOf(part) },
      };
      const offset = { x: above.offset.x + part.number("offsetx", 0), y: above.offset.y + part.number("offsety", 0) };
      const type = part.oneOf("type", ["tilelayer", "objectgroup", "group", "imagelayer"]);
      if (type === "group") visit(part, { base, offset }, [...groups, base.name]);
      else if (type === "objectgroup") leaves.push({ part, base, offset });
      else if (type === "tilelayer") leaves.push({ part, base, offset, pieces: piecesOf(part, isInfinite) });
    }
  };
  visit(map, ROOT, []);
  return leaves;
}

/** The cells that a map covers, in Tiled's coordinates. It refuses a map with too many, before any is read. */
export function boundsOf(map: Part, leaves: readonly Leaf[], isStaggered: boolean, maxCells: number): Rect {
  const pieces = leaves.flatMap((leaf) => leaf.pieces ?? []);
  let bounds = { x: 0, y: 0, width: 0, height: 0 };
  if (map.flag("infinite", false)) {
    for (const piece of pieces) bounds = enclosing(bounds, piece);
    // Starting at an odd row or column would swap the shifted ones with the others.
    const [left, top] = isStaggered ? [bounds.x & 1, bounds.y & 1] : [0, 0];
    bounds = { x: bounds.x - left, y: bounds.y - top, width: bounds.width + left, height: bounds.height + top };
  } else {
    bounds = { x: 0, y: 0, width: map.integer("width", 1), height: map.integer("height", 1) };
    const stray = pieces.find(({ x, y, width, height }) =>
      x < 0 || y < 0 || x + width > bounds.width || y + height > bounds.height
    );
    stray?.part.refuse(
      `${stray.width}x${stray.height} cells at (${stray.x}, ${stray.y}) do not fit in a map of ` +
        `${bounds.width}x${bounds.height}`,
    );
  }
  const layers = Math.max(1, leaves.filter((leaf) => leaf.pieces).length);
  const stored = pieces.reduce((sum, { width, height }) => sum + width * height, 0);
  const cells = Math.max(stored, layers * bounds.width * bounds.height);
  if (cells <= maxCells) return bounds;
  map.refuse(
    `the map is ${bounds.width}x${bounds.height}, and its layers have ${cells} cells, ` +
      `which is over the limit of ${maxCells}`,
  );
}

export function tileLayerOf({ part, base, pieces = [] }: Leaf, bounds: Rect): TileLayer {
  const { width, height } = bounds;
  const cells = new Uint32Array(width * height);
  for (const piece of pieces) {
    const read = readCells(part, piece.part, piece.width, piece.height);
    for (let row = 0; row < piece.height; row++) {
      const start = (piece.y - bounds.y + row) * width + piece.x - bounds.x;
      cells.set(read.subarray(row * piece.width, (row + 1) * piece.width), start);
    }
  }
  const tiles = make(width, height, (x, y) => cells[y * width + x] & LARGEST_ID);
  if (cells.every((cell) => cell <= LARGEST_ID)) return { kind: "tiles", ...base, tiles };
  return { kind: "tiles", ...base, tiles, flips: make(width, height, (x, y) => cells[y * width + x] >>> ID_BITS) };
}
