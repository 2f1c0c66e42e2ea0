import { integer, keysOf, oneOf, USUAL_SIZE } from "../../_parameters.ts";
import {
  conflictIn,
  corridorWidth,
  design,
  hexLayout,
  KINDS,
  kindsTaking,
  MOST_LOCKS,
  placeOf,
  titleOf,
} from "../../render/_levels.ts";
import { placeSubject } from "../../render/_maps.ts";
import { command, countFlag, readValue, seedFlag } from "../_arguments.ts";
import { Misuse } from "../_failure.ts";
import { GENERATOR_FLAGS, withOptions } from "../_generator_flags.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";
import { readSource } from "../_read.ts";
import { imitating, SAMPLE_FLAGS } from "../_samples.ts";

const anyKind = oneOf(keysOf(KINDS));
const FLAG_NAMES = { hex: "--hex", corridorWidth: "--corridor-width" };

export default command({
  operands: ["[kind]"],
  about: "Generates a level. In colour, and in text with locks, @ is the start, > the exit and + a door. " +
    "The key a opens the lock A, b opens B, and so on.",
  flags: {
    kind: {
      ...anyKind,
      short: "k",
      value: "NAME",
      about: "The same as [kind]. The default is rooms, or wfc with --sample.",
    },
    seed: seedFlag,
    width: { ...integer(5, 4096), value: "N", about: "The number of columns.", default: USUAL_SIZE.width },
    height: { ...integer(5, 4096), value: "N", about: "The number of rows.", default: USUAL_SIZE.height },
    locks: {
      ...integer(0, MOST_LOCKS),
      value: "N",
      about: "Add this many locks and keys, or as many as fit.",
      default: 0,
    },
    hex: { ...hexLayout, value: "LAYOUT", about: `Make a level of hexes. For ${kindsTaking("hex", KINDS)}.` },
    "corridor-width": {
      ...corridorWidth,
      value: "N",
      about: `The width of passages, in cells. For ${kindsTaking("corridorWidth", KINDS)}.`,
      default: 1,
    },
    count: {
      ...countFlag,
      about: "The number of levels. After the first, their seeds end in -2, -3 and so on. Files are numbered from 1.",
    },
    ...GENERATOR_FLAGS,
    ...SAMPLE_FLAGS,
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map caves --seed ember --height 24",
    "gloam map dungeon --lakes 0.6 --liquids lava --output level.tmj",
    "gloam map island --width 200 --height 120 --output island.png",
    "gloam map bsp --seed ember --locks 3 --format json > level.json",
    "gloam map caves --hex oddR --width 39 --height 24",
    "gloam map maze --braid 0.5 --seed ember --count 10 --output maze.png",
    "gloam map --sample temple.txt --locks 2",
  ],
  run: async (values, [named], io) => {
    const { sample } = values;
    const kind = named === undefined
      ? values.kind ?? (sample ? "wfc" : "rooms")
      : readValue("the kind", anyKind, named);
    if (sample && kind !== "wfc") throw new Misuse(`--sample is only for the kind wfc, but the kind is ${kind}`);
    const needsSample = keysOf(SAMPLE_FLAGS).find((name) => values[name] !== undefined);
    if (needsSample && !sample) throw new Misuse(`--${needsSample} describes a sample: give --sample too`);
    const { width, height, locks, hex, "corridor-width": corridorWidth, count } = values;
    const { generate: generateKind, details } = withOptions(kind, values);
    const order = { kind, width, height, locks, hex, corridorWidth, details };
    const conflict = conflictIn(order, KINDS);
    if (conflict) throw new Misuse(`${FLAG_NAMES[conflict.name]} ${conflict.reason}`);
    const { send } = outputTo(values, io, count);
    const firstSeed = io.seed(values.seed);
    const generate = sample ? await imitating(await readSource(sample, io), values) : generateKind;
    for (let number = 1; number <= count; number++) {
      const seed = number === 1 ? firstSeed : `${firstSeed}-${number}`;
      const made = design(generate, order, seed);
      await send(placeSubject(titleOf(order, made.level, seed), placeOf(made)));
      const placed = made.puzzle?.locks.length ?? 0;
      const which = count > 1 ? `level ${number}` : "this level";
      if (placed < locks) await io.note(`only ${placed} of ${locks} locks fit in ${which}`);
    }
  },
});
