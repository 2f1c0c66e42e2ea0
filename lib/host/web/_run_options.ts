import {
  checkArray,
  checkDenseSize,
  checkFinite,
  checkFunction,
  checkInteger,
  checkOneOf,
  checkText,
  fail,
} from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import { checkedKey } from "../../display/input/_keys.ts";
import { checkedElement, type Element, type PageElement } from "./_dom.ts";
import type { FixedSize } from "./_fit.ts";
import { type ScreenOptions, type Settings, settingsOf } from "./_options.ts";

/** The part of an `AbortSignal` that is used. */
export interface Signal {
  /** Whether it has been aborted. */
  readonly aborted: boolean;
  /** Adds a listener. */
  addEventListener(name: "abort", listener: () => void): void;
  /** Removes a listener. */
  removeEventListener(name: "abort", listener: () => void): void;
}

/** Where a session runs, and how. */
export interface RunOptions<State> extends ScreenOptions {
  /** The container to fill, such as a `<div>` or `document.body`. Null is refused. */
  readonly element: PageElement | null;
  /**
   * A fixed number of columns and rows. The cells then grow or shrink to fit the container, up to the `fontSize` or
   * `zoom` if one is given. Tiles grow by whole steps, and are smoothed if they must shrink below their own size. By
   * default the cells keep their size, and there are as many as fit.
   */
  readonly size?: Size;
  /** The page's title, fixed or from the state. The old one returns at the end. */
  readonly title?: string | ((state: State) => string);
  /** The most frames, and so ticks, in a second: from 0.001 to 1000. The default is 60. */
  readonly frameRate?: number;
  /** "buttons" (the default) reports presses, drags and the wheel; "motion" adds every move; "none" reports nothing. */
  readonly mouse?: "none" | "buttons" | "motion";
  /** Keys to take from the browser, named as by `Input.keyName`: for example "tab", "f1" or "ctrl+s". */
  readonly capture?: readonly string[];
  /** Whether to take the keyboard at the start. By default it is taken if nothing else has it, also outside a frame. */
  readonly focus?: boolean;
  /** While this is true, a phone shows its on-screen keyboard. Set it while a `TextField` is open. */
  readonly typing?: (state: State) => boolean;
  /** The game's name for a screen reader. The default is "Game". */
  readonly label?: string;
  /** Text that a screen reader speaks whenever it changes, such as the latest message. */
  readonly announce?: (state: State) => string;
  /** Aborting it ends the session, with the reason "terminate". */
  readonly signal?: Signal;
}

/** The options, checked and copied. */
export interface RunSettings<State>
  extends
    Pick<RunOptions<State>, "title" | "focus" | "typing" | "announce" | "signal">,
    Required<Pick<RunOptions<State>, "frameRate" | "mouse" | "capture" | "label">> {
  readonly element: Element;
  readonly look: Settings;
  readonly fixed: FixedSize | undefined;
}

function fixedSizeOf(
  where: string,
  { size, fontSize, zoom }: Omit<RunOptions<never>, "element">,
): FixedSize | undefined {
  if (size === undefined) return undefined;
  checkInteger(where, "size.width", size?.width, 1);
  checkInteger(where, "size.height", size.height, 1);
  checkDenseSize(where, size.width, size.height);
  return { width: size.width, height: size.height, mayGrow: fontSize === undefined && zoom === undefined };
}

export function runSettingsOf<State>(where: string, options: RunOptions<State>): RunSettings<State> {
  const element = checkedElement(where, "element", options?.element);
  if (options.element?.tagName === "CANVAS") {
    fail(where, "element", "a container such as a <div> (Web.painter takes a <canvas>)", "CANVAS");
  }
  const { frameRate = 60, mouse = "buttons", capture = [], label = "Game" } = options;
  const { title, focus, typing, announce, signal } = options;
  checkFinite(where, "frameRate", frameRate, 0.001, 1000);
  checkOneOf(where, "mouse", mouse, ["none", "buttons", "motion"]);
  checkArray(where, "capture", capture);
  capture.forEach((name, index) => checkedKey(where, `capture[${index}]`, name));
  checkText(where, "label", label);
  if (title !== undefined && typeof title !== "function") checkText(where, "title", title);
  if (focus !== undefined) checkOneOf(where, "focus", focus, [true, false]);
  if (typing !== undefined) checkFunction(where, "typing", typing);
  if (announce !== undefined) checkFunction(where, "announce", announce);
  if (signal !== undefined && typeof signal?.aborted !== "boolean") fail(where, "signal", "an AbortSignal", signal);
  const look = settingsOf(where, options);
  const fixed = fixedSizeOf(where, options);
  return {
    element,
    look,
    fixed,
    frameRate,
    mouse,
    capture: [...capture],
    label,
    title,
    focus,
    typing,
    announce,
    signal,
  };
}
