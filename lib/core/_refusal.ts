// A reader or writer gives up by throwing a Refusal, which `attempt` turns into a Left before any user sees it.
import { printable } from "./_check.ts";
import type { Point } from "./_geometry.ts";
import { type DecodeError, type Either, left, right } from "./_result.ts";

/** Why a value cannot be written in a format. */
export interface EncodeError {
  /** The cause and the place, in one line that is safe to print. */
  readonly message: string;
  /** The cell that the format cannot hold. */
  readonly at?: Point;
  /** The layer of that cell, counted from 0. */
  readonly layer?: number;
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
