import { quote } from "../../core/_check.ts";
import { attempt, refuse, refuseAt } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { parseRule } from "../../generate/names/_rule.ts";
import type { SyllableSet } from "../../generate/names/_syllable_set.ts";
import type { TextSource } from "../_text.ts";
import { readStructs, type Struct } from "./_decode.ts";
import type { Schema } from "./_schema.ts";

/** libtcod's name for each list of parts. */
const LISTS: Readonly<Record<string, keyof SyllableSet>> = {
  syllablesPre: "pre",
  syllablesStart: "start",
  syllablesMiddle: "middle",
  syllablesEnd: "end",
  syllablesPost: "post",
  phonemesVocals: "vowels",
  phonemesConsonants: "consonants",
  illegal: "illegal",
};

const LONGEST_LIST = 0x10000;
/** In all the lists of a file. It bounds the memory that their items take. */
const MOST_CHARACTERS = 0x400000;
// An item is made of letters, "'", "-", "_" and "/" with any character; anything else separates items. We take all
// that lies past ASCII for a letter, except spaces and the commas of Arabic, Chinese and Japanese.
const PART = /(?:\/.|[A-Za-z'_-]|[^\0-\x7f\s،、，])+/gsu;
const RULE = /(?:\/.|\$\d*\??|[\w'%-]|[^\0-\x7f\s،、，])+/gsu;

function namesSchema(): Schema {
  const lists = Object.fromEntries(Object.keys(LISTS).map((key) => [key, "string" as const]));
  return { name: { properties: { ...lists, rules: { type: "string", mandatory: true } } } };
}

function itemsOf({ properties, line }: Struct, key: string, item: RegExp): readonly string[] {
  const list = properties[key] as string;
  if (list.length > LONGEST_LIST) refuseAt(line, undefined, `${key} is longer than ${LONGEST_LIST} characters`);
  return list.match(item) ?? [];
}

function unescape(part: string): string {
  return part.replace(/\/(.)|_/gsu, (_, literal?: string) => literal ?? " ");
}

function readSet(struct: Struct, name: string): SyllableSet {
  const lists = Object.entries(LISTS).filter(([key]) => key in struct.properties)
    .map(([key, list]) => [list, itemsOf(struct, key, PART).map(unescape)]);
  const rules = itemsOf(struct, "rules", RULE);
  if (rules.length === 0) refuseAt(struct.line, undefined, `the set ${quote(name)} has no rule`);
  for (const rule of rules) {
    const parsed = parseRule(rule, { rules });
    if (parsed._tag === "Left") {
      refuseAt(struct.line, undefined, `the rule ${quote(rule)} of ${quote(name)} ${parsed.left}`);
    }
  }
  return { ...Object.fromEntries(lists), rules };
}

/**
 * Reads libtcod's name sets, for `Names.fromSyllables`. If two sets have the same name, the first counts. This checks
 * the syntax of each rule. To find a rule that can never give a name, use `Names.validate`. A list may have 65,536
 * characters, and all the lists of a file 2^22.
 *
 * ```ts
 * import { Cfg } from "gloam";
 * const sets = Cfg.decodeNames('name "orc" { syllablesStart="Gr, Ug" syllablesEnd="ash, _Khan" rules="$s$e" }');
 * sets._tag === "Right" && sets.right.orc; // => { start: ["Gr", "Ug"], end: ["ash", " Khan"], rules: ["$s$e"] }
 * ```
 */
export function decodeNames(source: TextSource): Either<DecodeError, Readonly<Record<string, SyllableSet>>> {
  return attempt(() => {
    const sets = new Map<string, SyllableSet>();
    let characters = 0;
    for (const struct of readStructs("Cfg.decodeNames", source, namesSchema())) {
      if (struct.type !== "name") continue;
      for (const list of Object.values(struct.properties)) characters += typeof list === "string" ? list.length : 0;
      if (characters > MOST_CHARACTERS) {
        refuseAt(struct.line, undefined, `the lists of the sets have more than ${MOST_CHARACTERS} characters in all`);
      }
      const name = struct.name ?? refuseAt(struct.line, undefined, 'a set needs a name, as in name "elf" { … }');
      if (!sets.has(name)) sets.set(name, readSet(struct, name));
    }
    return sets.size > 0 ? Object.fromEntries(sets) : refuse("the text holds no name set");
  });
}
