import { none, type Option, some } from "../../core/_result.ts";
import type { Direction } from "../../core/direction.ts";
import type { Event, ExtraEvent, Modifiers } from "./_events.ts";
import { latinKey } from "./_positions.ts";

/** A direction, and the modifier keys that were held with it. */
export interface DirectionWithModifiers extends Modifiers {
  /** The way to go. */
  readonly direction: Direction;
  /** Shift. It is true for a capital vi key too. */
  readonly shift: boolean;
}

/** The last two of each row are the vi key on Russian and Greek keyboards, for terminals that report no `code`. */
const DIRECTION_KEYS: readonly (readonly [Direction, ...string[]])[] = [
  ["north", "up", "8", "k", "л", "κ"],
  ["northEast", "pageUp", "9", "u", "г", "θ"],
  ["east", "right", "6", "l", "д", "λ"],
  ["southEast", "pageDown", "3", "n", "т", "ν"],
  ["south", "down", "2", "j", "о", "ξ"],
  ["southWest", "end", "1", "b", "и", "β"],
  ["west", "left", "4", "h", "р", "η"],
  ["northWest", "home", "7", "y", "н", "υ"],
];

/**
 * Returns what {@link direction} does, but for keys with modifiers too, and says which were held. Use it to run with
 * Shift, or to attack with Ctrl.
 *
 * ```ts
 * import { Input } from "gloam";
 * const way = Input.directionWithModifiers(Input.key("L"));
 * way; // => { _tag: "Some", value: { direction: "east", ctrl: false, alt: false, shift: true } }
 * ```
 */
export function directionWithModifiers(event: Event | ExtraEvent): Option<DirectionWithModifiers> {
  if (event.kind === "swipe") return some({ direction: event.direction, ctrl: false, alt: false, shift: false });
  if (event.kind !== "key") return none;
  const key = latinKey(event);
  const unshifted = key.length === 1 ? key.toLowerCase() : key;
  const row = DIRECTION_KEYS.find((keys) => keys.includes(unshifted));
  if (!row) return none;
  return some({ direction: row[0], ctrl: event.ctrl, alt: event.alt, shift: event.shift || unshifted !== key });
}

/**
 * Returns the direction of a swipe or a movement key: an arrow, a vi key (hjklyubn), or a numpad key with or without
 * Num Lock. On a keyboard of another alphabet, such as Russian or Greek, the vi keys are in their US places. Returns
 * None for any other event, and for a key with a modifier.
 *
 * ```ts
 * import { Input } from "gloam";
 * Input.direction(Input.key("9")); // => { _tag: "Some", value: "northEast" }
 * ```
 */
export function direction(event: Event | ExtraEvent): Option<Direction> {
  const way = directionWithModifiers(event);
  return way._tag === "None" || way.value.ctrl || way.value.alt || way.value.shift ? none : some(way.value.direction);
}
