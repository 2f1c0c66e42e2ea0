import { run } from "../../../core/random/_seeds.ts";
import { generators, kinds } from "../../../generate/mapgen/_generators.ts";
import { integer, oneOf, USUAL_SIZE } from "../../_parameters.ts";
import { levelSubject, levelTitle } from "../../render/_maps.ts";
import { command, readValue, seedFlag } from "../_arguments.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";

const anyKind = oneOf(kinds);

export default command({
  operands: ["[kind]"],
  about: "Generates a level. In colour, @ is the start, > the exit and + a door.",
  flags: {
    kind: { ...anyKind, short: "k", value: "NAME", about: "The same as [kind].", default: "rooms" },
    seed: seedFlag,
    width: { ...integer(5, 4096), value: "N", about: "The number of columns.", default: USUAL_SIZE.width },
    height: { ...integer(5, 4096), value: "N", about: "The number of rows.", default: USUAL_SIZE.height },
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map caves --seed ember --height 24",
    "gloam map island --width 200 --height 120 --output island.png",
    "gloam map bsp --seed ember --format json > level.json",
  ],
  run: (values, [named], io) => {
    const kind = named === undefined ? values.kind : readValue("the kind", anyKind, named);
    const send = outputTo(values, io);
    const seed = io.seed(values.seed);
    const level = run(seed)(generators[kind]({ width: values.width, height: values.height }));
    return send(levelSubject(levelTitle(kind, level, seed), level));
  },
});
