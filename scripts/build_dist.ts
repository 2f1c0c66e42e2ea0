// Builds dist/ with `deno pack` and esbuild. npm runs this as `prepare`: for `npm pack`, and in an install from git.
import { cpSync, rmSync } from "node:fs";
import { ROOT } from "./_files.ts";
import { denoManifest } from "./_manifest.ts";
import { writeNodeBundles } from "./_node_bundles.ts";
import { inScratchFolder, run } from "./_run.ts";

await inScratchFolder(async (folder) => {
  // A copy, because `deno pack` refuses a checkout with uncommitted changes.
  for (const path of ["mod.ts", "lib", "LICENSE"]) cpSync(ROOT + path, `${folder}/${path}`, { recursive: true });
  const { version, license, exports } = denoManifest;
  const manifest = { name: "@gloam/core", version, license, exports };
  Deno.writeTextFileSync(`${folder}/deno.json`, JSON.stringify(manifest));
  await run(Deno.execPath(), ["pack", "--no-source-maps", "--output", "packed.tgz"], { cwd: folder });
  await run("tar", ["-xzf", "packed.tgz"], { cwd: folder });
  rmSync(`${ROOT}dist`, { recursive: true, force: true });
  for (const path of ["mod.js", "lib"]) cpSync(`${folder}/package/${path}`, `${ROOT}dist/${path}`, { recursive: true });
});

// `deno pack` drops a type that shares its name with a namespace. mod.ts only re-exports, so it is its own declaration.
Deno.writeTextFileSync(`${ROOT}dist/mod.d.ts`, Deno.readTextFileSync(`${ROOT}mod.ts`).replaceAll('.ts"', '.js"'));

await writeNodeBundles(ROOT);
