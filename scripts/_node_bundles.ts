// The copy of the library that Node loads. Node spends most of an import on finding and linking files, so it gets a
// few bundled ones. Bundlers get the separate files instead, which they can leave out one by one.
import { appendFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildOptions } from "esbuild";
import { type Build, withEsbuild } from "./_bundle.ts";
import { ROOT } from "./_files.ts";
import { BIN, bundleName, denoManifest, npmManifest } from "./_manifest.ts";

/** Users share values with these packages, so there must be one copy of each. The others are bundled. */
const SHARED: BuildOptions = { platform: "node", external: ["fp-ts", "io-ts", "fast-check"] };

interface Subpath {
  /** The name of its file in the bundles' folder, without an extension. */
  readonly name: string;
  readonly source: string;
  /** Its name in the main bundle, if it is a namespace there. */
  readonly namespace: string | undefined;
}

function subpaths(): Subpath[] {
  const exported = readFileSync(`${ROOT}mod.ts`, "utf8").matchAll(/^export \* as (\w+) from "(.+)";/gm);
  const namespaces = new Map([...exported].map(([, namespace, path]) => [path, namespace]));
  return Object.entries(denoManifest.exports).map(([subpath, path]) => ({
    name: bundleName(subpath),
    source: join(ROOT, path),
    namespace: namespaces.get(path),
  }));
}

async function writeModules(build: Build, folder: string): Promise<void> {
  const entryPoints: Record<string, string> = { bin: join(ROOT, BIN) };
  for (const { name, source, namespace } of subpaths()) {
    if (namespace === undefined) entryPoints[name] = source;
    else {
      // A member's name, such as `let`, may be no name for a variable.
      const members = Object.keys(await import(pathToFileURL(source).href))
        .map((member) => `const _${member} = ${namespace}.${member}; export { _${member} as ${member} };\n`);
      const code = `import { ${namespace} } from "./mod.js";\n${members.join("")}`;
      writeFileSync(join(folder, `${name}.js`), code);
    }
  }
  const { outputFiles } = await build({ ...SHARED, entryPoints, format: "esm", splitting: true, outdir: folder });
  for (const { path, text } of outputFiles) {
    if (basename(path) !== "bin.js") writeFileSync(path, text);
    else writeFileSync(path, `#!/usr/bin/env node\n${text.replace(/^#!.*\r?\n/, "")}`, { mode: 0o755 });
  }
}

/** For Jest, which cannot `require` an ES module. A subpath's code runs when it is first required. */
async function writeCommonJs(build: Build, folder: string): Promise<void> {
  const loaders = subpaths().map(({ name, source }) => `exports.${name} = () => require(${JSON.stringify(source)});`);
  const stdin = { contents: loaders.join("\n"), resolveDir: ROOT };
  const { outputFiles } = await build({ ...SHARED, stdin, format: "cjs" });
  writeFileSync(join(folder, "all.cjs"), outputFiles[0].text);
  for (const { name, source } of subpaths()) {
    const types = relative(ROOT, source).replaceAll(sep, "/").replace(/\.ts$/, ".js");
    writeFileSync(join(folder, `${name}.d.cts`), `export * from "../${types}";\n`);
    writeFileSync(join(folder, `${name}.cjs`), `module.exports = require("./all.cjs").${name}();\n`);
  }
}

function licencesOf(packageFolders: ReadonlyMap<string, string>): string {
  return Object.keys(npmManifest.dependencies).filter((name) => !SHARED.external!.includes(name))
    .map((name) => {
      const folder = packageFolders.get(name)!;
      const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      if (!file) throw new Error(`${name} is bundled, but has no licence file`);
      return `${name}\n\n${readFileSync(join(folder, file), "utf8")}`;
    }).join("\n\n");
}

/**
 * A library's declarations can name an inferred type only through a module that TypeScript has read. So each subpath's
 * declarations bring in the main entry, which has `Option`, `Either` and the other shared types.
 */
function linkDeclarations(packageFolder: string): void {
  for (const { source } of subpaths().filter(({ name }) => name !== "mod")) {
    const main = relative(dirname(source), join(ROOT, "mod.js")).replaceAll(sep, "/");
    const declarations = join(packageFolder, "dist", relative(ROOT, source)).replace(/\.ts$/, ".d.ts");
    appendFileSync(declarations, `\nimport type {} from "${main}";\n`);
  }
}

/** Writes dist/node/ in the folder of a package, and completes its declarations. */
export function writeNodeBundles(packageFolder: string): Promise<void> {
  const folder = join(packageFolder, "dist", "node");
  mkdirSync(folder, { recursive: true });
  linkDeclarations(packageFolder);
  const sources = [...subpaths().map(({ source }) => source), join(ROOT, BIN)];
  return withEsbuild(sources, async (build, packageFolders) => {
    await writeModules(build, folder);
    await writeCommonJs(build, folder);
    writeFileSync(join(folder, "LICENSES.txt"), licencesOf(packageFolders));
  });
}
