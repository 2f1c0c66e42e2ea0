// Numbers the distinct values of cells. Plain objects and arrays are equal if their contents are, so that colours
// and tiles match even when each cell has its own copy.
import { checkFunction } from "../../core/_check.ts";
import type { Eq } from "../../deps/types.ts";

export const NOT_FOUND = -1;

type Data = Record<string, unknown>;

/** Data that is nested deeper, or that contains itself, is compared by identity from there on. */
const MAX_DEPTH = 6;

function isData(value: unknown): value is Data {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // Each realm has its own Object.prototype, which is known by having no prototype itself.
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy that later changes to the value do not reach. */
export function snapshot<A>(value: A, depth = 0): A {
  if (!isData(value) || depth === MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => snapshot(item, depth + 1)) as A;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, snapshot(field, depth + 1)])) as A;
}

export function checkedEq<A>(where: string, eq: Eq<A> | undefined): Eq<A> | undefined {
  if (eq === undefined) return undefined;
  checkFunction(where, "eq.equals", eq?.equals);
  return { equals: eq.equals.bind(eq) };
}

export class Palette<A> {
  /** The first of each group of equal values. */
  readonly values: A[] = [];
  readonly #eq: Eq<A> | undefined;
  readonly #byContents = new Map<string, number>();
  /** A number for each primitive, and for each object that is not plain data. */
  readonly #identities = new Map<unknown, number>();

  constructor(eq: Eq<A> | undefined) {
    this.#eq = eq;
  }

  /** A text that is the same for two values exactly if they are equal. */
  #contentsOf(value: unknown, depth: number): string {
    if (!isData(value) || depth === MAX_DEPTH) {
      if (!this.#identities.has(value)) this.#identities.set(value, this.#identities.size);
      return String(this.#identities.get(value));
    }
    const fields = Object.keys(value).sort()
      .map((key) => `${this.#contentsOf(key, depth)}:${this.#contentsOf(value[key], depth + 1)}`);
    return Array.isArray(value) ? `[${fields.join()}]` : `{${fields.join()}}`;
  }

  /** The index of a value, or `NOT_FOUND`. */
  indexOf(value: A): number {
    const eq = this.#eq;
    if (eq) return this.values.findIndex((known) => eq.equals(known, value));
    return this.#byContents.get(this.#contentsOf(value, 0)) ?? NOT_FOUND;
  }

  /** The index of a value, which is added if it is new. */
  add(value: A): number {
    const index = this.indexOf(value);
    if (index !== NOT_FOUND) return index;
    if (!this.#eq) this.#byContents.set(this.#contentsOf(value, 0), this.values.length);
    return this.values.push(value) - 1;
  }
}
