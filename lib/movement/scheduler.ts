/**
 * Whose turn is next. An actor with an interval of 10 acts twice as often as one with 20, and of two turns at the same
 * time, the one that was scheduled first comes first.
 *
 * A scheduler is plain data, so it can be saved as JSON. Actors are compared with `===`: use their names or ids.
 *
 * @module
 */
import { checkFinite, checkInteger, checkPositive, MAX_DECODED_CELLS } from "../core/_check.ts";
import { none, type Option, some } from "../core/_result.ts";

/** A turn that is still to come. */
export interface Turn<A> {
  /** Who or what acts. */
  readonly actor: A;
  /** When, on the scheduler's clock. */
  readonly time: number;
  /** The time until the actor's following turn. Without it, this turn is the last. */
  readonly interval?: number;
}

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
}

/** A turn that has been taken. */
export interface Taken<A> {
  /** Who or what acts now. */
  readonly actor: A;
  /** What is left, with the clock moved on and the actor's following turn in place. */
  readonly scheduler: Scheduler<A>;
}

/** Inserts a turn after all that are not later, which keeps ties in the order of scheduling. */
function insert<A>(where: string, turns: Turn<A>[], turn: Turn<A>): Turn<A>[] {
  checkFinite(where, "the time of the turn", turn.time);
  let low = 0;
  for (let high = turns.length; low < high;) {
    const middle = low + high >>> 1;
    if (turns[middle].time <= turn.time) low = middle + 1;
    else high = middle;
  }
  turns.splice(low, 0, turn);
  return turns;
}

function turnAt<A>(actor: A, time: number, interval: number | undefined): Turn<A> {
  return interval === undefined ? { actor, time } : { actor, time, interval };
}

function checkTiming(where: string, { interval, delay }: Timing<unknown>): void {
  if (interval !== undefined) checkPositive(where, "interval", interval);
  if (delay !== undefined) checkFinite(where, "delay", delay, 0);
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
    return turnAt(timing.actor, timing.delay ?? timing.interval ?? 0, timing.interval);
  });
  return { now: 0, turns: turns.sort((a, b) => a.time - b.time) };
}

/**
 * Adds an actor or, without an interval, a single event.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * pipe(Scheduler.make<string>(), Scheduler.add({ actor: "bomb", delay: 30 })).turns; // => [{ actor: "bomb", time: 30 }]
 * ```
 */
export function add<A>(timing: Timing<A>): <B>(scheduler: Scheduler<B>) => Scheduler<A | B> {
  checkTiming("Scheduler.add", timing);
  const { actor, interval, delay = interval ?? 0 } = timing;
  return <B>({ now, turns }: Scheduler<B>) => ({
    now,
    turns: insert<A | B>("Scheduler.add", turns.slice(), turnAt(actor, now + delay, interval)),
  });
}

/**
 * Drops every turn of an actor.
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
 * Changes an actor's `interval` (a potion of haste), the `delay` until its next turn (a slow action), or both. What is
 * not given stays as it was, and an actor with no turn to come is not added.
 *
 * ```ts
 * import { pipe, Scheduler } from "gloam";
 * const stunned = pipe(Scheduler.make([{ actor: "rat", interval: 10 }]), Scheduler.reschedule({ actor: "rat", delay: 50 }));
 * stunned.turns; // => [{ actor: "rat", time: 50, interval: 10 }]
 * ```
 */
export function reschedule(timing: Timing<unknown>): <A>(scheduler: Scheduler<A>) => Scheduler<A> {
  checkTiming("Scheduler.reschedule", timing);
  const { actor, interval, delay } = timing;
  return (scheduler) => {
    const { now } = scheduler;
    const index = scheduler.turns.findIndex((turn) => turn.actor === actor);
    if (index < 0) return scheduler;
    const turns = scheduler.turns.slice();
    const old = turns[index];
    const turn = turnAt(old.actor, delay === undefined ? old.time : now + delay, interval ?? old.interval);
    if (delay === undefined) turns[index] = turn;
    else {
      turns.splice(index, 1);
      insert("Scheduler.reschedule", turns, turn);
    }
    return { now, turns };
  };
}

/** Takes the first of some turns, in place. */
function take<A>(where: string, turns: Turn<A>[]): Turn<A> {
  const turn = turns.shift()!;
  const { actor, time, interval } = turn;
  if (interval !== undefined) insert(where, turns, { actor, time: time + interval, interval });
  return turn;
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
  if (scheduler.turns.length === 0) return none;
  const turns = scheduler.turns.slice();
  const { actor, time } = take("Scheduler.next", turns);
  return some({ actor, scheduler: { now: time, turns } });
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
    const turns = scheduler.turns.slice(0, count);
    const actors: A[] = [];
    while (actors.length < count && turns.length > 0) actors.push(take("Scheduler.upcoming", turns).actor);
    return actors;
  };
}
