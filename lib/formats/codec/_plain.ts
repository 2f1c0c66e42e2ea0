// Any state as plain data. What JSON or structuredClone would damage becomes a record with the key `$gloam`.
import { printable } from "../../core/_check.ts";
import { classOf, objectForm, scalarForm } from "../../core/_stored_forms.ts";
import { gridForm, isGrid } from "../../core/grid/_internal.ts";
import { pathText } from "./_errors.ts";

/** Deeper data could overflow the stack, here or in structuredClone. */
export const DEEPEST_STATE = 1000;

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
    if (isGrid(value)) return fields(gridForm(value));
    if (isLiteral(value)) {
      if (Symbol.iterator in value) refuse("a lazy sequence");
      // A toJSON that is not enumerable is ours, and throws the reason why the value cannot be stored.
      if (typeof value.toJSON === "function" && !Object.keys(value).includes("toJSON")) JSON.stringify(value);
      return fields(objectForm(value) ?? value);
    }
    return fields(objectForm(value) ?? refuse(`an instance of the class ${value.constructor?.name}`));
  };

  function convert(value: unknown): unknown {
    if (typeof value === "function" || typeof value === "symbol") refuse(`a ${typeof value}`);
    if (typeof value !== "object" || value === null) return scalarForm(value);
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
