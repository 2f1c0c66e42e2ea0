// Reading and changing the cells of a site, by index.
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { FIXED, type Site } from "./_plan.ts";

export function pointOf({ width }: Size, cell: number): Point {
  return { x: cell % width, y: Math.floor(cell / width) };
}

export function dig({ cells, locks }: Site, cell: number): void {
  if (locks[cell] === 0) cells[cell] = 1;
}

/** Digs a cell, and with the chance `roughness` a 2x2 block that holds it. Single cells would look like a comb. */
export function digRoughly(site: Site, cell: number, roughness: number): void {
  dig(site, cell);
  if (roughness === 0 || !site.stream.chance(roughness)) return;
  const quarter = site.stream.below(4);
  const first = cell + site.strides[quarter];
  const second = cell + site.strides[quarter + 1 & 3];
  dig(site, first);
  dig(site, second);
  if (site.cells[first] + site.cells[second] > 0) dig(site, first + second - cell);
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

/** Whether a cell is floor, with floor on two opposite sides and rock on the other two. */
export function isDoorway({ cells, width }: Site, cell: number): boolean {
  return cells[cell] === 1 && Math.abs(floorBeside(cells, cell, 1) - floorBeside(cells, cell, width)) === 2;
}

/** A floor cell picked at random, or -1 if there is none. Those that follow much rock are the likeliest. */
export function anyFloor({ cells, stream }: Site): number {
  const cell = cells.indexOf(1, stream.below(cells.length));
  return cell < 0 ? cells.indexOf(1) : cell;
}
