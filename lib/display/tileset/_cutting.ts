// Where the tiles lie on a sheet.
import { checkInteger, MAX_SIDE } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { collectPixels } from "../image/_pixels.ts";

/** There are no more code points than this. */
export const MOST_TILES = 0x110000;

/** The pixels of a sheet that belong to no tile. */
export interface GapOptions {
  /** The pixels between each edge of the sheet and the tiles. The default is 0. */
  readonly margin?: number;
  /** The pixels between two tiles. The default is 0. */
  readonly spacing?: number;
}

export type Gaps = Required<GapOptions>;

export function gapsOf(where: string, { margin = 0, spacing = 0 }: GapOptions): Gaps {
  checkInteger(where, "margin", margin, 0, MAX_SIDE);
  checkInteger(where, "spacing", spacing, 0, MAX_SIDE);
  return { margin, spacing };
}

/** What `count` tiles take of one side of a sheet. Some tools put spacing after the last tile, in place of the margin. */
function usableLengths(length: number, { margin, spacing }: Gaps): number[] {
  return [length - 2 * margin + spacing, length - margin];
}

/** The length of each of `count` tiles along one side of a sheet. Undefined if they do not fill it exactly. */
export function tileLength(length: number, count: number, gaps: Gaps): number | undefined {
  return usableLengths(length, gaps).map((usable) => usable / count - gaps.spacing)
    .find((tile) => Number.isInteger(tile) && tile > 0);
}

/** How many tiles of some length lie along one side of a sheet. Undefined if they do not fill it exactly. */
export function tileCount(length: number, tile: number, gaps: Gaps): number | undefined {
  return usableLengths(length, gaps).map((usable) => usable / (tile + gaps.spacing))
    .find((count) => Number.isInteger(count) && count > 0);
}

/** Where a tile starts along one side of a sheet. */
export function tileStart(index: number, tile: number, { margin, spacing }: Gaps): number {
  return margin + index * (tile + spacing);
}

/** The packed pixels of one tile. */
export function cutTile(
  where: string,
  sheet: Grid<number>,
  tile: Size,
  gaps: Gaps,
  column: number,
  row: number,
): Int32Array {
  const left = tileStart(column, tile.width, gaps);
  const top = tileStart(row, tile.height, gaps);
  return collectPixels(where, { ...tile, at: (x, y) => sheet.at(left + x, top + y) });
}
