// io-ts reports every fault, each with its whole path, so a million wrong points would fill the memory. Here long
// lists are first cut off after their first faulty item. The codec itself still gives the verdict: if it accepts what
// is left, as one with a fallback may, it gets the whole data after all.
import type * as t from "../../deps/io_ts.ts";

/** The fields by which io-ts describes its combinators. */
interface Described extends t.Decoder<unknown, unknown> {
  readonly _tag?: string;
  readonly type: Described;
  readonly types: readonly Described[];
  readonly props: Readonly<Record<string, Described>>;
  readonly domain: Described;
  readonly codomain: Described;
}

type Fields = Readonly<Record<string, unknown>>;

/** Data that has been cut off after a fault; undefined where no fault was found. */
type Shortened = { readonly data: unknown } | undefined;

/** A value is tried in advance only if it is one of more than this many, so that most data is decoded just once. */
const MANY = 1000;

const WRAPPERS: readonly unknown[] = ["RecursiveType", "RefinementType", "ReadonlyType", "ExactType"];
const LISTS: readonly unknown[] = ["ArrayType", "ReadonlyArrayType", "TupleType"];
const STRUCTS: readonly unknown[] = ["InterfaceType", "PartialType", "StrictType"];

/** The codec that does the work, inside those that only hand their data on. */
export function unwrapped(codec: t.Decoder<never, unknown>): Described {
  let inner = codec as Described;
  while (WRAPPERS.includes(inner._tag)) inner = inner.type;
  return inner;
}

function rejects(codec: Described, data: unknown): boolean {
  return codec.validate(data, [])._tag === "Left";
}

/** Whether a member of a union could be meant, judged only by the outside of the data and by its literal fields. */
function couldMatch(member: Described, data: object): boolean {
  const { _tag, types, props } = unwrapped(member);
  if (_tag === "UnionType") return types.some((type) => couldMatch(type, data));
  if (_tag === "IntersectionType") return types.every((type) => couldMatch(type, data));
  if (LISTS.includes(_tag)) return Array.isArray(data);
  if (_tag === "DictionaryType" || _tag === "PartialType") return !Array.isArray(data);
  if (!STRUCTS.includes(_tag)) return !rejects(member, data);
  const isLiteral = (key: string): boolean => props[key]._tag === "LiteralType";
  return !Array.isArray(data) &&
    !Object.keys(props).some((key) => isLiteral(key) && rejects(props[key], (data as Fields)[key]));
}

function shortenList(codec: Described, items: readonly unknown[], among: number): Shortened {
  const isTuple = codec._tag === "TupleType";
  let copy: unknown[] | undefined;
  for (let index = 0; index < (isTuple ? codec.types : items).length; index++) {
    const item = shorten(isTuple ? codec.types[index] : codec.type, items[index], among * items.length);
    if (!item) continue;
    if (!isTuple) return { data: [...items.slice(0, index), item.data] };
    (copy ??= [...items])[index] = item.data;
  }
  return copy && { data: copy };
}

function shortenDictionary({ domain, codomain }: Described, fields: Fields, among: number): Shortened {
  const keys = Object.keys(fields);
  for (const [index, key] of keys.entries()) {
    const count = among * keys.length;
    const item = shorten(codomain, fields[key], count) ?? (shorten(domain, key, count) && { data: fields[key] });
    if (!item) continue;
    const earlier = keys.slice(0, index).map((name) => [name, fields[name]]);
    return { data: Object.fromEntries([...earlier, [key, item.data]]) };
  }
}

function shortenStruct({ _tag, props }: Described, fields: Fields, among: number): Shortened {
  const keys = Object.keys(props);
  let copy: Fields | undefined;
  for (const key of keys) {
    if (_tag === "PartialType" && fields[key] === undefined) continue;
    const field = shorten(props[key], fields[key], among * keys.length);
    if (field) copy = { ...(copy ?? fields), [key]: field.data };
  }
  return copy && { data: copy };
}

/** `among` estimates how many values like this one the whole data has. */
function shorten(outer: Described, data: unknown, among: number): Shortened {
  const tryWhole = (): Shortened => among > MANY && rejects(outer, data) ? { data } : undefined;
  if (typeof data !== "object" || data === null) return tryWhole();
  const codec = unwrapped(outer);
  const { _tag } = codec;
  const isList = Array.isArray(data);
  let found: Shortened;
  if (isList && LISTS.includes(_tag)) found = shortenList(codec, data, among);
  else if (!isList && STRUCTS.includes(_tag)) found = shortenStruct(codec, data as Fields, among);
  else if (!isList && _tag === "DictionaryType") found = shortenDictionary(codec, data as Fields, among);
  else if (_tag === "IntersectionType") {
    for (const type of codec.types) found = shorten(type, found ? found.data : data, among) ?? found;
  } else {
    const members = _tag === "UnionType" ? codec.types.filter((member) => couldMatch(member, data)) : [];
    if (members.length !== 1) return tryWhole();
    found = shorten(members[0], data, among);
  }
  // A refinement has a test of its own besides.
  return found ?? ((outer._tag === "RefinementType") ? tryWhole() : undefined);
}

/** As `codec.validate`, but of many faults in long lists it reports only the first few. */
export function validateBriefly<A>(codec: t.Decoder<unknown, A>, data: unknown, context: t.Context): t.Validation<A> {
  const shortened = typeof data === "object" ? shorten(codec as unknown as Described, data, 1) : undefined;
  const verdict = shortened && codec.validate(shortened.data, context);
  return verdict?._tag === "Left" ? verdict : codec.validate(data, context);
}
