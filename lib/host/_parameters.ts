// Values that arrive as text: in a query, or on a command line.
import { printable } from "../core/_check.ts";

/** How one value is read. */
export interface Parameter<A> {
  /** Completes "width must be …". */
  readonly expected: string;
  /** Undefined if the text will not do. */
  readonly read: (text: string) => A | undefined;
}

/** The size of a level that nobody gave a size. */
export const USUAL_SIZE = { width: 80, height: 50 };

const LONGEST_SEED = 256;
const SEED_LETTERS = "0123456789abcdefghjkmnpqrstvwxyz";

export const seed: Parameter<string> = {
  expected: `a text of 1 to ${LONGEST_SEED} characters`,
  read: (text) => text !== "" && [...text].length <= LONGEST_SEED ? text : undefined,
};

/** Fifty random bits, in letters that are hard to misread. */
export function freshSeed(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) => SEED_LETTERS[byte % 32]).join("");
}

/** Only decimal digits: `Number` alone would take "", "0x10" and "1e2". */
export function integer(min: number, max: number): Parameter<number> {
  return {
    expected: `an integer from ${min} to ${max}`,
    read: (text) => /^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) + 0 : undefined,
  };
}

export function oneOf<const A extends string>(choices: readonly A[]): Parameter<A> {
  return {
    expected: `one of ${printable(choices.join(", "))}`,
    read: (text) => choices.find((choice) => choice === text),
  };
}

/** Gives the path as a request spells it, without a trailing slash. No part may be one that a URL would drop. */
export const pathPrefix: Parameter<string> = {
  expected: "a path such as /api/v1",
  read: (text) =>
    /^(\/(?!(\.|%2e){1,2}(\/|$))[^/\\?#\p{Cc}]+)*\/?$/iu.test(text)
      ? new URL(`http://host${text}?`).pathname.replace(/\/$/, "")
      : undefined,
};

/** The keys of a table whose type lists them all. */
export function keysOf<Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(table) as Key[];
}
