import { METRICS } from "../../../core/_topology.ts";
import type { Grid } from "../../../core/grid/mod.ts";
import type { Point } from "../../../core/point.ts";
import { UNSEEN } from "../../../formats/_map_symbols.ts";
import { type Marks, paintMap } from "../../../formats/preview/_ground.ts";
import { inShadow } from "../../../formats/preview/_looks.ts";
import type { Painting } from "../../../formats/preview/_painting.ts";
import { algorithms, compute } from "../../../sight/fov/_compute.ts";
import { oneOf } from "../../_parameters.ts";
import { writeMap } from "../../render/_maps.ts";
import { painted } from "../../render/_painting.ts";
import { LazyArray } from "../../render/_pieces.ts";
import { command, decimal, point } from "../_arguments.ts";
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

function* cellsThatAre(isSeen: boolean, { width, height, at }: Grid<boolean>): Generator<Point> {
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (at(x, y) === isSeen) yield { x, y };
}

/** Takes over the cells of `lit`. */
function shaded(lit: Painting, visible: Grid<boolean>): Painting {
  for (const { x, y } of cellsThatAre(false, visible)) lit.cells[y * lit.width + x] += lit.palette.length;
  return { ...lit, palette: [...lit.palette, ...lit.palette.map(inShadow)] };
}

export default command({
  operands: ["[file]"],
  about: `Shows what can be seen from the cell marked @. Hidden cells are dim, or % in text. ${MAP_FORMS}`,
  flags: {
    origin: {
      ...point,
      value: "X,Y",
      about: "The default is the map's start, or the walkable cell nearest the middle.",
    },
    radius: {
      ...decimal(0, 1e9),
      short: "r",
      value: "N",
      about: "The greatest distance seen. The default is no limit.",
    },
    algorithm: { ...oneOf(algorithms), value: "NAME", about: "The field-of-view algorithm.", default: algorithms[0] },
    metric: { ...oneOf(METRICS), value: "NAME", about: "How the radius is measured. The default is euclidean." },
    ...MAP_FLAGS,
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map caves --seed ember | gloam fov --radius 12",
    "gloam fov level.json --origin 10,4 --algorithm shadow",
  ],
  run: async (values, [path], io) => {
    const { send } = outputTo(values, io);
    const place = await readPlace(path, values, io);
    const { map, hex, wrap } = place;
    const middle = { x: map.walkable.width >> 1, y: map.walkable.height >> 1 };
    const origin = onMap("--origin", values.origin ?? place.start ?? nearestWalkable(middle, place), place);
    const { radius, algorithm, metric } = values;
    checkHexFlags(place, { metric, [`algorithm ${algorithm}`]: algorithm === "symmetric" ? undefined : algorithm });
    const visible = compute({ origin, radius, algorithm, metric, hex, wrap })(map.transparent);
    const viewer: Marks = [["@", [origin]]];
    await send({
      title: `Seen from ${showPoint(origin)}`,
      json: () => ({ origin, visible: new LazyArray(cellsThatAre(true, visible)) }),
      text: () => writeMap(place, [[UNSEEN, cellsThatAre(false, visible)], ...viewer]),
      ...painted(visible, () => shaded(paintMap(place, [...otherMarks(place), ...viewer]), visible), hex),
    });
  },
});
