// Björn Ottosson's OKLab. It is a linear map of the cube roots of three cone responses, so mixing those roots is
// mixing in OKLab.
import { pow } from "../maths/_powers.ts";
import { toChannel, toFraction } from "./_arithmetic.ts";
import type { Color } from "./_color.ts";
import { type ColorLike, readColor } from "./_resolve.ts";

type Triple = readonly [number, number, number];

const RGB_TO_CONES: readonly Triple[] = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_RGB: readonly Triple[] = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

function apply(matrix: readonly Triple[], vector: readonly number[]): number[] {
  return matrix.map((row) => row[0] * vector[0] + row[1] * vector[1] + row[2] * vector[2]);
}

function toLinear(channel: number): number {
  const value = channel / 255;
  return value <= 0.04045 ? value / 12.92 : pow((value + 0.055) / 1.055, 2.4);
}

function fromLinear(value: number): number {
  return toChannel(255 * (value <= 0.0031308 ? 12.92 * value : 1.055 * pow(value, 1 / 2.4) - 0.055) + 0.5);
}

function coneRoots({ r, g, b }: Color): number[] {
  return apply(RGB_TO_CONES, [r, g, b].map(toLinear)).map((response) => pow(response, 1 / 3));
}

/**
 * Blends two colours like `lerp`, but in the OKLab colour space. The steps look even, and the colours in between are
 * less dull. `t` is clamped to the range from 0 to 1.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.mix(Color.rgb(0, 0, 255), 0.5)(Color.rgb(255, 0, 0)); // => Color.rgb(140, 83, 162)
 * ```
 */
export function mix(to: ColorLike, t: number): (from: ColorLike) => Color {
  const target = readColor("Color.mix", "to", to);
  const fraction = toFraction("Color.mix", t);
  const end = coneRoots(target);
  const endOpacity = target.a;
  return (given) => {
    const from = readColor("Color.mix", "from", given);
    const roots = coneRoots(from).map((start, index) => start + (end[index] - start) * fraction);
    const [r, g, b] = apply(CONES_TO_RGB, roots.map((root) => root * root * root)).map(fromLinear);
    return { r, g, b, a: Math.round(from.a + (endOpacity - from.a) * fraction) };
  };
}
