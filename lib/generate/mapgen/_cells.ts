// Reading and changing the cells of a site, by index.
import type { Layout } from "../../core/_hex.ts";
import { flatDistance, type Metric } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Stream } from "../../core/random/_stream.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { EDGE, FIXED, type Site, stridesAt } from "./_site.ts";

export function cellOf({ width }: Size, { x, y }: Point): number {
  return y * width + x;
}

export function pointOf({ width }: Size, cell: number): Point {
  return { x: cell % width, y: Math.floor(cell / width) };
}

export function dig({ cells, locks }: Site, cell: number): void {
  if (locks[cell] === 0) cells[cell] = 1;
}

/** Digs the square, as wide as a corridor, whose top left is `corner`. It breaks locks up to `breakable`. */
export function digBlock({ cells, locks, width, corridorWidth }: Site, corner: number, breakable: number): void {
  for (let row = 0; row < corridorWidth; row++) {
    for (let cell = corner + row * width, end = cell + corridorWidth; cell < end; cell++) {
      if (locks[cell] === EDGE) break;
      if (locks[cell] <= breakable) cells[cell] = 1;
    }
  }
}

/**
 * Digs one cell of a tunnel, and with the chance `roughness` a bulge that holds it: a 2x2 block, or three hexes.
 * Bulges of a single cell would look like a comb.
 */
export function digRoughly(site: Site, cell: number, roughness: number): void {
  digBlock(site, cell, 0);
  if (roughness === 0 || !site.stream.chance(roughness)) return;
  const strides = stridesAt(site, cell);
  const direction = site.stream.below(strides.length);
  const first = cell + strides[direction];
  const second = cell + strides[(direction + 1) % strides.length];
  dig(site, first);
  dig(site, second);
  if (!site.hex && site.cells[first] + site.cells[second] > 0) dig(site, first + second - cell);
}

export function digRect(site: Site, { x, y, width, height }: Rect): void {
  for (let row = y; row < y + height; row++) {
    for (let cell = row * site.width + x, end = cell + width; cell < end; cell++) dig(site, cell);
  }
}

/** Whether a rectangle lies on the map and holds neither floor nor a fixed cell. */
export function isSolid(site: Site, x: number, y: number, width: number, height: number): boolean {
  const { cells, locks } = site;
  if (x < 0 || y < 0 || x + width > site.width || y + height > site.height) return false;
  for (let row = y; row < y + height; row++) {
    for (let cell = row * site.width + x, end = cell + width; cell < end; cell++) {
      if (cells[cell] === 1 || locks[cell] === FIXED) return false;
    }
  }
  return true;
}

/** The stride at right angles to another. */
export function across({ width }: Size, stride: number): number {
  return stride === 1 || stride === -1 ? width : 1;
}

/** How many of the two cells at `stride` on each side of a cell are floor. */
export function floorBeside(cells: Uint8Array, cell: number, stride: number): number {
  return cells[cell - stride] + cells[cell + stride];
}

/** A floor cell picked at random, or -1 if there is none. A cell that comes after much rock is likelier. */
export function anyFloor({ cells, stream }: Site): number {
  const cell = cells.indexOf(1, stream.below(cells.length));
  return cell < 0 ? cells.indexOf(1) : cell;
}

/** Clears the flags of the cells that are nearer to a point than `spacing`. */
export function clearAround(
  flags: Uint8Array,
  width: number,
  point: Point,
  spacing: number,
  metric: Metric,
  hex: Layout | undefined,
): void {
  const reach = Math.ceil(spacing) - 1;
  const bottom = Math.min(flags.length / width - 1, point.y + reach);
  const right = Math.min(width - 1, point.x + reach);
  for (let y = Math.max(0, point.y - reach); y <= bottom; y++) {
    for (let x = Math.max(0, point.x - reach); x <= right; x++) {
      const cell = y * width + x;
      if (flags[cell] === 1 && flatDistance(hex, metric, point, { x, y }) < spacing) flags[cell] = 0;
    }
  }
}

/** Removes a random item from a list whose order does not matter, and gives it. */
export function takeAny<A>(stream: Stream, items: A[]): A {
  const index = stream.below(items.length);
  const item = items[index];
  items[index] = items[items.length - 1];
  items.pop();
  return item;
}

/** The box of a size at a corner, slid until it is inside the edge. */
export function slidInside(site: Site, x: number, y: number, { width, height }: Size): Rect {
  const slide = (start: number, last: number): number => Math.max(1, Math.min(start, last));
  return { x: slide(x, site.width - 1 - width), y: slide(y, site.height - 1 - height), width, height };
}
