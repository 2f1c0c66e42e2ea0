import { attempt } from "../../../core/_refusal.ts";
import { fromSeed } from "../../../core/random/_seeds.ts";
import type { Rand } from "../../../core/random/_stream.ts";
import { decodeNames } from "../../../formats/cfg/_names.ts";
import { fromExamples } from "../../../generate/names/_markov.ts";
import { sets as builtInSets } from "../../../generate/names/_sets.ts";
import type { SyllableSet } from "../../../generate/names/_syllable_set.ts";
import { fromSyllables } from "../../../generate/names/_syllables.ts";
import { keysOf, oneOf } from "../../_parameters.ts";
import { command, countFlag, readValue, seedFlag, text } from "../_arguments.ts";
import { type Encoding, encodingFlag, recoded, textOf } from "../_encoding.ts";
import { Failure, Misuse, required } from "../_failure.ts";
import { printDraws } from "../_io.ts";
import { readSource, type Source } from "../_read.ts";
import { readWords } from "../_words.ts";

function fromSets(sets: Readonly<Record<string, SyllableSet>>, named: string | undefined): Rand<string> {
  const names = keysOf(sets);
  return fromSyllables(sets[named === undefined ? names[0] : readValue("the set", oneOf(names), named)]);
}

function setsIn({ name, bytes }: Source): Readonly<Record<string, SyllableSet>> {
  return required(name, decodeNames(bytes));
}

function likeThose(source: Source, encoding: Encoding | undefined): Rand<string> {
  const examples = required(source.name, attempt(() => readWords(textOf(source, encoding))));
  try {
    return fromExamples()(examples);
  } catch (error) {
    // The library's message speaks of options that this command does not have.
    if (!(error instanceof RangeError)) throw error;
    throw new Failure(
      `${source.name} gives no new name: it needs more examples, with a comma or a line break after each`,
    );
  }
}

export default command({
  operands: ["[set]"],
  about: `Generates names, one to a line. The sets are ${keysOf(builtInSets).join(", ")}. The default is the first.`,
  flags: {
    count: countFlag,
    seed: seedFlag,
    sets: { ...text, value: "FILE", about: "Take the sets from a libtcod .cfg file." },
    examples: {
      ...text,
      value: "FILE",
      about: "Make new names that sound like those in a list. Commas, semicolons, tabs, | or line breaks " +
        "separate them, so put a name that has one in quotes. Bullets, numbering, the brackets of an array, and lines " +
        'that start with # or // are ignored. Of a table with the heading "name", only that column is read.',
    },
    encoding: encodingFlag,
  },
  examples: [
    "gloam name tavern --count 5",
    "gloam name --sets names.cfg",
    "gloam name --examples towns.txt --seed ember",
  ],
  run: async ({ count, seed, sets, examples, encoding }, [named], io) => {
    if (examples !== undefined && (sets ?? named) !== undefined) throw new Misuse("give --examples or a set, not both");
    if (encoding && (sets ?? examples) === undefined) {
      throw new Misuse("--encoding needs a file: give --sets or --examples");
    }
    const names = examples === undefined
      ? fromSets(sets === undefined ? builtInSets : setsIn(recoded(await readSource(sets, io), encoding)), named)
      : likeThose(await readSource(examples, io), encoding);
    await printDraws(io, count, names, fromSeed(io.seed(seed)));
  },
});
