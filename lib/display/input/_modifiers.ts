import type { Modifiers } from "./_events.ts";

// The bits that terminals use for modifier keys. Higher ones, such as kitty's for Num Lock, do not change a key.
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
const META = 8;
const KITTY_META = 32;

export function modifiersOf(bits: number): Modifiers {
  return { ctrl: (bits & CTRL) !== 0, alt: (bits & (ALT | META | KITTY_META)) !== 0, shift: (bits & SHIFT) !== 0 };
}

/** A key's modifiers are sent as 1 more than their bits. */
export function modifierBits(parameter: string | undefined): number {
  return Math.max(Number(parameter ?? 1) - 1, 0);
}
