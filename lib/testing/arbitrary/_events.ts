import { checkArray, checkInteger, checkOneOf, fail } from "../../core/_check.ts";
import { all as directions } from "../../core/direction.ts";
import type { Size } from "../../core/rect.ts";
import { fc } from "../../deps/fast_check.ts";
import type { Event, ExtraEvent, KeyEvent } from "../../display/input/_events.ts";
import { checkedKey } from "../../display/input/_keys.ts";
import { pictured } from "./_pictured.ts";
import { text } from "./_text.ts";
import { point } from "./_values.ts";

/** Which events to make. */
export interface EventOptions<Extra extends ExtraEvent["kind"] = never> {
  /** Names for `Input.key`. Repeat one to make it likelier. The default is all keys, with the arrows most often. */
  readonly keys?: readonly string[];
  /** The screen that the pointer is on. The default is 80 by 24. */
  readonly screen?: Size;
  /** More kinds of event: "keyUp", "swipe" or both. */
  readonly extraEvents?: readonly Extra[];
}

export const USUAL_SCREEN: Size = { width: 80, height: 24 };

const COMMON_KEYS = ["right", "down", "left", "up", "enter", "escape", " "];

export function allKeys(): readonly string[] {
  const characters = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));
  const named = "tab backspace delete insert home end pageUp pageDown begin f1 f2 f5 f9 f12".split(" ");
  const chords = "shift+tab shift+up shift+left ctrl+right ctrl+a ctrl+r ctrl+s ctrl+y ctrl+z alt+x".split(" ");
  return [...COMMON_KEYS, ...characters, ...named, ...chords, "é", "漢", "😀"];
}

/** Screens from one cell to a large window. They shrink to the usual one if they can, and otherwise to small ones. */
export function screens(): fc.Arbitrary<Size> {
  const upTo = (width: number, height: number): fc.Arbitrary<Size> =>
    point({ x: 1, y: 1, width, height }).map(({ x, y }) => ({ width: x, height: y }));
  const usual = { arbitrary: fc.constant(USUAL_SCREEN), weight: 3 };
  return fc.oneof({ withCrossShrink: true }, usual, upTo(4, 4), upTo(40, 16), upTo(160, 50));
}

export function keyEvents(where: string, keys: readonly string[] | undefined): fc.Arbitrary<KeyEvent> {
  if (keys === undefined) return fc.oneof(keyEvents(where, COMMON_KEYS), keyEvents(where, allKeys()));
  checkArray(where, "keys", keys);
  if (keys.length === 0) fail(where, "keys", "at least one", keys);
  const events = keys.map((name) => checkedKey(where, "each of keys", name));
  return fc.noBias(fc.nat(events.length - 1)).map((index) => ({ ...events[index] }));
}

/** Events of every kind. Most are keys. */
export function eventsOf(
  keys: fc.Arbitrary<KeyEvent>,
  screen: Size,
  sizes: fc.Arbitrary<Size>,
  extraKinds: readonly string[],
): fc.Arbitrary<Event | ExtraEvent> {
  const at = point({ x: 0, y: 0, width: screen.width, height: screen.height });
  const plain = { ctrl: false, alt: false, shift: false };
  const actions = fc.constantFrom("press", "press", "release", "move");
  const buttons = fc.constantFrom("left", "left", "left", "right", "middle");
  const deltas = fc.constantFrom([0, 1], [0, -1], [1, 0], [-1, 0]);
  const kinds: readonly (readonly [weight: number, fc.Arbitrary<Event | ExtraEvent>])[] = [
    [36, keys],
    [
      6,
      fc.tuple(actions, buttons, at).map(([action, held, at]) => {
        const button = action === "move" && held === "left" ? "none" : held;
        return { kind: "mouse", action, button, at, ...plain };
      }),
    ],
    [4, fc.constantFrom(16, 0, 33.4, 250, 5000).map((elapsed) => ({ kind: "tick", elapsed }))],
    [2, sizes.map((size) => ({ kind: "resize", ...size }))],
    [1, fc.tuple(deltas, at).map(([[x, y], at]) => ({ kind: "wheel", delta: { x, y }, at, ...plain }))],
    [1, text().map((pasted) => ({ kind: "paste", text: pasted.replace(/\r\n?/g, "\n") }))],
    [1, fc.boolean().map((focused) => ({ kind: "focus", focused }))],
    [1, fc.constant("\x1b[?1;2c").map((sequence) => ({ kind: "unknown", sequence }))],
    [extraKinds.includes("keyUp") ? 8 : 0, keys.map((key) => ({ ...key, kind: "keyUp" }))],
    [
      extraKinds.includes("swipe") ? 4 : 0,
      fc.tuple(fc.constantFrom(...directions), at).map(([direction, at]) => ({ kind: "swipe", direction, at })),
    ],
  ];
  const choices = kinds.filter(([weight]) => weight > 0).map(([weight, arbitrary]) => ({ weight, arbitrary }));
  return fc.oneof({ withCrossShrink: true }, ...choices);
}

/**
 * Generates input events of every kind. Most are keys.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Input } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.event({ keys: ["x"] }), (event) => ["x", ""].includes(Input.keyName(event))));
 * ```
 */
export function event<Extra extends ExtraEvent["kind"] = never>(
  options: EventOptions<Extra> = {},
): fc.Arbitrary<Event | Extract<ExtraEvent, { readonly kind: Extra }>> {
  const where = "Arb.event";
  const { screen = USUAL_SCREEN, extraEvents = [] } = options;
  for (const side of ["width", "height"] as const) checkInteger(where, `screen.${side}`, screen[side], 1);
  checkArray(where, "extraEvents", extraEvents);
  for (const kind of extraEvents) checkOneOf<string>(where, "each of extraEvents", kind, ["keyUp", "swipe"]);
  return pictured(eventsOf(keyEvents(where, options.keys), screen, screens(), extraEvents) as fc.Arbitrary<Event>);
}
