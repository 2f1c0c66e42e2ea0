// What JSON or structuredClone would damage is stored as a record with the key `$gloam`. `Codec.revive` reads it back.
import { mapForm } from "./_storable.ts";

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
