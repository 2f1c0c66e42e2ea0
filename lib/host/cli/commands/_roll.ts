import { type Dice, parse, type Roll, roll } from "../../../core/dice/_dice.ts";
import { all, map } from "../../../core/random/_combine.ts";
import { fromSeed } from "../../../core/random/_seeds.ts";
import { command, countFlag, seedFlag } from "../_arguments.ts";
import { Misuse } from "../_failure.ts";
import { printDraws } from "../_io.ts";

function diceOf(notation: string): Dice {
  const dice = parse(notation);
  if (dice._tag === "Left") throw new Misuse(dice.left.message);
  return dice.right;
}

const isWhole = (notation: string): boolean => parse(notation)._tag === "Right";

/** Whether an argument goes on with the roll before it. "-1d4" does not: negative dice are a roll of their own. */
function continues(before: string, argument: string): boolean {
  const isModifier = /^\s*\+/.test(argument) || /^\s*[-−–][^d]*$/i.test(argument);
  const followsCount = /^\d+$/.test(before) && /^d/i.test(argument);
  return isModifier || followsCount || !isWhole(before) || !isWhole(argument);
}

/** The shell cuts `2d6 + 3` into three arguments. This puts each roll together again. */
function notationsIn(args: readonly string[]): readonly string[] {
  const notations: string[] = [];
  for (const argument of args) {
    const before = notations.at(-1);
    if (before !== undefined && continues(before, argument)) notations[notations.length - 1] += ` ${argument}`;
    else notations.push(argument);
  }
  return notations;
}

function showDice({ total, dice }: Roll): string {
  return `${total} [${dice.map(({ value, kept }) => kept ? value : `(${value})`).join(" ")}]`;
}

export default command({
  operands: ["<dice>..."],
  about: "Rolls dice and prints the total. Examples of notation are 3d6+2, d%, 4d6k3 (keep the highest 3), 2d20kl1 " +
    "(keep the lowest), 3d6! (exploding), 4dF (Fudge) and (1+2)d6. A roll may contain spaces, as in 2d6 + 3. " +
    "The totals of several rolls share a line. A word such as -1d4 is a whole roll: to subtract, write d20-1d4 or " +
    "d20 - 1d4.",
  flags: {
    count: countFlag,
    seed: seedFlag,
    verbose: { short: "v", about: "Also show each die. Dropped dice are in parentheses." },
  },
  examples: ["gloam roll 2d6 + 3", "gloam roll 4d6k3 --count 6 --verbose", "gloam roll d20+5 '2*(1d8+3)' --seed ember"],
  run: ({ count, seed, verbose }, args, io) => {
    const rolls = all(notationsIn(args).map((notation) => roll(diceOf(notation))));
    const show = (fallen: readonly Roll[]): string =>
      fallen.map((one) => verbose ? showDice(one) : one.total).join(" ");
    return printDraws(io, count, map(show)(rolls), fromSeed(io.seed(seed)));
  },
});
