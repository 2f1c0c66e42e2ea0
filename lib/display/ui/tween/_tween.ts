import { checkFinite, checkLimit, checkOneOf, fail } from "../../../core/_check.ts";
import { lerp as lerpColor } from "../../../core/color/_arithmetic.ts";
import type { Color } from "../../../core/color/_color.ts";
import { ease, type Easing, easings } from "./_easing.ts";

/** A change to make over time. */
export interface Options<A> {
  /** The value at the start: a number, a colour, or arrays and plain objects of those. */
  readonly from: A;
  /** The value at the end. Any part of it that is not a number, or that `from` lacks, applies at once. */
  readonly to: A;
  /** In milliseconds. */
  readonly duration: number;
  /** The default is "linear". */
  readonly easing?: Easing;
  /** Whether to round numbers to integers, as cells need. The default is false. Colours always stay valid. */
  readonly round?: boolean;
  /** The milliseconds to wait at `from` before the change begins. The default is 0. */
  readonly delay?: number;
}

/** A change under way. It is plain data. */
export interface Tween<A> extends Required<Omit<Options<A>, "delay">> {
  /** The milliseconds that are left to wait, if there are any. */
  readonly delay?: number;
  /** The milliseconds that have passed since then, up to the duration. */
  readonly elapsed: number;
}

const DEEPEST = 32;

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) ||
    (typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype);
}

function isColor(value: object): value is Color {
  const channels = Object.entries(value);
  return channels.length === 4 && channels.every(([name, level]) => /^[rgba]$/.test(name) && (level & 255) === level);
}

/** Copies the arrays and plain objects in a value, down to the depth that can be blended. */
function copyOf<A>(value: A, copies = new Map<unknown, unknown>(), depth = 0): A {
  if (!isPlain(value) || depth > DEEPEST) return value;
  if (copies.has(value)) return copies.get(value) as A;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  copies.set(value, copy);
  for (const name of Object.keys(copy)) copy[name] = copyOf(copy[name], copies, depth + 1);
  return copy as A;
}

function blend<A>(where: string, tween: Tween<A>, t: number): A {
  const between = (from: unknown, to: unknown, depth: number): unknown => {
    if (typeof from === "number" && typeof to === "number") {
      checkFinite(where, "each number in from", from);
      checkFinite(where, "each number in to", to);
      const exact = from === to ? to : from * (1 - t) + to * t;
      return tween.round ? Math.round(exact) + 0 : exact;
    }
    if (!isPlain(from) || !isPlain(to)) return to;
    if (depth === DEEPEST) fail(where, "to", `nested at most ${DEEPEST} deep`, to);
    if (isColor(from) && isColor(to)) return lerpColor(to, t)(from);
    if (Array.isArray(to)) return to.map((part, index) => between(from[index], part, depth + 1));
    return Object.fromEntries(Object.entries(to).map(([name, part]) => [name, between(from[name], part, depth + 1)]));
  };
  return between(tween.from, tween.to, 0) as A;
}

export function checkedTween<A>(where: string, options: Options<A>): Tween<A> {
  const { from, to, duration, easing = "linear", round = false, delay = 0 } = options;
  checkFinite(where, "duration", duration, 0);
  checkFinite(where, "delay", delay, 0);
  checkOneOf(where, "easing", easing, easings);
  const tween = {
    from: copyOf(from),
    to: copyOf(to),
    duration,
    easing,
    round,
    elapsed: 0,
    ...(delay > 0 && { delay }),
  };
  // Bad ends are refused here, where the mistake is, rather than in a later frame.
  blend(where, tween, 0);
  return tween;
}

/**
 * Returns a tween at its start.
 *
 * ```ts
 * import { Tween } from "gloam";
 * Tween.value(Tween.make({ from: 3, to: 9, duration: 250, easing: "outBounce" })); // => 3
 * ```
 */
export function make<A>(options: Options<A>): Tween<A> {
  return checkedTween("Tween.make", options);
}

/**
 * Moves a tween forward by some milliseconds, such as the `elapsed` of a tick event. Infinity skips to the end.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * pipe(Tween.make({ from: 0, to: 10, duration: 100 }), Tween.advance(25), Tween.value); // => 2.5
 * ```
 */
export function advance(elapsed: number): <A>(tween: Tween<A>) => Tween<A> {
  checkLimit("Tween.advance", "elapsed", elapsed);
  return ({ delay = 0, ...tween }) =>
    elapsed < delay
      ? { ...tween, delay: delay - elapsed }
      : { ...tween, elapsed: Math.min(tween.elapsed + (elapsed - delay), tween.duration) };
}

/**
 * Returns whether a tween has reached its end.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * pipe(Tween.make({ from: 0, to: 1, duration: 100 }), Tween.advance(120), Tween.isDone); // => true
 * ```
 */
export function isDone(tween: Tween<unknown>): boolean {
  return !tween.delay && tween.elapsed >= tween.duration;
}

/**
 * Returns the current value of a tween.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * const arrow = Tween.make({ from: { x: 0, y: 0 }, to: { x: 9, y: 3 }, duration: 300, round: true });
 * pipe(arrow, Tween.advance(100), Tween.value); // => { x: 3, y: 1 }
 * ```
 */
export function value<A>(tween: Tween<A>): A {
  if (tween.delay) return copyOf(tween.from);
  return blend("Tween.value", tween, isDone(tween) ? 1 : ease(tween.easing)(tween.elapsed / tween.duration));
}
