// Jobs whose cost should follow the number of cells. Run with a job's name, it prints the megabytes by which that job
// raises the peak memory of a fresh process at the large size.
import { resourceUsage } from "node:process";
import {
  Ansi,
  Canvas,
  Codec,
  Color,
  Fov,
  GoalMap,
  Grid,
  Heightmap,
  Light,
  MapGen,
  Mask,
  Noise,
  Path,
  pipe,
  Png,
  Random,
  Regions,
  Sense,
  type Size,
  Text,
} from "gloam";
import { scatteredWalls } from "./inputs.ts";

export const USUAL: Size = { width: 80, height: 50 };
export const LARGE: Size = { width: 800, height: 500 };

/** Makes its input, and gives the work. The work gives a count of what it made, which is never 0. */
type Job = (size: Size) => () => number;

const middle = ({ width, height }: Size): { x: number; y: number } => ({ x: width >> 1, y: height >> 1 });
const walls = (size: Size, share: number): Grid<boolean> =>
  pipe(scatteredWalls(size.width, size.height, share, "scale"), Grid.set(middle(size), true), Grid.materialize);
const reached = Grid.count((value: number) => value < Infinity);
const tinted = (size: Size): Grid<Color> =>
  pipe(walls(size, 0.25), Grid.map((open, x) => Color.rgb(open ? 200 : 0, x % 4, 0)));

function job<A>(prepare: (size: Size) => A, work: (input: A, size: Size) => number): Job {
  return (size) => {
    const input = prepare(size);
    return () => work(input, size);
  };
}

export const JOBS: Readonly<Record<string, Job>> = {
  "Unlimited sight, no walls": job(
    (size) => walls(size, 0),
    (map) => Mask.count(Fov.compute({ origin: middle(map) })(map)),
  ),
  "A ripple over the whole map": job(
    (size) => pipe(walls(size, 0.02), Grid.map((open) => open ? 0 : 1), Grid.materialize),
    (map) =>
      Mask.count(
        Sense.sensed()(Sense.compute([{ origin: middle(map), radius: map.width, spread: "rippleLoose" }])(map)),
      ),
  ),
  "Light over the whole map": job(
    (size) => walls(size, 0),
    (map) =>
      Light.compute({ sources: [{ origin: middle(map), radius: map.width }] })(map).at(map.width >> 1, map.height >> 1)
        .r,
  ),
  "A path through a maze, as a view": job(
    (size) => Random.run(1)(MapGen.maze(size)),
    ({ map, start, exit }) => {
      const path = pipe(map.walkable, Grid.map((open) => open), Path.find({ from: start, to: exit }));
      return path._tag === "Some" ? path.value.cost : 0;
    },
  ),
  "A goal map and its flee map": job(
    (size) => walls(size, 0.25),
    (map) => pipe(map, GoalMap.compute({ goals: [{ at: middle(map) }] }), GoalMap.flee(), reached),
  ),
  "Regions": job((size) => walls(size, 0.4), (map) => Regions.find({ diagonal: false })(map).length),
  "A noise field, eroded": job(
    () => Noise.make({ seed: 1 }),
    (noise, size) => pipe(noise, Noise.field({ ...size, octaves: 4 }), Heightmap.erode(), Random.run(1), reached),
  ),
  "`MapGen.caves`": job(MapGen.caves, (caves) => Mask.count(Random.run(1)(caves).map.walkable)),
  "Markdown, wrapped": job(
    ({ width, height }) => "some **bold** 龍 words ".repeat(width * height / 20),
    (text, { width }) => Text.toCells({ width, markdown: true })(text).height,
  ),
  "A canvas, rendered": job(
    (size) => pipe(tinted(size), Grid.map((bg) => ({ glyph: ".", bg }))),
    (cells) => pipe(cells, Canvas.fromGrid, Ansi.render()).length,
  ),
  "A level, to JSON and back": job(
    (size) => Random.run(1)(MapGen.rooms(size)),
    (level) => Number(Codec.level.decode(JSON.parse(JSON.stringify(Codec.level.encode(level))))._tag === "Right"),
  ),
  "A PNG, written and read": job(tinted, (image) => {
    const bytes = Png.encode()(image);
    return Number(bytes._tag === "Right" && Png.decode()(bytes.right)._tag === "Right");
  }),
};

if (import.meta.main) {
  // The usual size first, so that loading and compiling are not counted.
  const small = JOBS[Deno.args[0]](USUAL);
  for (let round = 0; round < 20; round++) small();
  const before = resourceUsage().maxRSS;
  JOBS[Deno.args[0]](LARGE)();
  console.log(String((resourceUsage().maxRSS - before) / 1000));
}
