import * as t from "../../deps/io_ts.ts";
import { turnOf } from "../../movement/scheduler/_agenda.ts";
import type { Scheduler } from "../../movement/scheduler/mod.ts";
import { type Codec, define, isRecord, type Reject } from "./_define.ts";

function check({ now, turns }: Scheduler<unknown>, reject: Reject): void {
  if (!Number.isFinite(now)) reject("now", "a finite number", now);
  for (const [index, { time, interval, first }] of turns.entries()) {
    const earliest = turns[index - 1]?.time ?? now;
    if (!(Number.isFinite(time) && time >= earliest)) {
      reject(`turns.${index}.time`, `a finite number of at least ${earliest}`, time);
    }
    if (first && index > 0 && time === earliest && !turns[index - 1].first) {
      reject(`turns.${index}.first`, "left out after another turn at the same time", first);
    }
    if (interval !== undefined && !(Number.isFinite(interval) && interval > 0)) {
      reject(`turns.${index}.interval`, "a finite number above 0", interval);
    }
  }
}

/**
 * A scheduler whose actors have a codec. Actors that are objects come back as copies, so find them with
 * `Scheduler.removeWhere` and `Scheduler.rescheduleWhere`.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec, Scheduler } from "gloam";
 * const stored = Codec.scheduler(t.string).encode(Scheduler.make([{ actor: "bat", interval: 5 }]));
 * stored; // => { version: 1, now: 0, turns: [{ actor: "bat", time: 5, interval: 5 }] }
 * ```
 */
export function scheduler<A>(actor: Codec<A>): Codec<Scheduler<A>> {
  const timing = t.type({
    actor: t.unknown,
    time: t.number,
    interval: t.union([t.number, t.undefined]),
    first: t.union([t.boolean, t.undefined]),
  });
  return define<Scheduler<A>, { readonly now: number; readonly turns: readonly unknown[] }>({
    where: "Codec.scheduler",
    version: 2,
    fitsVersion1: ({ turns }) => Array.isArray(turns) && turns.every((turn) => turn?.first === undefined),
    form: () => t.type({ now: t.number, turns: t.UnknownArray }),
    is: ({ now, turns }) =>
      typeof now === "number" && Array.isArray(turns) && turns.every((turn) => isRecord(turn) && actor.is(turn.actor)),
    check,
    load: ({ now, turns }, _, read) => ({
      now,
      turns: turns.map((stored, index) => {
        const turn = read(`turns.${index}`, timing, stored);
        return turnOf({ ...turn, actor: read(`turns.${index}.actor`, actor, turn.actor) }, turn.time);
      }),
    }),
    save: ({ now, turns }) => ({
      now,
      turns: turns.map((turn) => turnOf({ ...turn, actor: actor.encode(turn.actor) }, turn.time)),
    }),
  });
}
