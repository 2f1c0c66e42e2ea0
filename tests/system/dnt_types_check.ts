import { mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { DNT_COMPILER_OPTIONS, DNT_TYPE_PACKAGES } from "../../scripts/_dnt_options.ts";
import { filesIn, ROOT } from "../../scripts/_files.ts";
import { npmManifest } from "../../scripts/_manifest.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";

Deno.test("the library type-checks for Node with the options that the release gives dnt", () =>
  inScratchFolder(async (cwd) => {
    const sources = ["mod.ts", ...filesIn("lib", ".ts")];
    for (const path of sources) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      const withBareNames = Deno.readTextFileSync(ROOT + path).replace(/"npm:(@?[^@"]+)@[^/"]+/g, '"$1');
      Deno.writeTextFileSync(join(cwd, path), withBareNames);
    }
    const { dependencies, peerDependencies } = npmManifest;
    const packages = {
      ...dependencies,
      "fast-check": peerDependencies["fast-check"].split(" || ")[0],
      ...DNT_TYPE_PACKAGES,
    };
    const manifest = { type: "module", private: true, dependencies: { ...packages, typescript: "5.9.3" } };
    Deno.writeTextFileSync(`${cwd}/package.json`, JSON.stringify(manifest));
    const compilerOptions = {
      ...DNT_COMPILER_OPTIONS,
      strict: true,
      declaration: true,
      noEmit: true,
      skipLibCheck: true,
      module: "esnext",
      moduleResolution: "bundler",
      allowImportingTsExtensions: true,
    };
    Deno.writeTextFileSync(`${cwd}/tsconfig.json`, JSON.stringify({ compilerOptions, files: sources }));
    await run("npm", ["install", "--no-audit", "--no-fund"], { cwd });
    await run("npx", ["--no", "--", "tsc"], { cwd });
  }));
