// Builds the npm release in npm/ with dnt, which also type-checks it for Node. It needs to reach JSR.
import { build } from "@deno/dnt";
import { copy, emptyDir } from "@std/fs";
import { join } from "@std/path";
import { DNT_COMPILER_OPTIONS, DNT_TYPE_PACKAGES } from "./_dnt_options.ts";
import { ROOT } from "./_files.ts";
import { denoManifest, npmManifest } from "./_manifest.ts";
import { writeNodeBundles } from "./_node_bundles.ts";

const outDir = join(ROOT, "npm");
const { scripts: _, ...manifest } = npmManifest;

await emptyDir(outDir);
await build({
  entryPoints: Object.entries(denoManifest.exports).map(([name, path]) => ({ name, path: join(ROOT, path) })),
  outDir,
  shims: {},
  test: false,
  scriptModule: false,
  // dnt would rewrite `import.meta` in gloam/cli to call a polyfill, and that would bring node:module into gloam/web.
  polyfills: false,
  compilerOptions: { ...DNT_COMPILER_OPTIONS, lib: [...DNT_COMPILER_OPTIONS.lib] },
  package: { name: manifest.name, version: manifest.version, devDependencies: DNT_TYPE_PACKAGES },
});

// The release has the layout and the package.json that `npm pack` gives in a checkout, which CI tests.
await Deno.rename(join(outDir, "esm"), join(outDir, "dist"));
await writeNodeBundles(outDir);
await Deno.writeTextFile(join(outDir, "package.json"), JSON.stringify(manifest, null, 2));
for (const name of ["LICENSE", "README.md"]) await copy(join(ROOT, name), join(outDir, name));
