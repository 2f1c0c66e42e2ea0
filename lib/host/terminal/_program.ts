import type { ColorDepth } from "../../display/ansi/_palette.ts";
import type { Logger } from "./_logger.ts";
import type { InputStream, OutputStream } from "./_streams.ts";

export type { Outcome, Program, Reason, SceneProgram, ScreenSize, Step } from "../program/_program.ts";

/** How a session uses the terminal. */
export interface SessionOptions<State> {
  /**
   * The window's title, fixed or from the state. The old title is restored at the end, if the terminal supports that.
   */
  readonly title?: string | ((state: State) => string);
  /** The most frames, and so ticks, in a second: from 0.001 to 1000. The default is 60. */
  readonly frameRate?: number;
  /**
   * "buttons" (the default) reports presses, drags and the wheel. "motion" also reports every move. "none" lets the
   * player select text.
   */
  readonly mouse?: "none" | "buttons" | "motion";
  /** Whether Ctrl-C ends the session (the default) or is a key like any other. */
  readonly ctrlC?: "interrupt" | "key";
  /** The default is what `detect` finds. */
  readonly colors?: ColorDepth;
  /** Where to log events, output and errors. */
  readonly logger?: Logger;
  /** Variables that describe the terminal, such as `TERM`. The default is the process's, or none for a connection. */
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** The default is standard input. For a connection, such as an SSH channel, give it as both `input` and `output`. */
  readonly input?: InputStream;
  /** The default is standard output. */
  readonly output?: OutputStream;
}
