import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { pipe, Scheduler } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";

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
