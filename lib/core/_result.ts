// fp-ts' Option and Either are documented plain data. Building them here keeps 15 KB of CommonJS out of every bundle;
// a test holds them equal to fp-ts' own.
import type { Either, Option } from "../deps/types.ts";

export type { Either, Option };

/** Why outside data (text, bytes, JSON, a URL) was refused. */
export interface DecodeError {
  /** The cause and the place, in one line that is safe to print. */
  readonly message: string;
  /** The line in a text, counted from 1. */
  readonly line?: number;
  /** The column in that line, counted from 1. */
  readonly column?: number;
}

export const none: Option<never> = { _tag: "None" };

export function some<A>(value: A): Option<A> {
  return { _tag: "Some", value };
}

export function left<E>(error: E): Either<E, never> {
  return { _tag: "Left", left: error };
}

export function right<A>(value: A): Either<never, A> {
  return { _tag: "Right", right: value };
}
