// A reader or writer gives up by throwing a Refusal, which `attempt` turns into a Left before any user sees it.
import { checkInteger, MAX_DECODED_CELLS, printable } from "../core/_check.ts";
import { type DecodeError, type Either, left, right } from "../core/_result.ts";
import type { Point } from "../core/point.ts";

/** Why a value cannot be written in a format. */
export interface EncodeError {
  /** The cause and the place, in one line that is safe to print. */
  readonly message: string;
  /** The cell that the format cannot hold. */
  readonly at?: Point;
  /** The layer of that cell, counted from 0. */
  readonly layer?: number;
}

/** What every reader of a picture or a map takes. */
export interface DecodeOptions {
  /** A file with more cells or pixels, over all its layers, is refused unread. The default and the most is 2^24. */
  readonly maxCells?: number;
}

type Failure = DecodeError & EncodeError;

class Refusal {
  constructor(readonly failure: Failure) {}
}

export function refuse(message: string, place: Omit<Failure, "message"> = {}): never {
  throw new Refusal({ message: printable(message), ...place });
}

/** Refuses a text. Lines and columns count from 1. */
export function refuseAt(line: number, column: number | undefined, cause: string): never {
  if (column === undefined) refuse(`line ${line}: ${cause}`, { line });
  refuse(`line ${line}, column ${column}: ${cause}`, { line, column });
}

export function attempt<A>(work: () => A): Either<Failure, A> {
  try {
    return right(work());
  } catch (error) {
    if (error instanceof Refusal) return left(error.failure);
    throw error;
  }
}

/** The value of a Right; a Left is refused with its own error. */
export function accepted<A>(result: Either<DecodeError, A>): A {
  if (result._tag === "Left") throw new Refusal(result.left);
  return result.right;
}

export function cellLimit(where: string, { maxCells = MAX_DECODED_CELLS }: DecodeOptions): number {
  checkInteger(where, "maxCells", maxCells, 1, MAX_DECODED_CELLS);
  return maxCells;
}

/** Call with the size that a file claims, before allocating for it. */
export function admitSize(what: string, width: number, height: number, maxCells: number): void {
  if (width < 1 || height < 1) refuse(`${what} must be at least 1x1, but is ${width}x${height}`);
  if (width * height > maxCells) refuse(`${what} is ${width}x${height}, which is over the limit of ${maxCells} cells`);
}
