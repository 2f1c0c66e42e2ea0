// Prints what importing gloam adds to a bundle, minified and gzipped by esbuild, beside its budget.
// It fails if a bundle passes its budget or, where that budget is already missed, if the bundle grows.
import { bundle } from "./_bundle.ts";
import { ROOT } from "./_files.ts";
import { denoManifest } from "./_manifest.ts";

/** Sizes are in kilobytes of 1000 bytes. */
interface Row {
  /** A whole subpath, such as "./fov", or one of its functions, such as "./fov compute". */
  readonly imports: readonly string[];
  readonly budget?: number;
  /** The size that must not be passed while the budget is missed. Lower it when the bundle shrinks. */
  readonly ceiling?: number;
}

const ROWS: readonly Row[] = [
  { imports: ["./fov"], budget: 7.5, ceiling: 9.5 },
  { imports: ["./fov compute"] },
  { imports: ["./fov", "./path", "./mapgen"], budget: 34, ceiling: 47 },
  { imports: ["./fov compute", "./path find", "./mapgen caves"] },
  { imports: ["./codec revive"] },
  { imports: ["./web"] },
  { imports: ["./edge"], budget: 70 },
  { imports: ["."] },
];

console.log("| Import | Gzipped | Budget |\n| --- | --: | --- |");
for (const { imports, budget, ceiling = budget ?? Infinity } of ROWS) {
  const parts = imports.map((part) => part.split(" "));
  const source = parts.map(([subpath, name], index) =>
    `export ${name ? `{ ${name} }` : `* as part${index}`} from "${ROOT}${denoManifest.exports[subpath]}";`
  ).join("\n");
  const kilobytes = (await bundle({ source })).gzipped / 1000;
  const label = parts.map(([subpath, name]) => `${name ? `\`${name}\` from ` : ""}\`gloam${subpath.slice(1)}\``);
  const verdict = budget === undefined ? "" : `${budget} KB: ${kilobytes <= budget ? "met" : "**missed**"}`;
  console.log(`| ${label.join(", ")} | ${kilobytes.toFixed(1)} KB | ${verdict} |`);
  if (kilobytes > ceiling) {
    console.error(`That is more than the ${ceiling} KB that this bundle may have.`);
    Deno.exitCode = 1;
  }
}
