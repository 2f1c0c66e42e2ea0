// What a program is. The terminal and the browser both run it.
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import type { Event, ExtraEvent } from "../../display/input/_events.ts";
import type { Scene } from "../../display/scene/_scene.ts";

/** What `update` returns. */
export interface Step<State, Effect = never> {
  /** The next state. */
  readonly state: State;
  /** Work for `perform`, as plain data, such as `{ kind: "save", game }`. */
  readonly effects?: readonly Effect[];
  /** Whether to end the session. Effects that were asked for still run. */
  readonly quit?: boolean;
}

/** @internal */
export type ExtraKind = ExtraEvent["kind"];
/** @internal */
export type ExtraEvents = { readonly [Each in ExtraEvent as Each["kind"]]: Each };

/** The size of the screen, in cells. */
export interface ScreenSize extends Size {
  /** How many whole cells of each of the host's `looks` fit on the screen. It is absent if there are none. */
  readonly looks?: Readonly<Record<string, Size>>;
}

/** A program for a terminal or a browser. Every function but `perform` can be pure. */
export interface Program<
  State,
  Effect = never,
  Reply = never,
  Extra extends ExtraKind = never,
  Picture extends Canvas | Scene = Canvas,
> {
  /** The first state, given the size of the screen. */
  readonly init: (size: ScreenSize) => State;
  /** Gives the next state after an event, or after a reply from `perform`. */
  readonly update: (state: State, event: Event | Reply | ExtraEvents[Extra], size: ScreenSize) => Step<State, Effect>;
  /** More kinds of event for `update`: "keyUp", "swipe" or both. A host sends those that it can detect. */
  readonly extraEvents?: readonly Extra[];
  /** The picture of a state. It is drawn from the top left corner, and cut to the screen. */
  readonly view: (state: State, size: ScreenSize) => Picture;
  /** While this is true, a "tick" event comes before each frame. Otherwise an idle session runs no timer at all. */
  readonly ticking?: (state: State) => boolean;
  /** Carries out effects, one at a time and in order. A result other than undefined goes to `update`. */
  readonly perform?: (effect: Effect) => Reply | void | Promise<Reply | void>;
}

/** A program whose `view` may return a scene in place of a canvas. */
export type SceneProgram<State, Effect = never, Reply = never, Extra extends ExtraKind = never> = Program<
  State,
  Effect,
  Reply,
  Extra,
  Canvas | Scene
>;

/**
 * Why a session ended.
 *
 * - "quit": `update` asked to quit.
 * - "interrupt": Ctrl-C or SIGINT, in a terminal.
 * - "terminate": SIGTERM or SIGQUIT in a terminal, or the `signal` option in a browser.
 * - "hangup": the terminal or the page was closed.
 * - "noTerminal": `Terminal.run` found no terminal.
 */
export type Reason = "quit" | "interrupt" | "terminate" | "hangup" | "noTerminal";

/** How a session ended. */
export interface Outcome<State> {
  /** The last state, so that it can be saved whatever the reason. */
  readonly state: State;
  /** Why it ended. */
  readonly reason: Reason;
}
