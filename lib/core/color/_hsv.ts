import { checkFinite } from "../_check.ts";
import { wrap } from "../maths/_ranges.ts";
import type { Color } from "./_color.ts";
import { type ColorLike, readColor } from "./_resolve.ts";

/** A colour by hue, saturation and value. */
export interface Hsv {
  /** Degrees from 0 up to 360: red is 0, green 120 and blue 240. Greys have 0. */
  readonly h: number;
  /** From 0 (grey) to 1. */
  readonly s: number;
  /** From 0 (black) to 1. */
  readonly v: number;
}

/**
 * The hue, saturation and value of a colour.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.toHsv(Color.rgb(0, 255, 0)); // => { h: 120, s: 1, v: 1 }
 * ```
 */
export function toHsv(color: ColorLike): Hsv {
  const { r, g, b } = readColor("Color.toHsv", "color", color);
  const high = Math.max(r, g, b);
  const spread = high - Math.min(r, g, b);
  if (spread === 0) return { h: 0, s: 0, v: high / 255 };
  const sixths = high === r ? (g - b) / spread : high === g ? 2 + (b - r) / spread : 4 + (r - g) / spread;
  return { h: 60 * (sixths < 0 ? sixths + 6 : sixths), s: spread / high, v: high / 255 };
}

/**
 * Makes an opaque colour from a hue, saturation and value. The hue wraps around, and the other two are clamped to the
 * range from 0 to 1.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.fromHsv({ h: -120, s: 1, v: 1 }); // => Color.rgb(0, 0, 255)
 * ```
 */
export function fromHsv(hsv: Hsv): Color {
  for (const part of ["h", "s", "v"] as const) checkFinite("Color.fromHsv", part, hsv[part]);
  const sixths = wrap(360)(hsv.h) / 60;
  const s = Math.min(Math.max(hsv.s, 0), 1);
  const v = Math.min(Math.max(hsv.v, 0), 1);
  const channel = (offset: number): number => {
    const turn = (sixths + offset) % 6;
    return Math.round(255 * v * (1 - s * Math.max(0, Math.min(turn, 4 - turn, 1))));
  };
  return { r: channel(5), g: channel(3), b: channel(1), a: 255 };
}

/**
 * Multiplies a colour's saturation and value. Each factor is 1 by default. The hue and the opacity do not change.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.scaleHsv({ s: 0, v: 0.5 })(Color.rgb(200, 0, 0)); // => Color.rgb(100, 100, 100)
 * ```
 */
export function scaleHsv(factors: { readonly s?: number; readonly v?: number }): (color: ColorLike) => Color {
  const { s = 1, v = 1 } = factors;
  checkFinite("Color.scaleHsv", "s", s);
  checkFinite("Color.scaleHsv", "v", v);
  return (given) => {
    const color = readColor("Color.scaleHsv", "color", given);
    const hsv = toHsv(color);
    return { ...fromHsv({ h: hsv.h, s: hsv.s * s, v: hsv.v * v }), a: color.a };
  };
}
