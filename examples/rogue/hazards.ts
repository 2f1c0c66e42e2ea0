// Fire and spores. Both spread by one step in each turn, and hurt the player and the monsters alike.
import { flow, Grid, Mask, pipe, type Point, type Rand, Random } from "gloam";
import { cellsOf } from "./bodies.ts";
import { wound } from "./combat.ts";
import { type Actor, type Change, type Game, PLAYER_ID, roll, say, tileAt } from "./model.ts";
import { BLOOD } from "./palette.ts";
import { type Tile, TILES, transparent } from "./tiles.ts";

const SPORES_IN_A_PUFFBALL = 60;
/** Thinner spores than this do no harm. */
export const CHOKING = 0.6;
const CHANCE_TO_DIE_DOWN = 0.3;

const HARMS = [
  { cause: "the fire", verb: "burns", wounds: 3, isAt: (cell: Point, game: Game) => tileAt(cell, game) === "fire" },
  { cause: "the spores", verb: "choke", wounds: 1, isAt: ({ x, y }: Point, { gas }: Game) => gas.at(x, y) >= CHOKING },
];

/** Takes a new map, which differs only in some cells. Each puffball that is gone lets out its spores. */
function reshape(map: Grid<Tile>, cells: readonly Point[]): Change {
  return (game) => {
    const burst = cells.filter((cell) => tileAt(cell, game) === "puffball" && tileAt(cell, { map }) !== "puffball");
    return { ...game, map, gas: Grid.setMany(burst.map((cell) => [cell, SPORES_IN_A_PUFFBALL]))(game.gas) };
  };
}

/** What a foot or a knife does to a cell: a door opens, and a puffball bursts. */
export function disturb(cell: Point): Change {
  return (game) => {
    const tile = tileAt(cell, game);
    const next = tile === "closedDoor" ? "door" : tile === "puffball" ? "floor" : tile;
    return next === tile ? game : reshape(Grid.set(cell, next)(game.map), [cell])(game);
  };
}

/** The cells that a flask of oil sets on fire. */
export function splash(at: Point, game: Game): readonly Point[] {
  const near = pipe([at], Mask.fromPoints(game.map), Mask.grow(), Mask.points);
  return near.filter((cell) => TILES[tileAt(cell, game)].fuel !== undefined);
}

export function ignite(cells: readonly Point[]): Change {
  return (game) => reshape(Grid.setMany(cells.map((cell) => [cell, "fire"] as const))(game.map), cells)(game);
}

function burned(map: Grid<Tile>, within: readonly Point[]): Rand<Grid<Tile>> {
  return Random.build((draw) => {
    const rule: Grid.Rule<Tile, Tile> = (near, _x, _y, neighbors) => {
      const tile = near(0, 0);
      const turns = (chance: number, into: Tile): Tile => draw(Random.chance(chance)) ? into : tile;
      if (tile === "fire") return turns(CHANCE_TO_DIE_DOWN, "embers");
      if (tile === "embers") return turns(CHANCE_TO_DIE_DOWN, "ash");
      return neighbors.some(({ x, y }) => near(x, y) === "fire") ? turns(TILES[tile].fuel ?? 0, "fire") : tile;
    };
    return Grid.extend<Tile, Tile>("wall", rule, { within })(map);
  });
}

const spreadFire: Change = (game) => {
  const hot = pipe(game.map, Grid.findAll((tile) => tile === "fire" || tile === "embers"));
  if (hot.length === 0) return game;
  const front = pipe(hot, Mask.fromPoints(game.map), Mask.grow(), Mask.points);
  return roll(burned(game.map, front), (map) => reshape(map, front))(game);
};

/** What stops sight stops spores too, so a closed door keeps them out. */
const spreadGas: Change = (game) => ({
  ...game,
  gas: Grid.diffuse({ open: transparent(game.map), rate: 0.9, decay: 0.08, cutoff: 0.05 })(game.gas),
});

function harm(game: Game, actor: Actor): Game {
  const worst = HARMS.find(({ isAt }) => cellsOf(actor).some((cell) => isAt(cell, game)));
  if (!worst) return game;
  const { cause, verb, wounds } = worst;
  const told = actor.id === PLAYER_ID ? say(`${cause} ${verb} you for ${wounds}.`, BLOOD)(game) : game;
  return wound(actor, wounds, cause)(told);
}

/** The harm comes first, so there is always a turn in which to step out of a fire that has just arrived. */
export const hazardsAct: Change = flow(
  (game) => game.outcome === "playing" ? [...game.monsters, game.player].reduce(harm, game) : game,
  spreadFire,
  spreadGas,
);
