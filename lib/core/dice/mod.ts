/**
 * Dice notation: parse it, know its bounds, and roll it.
 *
 * @module
 */
export { type Dice, parse, type Roll, roll, successes, type SuccessOptions } from "./_dice.ts";
export type { Die } from "./_terms.ts";
