/**
 * A line of text that the player edits.
 *
 * @module
 */
export {};
