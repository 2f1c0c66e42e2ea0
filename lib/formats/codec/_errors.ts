import { printable, quote } from "../../core/_check.ts";
import type { DecodeError } from "../../core/_result.ts";
import type { Context } from "../../deps/io_ts.ts";
import type { IoErrors } from "../../deps/types.ts";
import { unwrapped } from "./_first_fault.ts";

const LONGEST_PART = 160;
/** Under these, io-ts adds a step that is a member's number, and no part of the data. */
const BRANCHING: readonly unknown[] = ["UnionType", "IntersectionType"];

function found(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (Object(value) !== value) return String(value);
  const { x, y, width, height } = value as Record<string, unknown>;
  const parts = [
    typeof width === "number" && typeof height === "number" && `${width}x${height}`,
    typeof x === "number" && typeof y === "number" && `(${x}, ${y})`,
  ];
  return parts.filter(Boolean).join(" at ") || "an object";
}

export function mismatch(expected: string, value: unknown): string {
  const short = expected.length > LONGEST_PART ? `${expected.slice(0, LONGEST_PART)}…` : expected;
  return `expected ${short}, but found ${found(value)}`;
}

/** io-ts' tag for the codec that does the work at a step. */
function tagOf({ type }: Context[number]): unknown {
  return unwrapped(type)._tag;
}

/** The root of a context, and the steps that lead into the data. */
function stepsOf(context: Context): Context {
  return context.filter((_, index) => index === 0 || !BRANCHING.includes(tagOf(context[index - 1])));
}

/** A path of keys as it is written in code, such as `doors[1].x`. */
export function pathText(keys: readonly string[]): string {
  const parts = keys.map((key) =>
    /^\d+$/.test(key) ? `[${key}]` : /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${quote(key)}]`
  );
  const path = parts.join("").replace(/^\./, "");
  return path.length > LONGEST_PART ? `…${path.slice(-LONGEST_PART)}` : path;
}

/**
 * The first of io-ts' errors, as one line that names its path. For a union, it reports the member that matched
 * furthest.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec } from "gloam";
 * const result = t.type({ trail: t.array(Codec.point) }).decode({ trail: [{ x: 1, y: "2" }] });
 * const error = result._tag === "Left" && Codec.toDecodeError(result.left);
 * error; // => { message: 'trail[0].y: expected an integer, but found "2"' }
 * ```
 */
export function toDecodeError(errors: IoErrors): DecodeError {
  if (errors.length === 0) return { message: "the value was refused, with no reason given" };
  const first = errors[0].context;
  const union = first.findIndex((entry) => tagOf(entry) === "UnionType");
  const rivals = union < 0
    ? [errors[0]]
    : errors.filter(({ context }) => first.slice(0, union + 1).every(({ key }, index) => context[index]?.key === key));
  const { value, context, message } = rivals.reduce((best, error) =>
    stepsOf(error.context).length > stepsOf(best.context).length ? error : best
  );
  const steps = stepsOf(context);
  const cause = message ?? mismatch(steps.at(-1)?.type.name ?? "another value", value);
  return {
    message: printable(steps.length > 1 ? `${pathText(steps.slice(1).map(({ key }) => key))}: ${cause}` : cause),
  };
}
