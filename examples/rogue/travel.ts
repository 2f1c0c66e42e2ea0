// Walking many steps for one key or click. A journey is worked out at once, so a replay never depends on timing;
// since each state is a value, the screen can show the steps afterwards.
import { Direction, GoalMap, Mask, Path, pipe, type Point } from "gloam";
import { lockedDoors } from "./locks.ts";
import { type Game, say } from "./model.ts";
import { FAINT } from "./palette.ts";
import { bump, descend, isOnStairs, stairs } from "./player.ts";
import { monstersInSight } from "./senses.ts";

/** The states that the game goes through, at least one. */
export type Journey = (game: Game) => readonly Game[];

const LONGEST_JOURNEY = 400;

/** The floor that the player knows of, without the doors whose keys are still to be found. */
export function known(game: Game): Mask {
  const { walkable, explored } = game.level.map;
  const locked = Mask.fromPoints(walkable)(lockedDoors(game, game.keys));
  return pipe(walkable, Mask.intersection(explored), Mask.difference(locked));
}

/** Follows `nextCell` until it gives none. With a monster in sight, it takes only one step. */
function walk(nextCell: (game: Game) => Point | undefined, whenStuck: string): Journey {
  return (start) => {
    const states: Game[] = [];
    for (let game = start, cell = nextCell(game); cell && states.length < LONGEST_JOURNEY; cell = nextCell(game)) {
      const before = game;
      game = bump(cell)(game);
      states.push(game);
      const disturbed = game.log !== before.log || [before, game].some((state) => monstersInSight(state).length > 0);
      if (disturbed) break;
    }
    return states.length > 0 ? states : [say(whenStuck, FAINT)(start)];
  };
}

/** The next step towards the nearest loot that has been seen, or the nearest edge of the known map. */
export function stepToUnknown(game: Game): Point | undefined {
  const { explored } = game.level.map;
  const floor = known(game);
  const isUnknown = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < explored.width && y < explored.height && !explored.at(x, y);
  const isEdge = ({ x, y }: Point): boolean =>
    isUnknown(x, y - 1) || isUnknown(x + 1, y) || isUnknown(x, y + 1) || isUnknown(x - 1, y);
  const places = [...Mask.points(floor).filter(isEdge), ...game.items.map(({ at }) => at)];
  const way = pipe(floor, GoalMap.compute({ goals: places.map((at) => ({ at })) }), GoalMap.direction(game.player.at));
  return way._tag === "Some" ? Direction.step(way.value)(game.player.at) : undefined;
}

export const explore: Journey = walk(stepToUnknown, "This floor is explored. Press > for the stairs.");

/** Goes to a cell, or as near to it as the known floor allows. */
export function travelTo(to: Point): Journey {
  return walk((game) => {
    const way = pipe(known(game), Path.toward({ from: game.player.at, to }));
    return way._tag === "Some" ? way.value.points[1] : undefined;
  }, "You can get no nearer.");
}

/** Takes the stairs, or first walks to them. */
export const goDown: Journey = (game) => {
  if (isOnStairs(game)) return [descend(game)];
  const down = stairs(game);
  return down && Mask.has(down)(known(game)) ? travelTo(down)(game) : [say("You know of no stairs here.", FAINT)(game)];
};
