// The places of keys, named as in "UI Events KeyboardEvent code Values" (W3C): after what a US keyboard has there.
import type { KeyEvent } from "./_events.ts";

type Codes = Readonly<Record<string, string | undefined>>;

// deno-fmt-ignore
const PUNCTUATION_CODES: Codes = {
  "`": "Backquote", "-": "Minus", "=": "Equal", "[": "BracketLeft", "]": "BracketRight", "\\": "Backslash",
  ";": "Semicolon", "'": "Quote", ",": "Comma", ".": "Period", "/": "Slash", " ": "Space",
};
/** From Greek to Georgian and a little beyond: the alphabets whose keyboards have no Latin letters. */
const OTHER_ALPHABET = /^[\u0370-\u1cff]$/;

/** The place of a named key, or of a character that a US keyboard types without Shift. */
export function codeOf(key: string): string | undefined {
  if (/^[a-z]$/.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  if (!/^[a-z]/.test(key)) return PUNCTUATION_CODES[key];
  const name = key[0].toUpperCase() + key.slice(1);
  return key === "begin" ? "Numpad5" : /^(up|down|left|right)$/.test(key) ? `Arrow${name}` : name;
}

/** For a letter of another alphabet, what a US keyboard has in its place, in the same case. Other keys are unchanged. */
export function latinKey({ key, code = "" }: Pick<KeyEvent, "key" | "code">): string {
  if (!OTHER_ALPHABET.test(key)) return key;
  if (/^Key[A-Z]$/.test(code)) return key === key.toLowerCase() ? code[3].toLowerCase() : code[3];
  return Object.keys(PUNCTUATION_CODES).find((character) => PUNCTUATION_CODES[character] === code) ?? key;
}

/** A key with its place, if that is known. `shift` is whether Shift is held, which a character's event leaves out. */
export function placed(event: KeyEvent, code: string | undefined, shift: boolean): KeyEvent {
  if (!code) return event;
  const key = event.ctrl ? latinKey({ key: event.key, code }) : event.key;
  return { ...event, key, shift: code.startsWith("Numpad") ? shift : event.shift, code };
}
