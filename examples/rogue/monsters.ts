// Monsters sleep until they hear something. Then they hunt the player, or flee when they are hurt.
import { GoalMap, Path, pipe, type Point, Scheduler, Spatial } from "gloam";
import { footprint, isBeside, removeBody } from "./bodies.ts";
import { attack } from "./combat.ts";
import { lockedDoors } from "./locks.ts";
import { type Actor, type Change, type Game, isHurt, PLAYER_ID } from "./model.ts";
import { stepTo } from "./movement.ts";
import { costs } from "./tiles.ts";

/** Other monsters are costly to pass but not closed, so a hunter goes round them in a room and queues in a corridor. */
function hunt({ at, size, awareness }: Actor, others: Spatial<number>, game: Game): Point | undefined {
  const way = Path.find({
    from: at,
    to: game.player.at,
    stop: "beside",
    size,
    crowd: { cells: others },
    obstacles: lockedDoors(game),
    maxCost: 3 * awareness,
  })(costs(game.map));
  return way._tag === "Some" ? way.value.points[1] : undefined;
}

function flee({ at, size, awareness }: Actor, others: Spatial<number>, game: Game): Point | undefined {
  const obstacles = [...Spatial.points(others), ...lockedDoors(game)];
  const way = pipe(
    costs(game.map),
    GoalMap.compute({ goals: [{ at: game.player.at }], stop: "beside", size, obstacles, maxCost: 2 * awareness }),
    GoalMap.pathAway(at),
  );
  return way._tag === "Some" ? way.value.points[1] : undefined;
}

/** Where a monster moves next. It waits if somebody is in its way. */
function nextPlace(monster: Actor, game: Game): Point | undefined {
  const others = removeBody(monster, game.bodies);
  const at = (isHurt(monster) ? flee : hunt)(monster, others, game);
  return at && Spatial.inRect(footprint({ ...monster, at }))(others).length === 0 ? at : undefined;
}

function act(id: number, game: Game): Game {
  const monster = game.monsters.find((each) => each.id === id);
  if (!monster?.awake) return game;
  const canStrike = isBeside(game.player.at, monster);
  const place = canStrike && !isHurt(monster) ? undefined : nextPlace(monster, game);
  if (place) return stepTo(monster, place)(game);
  // With nowhere left to run, even a hurt monster fights.
  return canStrike ? attack(monster, game.player)(game) : game;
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
