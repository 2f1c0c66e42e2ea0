import { quote } from "../../core/_check.ts";
import { type DecodeError, type Either, left, right } from "../../core/_result.ts";
import { flatMap } from "../../core/random/_combine.ts";
import type { Rand } from "../../core/random/_stream.ts";
import { weighted } from "../../core/random/_values.ts";
import { applyRule, parseRule, type Rule } from "./_rule.ts";
import { type Attempt, caseless, LONGEST_NAME, persisting } from "./_search.ts";
import type { SyllableSet } from "./_syllable_set.ts";

const LISTS = ["rules", "pre", "start", "middle", "end", "post", "vowels", "consonants", "illegal"] as const;
const LONGEST_RULE = 1000;

/** What makes a name hard to say, if anything does. */
function flawOf(name: string, illegal: readonly string[]): string | undefined {
  if (name === "") return "is empty";
  if (/(.)\1\1/su.test(name)) return "has one character three times running";
  if (/(..)\1/su.test(name)) return "doubles a pair of characters";
  if (/(...).*\1/su.test(name)) return "repeats three characters";
  const found = illegal.find((text) => name.includes(text));
  return found && `contains the illegal ${quote(found)}`;
}

function attemptBy(rule: Rule, illegal: readonly string[]): Attempt {
  return (stream) => {
    const text = applyRule(rule, stream);
    if (text.length > LONGEST_NAME) return left(`is longer than ${LONGEST_NAME} characters`);
    const name = text.replace(/ +/g, " ").trim();
    const flaw = flawOf(caseless(name), illegal);
    return flaw ? left(`(${quote(name)}) ${flaw}`) : right(name);
  };
}

function compile(set: SyllableSet): Either<string, Rand<string>> {
  // The recipe keeps this copy, so later changes to the caller's lists do not reach it.
  const copy: { -readonly [K in keyof SyllableSet]: SyllableSet[K] } = { rules: [] };
  for (const name of LISTS) {
    const list = set?.[name] ?? [];
    const sound = Array.isArray(list) && list.every((part) => typeof part === "string");
    if (!sound) return left(`${name} must be an array of strings`);
    copy[name] = [...list];
  }
  const illegal = (copy.illegal ?? []).filter((text) => text !== "").map(caseless);
  const choices: [Rand<string>, number][] = [];
  for (const text of copy.rules) {
    const refuse = (cause: string): Either<string, never> => left(`the rule ${quote(text)} ${cause}`);
    if (text.length > LONGEST_RULE) return refuse(`is longer than ${LONGEST_RULE} characters`);
    const rule = parseRule(text, copy);
    if (rule._tag === "Left") return refuse(rule.left);
    if (rule.right.percent === 0) continue;
    const names = persisting(attemptBy(rule.right, illegal));
    if (names._tag === "Left") return refuse(names.left);
    choices.push([names.right, rule.right.percent]);
  }
  if (choices.length === 0) return left("rules must have at least one rule with a chance above 0");
  return right(flatMap((names: Rand<string>) => names)(weighted(choices)));
}

/**
 * Returns a recipe for a name from a syllable set. A candidate is thrown away if it is empty, contains illegal text, or
 * repeats itself ("aaa", "abab", "abc…abc"), ignoring case. A rule that is malformed or never gives a name is a
 * `RangeError` from this call; the recipe itself never fails.
 *
 * ```ts
 * import { Names, Random } from "gloam";
 * const set = { rules: ["$s$e_the_Bold"], start: ["Ås"], end: ["a", "geir"], illegal: ["sa"] };
 * Random.run("ember")(Names.fromSyllables(set)); // => "Åsgeir the Bold"
 * ```
 */
export function fromSyllables(set: SyllableSet): Rand<string> {
  const names = compile(set);
  if (names._tag === "Left") throw new RangeError(`Names.fromSyllables: ${names.left}`);
  return names.right;
}

/**
 * Checks a set that came from outside, such as a mod's file. {@linkcode fromSyllables} accepts any set that passes.
 *
 * ```ts
 * import { Names } from "gloam";
 * Names.validate({ rules: ["aaa"] })._tag; // => "Left"
 * ```
 */
export function validate(set: SyllableSet): Either<DecodeError, SyllableSet> {
  const names = compile(set);
  return names._tag === "Left" ? left({ message: names.left }) : right(set);
}
