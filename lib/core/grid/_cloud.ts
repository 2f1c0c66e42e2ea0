// A grid of amounts that is 0 in most places. It is worked on, and stored, by the parts of blocks that are in use.
import { areaOf, boundsOf, enclosing } from "../_bounds.ts";
import type { Rect, Size } from "../_geometry.ts";
import { type Topology, wrapsX, wrapsY } from "../_topology.ts";
import { BLOCK_SIDE, blockOf, type Patch, patchwork } from "./_patchwork.ts";
import { readNumbers } from "./_read.ts";
import { type Grid, numberGrid } from "./_storage.ts";

/** The amounts in a rectangle of the map, row by row. */
export interface Area {
  readonly rect: Rect;
  readonly cells: Float64Array;
}

/** A cloud that covers more of its map than this is stored as a dense grid, which is faster. */
const DENSE_SHARE = 1 / 2;

type Span = readonly [start: number, length: number];

/** A span and one more cell at each end, cut at the edges of blocks. */
function piecesAround(start: number, length: number, side: number, wraps: boolean): Span[] {
  const pieces: Span[] = [];
  const end = Math.min(start + length + 1, side);
  for (let from = Math.max(start - 1, 0), to = from; from < end; from = to) {
    to = Math.min(from - from % BLOCK_SIDE + BLOCK_SIDE, end);
    pieces.push([from, to - from]);
  }
  if (wraps && start === 0) pieces.push([side - 1, 1]);
  if (wraps && start + length === side) pieces.push([0, 1]);
  return pieces;
}

/** At most one rectangle in each block. Together they hold the cells of some windows, and all their neighbours. */
export function blocksAround(windows: readonly Rect[], map: Size, topology: Topology = {}): readonly Rect[] {
  const blocks = new Map<number, Rect>();
  for (const window of windows.filter((window) => areaOf(window) > 0)) {
    const columns = piecesAround(window.x, window.width, map.width, wrapsX(topology));
    for (const [y, height] of piecesAround(window.y, window.height, map.height, wrapsY(topology))) {
      for (const [x, width] of columns) {
        const piece = { x, y, width, height };
        blocks.set(blockOf(x, y), enclosing(blocks.get(blockOf(x, y)) ?? piece, piece));
      }
    }
  }
  return [...blocks.values()];
}

/** The smallest rectangle around the amounts above 0 in a part of an area. Its height is 0 if there are none. */
function usedPart({ rect, cells }: Area, part: Rect): Rect {
  let { x, y, width, height } = part;
  const isEmpty = (fromX: number, fromY: number, count: number, stride: number): boolean => {
    let index = (fromY - rect.y) * rect.width + fromX - rect.x;
    for (; count > 0 && cells[index] === 0; count--) index += stride;
    return count === 0;
  };
  for (; height > 0 && isEmpty(x, y, width, 1); height--) y++;
  while (height > 0 && isEmpty(x, y + height - 1, width, 1)) height--;
  for (; height > 0 && isEmpty(x, y, height, rect.width); width--) x++;
  while (height > 0 && isEmpty(x + width - 1, y, height, rect.width)) width--;
  return { x, y, width, height };
}

function cutOut({ rect, cells }: Area, window: Rect): Patch<number> {
  const { x, y, width, height } = window;
  const copy = new Float64Array(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y + row - rect.y) * rect.width + x - rect.x;
    for (let column = 0; column < width; column++) copy[row * width + column] = cells[start + column];
  }
  return { window, cells: numberGrid(width, height, copy) };
}

/** The grid of some areas, with 0 all around. There is one area for the whole map, or else each lies in its own block. */
export function cloudOf(where: string, map: Size, areas: readonly Area[]): Grid<number> {
  const { width, height } = map;
  const whole = areas.find(({ rect }) => areaOf(rect) === areaOf(map));
  const parts = whole
    ? blocksAround([boundsOf(map)], map).map((block) => ({ area: whole, window: usedPart(whole, block) }))
    : areas.map((area) => ({ area, window: usedPart(area, area.rect) }));
  const isDense = parts.reduce((total, { window }) => total + areaOf(window), 0) > DENSE_SHARE * areaOf(map);
  if (isDense && whole) return numberGrid(width, height, whole.cells);
  const patches = parts.filter(({ window }) => window.height > 0).map(({ area, window }) => cutOut(area, window));
  const cloud = patchwork(map, patches, 0);
  return isDense ? numberGrid(width, height, readNumbers(where, cloud)) : cloud;
}
