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

/** Where the build from git puts a source file. */
export function builtPath(source: string, extension: ".js" | ".d.ts"): string {
  return source.replace(/^\.\//, "./dist/").replace(/\.ts$/, extension);
}
