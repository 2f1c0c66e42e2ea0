// The last release, for benchmarks and checks that compare today's code with it.
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./_files.ts";
import { run } from "./_run.ts";

export const RELEASED_COMMIT = "916e2fe";

/** A folder with the release's files. It is unpacked from git's history once, into the temporary folder. */
export async function releasedFolder(): Promise<string> {
  const folder = join(tmpdir(), `gloam_release_${RELEASED_COMMIT}`);
  if (existsSync(folder)) return folder;
  // Unpacked under another name first, so that nobody finds the folder half full.
  const partial = await Deno.makeTempDir({ prefix: "gloam_" });
  await run("git", ["archive", "--output", join(partial, "release.tar"), RELEASED_COMMIT], { cwd: ROOT });
  await run("tar", ["-xf", "release.tar"], { cwd: partial });
  await Deno.rename(partial, folder).catch(async (error: unknown) => {
    if (!existsSync(folder)) throw error;
    await Deno.remove(partial, { recursive: true });
  });
  return folder;
}

/** The release's `mod.ts`. Its fast paths know only its own grids, so build its inputs with it too. */
export async function importReleased(): Promise<typeof import("gloam")> {
  return await import(pathToFileURL(join(await releasedFolder(), "mod.ts")).href);
}
