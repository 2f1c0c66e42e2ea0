import { quote } from "../../core/_check.ts";
import { type Either, left, right } from "../../core/_result.ts";
import type { Stream } from "../../core/random/_stream.ts";
import type { SyllableSet } from "./_syllable_set.ts";

/** One step of a rule: with a chance in percent, it inserts a part from one of its lists. */
interface Slot {
  readonly percent: number;
  readonly lists: readonly (readonly string[])[];
}

export interface Rule {
  /** How likely the rule is beside the others, from 0 to 100. */
  readonly percent: number;
  readonly slots: readonly Slot[];
}

/** The lists that each wildcard draws from. */
const WILDCARDS: Readonly<Record<string, readonly (keyof SyllableSet)[]>> = {
  P: ["pre"],
  s: ["start"],
  m: ["middle"],
  e: ["end"],
  p: ["post"],
  v: ["vowels"],
  c: ["consonants"],
  "?": ["vowels", "consonants"],
};

const PIECE = /^%(?<weight>\d*)|\$(?<chance>\d*)(?<wildcard>.?)|\/(?<escaped>.?)|./gsu;

/** Reads a rule, or says what is wrong with it and where. */
export function parseRule(text: string, set: SyllableSet): Either<string, Rule> {
  const slots: Slot[] = [];
  let percent = 100;
  for (const match of text.matchAll(PIECE)) {
    const { weight, chance, wildcard, escaped } = match.groups!;
    const refuse = (expected: string): Either<string, never> =>
      left(`has ${quote(match[0])} at column ${match.index! + 1}: expected ${expected}`);
    if (weight === "" || Number(weight ?? chance) > 100) return refuse("a chance from 0 to 100");
    if (escaped === "") return refuse("a character after it");
    if (weight !== undefined) {
      percent = Number(weight);
    } else if (wildcard !== undefined) {
      if (!WILDCARDS[wildcard]) return refuse("one of the wildcards $P, $s, $m, $e, $p, $v, $c and $?");
      slots.push({ percent: Number(chance || 100), lists: WILDCARDS[wildcard].map((list) => set[list] ?? []) });
    } else {
      slots.push({ percent: 100, lists: [[escaped ?? (match[0] === "_" ? " " : match[0])]] });
    }
  }
  return right({ percent, slots });
}

/** The text of one use of a rule, before any check. */
export function applyRule(rule: Rule, stream: Stream): string {
  let text = "";
  for (const { percent, lists } of rule.slots) {
    if (percent === 100 || stream.below(100) < percent) text += stream.pick(stream.pick(lists)) ?? "";
  }
  return text;
}
