import process from "node:process";
import { fail } from "../../core/_check.ts";
import type { Event, ExtraEvent } from "../../display/input/_events.ts";
import { keyName } from "../../display/input/_keys.ts";
import { flatten, hitInCells } from "../../display/scene/_flatten.ts";
import { isScene, type Scene } from "../../display/scene/_scene.ts";
import { checkProgram, makeLoop, viewOf } from "../program/_loop.ts";
import type { ExtraKind } from "../program/_program.ts";
import { openKeyboard } from "./_keyboard.ts";
import { watchForEnd, watchJobControl } from "./_process.ts";
import type { Outcome, Reason, SceneProgram, SessionOptions } from "./_program.ts";
import { openScreen, type Screen } from "./_screen.ts";
import { type Settings, settingsOf, sizeOf, WHERE, whyNoTerminal } from "./_settings.ts";
import { type InputStream, listen } from "./_streams.ts";

/** A shell reports a signal as 128 plus its number. */
const EXIT_CODES: Readonly<Record<Reason, number>> = {
  quit: 0,
  noTerminal: 1,
  hangup: 129,
  interrupt: 130,
  terminate: 143,
};

const inputsInUse = /* @__PURE__ */ new WeakSet<InputStream>();

function runInTerminal<State, Effect, Reply, Extra extends ExtraKind>(
  program: SceneProgram<State, Effect, Reply, Extra>,
  settings: Settings<State>,
): Promise<Outcome<State>> {
  const { input, output, title, logger, frameRate } = settings;
  // The steps that give the terminal back, and those that stop listening. A suspension takes only the first.
  const giveBack: (() => void)[] = [];
  const stopWatching: (() => void)[] = [];
  let size = sizeOf(settings);
  /** Undefined while the process is suspended. */
  let screen: Screen | undefined;
  /** The scene that is on view, cut to the screen so that what is anchored stays in sight. */
  let scene: Scene | undefined;

  function write(text: string): void {
    logger?.ansi(text);
    output.write(text);
  }

  function draw(state: State): boolean {
    if (!screen || output.writableNeedDrain) return false;
    const picture = viewOf(WHERE, program, state, size);
    const [width, height] = [Math.min(picture.width, size.width), Math.min(picture.height, size.height)];
    scene = isScene(picture) ? { ...picture, width, height } : undefined;
    const canvas = isScene(picture) ? flatten(scene!) : picture;
    screen.show(canvas, size, typeof title === "function" ? title(state) : title);
    return true;
  }

  function send(event: Event | ExtraEvent): void {
    const hit = scene && "at" in event && hitInCells(scene, event.at);
    loop.send(hit ? { ...event, hit } : event);
  }

  function receive(event: Event | ExtraEvent): void {
    if (settings.ctrlC === "interrupt" && keyName(event) === "ctrl+c") loop.end("interrupt");
    else loop.guard(() => send(event));
  }

  function undo(steps: (() => void)[]): void {
    for (const step of steps.splice(0).reverse()) {
      try {
        step();
      } catch (error) {
        // A terminal that has gone cannot be restored, and the other steps must still be taken.
        logger?.warning("could not restore the terminal:", error);
      }
    }
  }

  function takeTerminal(): void {
    // Raw mode comes first. In the background, it stops the process until `fg`, before anything is written.
    giveBack.push(openKeyboard(input, receive));
    screen = openScreen(write, settings.colors, settings.mouse);
    giveBack.push(screen.close);
    loop.requestFrame();
  }

  function suspend(): void {
    screen = undefined;
    undo(giveBack);
  }

  function resume(): void {
    // SIGSTOP gives no warning, so the terminal may still count as taken although the shell has reset it.
    suspend();
    takeTerminal();
    // A stopped process is not told of a resize. This makes Node and Deno read the size again.
    if (output === process.stdout) process.kill(process.pid, "SIGWINCH");
  }

  function resize(): void {
    size = sizeOf(settings);
    screen?.forget();
    loop.send({ kind: "resize", ...size });
  }

  function release(): void {
    suspend();
    undo(stopWatching);
  }

  const host = { where: WHERE, frameRate, logger, size: () => size, draw, release };
  const loop = makeLoop(program, program.init(size), host);
  loop.guard(() => {
    inputsInUse.add(input);
    stopWatching.push(() => inputsInUse.delete(input), ...watchForEnd(loop, input, output));
    if (!settings.isRemote) stopWatching.push(...watchJobControl(suspend, () => loop.guard(resume)));
    stopWatching.push(listen(output, "resize", resize));
    takeTerminal();
  });
  return loop.outcome;
}

/**
 * Runs a program on the whole screen until it quits, and returns its last state. The terminal is restored however the
 * session ends: by `quit`, Ctrl-C, a signal, an exception or `process.exit`. It is also restored while the process is
 * suspended. An exception in the program rejects the promise. If there is no terminal, one line on standard error says
 * so. On standard output, every reason except "quit" sets the process's exit code. It needs no Deno permission.
 *
 * After a hangup, further SIGHUPs are ignored, so that they cannot cut a save short. After SIGTSTP and `fg`, the
 * session takes the terminal again and repaints.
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
export async function run<State, Effect = never, Reply = never, Extra extends ExtraKind = never>(
  program: SceneProgram<State, Effect, Reply, Extra>,
  options: SessionOptions<State> = {},
): Promise<Outcome<State>> {
  checkProgram(WHERE, program);
  const settings = settingsOf(options);
  if (inputsInUse.has(settings.input)) fail(WHERE, "input", "free of other sessions", settings.input);
  const obstacle = whyNoTerminal(settings);
  if (obstacle && settings.isRemote) settings.output.write(`This program needs a terminal, but ${obstacle}.\r\n`);
  else if (obstacle) process.stderr.write(`This program needs a terminal, but ${obstacle}.\n`);
  const outcome: Outcome<State> = obstacle
    ? { state: program.init(sizeOf(settings)), reason: "noTerminal" }
    : await runInTerminal(program, settings);
  if (outcome.reason !== "quit" && settings.output === process.stdout) process.exitCode = EXIT_CODES[outcome.reason];
  return outcome;
}
