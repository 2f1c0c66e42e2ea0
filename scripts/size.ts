// Prints what importing gloam adds to a bundle, minified and gzipped by esbuild, and fails if a budget is passed.
import { bundle } from "./_bundle.ts";
import { ROOT } from "./_files.ts";
import { denoManifest } from "./_manifest.ts";

/** Subpaths that are imported whole, and their budget in kilobytes of 1000 bytes. */
const BUDGETS: readonly (readonly [subpaths: readonly string[], kilobytes: number | undefined])[] = [
  [["./fov"], 7.5],
  [["./fov", "./path", "./mapgen"], 34],
  [["./edge"], 70],
  [["."], undefined],
];

console.log("| Import | Gzipped | Budget |\n| --- | --: | --- |");
for (const [subpaths, budget] of BUDGETS) {
  const exports = subpaths.map((subpath, index) =>
    `export * as part${index} from "${ROOT}${denoManifest.exports[subpath]}";`
  );
  const kilobytes = (await bundle({ source: exports.join("\n") })).gzipped / 1000;
  const verdict = budget === undefined ? "" : `${budget} KB: ${kilobytes <= budget ? "met" : "**missed**"}`;
  console.log(
    `| ${subpaths.map((subpath) => `\`gloam${subpath.slice(1)}\``).join(", ")} | ${
      kilobytes.toFixed(1)
    } KB | ${verdict} |`,
  );
  if (kilobytes > (budget ?? Infinity)) Deno.exitCode = 1;
}
