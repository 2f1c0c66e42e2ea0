// A session's options, checked and with their defaults, and what they say about the terminal.
import process from "node:process";
import { checkFinite, checkOneOf } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import { depthOf } from "../../display/ansi/_pen.ts";
import { type Capabilities, detect } from "./_detect.ts";
import type { SessionOptions } from "./_program.ts";
import { MOUSE_MODES } from "./_screen.ts";

export const WHERE = "Terminal.run";
/** A remote player chooses the size of the screen, and must not be able to use up the server's memory with it. */
const MAX_REMOTE_SIDE = 1000;

export interface Settings<State>
  extends
    Required<Omit<SessionOptions<State>, "title" | "logger" | "env">>,
    Pick<SessionOptions<State>, "title" | "logger"> {
  /** Whether the streams lead to a terminal elsewhere, as an SSH channel does. */
  readonly isRemote: boolean;
  readonly detect: () => Capabilities;
}

export function settingsOf<State>(options: SessionOptions<State>): Settings<State> {
  const { input = process.stdin, output = process.stdout, title, logger } = options;
  // A connection is one stream in both directions, and cannot know whether a terminal is at its other end.
  const isRemote = Object.is(input, output) && input.isTTY === undefined;
  // The process's own variables say nothing about a remote terminal.
  const env = options.env ? { ...options.env } : isRemote ? {} : undefined;
  const detectNow = (): Capabilities =>
    detect({ output: { isTTY: isRemote || output.isTTY, columns: output.columns, rows: output.rows }, env });
  const { frameRate = 60, mouse = "buttons", ctrlC = "interrupt" } = options;
  checkFinite(WHERE, "frameRate", frameRate, 0.001, 1000);
  checkOneOf(WHERE, "mouse", mouse, Object.keys(MOUSE_MODES));
  checkOneOf(WHERE, "ctrlC", ctrlC, ["interrupt", "key"]);
  const colors = depthOf(WHERE, { colors: options.colors ?? detectNow().colors });
  return { input, output, title, logger, frameRate, mouse, ctrlC, colors, isRemote, detect: detectNow };
}

export function sizeOf<State>(settings: Settings<State>): Size {
  const { width, height } = settings.detect();
  const limit = settings.isRemote ? MAX_REMOTE_SIDE : Infinity;
  return { width: Math.min(width, limit), height: Math.min(height, limit) };
}

export function whyNoTerminal<State>({ input, output, isRemote, detect }: Settings<State>): string | undefined {
  if (!isRemote && !input.isTTY) return "its input is a pipe or a file";
  if (!isRemote && !output.isTTY) return "its output is a pipe or a file";
  return detect().interactive ? undefined : 'TERM is "dumb"';
}
