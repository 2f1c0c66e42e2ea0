import { Color, Grid, Mask, pipe, Sense } from "gloam";
import { mapCode, point, program } from "../code.ts";
import { coneCode, coneControls } from "./cone.ts";
import { DARK, plural, ramp, shade, type View } from "./view.ts";

const loudness = ramp(
  Color.rgb(28, 62, 84),
  Color.rgb(24, 140, 130),
  Color.rgb(130, 214, 110),
  Color.rgb(250, 250, 190),
);

export const sense: View<{ sound: Grid<number> }> = {
  title: "Sense",
  about: "Sound, heat or scent. Ripples flow round corners, and walls that resist less than 1 only muffle them.",
  markers: { viewer: "source" },
  controls: (scene) => ["spread", "radius", "metric", "resistance", ...coneControls(scene)],
  compute({ map, viewer, spread, radius, metric, resistance, angle, span }) {
    const source = { origin: viewer, spread, radius, metric, cone: { angle, span } };
    return { sound: pipe(map.transparent, Grid.map((clear) => clear ? 0 : resistance), Sense.compute([source])) };
  },
  code: (scene) =>
    program(`${mapCode(scene)}

const resistance = pipe(
  map.transparent,
  Grid.map((clear) => clear ? 0 : ${scene.resistance}),
);
const sound = pipe(resistance, Sense.compute([{
  origin: ${point(scene.viewer)},
  spread: "${scene.spread}",
  radius: ${scene.radius}, metric: "${scene.metric}",${coneCode(scene)}
}]));

const cell = (value: number, x: number, y: number) =>
  value ? (9 * value).toFixed() : map.transparent.at(x, y) ? "." : "#";
console.log(pipe(sound, Grid.format({ cell })));`),
  draw: ({ sound }, { map }) => ({
    colors: shade(map, (ground, x, y) => {
      if (sound.at(x, y) === 0) return undefined;
      return Color.lerp(DARK[ground], ground === "floor" ? 0 : 0.6)(loudness(sound.at(x, y)));
    }),
    figures: [],
    caption: `The source reaches ${plural(pipe(sound, Sense.sensed(), Mask.count), "cell")}.`,
  }),
};
