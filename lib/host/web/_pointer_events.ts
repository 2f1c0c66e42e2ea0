// The DOM's pointer events, and what each one means by itself.
import type { Point } from "../../core/point.ts";
import type * as Input from "../../display/input/_events.ts";
import type { ClientPoint } from "./_client.ts";
import type { HeldKeys } from "./_dom.ts";
import type { Spot } from "./_screen.ts";

/** A mouse, pointer or wheel event of the DOM, or React's wrapper of one. */
export interface DomPointerEvent extends ClientPoint {
  /** Such as "pointerdown". */
  readonly type: string;
  /** The number of the button that changed. */
  readonly button: number;
  /** A bit for each button that is down. */
  readonly buttons: number;
  /** Whether Control is held. */
  readonly ctrlKey: boolean;
  /** Whether Alt is held. */
  readonly altKey: boolean;
  /** Whether Shift is held. */
  readonly shiftKey: boolean;
  /** Whether Command or the Windows key is held. */
  readonly metaKey: boolean;
}

export interface PointerEvent extends DomPointerEvent {
  readonly isPrimary: boolean;
  readonly pointerId: number;
  readonly pointerType: string;
}

export interface WheelEvent extends DomPointerEvent {
  readonly timeStamp: number;
  readonly deltaX: number;
  readonly deltaY: number;
  readonly deltaMode: number;
}

/** What the pointer needs to know of the screen. */
export interface PointerHost {
  readonly reportsMotion: boolean;
  readonly reportsSwipes: boolean;
  spotAt(place: ClientPoint): Spot | undefined;
  send(event: Input.Event | Input.SwipeEvent): void;
}

/** In the order of the bits of `buttons`. */
export const BUTTONS: readonly Input.MouseButton[] = ["left", "right", "middle", "back", "forward"];
/** In the order of the numbers of `button`. */
export const NUMBERED_BUTTONS: readonly Input.MouseButton[] = ["left", "middle", "right", "back", "forward"];
/** A touchpad sends many small movements. This many CSS pixels of them make one notch. */
const NOTCH_PIXELS = 40;
/** On a Mac, a slow notch is about 4 pixels. A touchpad that moves so far at once makes no such pause before it. */
const LEAST_NOTCH_PIXELS = 3;
const PAUSE_MS_PER_PIXEL = 10;
const DELTA_IN_PIXELS = 0;

export function modifiersOf({ ctrlKey, altKey, metaKey, shiftKey }: HeldKeys): Input.Modifiers {
  return { ctrl: ctrlKey, alt: altKey || metaKey, shift: shiftKey };
}

export function firstButton(bits: number): Input.MouseButton {
  return BUTTONS.find((_, bit) => bits & (1 << bit)) ?? "none";
}

/** Makes a function that gives the notch that a turn of the wheel completes, if it does. */
function notchCounter(): (event: WheelEvent) => Point | undefined {
  const pending = { x: 0, y: 0 };
  let lastTime = -Infinity;
  return ({ deltaX, deltaY, deltaMode, timeStamp }) => {
    const axis = Math.abs(deltaX) > Math.abs(deltaY) ? "x" : "y";
    const turn = (axis === "x" ? deltaX : deltaY) * (deltaMode === DELTA_IN_PIXELS ? 1 : NOTCH_PIXELS);
    const isLone = Math.abs(turn) >= LEAST_NOTCH_PIXELS && timeStamp - lastTime >= PAUSE_MS_PER_PIXEL * Math.abs(turn);
    lastTime = timeStamp;
    pending[axis] = turn * pending[axis] < 0 ? turn : pending[axis] + turn;
    if (!isLone && Math.abs(pending[axis]) < NOTCH_PIXELS) return undefined;
    pending[axis] = 0;
    return { x: 0, y: 0, [axis]: Math.sign(turn) };
  };
}

/** With Control or Command, the wheel zooms the page. So does a pinch on a touchpad. */
export const isZoom = ({ ctrlKey, metaKey }: HeldKeys): boolean => ctrlKey || metaKey;

/** Makes a function that translates single events, for a program that does its own listening. */
export function pointerReader(): (
  event: DomPointerEvent,
  spot: Spot,
) => Input.MouseEvent | Input.WheelEvent | undefined {
  const notchOf = notchCounter();
  return (event, { target }) => {
    const { type } = event;
    const rest = { ...target, ...modifiersOf(event) };
    if (type === "wheel") {
      const delta = isZoom(event) ? undefined : notchOf(event as WheelEvent);
      return delta && { kind: "wheel", delta, ...rest };
    }
    if (type.endsWith("move")) return { kind: "mouse", action: "move", button: firstButton(event.buttons), ...rest };
    const action = /(down|click|menu)$/.test(type) ? "press" : type.endsWith("up") ? "release" : undefined;
    return action && { kind: "mouse", action, button: NUMBERED_BUTTONS[event.button] ?? "none", ...rest };
  };
}
