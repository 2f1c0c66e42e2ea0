// deno run -A tests/testing/zoo/score.ts [text]
// For each fault: how many of 10 seeds catch it, and the median and the largest counterexample, in cells or in events.
// Then runs the sound implementations. With a text, it takes only those whose names have it, and prints a failure of each.
import fc from "fast-check";
import { faults, sound, styles } from "./all.ts";
import { caught, withoutTaste } from "./judge.ts";

const [only = ""] = Deno.args;
const chosen = (all) => Object.entries(all).filter(([name]) => name.includes(only));
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function isCaught(name, lawsOf) {
  const catches = SEEDS.flatMap((seed) => caught(lawsOf(), seed) ?? []);
  const sizes = catches.map(({ size }) => size).sort((a, b) => a - b);
  const sizeText = sizes.at(-1) ? `${sizes[sizes.length >> 1]}, ${sizes.at(-1)}` : "";
  const laws = [...new Set(catches.map(({ name }) => name))].join(", ");
  console.log(`${catches.length}/10`.padStart(5), name.slice(0, 70).padEnd(70), sizeText.padEnd(10), laws);
  if (only && catches.length > 0) console.log(catches[0].message);
  return catches.length >= 9;
}

const missed = chosen(faults).filter(([name, lawsOf]) => !isCaught(name, () => withoutTaste(lawsOf())));
const left = missed.filter(([name]) =>
  !styles[name] || !isCaught(`by taste: ${name}`, () => Object.entries(styles[name]()))
);
const alarms = chosen(sound).filter(([name, lawsOf]) => {
  const alarm = withoutTaste(lawsOf()).map(([, law]) => fc.check(law, { seed: 1 })).find(({ failed }) => failed);
  if (alarm) console.log(`False alarm on ${name}: ${alarm.errorInstance.message}`);
  return alarm;
});
const count = chosen(faults).length;
console.log(
  `${count - missed.length} of ${count} faults are caught for 9 seeds or more, and ${
    missed.length - left.length
  } more by laws of taste.`,
);
console.log(`${alarms.length} of ${chosen(sound).length} sound implementations raise an alarm.`);
Deno.exitCode = left.length + alarms.length > 0 ? 1 : 0;
