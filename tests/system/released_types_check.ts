// Programs that were written for the last release still type-check: its examples, its benchmarks and its manual.
import { ok } from "node:assert/strict";
import { cpSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../scripts/_files.ts";
import { releasedFolder } from "../../scripts/_released.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";

Deno.test("the release's programs type-check against today's library", () =>
  inScratchFolder(async (folder) => {
    const release = await releasedFolder();
    for (const part of ["examples", "bench", "scripts", "tests/support"]) {
      cpSync(join(release, part), join(folder, part), { recursive: true });
    }
    const { allExamples, writeExample } = await import(pathToFileURL(join(release, "scripts/_examples.ts")).href);
    const examples = allExamples();
    ok(examples.length > 500);
    mkdirSync(join(folder, "manual"));
    for (const example of examples) writeExample(join(folder, "manual"), example);
    const programs = ["examples", "bench", "manual"].map((part) => join(folder, part));
    await run(Deno.execPath(), ["check", "--quiet", "--config", `${ROOT}deno.json`, ...programs], { cwd: ROOT });
  }));
