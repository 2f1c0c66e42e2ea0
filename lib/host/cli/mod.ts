/**
 * The `gloam` command, for Deno, Node and Bun. Run this module with `deno run`, or call {@linkcode run} from a program.
 *
 * @module
 */
import { start } from "./_run.ts";

export { run } from "./_run.ts";
export type { Sink, Streams } from "./_io.ts";

if ((import.meta as { readonly main?: boolean }).main) start();
