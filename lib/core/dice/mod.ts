/**
 * Parses and rolls dice notation, such as `3d6+2`.
 *
 * @module
 */
export { type Dice, parse, type Roll, roll, successes, type SuccessOptions } from "./_dice.ts";
export type { Die } from "./_terms.ts";
