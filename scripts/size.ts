// Prints what each function adds to a bundle, minified and gzipped by esbuild, and fails if one passes its budget.
// Whole namespaces have no budget, so they can gain functions as long as the old ones do not grow.
import { bundle } from "./_bundle.ts";
import { ROOT } from "./_files.ts";
import { denoManifest } from "./_manifest.ts";

/** Each row's functions, as "subpath name", and its budget in kilobytes of 1000 bytes. */
const BUDGETS: readonly (readonly [functions: readonly string[], kilobytes: number])[] = [
  [["fov symmetric"], 5.5],
  [["fov compute"], 7.5],
  [["path find"], 19.7],
  [["mapgen caves"], 9],
  [["fov compute", "path find", "mapgen caves"], 31.6],
  [["mapgen dungeon"], 19],
  [["tiles layer"], 5.5],
  [["codec revive"], 27.5],
  [["tiled decode"], 25],
  [["web run"], 31.5],
  [["edge make"], 90],
];

console.log("| Import | Gzipped | Budget |\n| --- | --: | --: |");
for (const [functions, budget] of BUDGETS) {
  const parts = functions.map((part) => part.split(" "));
  const source = parts.map(([subpath, name]) =>
    `export { ${name} } from "${ROOT}${denoManifest.exports[`./${subpath}`]}";`
  );
  const kilobytes = (await bundle({ source: source.join("\n") })).gzipped / 1000;
  const label = parts.map(([subpath, name]) => `\`${name}\` from \`gloam/${subpath}\``).join(", ");
  console.log(`| ${label} | ${kilobytes.toFixed(2)} KB | ${budget} KB |`);
  if (kilobytes > budget) {
    console.error("That is over its budget.");
    Deno.exitCode = 1;
  }
}
