// A blow is two pools of d100: each of the attacker's successes is a point of damage, and each of the defender's blocks one.
import { Dice, flow, pipe, type Rand, Random, Scheduler } from "gloam";
import { removeBody } from "./bodies.ts";
import { type Actor, type Change, changeActor, isHurt, PLAYER_ID, roll, say, type Stats } from "./model.ts";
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

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function slay(slain: Actor): Change {
  const { id, at, gold, name } = slain;
  return flow(say(`You slay ${name}.`, LEAF), (game) => ({
    ...game,
    monsters: game.monsters.filter((monster) => monster.id !== id),
    bodies: removeBody(slain, game.bodies),
    items: gold > 0 ? [...game.items, { kind: "gold", at, amount: gold }] : game.items,
    schedule: Scheduler.remove(id)(game.schedule),
  }));
}

/** A badly hurt monster limps, so that it can be caught. */
function cripple({ id, speed, name }: Actor): Change {
  return flow(
    say(`${capitalized(name)} turns to flee.`, FAINT),
    changeActor(id, { speed: 2 * speed }),
    (game) => ({ ...game, schedule: Scheduler.reschedule({ actor: id, interval: 2 * speed })(game.schedule) }),
  );
}

function woundMonster(monster: Actor, wounds: number): Change {
  const health = monster.health - wounds;
  if (health <= 0) return slay(monster);
  const report = wounds > 0
    ? say(`You hit ${monster.name} for ${wounds}.`, INK)
    : say(`You miss ${monster.name}.`, FAINT);
  const wound = flow(report, changeActor(monster.id, { health, awake: true }));
  return isHurt({ ...monster, health }) && !isHurt(monster) ? flow(wound, cripple(monster)) : wound;
}

function woundPlayer(player: Actor, name: string, wounds: number): Change {
  if (wounds === 0) return say(`${capitalized(name)} misses you.`, FAINT);
  const health = Math.max(0, player.health - wounds);
  const wound = flow(say(`${capitalized(name)} hits you for ${wounds}.`, BLOOD), changeActor(PLAYER_ID, { health }));
  return health > 0
    ? wound
    : flow(wound, say(`You are slain by ${name}.`, BLOOD), (game) => ({ ...game, outcome: "dead" }));
}

export function attack(attacker: Actor, defender: Actor): Change {
  const wound = (wounds: number): Change =>
    defender.id === PLAYER_ID ? woundPlayer(defender, attacker.name, wounds) : woundMonster(defender, wounds);
  return flow(roll(damage(attacker, defender), wound), makeNoise(NOISE_OF_BATTLE));
}
