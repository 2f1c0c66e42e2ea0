// Hexes in axial coordinates, in which they add and subtract like vectors.
import type { Eq as EqOf, Show as ShowOf } from "../../deps/types.ts";
import { checkInteger, checkOneOf, fail } from "../_check.ts";
import { hexLength, STEP_Q, STEP_R } from "../_hex.ts";

/** A hexagon, or the offset from one to another, in axial coordinates. A third coordinate, s, is `-q - r`. */
export interface Hex {
  /** Grows to the east if tops are pointy, and to the south-east if they are flat. */
  readonly q: number;
  /** Grows to the south-east if tops are pointy, and to the south if they are flat. */
  readonly r: number;
}

/** A turn around a hex. */
export interface Rotation {
  /** How many sixths of a full turn, clockwise. A negative number turns the other way. */
  readonly sixths: number;
  /** The hex that stays in place. The default is (0, 0). */
  readonly origin?: Hex;
}

/** A mirror through a hex. */
export interface Reflection {
  /** The coordinate that stays the same. The other two change places. */
  readonly axis: "q" | "r" | "s";
  /** A hex on the mirror. The default is (0, 0). */
  readonly origin?: Hex;
}

/** Adding 0 turns -0, which deep equality tells from 0, into 0. */
export function hexAt(q: number, r: number): Hex {
  return { q: q + 0, r: r + 0 };
}

/** A checked copy of a hex that a caller gave. */
export function checkedHex(where: string, name: string, hex: Hex): Hex {
  if (Number.isSafeInteger(hex?.q) && Number.isSafeInteger(hex.r)) return hexAt(hex.q, hex.r);
  fail(where, name, "a hex with integer q and r (Hex.fromPoint makes one from a point)", hex);
}

/**
 * The six steps to a neighbour, clockwise. The first goes east if tops are pointy, and south-east if they are flat.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.add(Hex.directions[0])({ q: 2, r: 2 }); // => { q: 3, r: 2 }
 * ```
 */
export const directions: readonly Hex[] = /* @__PURE__ */ STEP_Q.map((q, step) => ({ q, r: STEP_R[step] }));

/**
 * Moves a hex by an offset.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.add({ q: 1, r: -1 })({ q: 2, r: 3 }); // => { q: 3, r: 2 }
 * ```
 */
export function add(offset: Hex): (hex: Hex) => Hex {
  return moveBy("Hex.add", checkedHex("Hex.add", "offset", offset));
}

/**
 * The offset from `origin` to a hex.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.subtract({ q: 1, r: 1 })({ q: 2, r: 3 }); // => { q: 1, r: 2 }
 * ```
 */
export function subtract(origin: Hex): (hex: Hex) => Hex {
  const { q, r } = checkedHex("Hex.subtract", "origin", origin);
  return moveBy("Hex.subtract", hexAt(-q, -r));
}

function moveBy(where: string, offset: Hex): (hex: Hex) => Hex {
  return (hex) => {
    const { q, r } = checkedHex(where, "hex", hex);
    return hexAt(q + offset.q, r + offset.r);
  };
}

/**
 * Multiplies an offset by a whole number.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.scale(-3)({ q: 1, r: 0 }); // => { q: -3, r: 0 }
 * ```
 */
export function scale(factor: number): (offset: Hex) => Hex {
  checkInteger("Hex.scale", "factor", factor);
  return (offset) => {
    const { q, r } = checkedHex("Hex.scale", "offset", offset);
    return hexAt(q * factor, r * factor);
  };
}

/**
 * The six hexes around a hex, in the order of {@linkcode directions}.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.neighbors({ q: 0, r: 0 }); // => Hex.directions
 * ```
 */
export function neighbors(hex: Hex): readonly Hex[] {
  const { q, r } = checkedHex("Hex.neighbors", "hex", hex);
  return directions.map((step) => hexAt(q + step.q, r + step.r));
}

/**
 * The number of steps between two hexes.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.distance({ q: 0, r: 0 }, { q: 2, r: 1 }); // => 3
 * ```
 */
export function distance(from: Hex, to: Hex): number {
  const start = checkedHex("Hex.distance", "from", from);
  const end = checkedHex("Hex.distance", "to", to);
  return hexLength(end.q - start.q, end.r - start.r);
}

/** Applies a change of offsets to hexes, as seen from `origin`. */
function around(where: string, origin: Hex, change: (q: number, r: number) => Hex): (hex: Hex) => Hex {
  const center = checkedHex(where, "origin", origin);
  return (hex) => {
    const { q, r } = checkedHex(where, "hex", hex);
    const offset = change(q - center.q, r - center.r);
    return hexAt(center.q + offset.q, center.r + offset.r);
  };
}

/** The index in `directions` of any whole number of sixths of a turn. */
export function directionIndex(sixths: number): number {
  return ((sixths % 6) + 6) % 6;
}

/**
 * Turns a hex around another.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.rotate({ sixths: 1 })({ q: 2, r: 0 }); // => { q: 0, r: 2 }
 * ```
 */
export function rotate(rotation: Rotation): (hex: Hex) => Hex {
  const { sixths, origin = hexAt(0, 0) } = rotation;
  checkInteger("Hex.rotate", "sixths", sixths);
  // The q axis is direction 0 and the r axis is direction 1, so it is enough to turn those two.
  const qAxis = directions[directionIndex(sixths)];
  const rAxis = directions[directionIndex(sixths + 1)];
  return around("Hex.rotate", origin, (q, r) => hexAt(q * qAxis.q + r * rAxis.q, q * qAxis.r + r * rAxis.r));
}

/**
 * Mirrors a hex. With pointy tops, the axis "r" swaps left and right. With flat tops, "q" swaps up and down.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.reflect({ axis: "r" })({ q: 2, r: 0 }); // => { q: -2, r: 0 }
 * ```
 */
export function reflect(reflection: Reflection): (hex: Hex) => Hex {
  const { axis, origin = hexAt(0, 0) } = reflection;
  checkOneOf("Hex.reflect", "axis", axis, ["q", "r", "s"]);
  return around("Hex.reflect", origin, (q, r) => {
    const s = -q - r;
    return axis === "q" ? hexAt(q, s) : axis === "r" ? hexAt(s, r) : hexAt(r, q);
  });
}

/**
 * Equality of hexes.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.Eq.equals({ q: 1, r: 2 }, { q: 1, r: 2 }); // => true
 * ```
 */
export const Eq: EqOf<Hex> = { equals: (a, b) => a.q === b.q && a.r === b.r };

/**
 * A hex as text, which also serves as a key in a `Map`.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.Show.show({ q: 1, r: -2 }); // => "(q 1, r -2)"
 * ```
 */
export const Show: ShowOf<Hex> = { show: ({ q, r }) => `(q ${q}, r ${r})` };
