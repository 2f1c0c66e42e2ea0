// What the player can do. An action that is impossible gives a message and takes no time.
import { Dice, flow, pipe, Point } from "gloam";
import { monsterAt } from "./bodies.ts";
import { attack } from "./combat.ts";
import { FLOORS } from "./content.ts";
import { enter } from "./dungeon.ts";
import { hazardsAct } from "./hazards.ts";
import { lockAt, needsKey, unlock } from "./locks.ts";
import { type Change, changeActor, type Game, type Item, PLAYER_ID, roll, say, standsAt, tileAt } from "./model.ts";
import { monstersAct } from "./monsters.ts";
import { stepTo } from "./movement.ts";
import { EMBER, FAINT, GOLD, INK, LEAF, POTION } from "./palette.ts";
import { lookAround, makeNoise } from "./senses.ts";
import { TILES } from "./tiles.ts";

const NOISE_OF_STEPS = 6;
const TURNS_TO_MEND = 25;

function heal(amount: number): Change {
  return (game) =>
    changeActor(PLAYER_ID, { health: Math.min(game.player.maxHealth, game.player.health + amount) })(game);
}

/** Lets time pass after the player has acted. */
export const endTurn: Change = (game) =>
  pipe(
    { ...game, turn: game.turn + 1 },
    heal(game.turn % TURNS_TO_MEND === 0 ? 1 : 0),
    hazardsAct,
    monstersAct,
    lookAround,
  );

function take(game: Game, { kind, amount }: Item): Game {
  switch (kind) {
    case "gold":
      return pipe(
        game,
        changeActor(PLAYER_ID, { gold: game.player.gold + amount }),
        say(`You find ${amount} gold.`, GOLD),
      );
    case "potion":
      return pipe({ ...game, potions: game.potions + amount }, say("You find a healing potion.", POTION));
    case "knife":
      return pipe({ ...game, knives: game.knives + amount }, say("You pick up a knife.", INK));
    case "flask":
      return pipe({ ...game, flasks: game.flasks + amount }, say("You find a flask of oil.", EMBER));
    case "brass key":
    case "silver key":
      return pipe({ ...game, keys: [...game.keys, kind] }, say(`You find the ${kind}.`, GOLD));
    case "ember":
      return pipe({ ...game, outcome: "won" }, say("You lift the Last Ember, and the dark gives way.", EMBER));
  }
}

const pickUp: Change = (game) => {
  const here = standsAt(game.player.at);
  return game.items.filter(here).reduceRight(take, { ...game, items: game.items.filter((item) => !here(item)) });
};

/** Steps to a neighbouring cell, attacks what stands there, or tries its lock. */
export function bump(cell: Point): Change {
  return (game) => {
    const foe = monsterAt(cell, game);
    if (foe) return pipe(game, attack(game.player, foe), endTurn);
    const lock = lockAt(cell, game);
    if (lock && game.keys.includes(lock.key)) return pipe(game, unlock(lock), bump(cell));
    if (lock) return say(needsKey(lock), FAINT)(game);
    const { cost, noise = NOISE_OF_STEPS } = TILES[tileAt(cell, game)];
    if (cost === 0) return game;
    return pipe(game, stepTo(game.player, cell), makeNoise(noise), pickUp, endTurn);
  };
}

export const quaff: Change = (game) => {
  if (game.potions === 0) return say("You have no potion.", FAINT)(game);
  if (game.player.health === game.player.maxHealth) return say("You are not hurt.", FAINT)(game);
  const drink = roll(Dice.roll("3d6+8"), ({ total }) => flow(heal(total), say("Your wounds close.", POTION)));
  return pipe({ ...game, potions: game.potions - 1 }, drink, endTurn);
};

/** Where the stairs are. The deepest floor has none. */
export function stairs({ depth, exit }: Game): Point | undefined {
  return depth < FLOORS.length ? exit : undefined;
}

export function isOnStairs(game: Game): boolean {
  const down = stairs(game);
  return down !== undefined && Point.Eq.equals(down, game.player.at);
}

export const descend: Change = (game) => {
  const { attack, maxHealth, health } = game.player;
  const stronger = changeActor(PLAYER_ID, { attack: attack + 1, maxHealth: maxHealth + 5, health: health + 5 });
  return enter(game.depth + 1, pipe(game, stronger, say("You go down, and feel stronger.", LEAF)));
};
