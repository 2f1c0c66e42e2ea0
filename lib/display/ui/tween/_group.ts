// Tweens that run side by side. A game's state changes at once, and these only say where things are drawn meanwhile.
import { checkLimit, fail } from "../../../core/_check.ts";
import { advance, checkedTween, isDone, type Options, type Tween, value } from "./_tween.ts";

/** The tweens that are running, by key. It is a plain object, so start from `{}`. */
export type Group<A> = Readonly<Record<string, Tween<A>>>;

function checkKey(where: string, key: string | number): void {
  if (typeof key !== "string" && typeof key !== "number") fail(where, "key", "a string or a number", key);
}

/**
 * Starts a tween in a group. If one is running under that key, the new one starts from its current value in place of
 * `from`, so nothing jumps. To start afresh, write `{ ...group, [key]: Tween.make(options) }`.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * const step = (from: number) => Tween.start("hero", { from, to: from + 1, duration: 100 });
 * pipe({}, step(0), Tween.advanceAll(50), step(1), Tween.get("hero", 2)); // => 0.5
 * ```
 */
export function start<A>(key: string | number, options: Options<A>): (group: Group<A>) => Group<A> {
  checkKey("Tween.start", key);
  const fresh = checkedTween("Tween.start", options);
  return (group) => ({ ...group, [key]: { ...fresh, from: get(key, fresh.from)(group) } });
}

/**
 * Moves every tween of a group forward by some milliseconds, and drops those that have ended.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * pipe({}, Tween.start("door", { from: 0, to: 1, duration: 100 }), Tween.advanceAll(100)); // => {}
 * ```
 */
export function advanceAll(elapsed: number): <A>(group: Group<A>) => Group<A> {
  checkLimit("Tween.advanceAll", "elapsed", elapsed);
  const step = advance(elapsed);
  return (group) => {
    const moved = Object.entries(group).map(([key, tween]) => [key, step(tween)] as const);
    return Object.fromEntries(moved.filter(([, tween]) => !isDone(tween)));
  };
}

/**
 * Returns the current value of the tween under a key, or `resting` if there is none.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * pipe({}, Tween.start("rat", { from: 0, to: 8, duration: 100 }), Tween.advanceAll(25), Tween.get("rat", 8)); // => 2
 * ```
 */
export function get<A>(key: string | number, resting: A): (group: Group<A>) => A {
  checkKey("Tween.get", key);
  return (group) => Object.hasOwn(group, key) ? value(group[key]) : resting;
}

/**
 * Returns whether any tween of a group has not ended, which is what a program's `ticking` needs.
 *
 * ```ts
 * import { pipe, Tween } from "gloam";
 * pipe({}, Tween.start("rat", { from: 0, to: 8, duration: 100, delay: 50 }), Tween.isRunning); // => true
 * ```
 */
export function isRunning(group: Group<unknown>): boolean {
  return !Object.values(group).every(isDone);
}
