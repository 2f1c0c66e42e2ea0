import { Canvas, Color, Draw, Grid, Mask, pipe } from "gloam";
import { dungeonCode, point, program } from "../code.ts";
import { PLANTS, type Scene } from "../state.ts";
import { canvasOf, layersOf, openCells } from "./tiles.ts";
import { plural, type View } from "./view.ts";

interface World {
  readonly ground: Grid<string>;
  /** For how many more turns each cell burns. */
  readonly fire: Grid<number>;
  readonly gas: Grid<number>;
}

const FLAMES = ["", "#801808", "#e05010", "#ffb020"];
const BURN_TURNS = FLAMES.length - 1;
const LEAST_GAS_TO_BURN = 0.3;

function simulate({ tiles, viewer, target, turn: turns, gas: amount }: Scene): World {
  const spread = Grid.diffuse({ open: openCells(tiles), rate: 0.8, cutoff: 0.01 });
  const nothing = Grid.make(tiles, () => 0);
  let ground = tiles;
  let fire = pipe(nothing, Grid.set(viewer, BURN_TURNS));
  let gas = pipe(nothing, Grid.set(target, amount));
  const burn: Grid.Rule<number, number> = (near, x, y, neighbors) => {
    if (near(0, 0) > 0) return near(0, 0) - 1;
    const hasFuel = PLANTS.includes(ground.at(x, y)) || gas.at(x, y) > LEAST_GAS_TO_BURN;
    return hasFuel && neighbors.some((to) => near(to.x, to.y) > 0) ? BURN_TURNS : 0;
  };
  for (let turn = 0; turn < turns; turn++) {
    const burning = pipe(fire, Grid.findAll((left) => left > 0));
    const plants = burning.filter(({ x, y }) => PLANTS.includes(ground.at(x, y)));
    ground = pipe(ground, Grid.setMany(plants.map((at) => [at, "ash"])));
    gas = pipe(gas, Grid.setMany(burning.map((at) => [at, 0])), spread);
    const within = pipe(Mask.fromPoints(fire)(burning), Mask.grow());
    fire = pipe(fire, Grid.extend(0, burn, { within, diagonal: false }));
  }
  return { ground, fire, gas };
}

function pictureOf({ ground, fire, gas }: World): Canvas {
  const cloud = (amount: number) => ({
    bg: Color.rgb(170, 60, 220, Math.min(220, Math.round(130 * Math.sqrt(amount)))),
  });
  const flame = (left: number) => left > 0 ? { glyph: "&", fg: "#fff0a0", bg: FLAMES[left] } : undefined;
  return pipe(canvasOf(ground), Canvas.draw(Draw.grid({ cell: cloud })(gas), Draw.grid({ cell: flame })(fire)));
}

export const fire: View<World & { picture: Canvas }> = {
  title: "Fire, gas",
  about: "Fire spreads through plants and leaves ash. Gas drifts, and burns where it is thick. Paint grass as a fuse.",
  markers: { viewer: "spark", target: "gas trap" },
  controls: () => ["turn", "gas"],
  compute(scene) {
    const world = simulate(scene);
    return { ...world, picture: pictureOf(world) };
  },
  code: (scene) =>
    program(`${dungeonCode(scene)}

const spread = Grid.diffuse({ open, rate: 0.8, cutoff: 0.01 });
const nothing = Grid.make(tiles, () => 0);
let ground = tiles;
let gas = pipe(nothing, Grid.set(${point(scene.target)}, ${scene.gas}));
// For how many more turns each cell burns.
let fire = pipe(nothing, Grid.set(${point(scene.viewer)}, ${BURN_TURNS}));

const isPlant = ({ x, y }: Point) =>
  ["${PLANTS.join('", "')}"].includes(ground.at(x, y));
const burn: Grid.Rule<number, number> = (near, x, y, neighbors) => {
  if (near(0, 0) > 0) return near(0, 0) - 1;
  const hasFuel = isPlant({ x, y }) || gas.at(x, y) > ${LEAST_GAS_TO_BURN};
  const isHot = neighbors.some((to) => near(to.x, to.y) > 0);
  return hasFuel && isHot ? ${BURN_TURNS} : 0;
};

for (let turn = 0; turn < ${scene.turn}; turn++) {
  const burning = pipe(fire, Grid.findAll((left) => left > 0));
  const plants = burning.filter(isPlant);
  ground = pipe(ground, Grid.setMany(plants.map((at) => [at, "ash"])));
  gas = pipe(gas, Grid.setMany(burning.map((at) => [at, 0])), spread);
  const within = pipe(Mask.fromPoints(fire)(burning), Mask.grow());
  fire = pipe(fire, Grid.extend(0, burn, { within, diagonal: false }));
}

const cloud = (amount: number) => {
  const alpha = Math.min(220, Math.round(130 * Math.sqrt(amount)));
  return { bg: Color.rgb(170, 60, 220, alpha) };
};
const flames = ["${FLAMES.join('", "')}"];
const flame = (left: number) =>
  left > 0 ? { glyph: "&", fg: "#fff0a0", bg: flames[left] } : undefined;
const picture = pipe(Canvas.make(ground), Canvas.draw(
  Draw.grid({ cell })(ground),
  Draw.grid({ cell: cloud })(gas),
  Draw.grid({ cell: flame })(fire),
));
console.log(Ansi.render()(picture));`),
  draw({ picture, ground, fire, gas }, { turn }) {
    const [burning, gassy] = [fire, gas].map(Grid.count((amount: number) => amount > 0));
    return {
      ...layersOf(picture, ground),
      figures: [],
      caption: `Turn ${turn}: ${plural(burning, "cell")} on fire, and ${gassy} with gas.`,
    };
  },
};
