// deno.json is the source of the version and the entry points, and package.json of the rest of npm's metadata.
import { ROOT } from "./_files.ts";

interface DenoManifest {
  readonly version: string;
  readonly license: string;
  /** Subpaths, such as "./fov", with their source files. */
  readonly exports: Readonly<Record<string, string>>;
}

interface NpmManifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies: Record<string, string>;
  readonly peerDependencies: Record<string, string>;
  readonly [field: string]: unknown;
}

export const denoManifest: DenoManifest = JSON.parse(Deno.readTextFileSync(`${ROOT}deno.json`));
export const npmManifest: NpmManifest = JSON.parse(Deno.readTextFileSync(`${ROOT}package.json`));

/** The source of the `gloam` command. */
export const BIN = "./lib/host/cli/main.ts";

/** The name of a subpath's file in dist/node/. */
export function bundleName(subpath: string): string {
  return subpath === "." ? "mod" : subpath.slice("./".length);
}

/** What the `exports` of package.json must be. The first condition that a tool knows wins. */
export function npmExports(): Record<string, unknown> {
  const entries = Object.entries(denoManifest.exports).map(([subpath, source]) => {
    const separate = source.replace(/^\.\/(.*)\.ts$/, "./dist/$1");
    const bundled = `./dist/node/${bundleName(subpath)}`;
    return [subpath, {
      // Node takes "module-sync", so that a process holds one copy. Jest takes the CommonJS.
      require: {
        types: `${bundled}.d.cts`,
        module: `${separate}.js`,
        "module-sync": `${bundled}.js`,
        default: `${bundled}.cjs`,
      },
      // Bundlers take "module", whatever they build for. Node, Deno and Bun take "node".
      default: {
        types: `${separate}.d.ts`,
        module: `${separate}.js`,
        node: `${bundled}.js`,
        default: `${separate}.js`,
      },
    }];
  });
  return { ...Object.fromEntries(entries), "./package.json": "./package.json" };
}
