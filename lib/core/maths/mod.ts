/**
 * Small numeric helpers, and elementary functions that give exactly the same results on every JavaScript engine.
 *
 * `Math.sin`, `Math.exp` and similar functions differ slightly between Node, Deno, Bun and browsers. If a generator
 * uses them, one seed can give different worlds. The functions here use only arithmetic whose results IEEE 754 defines.
 * Like those of `Math`, they return NaN outside their domain.
 *
 * @module
 */
export { clamp, lerp, roundUpToMultiple, wrap } from "./_ranges.ts";
export { atan2, bearing, scaledAtan2 } from "./_arctangent.ts";
export { cos, cosDegrees, sin, sinDegrees } from "./_sine.ts";
export { exp, log, pow } from "./_powers.ts";
