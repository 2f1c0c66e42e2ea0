// Hashes what every seeded or numeric part of the library gives. It runs unchanged on every runtime, and
// tests/fixtures/world_hashes.json pins the result. Run it to print the hashes.
import * as gloam from "gloam";

const { Ansi, Bsp, Canvas, Codec, Color, Dice, Draw, Fov, GoalMap, Grid, Heightmap, Hex, Html, Image, Light } = gloam;
const { Locks, MapGen, Maths, Names, Noise, Path, pipe, Png, Random, Sense, Shape, Text, Tween, Wfc, World, Xp } =
  gloam;

type Cases = Record<string, (seed: gloam.Seed) => unknown>;

const SEEDS = [1, "ember", "夜🐉"];
const SIZE = { width: 61, height: 37 };
const PROSE = "**Æthel** the [red]龍[/] 👩‍👩‍👧 says:\t_no_ e\u0301scape—🇳🇿 ~~한국어~~ क्षि ❤️ <b>\r\nfor\u200d long\x1b[2J";

/** JSON spells every finite double in full. Grids count by their cells. */
function spell(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return String(value);
  const isGrid = typeof value === "object" && value !== null && "width" in value && "at" in value;
  return isGrid ? Grid.toRows(value as gloam.Grid<unknown>) : value;
}

/** 64-bit FNV-1a over UTF-16 code units, in two 32-bit halves. */
function hash(text: string): string {
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (let index = 0; index < text.length; index++) {
    low = (low ^ text.charCodeAt(index)) >>> 0;
    const product = low * 0x1b3;
    high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 0x100000000)) >>> 0;
    low = product >>> 0;
  }
  return [high, low].map((half) => half.toString(16).padStart(8, "0")).join("");
}

function each<A>(name: string, choices: readonly A[], make: (choice: A, seed: gloam.Seed) => unknown): Cases {
  return Object.fromEntries(choices.map((choice) => [`${name} ${choice}`, (seed) => make(choice, seed)]));
}

function drawn(rands: Record<string, gloam.Rand<unknown>>, count = 1): Cases {
  const entries = Object.entries(rands).map(([name, rand]) => [name, Random.repeat(count)(rand)] as const);
  return Object.fromEntries(entries.map(([name, rand]) => [name, (seed) => Random.run(seed)(rand)]));
}

const cave = (seed: gloam.Seed): gloam.Level => Random.run(seed)(MapGen.caves(SIZE));
const hills = (seed: gloam.Seed): gloam.Grid<number> => Noise.field({ ...SIZE, octaves: 3.5 })(Noise.make({ seed }));
const mud = (seed: gloam.Seed): gloam.Grid<number> =>
  Grid.zip(hills(seed), (open: boolean, depth) => open ? 1.5 + depth : 0)(cave(seed).map.walkable);
const rubble = (seed: gloam.Seed): gloam.Grid<boolean> =>
  Random.run(seed)(Random.build((draw) => Grid.make(SIZE.width, SIZE.height, () => draw(Random.chance(0.8)))));
const cone = { angle: 33.3, span: 201 };

function lit(seed: gloam.Seed): gloam.Grid<gloam.Color> {
  const { map, start, exit } = cave(seed);
  const sources = [{ origin: { x: start.x + 0.3, y: start.y }, color: Color.rgb(255, 160, 60), cone }, {
    origin: exit,
  }];
  return Light.compute({ sources, ambient: Color.rgb(9, 9, 30) })(map.transparent);
}

function frame(seed: gloam.Seed): gloam.Canvas {
  return Canvas.draw(
    Image.draw({ blocks: "quadrant", angle: 17, width: 40, height: 20 })(lit(seed)),
    Draw.frame({ x: 1, y: 1, width: 30, height: 9, title: String(seed), bg: Color.rgb(0, 0, 90, 140) }),
    Draw.text({ at: { x: 2, y: 2 }, text: PROSE, width: 28, markdown: true, markup: true }),
  )(Canvas.make(40, 20));
}

function randomCases(): Cases {
  const numbers = (seed: gloam.Seed): readonly number[] =>
    pipe(Random.float(-40, 40), Random.repeat(200), Random.run(seed));
  return {
    ...drawn({
      "Random.int": Random.all([Random.int(-5, 1e6), Random.int(0, 1e15)]),
      "Random.float": Random.all([Random.float(), Random.chance(0.3)]),
      "Random.pick": Random.all([
        Random.pick([1, 2, 3]),
        Random.weighted([[1, 0.1], [2, 0.7]]),
        Random.shuffle([1, 2, 3, 4]),
      ]),
      "Random.gaussian": Random.all([Random.gaussian(), Random.gaussian({ inverse: true, round: true })]),
      "Random.gaussianRange": Random.all(
        [false, true].map((inverse) => Random.gaussianRange({ min: 1, max: 9, mean: 3, inverse })),
      ),
      "Dice.roll": Dice.roll("0.5x4d6k3+d%"),
      "Names.fromExamples": Names.fromExamples()(["Åsgard", "Ingrid", "Sigurd", "Astrid", "İngvar", "Gudrun"]),
      ...Object.fromEntries(
        Object.entries(Names.sets).map(([name, set]) => [`Names ${name}`, Names.fromSyllables(set)]),
      ),
    }, 100),
    "Random.derive": (seed) => Random.run(Random.derive("floor", 3)(Random.fromSeed(seed)))(Random.uint32),
    ...each(
      "Random",
      ["mt19937", "cmwc"] as const,
      (name, seed) =>
        pipe(Random.uint32, Random.repeat(5000), Random.run(Random[name](Random.run(seed)(Random.uint32)))),
    ),
    Maths: (seed) =>
      numbers(seed).map((
        x,
      ) => [Maths.sin(x), Maths.cos(1e9 * x), Maths.exp(x), Maths.log(x), Maths.pow(1.7, x), Maths.atan2(x, 3)]),
    "Color.mix": (seed) =>
      numbers(seed).map((x) => Color.mix(Color.fromHsv({ h: 9 * x, s: 1, v: 1 }), x / 40)(Color.white)),
    "Tween.ease": (seed) =>
      Tween.easings.map((easing) => numbers(seed).map((x) => Tween.ease(easing)(Math.abs(x) / 40))),
  };
}

function worldCases(): Cases {
  return {
    ...drawn(
      Object.fromEntries(Object.entries(MapGen.generators).map(([kind, make]) => [`MapGen ${kind}`, make(SIZE)])),
    ),
    ...drawn({
      "MapGen maze with rooms": MapGen.maze({ ...SIZE, rooms: true, braid: 0.5 }),
      "Bsp.splitRecursive": Bsp.splitRecursive({ minWidth: 4, minHeight: 3 })(Bsp.make({ x: 0, y: 0, ...SIZE })),
      "Heightmap.erode": pipe(Heightmap.midpointDisplacement(SIZE), Random.flatMap(Heightmap.erode())),
      "Heightmap.addVoronoi": Heightmap.addVoronoi({ sites: 9, weights: [-1, 1] })(Heightmap.flat(SIZE)),
    }),
    "Heightmap.slope": (
      seed,
    ) => [Heightmap.slope({ x: 5, y: 5 })(hills(seed)), Heightmap.normal({ at: { x: 5, y: 5.5 } })(hills(seed))],
    ...each(
      "World",
      ["overland", "caves"] as const,
      (kind, seed) => World.chunk({ x: -3, y: 1e9 })<unknown>(World[kind]({ seed })),
    ),
    ...each("Noise", Noise.kinds, (kind, seed) => {
      const noise = Noise.make({ seed, kind });
      const at = Noise.sampler({ octaves: 2.5, hurst: 0.7, lacunarity: 2.1, fractal: "ridged" })(noise);
      const points = Array.from({ length: 50 }, (_, i) => 1.37 * i * i - 99);
      return [
        Noise.field({ width: 24, height: 24, x: -1e9, y: 7, octaves: 3 })(noise),
        Noise.field({ width: 16, height: 16, tile: { width: 32, height: 16 }, fractal: "turbulence" })(noise),
        points.map((t) => [at(t), at(t, -t), at(t, 2, t / 3), kind === "wavelet" ? 0 : at(t, 2, t / 3, 5.5)]),
      ];
    }),
  };
}

function algorithmCases(): Cases {
  const ends = (seed: gloam.Seed): { from: gloam.Point; to: gloam.Point } => ({
    from: cave(seed).start,
    to: cave(seed).exit,
  });
  return {
    "Grid.diffuse": (seed) =>
      ([{}, { diagonal: false }, { hex: "oddR" }] as const).map((topology) => {
        const spread = Grid.diffuse({ ...topology, open: cave(seed).map.walkable, rate: 0.7, decay: 0.01 });
        return pipe(mud(seed), spread, spread, spread);
      }),
    ...each(
      "Fov",
      Fov.algorithms,
      (algorithm, seed) =>
        [undefined, cone].map((cone) =>
          Fov.compute({ origin: cave(seed).start, radius: 14.5, algorithm, cone })(cave(seed).map.transparent)
        ),
    ),
    ...each(
      "Sense",
      Sense.spreads,
      (spread, seed) =>
        pipe(
          mud(seed),
          Grid.map((cost) => cost ? cost / 50 : 1),
          Sense.compute([{ origin: cave(seed).start, radius: 11, spread, cone }]),
        ),
    ),
    "Light.compute": lit,
    ...each(
      "Path",
      ["squeeze", "cut", "avoid"] as const,
      (corners, seed) => [cave(seed).map.walkable, mud(seed), rubble(seed)].map(Path.find({ ...ends(seed), corners })),
    ),
    GoalMap: (seed) => {
      const map = GoalMap.compute({ goals: [{ at: ends(seed).to, offset: -0.3 }] })(mud(seed));
      return [map, GoalMap.flee()(map), GoalMap.path(ends(seed).from)(map), GoalMap.countPaths(ends(seed).from)(map)];
    },
  };
}

function hexCases(): Cases {
  return each("Hex", Hex.layouts, (hex, seed) => {
    const kinds = ["caves", "island", "drunkard"] as const;
    const levels = kinds.map((kind) => Random.run(seed)(MapGen[kind]({ ...SIZE, hex })));
    const [{ map, start: origin, exit }] = levels;
    const shape = { top: Hex.topOf(hex), size: 7.3 };
    const [from, to] = [origin, exit].map(Hex.fromPoint(hex));
    return [
      levels.map((level) => ({ ...level, topology: undefined })),
      Fov.compute({ origin, radius: 14, cone, hex })(map.transparent),
      Path.find({ from: origin, to: exit, hex })(map.walkable),
      Hex.line(from, to).map(Hex.toPixel(shape)),
      Hex.corners(shape)(to),
    ];
  });
}

function designCases(): Cases {
  const halls = Wfc.learn({ symmetry: 8, wrap: true })(Wfc.sample("halls"));
  const coast = Wfc.learn({ symmetry: 4 })({
    tiles: [{ value: "sea", weight: 3.3 }, { value: "sand" }, { value: "land", weight: 2.1 }],
    horizontal: [["sea", "sea"], ["sea", "sand"], ["sand", "sand"], ["sand", "land"], ["land", "land"]],
  });
  const pinned = [{ at: { x: 9, y: 9 }, value: "." }];
  return {
    ...drawn({
      "Wfc.generate, wrapping and pinned": Wfc.generate({ ...SIZE, wrap: true, pinned })(halls),
      "Wfc.generate from rules": Wfc.generate({ ...SIZE, border: "sea", connected: (cell) => cell !== "sea" })(coast),
    }),
    ...each("Wfc.level", Wfc.sampleNames, (model, seed) => Random.run(seed)(Wfc.level({ ...SIZE, model }))),
    ...each(
      "Locks.place on",
      ["rooms", "maze", "caves"] as const,
      (kind, seed) => pipe(MapGen[kind](SIZE), Random.flatMap(Locks.place({ count: 3, vaults: 1 })), Random.run(seed)),
    ),
  };
}

/** Options that are off by default. */
function optionCases(): Cases {
  const prefab = ["#####", "#$.m#", "##+##"].join("\n");
  return {
    ...drawn({ "Dice.roll, exploding, Fudge and computed": Dice.roll("3d6!+4dF+(1d4)d6") }, 100),
    ...drawn({
      "MapGen with wide corridors": Random.all(
        [MapGen.rooms, MapGen.bsp].map((make) => make({ ...SIZE, corridorWidth: 2 })),
      ),
      "MapGen.dungeon": Random.all(
        [{}, { hex: "oddQ" as const }, { corridorWidth: 2 }].map((more) => MapGen.dungeon({ ...SIZE, ...more })),
      ),
      "MapGen.stamp with marks": pipe(
        MapGen.fill(SIZE),
        MapGen.stamp({ prefab }),
        MapGen.stamp({ prefab }),
        MapGen.finish(),
      ),
    }),
    "Noise with a frequency for each axis": (seed) =>
      Noise.field({ ...SIZE, frequencyX: 0.013, frequencyY: 0.4, octaves: 2 })(Noise.make({ seed })),
    "Light through smoke, reflected": (seed) => {
      const { map, start } = cave(seed);
      const smoke = Grid.zip(hills(seed), (open: boolean, depth) => open ? 0.9 + depth / 10 : 0)(map.transparent);
      const sources = [{ origin: start, radius: 9 }];
      return Light.compute({ sources, algorithm: "symmetric", viewer: start, reflectivity: 0.4 })(smoke);
    },
    "Path with a crowd, a link and fewest turns": (seed) => {
      const { start: from, exit: to } = cave(seed);
      const crowd = { cells: Shape.line(from, to), cost: 2.3 };
      const links = [{ from, to: Shape.line(from, to)[5], cost: 0.7 }];
      return Path.find({ from, to, crowd, links, prefer: "fewestTurns", stop: "beside" })(mud(seed));
    },
  };
}

function displayCases(): Cases {
  return {
    ...each(
      "Text",
      ["left", "center", "right"] as const,
      (align, seed) =>
        [7, 19].map((width) => Text.toCells({ width, align, markdown: true, markup: true })(`${seed} ${PROSE}`)),
    ),
    ...each(
      "Ansi",
      ["24bit", "256", "16", "none"] as const,
      (colors, seed) => [Ansi.render({ colors })(frame(seed)), Ansi.diff(frame("before"), { colors })(frame(seed))],
    ),
    "Html.page": (seed) => Html.page()(frame(seed)),
    "Png.encode": (seed) => Png.encode()(lit(seed)),
    "Xp.encode": (seed) =>
      Xp.encode()([Canvas.fromGrid(Grid.map((bg: gloam.Color) => ({ glyph: "░", bg }))(lit(seed)))]),
    "Codec.level": (seed) => Codec.level.encode(cave(seed)),
  };
}

export function worldHashes(): Record<string, string> {
  const groups = [randomCases, worldCases, algorithmCases, hexCases, designCases, optionCases, displayCases];
  const cases = groups.flatMap((group) => Object.entries(group()));
  return Object.fromEntries(cases.map(([name, make]) => {
    const text = JSON.stringify(SEEDS.map(make), spell);
    if (text.includes('"_tag":"Left"') || (name.startsWith("Wfc") && text.includes('"_tag":"None"'))) {
      throw new Error(`${name} was refused: ${text.slice(0, 200)}`);
    }
    return [name, hash(text)];
  }));
}

// In a bundle, every module counts as the main one.
if (import.meta.main && import.meta.url.endsWith("/world_hashes.ts")) {
  console.log(JSON.stringify(worldHashes(), null, 2));
}
