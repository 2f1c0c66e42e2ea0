import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { picture } from "../_picture.ts";

/** A fast-check property. Give it to `fc.assert`, which throws with the smallest input that breaks it. */
export type Law = Omit<ReturnType<typeof fc.property<[unknown]>>, "beforeEach" | "afterEach">;

export function law<A>(inputs: fc.Arbitrary<A>, check: (input: A) => void): Law {
  return fc.property(inputs, (input) => void check(input)) as Law;
}

/** Breaks the law that is being checked. The message calls the points A, B and so on. */
export function broken(message: string, map?: Grid<unknown>, ...points: readonly Point[]): never {
  throw new Error(map ? message + picture(map, points) : message);
}
