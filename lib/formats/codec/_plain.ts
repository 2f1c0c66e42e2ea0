// Any state as plain data. What JSON or structuredClone would damage becomes a record with the key `$gloam`.
import { printable } from "../../core/_check.ts";
import { classOf, TYPED_ARRAYS } from "../../core/_storable.ts";
import { type Guard, isGrid, spelled } from "../../core/grid/_internal.ts";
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

function isRevoked(value: object): boolean {
  try {
    Array.isArray(value);
    return false;
  } catch {
    return true;
  }
}

function hasForm(value: object): boolean {
  const type = classOf(value);
  return ["Map", "Set", "Date"].includes(type) || Object.hasOwn(TYPED_ARRAYS, type);
}

/** {@linkcode toPlain}, whose errors name the function `where`. */
export function plainForm(where: string, state: unknown): unknown {
  /** The keys and the objects that lead to the part being converted. The first key is that of the whole. */
  const keys: string[] = [];
  const ancestors = new Set<unknown>();
  const refuse = (what: string): never => {
    const place = keys.length > 1 ? pathText(keys.slice(1)) : "the value";
    throw new RangeError(printable(`${where}: ${place} cannot be stored, because it is ${what}`));
  };
  const checked = (value: object): object => {
    if (ancestors.has(value)) refuse("part of a cycle");
    if (isRevoked(value)) refuse("a revoked proxy, such as an Immer draft kept after its recipe; store current(draft)");
    if (Array.isArray(value) || isGrid(value)) return value;
    if (!isLiteral(value)) {
      return hasForm(value) ? value : refuse(`an instance of the class ${value.constructor?.name}`);
    }
    if (Symbol.iterator in value) refuse("a lazy sequence");
    if (typeof value.toJSON !== "function") return value;
    if (Object.keys(value).includes("toJSON")) guard("toJSON", value.toJSON, String);
    // A toJSON that is not enumerable is ours, and throws the reason why the value cannot be stored.
    JSON.stringify(value);
    return { ...value };
  };
  const guard: Guard = (key, value, convert) => {
    if (keys.push(key) > DEEPEST_STATE + 1) refuse(`nested more than ${DEEPEST_STATE} deep`);
    if (typeof value === "function" || typeof value === "symbol") refuse(`a ${typeof value}`);
    const isObject = typeof value === "object" && value !== null;
    const source = isObject ? checked(value) : value;
    if (isObject) ancestors.add(value);
    const plain = convert(source);
    if (isObject) ancestors.delete(value);
    keys.pop();
    return plain;
  };
  return spelled(state, guard);
}

/**
 * A copy of any state as plain data, for `postMessage`, IndexedDB, a Redux store or JSON. {@linkcode fromPlain}
 * restores it. It keeps grids, Maps, Sets, Dates, typed arrays, bigints, undefined, NaN, -0 and Infinity. A two-way view
 * comes back as an ordinary grid. An object that appears twice is still one object after `structuredClone`, but not
 * after JSON.
 *
 * It throws a `RangeError` that names the place of anything else: a function, a drawing, a lazy sequence, an instance of
 * another class, a revoked Immer draft, a cycle, data nested over 1,000 deep, or a grid with over 2^24 cells to store.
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
