// What `import "gloam"` adds to a new process. Each process times its own import, so the runtime's start is left out.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/_files.ts";
import { releasedFolder } from "../../scripts/_released.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import type { Figure } from "../harness.ts";

const ROUNDS = 15;

interface Start {
  readonly work: string;
  readonly command: readonly string[];
  readonly specifier: string;
  readonly cwd: string;
}

/** Makes a project that has installed the package of a checkout. */
async function projectWith(checkout: string, cwd: string): Promise<string> {
  Deno.mkdirSync(cwd);
  Deno.writeTextFileSync(join(cwd, "package.json"), "{}");
  const printed = await run("npm", ["pack", "--pack-destination", cwd], { cwd: checkout });
  const tarball = printed.trim().split("\n").at(-1);
  await run("npm", ["install", "--no-audit", "--no-fund", `./${tarball}`, "rot-js@2.2.1"], { cwd });
  return cwd;
}

async function timeImport({ command: [program, ...args], specifier, cwd }: Start): Promise<number> {
  // Deno would load a literal specifier before the clock starts.
  const code = `const [specifier, start] = [${JSON.stringify(specifier)}, performance.now()];
    await import(specifier);
    console.log(String(performance.now() - start));`;
  Deno.writeTextFileSync(join(cwd, "main.mjs"), code);
  return Number(await run(program, [...args, "main.mjs"], { cwd }));
}

async function measure(folder: string): Promise<Figure[]> {
  const node = ["node"];
  const deno = [Deno.execPath(), "run", "-A"];
  const starts: Start[] = [];
  for (const [index, [build, checkout]] of [["today", ROOT], ["last release", await releasedFolder()]].entries()) {
    const cwd = await projectWith(checkout, join(folder, `project_${index}`));
    const source = pathToFileURL(join(checkout, "mod.ts")).href;
    starts.push(
      { work: `Import, Node, the package: ${build}`, command: node, specifier: "gloam", cwd },
      { work: `Import, Deno, the package: ${build}`, command: deno, specifier: "gloam", cwd },
      { work: `Import, Deno, the source: ${build}`, command: deno, specifier: source, cwd: folder },
    );
  }
  starts.push({ ...starts[0], work: "Import, Node: rot.js", specifier: "rot-js" });

  const times = starts.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, start] of starts.entries()) times[index].push(await timeImport(start));
  }
  const median = (values: number[]): number => values.sort((a, b) => a - b)[ROUNDS >> 1];
  return starts.map(({ work }, index) => ({ work, value: median(times[index]), unit: "ms" }));
}

export default async function* (): AsyncGenerator<Figure> {
  yield* await inScratchFolder(measure);
}
