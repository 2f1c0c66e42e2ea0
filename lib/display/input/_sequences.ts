// What a complete sequence means, after "XTerm Control Sequences" (Moy, Gildea and Dickey).
import type { Event, KeyEvent, Modifiers, MouseButton } from "./_events.ts";

const SHIFT = 1;
export const ALT = 2;
const CTRL = 4;
const META = 8;

const MOUSE_MOVE = 32;
const MOUSE_WHEEL = 64;
const MOUSE_EXTRA = 128;
/** The older mouse report adds this to each number, to make a printable byte of it. */
const MOUSE_BYTE_OFFSET = 32;

type Names = Readonly<Record<string, string | undefined>>;

const CONTROL_KEYS: Names = { 9: "tab", 13: "enter", 27: "escape", 127: "backspace" };
// deno-fmt-ignore
const LETTER_KEYS: Names = {
  A: "up", B: "down", C: "right", D: "left", E: "begin", F: "end", G: "begin", H: "home",
  P: "f1", Q: "f2", R: "f3", S: "f4",
};
// deno-fmt-ignore
const NUMBERED_KEYS: Names = {
  1: "home", 2: "insert", 3: "delete", 4: "end", 5: "pageUp", 6: "pageDown", 7: "home", 8: "end",
  11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9", 21: "f10",
  23: "f11", 24: "f12", 25: "f13", 26: "f14", 28: "f15", 29: "f16", 31: "f17", 32: "f18", 33: "f19", 34: "f20",
};
/** rxvt ends a numbered key with a character that stands for its modifiers. */
const NUMBERED_ENDINGS: Readonly<Record<string, number>> = { "~": 0, "$": SHIFT, "^": CTRL, "@": CTRL | SHIFT };
const BUTTONS: readonly MouseButton[] = ["left", "middle", "right", "none"];
const EXTRA_BUTTONS: readonly MouseButton[] = ["back", "forward"];

/** Whether a key has this name, as "pageUp" or "f1". */
export function isNamedKey(name: string): boolean {
  return [CONTROL_KEYS, LETTER_KEYS, NUMBERED_KEYS].some((names) => Object.values(names).includes(name));
}

function modifiers(bits: number): Modifiers {
  return { ctrl: (bits & CTRL) !== 0, alt: (bits & (ALT | META)) !== 0, shift: (bits & SHIFT) !== 0 };
}

export function keyEvent(key: string, bits = 0): KeyEvent {
  return { kind: "key", key, ...modifiers(bits) };
}

export function unknown(sequence: string): Event {
  return { kind: "unknown", sequence };
}

/** The key that sends a code point. Undefined for C1 controls, surrogates and numbers past Unicode. */
export function characterKey(code: number, bits: number): KeyEvent | undefined {
  const name = CONTROL_KEYS[code];
  if (name) return keyEvent(name, bits);
  if (code === 0) return keyEvent(" ", bits | CTRL);
  if (code < 0x20) return keyEvent(String.fromCharCode(code + 0x40).toLowerCase(), bits | CTRL);
  if ((code >= 0x80 && code < 0xa0) || (code >= 0xd800 && code < 0xe000) || code > 0x10ffff) return undefined;
  const shifted = (bits & SHIFT) !== 0 && code >= 0x61 && code <= 0x7a ? code - 0x20 : code;
  return keyEvent(String.fromCodePoint(shifted), bits & ~SHIFT);
}

function mouseEvent(code: number, column: number, row: number, released: boolean): Event | undefined {
  if (code < 0 || code >= MOUSE_EXTRA + MOUSE_WHEEL || column < 0 || row < 0) return undefined;
  // A drag past the top or the left of the window is reported at 0 by some terminals.
  const at = { x: Math.max(column - 1, 0), y: Math.max(row - 1, 0) };
  const held = modifiers(code >> 2 & 7);
  if (code & MOUSE_WHEEL) {
    const sign = code & 1 ? 1 : -1;
    const delta = code & 2 ? { x: sign, y: 0 } : { x: 0, y: sign };
    return released ? undefined : { kind: "wheel", delta, at, ...held };
  }
  const button = (code & MOUSE_EXTRA ? EXTRA_BUTTONS : BUTTONS)[code & 3];
  const action = code & MOUSE_MOVE ? "move" : released || button === "none" ? "release" : "press";
  return button && { kind: "mouse", action, button, at, ...held };
}

/** A key's modifiers are sent as 1 more than their bits. */
function modifierBits(parameter: string | undefined): number {
  return Math.max(Number(parameter ?? 1) - 1, 0);
}

/** The event for ESC [ and then `body`. */
export function controlSequenceEvent(body: string): Event | undefined {
  if (body === "I" || body === "O") return { kind: "focus", focused: body === "I" };
  if (body === "Z") return keyEvent("tab", SHIFT);
  if (/^\[[A-E]$/.test(body)) return keyEvent(`f${body.charCodeAt(1) - 0x40}`);
  if (/^[a-d]$/.test(body)) return keyEvent(LETTER_KEYS[body.toUpperCase()]!, SHIFT);
  if (body[0] === "M") {
    const [code, column, row] = [1, 2, 3].map((index) => body.charCodeAt(index) - MOUSE_BYTE_OFFSET);
    return mouseEvent(code, column, row, false);
  }
  const mouse = /^<(\d{1,3});(\d{1,9});(\d{1,9})([Mm])$/.exec(body);
  if (mouse) return mouseEvent(Number(mouse[1]), Number(mouse[2]), Number(mouse[3]), mouse[4] === "m");
  const character = /^(?<code>\d{1,7})(?:;(?<held>\d{1,3}))?u$/.exec(body) ??
    /^27;(?<held>\d{1,3});(?<code>\d{1,7})~$/.exec(body);
  if (character) return characterKey(Number(character.groups!.code), modifierBits(character.groups!.held));
  const [, number, held, ending] = /^(\d*)(?:;(\d{1,3}))?(.)$/.exec(body) ?? [];
  const isNumbered = ending in NUMBERED_ENDINGS;
  const name = isNumbered ? NUMBERED_KEYS[number] : number === "" || number === "1" ? LETTER_KEYS[ending] : undefined;
  return name ? keyEvent(name, modifierBits(held) | (isNumbered ? NUMBERED_ENDINGS[ending] : 0)) : undefined;
}

/** The event for ESC O and then `body`: cursor keys, F1 to F4, and the numpad in application mode. */
export function singleShiftEvent(body: string): Event | undefined {
  const [, held, ending = ""] = /^(?:1;)?(\d{1,3})?(.)$/.exec(body) ?? [];
  const bits = modifierBits(held);
  const name = LETTER_KEYS[ending];
  if (name) return keyEvent(name, bits);
  if (/[a-d]/.test(ending)) return keyEvent(LETTER_KEYS[ending.toUpperCase()]!, CTRL);
  if (ending === "X") return keyEvent("=", bits);
  return /[IMj-y]/.test(ending) ? characterKey(ending.charCodeAt(0) - 0x40, bits) : undefined;
}
