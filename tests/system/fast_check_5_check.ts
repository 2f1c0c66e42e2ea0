// The other tests run on fast-check 4. Version 5 has no default export and no `check`, and its `assert` is asynchronous.
import { match, ok } from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { allExamples, writeExample } from "../../scripts/_examples.ts";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";

const FAST_CHECK_5 = "npm:fast-check@5.0.1";
const urlOf = (path) => pathToFileURL(path).href;

Deno.test("every example that imports fast-check also runs on version 5", () =>
  inScratchFolder(async (folder) => {
    const { imports } = JSON.parse(Deno.readTextFileSync(`${ROOT}import_map.json`));
    for (const name in imports) imports[name] = imports[name].replace("./", urlOf(ROOT));
    Deno.writeTextFileSync(`${folder}/fast_check.ts`, `export * as fc from "${FAST_CHECK_5}";`);
    imports["fast-check"] = FAST_CHECK_5;
    imports[urlOf(`${ROOT}lib/deps/fast_check.ts`)] = "./fast_check.ts";
    Deno.writeTextFileSync(`${folder}/deno.json`, JSON.stringify({ imports }));

    const examples = allExamples().filter(({ code, isQuiet }) => isQuiet && code.includes('"fast-check"'));
    ok(examples.length > 15);
    const symmetry = { place: "rot_symmetry", code: Deno.readTextFileSync(`${ROOT}examples/rot_symmetry.ts`) };
    const files = [...examples, symmetry].map((example) => writeExample(folder, example));
    Deno.writeTextFileSync(`${folder}/main.ts`, files.map((file) => `await import("${urlOf(file)}");`).join("\n"));
    const printed = await run(Deno.execPath(), ["run", "-A", "main.ts"], { cwd: folder });
    match(printed, /A sees B, but B does not see A\.\n[2-5]x[2-5], A at/);
  }));
