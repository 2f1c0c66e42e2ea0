import { fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Direction } from "../../core/direction.ts";
import type { Event, KeyEvent } from "./_events.ts";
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
 * The event for a key, for tests and replays. The name is as {@link keyName} gives it.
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
 * A key with its modifiers as one string, to `switch` on or to look up in a table of bindings. The modifiers come in
 * the order ctrl, alt, shift. For an event that is not a key, the name is empty.
 *
 * ```ts
 * import { Input } from "gloam";
 * Input.keyName({ kind: "key", key: "up", ctrl: true, alt: false, shift: true }); // => "ctrl+shift+up"
 * ```
 */
export function keyName(event: Event): string {
  if (event.kind !== "key") return "";
  return `${event.ctrl ? "ctrl+" : ""}${event.alt ? "alt+" : ""}${event.shift ? "shift+" : ""}${event.key}`;
}

/**
 * The way that a key points: the arrows, the vi keys (hjklyubn), and the numpad with or without Num Lock. A key with a
 * modifier points nowhere.
 *
 * ```ts
 * import { Input } from "gloam";
 * Input.direction(Input.key("9")); // => { _tag: "Some", value: "northEast" }
 * ```
 */
export function direction(event: Event): Option<Direction> {
  const name = keyName(event);
  const row = DIRECTION_KEYS.find((keys) => keys.includes(name));
  return row ? some(row[0]) : none;
}
