// A blow is two pools of d100: each of the attacker's successes is a point of damage, and each of the defender's blocks one.
import { Dice, flow, pipe, type Rand, Random, Scheduler } from "gloam";
import { removeBody } from "./bodies.ts";
import {
  type Actor,
  type Change,
  changeActor,
  drop,
  type Game,
  isHurt,
  PLAYER_ID,
  roll,
  say,
  type Stats,
} from "./model.ts";
import { BLOOD, FAINT, INK, LEAF } from "./palette.ts";
import { makeNoise } from "./senses.ts";

const NOISE_OF_BATTLE = 10;

export function damage(attacker: Stats, defender: Stats): Rand<number> {
  const pool = (count: number, chance: number): Rand<number> => Dice.successes({ count, sides: 100, max: chance });
  return pipe(
    Random.all([pool(attacker.attack, attacker.attackChance), pool(defender.defense, defender.defenseChance)]),
    Random.map(([hits, blocks]) => Math.max(0, hits - blocks)),
  );
}

function slay(slain: Actor): Change {
  const { id, at, gold, name } = slain;
  return flow(say(`${name} dies.`, LEAF), drop("gold", at, gold), (game) => ({
    ...game,
    monsters: game.monsters.filter((monster) => monster.id !== id),
    bodies: removeBody(slain, game.bodies),
    schedule: Scheduler.remove(id)(game.schedule),
  }));
}

/** A badly hurt monster limps, so that it can be caught. */
function cripple({ id, speed, name }: Actor): Change {
  return flow(
    say(`${name} turns to flee.`, FAINT),
    changeActor(id, { speed: 2 * speed }),
    (game) => ({ ...game, schedule: Scheduler.reschedule({ actor: id, interval: 2 * speed })(game.schedule) }),
  );
}

export function wound(victim: Actor, wounds: number, cause: string): Change {
  const health = Math.max(0, victim.health - wounds);
  const hurt = changeActor(victim.id, { health, awake: true });
  if (victim.id === PLAYER_ID) {
    const die = flow(hurt, say(`You are slain by ${cause}.`, BLOOD), (game): Game => ({ ...game, outcome: "dead" }));
    return health > 0 ? hurt : die;
  }
  if (health === 0) return slay(victim);
  return isHurt({ ...victim, health }) && !isHurt(victim) ? flow(hurt, cripple(victim)) : hurt;
}

function report(attacker: Actor, defender: Actor, wounds: number): Change {
  if (defender.id === PLAYER_ID) {
    return wounds > 0
      ? say(`${attacker.name} hits you for ${wounds}.`, BLOOD)
      : say(`${attacker.name} misses you.`, FAINT);
  }
  return wounds > 0 ? say(`You hit ${defender.name} for ${wounds}.`, INK) : say(`You miss ${defender.name}.`, FAINT);
}

export function attack(attacker: Actor, defender: Actor): Change {
  const strike = (wounds: number): Change =>
    flow(report(attacker, defender, wounds), wound(defender, wounds, attacker.name));
  return flow(roll(damage(attacker, defender), strike), makeNoise(NOISE_OF_BATTLE));
}
