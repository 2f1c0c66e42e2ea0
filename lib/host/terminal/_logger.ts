import { appendFileSync, closeSync, openSync } from "node:fs";
import { isatty } from "node:tty";
import { inspect } from "node:util";
import { checkOneOf, fail, printable } from "../../core/_check.ts";

/** The severity of a log line. A session logs each event at "events", and all its output at "ansi". */
export type LogLevel = "ansi" | "events" | "debug" | "info" | "warning" | "error" | "critical";

/** Every level, from the least severe. */
export const logLevels: readonly LogLevel[] = ["ansi", "events", "debug", "info", "warning", "error", "critical"];

/** Where to log, and how much. */
export interface LoggerOptions {
  /** The path of the file. Lines are added at its end. */
  readonly file: string;
  /** The least severe level to keep. The default is "info". */
  readonly level?: LogLevel;
}

/** A method for each level, which takes any values and writes them as one line. */
export interface Logger extends Readonly<Record<LogLevel, (...values: readonly unknown[]) => void>> {
  /** Whether lines of a level are kept. Check this before you compute something costly only to log it. */
  isEnabled(level: LogLevel): boolean;
  /** Closes the file, and drops later lines. If any line could not be written, this throws the first such error. */
  close(): void;
}

function show(value: unknown): string {
  return typeof value === "string" ? value : inspect(value, { breakLength: Infinity, compact: true, depth: 4 });
}

/**
 * Opens a log file, since printing would spoil the screen. Each line is written at once, so a crash loses none, and
 * has its control characters spelled out, so the file is safe to `tail -f`. It throws if the file cannot be opened. On
 * Deno it needs `--allow-write` for that file and nothing else.
 *
 * ```ts ignore
 * import * as Terminal from "gloam/terminal";
 * const log = Terminal.logger({ file: "game.log", level: "debug" });
 * log.info("entered level", 2, { seed: "ember" });
 * ```
 */
export function logger(options: LoggerOptions): Logger {
  const { file, level: least = "info" } = options;
  checkOneOf("Terminal.logger", "level", least, logLevels);
  if (typeof file !== "string" || file === "") fail("Terminal.logger", "file", "a path", file);
  const descriptor = openSync(file, "a");
  if (isatty(descriptor)) {
    closeSync(descriptor);
    fail("Terminal.logger", "file", "a file rather than a terminal", file);
  }
  let isOpen = true;
  let failure: unknown;

  function isEnabled(level: LogLevel): boolean {
    checkOneOf("Logger.isEnabled", "level", level, logLevels);
    return isOpen && logLevels.indexOf(level) >= logLevels.indexOf(least);
  }

  const writer = (level: LogLevel) => (...values: readonly unknown[]): void => {
    if (!isEnabled(level)) return;
    const line = `${new Date().toISOString()} ${level.toUpperCase()} ${printable(values.map(show).join(" "))}\n`;
    try {
      appendFileSync(descriptor, line);
    } catch (error) {
      // A full disk should not end a game in the middle of a turn.
      failure ??= error;
    }
  };

  function close(): void {
    if (!isOpen) return;
    isOpen = false;
    closeSync(descriptor);
    if (failure) throw failure;
  }

  const writers = Object.fromEntries(logLevels.map((level) => [level, writer(level)]));
  return { ...writers as Pick<Logger, LogLevel>, isEnabled, close };
}
