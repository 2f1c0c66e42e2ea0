/**
 * Random names, from syllables and rules or from a list of examples.
 *
 * @module
 */
export type { SyllableSet } from "./_syllable_set.ts";
