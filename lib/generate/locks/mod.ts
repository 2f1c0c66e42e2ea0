/**
 * Locks and keys for any level, and a checker for locks of your own.
 *
 * {@linkcode place} finds doorways that cut off the exit, and hides a key for each. The level can always be solved.
 *
 * @module
 */
export type { Lock, Lockable, Puzzle, Solution, Vault } from "./_puzzle.ts";
export { place, type PlaceOptions } from "./_place.ts";
export type { Design, Fault } from "./_design.ts";
export { check, solve } from "./_check.ts";
