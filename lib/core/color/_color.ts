import type { Eq as EqOf, Show as ShowOf } from "../../deps/types.ts";
import { checkFinite, checkInteger } from "../_check.ts";

/** An sRGB colour. Every channel is an integer from 0 to 255. */
export interface Color {
  /** Red. */
  readonly r: number;
  /** Green. */
  readonly g: number;
  /** Blue. */
  readonly b: number;
  /** The opacity. At 0, the colour beneath shows. If there is none, the terminal's own colour shows. */
  readonly a: number;
}

export function checkColor(where: string, name: string, color: Color): void {
  const { r, g, b, a } = color ?? {};
  if ((r & 255) === r && (g & 255) === g && (b & 255) === b && (a & 255) === a) return;
  for (const channel of ["r", "g", "b", "a"] as const) {
    checkInteger(where, `${name}.${channel}`, color?.[channel], 0, 255);
  }
}

/** A checked colour as one signed 32-bit word, 0xAARRGGBB, fit for an Int32Array. Transparent black is 0. */
export function pack(color: Color): number {
  return (color.a << 24) | (color.r << 16) | (color.g << 8) | color.b;
}

export function unpack(word: number): Color {
  return { r: (word >> 16) & 255, g: (word >> 8) & 255, b: word & 255, a: word >>> 24 };
}

/**
 * Makes a colour from channels of 0 to 255. Fractions are rounded.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.rgb(255, 127.5, 0); // => { r: 255, g: 128, b: 0, a: 255 }
 * ```
 */
export function rgb(r: number, g: number, b: number, a = 255): Color {
  checkFinite("Color.rgb", "r", r, 0, 255);
  checkFinite("Color.rgb", "g", g, 0, 255);
  checkFinite("Color.rgb", "b", b, 0, 255);
  checkFinite("Color.rgb", "a", a, 0, 255);
  return { r: Math.round(r) | 0, g: Math.round(g) | 0, b: Math.round(b) | 0, a: Math.round(a) | 0 };
}

/** Opaque black. */
export const black: Color = { r: 0, g: 0, b: 0, a: 255 };

/** Opaque white. */
export const white: Color = { r: 255, g: 255, b: 255, a: 255 };

/** The colour with an opacity of 0, which shows whatever is beneath it. */
export const transparent: Color = { r: 0, g: 0, b: 0, a: 0 };

export function hexText(color: Color): string {
  checkColor("Color.toHex", "color", color);
  const { r, g, b, a } = color;
  return `#${(a === 255 ? [r, g, b] : [r, g, b, a]).map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/**
 * Equality of all four channels.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.Eq.equals(Color.black, Color.transparent); // => false
 * ```
 */
export const Eq: EqOf<Color> = { equals: (x, y) => x.r === y.r && x.g === y.g && x.b === y.b && x.a === y.a };

/**
 * A colour in hexadecimal.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.Show.show(Color.white); // => "#ffffff"
 * ```
 */
export const Show: ShowOf<Color> = { show: hexText };
