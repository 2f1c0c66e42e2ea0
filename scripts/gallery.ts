// Draws the dungeon, every other generator and sample, two locked levels and both endless worlds, from one seed, into
// docs/images/gallery.png.
import { Color, Grid, Image, type Level, Locks, MapGen, pipe, Png, Preview, Random, Rect, Wfc, World } from "gloam";
import { ROOT } from "./_files.ts";
import { lettering } from "./_lettering.ts";

const SEED = "ember";
const LEVEL = { width: 77, height: 49 };
const CELL = 5;
const PANEL = { width: LEVEL.width * CELL, height: LEVEL.height * CELL };
const COLUMNS = 4;
const GAP = 12;
const LABEL_HEIGHT = 24;

const PAGE = Color.rgb(11, 12, 19);
const ROCK = Color.rgb(24, 26, 39);
const PASSAGE = Color.rgb(176, 156, 122);
const LABEL = Color.rgb(228, 226, 234);
const ZONES = [PASSAGE, Color.rgb(60, 130, 230), Color.rgb(70, 190, 70), Color.rgb(200, 90, 200)];
const BIOMES: Record<World.Biome, Color> = {
  sea: Color.rgb(26, 58, 104),
  shallows: Color.rgb(62, 124, 170),
  sand: Color.rgb(222, 204, 148),
  grass: Color.rgb(122, 164, 88),
  forest: Color.rgb(48, 106, 68),
  hills: Color.rgb(136, 122, 100),
  mountain: Color.rgb(226, 224, 228),
};

function enlarge(factor: number): (image: Image) => Image {
  return (image) =>
    Image.scale({ width: image.width * factor, height: image.height * factor, filter: "nearest" })(image);
}

function drawLevel(level: Level, locks?: Locks.Puzzle, scale = CELL): Image {
  return pipe(
    level,
    Preview.image({ scale, locks }),
    Grid.map((color, x, y) => {
      const zone = locks?.zones.at(Math.floor(x / scale), Math.floor(y / scale)) ?? 0;
      return zone > 0 ? Color.lerp(ZONES[zone], 0.45)(color) : color;
    }),
    // Faint lines between the cells give a sense of scale.
    Grid.map((color, x, y) => x % scale && y % scale ? color : Color.lerp(ROCK, 0.14)(color)),
  );
}

/** The land around the origin, at `factor` pixels to a cell. */
function drawWorld<A>(world: World<A>, factor: number, colorOf: (cell: A) => Color): Image {
  const size = { width: Math.ceil(PANEL.width / factor), height: Math.ceil(PANEL.height / factor) };
  const region = pipe(world, World.region(Rect.around({ x: 0, y: 0 })(size)));
  return pipe(region, Grid.map(colorOf), enlarge(factor), Grid.crop({ x: 0, y: 0, ...PANEL }));
}

const panels: readonly (readonly [string, Image])[] = [
  ...Object.entries(MapGen.generators).map(([kind, generate]) =>
    [`MapGen.${kind}`, drawLevel(pipe(generate(LEVEL), Random.run(SEED)))] as const
  ),
  ...Wfc.sampleNames.map((model) =>
    [`Wfc.level ${model}`, drawLevel(pipe(Wfc.level({ ...LEVEL, model }), Random.run(SEED)))] as const
  ),
  ...(["bsp", "caves"] as const).map((kind) => {
    const level = pipe(MapGen[kind](LEVEL), Random.run(SEED));
    const puzzle = pipe(level, Locks.place({ count: 3 }), Random.run(SEED));
    return [`Locks.place on ${kind}`, drawLevel(level, puzzle)] as const;
  }),
  ["World.caves", drawWorld(World.caves({ seed: SEED }), 2, (floor) => floor ? PASSAGE : ROCK)],
  ["World.overland", drawWorld(World.overland({ seed: SEED }), 1, (biome) => BIOMES[biome])],
];

/** Two dungeons head the page, each as wide as two panels. */
const headings = [SEED, "moss"].map((seed) => {
  const level = pipe(MapGen.dungeon({ width: 78, height: 39 }), Random.run(seed));
  return ["MapGen.dungeon", drawLevel(level, undefined, 2 * CELL)] as const;
});

const pitch = { x: PANEL.width + GAP, y: LABEL_HEIGHT + PANEL.height + GAP };
const top = GAP + LABEL_HEIGHT + headings[0][1].height + GAP;
const placed = [
  ...headings.map(([name, panel], index) => ({ name, panel, x: GAP + 2 * index * pitch.x, y: GAP })),
  ...panels.map(([name, panel], index) => ({
    name,
    panel,
    x: GAP + index % COLUMNS * pitch.x,
    y: top + Math.floor(index / COLUMNS) * pitch.y,
  })),
];
const page = Grid.view(GAP + COLUMNS * pitch.x, top + Math.ceil(panels.length / COLUMNS) * pitch.y, () => PAGE);
const gallery = placed.reduce((image, { name, panel, x, y }) => {
  const label = pipe(lettering(name), Grid.map((ink) => ink ? LABEL : PAGE), enlarge(2));
  return pipe(image, Grid.paste({ x, y: y + 2 }, label), Grid.paste({ x, y: y + LABEL_HEIGHT }, panel));
}, page);

const file = pipe(gallery, Png.encode());
if (file._tag === "Left") throw new Error(file.left.message);
Deno.mkdirSync(`${ROOT}docs/images`, { recursive: true });
Deno.writeFileSync(`${ROOT}docs/images/gallery.png`, file.right);
console.log(`Wrote docs/images/gallery.png: ${gallery.width}x${gallery.height}, ${file.right.length} bytes`);
