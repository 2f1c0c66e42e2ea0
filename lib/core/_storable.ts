// How values that JSON or structuredClone would damage are stored: as records with the key `$gloam`, which
// `Codec.revive` reads back.

export const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

/** The name of a built-in class. Unlike `instanceof`, it also works for objects from another realm, as under Jest. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export const scalarText = (value: unknown): string => Object.is(value, -0) ? "-0" : String(value);

/** The form of a value that is no object, or the value itself if JSON keeps it. */
export function scalarForm(value: unknown): unknown {
  if (typeof value === "bigint") return { $gloam: "bigint", version: 1, digits: `${value}` };
  const isLost = typeof value === "number" ? !isFinite(value) || Object.is(value, -0) : value === undefined;
  return isLost ? { $gloam: scalarText(value) } : value;
}

/** The form of an object that needs one, other than a grid. The parts of the form are still as they were. */
export function objectForm(value: object): object | undefined {
  const type = classOf(value);
  if (type === "Map") return mapForm(value as Map<unknown, unknown>);
  if (type === "Set") return { $gloam: "set", version: 1, items: [...value as Set<unknown>] };
  if (type === "Date") return { $gloam: "date", version: 1, time: (value as Date).getTime() };
  if (Object.hasOwn(TYPED_ARRAYS, type)) {
    return { $gloam: "typedArray", version: 1, type, items: [...value as Int8Array] };
  }
  if (Object.hasOwn(value, "$gloam")) return { $gloam: "record", version: 1, entries: Object.entries(value) };
}

/**
 * What `toJSON` returns. A replacer of the user's is given this and not the value, so it must still work as the value:
 * it inherits the value's fields, of which JSON writes none. For the same reason it throws only once it is written.
 */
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

function mapForm(map: ReadonlyMap<unknown, unknown>): object {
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
