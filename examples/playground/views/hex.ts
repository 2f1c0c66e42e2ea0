import { Color, Fov, type Mask, type Option, Path, pipe } from "gloam";
import { mapCode, point, program, textCode } from "../code.ts";
import { centerOf } from "../geometry.ts";
import { LIT } from "./sight.ts";
import { CYAN, DARK, plural, route, shade, type View } from "./view.ts";

export const hex: View<{ seen: Mask; path: Option<Path> }> = {
  title: "Hexes",
  about:
    "Caves, sight and a path on hexagons. The map is an ordinary grid, and the layout says how its rows or columns are shifted.",
  markers: { viewer: "viewer", target: "goal" },
  controls: () => ["radius"],
  compute: ({ map, viewer, target, layout, radius }) => ({
    seen: pipe(map.transparent, Fov.compute({ origin: viewer, radius, hex: layout })),
    path: pipe(map.walkable, Path.find({ from: viewer, to: target, hex: layout })),
  }),
  code: (scene) =>
    program(`const hex = "${scene.layout}";
${mapCode(scene)}

const viewer = ${point(scene.viewer)};
const goal = ${point(scene.target)};
const seen = pipe(
  map.transparent,
  Fov.compute({ origin: viewer, radius: ${scene.radius}, hex }),
);
const path = pipe(
  map.walkable,
  Path.find({ from: viewer, to: goal, hex }),
);
const steps = path._tag === "Some" ? path.value.points : [];

const seenFloor = pipe(seen, Mask.intersection(map.walkable));
${textCode([":", "Mask.points(seenFloor)"], ["*", "steps"], ["@", "[viewer]"], ["×", "[goal]"])}
const canvas = pipe(
  Canvas.make(Draw.hexGridSize({ hex })(text)),
  Canvas.draw(pipe(text, Draw.hexGrid({
    hex,
    cell: (glyph) => ({ glyph }),
  }))),
);
console.log(Canvas.toText(canvas));`),
  draw: ({ seen, path }, scene) => ({
    colors: shade(
      scene.map,
      (ground, x, y) => seen.at(x, y) ? Color.lerp(DARK[ground], 0.3)(LIT[ground]) : undefined,
      scene.layout,
    ),
    figures: path._tag === "Some" ? [route("path", CYAN, path.value.points.map((at) => centerOf(scene, at)))] : [],
    caption: path._tag === "Some"
      ? `The path has ${plural(path.value.points.length - 1, "step")}.`
      : "There is no path.",
  }),
};
