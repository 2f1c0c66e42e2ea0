import * as fp from "npm:fp-ts@^2.16.11/lib/function.js";
import type { Functions } from "./types.ts";

/**
 * fp-ts' `pipe`: passes a value through functions, from left to right.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe([[1, 2]], Grid.fromRows, Grid.transpose, Grid.toRows); // => [[1], [2]]
 * ```
 */
export const pipe: Functions["pipe"] = fp.pipe;

/**
 * fp-ts' `flow`: joins functions into one, from left to right.
 *
 * ```ts
 * import { flow, Grid } from "gloam";
 * flow(Grid.transpose, Grid.toRows)(Grid.fromRows([[1, 2]])); // => [[1], [2]]
 * ```
 */
export const flow: Functions["flow"] = fp.flow;
