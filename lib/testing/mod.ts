/**
 * Property tests for your own algorithms, under any test runner: inputs in `Arb`, and what must hold of them in `Laws`.
 * It needs the fast-check package.
 *
 * ```ts
 * import fc from "fast-check";
 * import { Fov } from "gloam";
 * import { Laws } from "gloam/testing";
 * fc.assert(Laws.sight(Fov.compute).symmetric);
 * ```
 *
 * @module
 */
export * as Arb from "./arbitrary/mod.ts";
export * as Laws from "./laws/mod.ts";
