// A plain player, for tests and pictures. It knows only what the screen shows, and answers with a key.
import { Direction, Path, pipe, type Point } from "gloam";
import { isBeside, monsterAt } from "./bodies.ts";
import { type Game, isHurt } from "./model.ts";
import { flight, targets } from "./throwing.ts";
import { known, stepToUnknown } from "./travel.ts";

/** A foe beyond a lake would drop out of sight on the way there. */
const LONGEST_CHASE = 10;

function keyToward(to: Point, game: Game): string | undefined {
  const way = pipe(known(game), Path.find({ from: game.player.at, to, maxCost: LONGEST_CHASE }));
  const step = way._tag === "Some" ? Direction.between(game.player.at, way.value.points[1]) : way;
  return step._tag === "Some" ? "kulnjbhy"[Direction.all.indexOf(step.value)] : undefined;
}

/** The first "t" only aims, and leaves the game as it is. So the bot gives "t" again, which throws. */
export function botKey(game: Game): string {
  const { player } = game;
  if (game.potions > 0 && 5 * player.health <= 2 * player.maxHealth) return "q";
  const foes = targets(game).map((cell) => ({ cell, monster: monsterAt(cell, game)! }));
  const [nearest] = foes;
  const hasShot = nearest && !isBeside(player.at, nearest.monster) && flight(nearest.cell, game).stoppedBy === "body";
  if (hasShot && game.knives > 0) return "t";
  const foe = foes.find(({ monster }) => isBeside(player.at, monster) || (monster.awake && !isHurt(monster)));
  return (foe && keyToward(foe.cell, game)) ?? (stepToUnknown(game) ? "x" : ">");
}
