// Lines and figures, as lists of hexes.
import { checkInteger } from "../_check.ts";
import { hexLength } from "../_hex.ts";
import { checkedHex, directionIndex, directions, type Hex, hexAt } from "./_hex.ts";

/** A shape around a hex. */
export interface FigureOptions {
  /** The middle hex. */
  readonly origin: Hex;
  /** The number of steps from the middle to the edge. */
  readonly radius: number;
}

/** A slice of a disc. */
export interface WedgeOptions extends FigureOptions {
  /** The first edge, as an index in `Hex.directions`. The index wraps around, so -1 means 5. */
  readonly direction: number;
  /** How far the wedge opens clockwise from that edge, from 0 to 6 sixths of a turn. The default is 1. */
  readonly sixths?: number;
}

// These keep every list below two million hexes, which a small heap holds.
const LONGEST_LINE = 1_500_000;
const LARGEST_RING = 250_000;
const LARGEST_DISC = 700;

/**
 * The hexes of a straight line, with both ends. The line back has the same hexes.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.line({ q: 0, r: 0 }, { q: 2, r: -1 }); // => [{ q: 0, r: 0 }, { q: 1, r: 0 }, { q: 2, r: -1 }]
 * ```
 */
export function line(from: Hex, to: Hex): readonly Hex[] {
  const start = checkedHex("Hex.line", "from", from);
  const end = checkedHex("Hex.line", "to", to);
  const [dq, dr] = [end.q - start.q, end.r - start.r];
  const steps = hexLength(dq, dr);
  checkInteger("Hex.line", "the distance", steps, 0, LONGEST_LINE);
  const hexes = [start];
  for (let step = 1; step <= steps; step++) {
    // Halves round up, whichever end the line starts from.
    const along = (delta: number): number => Math.floor((2 * step * delta + steps) / (2 * steps));
    // One of q, r and s changes at every step and is exact. Rounding a second one settles the third.
    const q = along(dq);
    const r = Math.abs(dq + dr) === steps ? along(dq + dr) - q : along(dr);
    hexes.push(hexAt(start.q + q, start.r + r));
  }
  return hexes;
}

/** `count` hexes of a ring, clockwise from its corner in `direction`. */
function arc(origin: Hex, radius: number, direction: number, count: number): Hex[] {
  if (radius === 0) return [origin];
  return Array.from({ length: count }, (_, index) => {
    const side = direction + Math.floor(index / radius);
    const corner = directions[directionIndex(side)];
    const alongSide = directions[directionIndex(side + 2)];
    const steps = index % radius;
    return hexAt(
      origin.q + radius * corner.q + steps * alongSide.q,
      origin.r + radius * corner.r + steps * alongSide.r,
    );
  });
}

function checkedFigure(where: string, { origin, radius }: FigureOptions, largest: number): FigureOptions {
  checkInteger(where, "radius", radius, 0, largest);
  return { origin: checkedHex(where, "origin", origin), radius };
}

function sector({ origin, radius }: FigureOptions, direction: number, sixths: number): Hex[] {
  const hexes: Hex[] = [];
  for (let distance = 0; distance <= radius; distance++) {
    const count = Math.min(sixths * distance + 1, 6 * distance);
    hexes.push(...arc(origin, distance, direction, count));
  }
  return hexes;
}

/**
 * The hexes at exactly one distance, clockwise from the first of `Hex.directions`. At radius 0 that is the origin.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.ring({ origin: { q: 0, r: 0 }, radius: 2 }).length; // => 12
 * ```
 */
export function ring(options: FigureOptions): readonly Hex[] {
  const { origin, radius } = checkedFigure("Hex.ring", options, LARGEST_RING);
  return arc(origin, radius, 0, 6 * radius);
}

/**
 * The hexes within a distance, nearest first: the origin, and then one ring after another.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.spiral({ origin: { q: 5, r: 5 }, radius: 2 }).slice(0, 2); // => [{ q: 5, r: 5 }, { q: 6, r: 5 }]
 * ```
 */
export function spiral(options: FigureOptions): readonly Hex[] {
  return sector(checkedFigure("Hex.spiral", options, LARGEST_DISC), 0, 6);
}

/**
 * The hexes within a distance, in order of r and then of q.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.disc({ origin: { q: 0, r: 0 }, radius: 2 }).length; // => 19
 * ```
 */
export function disc(options: FigureOptions): readonly Hex[] {
  const { origin, radius } = checkedFigure("Hex.disc", options, LARGEST_DISC);
  const hexes: Hex[] = [];
  for (let r = -radius; r <= radius; r++) {
    const last = radius - Math.max(r, 0);
    for (let q = -radius - Math.min(r, 0); q <= last; q++) hexes.push(hexAt(origin.q + q, origin.r + r));
  }
  return hexes;
}

/**
 * The hexes of a slice of a disc, nearest first. Both edges are included. Use it for the area of a dragon's breath.
 *
 * ```ts
 * import { Hex } from "gloam";
 * const wedge = Hex.wedge({ origin: { q: 0, r: 0 }, radius: 1, direction: 0 });
 * wedge; // => [{ q: 0, r: 0 }, { q: 1, r: 0 }, { q: 0, r: 1 }]
 * ```
 */
export function wedge(options: WedgeOptions): readonly Hex[] {
  const { direction, sixths = 1 } = options;
  checkInteger("Hex.wedge", "direction", direction);
  checkInteger("Hex.wedge", "sixths", sixths, 0, 6);
  return sector(checkedFigure("Hex.wedge", options, LARGEST_DISC), directionIndex(direction), sixths);
}
