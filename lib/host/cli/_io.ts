import { printable } from "../../core/_check.ts";
import type { Rng } from "../../core/random/_state.ts";
import type { Rand } from "../../core/random/_stream.ts";
import { freshSeed } from "../_parameters.ts";
import { codeOf, systemFailure } from "./_failure.ts";

/** The part of a Node stream, such as `process.stdout`, that is needed to write. */
export interface Sink {
  /** Whether it is a terminal. */
  readonly isTTY?: boolean;
  /** A terminal's width. */
  readonly columns?: number;
  /** Writes bytes, and calls `done` when they are written or the write has failed. */
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
}

/** What a command reads and writes. Each defaults to the process's own. */
export interface Streams {
  /** Standard input. */
  readonly input?: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  /** Standard output. */
  readonly output?: Sink;
  /** Standard error. */
  readonly errors?: Sink;
  /** Stops `serve`, which otherwise runs until the process ends. */
  readonly signal?: AbortSignal;
}

/** A command's surroundings. */
export interface Io {
  /** A function, since even looking at `process.stdin` opens it. */
  readonly input: () => NonNullable<Streams["input"]>;
  readonly output: Sink;
  readonly signal: AbortSignal | undefined;
  readonly print: (data: string | Uint8Array) => Promise<void>;
  /** Writes one harmless line to standard error. */
  readonly note: (line: string) => Promise<void>;
  /** The user's seed, or else a fresh one. */
  readonly seed: (given: string | undefined) => string;
  /** The fresh seed, if one was needed. */
  readonly chosenSeed: () => string | undefined;
}

/** The reader has gone, as `head` does when it has enough. That ends a command, but is no failure. */
export class ClosedPipe extends Error {}

function send(sink: Sink, data: string | Uint8Array): Promise<void> {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  return new Promise((resolve, reject) => sink.write(bytes, (error) => error ? reject(error) : resolve()));
}

export function ioOf(input: Io["input"], output: Sink, errors: Sink, signal: AbortSignal | undefined): Io {
  let chosen: string | undefined;
  return {
    input,
    output,
    signal,
    print: (data) =>
      send(output, data).catch((error) => {
        // A pipe that is really a socket, as Node gives its children, may be reset instead.
        const closed = ["EPIPE", "ECONNRESET"].includes(codeOf(error) ?? "");
        throw closed ? new ClosedPipe() : systemFailure("write to standard output", error);
      }),
    // If standard error fails, there is nowhere left to say so.
    note: (line) => send(errors, `${printable(line)}\n`).catch(() => {}),
    seed: (given) => given ?? (chosen ??= freshSeed()),
    chosenSeed: () => chosen,
  };
}

const BATCH_LENGTH = 0x4000;

/** Prints a draw to a line, as it goes, so that a long run needs little memory and stops when its reader does. */
export async function printDraws(io: Io, count: number, line: Rand<string>, rng: Rng): Promise<void> {
  let text = "";
  for (let left = count; left > 0; left--) {
    const [drawn, next] = line(rng);
    rng = next;
    text += `${printable(drawn)}\n`;
    if (left > 1 && text.length < BATCH_LENGTH) continue;
    await io.print(text);
    text = "";
  }
}
