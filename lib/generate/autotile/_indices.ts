import { checkOneOf, checkSize } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { type Grid, view } from "../../core/grid/mod.ts";
import { checkedSeams, EAST, neighborBits, NORTH, sideIndex, SOUTH, turn, WEST } from "./_neighbors.ts";

/** Which set of tiles a sprite sheet has. Tiles join across a `wrap`, and `hex` is a RangeError. */
export interface IndexOptions extends TopologyOptions {
  /** 16 (the default) for a set that looks at the four sides, or 47 for a "blob" set that also has inner corners. */
  readonly tiles?: 16 | 47;
  /** Whether cells off the grid count as true, so that walls run on past the edge. The default is true. */
  readonly outside?: boolean;
}

const SIDES = NORTH + EAST + SOUTH + WEST;

/** A corner shows only if both sides next to it are set. That leaves 47 of the 256 cases. */
function withoutLoneCorners(bits: number): number {
  const sides = bits & SIDES;
  return sides | (bits & turn(sides, 1) & turn(sides, 7));
}

/**
 * The neighbours that each tile of a set shows, by its index. Use it to draw a sheet, or to look up the tiles of a
 * sheet that has another order. Each is a sum of north 1, north-east 2, east 4, south-east 8, south 16, south-west 32,
 * west 64 and north-west 128. They are in rising order.
 *
 * ```ts
 * import { Autotile } from "gloam";
 * Autotile.masks({ tiles: 47 }).slice(0, 6); // => [0, 1, 4, 5, 7, 16]
 * ```
 */
export function masks(options: Omit<IndexOptions, "outside"> = {}): readonly number[] {
  const { tiles = 16 } = options;
  checkOneOf("Autotile.masks", "tiles", tiles, [16, 47]);
  const everyCase = Array.from({ length: 256 }, (_, bits) => bits);
  return everyCase.filter((bits) => bits === (tiles === 16 ? bits & SIDES : withoutLoneCorners(bits)));
}

/**
 * A view of the tile index for each true cell, such as a wall or water, and -1 for each false cell. With 16 tiles the
 * index is the sum of north 1, east 2, south 4 and west 8. With 47 it is a position in {@linkcode masks}.
 *
 * ```ts
 * import { Autotile, Grid, pipe } from "gloam";
 * const walls = Grid.fromRows([[true, true], [true, false]]);
 * pipe(walls, Autotile.indices({ outside: false }), Grid.toRows); // => [[6, 8], [1, -1]]
 * ```
 */
export function indices(options: IndexOptions = {}): (walls: Grid<boolean>) => Grid<number> {
  const where = "Autotile.indices";
  const { tiles = 16, outside = true } = options;
  checkOneOf(where, "tiles", tiles, [16, 47]);
  checkOneOf(where, "outside", outside, [false, true]);
  const seams = checkedSeams(where, options);
  const blobIndices = new Map(masks({ tiles }).map((bits, index) => [bits, index]));
  return (walls) => {
    checkSize(where, walls?.width, walls?.height);
    return view(walls.width, walls.height, (x, y) => {
      if (!walls.at(x, y)) return -1;
      const bits = neighborBits(walls, seams, x, y, outside);
      return tiles === 16 ? sideIndex(bits) : blobIndices.get(withoutLoneCorners(bits))!;
    });
  };
}
