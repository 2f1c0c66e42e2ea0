/**
 * Easing curves, and values that change smoothly over time.
 *
 * @module
 */
export { ease, type Easing, easings } from "./_easing.ts";
export { advanceAll, get, type Group, isRunning, start } from "./_group.ts";
export { advance, isDone, make, type Options, type Tween, value } from "./_tween.ts";
