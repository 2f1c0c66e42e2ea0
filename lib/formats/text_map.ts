/**
 * Reads maps that are drawn as text, from a string or from the bytes of a file. The file may be in UTF-8, UTF-16 or
 * Windows-1252, with or without a byte-order mark, and with any line ending, indentation and blank lines around it.
 *
 * @module
 */
import { checkOneOf, fail } from "../core/_check.ts";
import { attempt } from "../core/_refusal.ts";
import type { DecodeError, Either } from "../core/_result.ts";
import { gridOfPicture, readPicture, symbolsOf } from "../core/grid/_internal.ts";
import type { Grid, Legend } from "../core/grid/mod.ts";
import type { Tile, TileMap } from "../core/tile_map.ts";
import { cellLimit, type DecodeOptions } from "./_limits.ts";
import { TILES } from "./_map_symbols.ts";
import { orNameFormat } from "./_other_formats.ts";
import { admitMap, readMap } from "./_read_map.ts";
import { readText, type TextSource } from "./_text.ts";

/** How a tile map is read. */
export interface MapOptions extends DecodeOptions {
  /**
   * The tiles for characters of your own, or new meanings for the usual ones. What a tile leaves out is false, so `{}`
   * is a wall. If the legend has the space, indentation is part of the map.
   */
  readonly legend?: Legend<Partial<Pick<Tile, "walkable" | "transparent">>>;
}

/** How a picture of any kind of cell is read. */
export interface GridOptions<A> extends DecodeOptions {
  /** The value that each character stands for. If it has the space, indentation is part of the picture. */
  readonly legend: Legend<A>;
}

const WHERE = "TextMap.decode";

function tileSymbol(tile: Partial<Tile>): string {
  if (typeof tile !== "object" || tile === null) fail(WHERE, "each tile of the legend", "an object", tile);
  const { walkable = false, transparent = false } = tile;
  checkOneOf(WHERE, "a tile's walkable", walkable, [false, true]);
  checkOneOf(WHERE, "a tile's transparent", transparent, [false, true]);
  return TILES[Number(walkable) + 2 * Number(transparent)];
}

/**
 * Reads a tile map. `.` is floor, `#` is wall, `s` is only walkable and `o` is only transparent, as in
 * `TileMap.format`. The usual marks, such as `@`, `>` and `+`, are read as floor, and spaces are rock. To keep the marks,
 * use {@linkcode decodeGrid}.
 *
 * - A row that is indented further than others keeps its columns. Two kinds of uneven indentation are ignored: tabs, and
 *   a first row with none above rows of its length that are all indented alike, by a tab or by two spaces or more. The
 *   second is what `trim()` leaves of a template literal.
 * - In a map that uses spaces, short rows are filled up with spaces. In any other, a short row is an error if it is
 *   empty, or if a cell that is not wall has a side on a missing one.
 * - A map with a space or a tab between all its cells is read without them, and so is the staggered text of hexes.
 * - A text may have 2^20 lines.
 *
 * ```ts
 * import { TextMap, TileMap } from "gloam";
 * const map = TextMap.decode({ legend: { T: { walkable: true } } })(" ###\r\n#@T>#\r\n ###\r\n");
 * map._tag === "Right" && TileMap.format()(map.right); // => "#####\n#.s.#\n#####"
 * ```
 */
export function decode(options: MapOptions = {}): (source: TextSource) => Either<DecodeError, TileMap> {
  const maxCells = cellLimit(WHERE, options);
  const { legend: tiles = {} } = options;
  const legend = Object.fromEntries(symbolsOf(WHERE, tiles).map((symbol) => [symbol, tileSymbol(tiles[symbol])]));
  return (source) => attempt(() => readMap(readText(WHERE, source), legend, maxCells).map);
}

/**
 * Reads a picture into a grid of your own values, with a legend that gives the value of each character. Unless the
 * legend has the space, the picture must be a rectangle with no spaces between its cells.
 *
 * ```ts
 * import { Grid, TextMap } from "gloam";
 * const latin1 = Uint8Array.of(0xb7, 0x7e);
 * const costs = TextMap.decodeGrid({ legend: { "·": 1, "~": 5 } })(latin1);
 * costs._tag === "Right" && Grid.toRows(costs.right); // => [[1, 5]]
 * ```
 */
export function decodeGrid<A>(options: GridOptions<A>): (source: TextSource) => Either<DecodeError, Grid<A>> {
  const where = "TextMap.decodeGrid";
  const maxCells = cellLimit(where, options);
  const symbols = symbolsOf(where, options.legend);
  const values = Object.values(options.legend);
  return (source) =>
    attempt(() => {
      const text = readText(where, source);
      const picture = orNameFormat(text, "a text map", () =>
        readPicture(text, { symbols }, (size) =>
          admitMap(size, maxCells)));
      return gridOfPicture(where, picture, values);
    });
}
