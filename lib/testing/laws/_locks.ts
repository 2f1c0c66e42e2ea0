import { checkFunction } from "../../core/_check.ts";
import { checkedTopology, seamsMeet } from "../../core/_topology.ts";
import { type Rand, run } from "../../core/random/mod.ts";
import { fc } from "../../deps/fast_check.ts";
import type { AcceptedDesign } from "../../generate/locks/_design.ts";
import { check, type Design, type Fault, type Lockable } from "../../generate/locks/mod.ts";
import { picture, printedAs } from "../_picture.ts";
import { scene } from "../arbitrary/_maps.ts";
import { seed } from "../arbitrary/_values.ts";
import { broken, type Law, law, same } from "./_law.ts";
import { snapshot } from "./_snapshot.ts";

/** Puts locks on a level, with the signature of `Locks.place({ count })`. */
export type LockDesigner<L extends Lockable = Lockable> = (level: L) => Rand<Design>;

/** Which levels to lock, and the rules of the game. The rules are those of `Locks.check`. */
export interface LocksOptions<L extends Lockable = Lockable>
  extends Pick<Design, "keys" | "diagonal" | "hex" | "wrap" | "corners" | "size"> {
  /** The default is small maps of rooms and caves, each with a start and an exit that are joined. */
  readonly levels?: fc.Arbitrary<L>;
}

/**
 * The properties that you can test of a function that places locks. All but the first also fail if a lock or key is not
 * on the floor.
 */
export interface LocksLaws {
  /** The same seed and level always give the same design. */
  readonly deterministic: Law;
  /** Some order of play reaches the exit. */
  readonly solvable: Law;
  /** Every order of play reaches the exit. */
  readonly neverStuck: Law;
  /** Every key can be fetched, and every lock and vault opened. */
  readonly allOpenable: Law;
  /** Sealing any one lock cuts off the exit. */
  readonly locksNeeded: Law;
  /** The exit can be reached while any one vault stays shut. */
  readonly vaultsOptional: Law;
}

function usualLevels(rules: Omit<AcceptedDesign, "locks">): fc.Arbitrary<Lockable> {
  const checkUnlocked = check({ ...rules, locks: [] });
  const topology = checkedTopology("Laws.locks", rules);
  return scene({ points: 2, layouts: ["rooms", "caves"], maxSide: 24 })
    .map(({ map, points: [start, exit] }) =>
      printedAs({ map: { walkable: map }, start, exit }, () => picture(map, [start, exit]))
    )
    .filter((level) => seamsMeet(topology, level.map.walkable) && checkUnlocked(level).length === 0);
}

/**
 * Returns property tests for your function that places locks and keys.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Locks, MapGen, Random } from "gloam";
 * import { Arb, Laws } from "gloam/testing";
 * await fc.assert(Laws.locks(Locks.place({ count: 2 })).locksNeeded);
 *
 * const levels = Arb.seed().map((seed) => Random.run(seed)(MapGen.bsp({ width: 30, height: 20 })));
 * await fc.assert(Laws.locks(Locks.place({ count: 2, vaults: 1 }), { levels, keys: "interchangeable" }).neverStuck);
 * ```
 */
export function locks<L extends Lockable = Lockable>(
  designer: LockDesigner<L>,
  options: Omit<LocksOptions<L>, "diagonal"> & Pick<AcceptedDesign, "diagonal"> = {},
): LocksLaws {
  checkFunction("Laws.locks", "the designer", designer);
  const { levels: given, ...rules } = options;
  const levels = given ?? usualLevels(rules) as fc.Arbitrary<L>;
  const inputs = fc.record({ level: levels, seed: seed() }, { noNullPrototype: true });
  const without = (...kinds: readonly Fault["kind"][]): Law =>
    law(inputs, ({ level, seed }) => {
      const faults = check({ ...rules, ...run(seed)(designer(level)) })(level);
      const fault = faults.find(({ kind }) => kind === "misplaced" || kinds.includes(kind));
      if (!fault) return;
      const legend = "A is the start, B the exit, and C the fault.";
      broken(`${fault.message}. ${legend}`, level.map.walkable, level.start, level.exit, fault.at);
    });
  return {
    deterministic: law(inputs, ({ level, seed }) => {
      const [first, second] = [1, 2].map(() => snapshot(run(seed)(designer(level))));
      same("One seed gave two designs", "design", first, second);
    }),
    solvable: without("unsolvable"),
    neverStuck: without("unsolvable", "stuck"),
    allOpenable: without("unopenable"),
    locksNeeded: without("bypassed"),
    vaultsOptional: without("required"),
  };
}
