import { type Color, Grid, type Option, pipe, type Point, Random, Regions, TileMap, Wfc } from "gloam";
import { pairs, point, program, quote } from "../code.ts";
import type { Scene } from "../state.ts";
import { dots, GREEN, plural, ROSE, SAND, shade, type View } from "./view.ts";

const isFloor = (cell: string): boolean => cell === ".";

function colorsOf(cells: Grid<string>): Grid<Color> {
  const map = pipe(cells, Grid.map(isFloor), TileMap.fromFloor);
  return shade(map, (ground) => ground === "floor" ? SAND : undefined);
}

function pinsCode({ viewer, target, walls, floors }: Scene): string {
  const pin = (name: string, cells: readonly Point[], value: string): string =>
    cells.length === 0 ? "" : `
const ${name} = ${pairs(cells)};
for (const [x, y] of ${name}) pinned.push({ at: { x, y }, value: "${value}" });`;
  return `const pinned = [
  { at: ${point(viewer)}, value: "." },
  { at: ${point(target)}, value: "." },
];${pin("walls", walls, "#")}${pin("floors", floors, ".")}`;
}

function advice({ map, viewer, target, walls, floors }: Scene): string {
  if ([viewer, target].some(({ x, y }) => !map.walkable.at(x, y))) return "A marker is on a pinned wall: move it.";
  return `Try ${walls.length + floors.length > 0 ? "erasing" : "moving"} pins, a smaller window or more symmetry.`;
}

export const wfc: View<{ sample: Grid<string>; model: Wfc.Model<string>; made: Option<Grid<string>> }> = {
  title: "Wfc",
  about: "Wave function collapse: every window of the map is one of this sample's. Paint walls or floor to pin them.",
  markers: { viewer: "pinned floor", target: "pinned floor" },
  controls: () => ["sample", "window", "symmetry", "floor"],
  compute(scene) {
    const { width, height, viewer, target, walls, floors } = scene;
    const sample = Wfc.sample(scene.sample);
    const model = pipe(sample, Wfc.learn({ size: scene.window, symmetry: Number(scene.symmetry) as Wfc.Symmetry }));
    const pin = (cells: readonly Point[], value: string) => cells.map((at) => ({ at, value }));
    const pinned = [...pin([viewer, target], "."), ...pin(walls, "#"), ...pin(floors, ".")];
    const connected = scene.floor === "connected" ? isFloor : undefined;
    const made = pipe(model, Wfc.generate({ width, height, pinned, connected }), Random.run(scene.seed));
    return { sample, model, made };
  },
  code: (scene) =>
    program(`const sample = Wfc.sample("${scene.sample}");
const model = pipe(sample, Wfc.learn({ size: ${scene.window}, symmetry: ${scene.symmetry} }));

${pinsCode(scene)}
const made = pipe(model, Wfc.generate({
  width: ${scene.width}, height: ${scene.height}, pinned,${
      scene.floor === "connected" ? '\n  connected: (cell) => cell === ".",' : ""
    }
}), Random.run(${quote(scene.seed)}));

console.log(made._tag === "Some" ? Grid.format()(made.value) : "No map.");`),
  draw({ sample, model, made }, scene) {
    const { width, height, walls, floors } = scene;
    const cells = made._tag === "Some" ? made.value : Grid.view(width, height, () => "#");
    const regions = pipe(cells, Grid.map(isFloor), Regions.find({ diagonal: false }));
    return {
      colors: colorsOf(cells),
      inset: colorsOf(sample),
      figures: [dots("pinned wall", ROSE, walls), dots("pinned floor", GREEN, floors)],
      caption: made._tag === "Some"
        ? `${plural(model.patterns.length, "pattern")}, and ${plural(regions.length, "region")} of floor.`
        : `No map was found. ${advice(scene)}`,
    };
  },
};
