import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const path = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`This check needs ${names.join(" or ")} on the PATH`);
  return path;
}

/** Runs a program to its end, and gives its standard output. If it fails, the error holds all that it printed. */
export async function run(
  command: string,
  args: readonly string[],
  options: Deno.CommandOptions = {},
): Promise<string> {
  const { success, stdout, stderr } = await new Deno.Command(command, { ...options, args: [...args] }).output();
  const [output, errors] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  if (!success) throw new Error(`${[command, ...args].join(" ")} failed:\n${output}${errors}`);
  return output;
}

/** Does some work in a new folder outside the checkout, and removes it afterwards. */
export async function inScratchFolder<A>(work: (folder: string) => A | Promise<A>): Promise<A> {
  // Programs report real paths, and the temporary folder may lie behind a link.
  const folder = await Deno.realPath(await Deno.makeTempDir({ prefix: "gloam_" }));
  try {
    return await work(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
