/**
 * A map that stores three facts about each cell: whether it is transparent, whether it is walkable, and whether the
 * player has seen it.
 *
 * @module
 */
import type { Eq as EqOf, Show as ShowOf } from "../deps/types.ts";
import { inBounds, type SizeAnd, withSides } from "./_bounds.ts";
import type { Cells } from "./_cells.ts";
import { checkedPoint, checkSameSize, checkSize, checkText, MAX_DENSE_CELLS } from "./_check.ts";
import type { Point, Size } from "./_geometry.ts";
import { attempt } from "./_refusal.ts";
import { type DecodeError, type Either, none, type Option, some } from "./_result.ts";
import { flagGrid, readPicture, sparseGrid } from "./grid/_internal.ts";
import * as Grid from "./grid/mod.ts";
import * as Mask from "./mask/mod.ts";
import { maskMaker } from "./mask/_from_cells.ts";
import { isSparse } from "./mask/_scattered.ts";

/** The three facts about one cell. */
export interface Tile {
  /** Whether light and sight pass. */
  readonly transparent: boolean;
  /** Whether a walker may enter. */
  readonly walkable: boolean;
  /** Whether the player has seen it. */
  readonly explored: boolean;
}

/** Three boolean grids of the same size. Pass each one directly to the algorithms that need it. */
export interface TileMap {
  /** For sight and light. */
  readonly transparent: Grid.Grid<boolean>;
  /** For paths and goal maps. */
  readonly walkable: Grid.Grid<boolean>;
  /** For drawing what the player remembers. */
  readonly explored: Grid.Grid<boolean>;
}

function layers(layer: (name: keyof Tile) => Grid.Grid<boolean>): TileMap {
  return { transparent: layer("transparent"), walkable: layer("walkable"), explored: layer("explored") };
}

/** Whether a map has too many cells for dense layers. */
function isEndless({ width, height }: Size): boolean {
  return (width || 1) * (height || 1) > MAX_DENSE_CELLS;
}

function uniformLayer(size: Size, value: boolean): Grid.Grid<boolean> {
  const { width, height } = size;
  if (isEndless(size)) return sparseGrid(size, () => value, { outside: value, windows: [] });
  return flagGrid(width, height, new Uint8Array(width * height).fill(value ? 1 : 0));
}

function copyOfTile({ transparent, walkable, explored }: Partial<Tile>): Partial<Tile> {
  return { transparent, walkable, explored };
}

function checkLayers(where: string, map: TileMap): void {
  checkSameSize(where, "transparent", map.transparent, map.walkable);
  checkSameSize(where, "explored", map.explored, map.walkable);
}

/**
 * Makes a map in which every cell is the same tile. A field that `tile` leaves out is false, so the default is
 * unexplored rock.
 *
 * ```ts
 * import { TileMap } from "gloam";
 * TileMap.format()(TileMap.make(3, 1, { transparent: true, walkable: true })); // => "..."
 * ```
 */
export function make(size: Size, tile?: Partial<Tile>): TileMap;
/** With the size as two numbers. */
export function make(width: number, height: number, tile?: Partial<Tile>): TileMap;
export function make(...args: SizeAnd<Partial<Tile> | undefined>): TileMap {
  const [width, height, tile = {}] = withSides(args);
  checkSize("TileMap.make", width, height);
  return layers((name) => uniformLayer({ width, height }, Boolean(tile[name])));
}

/**
 * Makes an unexplored map from a grid in which true is floor and false is wall. It copies the grid. A grid of more than
 * 2^26 cells, such as a region of an endless world, is not copied: its cells are read when they are needed.
 *
 * ```ts
 * import { Grid, TileMap } from "gloam";
 * TileMap.format()(TileMap.fromFloor(Grid.fromRows([[false, true]]))); // => "#."
 * ```
 */
export function fromFloor(floor: Grid.Grid<boolean>): TileMap {
  const { width, height } = floor;
  checkSize("TileMap.fromFloor", width, height);
  const open = isEndless(floor) ? Grid.view(width, height, (x, y) => floor.at(x, y)) : Grid.materialize(floor);
  return { transparent: open, walkable: open, explored: Mask.empty(open) };
}

/**
 * The tile of a cell, or None off the map.
 *
 * ```ts
 * import { TileMap } from "gloam";
 * const tile = TileMap.get({ x: 0, y: 0 })(TileMap.make(1, 1, { walkable: true }));
 * tile; // => { _tag: "Some", value: { transparent: false, walkable: true, explored: false } }
 * ```
 */
export function get(point: Point): (map: TileMap) => Option<Tile> {
  const { x, y } = point;
  return (map) => {
    checkLayers("TileMap.get", map);
    if (!Grid.contains({ x, y })(map.walkable)) return none;
    return some({
      transparent: map.transparent.at(x, y),
      walkable: map.walkable.at(x, y),
      explored: map.explored.at(x, y),
    });
  };
}

/**
 * Returns a map with one cell changed. Only the fields that `tile` has are changed. For a point off the map, nothing
 * changes.
 *
 * ```ts
 * import { pipe, TileMap } from "gloam";
 * pipe(TileMap.make(2, 1), TileMap.set({ x: 1, y: 0 }, { walkable: true }), TileMap.format()); // => "#s"
 * ```
 */
export function set(point: Point, tile: Partial<Tile>): (map: TileMap) => TileMap {
  const cell = checkedPoint("TileMap.set", "point", point);
  const changes = copyOfTile(tile);
  return (map) => {
    checkLayers("TileMap.set", map);
    return layers((name) => {
      const value = changes[name];
      return value === undefined ? map[name] : Grid.set(cell, value)(map[name]);
    });
  };
}

/**
 * Returns a map of the same size in which every cell is the same tile. A field that `tile` leaves out is false.
 *
 * ```ts
 * import { pipe, TileMap } from "gloam";
 * pipe(TileMap.make(2, 1), TileMap.clear({ transparent: true }), TileMap.format()); // => "oo"
 * ```
 */
export function clear(tile: Partial<Tile> = {}): (map: TileMap) => TileMap {
  const fill = copyOfTile(tile);
  return (map) => make(map.walkable.width, map.walkable.height, fill);
}

/** As `Grid.paste`, without copying the layer. */
function pasteAsEdits(corner: Point, patch: Mask.Mask): (layer: Mask.Mask) => Mask.Mask {
  return (layer) => {
    const landing = Grid.findAll((_, x, y) => inBounds(layer, corner.x + x, corner.y + y))(patch);
    const edits = landing.map(({ x, y }) => [{ x: corner.x + x, y: corner.y + y }, patch.at(x, y)] as const);
    return Grid.setMany(edits)(layer);
  };
}

/**
 * Copies `patch` into a map, with its top left cell at `at`. Any part outside the map is dropped.
 *
 * ```ts
 * import { pipe, TileMap } from "gloam";
 * const floor = TileMap.make(1, 1, { transparent: true, walkable: true });
 * pipe(TileMap.make(3, 1), TileMap.paste({ x: 1, y: 0 }, floor), TileMap.format()); // => "#.#"
 * ```
 */
export function paste(at: Point, patch: TileMap): (map: TileMap) => TileMap {
  const corner = checkedPoint("TileMap.paste", "at", at);
  checkLayers("TileMap.paste", patch);
  const patches = layers((name) => patch[name]);
  return (map) =>
    layers((name) => (isEndless(map[name]) ? pasteAsEdits : Grid.paste)(corner, patches[name])(map[name]));
}

/**
 * Marks the cells of a field of view as explored. The cost depends on the field of view, not on the map or on how
 * much of it is explored.
 *
 * ```ts
 * import { Grid, pipe, TileMap } from "gloam";
 * const map = pipe(TileMap.make(2, 1), TileMap.remember(Grid.fromRows([[true, false]])));
 * Grid.toRows(map.explored); // => [[true, false]]
 * ```
 */
export function remember(seen: Cells): (map: TileMap) => TileMap {
  const seenOn = maskMaker("TileMap.remember", "seen", seen);
  return (map) => {
    checkLayers("TileMap.remember", map);
    const fresh = Mask.difference(map.explored)(seenOn(map.explored));
    // A sparse layer stays sparse. A dense one stays dense, and a view stays live.
    const add = isSparse(map.explored) && Mask.count(fresh) > 0
      ? Mask.union(fresh)
      : Grid.setMany(Mask.points(fresh).map((point) => [point, true] as const));
    return { ...map, explored: add(map.explored) };
  };
}

/** Indexed by walkable + 2 * transparent. */
const SYMBOLS = "#so.";
const UNSEEN = 4;

/**
 * Reads the text form: `.` is walkable and transparent, `s` only walkable, `o` only transparent and `#` neither.
 * `%` is a cell out of sight, read as unexplored rock; in a text that has one, all other cells are explored.
 * The map need not be a rectangle: spaces, apart from the indentation that all rows share, are rock.
 *
 * ```ts
 * import { TileMap } from "gloam";
 * const parsed = TileMap.parse("#s\n.o");
 * parsed._tag === "Right" && parsed.right.walkable.at(1, 0); // => true
 * ```
 */
export function parse(text: string): Either<DecodeError, TileMap> {
  checkText("TileMap.parse", "the text", text);
  return attempt(() => {
    // A gap has the code after UNSEEN.
    const isOpen = (code: number): boolean => code > 0 && code < UNSEEN;
    const picture = readPicture(text, { symbols: [...SYMBOLS, "%"], allowsGaps: true, isOpen });
    const layer = (test: (code: number) => boolean): Grid.Grid<boolean> =>
      flagGrid(picture.width, picture.height, new Uint8Array(picture.cells).map((code) => Number(test(code))));
    const partlySeen = text.includes("%");
    return {
      transparent: layer((code) => code < UNSEEN && (code & 2) !== 0),
      walkable: layer((code) => code < UNSEEN && (code & 1) !== 0),
      explored: layer((code) => partlySeen && code !== UNSEEN),
    };
  });
}

/**
 * Writes the text form that {@linkcode parse} reads. Given `visible`, it writes `%` for the cells outside that mask.
 *
 * Do not print it with `console.log(text, more)`. When more arguments follow, the console reads each `%%` as `%`, which
 * garbles the map. Use `console.log(text)` or `console.log("%s", text, more)`.
 *
 * ```ts
 * import { Grid, TileMap } from "gloam";
 * TileMap.format({ visible: Grid.fromRows([[true, false]]) })(TileMap.make(2, 1)); // => "#%"
 * ```
 */
export function format(options: { readonly visible?: Cells } = {}): (map: TileMap) => string {
  const visibleOn = options.visible && maskMaker("TileMap.format", "visible", options.visible);
  return (map) => {
    checkLayers("TileMap.format", map);
    const visible = visibleOn?.(map.walkable);
    const cell = (walkable: boolean, x: number, y: number): string =>
      visible && !visible.at(x, y) ? "%" : SYMBOLS[(walkable ? 1 : 0) + (map.transparent.at(x, y) ? 2 : 0)];
    return Grid.format({ cell })(map.walkable);
  };
}

/**
 * Equality of all three layers.
 *
 * ```ts
 * import { TileMap } from "gloam";
 * TileMap.Eq.equals(TileMap.make(2, 2), TileMap.make(2, 2, { explored: true })); // => false
 * ```
 */
export const Eq: EqOf<TileMap> = {
  equals: (a, b) => {
    const { equals } = Grid.getEq<boolean>();
    return equals(a.transparent, b.transparent) && equals(a.walkable, b.walkable) && equals(a.explored, b.explored);
  },
};

/**
 * A map in its text form.
 *
 * ```ts
 * import { TileMap } from "gloam";
 * TileMap.Show.show(TileMap.make(2, 2)); // => "##\n##"
 * ```
 */
export const Show: ShowOf<TileMap> = { show: (map) => format()(map) };
