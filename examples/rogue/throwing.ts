// Throwing knives and flasks. The line that is drawn while the player aims is the same flight that they take.
import { flow, Fov, Mask, Metric, pipe, type Point } from "gloam";
import { cellsOf, monsterAt } from "./bodies.ts";
import { attack } from "./combat.ts";
import { disturb, ignite, splash } from "./hazards.ts";
import { type Change, drop, type Game, say, tileAt } from "./model.ts";
import { EMBER, FAINT } from "./palette.ts";
import { endTurn } from "./player.ts";
import { monstersInSight, sight } from "./senses.ts";
import { TILES, transparent } from "./tiles.ts";
import type { Journey } from "./travel.ts";

const RANGE = 7.5;

/** Where the game counts each missile. */
export const STOCKS = { knife: "knives", flask: "flasks" } as const;
export type Missile = keyof typeof STOCKS;

/** It goes past other monsters if it can. */
export function flight(to: Point, { player, map, bodies }: Game): Fov.Flight {
  return Fov.projectile({ from: player.at, to, radius: RANGE, bodies, avoid: bodies })(transparent(map));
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

/** A knife strikes at half strength, and lies where it fell. A flask bursts. */
function land(missile: Missile, at: Point, game: Game): Change {
  if (missile === "flask") {
    const cells = splash(at, game);
    return flow(ignite(cells), cells.length > 0 ? say("The oil flares up.", EMBER) : say("The oil goes out.", FAINT));
  }
  if (TILES[tileAt(at, game)].cost === 0) return say(`Your knife is lost in the ${tileAt(at, game)}.`, FAINT);
  const foe = monsterAt(at, game);
  const thrower = { ...game.player, attack: Math.ceil(game.player.attack / 2) };
  const strike = foe ? attack(thrower, foe) : say("Your knife falls to the floor.", FAINT);
  return flow(drop("knife", at), disturb(at), strike);
}

export function hurl(missile: Missile, to: Point): Journey {
  return (game) => {
    const path = flight(to, game).path.slice(1);
    if (path.length === 0) return [say("There is no room to throw that way.", FAINT)(game)];
    const thrown = { ...game, [STOCKS[missile]]: game[STOCKS[missile]] - 1 };
    const flying = path.map((cell) => drop(missile, cell)(thrown));
    return [...flying, pipe(thrown, land(missile, path[path.length - 1], thrown), endTurn)];
  };
}
