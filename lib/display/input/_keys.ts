import { fail } from "../../core/_check.ts";
import type { Event, ExtraEvent, KeyEvent } from "./_events.ts";
import { isNamedKey } from "./_sequences.ts";

/** The characters that Shift does not change on the numpad, so that it counts as a modifier. */
const NUMPAD_CHARACTER = /^[\d.,/*+=-]$/;

/** A key's name as `keyName` spells it. */
export function usualName(name: string): string {
  return name.replace(/(^|\+)space$/, "$1 ");
}

export function checkedKey(where: string, argument: string, name: string): KeyEvent {
  const [, ctrl, alt, shift, key = ""] = /^(ctrl\+)?(alt\+)?(shift\+)?(.+)$/su.exec(usualName(String(name))) ?? [];
  const isKnown = /^.$/su.test(key) ? !shift || NUMPAD_CHARACTER.test(key) : isNamedKey(key);
  if (typeof name !== "string" || !isKnown) {
    fail(where, argument, 'a character or a key, such as "A", "pageUp" or "ctrl+alt+shift+f1"', name);
  }
  return { kind: "key", key, ctrl: ctrl !== undefined, alt: alt !== undefined, shift: shift !== undefined };
}

/**
 * Returns the event for a key, for tests and replays. The name has the form that {@link keyName} returns, and "space"
 * may stand for " ". Throws for an unknown name.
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
