import process from "node:process";
import { checkFinite, checkOneOf, fail } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import { depthOf } from "../../display/ansi/_pen.ts";
import { keyName } from "../../display/input/_keys.ts";
import { checkProgram, type Loop, makeLoop, viewOf } from "../program/_loop.ts";
import { detect } from "./_detect.ts";
import { openKeyboard } from "./_keyboard.ts";
import type { Outcome, Program, Reason, SessionOptions } from "./_program.ts";
import { MOUSE_MODES, openScreen, type Screen } from "./_screen.ts";
import { type InputStream, listen, type OutputStream } from "./_streams.ts";

const WHERE = "Terminal.run";
/** A shell reports a signal as 128 plus its number. */
const EXIT_CODES: Readonly<Record<Reason, number>> = {
  quit: 0,
  noTerminal: 1,
  hangup: 129,
  interrupt: 130,
  terminate: 143,
};
const SIGNALS: Readonly<Record<string, Reason>> = {
  SIGHUP: "hangup",
  SIGINT: "interrupt",
  SIGQUIT: "terminate",
  SIGTERM: "terminate",
};

type Settings<State> = SessionOptions<State> & Required<Omit<SessionOptions<State>, "title" | "logger">>;

const inputsInUse = /* @__PURE__ */ new WeakSet<InputStream>();

function settingsOf<State>(options: SessionOptions<State>): Settings<State> {
  const { input = process.stdin, output = process.stdout, frameRate = 60, mouse = "buttons" } = options;
  const { ctrlC = "interrupt", colors = detect({ output }).colors } = options;
  checkFinite(WHERE, "frameRate", frameRate, 0.001, 1000);
  checkOneOf(WHERE, "mouse", mouse, Object.keys(MOUSE_MODES));
  checkOneOf(WHERE, "ctrlC", ctrlC, ["interrupt", "key"]);
  if (inputsInUse.has(input)) fail(WHERE, "input", "free of other sessions", input);
  return { ...options, input, output, frameRate, mouse, ctrlC, colors: depthOf(WHERE, { colors }) };
}

function sizeOf(output: OutputStream): Size {
  const { width, height } = detect({ output });
  return { width, height };
}

function whyNoTerminal(input: InputStream, output: OutputStream): string | undefined {
  if (!input.isTTY) return "its input is a pipe or a file";
  if (!output.isTTY) return "its output is a pipe or a file";
  return detect({ output }).interactive ? undefined : 'TERM is "dumb"';
}

/** Ends the loop when the process or the terminal is about to go. Gives the functions that stop watching. */
function watchForEnd<State>(loop: Loop<State>, { input, output }: Settings<State>): (() => void)[] {
  const signals = Object.keys(SIGNALS).filter((signal) => process.platform !== "win32" || signal === "SIGINT");
  const end = (reason: Reason): void => {
    // A closing window ends the input and sends SIGHUP, in either order and maybe twice. None may cut a save short.
    const isOwnTerminal = output === process.stdout && signals.includes("SIGHUP");
    if (reason === "hangup" && isOwnTerminal) process.on("SIGHUP", () => {});
    loop.end(reason);
  };
  const hangUp = (): void => end("hangup");
  // A stream reports a failed write later on, and with no listener that would crash the program before it could save.
  const stopLater = (stop: () => void) => (): void => void setTimeout(stop);
  return [
    ...[input, output].map((stream) => stopLater(listen(stream, "error", hangUp))),
    listen(input, "end", hangUp),
    listen(process, "exit", () => loop.end("quit")),
    // Deno emits no "exit" for an uncaught error. This comes before the error is printed, and does not catch it.
    listen(process, "uncaughtExceptionMonitor", (error) => {
      if (process.listenerCount("uncaughtException") === 0) loop.crash(error);
    }),
    ...signals.map((signal) => listen(process, signal, () => end(SIGNALS[signal]))),
  ];
}

function runInTerminal<State, Effect, Reply>(
  program: Program<State, Effect, Reply>,
  settings: Settings<State>,
): Promise<Outcome<State>> {
  const { input, output, title, logger, frameRate } = settings;
  const undo: (() => void)[] = [];
  let size = sizeOf(output);
  let screen: Screen;

  function write(text: string): void {
    logger?.ansi(text);
    output.write(text);
  }

  function draw(state: State): boolean {
    if (output.writableNeedDrain) return false;
    const canvas = viewOf(WHERE, program, state, size);
    screen.show(canvas, size, typeof title === "function" ? title(state) : title);
    return true;
  }

  function release(): void {
    for (const step of undo.reverse()) {
      try {
        step();
      } catch (error) {
        // A terminal that has gone cannot be restored, and the other steps must still be taken.
        logger?.warning("could not restore the terminal:", error);
      }
    }
  }

  function resize(): void {
    size = sizeOf(output);
    screen.forget();
    loop.send({ kind: "resize", ...size });
  }

  const host = { where: WHERE, frameRate, logger, size: () => size, draw, release };
  const loop = makeLoop(program, program.init(size), host);
  loop.guard(() => {
    inputsInUse.add(input);
    undo.push(() => inputsInUse.delete(input), ...watchForEnd(loop, settings));
    undo.push(openKeyboard(input, (events) => {
      for (const event of events) {
        if (settings.ctrlC === "interrupt" && keyName(event) === "ctrl+c") loop.end("interrupt");
        else loop.send(event);
      }
    }));
    screen = openScreen(write, settings.colors, settings.mouse);
    undo.push(screen.close, listen(output, "resize", resize));
    loop.requestFrame();
  });
  return loop.outcome;
}

/**
 * Runs a program on the whole screen until it quits, and gives its last state. The terminal is restored however the
 * session ends: by `quit`, Ctrl-C, a signal, an exception or `process.exit`. An exception in the program rejects the
 * promise. With no terminal, one line on standard error says so. Every reason but "quit" sets the process's exit code.
 * It needs no Deno permission.
 *
 * ```ts ignore
 * import { Input, Text } from "gloam";
 * import * as Terminal from "gloam/terminal";
 *
 * await Terminal.run({
 *   init: () => 0,
 *   update: (count, event) => ({ state: count + 1, quit: Input.keyName(event) === "escape" }),
 *   view: (count) => Text.toCells()(`${count} events so far. Escape quits.`),
 * });
 * ```
 */
export async function run<State, Effect = never, Reply = never>(
  program: Program<State, Effect, Reply>,
  options: SessionOptions<State> = {},
): Promise<Outcome<State>> {
  checkProgram(WHERE, program);
  const settings = settingsOf(options);
  const obstacle = whyNoTerminal(settings.input, settings.output);
  if (obstacle) process.stderr.write(`This program needs a terminal, but ${obstacle}.\n`);
  const outcome: Outcome<State> = obstacle
    ? { state: program.init(sizeOf(settings.output)), reason: "noTerminal" }
    : await runInTerminal(program, settings);
  if (outcome.reason !== "quit" && settings.output === process.stdout) process.exitCode = EXIT_CODES[outcome.reason];
  return outcome;
}
