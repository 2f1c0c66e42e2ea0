import { fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Direction } from "../../core/direction.ts";
import type { Event, ExtraEvent, KeyEvent } from "./_events.ts";
import { isNamedKey } from "./_sequences.ts";

const DIRECTION_KEYS: readonly (readonly [Direction, ...string[]])[] = [
  ["north", "up", "k", "8"],
  ["northEast", "pageUp", "u", "9"],
  ["east", "right", "l", "6"],
  ["southEast", "pageDown", "n", "3"],
  ["south", "down", "j", "2"],
  ["southWest", "end", "b", "1"],
  ["west", "left", "h", "4"],
  ["northWest", "home", "y", "7"],
];

export function checkedKey(where: string, argument: string, name: string): KeyEvent {
  const [, ctrl, alt, shift, rest = ""] = /^(ctrl\+)?(alt\+)?(shift\+)?(.+)$/su.exec(name) ?? [];
  if (typeof name !== "string" || !(/^.$/su.test(rest) ? !shift : isNamedKey(rest))) {
    fail(where, argument, 'a character or a key, such as "A", "pageUp" or "ctrl+alt+shift+f1"', name);
  }
  return { kind: "key", key: rest, ctrl: ctrl !== undefined, alt: alt !== undefined, shift: shift !== undefined };
}

/**
 * Returns the event for a key, for tests and replays. The name has the form that {@link keyName} returns. Throws for an
 * unknown name.
 *
 * ```ts
 * import { Input } from "gloam";
 * Input.key("ctrl+s"); // => { kind: "key", key: "s", ctrl: true, alt: false, shift: false }
 * ```
 */
export function key(name: string): KeyEvent {
  return checkedKey("Input.key", "name", name);
}

/**
 * Returns a key and its modifiers as one string, to `switch` on or to look up in a table of bindings. The modifiers
 * come in the order ctrl, alt, shift. For an event that is not a key, it returns an empty string.
 *
 * ```ts
 * import { Input } from "gloam";
 * Input.keyName({ kind: "key", key: "up", ctrl: true, alt: false, shift: true }); // => "ctrl+shift+up"
 * ```
 */
export function keyName(event: Event | ExtraEvent): string {
  if (event.kind !== "key") return "";
  return `${event.ctrl ? "ctrl+" : ""}${event.alt ? "alt+" : ""}${event.shift ? "shift+" : ""}${event.key}`;
}

/**
 * Returns the direction of a movement key: an arrow, a vi key (hjklyubn), or a numpad key with or without Num Lock.
 * Returns None for any other event, and for a key with a modifier.
 *
 * ```ts
 * import { Input } from "gloam";
 * Input.direction(Input.key("9")); // => { _tag: "Some", value: "northEast" }
 * ```
 */
export function direction(event: Event | ExtraEvent): Option<Direction> {
  const name = keyName(event);
  const row = DIRECTION_KEYS.find((keys) => keys.includes(name));
  return row ? some(row[0]) : none;
}
