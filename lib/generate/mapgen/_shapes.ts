// The shapes of rooms and lakes. Each is drawn row by row in a box of its own, with 1 for floor.
import type { Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { applyRule, MAJORITY } from "./_automaton.ts";
import { labelRegions } from "./_flood.ts";
import { makeSite } from "./_site.ts";

export interface Shape {
  readonly widths: readonly [min: number, max: number];
  readonly heights: readonly [min: number, max: number];
  /** Whether its sides are odd, and it is entered in the middle of one. */
  readonly isSymmetric?: boolean;
  readonly draw: (size: Size, stream: Stream, corridorWidth: number) => Uint8Array;
}

function plot({ width, height }: Size, isOpen: (x: number, y: number) => boolean): Uint8Array {
  const cells = new Uint8Array(width * height);
  for (let y = 0, cell = 0; y < height; y++) for (let x = 0; x < width; x++) cells[cell++] = isOpen(x, y) ? 1 : 0;
  return cells;
}

/** A shape whose four quarters mirror each other. `isOpen` gets the distances from the nearer sides. */
function plotQuarters(size: Size, isOpen: (x: number, y: number) => boolean): Uint8Array {
  return plot(size, (x, y) => isOpen(Math.min(x, size.width - 1 - x), Math.min(y, size.height - 1 - y)));
}

/** The square of a cell's distance from the middle of a box, where the ellipse that fills the box is at 1. */
function remoteness({ width, height }: Size, x: number, y: number): number {
  const [dx, dy] = [(2 * x + 1) / width - 1, (2 * y + 1) / height - 1];
  return dx * dx + dy * dy;
}

/**
 * One connected, irregular lump: the largest cave of an automaton whose floor thins out away from a few lobes.
 * `density` is the share of floor in the middle of a lobe. Less of it leaves islands.
 */
export function drawBlob(size: Size, stream: Stream, density: number): Uint8Array {
  const { width, height } = size;
  // From side to side, each lobe overlaps the one before.
  const count = 3 + Math.floor(width / 16);
  const lobe = { width: 1.5 * width / count, height: 0.65 * height };
  const corners = Array.from({ length: count }, (_, index) => ({
    x: 1 + (width - lobe.width) * index / (count - 1),
    y: 1 + (height - lobe.height) * stream.below(3) / 2,
  }));
  const padded = { width: width + 2, height: height + 2 };
  const noise = plot(padded, (x, y) => {
    let nearest = Infinity;
    for (const corner of corners) nearest = Math.min(nearest, remoteness(lobe, x - corner.x, y - corner.y));
    return (stream.uint32() >>> 22) < 1024 * (density - (density - 0.5) * nearest * nearest);
  });
  const site = makeSite(padded, noise, new Uint8Array(noise.length), stream);
  applyRule(site, MAJORITY, 2);
  const { labels, sizes } = labelRegions(site);
  if (sizes.length === 0) return plot(size, (x, y) => remoteness(size, x, y) <= 1);
  const largest = sizes.indexOf(Math.max(...sizes));
  return plot(size, (x, y) => labels[(y + 1) * padded.width + x + 1] === largest);
}

export const BOX: Shape = { widths: [4, 10], heights: [3, 6], draw: (size) => plot(size, () => true) };
export const CLOSET: Shape = { widths: [3, 5], heights: [2, 4], draw: (size) => plot(size, () => true) };
export const GROTTO: Shape = {
  widths: [9, 17],
  heights: [7, 11],
  draw: (size, stream) => drawBlob(size, stream, 0.8),
};
export const CAVERN: Shape = {
  widths: [24, 44],
  heights: [14, 24],
  draw: (size, stream) => drawBlob(size, stream, 0.62),
};

const ROUND: Shape = {
  widths: [5, 11],
  heights: [5, 9],
  isSymmetric: true,
  draw: (size) => plot(size, (x, y) => remoteness(size, x, y) <= 1),
};

const RING: Shape = {
  widths: [9, 13],
  heights: [9, 11],
  isSymmetric: true,
  draw: (size, _, corridorWidth) => {
    const rim = corridorWidth + 2;
    const core = { width: size.width - 2 * rim, height: size.height - 2 * rim };
    return plot(size, (x, y) => remoteness(size, x, y) <= 1 && remoteness(core, x - rim, y - rim) > 0.85);
  },
};

const CROSS: Shape = {
  widths: [7, 13],
  heights: [5, 9],
  isSymmetric: true,
  draw: (size, stream, corridorWidth) => {
    const [notchX, notchY] = [size.width, size.height].map((side) => stream.int(1, (side - 2 - corridorWidth) >> 1));
    return plotQuarters(size, (x, y) => x >= notchX || y >= notchY);
  },
};

const COLONNADE: Shape = {
  widths: [7, 15],
  heights: [5, 9],
  isSymmetric: true,
  draw: (size, _, aisle) => plotQuarters(size, (x, y) => y !== aisle || x % (aisle + 1) !== aisle),
};

/** An L, with any corner missing. */
const ELBOW: Shape = {
  widths: [7, 12],
  heights: [6, 9],
  draw: (size, stream) => {
    const [isLeft, isTop] = [stream.below(2) === 0, stream.below(2) === 0];
    return plot(size, (x, y) => 2 * x < size.width !== isLeft || 2 * y < size.height !== isTop);
  },
};

/** The shapes of built rooms. The commoner ones are listed more often. */
export const ROOMS: readonly Shape[] = [BOX, BOX, BOX, CROSS, CROSS, ROUND, ROUND, ELBOW, ELBOW, COLONNADE, RING];
