import { checkInteger, fail, quote } from "../../core/_check.ts";
import { left, right } from "../../core/_result.ts";
import type { Rand } from "../../core/random/_stream.ts";
import { caseless, LONGEST_NAME, persisting } from "./_search.ts";

/** How closely names follow their examples. */
export interface ExampleOptions {
  /**
   * How many of the previous letters are used to choose the next one, from 1 (most random) to 8. The default is 2. With
   * some hundreds of examples, try 3.
   */
  readonly order?: number;
  /** The fewest letters. The default is that of the shortest example. */
  readonly minLength?: number;
  /** The most letters, up to 200. The default is that of the longest example. */
  readonly maxLength?: number;
  /** Whether a name must differ from every example. The default is true. */
  readonly novel?: boolean;
}

/** A letter that followed some context in an example, with all that has followed the context which it leads to. */
interface Link {
  readonly letter: string;
  /** Undefined stands for the end of a word. A link is listed once for each time that it was seen. */
  readonly followers: (Link | undefined)[];
}

const WHERE = "Names.fromExamples";
/** A character with its combining accents. */
const LETTER = /.[\u0300-\u036f]*/gsu;

/** Gives the link before the first letter. */
function train(words: readonly (readonly string[])[], order: number): Link {
  const start: Link = { letter: "", followers: [] };
  const contexts = new Map<string, Link["followers"]>();
  for (const letters of words) {
    let link = start;
    letters.forEach((letter, index) => {
      const context = caseless(letters.slice(Math.max(index + 1 - order, 0), index + 1).join(""));
      if (!contexts.has(context)) contexts.set(context, []);
      const next = { letter, followers: contexts.get(context)! };
      link.followers.push(next);
      link = next;
    });
    link.followers.push(undefined);
  }
  return start;
}

/**
 * Returns a recipe for a name that sounds like some examples. It uses a Markov chain over their letters, which this
 * call trains once. Blank examples are skipped. If the examples allow no name, this call throws a `RangeError`; the
 * recipe itself never fails.
 *
 * ```ts
 * import { Names, pipe, Random } from "gloam";
 * const name = pipe(["Marina", "Karin"], Names.fromExamples(), Random.run("ember"));
 * ["Marin", "Karina"].includes(name); // => true
 * ```
 */
export function fromExamples(options: ExampleOptions = {}): (examples: readonly string[]) => Rand<string> {
  if (Array.isArray(options)) fail(WHERE, "options", "an object (the examples go in a second call)", options);
  const { order = 2, minLength, maxLength, novel = true } = options;
  checkInteger(WHERE, "order", order, 1, 8);
  checkInteger(WHERE, "minLength", minLength ?? 1, 1, LONGEST_NAME);
  checkInteger(WHERE, "maxLength", maxLength ?? LONGEST_NAME, minLength ?? 1, LONGEST_NAME);
  return (examples) => {
    if (!Array.isArray(examples)) fail(WHERE, "examples", "an array of strings", examples);
    const words = examples.map((word: string) =>
      typeof word === "string" && word.length <= LONGEST_NAME
        ? word.trim()
        : fail(WHERE, "each example", `a string of at most ${LONGEST_NAME} characters`, word)
    ).filter((word) => word !== "");
    if (words.length === 0) fail(WHERE, "examples", "at least one word", examples);
    const spelled = words.map((word) => word.match(LETTER)!);
    const fewest = minLength ?? spelled.reduce((least, word) => Math.min(least, word.length), maxLength ?? Infinity);
    const most = maxLength ?? spelled.reduce((longest, word) => Math.max(longest, word.length), fewest);
    const taken = new Set(novel ? words.map(caseless) : []);
    const start = train(spelled, order);
    const names = persisting((stream) => {
      let name = "";
      let length = 0;
      for (let link = stream.pick(start.followers); link; link = stream.pick(link.followers)) {
        if (++length > most) return left(`has more than ${most} letters`);
        name += link.letter;
      }
      if (length < fewest) return left(`has fewer than ${fewest} letters`);
      return taken.has(caseless(name)) ? left(`(${quote(name)}) is one of them`) : right(name);
    });
    if (names._tag === "Right") return names.right;
    throw new RangeError(`${WHERE}: the examples ${names.left}. Give more examples, a lower order or wider lengths`);
  };
}
