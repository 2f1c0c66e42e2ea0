import { type Color, Grid, type Option, pipe, Random, Regions, TileMap, Wfc } from "gloam";
import { pairs, point, program, quote } from "../code.ts";
import type { Scene } from "../state.ts";
import { dots, plural, ROSE, SAND, shade, type View } from "./view.ts";

const isFloor = (cell: string): boolean => cell === ".";

function colorsOf(cells: Grid<string>): Grid<Color> {
  const map = pipe(cells, Grid.map(isFloor), TileMap.fromFloor);
  return shade(map, (ground) => ground === "floor" ? SAND : undefined);
}

function pinsCode({ viewer, target, walls }: Scene): string {
  const pinnedWalls = `
const walls = ${pairs(walls)};
for (const [x, y] of walls) pinned.push({ at: { x, y }, value: "#" });`;
  return `const pinned = [
  { at: ${point(viewer)}, value: "." },
  { at: ${point(target)}, value: "." },
];${walls.length > 0 ? pinnedWalls : ""}`;
}

export const wfc: View<{ sample: Grid<string>; model: Wfc.Model<string>; made: Option<Grid<string>> }> = {
  title: "Wfc",
  about: "Wave function collapse: every window of the map is one of this sample's. Paint walls to pin them.",
  markers: { viewer: "pinned floor", target: "pinned floor" },
  controls: () => ["sample", "window", "symmetry", "floor"],
  compute(scene) {
    const { width, height, viewer, target, walls } = scene;
    const sample = Wfc.sample(scene.sample);
    const model = pipe(sample, Wfc.learn({ size: scene.window, symmetry: Number(scene.symmetry) as Wfc.Symmetry }));
    const pinned = [...[viewer, target].map((at) => ({ at, value: "." })), ...walls.map((at) => ({ at, value: "#" }))];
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

console.log(made._tag === "Some" ? Grid.format()(made.value) : "None.");`),
  draw({ sample, model, made }, { width, height, walls }) {
    const cells = made._tag === "Some" ? made.value : Grid.view(width, height, () => "#");
    const regions = pipe(cells, Grid.map(isFloor), Regions.find({ diagonal: false }));
    return {
      colors: colorsOf(cells),
      inset: colorsOf(sample),
      figures: [dots("pinned wall", ROSE, walls)],
      caption: made._tag === "Some"
        ? `${plural(model.patterns.length, "pattern")}, and ${plural(regions.length, "region")} of floor.`
        : "No map was found. Try other pins, a smaller window or more symmetry.",
    };
  },
};
