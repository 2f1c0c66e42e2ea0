// Mouse reports, after "XTerm Control Sequences" (Moy, Gildea and Dickey).
import type { Event, MouseButton } from "./_events.ts";
import { modifiersOf } from "./_modifiers.ts";

// The parts of a report's first number.
const BUTTON_BITS = 3;
const MODIFIER_BITS = 28;
const MOVE = 32;
const WHEEL = 64;
const EXTRA_BUTTON = 128;
const WHEEL_FORWARD = 1;
const WHEEL_SIDEWAYS = 2;
/** The older X10 report adds this to each number, to make a printable byte of it. */
const X10_OFFSET = 32;

const BUTTONS: readonly MouseButton[] = ["left", "middle", "right", "none"];
const EXTRA_BUTTONS: readonly MouseButton[] = ["back", "forward"];

function reportEvent(code: number, column: number, row: number, released: boolean): Event | undefined {
  if (code < 0 || code >= EXTRA_BUTTON + WHEEL || column < 0 || row < 0) return undefined;
  // Some terminals report a drag past the top or the left of the window at 0.
  const at = { x: Math.max(column - 1, 0), y: Math.max(row - 1, 0) };
  const held = modifiersOf((code & MODIFIER_BITS) >> 2);
  if (code & WHEEL) {
    const sign = code & WHEEL_FORWARD ? 1 : -1;
    const delta = code & WHEEL_SIDEWAYS ? { x: sign, y: 0 } : { x: 0, y: sign };
    return released ? undefined : { kind: "wheel", delta, at, ...held };
  }
  const button = (code & EXTRA_BUTTON ? EXTRA_BUTTONS : BUTTONS)[code & BUTTON_BITS];
  const action = code & MOVE ? "move" : released || button === "none" ? "release" : "press";
  return button && { kind: "mouse", action, button, at, ...held };
}

/** The event for ESC [ and then `body`, which starts with "M" (X10) or "<" (SGR). */
export function mouseEvent(body: string): Event | undefined {
  if (body[0] === "M") {
    const [code, column, row] = [1, 2, 3].map((index) => body.charCodeAt(index) - X10_OFFSET);
    return reportEvent(code, column, row, false);
  }
  const [, code, column, row, ending] = /^<(\d{1,3});(\d{1,9});(\d{1,9})([Mm])$/.exec(body) ?? [];
  return ending ? reportEvent(Number(code), Number(column), Number(row), ending === "m") : undefined;
}
