import type { Monoid } from "../../deps/types.ts";
import { checkFinite, fail } from "../_check.ts";
import { black, type Color } from "./_color.ts";
import { type ColorLike, readColor, resolveColor } from "./_resolve.ts";

/** Clamps and truncates, as libtcod does. */
export function toChannel(value: number): number {
  return value > 255 ? 255 : value > 0 ? value | 0 : 0;
}

function channelwise(
  where: string,
  other: ColorLike,
  join: (a: number, b: number) => number,
): (color: ColorLike) => Color {
  const { r, g, b } = resolveColor(where, "other", other);
  return (given) => {
    const color = readColor(where, "color", given);
    return {
      r: toChannel(join(color.r, r)),
      g: toChannel(join(color.g, g)),
      b: toChannel(join(color.b, b)),
      a: color.a,
    };
  };
}

/**
 * Adds another colour to a colour, channel by channel, up to 255. The opacity does not change.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.add(Color.rgb(100, 100, 0))(Color.rgb(200, 10, 10)); // => Color.rgb(255, 110, 10)
 * ```
 */
export function add(other: ColorLike): (color: ColorLike) => Color {
  return channelwise("Color.add", other, (a, b) => a + b);
}

/**
 * Subtracts another colour from a colour, channel by channel, down to 0. The opacity does not change.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.subtract(Color.rgb(100, 100, 0))(Color.rgb(200, 10, 10)); // => Color.rgb(100, 0, 10)
 * ```
 */
export function subtract(other: ColorLike): (color: ColorLike) => Color {
  return channelwise("Color.subtract", other, (a, b) => a - b);
}

/**
 * Multiplies two colours, channel by channel. Use it to put a surface under a coloured light. The opacity does not
 * change.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.multiply(Color.rgb(255, 0, 0))(Color.rgb(200, 10, 10)); // => Color.rgb(200, 0, 0)
 * ```
 */
export function multiply(other: ColorLike): (color: ColorLike) => Color {
  return channelwise("Color.multiply", other, (a, b) => a * b / 255);
}

/**
 * Multiplies red, green and blue by a factor. Below 1 it darkens, and above 1 it brightens. The opacity does not
 * change.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.scale(0.5)(Color.white); // => Color.rgb(127, 127, 127)
 * ```
 */
export function scale(factor: number): (color: ColorLike) => Color {
  checkFinite("Color.scale", "factor", factor);
  return (color) => {
    const { r, g, b, a } = readColor("Color.scale", "color", color);
    return { r: toChannel(r * factor), g: toChannel(g * factor), b: toChannel(b * factor), a };
  };
}

function joinLights(where: string, first: Color, second: Color, join: (a: number, b: number) => number): Color {
  return { ...channelwise(where, second, join)(first), a: Math.min(first.a, second.a) };
}

/**
 * Lights that add up, to at most 255 in each channel. The result has the lowest opacity. There is no monoid for
 * `multiply` or `blend`, since they round, and so their order matters.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.MonoidSum.concat(Color.rgb(200, 10, 0), Color.rgb(100, 20, 0)); // => Color.rgb(255, 30, 0)
 * ```
 */
export const MonoidSum: Monoid<Color> = {
  empty: black,
  concat: (first, second) => joinLights("Color.MonoidSum", first, second, (a, b) => a + b),
};

/**
 * Lights of which the strongest wins, channel by channel. The result has the lowest opacity.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.MonoidLighten.concat(Color.rgb(200, 10, 0), Color.rgb(100, 20, 0)); // => Color.rgb(200, 20, 0)
 * ```
 */
export const MonoidLighten: Monoid<Color> = {
  empty: black,
  concat: (first, second) => joinLights("Color.MonoidLighten", first, second, Math.max),
};

/** `t` kept from 0 to 1. */
export function toFraction(where: string, t: number): number {
  if (typeof t !== "number" || Number.isNaN(t)) fail(where, "t", "a number", t);
  return Math.min(Math.max(t, 0), 1);
}

/**
 * Blends a colour linearly with `to`, in every channel and in opacity. `t` is clamped to the range from 0 (the colour
 * itself) to 1 (`to`).
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.lerp(Color.white, 0.5)(Color.black); // => Color.rgb(127, 127, 127)
 * ```
 */
export function lerp(to: ColorLike, t: number): (from: ColorLike) => Color {
  const { r, g, b, a } = resolveColor("Color.lerp", "to", to);
  const fraction = toFraction("Color.lerp", t);
  const along = (start: number, end: number): number => (start + (end - start) * fraction) | 0;
  return (given) => {
    const from = readColor("Color.lerp", "from", given);
    return { r: along(from.r, r), g: along(from.g, g), b: along(from.b, b), a: along(from.a, a) };
  };
}

/** A colour that a gradient passes through. */
export interface GradientKey<C extends ColorLike = Color> {
  /** The position of the colour along the gradient, on any scale. */
  readonly position: number;
  /** The colour at that position. */
  readonly color: C;
}

/**
 * Returns a function from a position to the gradient's colour there. The keys must be in rising order of position.
 * Beyond either end, the colour is that of the nearest key. Two keys at one position make a sharp edge.
 *
 * ```ts
 * import { Color } from "gloam";
 * const heat = Color.gradient([{ position: 0, color: Color.black }, { position: 10, color: Color.rgb(200, 0, 0) }]);
 * heat(5); // => Color.rgb(100, 0, 0)
 * ```
 */
export function gradient(keys: readonly GradientKey<ColorLike>[]): (position: number) => Color {
  if (keys.length === 0) fail("Color.gradient", "keys", "at least one", keys);
  const stops = keys.map(({ position, color }, index): GradientKey => {
    checkFinite("Color.gradient", `keys[${index}].position`, position, keys[index - 1]?.position);
    return { position, color: resolveColor("Color.gradient", `keys[${index}].color`, color) };
  });
  return (position) => {
    if (Number.isNaN(position)) fail("Color.gradient", "position", "a number", position);
    const next = stops.findIndex((key) => key.position > position);
    if (next <= 0) return stops[next === 0 ? 0 : stops.length - 1].color;
    const from = stops[next - 1];
    const to = stops[next];
    return lerp(to.color, (position - from.position) / (to.position - from.position))(from.color);
  };
}
