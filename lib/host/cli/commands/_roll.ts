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

function showDice({ total, dice }: Roll): string {
  return `${total} [${dice.map(({ value, kept }) => kept ? value : `(${value})`).join(" ")}]`;
}

export default command({
  operands: ["<dice>..."],
  about: "Rolls dice such as 3d6+2, d%, 4d6k3 or 2d20kl1, and prints the total. Several totals " +
    "share a line.",
  flags: {
    count: countFlag,
    seed: seedFlag,
    verbose: { short: "v", about: "Show each die too. One that was dropped is in parentheses." },
  },
  examples: ["gloam roll 3d6+2", "gloam roll 4d6k3 --count 6 --verbose", "gloam roll d20+5 '2*(1d8+3)' --seed ember"],
  run: ({ count, seed, verbose }, notations, io) => {
    const rolls = all(notations.map((notation) => roll(diceOf(notation))));
    const show = (fallen: readonly Roll[]): string =>
      fallen.map((one) => verbose ? showDice(one) : one.total).join(" ");
    return printDraws(io, count, map(show)(rolls), fromSeed(io.seed(seed)));
  },
});
