// Monsters sleep until they hear something. Then they go down a goal map to the player, or flee up it when hurt.
import { GoalMap, Metric, pipe, type Point, Scheduler } from "gloam";
import { attack } from "./combat.ts";
import { type Actor, type Change, type Game, isHurt, PLAYER_ID } from "./model.ts";
import { stepTo } from "./movement.ts";

/** Where a monster would go next, if anywhere. The others are in its way, so a pack spreads out round the player. */
function nextCell(monster: Actor, { level, player, monsters }: Game): Point | undefined {
  const obstacles = monsters.filter(({ id }) => id !== monster.id).map(({ at }) => at);
  const way = pipe(
    level.map.walkable,
    GoalMap.compute({ goals: [{ at: player.at }], obstacles, maxCost: 2 * monster.awareness }),
    isHurt(monster) ? GoalMap.pathAway(monster.at) : GoalMap.path(monster.at),
  );
  return way._tag === "Some" ? way.value.points[1] : undefined;
}

function act(id: number, game: Game): Game {
  const monster = game.monsters.find((each) => each.id === id);
  if (!monster?.awake) return game;
  const adjacent = Metric.distance(monster.at, game.player.at, "chebyshev") === 1;
  const cell = adjacent && !isHurt(monster) ? undefined : nextCell(monster, game);
  if (cell) return stepTo(id, cell)(game);
  // With nowhere left to run, even a hurt monster fights.
  return adjacent ? attack(monster, game.player)(game) : game;
}

/** Runs the schedule until it is the player's turn again. */
export const monstersAct: Change = (start) => {
  let game = start;
  while (game.outcome === "playing") {
    const next = Scheduler.next(game.schedule);
    if (next._tag === "None") break;
    game = { ...game, schedule: next.value.scheduler };
    if (next.value.actor === PLAYER_ID) break;
    game = act(next.value.actor, game);
  }
  return game;
};
