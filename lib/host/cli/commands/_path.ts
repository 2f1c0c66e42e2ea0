import { type Grid, make } from "../../../core/grid/mod.ts";
import { standard } from "../../../core/tiles/mod.ts";
import { type Marks, paintMap } from "../../../formats/preview/_ground.ts";
import { find } from "../../../movement/path/_find.ts";
import { oneOf, type Parameter } from "../../_parameters.ts";
import { type Place, writeMap } from "../../render/_maps.ts";
import { painted } from "../../render/_painting.ts";
import { LazyArray } from "../../render/_pieces.ts";
import { command, decimal, point } from "../_arguments.ts";
import { Failure } from "../_failure.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";
import {
  checkHexFlags,
  MAP_FLAGS,
  MAP_FORMS,
  nearestWalkable,
  onMap,
  otherMarks,
  readPlace,
  showPoint,
} from "../_places.ts";

/** Each step is a point in memory, and more of them would not fit a small heap. */
const MOST_STEPS = 0x200000;

const factor = decimal(0.001, 1000);
const diagonal: Parameter<number | false> = {
  expected: `false or ${factor.expected}`,
  read: (given) => given === "false" ? false : factor.read(given),
};

/** A tile costs what its type says, and any other open cell 1. */
function terrainOf({ map: { walkable }, tiles, types }: Place): Grid<boolean> | Grid<number> {
  if (!tiles) return walkable;
  const costs = new Map(Object.entries({ ...standard, ...types }).map(([name, { cost }]) => [name, cost]));
  return make(tiles.width, tiles.height, (x, y) => walkable.at(x, y) ? costs.get(tiles.at(x, y)) || 1 : 0);
}

export default command({
  operands: ["[file]"],
  about: `Finds the cheapest path from @ to >, and marks it with *. Doors and locks count as open. ${MAP_FORMS}`,
  flags: {
    from: {
      ...point,
      value: "X,Y",
      about: "The default is the map's start, or the walkable cell nearest the top left.",
    },
    to: {
      ...point,
      value: "X,Y",
      about: "The default is the map's exit, or the walkable cell nearest the bottom right.",
    },
    diagonal: {
      ...diagonal,
      value: "COST",
      about: "The cost of a diagonal step, or false for none. The default is the square root of 2.",
    },
    corners: {
      ...oneOf(["squeeze", "cut", "avoid"]),
      value: "RULE",
      about: "Whether a diagonal step needs 0, 1 or 2 open cells beside it. The default is squeeze.",
    },
    ...MAP_FLAGS,
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map maze --seed ember --format json | gloam path --diagonal false",
    "gloam path arena.map --from 1,11 --to 40,30 --corners avoid --format json",
  ],
  run: async (values, [file], io) => {
    const { send } = outputTo(values, io);
    const place = await readPlace(file, values, io);
    const { walkable } = place.map;
    const corner = { x: walkable.width, y: walkable.height };
    const from = onMap("--from", values.from ?? place.start ?? nearestWalkable({ x: 0, y: 0 }, place), place);
    const to = onMap("--to", values.to ?? place.exit ?? nearestWalkable(corner, place), place);
    const steps = { diagonal: values.diagonal, corners: values.corners };
    checkHexFlags(place, steps);
    const isHuge = walkable.width * walkable.height > MOST_STEPS;
    const maxCost = isHuge ? MOST_STEPS * Math.min(values.diagonal || 1, 1) : undefined;
    const path = find({ from, to, maxCost, ...steps, hex: place.hex, wrap: place.wrap })(terrainOf(place));
    const way = `from ${showPoint(from)} to ${showPoint(to)}`;
    if (path._tag === "None") {
      if (!walkable.at(to.x, to.y)) throw new Failure(`there is no path ${way}, which is not walkable`);
      throw new Failure(`there is no path ${way}${isHuge ? ` that costs at most ${maxCost}` : ""}`);
    }
    const { points, cost } = path.value;
    const marks: Marks = [["*", points], [">", [to]], ["@", [from]]];
    const allMarks = [...otherMarks(place), ...marks];
    await send({
      title: `The path ${way}`,
      json: () => ({ points: new LazyArray(points), cost }),
      text: () => writeMap(place, marks),
      ...painted(walkable, () => paintMap(place, allMarks), place.hex),
    });
  },
});
