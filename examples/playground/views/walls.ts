import { Autotile, Color, Grid, pipe } from "gloam";
import { mapCode, program } from "../code.ts";
import { DARK, plural, shade, type View } from "./view.ts";

const FLOOR = Color.rgb(44, 42, 54);

export const walls: View<{ text: Grid<string> }> = {
  title: "Walls",
  about: "Each wall gets the line that joins it to its neighbours. Paint a wall or a floor, and the lines follow.",
  markers: {},
  controls: () => ["lines"],
  compute: ({ map, lines }) => ({
    text: pipe(map.transparent, Grid.map((clear) => !clear), Autotile.glyphs({ style: lines, floor: "·" })),
  }),
  code: (scene) =>
    program(`${mapCode(scene)}

const text = pipe(
  map.transparent,
  Grid.map((clear) => !clear),
  Autotile.glyphs({ style: "${scene.lines}", floor: "·" }),
);

console.log(pipe(text, Grid.format()));`),
  draw: ({ text }, { map }) => ({
    colors: shade(map, (ground) => ground === "floor" ? FLOOR : ground === "wall" ? DARK.rock : undefined),
    glyphs: text,
    figures: [],
    caption: `${plural(pipe(text, Grid.findAll((glyph) => !" ·".includes(glyph))).length, "wall")} beside the floor.`,
  }),
};
