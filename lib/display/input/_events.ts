import type { Direction } from "../../core/direction.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";

/** The modifier keys that were held. */
export interface Modifiers {
  /** Control. */
  readonly ctrl: boolean;
  /** Alt, Option or Meta. */
  readonly alt: boolean;
  /**
   * Shift. It is false for a typed character such as "A" or "?", because the character already includes the shift.
   * The numpad's characters do not, so Shift with its 7 is "shift+7".
   */
  readonly shift: boolean;
}

/** A key was pressed, or a character typed. */
export interface KeyEvent extends Modifiers {
  /** The kind of event. */
  readonly kind: "key";
  /**
   * One code point, such as "a", " " or "é"; or "up", "down", "left", "right", "home", "end", "pageUp", "pageDown",
   * "begin" (the middle of the numpad), "insert", "delete", "backspace", "tab", "enter", "escape", or "f1" to "f20".
   * With Ctrl, a letter of another alphabet, such as Russian, is replaced by the one that a US keyboard has there.
   */
  readonly key: string;
  /**
   * Where the key is on the keyboard, in any layout, by the DOM's names: "KeyH", "Digit7", "Numpad7", "ArrowUp". It is
   * absent if the host does not know.
   */
  readonly code?: string;
  /** Whether the key is being held down, and was not pressed again. It is absent if the host does not know. */
  readonly repeat?: boolean;
}

/** A key was let go, or the focus was lost while it was held. Its fields are those of the press. */
export interface KeyUpEvent extends Omit<KeyEvent, "kind" | "repeat"> {
  /** The kind of event. */
  readonly kind: "keyUp";
}

/** A cell of one of a scene's layers. */
export interface Hit {
  /** The layer's `name`. */
  readonly layer: string;
  /** The cell of the layer's canvas. */
  readonly at: Point;
}

/** A finger was drawn across the screen, and lifted. */
export interface SwipeEvent {
  /** The kind of event. */
  readonly kind: "swipe";
  /** The way that it went. */
  readonly direction: Direction;
  /** The cell where it began, counted from 0. */
  readonly at: Point;
  /** In a scene, the named layer that is there, if any. */
  readonly hit?: Hit;
}

/** A button of the mouse. It is "none" in a move with no button held. */
export type MouseButton = "left" | "middle" | "right" | "back" | "forward" | "none";

/** A mouse button went down or up, or the mouse moved to another cell. */
export interface MouseEvent extends Modifiers {
  /** The kind of event. */
  readonly kind: "mouse";
  /** What happened. A drag is a "move" with a button. */
  readonly action: "press" | "release" | "move";
  /** The button pressed, released or held. */
  readonly button: MouseButton;
  /** The cell under the pointer, counted from 0. */
  readonly at: Point;
  /** In a scene, the named layer that is there, if any. */
  readonly hit?: Hit;
}

/** The wheel turned by a notch. */
export interface WheelEvent extends Modifiers {
  /** The kind of event. */
  readonly kind: "wheel";
  /** The way to scroll: y is -1 for up and 1 for down, x is -1 for left and 1 for right. */
  readonly delta: Point;
  /** The cell under the pointer, counted from 0. */
  readonly at: Point;
  /** In a scene, the named layer that is there, if any. */
  readonly hit?: Hit;
}

/** Text was pasted. */
export interface PasteEvent {
  /** The kind of event. */
  readonly kind: "paste";
  /** The text, with "\n" for every kind of line end. */
  readonly text: string;
}

/** The window gained or lost the keyboard. */
export interface FocusEvent {
  /** The kind of event. */
  readonly kind: "focus";
  /** Whether it has the keyboard now. */
  readonly focused: boolean;
}

/** The screen has a new size. This comes from a session, not from the decoder. */
export interface ResizeEvent extends Size {
  /** The kind of event. */
  readonly kind: "resize";
}

/** Time has passed. This comes from a session, not from the decoder. */
export interface TickEvent {
  /** The kind of event. */
  readonly kind: "tick";
  /** Milliseconds since the last tick, or since the ticks began. */
  readonly elapsed: number;
}

/** Bytes that the decoder does not recognise, such as a terminal's reply to a query, or invalid UTF-8. */
export interface UnknownEvent {
  /** The kind of event. */
  readonly kind: "unknown";
  /** The first 256 bytes at most, one character for each. */
  readonly sequence: string;
}

/** What can happen to any program. Every event is plain data, so a list of them can be saved and replayed. */
export type Event =
  | KeyEvent
  | MouseEvent
  | WheelEvent
  | PasteEvent
  | FocusEvent
  | ResizeEvent
  | TickEvent
  | UnknownEvent;

/** An event that comes only to a program that names its kind in `extraEvents`. */
export type ExtraEvent = KeyUpEvent | SwipeEvent;
