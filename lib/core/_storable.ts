// How values that plain JSON would damage are stored. A replacer of the user's is given what `toJSON` returns, and not
// the value itself. So that result must still work as the value, and may throw only once it is written.

/** What `toJSON` returns: JSON writes the fields of the form, and a replacer also finds those of the value. */
export function standIn(value: object, makeForm: () => object): object {
  let form: object;
  try {
    form = makeForm();
  } catch (error) {
    form = {
      get $gloam(): never {
        throw error;
      },
    };
  }
  return Object.setPrototypeOf(form, { ...value });
}

/** `toJSON` is not enumerable, so spreads, structuredClone and deep comparisons do not notice it. */
function withToJson<A extends object>(value: A, toJSON: () => unknown): A {
  return Object.defineProperty(value, "toJSON", { value: toJSON });
}

export function mapForm(map: ReadonlyMap<unknown, unknown>): object {
  return { $gloam: "map", version: 1, pairs: [...map] };
}

/** Lets `JSON.stringify` keep the entries of a fresh Map, for `Codec.revive`. */
export function storableMap<M extends ReadonlyMap<unknown, unknown>>(map: M): M {
  return withToJson(map, () => Object.assign(new Map(map), mapForm(map)));
}

/** Makes `JSON.stringify` throw for a fresh value that is code, and so could only be stored in part. */
export function unstorable<A extends object>(value: A, what: string, remedy: string): A {
  const refuse = (): never => {
    throw new RangeError(`JSON: ${what} cannot be stored; ${remedy}`);
  };
  return withToJson(value, () => standIn(value, refuse));
}
