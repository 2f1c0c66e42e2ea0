/**
 * Help for your own tests, under any test runner. `sameGrids` and `comparable` compare grids by their cells. `Arb`
 * generates inputs, and `Laws` has property tests for your own algorithms. It needs the fast-check package.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Fov } from "gloam";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.sight(Fov.compute).symmetric);
 * ```
 *
 * @module
 */
export * as Arb from "./arbitrary/mod.ts";
export * as Laws from "./laws/mod.ts";
export { comparable, sameGrids } from "./compare.ts";
