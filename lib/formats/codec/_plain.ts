// Any state as plain data. What JSON or structuredClone would damage becomes a record with the key `$gloam`.
import { printable } from "../../core/_check.ts";
import { mapForm } from "../../core/_storable.ts";
import { gridForm, isGrid } from "../../core/grid/_value.ts";
import { pathText } from "./_errors.ts";

/** Deeper data could overflow the stack, here or in structuredClone. */
export const DEEPEST_STATE = 1000;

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

/** Whether a value is an object literal, of any realm. */
export function isLiteral(value: unknown): value is Readonly<Record<string, unknown>> {
  if (classOf(value) !== "Object") return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether a value is of a built-in class whose contents are not its fields, such as Map. */
export function isBuiltIn(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return !["Object", "Array", "Number", "String", "Boolean"].includes(classOf(value)) && !hasOwnForm(value);
}

/** Whether an object says for itself how JSON should store it, as a URL does. */
function hasOwnForm(value: object): boolean {
  return "toJSON" in value && !["Map", "Date"].includes(classOf(value)) && !ArrayBuffer.isView(value);
}

/** The form of an object that is no array or literal, if it has one. Its parts are not yet plain. */
function objectForm(value: object): object | undefined {
  if (isGrid(value)) return gridForm(value);
  const type = classOf(value);
  if (type === "Map") return mapForm(value as Map<unknown, unknown>);
  if (type === "Set") return { $gloam: "set", version: 1, items: [...value as Set<unknown>] };
  if (type === "Date") return { $gloam: "date", version: 1, time: (value as Date).getTime() };
  if (Object.hasOwn(TYPED_ARRAYS, type)) {
    return { $gloam: "typedArray", version: 1, type, items: [...value as Int8Array] };
  }
}

/** {@linkcode toPlain}, whose errors name the function `where`. */
export function plainForm(where: string, state: unknown): unknown {
  const path: string[] = [];
  /** Each object is converted once, so what was shared stays shared. Those still being converted map to undefined. */
  const converted = new Map<object, unknown>();

  const refuse = (what: string): never => {
    const place = path.length > 0 ? pathText(path) : "the value";
    throw new RangeError(printable(`${where}: ${place} cannot be stored, because it is ${what}`));
  };
  const part = (key: string, value: unknown): unknown => {
    if (path.push(key) > DEEPEST_STATE) refuse(`nested more than ${DEEPEST_STATE} deep`);
    const plain = convert(value);
    path.pop();
    return plain;
  };
  const fields = (record: object): unknown =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, part(key, value)]));

  const convertObject = (value: object): unknown => {
    if (Array.isArray(value)) return Array.from(value, (item, index) => part(`${index}`, item));
    if (isLiteral(value) && !isGrid(value)) {
      const isEscaped = Object.hasOwn(value, "$gloam");
      if (Symbol.iterator in value) refuse("a lazy sequence");
      // A toJSON that is not enumerable is ours, and throws the reason why the value cannot be stored.
      if (typeof value.toJSON === "function" && !Object.keys(value).includes("toJSON")) JSON.stringify(value);
      return fields(isEscaped ? { $gloam: "record", version: 1, entries: Object.entries(value) } : value);
    }
    return fields(objectForm(value) ?? refuse(`an instance of the class ${value.constructor?.name}`));
  };

  function convert(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") refuse(`a ${typeof value}`);
    if (typeof value === "bigint") return { $gloam: "bigint", version: 1, digits: `${value}` };
    if (Object.is(value, -0)) return { $gloam: "-0" };
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) return { $gloam: `${value}` };
    if (typeof value !== "object" || value === null) return value;
    if (converted.has(value)) return converted.get(value) ?? refuse("part of a cycle");
    converted.set(value, undefined);
    const plain = convertObject(value);
    converted.set(value, plain);
    return plain;
  }

  return convert(state);
}

/**
 * A copy of any state as plain data, for `postMessage`, IndexedDB, a Redux store or JSON. {@linkcode fromPlain}
 * restores it. It keeps grids, Maps, Sets, Dates, typed arrays, bigints, undefined, NaN and Infinity. It throws a
 * `RangeError` that names the place of anything else: a function, an instance of another class, a cycle, or a grid with
 * more than 2^24 cells to store.
 *
 * ```ts
 * import { Codec, Grid } from "gloam";
 * const plain = Codec.toPlain({ map: Grid.fromRows([[false, true]]) });
 * structuredClone(plain); // => { map: { $gloam: "grid", version: 1, width: 2, height: 1, rows: ["#."] } }
 * ```
 */
export function toPlain(state: unknown): unknown {
  return plainForm("Codec.toPlain", state);
}
