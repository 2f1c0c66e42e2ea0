// For the few values besides grids that plain JSON would damage. `toJSON` is not enumerable, so spreads,
// structuredClone and deep comparisons do not notice it.

function withToJson<A extends object>(value: A, toJSON: (this: A) => unknown): A {
  return Object.defineProperty(value, "toJSON", { value: toJSON });
}

function mapForm(this: ReadonlyMap<unknown, unknown>): unknown {
  return { $gloam: "map", version: 1, entries: [...this] };
}

/** Lets `JSON.stringify` keep the entries of a fresh Map, for `Codec.revive`. */
export function storableMap<M extends ReadonlyMap<unknown, unknown>>(map: M): M {
  return withToJson(map, mapForm);
}

/** Makes `JSON.stringify` throw for a fresh value that is code, and so could only be stored in part. */
export function unstorable<A extends object>(value: A, what: string, remedy: string): A {
  return withToJson(value, () => {
    throw new RangeError(`JSON: ${what} cannot be stored; ${remedy}`);
  });
}
