// Both kinds of generator make candidates and throw the bad ones away. This keeps that from going on for ever.
import { type Either, left, right } from "../../core/_result.ts";
import { hashText } from "../../core/random/_state.ts";
import { drawing, type Rand, Stream } from "../../core/random/_stream.ts";

/** The most UTF-16 code units in a name. */
export const LONGEST_NAME = 200;
const TRIES = 10_000;

/** Text in a form for comparing, whatever its case. */
export function caseless(text: string): string {
  return text.toLowerCase().replaceAll("ς", "σ");
}

/** A name, or why the candidate was thrown away. */
export type Attempt = (stream: Stream) => Either<string, string>;

function search(attempt: Attempt, stream: Stream): Either<string, string> {
  let result = attempt(stream);
  for (let tries = 1; tries < TRIES && result._tag === "Left"; tries++) result = attempt(stream);
  return result;
}

/**
 * The recipe that tries until it has a name, or why there is none. One name is found in advance, so that a hopeless
 * generator fails when it is built, and one that was built never fails, whatever the seed.
 */
export function persisting(attempt: Attempt): Either<string, Rand<string>> {
  const reserve = search(attempt, new Stream(hashText("reserve")));
  if (reserve._tag === "Left") return left(`gave no name in ${TRIES} tries: the last ${reserve.left}`);
  return right(drawing((stream) => {
    const result = search(attempt, stream);
    return result._tag === "Right" ? result.right : reserve.right;
  }));
}
