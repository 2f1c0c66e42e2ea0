// Bundles as a user's esbuild would, without a node_modules in the checkout: Deno resolves the import map and finds
// each npm package in its cache, and esbuild reads the packages' own `exports`, `module` and `sideEffects`.
import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { ROOT } from "./_files.ts";
import { inScratchFolder, run } from "./_run.ts";

/** A file, absolute or from the root of the checkout, or the TypeScript of a module that may import "gloam". */
export type Entry = { readonly path: string } | { readonly source: string };

export interface BundleOptions extends Pick<esbuild.BuildOptions, "format" | "globalName" | "platform"> {
  /** The default is true. */
  readonly minify?: boolean;
}

export interface Bundle {
  /** One ES2022 file: by default a module for a browser or an edge runtime, so that a `node:` import is an error. */
  readonly code: string;
  /** Its size in bytes after `gzip -9`. */
  readonly gzipped: number;
  /** How many bytes of the code each file gave: "lib/core/rect.ts", "npm:io-ts/es6/index.js". */
  readonly inputs: ReadonlyMap<string, number>;
}

/** What we read of `deno info --json`. */
interface Graph {
  readonly modules: readonly {
    readonly specifier: string;
    readonly local?: string;
    readonly error?: string;
    readonly npmPackage?: string;
    readonly dependencies?: readonly { readonly specifier: string; readonly code?: { readonly specifier?: string } }[];
  }[];
  readonly npmPackages: Readonly<
    Record<string, { readonly name: string; readonly localPath: string; readonly dependencies: readonly string[] }>
  >;
}

async function graphOf(path: string): Promise<Graph> {
  const args = ["info", "--json", "--config", `${ROOT}deno.json`, path];
  const graph: Graph = JSON.parse(await run(Deno.execPath(), args, { cwd: ROOT }));
  const broken = graph.modules.find((module) => module.error);
  if (broken) throw new Error(broken.error);
  return graph;
}

/** Lays the packages that the graph uses out as npm would, as links into Deno's cache. Gives their folders. */
function linkPackages(graph: Graph, folder: string): Map<string, string> {
  const used = new Set(graph.modules.flatMap((module) => module.npmPackage ?? []));
  const linked = new Map<string, string>();
  for (const id of used) {
    const { name, localPath, dependencies } = graph.npmPackages[id];
    if (linked.has(name)) {
      throw new Error(`A bundle holds one version of a package, but needs ${linked.get(name)} and ${id}`);
    }
    linked.set(name, id);
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(localPath, link, "junction");
    for (const dependency of dependencies) used.add(dependency);
  }
  return new Map([...linked].map(([name, id]) => [name, graph.npmPackages[id].localPath]));
}

function resolver(graph: Graph, folder: string): esbuild.Plugin {
  const imports = new Map(graph.modules.map((module) => [module.local, module.dependencies]));
  return {
    name: "deno",
    setup: (build) =>
      build.onResolve({ filter: /./ }, ({ path, importer, kind }) => {
        const target = imports.get(importer)?.find(({ specifier }) => specifier === path)?.code?.specifier;
        if (target?.startsWith("npm:")) {
          return build.resolve(target.replace(/^npm:\/?(@?[^@]+)@[^/]+/, "$1"), { kind, resolveDir: folder });
        }
        if (!target?.startsWith("file:")) return undefined;
        const file = fileURLToPath(target);
        // The npm package says `"sideEffects": false` of the library, and of nothing else.
        return { path: file, sideEffects: !(file.startsWith(join(ROOT, "lib")) || file === join(ROOT, "mod.ts")) };
      }),
  };
}

function inputName(path: string): string {
  return path.replace(/^.*node_modules\//, "npm:");
}

/** Runs esbuild with these options over the project's own. It writes nothing. */
export type Build = (options: esbuild.BuildOptions) => Promise<esbuild.BuildResult<{ write: false; metafile: true }>>;

/** Lets some work bundle the given source files, and tells it the folder of each npm package that they use. */
export function withEsbuild<A>(
  sources: readonly string[],
  work: (build: Build, packageFolders: ReadonlyMap<string, string>) => Promise<A>,
): Promise<A> {
  return inScratchFolder(async (folder) => {
    const importer = join(folder, "sources.ts");
    Deno.writeTextFileSync(importer, sources.map((path) => `import "${pathToFileURL(path)}";`).join("\n"));
    const graph = await graphOf(importer);
    const build: Build = (options) =>
      esbuild.build({
        ...options,
        absWorkingDir: ROOT,
        bundle: true,
        target: "es2022",
        charset: "utf8",
        preserveSymlinks: true,
        metafile: true,
        write: false,
        logLevel: "silent",
        plugins: [resolver(graph, folder)],
      });
    try {
      return await work(build, linkPackages(graph, folder));
    } finally {
      // Otherwise esbuild's process outlives the test that asked. So bundles are made one at a time.
      await esbuild.stop();
    }
  });
}

export function bundle(entry: Entry, options: BundleOptions = {}): Promise<Bundle> {
  return inScratchFolder(async (folder) => {
    const path = "path" in entry ? resolve(ROOT, entry.path) : join(folder, "entry.ts");
    if ("source" in entry) Deno.writeTextFileSync(path, entry.source);
    const settings: esbuild.BuildOptions = { format: "esm", minify: true, ...options, entryPoints: [path] };
    const { outputFiles, metafile } = await withEsbuild([path], (build) => build(settings));
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
    return {
      code: outputFiles[0].text,
      gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length,
      inputs: new Map(inputs.map(([file, { bytesInOutput }]) => [inputName(file), bytesInOutput])),
    };
  });
}
