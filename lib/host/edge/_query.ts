import { quote } from "../../core/_check.ts";
import { type Either, left } from "../../core/_result.ts";
import * as t from "../../deps/io_ts.ts";
import type { Parameter } from "../_parameters.ts";

/** One parameter of a query. */
export interface Field<A> extends Parameter<A> {
  readonly about: string;
  /** What an absent or empty parameter stands for. */
  readonly default: A;
}

export type Fields<Query> = { readonly [Name in keyof Query]: Field<Query[Name]> };

/** Why a request is refused. */
export interface Problem {
  readonly error: string;
  readonly parameter?: string;
}

export function repeated(name: string, times: number): string {
  return `${name} must be given once, but came ${times} times`;
}

/** Decodes all the values that a query gives for one name. */
function codecOf(name: string, field: Field<unknown>): t.Type<unknown, unknown, unknown> {
  const validate: t.Validate<unknown, unknown> = (input, context) => {
    const texts = input as readonly string[];
    if (texts.length > 1) return t.failure(input, context, repeated(name, texts.length));
    if (!texts[0]) return t.success(field.default);
    const value = field.read(texts[0]);
    if (value !== undefined) return t.success(value);
    return t.failure(input, context, `${name} must be ${field.expected}, but got ${quote(texts[0])}`);
  };
  return new t.Type(field.expected, t.unknown.is, validate, t.identity);
}

/** Other parameters are ignored, since links gather tracking parameters as they are shared. */
export function queryReader<Query>(fields: Fields<Query>): (search: URLSearchParams) => Either<Problem, Query> {
  const entries = Object.entries<Field<unknown>>(fields);
  const codec = t.type(Object.fromEntries(entries.map(([name, field]) => [name, codecOf(name, field)])));
  return (search) => {
    const query = codec.decode(Object.fromEntries(entries.map(([name]) => [name, search.getAll(name)])));
    if (query._tag === "Right") return query as Either<never, Query>;
    const [{ message, context }] = query.left;
    return left({ error: message!, parameter: context[1].key });
  };
}

/** The fields as `GET /` lists them. */
export function describeFields<Query>(fields: Fields<Query>): object {
  return Object.fromEntries(
    Object.entries<Field<unknown>>(fields).map((
      [name, field],
    ) => [name, { about: field.about, expected: field.expected, default: field.default }]),
  );
}
