// A plain player, for tests and pictures. It knows only what the screen shows, and answers with a key.
import { Direction, Mask, Metric, Path, pipe } from "gloam";
import { type Game, isHurt } from "./model.ts";
import { monstersInSight } from "./senses.ts";
import { stepToUnknown } from "./travel.ts";

export function botKey(game: Game): string {
  const { player, level } = game;
  if (game.potions > 0 && 5 * player.health <= 2 * player.maxHealth) return "q";
  const distance = ({ at }: Game["player"]): number => Metric.distance(player.at, at, "chebyshev");
  const foes = monstersInSight(game).filter((foe) => distance(foe) === 1 || (foe.awake && !isHurt(foe)));
  const [nearest] = foes.sort((a, b) => distance(a) - distance(b));
  if (nearest) {
    const way = pipe(
      level.map.walkable,
      Mask.intersection(level.map.explored),
      Path.find({ from: player.at, to: nearest.at }),
    );
    const step = way._tag === "Some" ? Direction.between(player.at, way.value.points[1]) : way;
    if (step._tag === "Some") return "kulnjbhy"[Direction.all.indexOf(step.value)];
  }
  return stepToUnknown(game) ? "x" : ">";
}
