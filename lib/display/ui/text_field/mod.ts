/**
 * One line of text that the player edits, such as a name. It works in a terminal and in a browser.
 *
 * @module
 */
export { isSubmit, make, type MakeOptions, type Options, type TextField, update } from "./_field.ts";
export { draw, type DrawOptions } from "./_draw.ts";
