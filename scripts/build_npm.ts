// Builds the npm release in npm/ with dnt, which also type-checks it for Node. It needs to reach JSR.
import { build } from "@deno/dnt";
import { copy, emptyDir } from "@std/fs";
import { join } from "@std/path";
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
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM", "DOM.Iterable"] },
  package: { name: manifest.name, version: manifest.version, devDependencies: { "@types/node": "^20" } },
});

// The release has the layout and the package.json that `npm pack` gives in a checkout, which CI tests.
await Deno.rename(join(outDir, "esm"), join(outDir, "dist"));
await writeNodeBundles(outDir);
await Deno.writeTextFile(join(outDir, "package.json"), JSON.stringify(manifest, null, 2));
for (const name of ["LICENSE", "README.md"]) await copy(join(ROOT, name), join(outDir, name));
