// What the keys of the DOM mean, after "UI Events KeyboardEvent key Values" (W3C).
import { checkText } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { KeyEvent } from "../../display/input/_events.ts";
import { placed } from "../../display/input/_positions.ts";

/** The parts of the DOM's `KeyboardEvent` that are read. React's keyboard events have them too. */
export interface DomKeyEvent {
  /** The character, or the name of the key. */
  readonly key: string;
  /** Where the key is on the keyboard. */
  readonly code?: string;
  /** Whether the key is being held down. */
  readonly repeat?: boolean;
  /** Whether Control is held. */
  readonly ctrlKey?: boolean;
  /** Whether Alt or Option is held. */
  readonly altKey?: boolean;
  /** Whether Shift is held. */
  readonly shiftKey?: boolean;
  /** Whether Command or the Windows key is held. */
  readonly metaKey?: boolean;
  /** Whether an input method is composing text. */
  readonly isComposing?: boolean;
  /** It is 229 for a key that an input method has taken. */
  readonly keyCode?: number;
  /** Tells AltGr from Control and Alt, and tells whether Num Lock is on. */
  getModifierState?(key: "AltGraph" | "NumLock"): boolean;
}

const TAKEN_BY_INPUT_METHOD = 229;
// deno-fmt-ignore
const NAMES: Readonly<Record<string, string>> = {
  ArrowUp: "up", ArrowDown: "down", ArrowLeft: "left", ArrowRight: "right",
  Home: "home", End: "end", PageUp: "pageUp", PageDown: "pageDown", Clear: "begin",
  Insert: "insert", Delete: "delete", Backspace: "backspace", Tab: "tab", Enter: "enter", Escape: "escape",
};
const FUNCTION_KEY = /^F([1-9]|1\d|20)$/i;
const CHARACTER = /^[^\p{Cc}\p{Cs}]$/u;

/** On Apple's keyboards Option types characters, such as "@" on a German one. */
function optionTypes(): boolean {
  const { navigator } = globalThis as { navigator?: { platform?: string } };
  return /^(Mac|iP)/.test(navigator?.platform ?? "");
}

/**
 * Turns a `keydown` event of the DOM into the event that a terminal would give. Returns None for a modifier alone, a
 * dead key, a key that an input method has taken, and any key with Command or the Windows key.
 *
 * ```ts
 * import { Input } from "gloam";
 * import * as Web from "gloam/web";
 * Web.keyEvent({ key: "ArrowUp", shiftKey: true }); // => { _tag: "Some", value: Input.key("shift+up") }
 * Web.keyEvent({ key: "Shift", shiftKey: true }); // => { _tag: "None" }
 * ```
 */
export function keyEvent(event: DomKeyEvent): Option<KeyEvent> {
  checkText("Web.keyEvent", "the event's key", event?.key);
  const found = namedKey(event);
  if (!found) return none;
  const { code, repeat, shiftKey = false } = event;
  const result = placed(found, code === "Unidentified" ? undefined : code, shiftKey || hidesShift(event));
  return some(repeat === undefined ? result : { ...result, repeat });
}

/** With Num Lock on, Shift turns the numpad's digits into arrows, and Windows then says that Shift is not held. */
function hidesShift(event: DomKeyEvent): boolean {
  const isMovement = /^(Arrow|Page|Home|End|Clear|Insert|Delete)/.test(event.key);
  return isMovement && event.getModifierState?.("NumLock") === true;
}

function namedKey(event: DomKeyEvent): KeyEvent | undefined {
  const { key, ctrlKey: ctrl = false, altKey: alt = false, shiftKey: shift = false } = event;
  if (event.metaKey || event.isComposing || event.keyCode === TAKEN_BY_INPUT_METHOD) return undefined;
  const name = Object.hasOwn(NAMES, key) ? NAMES[key] : FUNCTION_KEY.test(key) ? key.toLowerCase() : undefined;
  if (name) return { kind: "key", key: name, ctrl, alt, shift };
  if (!CHARACTER.test(key)) return undefined;
  if (event.getModifierState?.("AltGraph") || (alt && !ctrl && optionTypes())) return typed(key);
  // Caps Lock must not turn ctrl+s into ctrl+S.
  const character = ctrl && !shift && key.toLowerCase().length === key.length ? key.toLowerCase() : key;
  return { kind: "key", key: character, ctrl, alt, shift: false };
}

function typed(key: string): KeyEvent {
  return { kind: "key", key, ctrl: false, alt: false, shift: false };
}

/** The keys for text that came without key presses, as from an input method: one for each code point. */
export function typedKeys(text: string): KeyEvent[] {
  return Array.from(text).filter((character) => CHARACTER.test(character)).map(typed);
}

/** Whether a key is one of the browser's shortcuts, or moves the focus. All the others only type or scroll. */
export function isBrowserKey({ key, ctrl, alt }: KeyEvent): boolean {
  if (key === "tab" || FUNCTION_KEY.test(key)) return true;
  // Alt with left, right or home goes through the history. Control with a page key changes tabs.
  if (alt) return !["up", "down"].includes(key);
  return ctrl && !["up", "down", "left", "right", "home", "end", "backspace", "enter", " "].includes(key);
}
