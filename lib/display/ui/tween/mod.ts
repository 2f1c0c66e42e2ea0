/**
 * Easing curves, and values that glide from one state to another as ticks go by.
 *
 * @module
 */
export { ease, type Easing, easings } from "./_easing.ts";
export { advance, isDone, make, type Options, type Tween, value } from "./_tween.ts";
