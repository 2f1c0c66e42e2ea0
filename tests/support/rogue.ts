import { Canvas, Input } from "gloam";
import { atMenu, update } from "../../examples/rogue/update.ts";
import { view } from "../../examples/rogue/view.ts";

export const SCREEN = { width: 80, height: 24 };

/** The program after some keys, or other events. */
export const press = (app, ...keys) =>
  keys.reduce((state, key) => update(state, typeof key === "string" ? Input.key(key) : key, SCREEN).state, app);

export const started = (seed) => press(atMenu(seed, undefined), "n");

/** The text on the screen, once any journey has been shown. */
export const screenOf = (app, size = SCREEN) => Canvas.toText(view({ ...app, frames: [] }, size));
