// Parameters of a user's own generator, read by the user's io-ts codec.
import { checkFunction, fail, quote } from "../../core/_check.ts";
import { type Either, left, right } from "../../core/_result.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import type { Decoder } from "../../deps/io_ts.ts";
import type { IoErrors } from "../../deps/types.ts";
import { unwrapped } from "../../formats/codec/_first_fault.ts";
import type { Level } from "../../generate/mapgen/_level.ts";
import type { Generator } from "../render/_levels.ts";
import { type Problem, repeated } from "./_query.ts";

type Texts = Readonly<Record<string, string>>;

/** Any io-ts codec that decodes an object of strings. */
export interface QueryCodec<A> {
  /** What the codec expects, for messages. */
  readonly name: string;
  /** Reads the query's parameters. */
  readonly decode: (texts: Readonly<Record<string, string>>) => Either<IoErrors, A>;
}

/** A generator with its parameters filled in. */
export interface Chosen {
  readonly generate: Generator;
  /** The parameters as they were given, such as "depth 3". */
  readonly details: readonly string[];
}

/** A generator, with what `withQuery` may have given it. */
export interface Offer extends Generator {
  /** Its parameters, as `GET /` lists them. */
  readonly listing?: object;
  readonly readQuery?: (search: URLSearchParams) => Either<Problem, Chosen>;
}

interface Property {
  readonly name: string;
  readonly codec: Decoder<unknown, unknown>;
  readonly isRequired: boolean;
}

const WHERE = "Edge.withQuery";
/** The service acts on these itself. `hex` and `corridorWidth` are not among them: it only checks those. */
const RESERVED = ["seed", "kind", "format", "scale", "width", "height", "locks"];
// deno-fmt-ignore
const NEVER_TEXT: readonly unknown[] = [
  "NumberType", "BooleanType", "BigIntType", "NullType", "UndefinedType",
  "ArrayType", "ReadonlyArrayType", "TupleType", "InterfaceType", "PartialType", "DictionaryType",
];

/** The properties that a codec reads, unless it is not built from io-ts' combinators for objects. */
function propertiesOf(codec: Decoder<never, unknown>, mayBeRequired = true): readonly Property[] | undefined {
  const { _tag, props, types } = unwrapped(codec);
  if (_tag === "IntersectionType" || _tag === "UnionType") {
    const members = types.map((member) => propertiesOf(member, mayBeRequired && _tag !== "UnionType"));
    return members.every((member) => member !== undefined) ? members.flat() : undefined;
  }
  return props && Object.entries(props).map(([name, codec]) => {
    const isRequired = mayBeRequired && _tag !== "PartialType" && codec.decode(undefined)._tag === "Left";
    return { name, codec, isRequired };
  });
}

function refusesAllText(codec: Decoder<never, unknown>): boolean {
  const inner = unwrapped(codec);
  if (inner._tag === "UnionType") return inner.types.every(refusesAllText);
  if (inner._tag === "IntersectionType") return inner.types.some(refusesAllText);
  return inner._tag === "LiteralType"
    ? !("value" in inner && typeof inner.value === "string")
    : NEVER_TEXT.includes(inner._tag);
}

function checkProperty({ name, codec }: Property): void {
  if (RESERVED.includes(name)) {
    fail(WHERE, "each parameter", `none of the service's own (${RESERVED.join(", ")})`, name);
  }
  // A member of a union may rule a parameter out with t.undefined.
  if (refusesAllText(codec) && unwrapped(codec)._tag !== "UndefinedType") {
    fail(WHERE, `the codec of ${quote(name)}`, "one that decodes a string, such as NumberFromString", codec.name);
  }
}

function problemOf([error]: IoErrors, texts: Texts): Problem {
  // The steps into a union or an intersection are numbered. The first with a name is the parameter.
  const step = error?.context.find(({ key }) => !/^\d*$/.test(key));
  if (!step) return { error: error?.message ?? `the query must be ${error?.context[0].type.name ?? "another"}` };
  const { key, type } = step;
  const got = Object.hasOwn(texts, key) ? `got ${quote(texts[key])}` : "is missing";
  return { error: error.message ?? `${key} must be ${type.name}, but ${got}`, parameter: key };
}

/**
 * Gives a generator parameters of its own, for `Edge.make`. The codec decodes an object of the query's strings, and
 * `make` gets the result with `width` and `height`. What the codec refuses is a 400 that names the parameter.
 *
 * The codec sees only the parameters that it names, and no empty ones. One that hides its properties, as the result of
 * `pipe` does, sees all but the service's own. It may name `hex` and `corridorWidth`, but it throws a RangeError for
 * the service's other names, and for a property such as `t.number` that no string can satisfy.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { MapGen } from "gloam";
 * import * as Edge from "gloam/edge";
 * const Query = t.partial({ loops: t.keyof({ none: null, many: null }) });
 * const maze = Edge.withQuery(Query, ({ loops, ...size }) => MapGen.maze({ ...size, braid: loops === "many" ? 1 : 0 }));
 * const service = Edge.make({ generators: { maze } });
 * (await service.fetch(new Request("http://localhost/map?seed=ember&loops=some"))).status; // => 400
 * ```
 */
export function withQuery<A extends object>(
  codec: QueryCodec<A>,
  make: (options: A & Size) => Rand<Level>,
): (size: Size) => Rand<Level> {
  if (typeof codec?.decode !== "function") fail(WHERE, "the codec", "an io-ts codec", codec);
  checkFunction(WHERE, "make", make);
  const properties = propertiesOf(codec as unknown as Decoder<never, A>);
  properties?.forEach(checkProperty);
  const names = properties && [...new Set(properties.map(({ name }) => name))];

  const readQuery = (search: URLSearchParams): Either<Problem, Chosen> => {
    const wanted = names ?? [...new Set(search.keys())].filter((name) => !RESERVED.includes(name));
    const twice = wanted.find((name) => search.getAll(name).length > 1);
    if (twice !== undefined) return left({ error: repeated(twice, search.getAll(twice).length), parameter: twice });
    const given = wanted.map((name) => [name, search.get(name) ?? ""]).filter(([, text]) => text !== "");
    const texts: Texts = Object.fromEntries(given);
    const decoded = codec.decode(texts);
    if (decoded._tag === "Left") return left(problemOf(decoded.left, texts));
    return right({
      generate: ({ width, height }) => make({ ...decoded.right, width, height }),
      details: names
        ? given.filter(([name]) => name !== "hex" && name !== "corridorWidth").map((pair) => pair.join(" "))
        : [],
    });
  };
  const listing = properties
    ? Object.fromEntries(
      properties.map(({ name, codec, isRequired }) => [name, { expected: codec.name, required: isRequired }]),
    )
    : { expected: codec.name };

  // Called as a plain generator, it has an empty query.
  const generate = (size: Size): Rand<Level> => {
    const chosen = readQuery(new URLSearchParams());
    if (chosen._tag === "Left") throw new RangeError(`${WHERE}: ${chosen.left.error}`);
    return chosen.right.generate(size);
  };
  return Object.assign(generate, { parameters: names, listing, readQuery });
}
