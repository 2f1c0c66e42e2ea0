// The shapes of rooms and lakes. Each is drawn row by row in a box of its own, with 1 for floor.
import type { Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { stir } from "../noise/_hash.ts";
import { applyRule, MAJORITY } from "./_automaton.ts";
import { labelRegions } from "./_flood.ts";
import { makeSite, type Site } from "./_site.ts";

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
  const dx = (2 * x + 1) / width - 1;
  const dy = (2 * y + 1) / height - 1;
  return dx * dx + dy * dy;
}

/**
 * One connected, irregular lump: the largest cave of an automaton whose floor thins out away from a few lobes.
 * `density` is the share of floor in the middle of a lobe. Less of it leaves islands.
 */
export function drawBlob(size: Size, stream: Stream, density: number): Uint8Array {
  const { width, height } = size;
  // From side to side, each lobe overlaps the one before, and lies higher or lower.
  const count = 3 + Math.floor(width / 16);
  const lobe = { width: 1.5 * width / count, height: 0.65 * height };
  let lane = stream.below(3);
  const corners = Array.from({ length: count }, (_, index) => {
    lane = (lane + stream.int(1, 2)) % 3;
    return { x: 1 + (width - lobe.width) * index / (count - 1), y: 1 + (height - lobe.height) * lane / 2 };
  });
  const padded = { width: width + 2, height: height + 2 };
  const key = stream.uint32() | 0;
  const noise = new Uint8Array(padded.width * padded.height);
  for (const corner of corners) {
    for (let y = Math.floor(corner.y); y < corner.y + lobe.height; y++) {
      for (let x = Math.floor(corner.x); x < corner.x + lobe.width; x++) {
        const distance = remoteness(lobe, x - corner.x, y - corner.y);
        const chance = density - (density - 0.5) * distance * distance;
        // Each cell has one lot, so where lobes overlap the likelier one counts.
        const cell = y * padded.width + x;
        noise[cell] |= Number((stir(key, cell) >>> 22) < 1024 * chance);
      }
    }
  }
  const site = makeSite(padded, noise, new Uint8Array(noise.length), stream);
  applyRule(site, MAJORITY, 2);
  const { labels, sizes } = labelRegions(site);
  if (sizes.length === 0) return drawEllipse(size);
  const largest = sizes.indexOf(Math.max(...sizes));
  const blob = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) blob[y * width + x] = Number(labels[(y + 1) * padded.width + x + 1] === largest);
  }
  return blob;
}

function drawEllipse(size: Size): Uint8Array {
  return plot(size, (x, y) => remoteness(size, x, y) <= 1);
}

function drawBox({ width, height }: Size): Uint8Array {
  return new Uint8Array(width * height).fill(1);
}

export const BOX: Shape = { widths: [4, 10], heights: [3, 6], draw: drawBox };
export const CLOSET: Shape = { widths: [3, 5], heights: [2, 4], draw: drawBox };
export const GROTTO: Shape = {
  widths: [9, 17],
  heights: [7, 11],
  draw: (size, stream) => drawBlob(size, stream, 0.8),
};
export const NOOK: Shape = { widths: [6, 9], heights: [5, 7], draw: (size, stream) => drawBlob(size, stream, 0.95) };
export const CAVERN: Shape = {
  widths: [24, 44],
  heights: [14, 24],
  draw: (size, stream) => drawBlob(size, stream, 0.64),
};

const ROUND: Shape = {
  widths: [5, 11],
  heights: [5, 9],
  isSymmetric: true,
  draw: drawEllipse,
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

/** The most of a side of the map that a room takes, so that several fit on a small one. */
const ROOM_SHARE = 0.38;

export function longestSide({ corridorWidth }: Site, mapSide: number, share = ROOM_SHARE): number {
  return Math.min(Math.max(1 + 2 * corridorWidth, Math.floor(share * mapSide)), mapSide - 2);
}

/** A random size for a shape, which is larger where corridors are wide. */
export function sizeFor(site: Site, shape: Shape): Size {
  const side = (range: Shape["widths"], mapSide: number): number => {
    const wanted = site.stream.int(range[0], range[1]) + 2 * (site.corridorWidth - 1);
    const length = Math.min(wanted, longestSide(site, mapSide, shape === CAVERN ? 2 * ROOM_SHARE : ROOM_SHARE));
    return shape.isSymmetric && length % 2 === 0 && length > site.corridorWidth + 2 ? length - 1 : length;
  };
  return { width: side(shape.widths, site.width), height: side(shape.heights, site.height) };
}

/** A shape that had to shrink too far becomes a plain box. */
export function drawShape({ stream, corridorWidth }: Site, shape: Shape, size: Size): Uint8Array {
  const { widths, heights } = shape === CAVERN || shape === GROTTO ? NOOK : shape;
  const extra = 2 * (corridorWidth - 1);
  return (size.width >= widths[0] + extra && size.height >= heights[0] + extra ? shape : BOX).draw(
    size,
    stream,
    corridorWidth,
  );
}
