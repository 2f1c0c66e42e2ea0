// A corridor is traced before it is dug, and thrown away unless it has rock on both sides all the way.
// So corridors never run side by side or graze a room, and they meet walls head on and away from corners.
// A wide corridor is the trail of a square block, and its route follows that block's top left cell.
import type { Rect } from "../../core/rect.ts";
import { across } from "./_cells.ts";
import type { Site } from "./_site.ts";

/** A cell in a room, and three straight legs from it, each a signed number of steps. The middle one is crosswise. */
export interface Route {
  readonly start: number;
  /** The stride of the first and the last leg. */
  readonly stride: number;
  readonly legs: readonly [number, number, number];
}

/** A random row or column for a corridor within a span. It keeps off the first and the last, if there is space. */
function innerLine({ stream, corridorWidth }: Site, start: number, length: number): number {
  const choices = length - 1 - corridorWidth;
  return start + (choices > 0 ? 1 + stream.below(choices) : 0);
}

/** A random route between two rooms: straight, or with one bend or two. */
export function pickRoute(site: Site, from: Rect, to: Rect): Route {
  const { stream, corridorWidth } = site;
  const withWalls = corridorWidth + 2;
  const gapX = Math.max(to.x - from.x - from.width, from.x - to.x - to.width);
  const gapY = Math.max(to.y - from.y - from.height, from.y - to.y - to.height);
  const apartBothWays = gapX > -2 && gapY > -2;
  const sideways = apartBothWays ? stream.below(2) === 0 : gapX > gapY;
  // Seen along the first leg: where each room starts, how deep it is, where its side starts and how broad it is.
  const view = (room: Rect): readonly number[] =>
    sideways ? [room.x, room.width, room.y, room.height] : [room.y, room.height, room.x, room.width];
  const [fromStart, fromDepth, fromSide, fromBreadth] = view(from);
  const [toStart, toDepth, toSide, toBreadth] = view(to);
  const gap = sideways ? gapX : gapY;
  const sharedSide = Math.max(fromSide, toSide);
  const sharedBreadth = Math.min(fromSide + fromBreadth, toSide + toBreadth) - sharedSide;

  const begin = innerLine(site, fromStart, fromDepth);
  const end = innerLine(site, toStart, toDepth);
  let lane = innerLine(site, fromSide, fromBreadth);
  let lastLane = innerLine(site, toSide, toBreadth);
  let bend = end;
  const tooTightToBend = gap < withWalls + 2 || Math.abs(lastLane - lane) <= corridorWidth;
  if (sharedBreadth >= withWalls && (tooTightToBend || stream.below(3) > 0)) {
    lane = lastLane = innerLine(site, sharedSide, sharedBreadth);
  } else if (gap >= withWalls && (!apartBothWays || stream.below(4) === 0)) {
    bend = innerLine(site, Math.max(fromStart, toStart) - gap, gap);
  }
  const stride = sideways ? 1 : site.width;
  return {
    start: begin * stride + lane * across(site, stride),
    stride,
    legs: [bend - begin, lastLane - lane, end - bend],
  };
}

/** The sum of the values across a corridor, from `first` in steps of `side`. */
function sumAcross(values: Uint8Array, first: number, side: number, corridorWidth: number): number {
  let sum = values[first];
  for (let index = 1; index < corridorWidth; index++) sum += values[first + index * side];
  return sum;
}

/** How many of a corridor's two walls are floor, beside the cells from `first` in steps of `side`. */
function openWalls(cells: Uint8Array, first: number, side: number, corridorWidth: number): number {
  return cells[first - side] + cells[first + corridorWidth * side];
}

/**
 * Follows a route out of its room as far as the first floor, and puts the rock to dig into `path`.
 * Gives that floor cell, or -1 if the corridor would not be clean.
 */
export function trace(site: Site, route: Route, path: number[]): number {
  const { cells, locks, corridorWidth } = site;
  let corner = route.start;
  path.length = 0;
  // A sidestep no longer than the corridor is wide looks like a mistake.
  if (route.legs[1] !== 0 && Math.abs(route.legs[1]) <= corridorWidth) return -1;
  for (let leg = 0; leg < 3; leg++) {
    const axis = leg === 1 ? across(site, route.stride) : route.stride;
    const stride = route.legs[leg] < 0 ? -axis : axis;
    const side = across(site, axis);
    for (let stepsLeft = Math.abs(route.legs[leg]); stepsLeft > 0; stepsLeft--) {
      // The first of the cells that the block enters with this step.
      const front = corner + (stride > 0 ? corridorWidth * stride : stride);
      const floor = sumAcross(cells, front, side, corridorWidth);
      const gaps = openWalls(cells, front, side, corridorWidth);
      corner += stride;
      if (floor === corridorWidth) {
        if (path.length > 0) return gaps === 2 ? front : -1;
        continue;
      }
      const leavesByCorner = path.length === 0 && openWalls(cells, front - stride, side, corridorWidth) < 2;
      if (floor + gaps > 0 || sumAcross(locks, front, side, corridorWidth) > 0 || leavesByCorner) return -1;
      for (let index = 0; index < corridorWidth; index++) path.push(front + index * side);
      // The outside of a bend needs a wall too.
      if (stepsLeft === 1 && sumAcross(cells, front + stride - side, side, corridorWidth + 2) > 0) return -1;
    }
  }
  return -1;
}
