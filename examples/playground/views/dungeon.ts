import { type Canvas, Color, type Level, type Option, Path, pipe, Tiles } from "gloam";
import { dungeonCode, program } from "../code.ts";
import { canvasOf, layersOf } from "./tiles.ts";
import { AMBER, CYAN, dots, route, type View } from "./view.ts";

export const dungeon: View<{ level: Level; ground: Canvas; path: Option<Path> }> = {
  title: "Dungeon",
  about:
    "Rooms, caverns, lakes and plants, as a grid of tile names. The way to the exit avoids costly mud and shallows.",
  markers: {},
  controls: () => [],
  compute({ level, tiles }) {
    const costs = pipe(tiles, Tiles.layer(Tiles.standard, "cost"));
    return {
      level,
      path: pipe(costs, Path.find({ from: level.start, to: level.exit, corners: "cut" })),
      ground: canvasOf(tiles),
    };
  },
  code: (scene) =>
    program(`${dungeonCode(scene)}

const path = pipe(
  tiles,
  Tiles.layer(Tiles.standard, "cost"),
  Path.find({ from: level.start, to: level.exit, corners: "cut" }),
);
const steps = path._tag === "Some" ? path.value.points : [];

const ground = pipe(
  Canvas.make(tiles),
  Canvas.draw(Draw.grid({ cell })(tiles)),
);
const picture = pipe(ground, Canvas.draw(
  Draw.points({ points: steps, glyph: "o", fg: "white" }),
  Draw.glyph({ at: level.start, glyph: "<", fg: "orange" }),
  Draw.glyph({ at: level.exit, glyph: ">", fg: "cyan" }),
));
console.log(Ansi.render()(picture));`),
  draw: ({ level, ground, path }, { tiles }) => ({
    ...layersOf(ground, tiles),
    figures: [
      { ...route("path", Color.white, path._tag === "Some" ? path.value.points : []), weight: 0.16 },
      { ...dots("start", AMBER, [level.start]), weight: 1 },
      { ...dots("exit", CYAN, [level.exit]), weight: 1 },
    ],
    caption: path._tag === "Some"
      ? `The way to the exit costs ${path.value.cost.toFixed(1)}.`
      : "The exit cannot be reached.",
  }),
};
