import { Color, Grid, Light, pipe } from "gloam";
import { mapCode, point, program } from "../code.ts";
import { coneCode, coneControls } from "./cone.ts";
import type { View } from "./view.ts";

const WATER = Color.rgb(90, 130, 200);
const STONE = Color.rgb(90, 86, 94);

export const light: View<{ picture: Grid<Color> }> = {
  title: "Light",
  about: "Coloured lights add up, and cast soft shadows that are finer than the cells.",
  markers: { viewer: "torch", target: "lamp" },
  controls: (scene) => ["radius", "restrictiveness", "smoothing", "zoom", ...coneControls(scene)],
  compute({ map, viewer, target, width, height, radius, angle, span, restrictiveness, smoothing, zoom }) {
    const decay = (distance: number): number => 80 / (80 + distance * distance);
    const torch = { origin: viewer, color: Color.rgb(255, 160, 70), radius, decay, cone: { angle, span } };
    const lamp = { origin: target, color: Color.rgb(60, 150, 255), radius, decay };
    const colors = pipe(
      map.walkable,
      Grid.zip(map.transparent, (walkable, clear) => walkable ? Color.white : clear ? WATER : STONE),
    );
    const camera = { rect: Grid.bounds(colors), size: { width: width * zoom, height: height * zoom } };
    const ambient = Color.rgb(44, 48, 70);
    const options = { sources: [torch, lamp], ambient, colors, restrictiveness, smoothing, camera };
    return { picture: pipe(map.transparent, Light.compute(options)) };
  },
  code: (scene) =>
    program(`${mapCode(scene)}

const radius = ${scene.radius};
const decay = (distance: number) => 80 / (80 + distance * distance);
const torch = {
  origin: ${point(scene.viewer)}, radius, decay,
  color: Color.rgb(255, 160, 70),${coneCode(scene)}
};
const lamp = {
  origin: ${point(scene.target)}, radius, decay,
  color: Color.rgb(60, 150, 255),
};

const water = Color.rgb(90, 130, 200);
const stone = Color.rgb(90, 86, 94);
const colors = pipe(map.walkable, Grid.zip(
  map.transparent,
  (walkable, clear) => walkable ? Color.white : clear ? water : stone,
));

const picture = pipe(map.transparent, Light.compute({
  sources: [torch, lamp],
  ambient: Color.rgb(44, 48, 70),
  colors,
  restrictiveness: "${scene.restrictiveness}",
  smoothing: ${scene.smoothing},
  camera: {
    rect: Grid.bounds(colors),
    size: { width: ${scene.width * scene.zoom}, height: ${scene.height * scene.zoom} },
  },
}));

const cell = ({ r, b }: Color) => " .:+*#"[Math.max(r, b) / 43 | 0];
console.log(pipe(picture, Grid.format({ cell })));`),
  draw: ({ picture }) => ({
    colors: picture,
    figures: [],
    caption: `Two lights, in a picture of ${picture.width}x${picture.height} pixels.`,
  }),
};
