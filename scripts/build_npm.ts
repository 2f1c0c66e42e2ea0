// Builds the npm release (ESM and CommonJS) in npm/ with dnt. It needs to reach JSR.
import { build } from "@deno/dnt";
import { copy, emptyDir } from "@std/fs";
import { join } from "@std/path";
import { ROOT } from "./_files.ts";
import { BIN, denoManifest, npmManifest } from "./_manifest.ts";

const outDir = join(ROOT, "npm");
// These fields describe dist/. dnt writes its own.
const { bin: _b, exports: _e, files: _f, main: _m, scripts: _s, type: _t, types: _y, ...metadata } = npmManifest;

await emptyDir(outDir);
await build({
  entryPoints: [
    ...Object.entries(denoManifest.exports).map(([name, path]) => ({ name, path: join(ROOT, path) })),
    { kind: "bin", name: "gloam", path: join(ROOT, BIN) },
  ],
  outDir,
  shims: {},
  test: false,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  package: { ...metadata, devDependencies: { "@types/node": "^20" } },
});

// dnt lists every package that is imported as a dependency, but fast-check is an optional peer.
const manifestPath = join(outDir, "package.json");
const built = JSON.parse(await Deno.readTextFile(manifestPath));
await Deno.writeTextFile(manifestPath, JSON.stringify({ ...built, dependencies: metadata.dependencies }, null, 2));
for (const name of ["LICENSE", "README.md"]) await copy(join(ROOT, name), join(outDir, name));
