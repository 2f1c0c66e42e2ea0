import { checkInteger, checkText, fail } from "../_check.ts";
import { type DecodeError, type Either, right } from "../_result.ts";
import { drawing, type Rand } from "../random/_stream.ts";
import { parseNotation } from "./_notation.ts";
import { type Die, MOST_DICE, MOST_SIDES, whole } from "./_terms.ts";

/** A dice expression that has been checked. It is plain data, so it is easy to save. */
export interface Dice {
  /** The expression, in lower case and without spaces. */
  readonly notation: string;
  /** The lowest total that can be rolled. */
  readonly min: number;
  /** The highest total that can be rolled. */
  readonly max: number;
}

/** The result of rolling some dice. */
export interface Roll {
  /** The value of the expression, rounded towards zero. */
  readonly total: number;
  /** Every die, in the order of the expression. A die that exploded is followed by its extra rolls. */
  readonly dice: readonly Die[];
}

/** A pool of identical dice, and the faces that count as a success. */
export interface SuccessOptions {
  /** The number of dice, from 0 to 10,000. */
  readonly count: number;
  /** The number of faces on each die. */
  readonly sides: number;
  /** The lowest face that succeeds. The default is 1. */
  readonly min?: number;
  /** The highest face that succeeds. The default is `sides`. */
  readonly max?: number;
}

/**
 * Reads dice notation, in any case and spacing: `3d6+2`, `d%`, `4d6k3`, `2d20kl1`, `2*(1d8+3)`, `3d6!`,
 * `4dF`, `(1d4)d6` or libtcod's `0.5x3d5+2`. An error gives the column of the mistake.
 *
 * ```ts
 * import { Dice } from "gloam";
 * Dice.parse("1D6 - 1d4"); // => { _tag: "Right", right: { notation: "1d6-1d4", min: -3, max: 5 } }
 * Dice.parse("3d")._tag; // => "Left"
 * ```
 */
export function parse(text: string): Either<DecodeError, Dice> {
  checkText("Dice.parse", "text", text);
  const parsed = parseNotation(text);
  if (parsed._tag === "Left") return parsed;
  const { term, notation } = parsed.right;
  return right({ notation, min: whole(term, term.min), max: whole(term, term.max) });
}

/**
 * Rolls dice. It takes parsed dice or notation, and throws a `RangeError` if the notation is invalid. So pass text from
 * a player or a file through {@linkcode parse} first.
 *
 * ```ts
 * import { Dice, Random } from "gloam";
 * const { total, dice } = Random.run("ember")(Dice.roll("4d6k3"));
 * dice.filter((die) => die.kept).reduce((sum, die) => sum + die.value, 0); // => total
 * ```
 */
export function roll(dice: Dice | string): Rand<Roll> {
  const notation = typeof dice === "string" ? dice : dice?.notation;
  if (typeof notation !== "string") fail("Dice.roll", "dice", "notation, or the Dice inside a parsed result", dice);
  const parsed = parseNotation(notation);
  if (parsed._tag === "Left") throw new RangeError(`Dice.roll: ${parsed.left.message}`);
  const { term } = parsed.right;
  return drawing((stream) => {
    const fallen: Die[] = [];
    return { total: whole(term, term.roll(stream, fallen)), dice: fallen };
  });
}

/**
 * Rolls a pool and counts the dice that show from `min` to `max`.
 *
 * ```ts
 * import { Dice, Random } from "gloam";
 * // Four attacks, each with a 60% chance.
 * Random.run("ember")(Dice.successes({ count: 4, sides: 100, max: 60 })) <= 4; // => true
 * ```
 */
export function successes(options: SuccessOptions): Rand<number> {
  const { count, sides, min = 1, max = sides } = options;
  checkInteger("Dice.successes", "count", count, 0, MOST_DICE);
  checkInteger("Dice.successes", "sides", sides, 1, MOST_SIDES);
  checkInteger("Dice.successes", "min", min);
  checkInteger("Dice.successes", "max", max);
  return drawing((stream) => {
    let hits = 0;
    for (let die = 0; die < count; die++) {
      const value = stream.int(1, sides);
      if (value >= min && value <= max) hits++;
    }
    return hits;
  });
}
