import { inBounds } from "../../core/_bounds.ts";
import { checkDenseSize, checkInteger, checkSameSize } from "../../core/_check.ts";
import { checkedTopology, type TopologyOptions } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Image } from "../../display/image/_pixels.ts";
import type { Puzzle } from "../../generate/locks/mod.ts";
import { type Level, tiles as tilesOf } from "../../generate/mapgen/_level.ts";
import { KEY_LETTERS } from "../_map_symbols.ts";
import { type Marks, paintMap } from "./_ground.ts";
import { tileLooksOf, type TileType } from "./_looks.ts";
import { pixelsOf } from "./_painting.ts";

/** How a level is drawn. A `hex` given here replaces the level's. */
export interface Options extends TopologyOptions {
  /** The width of a cell in pixels. The default is 1, and 2 for hexes, whose rows or columns shift by half a cell. */
  readonly scale?: number;
  /** Your own tile types. Their `fg` and `bg` are used, and those of `Tiles.standard` for any name that they lack. */
  readonly types?: Readonly<Record<string, TileType>>;
  /** What `Locks.place` gave. Each of the first 12 locks and vaults gets a colour, and its key a paler shade of it. */
  readonly locks?: Pick<Puzzle, "locks" | "vaults">;
}

export function lockMarks(puzzle: Options["locks"]): Marks {
  return (puzzle ? [...puzzle.locks, ...puzzle.vaults] : []).slice(0, KEY_LETTERS.length).flatMap((
    { cells, key },
    index,
  ): Marks => [[KEY_LETTERS[index].toUpperCase(), cells], [KEY_LETTERS[index], [key]]]);
}

/** A door that has a tile of its own, such as "door" or "ironDoor", needs no mark. */
export function bareDoors(doors: readonly Point[], tiles: Grid<string> | undefined): readonly Point[] {
  return tiles ? doors.filter(({ x, y }) => inBounds(tiles, x, y) && !/door/i.test(tiles.at(x, y))) : doors;
}

export function marksOf({ doors, start, exit }: Level, locks: Marks, tiles?: Grid<string>): Marks {
  return [["+", bareDoors(doors, tiles)], ...locks, [">", [exit]], ["@", [start]]];
}

/**
 * Draws a level as the command line and the edge service do: a square for each cell, in its tile's colours, with the
 * start in white and the exit in red. The colours may change between releases.
 *
 * ```ts
 * import { Color, MapGen, pipe, Preview, Random } from "gloam";
 * const level = pipe(MapGen.rooms({ width: 80, height: 50 }), Random.run("ember"));
 * const image = pipe(level, Preview.image({ scale: 4 }));
 * image.width; // => 320
 * image.at(4 * level.start.x, 4 * level.start.y); // => Color.white
 * ```
 */
export function image(options: Options = {}): (level: Level) => Image {
  const where = "Preview.image";
  const { scale: given } = options;
  if (given !== undefined) checkInteger(where, "scale", given, 1);
  const topology = checkedTopology(where, options);
  const looks = tileLooksOf(where, options.types);
  const locks = lockMarks(options.locks).map(([glyph, cells]) =>
    [glyph, Array.from(cells, ({ x, y }) => ({ x, y }))] as const
  );
  return (level) => {
    const { map } = level;
    const { hex } = checkedTopology(where, { ...level.topology, ...topology });
    const scale = given ?? (hex ? 2 : 1);
    checkDenseSize(where, map.walkable.width * scale, map.walkable.height * scale);
    checkSameSize(where, "the map's transparent", map.transparent, map.walkable);
    if (level.tileNames) checkSameSize(where, "the tiles", level.tileNames, map.walkable);
    const tiles = level.tileNames && tilesOf(level);
    return pixelsOf(paintMap({ map, tiles }, marksOf(level, locks, tiles), looks), scale, hex);
  };
}
