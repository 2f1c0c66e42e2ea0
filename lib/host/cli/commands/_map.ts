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
import { command, readValue, seedFlag } from "../_arguments.ts";
import { Misuse } from "../_failure.ts";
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
    ...SAMPLE_FLAGS,
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map caves --seed ember --height 24",
    "gloam map island --width 200 --height 120 --output island.png",
    "gloam map bsp --seed ember --locks 3 --format json > level.json",
    "gloam map caves --hex oddR --width 39 --height 24",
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
    const { width, height, locks, hex, "corridor-width": corridorWidth } = values;
    const order = { kind, width, height, locks, hex, corridorWidth };
    const conflict = conflictIn(order, KINDS);
    if (conflict) throw new Misuse(`${FLAG_NAMES[conflict.name]} ${conflict.reason}`);
    const { send } = outputTo(values, io);
    const seed = io.seed(values.seed);
    const generate = sample ? imitating(await readSource(sample, io), values) : KINDS[kind];
    const made = design(generate, order, seed);
    await send(placeSubject(titleOf(order, made.level, seed), placeOf(made)));
    const placed = made.puzzle?.locks.length ?? 0;
    if (placed < locks) await io.note(`only ${placed} of ${locks} locks fit in this level`);
  },
});
