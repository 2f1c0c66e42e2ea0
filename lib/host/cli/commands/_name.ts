import { fromSeed } from "../../../core/random/_seeds.ts";
import type { Rand } from "../../../core/random/_stream.ts";
import { decodeNames } from "../../../formats/cfg/_names.ts";
import { fromExamples } from "../../../generate/names/_markov.ts";
import { sets as builtInSets } from "../../../generate/names/_sets.ts";
import type { SyllableSet } from "../../../generate/names/_syllable_set.ts";
import { fromSyllables } from "../../../generate/names/_syllables.ts";
import { keysOf, oneOf } from "../../_parameters.ts";
import { command, countFlag, readValue, seedFlag, text } from "../_arguments.ts";
import { Failure, Misuse, required } from "../_failure.ts";
import { printDraws } from "../_io.ts";
import { readSource, type Source, textOf } from "../_read.ts";

function fromSets(sets: Readonly<Record<string, SyllableSet>>, named: string | undefined): Rand<string> {
  const names = keysOf(sets);
  return fromSyllables(sets[named === undefined ? names[0] : readValue("the set", oneOf(names), named)]);
}

function setsIn({ name, bytes }: Source): Readonly<Record<string, SyllableSet>> {
  return required(name, decodeNames(bytes));
}

function likeThose(source: Source): Rand<string> {
  const examples = textOf(source).split("\n");
  try {
    return fromExamples()(examples);
  } catch (error) {
    // The library's message speaks of options that this command does not have.
    if (!(error instanceof RangeError)) throw error;
    throw new Failure(
      `${source.name} gives no new name: it needs more examples, one to a line and each at most 200 characters`,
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
    examples: { ...text, value: "FILE", about: "Make new names that sound like these, which are one to a line." },
  },
  examples: [
    "gloam name tavern --count 5",
    "gloam name --sets names.cfg",
    "gloam name --examples towns.txt --seed ember",
  ],
  run: async ({ count, seed, sets, examples }, [named], io) => {
    if (examples !== undefined && (sets ?? named) !== undefined) throw new Misuse("give --examples or a set, not both");
    const names = examples === undefined
      ? fromSets(sets === undefined ? builtInSets : setsIn(await readSource(sets, io)), named)
      : likeThose(await readSource(examples, io));
    await printDraws(io, count, names, fromSeed(io.seed(seed)));
  },
});
