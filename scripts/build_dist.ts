// Builds dist/ with `deno pack`. npm runs this as `prepare`, so that gloam installs from a git URL.
import { cpSync, rmSync } from "node:fs";
import { ROOT } from "./_files.ts";
import { BIN, builtPath, denoManifest } from "./_manifest.ts";
import { inScratchFolder, run } from "./_run.ts";

await inScratchFolder(async (folder) => {
  // A copy, so that the command can be an entry point of the build without being a subpath of the package.
  for (const path of ["mod.ts", "lib", "LICENSE"]) cpSync(ROOT + path, `${folder}/${path}`, { recursive: true });
  const { version, license, exports } = denoManifest;
  const manifest = { name: "@gloam/core", version, license, exports: { ...exports, "./bin": BIN } };
  Deno.writeTextFileSync(`${folder}/deno.json`, JSON.stringify(manifest));
  await run(Deno.execPath(), ["pack", "--no-source-maps", "--output", "packed.tgz"], { cwd: folder });
  await run("tar", ["-xzf", "packed.tgz"], { cwd: folder });
  rmSync(`${ROOT}dist`, { recursive: true, force: true });
  for (const path of ["mod.js", "lib"]) cpSync(`${folder}/package/${path}`, `${ROOT}dist/${path}`, { recursive: true });
});

// `deno pack` drops a type that shares its name with a namespace. mod.ts only re-exports, so it is its own declaration.
Deno.writeTextFileSync(`${ROOT}dist/mod.d.ts`, Deno.readTextFileSync(`${ROOT}mod.ts`).replaceAll('.ts"', '.js"'));

const bin = ROOT + builtPath(BIN, ".js");
Deno.writeTextFileSync(bin, `#!/usr/bin/env node\n${Deno.readTextFileSync(bin).replace(/^#!.*\n/, "")}`, {
  mode: 0o755,
});
