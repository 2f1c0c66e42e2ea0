// Walking many steps for one key or click. A journey is worked out at once, so a replay never depends on timing;
// since each state is a value, the screen can show the steps afterwards.
import { Direction, GoalMap, Grid, Path, pipe, type Point } from "gloam";
import { lockAt, lockedDoors, needsKey } from "./locks.ts";
import { type Game, say, tileAt } from "./model.ts";
import { FAINT } from "./palette.ts";
import { bump, descend, isOnStairs, stairs } from "./player.ts";
import { monstersInSight } from "./senses.ts";
import { costs } from "./tiles.ts";

/** The states that the game goes through, at least one. */
export type Journey = (game: Game) => readonly Game[];

const LONGEST_JOURNEY = 400;

/** The costs of the floor as the player remembers it, without the doors whose keys are still to be found. */
export function known(game: Game): Grid<number> {
  return pipe(game.memory, Grid.setMany(lockedDoors(game, game.keys).map((door) => [door, "wall"] as const)), costs);
}

function isKnown(cell: Point, { memory }: Game): boolean {
  return tileAt(cell, { map: memory }) !== "unknown";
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
  const floor = known(game);
  const isUnknown = (x: number, y: number): boolean => !isKnown({ x, y }, game);
  const isEdge = ({ x, y }: Point): boolean =>
    isUnknown(x, y - 1) || isUnknown(x + 1, y) || isUnknown(x, y + 1) || isUnknown(x - 1, y);
  const places = [...Grid.findAll((cost: number) => cost > 0)(floor).filter(isEdge), ...game.items.map(({ at }) => at)];
  const way = pipe(floor, GoalMap.compute({ goals: places.map((at) => ({ at })) }), GoalMap.direction(game.player.at));
  return way._tag === "Some" ? Direction.step(way.value)(game.player.at) : undefined;
}

export const explore: Journey = walk(stepToUnknown, "This floor is explored. Take the stairs.");

/** Goes to a cell, or as near to it as the known floor allows. At a locked door, it names the missing key. */
export function travelTo(to: Point): Journey {
  const step = (game: Game): Point | undefined => {
    const way = pipe(known(game), Path.toward({ from: game.player.at, to }));
    return way._tag === "Some" ? way.value.points[1] : undefined;
  };
  return (game) => {
    const lock = isKnown(to, game) ? lockAt(to, game) : undefined;
    const told = lock && !game.keys.includes(lock.key) ? say(needsKey(lock), FAINT)(game) : game;
    return told === game || step(game) ? walk(step, "You can get no nearer.")(told) : [told];
  };
}

/** Takes the stairs, or first walks to them. */
export const goDown: Journey = (game) => {
  if (isOnStairs(game)) return [descend(game)];
  const down = stairs(game);
  return down && isKnown(down, game) ? travelTo(down)(game) : [say("You know of no stairs here.", FAINT)(game)];
};
