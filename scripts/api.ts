// deno task api: adds new exports to api.txt, the list of every public name, and new subpaths to package.json.
import { ROOT } from "./_files.ts";
import { denoManifest, npmExports, npmManifest } from "./_manifest.ts";
import { run } from "./_run.ts";

interface DocSymbol {
  readonly name: string;
  readonly declarations: readonly {
    readonly kind: string;
    readonly def?: { readonly elements?: readonly DocSymbol[] };
  }[];
}

export const API_FILE = `${ROOT}api.txt`;

function namesOf(symbols: readonly DocSymbol[], prefix: string): string[] {
  return symbols.flatMap(({ name, declarations }) => [
    prefix + name,
    ...declarations.flatMap(({ def }) => namesOf(def?.elements ?? [], `${prefix}${name}.`)),
  ]);
}

/** Every exported value and type, as lines such as "gloam/fov compute". */
export async function publicNames(): Promise<string[]> {
  const entries = Object.entries(denoManifest.exports);
  const { nodes } = JSON.parse(
    await run(Deno.execPath(), ["doc", "--json", ...entries.map(([, path]) => path)], { cwd: ROOT }),
  );
  const names = entries.flatMap(([subpath, path]) => {
    const all = namesOf(nodes[new URL(`../${path}`, import.meta.url).href].symbols, `gloam${subpath.slice(1)} `);
    // The members of the root's namespaces are listed under their subpaths.
    return subpath === "." ? all.filter((name) => !name.includes(".")) : all;
  });
  return [...new Set(names)].sort();
}

export function listedNames(): string[] {
  return Deno.readTextFileSync(API_FILE).split(/\r?\n/).filter((line) => line !== "");
}

if (import.meta.main) {
  // A name that has gone stays listed, so that the test goes on failing.
  Deno.writeTextFileSync(API_FILE, `${[...new Set([...listedNames(), ...await publicNames()])].sort().join("\n")}\n`);
  Deno.writeTextFileSync(
    `${ROOT}package.json`,
    `${JSON.stringify({ ...npmManifest, exports: npmExports() }, null, 2)}\n`,
  );
}
