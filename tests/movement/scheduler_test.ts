import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import * as t from "io-ts";
import { Codec, pipe, Scheduler } from "gloam";
import { holds, leftOf, refuses, rightOf, someOf } from "../support/assertions.ts";

const order = (count) => (scheduler) => Scheduler.upcoming(count)(scheduler).join("");
const duel = Scheduler.make([{ actor: "a", interval: 10 }, { actor: "b", interval: 20 }]);

Deno.test("an interval of 10 acts twice as often as one of 20", () => {
  equal(order(300)(duel), "aba".repeat(100));
});

Deno.test("turns come as on a clock that ticks, with ties in the order of scheduling", () => {
  const timing = fc.record({ interval: fc.integer({ min: 1, max: 6 }), delay: fc.nat(5) }, { requiredKeys: [] });
  holds(fc.property(fc.array(timing, { maxLength: 8 }), (drawn) => {
    const timings = drawn.map((timing, actor) => ({ ...timing, actor }));
    const ticks = Array.from({ length: 40 }, () => []);
    for (const timing of timings) ticks[timing.delay ?? timing.interval ?? 0].push(timing);
    let scheduler = timings.reduce((made, timing) => Scheduler.add(timing)(made), Scheduler.make());
    deepEqual(scheduler, Scheduler.make(timings));
    const preview = Scheduler.upcoming(5)(scheduler);
    const actors = [];
    for (let now = 0; now < 30; now++) {
      for (const timing of ticks[now]) {
        if (timing.interval) ticks[now + timing.interval].push(timing);
        const taken = someOf(Scheduler.next(Object.freeze(scheduler)));
        deepEqual([taken.actor, taken.scheduler.now], [timing.actor, now]);
        scheduler = JSON.parse(JSON.stringify(taken.scheduler));
        deepEqual(scheduler, taken.scheduler);
        actors.push(taken.actor);
      }
    }
    deepEqual(preview.slice(0, actors.length), actors.slice(0, 5));
  }));
});

Deno.test("actors join from now, leave, speed up and are delayed, and the old scheduler stays as it was", () => {
  const { scheduler: later } = someOf(Scheduler.next(duel));
  equal(pipe(later, Scheduler.add({ actor: "!", delay: 10 }), order(5)), "ba!ab");
  equal(pipe(later, Scheduler.remove("a"), order(3)), "bbb");
  equal(pipe(later, Scheduler.reschedule({ actor: "b", interval: 4 }), order(5)), "babba");
  equal(pipe(later, Scheduler.reschedule({ actor: "b", delay: 25 }), order(6)), "aabaab");
  deepEqual(Scheduler.reschedule({ actor: "nobody", delay: 1 })(later), later);
  equal(order(5)(later), "baaba");
  deepEqual(Scheduler.next(Scheduler.make()), { _tag: "None" });
});

Deno.test("mistakes are named", () => {
  for (const interval of [0, -1, NaN, Infinity]) {
    refuses(() => Scheduler.add({ actor: 1, interval }), /Scheduler.add: interval/);
  }
  for (const delay of [-1, NaN, Infinity]) {
    refuses(() => Scheduler.make([{ actor: 1, delay }]), /Scheduler.make: delay/);
  }
  for (const count of [-1, 0.5, Infinity]) refuses(() => Scheduler.upcoming(count), /count/);
  refuses(
    () => Scheduler.next(Scheduler.make([{ actor: 1, interval: 1e308 }])),
    /the time of the turn must be a finite/,
  );
});

/** Who acts in many turns, with the scheduler sent through JSON now and then. */
function played(scheduler, turns) {
  return Array.from({ length: turns }, (_, turn) => {
    const taken = someOf(Scheduler.next(scheduler));
    scheduler = turn % 7 === 0 ? JSON.parse(JSON.stringify(taken.scheduler)) : taken.scheduler;
    return taken.actor;
  });
}

const withIntervals = (intervals, now = 0) =>
  intervals.reduce((made, interval, actor) => Scheduler.add({ actor, interval })(made), { now, turns: [] });

Deno.test("fractional intervals give the order of whole ones, however long the game", () => {
  deepEqual(played(withIntervals([1 / 3, 1 / 6]), 3000), played(withIntervals([2, 1]), 3000));
  const common = 720720;
  const speeds = fc.array(fc.integer({ min: 1, max: 16 }), { minLength: 2, maxLength: 5 });
  const unit = fc.constantFrom(1, 100, 0.1, 1e-9, Math.SQRT2);
  holds(
    fc.property(speeds, unit, fc.constantFrom(0, 1 / 7, 1e6, 12345 * Math.PI), (speeds, unit, start) => {
      const fractional = withIntervals(speeds.map((speed) => unit / speed), start * unit);
      const whole = withIntervals(speeds.map((speed) => common / speed));
      deepEqual(order(1500)(fractional), order(1500)(whole));
      deepEqual(played(fractional, 100), played(whole, 100));
    }),
    150,
  );
  const tenths = pipe(withIntervals([0.1]), Scheduler.add({ actor: "!", delay: 10_000 }), Scheduler.upcoming(100_001));
  equal(tenths.indexOf("!"), 99_999);
});

Deno.test("an actor marked first wins every tie, until the mark is taken away", () => {
  const eager = Scheduler.reschedule({ actor: "a", first: true })(duel);
  equal(order(6)(eager), "aabaab");
  equal(order(6)(Scheduler.reschedule({ actor: "a", first: false })(eager)), "abaaba");
  equal(pipe(eager, Scheduler.add({ actor: "!", delay: 20, first: true }), order(4)), "a!ab");
  equal(order(3)(Scheduler.make([{ actor: "a" }, { actor: "b", first: true }, { actor: "c", first: true }])), "bca");
  refuses(() => Scheduler.add({ actor: 1, first: "yes" }), /first must be one of true, false/);

  const codec = Codec.scheduler(t.string);
  const stored = {
    version: 2,
    now: 0,
    turns: [{ actor: "a", time: 10, interval: 10, first: true }, { actor: "b", time: 20, interval: 20 }],
  };
  deepEqual(codec.encode(eager), stored);
  deepEqual(rightOf(codec.decode(stored)), eager);
  equal(codec.encode(duel).version, 1);
  leftOf(codec.decode({ ...stored, turns: [{ actor: "b", time: 10 }, stored.turns[0]] }));
});

Deno.test("a crowd takes its turns in the order of a plain sort", () => {
  const timings = Array.from(
    { length: 1500 },
    (_, actor) => ({ actor, interval: 3 + actor % 5, first: actor % 9 === 0 }),
  );
  const waiting = timings.map((timing) => ({ ...timing, time: timing.interval }));
  const expected = Array.from({ length: 4000 }, () => {
    const turn = waiting.reduce((best, turn) => (turn.time - best.time || best.first - turn.first) < 0 ? turn : best);
    waiting.push({ ...waiting.splice(waiting.indexOf(turn), 1)[0], time: turn.time + turn.interval });
    return turn.actor;
  });
  deepEqual(Scheduler.upcoming(4000)(Scheduler.make(timings)), expected);
  deepEqual(played(Scheduler.make(timings), 100), expected.slice(0, 100));
});

Deno.test("actors that are objects can be removed and rescheduled after a save and a load", () => {
  const timings = [{ actor: 1, interval: 10 }, { actor: 2, interval: 7 }, { actor: 3, delay: 12 }];
  const byId = Scheduler.make(timings);
  const loaded = JSON.parse(
    JSON.stringify(Scheduler.make(timings.map((timing) => ({ ...timing, actor: { id: timing.actor } })))),
  );
  const withIds = ({ now, turns }) => ({ now, turns: turns.map((turn) => ({ ...turn, actor: turn.actor.id })) });
  for (const actor of [1, 2, 3, 4]) {
    const matches = ({ id }) => id === actor;
    deepEqual(withIds(Scheduler.removeWhere(matches)(loaded)), Scheduler.remove(actor)(byId));
    for (const change of [{ interval: 3 }, { delay: 10 }, { delay: 10, first: true }]) {
      deepEqual(
        withIds(Scheduler.rescheduleWhere(matches, change)(loaded)),
        Scheduler.reschedule({ actor, ...change })(byId),
      );
    }
  }
  const stunned = Scheduler.rescheduleWhere((id) => id < 3, { delay: 20 })(byId);
  deepEqual(stunned.turns.map(({ actor, time }) => [actor, time]), [[3, 12], [2, 20], [1, 20]]);
  refuses(() => Scheduler.removeWhere({ id: 1 }), /^Scheduler.removeWhere: matches must be a function/);
  refuses(() => Scheduler.rescheduleWhere(() => true, { delay: -1 }), /^Scheduler.rescheduleWhere: delay/);
});
