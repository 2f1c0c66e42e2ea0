// Reads the records with the key `$gloam` that grids and `toPlain` write. They are outside data, and all is checked.
import { printable } from "../../core/_check.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { TYPED_ARRAYS } from "../../core/_storable.ts";
import * as t from "../../deps/io_ts.ts";
import { type Codec, define, isRecord, numberWhere } from "./_define.ts";
import { pathText, toDecodeError } from "./_errors.ts";
import { gridForm } from "./_grid_form.ts";
import { DEEPEST_STATE, isLiteral } from "./_plain.ts";

const SCALARS = { undefined: undefined, NaN: NaN, Infinity: Infinity, "-Infinity": -Infinity, "-0": -0 };
/** Reading a bigint takes more than linear time. */
const BIGINT = /^-?\d{1,100000}$/;
const LATEST_TIME = 8.64e15;

function reader<P extends t.Props>(
  props: P,
  load: (form: t.TypeOf<t.TypeC<P>>) => unknown,
): t.Decoder<unknown, unknown> {
  return define({ where: "Codec.revive", version: 1, form: () => t.type(props), is: () => false, load, save: Object });
}

function makeReaders(): Readonly<Record<string, t.Decoder<unknown, unknown>>> {
  const entries = <K>(key: Codec<K>) => t.array(t.tuple([key, t.unknown]));
  const digits = t.refinement(t.string, (text) => BIGINT.test(text), "the digits of an integer");
  const time = numberWhere("a time in milliseconds", (value) => !(Math.abs(value) > LATEST_TIME));
  const typedArray = { type: t.keyof(TYPED_ARRAYS), items: t.array(t.number) };
  return {
    grid: gridForm(),
    map: reader({ pairs: entries(t.unknown) }, (form) => new Map(form.pairs)),
    set: reader({ items: t.UnknownArray }, (form) => new Set(form.items)),
    record: reader({ entries: entries(t.string) }, (form) => Object.fromEntries(form.entries)),
    date: reader({ time }, (form) => new Date(form.time)),
    bigint: reader({ digits }, (form) => BigInt(form.digits)),
    typedArray: reader(typedArray, (form) => new TYPED_ARRAYS[form.type](form.items)),
  };
}

let readers: ReturnType<typeof makeReaders> | undefined;

function isForm(value: unknown): value is { readonly $gloam: unknown } {
  return isRecord(value) && Object.hasOwn(value, "$gloam");
}

function isUndefinedForm(value: unknown): boolean {
  return isForm(value) && value.$gloam === "undefined";
}

/** The value of a form whose parts have been restored. A fault is refused under the path that leads to the form. */
function restore(form: { readonly $gloam: unknown }, path: readonly string[]): unknown {
  const kind = typeof form.$gloam === "string" ? form.$gloam : "";
  if (Object.hasOwn(SCALARS, kind)) return SCALARS[kind as keyof typeof SCALARS];
  readers ??= makeReaders();
  const context = ["", ...path].map((key) => ({ key, type: t.unknown }));
  const knownKind = (): t.Decoder<unknown, unknown> =>
    t.type({ $gloam: t.keyof({ ...readers }, "a kind of value that this version knows") });
  const result = (Object.hasOwn(readers, kind) ? readers[kind] : knownKind()).validate(form, context);
  return result._tag === "Right" ? result.right : refuse(toDecodeError(result.left).message);
}

/**
 * A reviver for `JSON.parse`. It restores every grid that `JSON.stringify` wrote, and all that {@linkcode toPlain}
 * keeps. Views come back dense. For damaged data it throws a `RangeError` that names the fault.
 *
 * To store grids in your own way, give `JSON.stringify` a replacer. The value that it gets has the grid's `width`,
 * `height`, `at` and other fields.
 *
 * ```ts
 * import { Codec, Grid } from "gloam";
 * const text = JSON.stringify({ costs: Grid.fromRows([[1, Infinity]]) });
 * Grid.toRows(JSON.parse(text, Codec.revive).costs); // => [[1, Infinity]]
 * ```
 */
export function revive(key: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  // JSON.parse removes a key whose value is revived as undefined. So that is left until its parent is revived.
  const parts = value as Record<string, unknown>;
  for (const name of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (isUndefinedForm(parts[name])) parts[name] = undefined;
  }
  if (!isForm(value) || (key !== "" && isUndefinedForm(value))) return value;
  const result = attempt(() => restore(value, key === "" ? [] : [key]));
  if (result._tag === "Left") throw new RangeError(`Codec.revive: ${result.left.message}`);
  return result.right;
}

/**
 * Restores the state that {@linkcode toPlain} was given. Damaged data gives a Left that names the place.
 *
 * ```ts
 * import { Codec, Grid } from "gloam";
 * const restored = Codec.fromPlain(structuredClone(Codec.toPlain(Grid.fromRows([[1, 2]]))));
 * restored._tag === "Right" && Grid.toRows(restored.right as Grid<number>); // => [[1, 2]]
 * ```
 */
export function fromPlain(plain: unknown): Either<DecodeError, unknown> {
  const path: string[] = [];
  const refuseHere = (cause: string): never => refuse(printable(`${pathText(path)}: ${cause}`));
  /** What is shared is restored once, and stays shared. */
  const restored = new Map<unknown, unknown>();

  const visit = (value: unknown): unknown => {
    if (!Array.isArray(value) && !isLiteral(value)) return value;
    if (restored.has(value)) return restored.get(value);
    // A cycle ends here too.
    if (path.length > DEEPEST_STATE) refuseHere(`the data is nested more than ${DEEPEST_STATE} deep`);
    const parts = value as Record<string, unknown>;
    // What holds no form is not copied.
    let copy = parts;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (!isRecord(parts[key])) continue;
      path.push(`${key}`);
      const part = visit(parts[key]);
      path.pop();
      if (part === parts[key]) continue;
      if (copy === parts) copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
      copy[key] = part;
    }
    const result = isForm(copy) ? restore(copy, path) : copy;
    restored.set(value, result);
    return result;
  };

  return attempt(() => visit(plain));
}
