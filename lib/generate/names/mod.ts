/**
 * Random names, from syllables and rules or from a list of examples.
 *
 * @module
 */
export type { SyllableSet } from "./_syllable_set.ts";
export { fromSyllables, validate } from "./_syllables.ts";
export { type ExampleOptions, fromExamples } from "./_markov.ts";
export { type SetName, sets } from "./_sets.ts";
