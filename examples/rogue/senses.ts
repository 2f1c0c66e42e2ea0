// What the player sees, and what the monsters hear.
import { Fov, Grid, type Mask, pipe, Sense, Tiles } from "gloam";
import { cellsOf } from "./bodies.ts";
import { type Actor, type Change, type Game } from "./model.ts";
import { TILES, transparent } from "./tiles.ts";

/** A monster wakes when the loudness at its ears, times its awareness, reaches this. */
const WAKING_NOISE = 2;
const MUFFLING = 0.4;

export function sight({ map, player }: Game): Mask {
  return pipe(transparent(map), Fov.compute({ origin: player.at, radius: player.awareness + 0.5 }));
}

export function monstersInSight(game: Game): readonly Actor[] {
  const seen = sight(game);
  return game.monsters.filter((monster) => cellsOf(monster).some(({ x, y }) => seen.at(x, y)));
}

export const lookAround: Change = (game) => ({
  ...game,
  memory: Tiles.remember({ map: game.map, seen: sight(game) })(game.memory),
});

/** A sound at the player's feet. It flows round corners, and a closed door or a bush muffles it. */
export function makeNoise(radius: number): Change {
  return (game) => {
    const loudness = pipe(
      game.map,
      Grid.map((tile) => TILES[tile].transparent ? 0 : TILES[tile].cost > 0 ? MUFFLING : 1),
      Sense.compute([{ origin: game.player.at, radius, spread: "ripple" }]),
    );
    const hears = (monster: Actor): boolean =>
      cellsOf(monster).some(({ x, y }) => loudness.at(x, y) * monster.awareness >= WAKING_NOISE);
    return {
      ...game,
      monsters: game.monsters.map((monster) => hears(monster) ? { ...monster, awake: true } : monster),
    };
  };
}
