import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { picture } from "../_picture.ts";
import { pictured } from "../arbitrary/_pictured.ts";
import { difference } from "./_snapshot.ts";

/** A fast-check property. Give it to `fc.assert`, which throws with the smallest input that breaks it. */
export type Law = Omit<ReturnType<typeof fc.property<[unknown]>>, "beforeEach" | "afterEach">;

export function law<A>(inputs: fc.Arbitrary<A>, check: (input: A) => void): Law {
  return fc.property(pictured(inputs), (input) => void check(input)) as Law;
}

/** Breaks the law that is being checked. The message calls the points A, B and so on. */
export function broken(message: string, map?: Grid<unknown>, ...points: readonly Point[]): never {
  throw new Error(map ? message + picture(map, points) : message);
}

/** Breaks the law unless two snapshots agree. `name` is what the message calls their value. */
export function same(message: string, name: string, first: unknown, second: unknown): void {
  const change = difference(name, first, second);
  if (change) broken(`${message}: ${change}`);
}
