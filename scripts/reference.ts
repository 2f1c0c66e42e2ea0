// deno task docs: builds a searchable reference of every export in reference/.
import { join } from "node:path";
import { ROOT } from "./_files.ts";
import { denoManifest } from "./_manifest.ts";
import { run } from "./_run.ts";

const folder = Deno.args[0] ?? join(ROOT, "reference");
const sources = Object.values(denoManifest.exports);
await run(Deno.execPath(), ["doc", "--html", "--name=gloam", `--output=${folder}`, ...sources], { cwd: ROOT });
console.log(`Open ${join(folder, "index.html")} in a browser.`);
