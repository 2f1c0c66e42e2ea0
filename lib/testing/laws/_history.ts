import { checkInteger } from "../../core/_check.ts";
import * as Grid from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { seamsMeet } from "../../core/_topology.ts";
import type { Accepted, Movement } from "../../movement/_options.ts";
import { movementOf, rulesOf } from "../../movement/_rules.ts";
import type { Scene } from "../arbitrary/_maps.ts";
import { broken, type Law, law } from "./_law.ts";
import { HARD, type MovementOptions, type Search, setting } from "./_movement.ts";
import { boardOf, costsTo, sameCost } from "./_oracle.ts";
import { difference, snapshot } from "./_snapshot.ts";

/** The movement rules that your search follows, and how many calls to make. */
export interface PathHistoryOptions<A> extends MovementOptions<A> {
  /** The most calls in one history. The default is 60. It must be enough to fill your caches. */
  readonly calls?: number;
  /** Other movements to mix in, so that a cache must tell them apart. By default there are none. */
  readonly otherMovements?: readonly Accepted<Movement>[];
}

/** The properties that you can test of a path search that is called many times while its map changes. */
export interface PathHistoryLaws {
  /** Each call gives what it gives on a new copy of the map, or throws the same error. */
  readonly sameAsFresh: Law;
  /** Each call finds a path exactly when there is one, at the cost that a naive search finds. */
  readonly staysOptimal: Law;
}

/** Whole numbers that stand for one call, and for what happens to the map before it. They shrink towards no change. */
type Choices = readonly [change: number, first: number, second: number, movement: number];

interface Call<A> {
  readonly map: Grid.Grid<A>;
  readonly options: Movement & { readonly from: Point; readonly to: Point };
}

/** Two changes in this many alter a cell, and one goes back to an earlier version of the map. */
const KINDS_OF_CHANGE = 8;

function* callsOf<A>(scene: Scene<A>, movements: readonly Movement[], history: readonly Choices[]): Generator<Call<A>> {
  const { width, height } = scene.map;
  const cellAt = (index: number): Point => ({ x: index % width, y: Math.floor(index / width) % height });
  const values = [...new Set(Grid.toRows(scene.map).flat())];
  const versions = [scene.map];
  let map = scene.map;
  for (const [change, first, second, movement] of history) {
    const detail = Math.floor(change / KINDS_OF_CHANGE);
    if (change % KINDS_OF_CHANGE === 1 || change % KINDS_OF_CHANGE === 3) {
      const { x, y } = cellAt(detail);
      const others = values.filter((value) => value !== map.at(x, y));
      if (others.length > 0) versions.push(map = Grid.set({ x, y }, others[second % others.length])(map));
    } else if (change % KINDS_OF_CHANGE === 2) map = versions[detail % versions.length];
    // Every other call joins the same two cells, as a monster's do.
    const [from, to] = first % 2 === 0 ? scene.points : [cellAt(first >> 1), cellAt(second)];
    yield { map, options: { ...movements[movement % movements.length], from, to } };
  }
}

function outcomeOf(call: () => unknown): unknown {
  try {
    return snapshot(call());
  } catch (error) {
    return String(error);
  }
}

/**
 * Returns property tests for a path search that caches anything between calls. Each run is a long series of calls,
 * called a history. Between the calls, cells change and earlier versions of the map come back.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Path } from "gloam";
 * import { Laws } from "gloam/testing";
 * const laws = Laws.pathHistory(Path.find, { otherMovements: [{ corners: "avoid" }, { diagonal: false }] });
 * for (const law of Object.values(laws)) await fc.assert(law, { numRuns: 3 });
 * ```
 */
export function pathHistory<A extends boolean | number = boolean>(
  find: Search<NoInfer<A>>,
  options: Accepted<PathHistoryOptions<A>> = {},
): PathHistoryLaws {
  const where = "Laws.pathHistory";
  const { calls = 60, otherMovements = [] } = options;
  checkInteger(where, "calls", calls, 1, 100_000);
  const [usual, scenes] = setting(where, options, 2, { ...HARD, sides: [[1, 6], [4, 12], [4, 12]] });
  const others = otherMovements.map((movement) => rulesOf(where, movement));
  const choice = fc.nat();
  const histories = fc.array(fc.tuple(choice, choice, choice, choice), { maxLength: calls, size: "max" });
  const ofEachCall = (fault: (call: Call<A>) => string | false): Law =>
    law(fc.tuple(scenes, histories), ([scene, history]) => {
      const movements = [usual, ...others.filter((rules) => seamsMeet(rules.topology, scene.map)).map(movementOf)];
      [...callsOf(scene, movements, history)].forEach((call, index) => {
        const { from, to, ...movement } = call.options;
        const message = fault(call);
        if (message) {
          broken(`Call ${index + 1}, from A to B with ${JSON.stringify(movement)}, ${message}`, call.map, from, to);
        }
      });
    });
  return {
    sameAsFresh: ofEachCall(({ map, options }) => {
      const copy = Grid.make(map.width, map.height, (x, y) => map.at(x, y));
      const [used, fresh] = [map, copy].map((terrain) => outcomeOf(() => find(options)(terrain)));
      const change = difference("result", used, fresh);
      return change !== undefined && `differs from the same call on a new copy: ${change}`;
    }),
    staysOptimal: ofEachCall(({ map, options }) => {
      const found = find(options)(map);
      const cost = found._tag === "Some" ? found.value.cost : Infinity;
      const least = costsTo(boardOf(map, options), options.to).at(options.from.x, options.from.y);
      return !sameCost(cost, least) && `finds a cost of ${cost}, but the cheapest is ${least}.`;
    }),
  };
}
