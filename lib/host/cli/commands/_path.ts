import { format } from "../../../core/tile_map.ts";
import { find } from "../../../movement/path/_find.ts";
import { oneOf, type Parameter } from "../../_parameters.ts";
import { LOOKS } from "../../render/_looks.ts";
import { type Marks, paintPlace } from "../../render/_maps.ts";
import { painted } from "../../render/_subject.ts";
import { command, decimal, point } from "../_arguments.ts";
import { decodePlace } from "../_decode.ts";
import { Failure } from "../_failure.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";
import { MAP_FORMS, markText, nearestWalkable, onMap, showPoint } from "../_places.ts";
import { readSource } from "../_read.ts";

const factor = decimal(0.001, 1000);
const diagonal: Parameter<number | false> = {
  expected: `false or ${factor.expected}`,
  read: (given) => given === "false" ? false : factor.read(given),
};

export default command({
  operands: ["[file]"],
  about: `Marks the cheapest path from @ to > with *. Its JSON has the points and the cost. ${MAP_FORMS}`,
  flags: {
    from: { ...point, value: "X,Y", about: "By default, a level's start, or the walkable cell nearest the top left." },
    to: { ...point, value: "X,Y", about: "By default, a level's exit, or the walkable cell nearest the bottom right." },
    diagonal: {
      ...diagonal,
      value: "COST",
      about: "The cost of a diagonal step, or false for none. By default, the square root of 2.",
    },
    corners: {
      ...oneOf(["squeeze", "cut", "avoid"]),
      value: "RULE",
      about: "Whether a diagonal step needs 0, 1 or 2 open cells beside it.",
      default: "squeeze",
    },
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map maze --seed ember --format json | gloam path --diagonal false",
    "gloam path arena.map --from 1,11 --to 40,30 --corners avoid --format json",
  ],
  run: async (values, [file], io) => {
    const send = outputTo(values, io);
    const place = decodePlace(await readSource(file, io));
    const { walkable } = place.map;
    const corner = { x: walkable.width, y: walkable.height };
    const from = onMap("--from", values.from ?? place.start ?? nearestWalkable({ x: 0, y: 0 }, place), place);
    const to = onMap("--to", values.to ?? place.exit ?? nearestWalkable(corner, place), place);
    const path = find({ from, to, diagonal: values.diagonal, corners: values.corners })(walkable);
    const way = `from ${showPoint(from)} to ${showPoint(to)}`;
    if (path._tag === "None") {
      throw new Failure(`there is no path ${way}${walkable.at(to.x, to.y) ? "" : ", which is not walkable"}`);
    }
    const { points, cost } = path.value;
    const marks: Marks = [[LOOKS.step, points], [LOOKS.exit, [to]], [LOOKS.start, [from]]];
    await send({
      title: `The path ${way}`,
      json: () => ({ points, cost }),
      text: () => markText(format()(place.map), place, marks),
      ...painted(walkable, () => paintPlace(place, marks)),
    });
  },
});
