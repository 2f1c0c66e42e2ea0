import { Color, Grid, Light, pipe } from "gloam";
import { mapCode, point, program } from "../code.ts";
import { coneCode, coneControls } from "./cone.ts";
import type { View } from "./view.ts";

export const light: View<{ picture: Grid<Color> }> = {
  title: "Light",
  about: "Coloured lights add up, and cast soft shadows that are finer than the cells.",
  markers: { viewer: "torch", target: "lamp" },
  controls: (scene) => ["radius", "restrictiveness", "smoothing", "zoom", ...coneControls(scene)],
  compute({ map, viewer, target, width, height, radius, angle, span, restrictiveness, smoothing, zoom }) {
    const decay = (distance: number): number => 1.6 / (1 + distance * distance / 40);
    const torch = { origin: viewer, color: Color.rgb(255, 160, 70), radius, decay, cone: { angle, span } };
    const lamp = { origin: target, color: Color.rgb(60, 150, 255), radius, decay };
    const floor = Grid.map((open) => open ? Color.white : Color.rgb(110, 130, 170))(map.walkable);
    const colors = pipe(floor, Grid.zip(map.transparent, (color, clear) => clear ? color : Color.rgb(80, 76, 84)));
    const camera = { rect: Grid.bounds(colors), size: { width: width * zoom, height: height * zoom } };
    const ambient = Color.rgb(44, 48, 70);
    const options = { sources: [torch, lamp], ambient, colors, restrictiveness, smoothing, camera };
    return { picture: pipe(map.transparent, Light.compute(options)) };
  },
  code: (scene) =>
    program(`${mapCode(scene)}

const decay = (distance: number) => 1.6 / (1 + distance * distance / 40);
const torch = { origin: ${point(scene.viewer)}, color: Color.rgb(255, 160, 70)${coneCode(scene)} };
const lamp = { origin: ${point(scene.target)}, color: Color.rgb(60, 150, 255) };
const colors = pipe(
  map.walkable,
  Grid.map((open) => open ? Color.white : Color.rgb(110, 130, 170)),
  Grid.zip(map.transparent, (color, clear) => clear ? color : Color.rgb(80, 76, 84)),
);

const picture = pipe(map.transparent, Light.compute({
  sources: [torch, lamp].map((source) => ({ ...source, radius: ${scene.radius}, decay })),
  ambient: Color.rgb(44, 48, 70),
  colors,
  restrictiveness: "${scene.restrictiveness}",
  smoothing: ${scene.smoothing},
  camera: { rect: Grid.bounds(colors), size: { width: ${scene.width * scene.zoom}, height: ${
      scene.height * scene.zoom
    } } },
}));

console.log(pipe(picture, Grid.format({ cell: ({ r, b }) => " .:+*#"[Math.max(r, b) / 43 | 0] })));`),
  draw: ({ picture }) => ({
    colors: picture,
    figures: [],
    caption: `Two lights, in a picture of ${picture.width}x${picture.height} pixels.`,
  }),
};
