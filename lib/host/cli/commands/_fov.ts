import { METRICS } from "../../../core/_distance.ts";
import { map as mapCells } from "../../../core/grid/_transform.ts";
import { points } from "../../../core/mask.ts";
import { format } from "../../../core/tile_map.ts";
import { algorithms, compute } from "../../../sight/fov/_compute.ts";
import { oneOf } from "../../_parameters.ts";
import { LOOKS } from "../../render/_looks.ts";
import { type Marks, paintPlace } from "../../render/_maps.ts";
import { type Look, painted } from "../../render/_subject.ts";
import { command, decimal, point } from "../_arguments.ts";
import { decodePlace } from "../_decode.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";
import { MAP_FORMS, markText, nearestWalkable, onMap, showPoint } from "../_places.ts";
import { readSource } from "../_read.ts";

/** Each channel at three eighths of its strength. */
const dim = (rgb: number): number => 3 * (rgb >> 3 & 0x1f1f1f);

function inShadow({ glyph, fg, bg, pixel }: Look): Look {
  return { glyph, fg: dim(fg), bg: dim(bg), pixel: dim(pixel) };
}

export default command({
  operands: ["[file]"],
  about: `Shows what can be seen from @. What cannot is dim, or % in text. ${MAP_FORMS}`,
  flags: {
    origin: { ...point, value: "X,Y", about: "By default, a level's start, or the walkable cell nearest the middle." },
    radius: { ...decimal(0, 1e9), short: "r", value: "N", about: "The greatest distance seen. By default, unlimited." },
    algorithm: { ...oneOf(algorithms), value: "NAME", about: "What hides what.", default: algorithms[0] },
    metric: { ...oneOf(METRICS), value: "NAME", about: "How the radius is measured.", default: "euclidean" },
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam map caves --seed ember | gloam fov --radius 12",
    "gloam fov level.json --origin 10,4 --algorithm shadow",
  ],
  run: async (values, [path], io) => {
    const send = outputTo(values, io);
    const place = decodePlace(await readSource(path, io));
    const { map } = place;
    const middle = { x: map.walkable.width >> 1, y: map.walkable.height >> 1 };
    const origin = onMap("--origin", values.origin ?? place.start ?? nearestWalkable(middle, place), place);
    const { radius, algorithm, metric } = values;
    const visible = compute({ origin, radius, algorithm, metric })(map.transparent);
    const marks: Marks = [[LOOKS.start, [origin]]];
    const shade = mapCells((look: Look, x, y) => visible.at(x, y) ? look : inShadow(look));
    await send({
      title: `Seen from ${showPoint(origin)}`,
      json: () => ({ origin, visible: points(visible) }),
      text: () => markText(format({ visible })(map), place, marks),
      ...painted(visible, () => shade(paintPlace(place, marks))),
    });
  },
});
