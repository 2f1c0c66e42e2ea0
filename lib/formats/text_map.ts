/**
 * Maps drawn as text, read from the bytes of a file as people save it: in UTF-8, UTF-16 or Latin-1, with or without a
 * byte-order mark, with any line ending, indentation and blank lines around.
 *
 * @module
 */
import { accepted, attempt, refuse } from "../core/_refusal.ts";
import type { DecodeError, Either } from "../core/_result.ts";
import type { Grid } from "../core/grid/_storage.ts";
import { type Legend, parse as parseGrid } from "../core/grid/_text.ts";
import { parse as parseTiles, type TileMap } from "../core/tile_map.ts";
import { admitSize, cellLimit, type DecodeOptions } from "./_limits.ts";
import { readText, type TextSource } from "./_text.ts";

/** How a picture of any kind of cell is read. */
export interface GridOptions<A> extends DecodeOptions {
  /** The value that each character stands for. If it has the space, indentation is part of the picture. */
  readonly legend: Legend<A>;
}

function admit({ width, height }: Grid<unknown>, maxCells: number): void {
  if (height === 0) refuse("the text holds no map: it is empty");
  admitSize("the map", width, height, maxCells);
}

/**
 * Reads a tile map in the form of `TileMap.format`: `.` is floor, `#` wall, `s` only walkable and `o` only transparent.
 *
 * ```ts
 * import { TextMap, TileMap } from "gloam";
 * const map = TextMap.decode()(new TextEncoder().encode("\ufeff  ###\r\n  #.#\r\n\r\n"));
 * map._tag === "Right" && TileMap.format()(map.right); // => "###\n#.#"
 * ```
 */
export function decode(options: DecodeOptions = {}): (source: TextSource) => Either<DecodeError, TileMap> {
  const maxCells = cellLimit("TextMap.decode", options);
  return (source) =>
    attempt(() => {
      const map = accepted(parseTiles(readText("TextMap.decode", source)));
      admit(map.walkable, maxCells);
      return map;
    });
}

/**
 * Reads a picture with a legend of your own.
 *
 * ```ts
 * import { Grid, TextMap } from "gloam";
 * const latin1 = Uint8Array.of(0xb7, 0x7e);
 * const costs = TextMap.decodeGrid({ legend: { "·": 1, "~": 5 } })(latin1);
 * costs._tag === "Right" && Grid.toRows(costs.right); // => [[1, 5]]
 * ```
 */
export function decodeGrid<A>(options: GridOptions<A>): (source: TextSource) => Either<DecodeError, Grid<A>> {
  const maxCells = cellLimit("TextMap.decodeGrid", options);
  const parse = parseGrid(options.legend);
  return (source) =>
    attempt(() => {
      const grid = accepted(parse(readText("TextMap.decodeGrid", source)));
      admit(grid, maxCells);
      return grid;
    });
}
