import type { Size } from "../../core/rect.ts";
import type { ColorDepth } from "../../display/ansi/_palette.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import type { Event } from "../../display/input/_events.ts";
import type { Logger } from "./_logger.ts";
import type { InputStream, OutputStream } from "./_streams.ts";

/** What `update` decides. */
export interface Step<State, Effect = never> {
  /** The next state. */
  readonly state: State;
  /** Work for `perform`, as plain data, such as `{ kind: "save", game }`. */
  readonly effects?: readonly Effect[];
  /** Whether to end the session. Effects that were asked for still run. */
  readonly quit?: boolean;
}

/** A program for a terminal. Only `perform` need be impure. */
export interface Program<State, Effect = never, Reply = never> {
  /** The first state, given the size of the screen. */
  readonly init: (size: Size) => State;
  /** What follows from an event, or from a reply of `perform`. */
  readonly update: (state: State, event: Event | Reply, size: Size) => Step<State, Effect>;
  /** The picture of a state. It is drawn from the top left corner, and cut to the screen. */
  readonly view: (state: State, size: Size) => Canvas;
  /** While this holds, a "tick" event comes before each frame. Otherwise an idle session runs no timer at all. */
  readonly ticking?: (state: State) => boolean;
  /** Carries out effects, one at a time and in order. A result other than undefined goes to `update`. */
  readonly perform?: (effect: Effect) => Reply | void | Promise<Reply | void>;
}

/** How a session uses the terminal. */
export interface SessionOptions<State> {
  /** The window's title, fixed or from the state. The old one returns at the end, where the terminal keeps it. */
  readonly title?: string | ((state: State) => string);
  /** The most frames, and so ticks, in a second: from 0.001 to 1000. The default is 60. */
  readonly frameRate?: number;
  /** "buttons" (the default) reports presses, drags and the wheel; "motion" adds every move; "none" allows selecting text. */
  readonly mouse?: "none" | "buttons" | "motion";
  /** Whether Ctrl-C ends the session (the default) or is a key like any other. */
  readonly ctrlC?: "interrupt" | "key";
  /** The default is what `detect` finds. */
  readonly colors?: ColorDepth;
  /** Where to log events, output and errors. */
  readonly logger?: Logger;
  /** The default is standard input. */
  readonly input?: InputStream;
  /** The default is standard output. */
  readonly output?: OutputStream;
}

/**
 * Why a session ended: `update` said "quit"; Ctrl-C or SIGINT ("interrupt"); SIGTERM or SIGQUIT ("terminate"); the
 * terminal went away ("hangup"); or there was none to begin with ("noTerminal").
 */
export type Reason = "quit" | "interrupt" | "terminate" | "hangup" | "noTerminal";

/** How a session ended. */
export interface Outcome<State> {
  /** The last state, so that it can be saved whatever the reason. */
  readonly state: State;
  /** Why it ended. */
  readonly reason: Reason;
}
