// A corridor is traced before it is dug, and thrown away unless it has rock on both sides all the way.
// So corridors never run side by side or graze a room, and they meet walls head on and away from corners.
import type { Stream } from "../../core/random/_stream.ts";
import type { Rect } from "../../core/rect.ts";
import { across, floorBeside } from "./_cells.ts";
import type { Site } from "./_plan.ts";

/** A cell in a room, and three straight legs from it, each a signed number of steps. The middle one is crosswise. */
export interface Route {
  readonly start: number;
  /** The stride of the first and the last leg. */
  readonly stride: number;
  readonly legs: readonly [number, number, number];
}

/** A row or column of a room that is not its first or last, if it has one. */
function innerLine(stream: Stream, start: number, length: number): number {
  return start + (length > 2 ? 1 + stream.below(length - 2) : 0);
}

/** A random route between two rooms: straight, or with one bend or two. */
export function pickRoute(site: Site, from: Rect, to: Rect): Route {
  const { stream } = site;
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
  const shared = Math.min(fromSide + fromBreadth, toSide + toBreadth) - sharedSide;

  const begin = innerLine(stream, fromStart, fromDepth);
  const end = innerLine(stream, toStart, toDepth);
  let lane = innerLine(stream, fromSide, fromBreadth);
  let lastLane = innerLine(stream, toSide, toBreadth);
  let bend = end;
  if (shared > 2 && (gap < 5 || Math.abs(lastLane - lane) < 2 || stream.below(3) > 0)) {
    lane = lastLane = innerLine(stream, sharedSide, shared);
  } else if (gap > 2 && (!apartBothWays || stream.below(4) === 0)) {
    bend = innerLine(stream, Math.max(fromStart, toStart) - gap, gap);
  }
  const stride = sideways ? 1 : site.width;
  return {
    start: begin * stride + lane * across(site, stride),
    stride,
    legs: [bend - begin, lastLane - lane, end - bend],
  };
}

/**
 * Follows a route out of its room, putting the rock to dig into `path`, as far as the first floor.
 * Gives that floor cell, or -1 if the corridor would not be clean.
 */
export function trace(site: Site, route: Route, path: number[]): number {
  const { cells, locks } = site;
  let cell = route.start;
  path.length = 0;
  // A sidestep of one cell looks like a mistake.
  if (Math.abs(route.legs[1]) === 1) return -1;
  for (let leg = 0; leg < 3; leg++) {
    const axis = leg === 1 ? across(site, route.stride) : route.stride;
    const stride = route.legs[leg] < 0 ? -axis : axis;
    const side = across(site, axis);
    for (let left = Math.abs(route.legs[leg]); left > 0; left--) {
      const next = cell + stride;
      const beside = floorBeside(cells, next, side);
      if (cells[next] === 1) {
        if (path.length > 0) return beside === 2 ? next : -1;
      } else {
        const leavesByCorner = path.length === 0 && floorBeside(cells, cell, side) < 2;
        if (beside > 0 || locks[next] > 0 || leavesByCorner) return -1;
        path.push(next);
        if (left === 1 && cells[next + stride] + floorBeside(cells, next + stride, side) > 0) return -1;
      }
      cell = next;
    }
  }
  return -1;
}
