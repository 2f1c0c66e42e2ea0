// Throwing knives. The line that is drawn while the player aims is the same flight that the knife takes.
import { Fov, Mask, Metric, pipe, type Point, Spatial } from "gloam";
import { cellsOf, monsterAt } from "./bodies.ts";
import { attack } from "./combat.ts";
import { type Game, say } from "./model.ts";
import { FAINT } from "./palette.ts";
import { endTurn } from "./player.ts";
import { monstersInSight, sight } from "./senses.ts";
import type { Journey } from "./travel.ts";

const RANGE = 7.5;

export function flight(to: Point, { player, level, bodies }: Game): Fov.Flight {
  return Fov.projectile({ from: player.at, to, radius: RANGE, bodies: Spatial.points(bodies) })(level.map.transparent);
}

/** The nearest visible cell of each monster in sight, nearest first. */
export function targets(game: Game): readonly Point[] {
  const seen = sight(game);
  const byDistance = (a: Point, b: Point): number =>
    Metric.distance(game.player.at, a) - Metric.distance(game.player.at, b);
  const nearestSeen = (cells: readonly Point[]): Point =>
    cells.filter((cell) => Mask.has(cell)(seen)).sort(byDistance)[0];
  return monstersInSight(game).map(cellsOf).map(nearestSeen).sort(byDistance);
}

/** The knife passes each cell of its path, strikes at half strength the monster that stops it, and lies there. */
export function throwKnife(to: Point): Journey {
  return (game) => {
    const { path, at } = flight(to, game);
    if (path.length === 1) return [say("There is no room to throw that way.", FAINT)(game)];
    const flying = path.slice(1).map((cell): Game => ({
      ...game,
      knives: game.knives - 1,
      items: [...game.items, { kind: "knife", at: cell, amount: 1 }],
    }));
    const foe = monsterAt(at, game);
    const thrower = { ...game.player, attack: Math.ceil(game.player.attack / 2) };
    const strike = foe ? attack(thrower, foe) : say("Your knife falls to the floor.", FAINT);
    return [...flying, pipe(flying[flying.length - 1], strike, endTurn)];
  };
}
