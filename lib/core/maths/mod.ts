/**
 * Small numeric helpers, and elementary functions that give the same bits on every engine.
 *
 * `Math.sin`, `Math.exp` and their kin differ between Node, Deno, Bun and browsers, so a seed that meets them no longer
 * stands for one world. The ones here use only arithmetic that IEEE 754 fixes. Like `Math`'s, they answer NaN outside
 * their domain.
 *
 * @module
 */
export { clamp, lerp, roundUpToMultiple, wrap } from "./_ranges.ts";
export { atan2, bearing, scaledAtan2 } from "./_arctangent.ts";
export { cos, cosDegrees, sin, sinDegrees } from "./_sine.ts";
export { exp, log, pow } from "./_powers.ts";
