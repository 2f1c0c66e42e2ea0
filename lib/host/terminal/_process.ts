// What sessions hear from the process: signals, job control and its end.
import process from "node:process";
import type { Loop } from "../program/_loop.ts";
import type { Reason } from "./_program.ts";
import { type InputStream, listen, type OutputStream } from "./_streams.ts";

type Listener = (value: unknown) => void;

const POSIX_SIGNALS: Readonly<Record<string, Reason>> = {
  SIGHUP: "hangup",
  SIGINT: "interrupt",
  SIGQUIT: "terminate",
  SIGTERM: "terminate",
};
/** Windows raises SIGHUP when the console is closed, and SIGBREAK for Ctrl-Break. */
const WINDOWS_SIGNALS: Readonly<Record<string, Reason>> = {
  SIGHUP: "hangup",
  SIGINT: "interrupt",
  SIGBREAK: "terminate",
};
/** A shell's `kill` sends a stopped job SIGTERM and SIGCONT together. This many milliseconds let the first arrive. */
const RESUME_DELAY = 10;

const subscriptions = /* @__PURE__ */ new Map<string, { listeners: Set<Listener>; stop: () => void }>();

/**
 * Listens to the process, and returns the function that stops. Sessions share one listener for each event, so a server
 * may hold any number of them. `afterAll` runs once they have all heard it.
 */
function listenToProcess(name: string, listener: Listener, afterAll?: () => void): () => void {
  if (!subscriptions.has(name)) {
    const listeners = new Set<Listener>();
    const stop = listen(process, name, (value) => {
      for (const each of [...listeners]) each(value);
      afterAll?.();
    });
    subscriptions.set(name, { listeners, stop });
  }
  const { listeners, stop } = subscriptions.get(name)!;
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    subscriptions.delete(name);
    stop();
  };
}

/** Older versions of Deno throw for a signal that they cannot deliver on Windows. */
function listenToSignal(signal: string, listener: Listener): () => void {
  try {
    return listenToProcess(signal, listener);
  } catch (error) {
    if (process.platform !== "win32") throw error;
    return () => {};
  }
}

/** Ends the loop when the process or the terminal is about to go. Returns the functions that stop watching. */
export function watchForEnd<State>(loop: Loop<State>, input: InputStream, output: OutputStream): (() => void)[] {
  const signals = process.platform === "win32" ? WINDOWS_SIGNALS : POSIX_SIGNALS;
  const end = (reason: Reason): void => {
    // A closing window ends the input and sends SIGHUP, in either order and maybe twice. None may cut a save short.
    if (reason === "hangup" && output === process.stdout) listenToSignal("SIGHUP", () => {});
    loop.end(reason);
  };
  const hangUp = (): void => end("hangup");
  // A stream reports a failed write later on, and with no listener that would crash the program before it could save.
  const stopLater = (stop: () => void) => (): void => void setTimeout(stop);
  return [
    ...[input, output].map((stream) => stopLater(listen(stream, "error", hangUp))),
    listen(input, "end", hangUp),
    listen(input, "close", hangUp),
    listenToProcess("exit", () => loop.end("quit")),
    // Deno emits no "exit" for an uncaught error. This comes before the error is printed, and does not catch it.
    listenToProcess("uncaughtExceptionMonitor", (error) => {
      if (process.listenerCount("uncaughtException") === 0) loop.crash(error);
    }),
    ...Object.entries(signals).map(([signal, reason]) => listenToSignal(signal, () => end(reason))),
  ];
}

/**
 * Calls `suspend` before the process stops for SIGTSTP, and `resume` after it continues from any stop. Returns the
 * functions that stop watching.
 */
export function watchJobControl(suspend: () => void, resume: () => void): (() => void)[] {
  if (process.platform === "win32") return [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const resumeSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(resume, RESUME_DELAY);
  };
  const suspendUntilContinued = (): void => {
    suspend();
    // Signal listeners keep no process alive, and its input is now paused. This timer fires once it runs again.
    clearTimeout(timer);
    timer = setTimeout(resumeSoon);
  };
  // A listener cancels SIGTSTP's own effect, so the process stops itself with the signal that cannot be caught.
  const stopProcess = (): void => void process.kill(process.pid, "SIGSTOP");
  return [
    listenToProcess("SIGTSTP", suspendUntilContinued, stopProcess),
    listenToProcess("SIGCONT", resumeSoon),
    () => clearTimeout(timer),
  ];
}
