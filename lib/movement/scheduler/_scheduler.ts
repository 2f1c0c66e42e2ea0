import {
  checkFinite,
  checkFunction,
  checkInteger,
  checkOneOf,
  checkPositive,
  MAX_DECODED_CELLS,
} from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { Agenda, inOrderOfPlay, type Turn, turnOf } from "./_agenda.ts";

/** A clock and the turns to come. */
export interface Scheduler<A> {
  /** The time of the latest turn taken. It starts at 0. */
  readonly now: number;
  /** Earliest first, and none before `now`. */
  readonly turns: readonly Turn<A>[];
}

/** When an actor acts. */
export interface Timing<A> {
  /** Who or what acts. */
  readonly actor: A;
  /** The time between its turns, above 0: lower is faster. Without it, the actor has one turn only. */
  readonly interval?: number;
  /** The time from now until its next turn. The default is the interval, or 0 without one. */
  readonly delay?: number;
  /** Whether it acts before others whose turns are at the same time, now and in later turns. The default is false. */
  readonly first?: boolean;
}

/** A turn that has been taken. */
export interface Taken<A> {
  /** Who or what acts now. */
  readonly actor: A;
  /** What is left, with the clock moved on and the actor's following turn in place. */
  readonly scheduler: Scheduler<A>;
}

/** Looking far ahead takes many turns in a row, which would be quadratic in one array. */
const BLOCK_LENGTH = 256;

function checkTiming(where: string, { interval, delay, first }: Omit<Timing<unknown>, "actor">): void {
  if (interval !== undefined) checkPositive(where, "interval", interval);
  if (delay !== undefined) checkFinite(where, "delay", delay, 0);
  if (first !== undefined) checkOneOf(where, "first", first, [true, false]);
}

/**
 * A scheduler at time 0. Actors whose first turns tie act in the order given.
 *
 * ```ts
 * import { Scheduler } from "gloam";
 * Scheduler.make([{ actor: "rat", interval: 10 }]); // => { now: 0, turns: [{ actor: "rat", time: 10, interval: 10 }] }
 * ```
 */
export function make<A>(timings: readonly Timing<A>[] = []): Scheduler<A> {
  const turns = timings.map((timing) => {
    checkTiming("Scheduler.make", timing);
    return turnOf(timing, timing.delay ?? timing.interval ?? 0);
  });
  return { now: 0, turns: turns.sort(inOrderOfPlay) };
}

/**
 * Adds an actor or, without an interval, a single event.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * const lit = pipe(Scheduler.make<string>(), Scheduler.add({ actor: "bomb", delay: 30 }));
 * lit.turns; // => [{ actor: "bomb", time: 30 }]
 * pipe(lit, Scheduler.add({ actor: "hero", delay: 30, first: true }), Scheduler.upcoming(2)); // => ["hero", "bomb"]
 * ```
 */
export function add<A>(timing: Timing<A>): <B>(scheduler: Scheduler<B>) => Scheduler<A | B> {
  checkTiming("Scheduler.add", timing);
  const { actor, interval, delay = interval ?? 0, first } = timing;
  return <B>({ now, turns }: Scheduler<B>) => {
    const agenda = new Agenda<A | B>("Scheduler.add", turns);
    agenda.schedule({ actor, interval, first }, now, delay);
    return { now, turns: agenda.turns() };
  };
}

/**
 * Drops every turn of an actor, which it finds with `===`. For actors that are objects, use `removeWhere`.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * pipe(Scheduler.make([{ actor: "rat", interval: 10 }]), Scheduler.remove("rat")).turns; // => []
 * ```
 */
export function remove(actor: unknown): <A>(scheduler: Scheduler<A>) => Scheduler<A> {
  return ({ now, turns }) => ({ now, turns: turns.filter((turn) => turn.actor !== actor) });
}

/**
 * Drops the turns of every actor that passes a test. Unlike `remove`, it finds an object after a save and a load.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * const loaded = structuredClone(Scheduler.make([{ actor: { id: 7 }, interval: 10 }]));
 * pipe(loaded, Scheduler.removeWhere(({ id }) => id === 7)).turns; // => []
 * ```
 */
export function removeWhere<A>(matches: (actor: A) => boolean): (scheduler: Scheduler<A>) => Scheduler<A> {
  checkFunction("Scheduler.removeWhere", "matches", matches);
  return ({ now, turns }) => ({ now, turns: turns.filter(({ actor }) => !matches(actor)) });
}

/** Changes some of a scheduler's turns, which are given in their order of play. */
function retimed<A>(
  where: string,
  scheduler: Scheduler<A>,
  chosen: readonly Turn<A>[],
  { interval, delay, first }: Omit<Timing<unknown>, "actor">,
): Scheduler<A> {
  if (chosen.length === 0) return scheduler;
  const { now, turns } = scheduler;
  const isChosen = new Set(chosen);
  const changed = (old: Turn<A>): Turn<A> =>
    turnOf({ actor: old.actor, interval: interval ?? old.interval, first: first ?? old.first }, old.time);
  if (delay === undefined) {
    // The sort is stable, so a turn keeps its place among ties unless `first` has changed.
    return { now, turns: turns.map((turn) => isChosen.has(turn) ? changed(turn) : turn).sort(inOrderOfPlay) };
  }
  const agenda = new Agenda(where, turns.filter((turn) => !isChosen.has(turn)));
  for (const turn of chosen) agenda.schedule(changed(turn), now, delay);
  return { now, turns: agenda.turns() };
}

/**
 * Changes an actor's `interval` (a potion of haste), the `delay` until its next turn (a slow action), or whether it is
 * `first` among ties. What is not given stays as it was. An actor with no turn to come is not added. The actor is
 * found with `===`, so for objects use `rescheduleWhere`.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * const stunned = pipe(Scheduler.make([{ actor: "rat", interval: 10 }]), Scheduler.reschedule({ actor: "rat", delay: 50 }));
 * stunned.turns; // => [{ actor: "rat", time: 50, interval: 10 }]
 * ```
 */
export function reschedule(timing: Timing<unknown>): <A>(scheduler: Scheduler<A>) => Scheduler<A> {
  checkTiming("Scheduler.reschedule", timing);
  const { actor, interval, delay, first } = timing;
  return (scheduler) => {
    const next = scheduler.turns.find((turn) => turn.actor === actor);
    return retimed("Scheduler.reschedule", scheduler, next ? [next] : [], { interval, delay, first });
  };
}

/**
 * As `reschedule`, for every turn whose actor passes a test. It finds an object after a save and a load.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * const loaded = structuredClone(Scheduler.make([{ actor: { id: 7 }, interval: 10 }]));
 * pipe(loaded, Scheduler.rescheduleWhere(({ id }) => id === 7, { delay: 50 })).turns[0].time; // => 50
 * ```
 */
export function rescheduleWhere<A>(
  matches: (actor: A) => boolean,
  timing: Omit<Timing<A>, "actor">,
): (scheduler: Scheduler<A>) => Scheduler<A> {
  const where = "Scheduler.rescheduleWhere";
  checkFunction(where, "matches", matches);
  const { interval, delay, first } = timing;
  checkTiming(where, timing);
  return (scheduler) =>
    retimed(where, scheduler, scheduler.turns.filter(({ actor }) => matches(actor)), { interval, delay, first });
}

/**
 * Takes the next turn, or gives None if there is none.
 *
 * ```ts
 * import { Scheduler } from "gloam";
 * const turn = Scheduler.next(Scheduler.make([{ actor: "ogre", interval: 20 }, { actor: "rat", interval: 10 }]));
 * turn._tag === "Some" && [turn.value.actor, turn.value.scheduler.now]; // => ["rat", 10]
 * ```
 */
export function next<A>(scheduler: Scheduler<A>): Option<Taken<A>> {
  const agenda = new Agenda("Scheduler.next", scheduler.turns);
  const turn = agenda.take();
  return turn ? some({ actor: turn.actor, scheduler: { now: turn.time, turns: agenda.turns() } }) : none;
}

/**
 * Who would take the next `count` turns, for showing the order of play.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * const scheduler = Scheduler.make([{ actor: "ogre", interval: 20 }, { actor: "rat", interval: 10 }]);
 * pipe(scheduler, Scheduler.upcoming(4)); // => ["rat", "ogre", "rat", "rat"]
 * ```
 */
export function upcoming(count: number): <A>(scheduler: Scheduler<A>) => readonly A[] {
  checkInteger("Scheduler.upcoming", "count", count, 0, MAX_DECODED_CELLS);
  return <A>(scheduler: Scheduler<A>) => {
    const agenda = new Agenda("Scheduler.upcoming", scheduler.turns.slice(0, count), BLOCK_LENGTH);
    const actors: A[] = [];
    while (actors.length < count) {
      const turn = agenda.take();
      if (!turn) break;
      actors.push(turn.actor);
    }
    return actors;
  };
}
