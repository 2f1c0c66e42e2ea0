// What the player sees, and what the monsters hear.
import { Fov, Grid, type Mask, pipe, Sense, TileMap } from "gloam";
import { cellsOf } from "./bodies.ts";
import { type Actor, type Change, changeMap, type Game } from "./model.ts";

/** A monster wakes when the loudness at its ears, times its awareness, reaches this. */
const WAKING_NOISE = 2;
const DOOR_MUFFLING = 0.4;

export function sight({ level, player }: Game): Mask {
  return pipe(level.map.transparent, Fov.compute({ origin: player.at, radius: player.awareness + 0.5 }));
}

export function monstersInSight(game: Game): readonly Actor[] {
  const seen = sight(game);
  return game.monsters.filter((monster) => cellsOf(monster).some(({ x, y }) => seen.at(x, y)));
}

export const lookAround: Change = (game) => changeMap(TileMap.remember(sight(game)))(game);

/** A sound at the player's feet. It flows round corners, and a closed door muffles it. */
export function makeNoise(radius: number): Change {
  return (game) => {
    const { walkable, transparent } = game.level.map;
    const loudness = pipe(
      walkable,
      Grid.zip(transparent, (open, clear) => open ? (clear ? 0 : DOOR_MUFFLING) : 1),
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
