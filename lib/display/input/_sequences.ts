// What a complete sequence means, after "XTerm Control Sequences" (Moy, Gildea and Dickey) and kitty's
// "Comprehensive keyboard handling in terminals".
import type { Event, KeyEvent } from "./_events.ts";
import { CTRL, modifierBits, modifiersOf, SHIFT } from "./_modifiers.ts";
import { mouseEvent } from "./_mouse.ts";
import { codeOf, placed } from "./_positions.ts";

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

// kitty gives keys that type nothing a number in the Private Use Area.
const KITTY_FIRST_CODE = 57344;
const KITTY_LAST_CODE = 63743;
const KITTY_F13 = 57376;
const KITTY_KEYPAD_0 = 57399;
/** Each key's name and, if that differs, its place on the numpad. */
// deno-fmt-ignore
const KITTY_KEYPAD = [
  "0", "1", "2", "3", "4", "5", "6", "7", "8", "9",
  ". Decimal", "/ Divide", "* Multiply", "- Subtract", "+ Add", "enter Enter", "= Equal", ", Comma",
  "left 4", "right 6", "up 8", "down 2", "pageUp 9", "pageDown 3", "home 7", "end 1",
  "insert 0", "delete Decimal", "begin 5",
];
const LAST_FUNCTION_KEY = 20;
const BACKSPACE = 8;
const REPEAT = "2";

/** kitty's ESC [ code:shifted:base ; modifiers:action ; text u. The action is 1 for a press and 2 for a repeat. */
const CSI_U = /^(\d{1,7})(?::(\d{1,7})?(?::(\d{1,7}))?)?(?:;(\d{1,3})?(?::([12]))?(?:;(\d{1,7}))?)?u$/;
/** xterm's modifyOtherKeys: ESC [ 27 ; modifiers ; code ~. */
const OTHER_KEY = /^27;(\d{1,3});(\d{1,7})~$/;
/** ESC [ number ; modifiers:action and a final character. */
const SPECIAL_KEY = /^(\d*)(?:;(\d{1,3})(?::([12]))?)?(.)$/;
/** The same two with the action 3, up to that action and after it. */
const RELEASE = /^.\[([\d:]*;\d*):3(.*)$/;
/** kitty's report of a text of several code points, as an input method may give. */
const LONG_TEXT = /^[\d:]+;[\d:]*;(\d{1,7}(?::\d{1,7})+)u$/;

/** Whether a key has this name, as "pageUp" or "f1". */
export function isNamedKey(name: string): boolean {
  return [CONTROL_KEYS, LETTER_KEYS, NUMBERED_KEYS].some((names) => Object.values(names).includes(name));
}

export function keyEvent(key: string, bits = 0): KeyEvent {
  return { kind: "key", key, ...modifiersOf(bits) };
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

/** The key for one of kitty's own numbers. Undefined for keys that have no name here, such as Caps Lock or F21. */
function kittyKey(number: number, bits: number, text?: string): KeyEvent | undefined {
  const functionKey = number - KITTY_F13 + 13;
  if (functionKey >= 13 && functionKey <= LAST_FUNCTION_KEY) {
    return { ...keyEvent(`f${functionKey}`, bits), code: `F${functionKey}` };
  }
  const [name, place = name] = KITTY_KEYPAD[number - KITTY_KEYPAD_0]?.split(" ") ?? [];
  if (name === undefined) return undefined;
  const event = name.length === 1 ? characterKey(Number(text ?? name.charCodeAt(0)), bits) : keyEvent(name, bits);
  return event && placed(event, `Numpad${place}`, (bits & SHIFT) !== 0);
}

/** The key for a code that came as a number. There, 8 is always Backspace, since Ctrl-H would come as "h". */
function numberedCharacterKey(code: number, bits: number): KeyEvent | undefined {
  return code === BACKSPACE ? keyEvent("backspace", bits) : characterKey(code, bits);
}

function withAction(event: KeyEvent | undefined, action: string | undefined): KeyEvent | undefined {
  return event && action ? { ...event, repeat: action === REPEAT } : event;
}

function csiUKey([, number, shifted, base, held, action, text]: RegExpExecArray): KeyEvent | undefined {
  const code = Number(number);
  const bits = modifierBits(held);
  if (code >= KITTY_FIRST_CODE && code <= KITTY_LAST_CODE) return withAction(kittyKey(code, bits, text), action);
  const event = numberedCharacterKey(Number(text ?? (bits & SHIFT ? shifted : undefined) ?? code), bits);
  // The base is left out where the layout agrees with a US keyboard. The number is 0 for text that no key typed.
  const usKey = code === 0 ? undefined : numberedCharacterKey(Number(base ?? code), 0);
  return withAction(event && placed(event, usKey && codeOf(usKey.key), false), action);
}

function specialKey([, number, held, action, ending]: RegExpExecArray): KeyEvent | undefined {
  const isNumbered = ending in NUMBERED_ENDINGS;
  const bits = modifierBits(held) | (NUMBERED_ENDINGS[ending] ?? 0);
  const name = isNumbered ? NUMBERED_KEYS[number] : number === "" || number === "1" ? LETTER_KEYS[ending] : undefined;
  if (!name) return isNumbered ? withAction(kittyKey(Number(number), bits), action) : undefined;
  // Other terminals send the same for the numpad. An action shows that this is kitty's protocol, which does not.
  return action ? withAction({ ...keyEvent(name, bits), code: codeOf(name) }, action) : keyEvent(name, bits);
}

/** The event for ESC [ and then `body`. */
export function controlSequenceEvent(body: string): Event | undefined {
  if (body[0] === "M" || body[0] === "<") return mouseEvent(body);
  if (body === "I" || body === "O") return { kind: "focus", focused: body === "I" };
  if (body === "Z") return keyEvent("tab", SHIFT);
  // The Linux console's F1 to F5, and rxvt's arrows with Shift.
  if (/^\[[A-E]$/.test(body)) return keyEvent(`f${body.charCodeAt(1) - 0x40}`);
  if (/^[a-d]$/.test(body)) return keyEvent(LETTER_KEYS[body.toUpperCase()]!, SHIFT);
  const csiU = CSI_U.exec(body);
  if (csiU) return csiUKey(csiU);
  const other = OTHER_KEY.exec(body);
  if (other) return numberedCharacterKey(Number(other[2]), modifierBits(other[1]));
  const special = SPECIAL_KEY.exec(body);
  return special ? specialKey(special) : undefined;
}

/** The keys for ESC [ and then `body`, if that reports a text of several code points. */
export function longTextKeys(body: string): KeyEvent[] {
  return LONG_TEXT.exec(body)?.[1].split(":").flatMap((code) => characterKey(Number(code), 0) ?? []) ?? [];
}

/** The key that a sequence releases. The decoder leaves it unknown, since a release is no `Event`. */
export function releasedKey(sequence: string): KeyEvent | undefined {
  const [, before, after] = RELEASE.exec(sequence) ?? [];
  const event = before === undefined ? undefined : controlSequenceEvent(`${before}:1${after}`);
  return event?.kind === "key" ? event : undefined;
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
