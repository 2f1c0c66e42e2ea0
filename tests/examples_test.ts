import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { allExamples, writeExample } from "../scripts/_examples.ts";
import { inScratchFolder } from "../scripts/_run.ts";

// EXAMPLES=lib/sight runs only the examples in files whose path contains that text.
const examples = allExamples().filter(({ place, isQuiet }) =>
  isQuiet && place.includes(Deno.env.get("EXAMPLES") ?? "")
);

Deno.test("every example in the documentation runs and gives what it claims", async () => {
  ok(examples.length > 0);
  const { log } = console;
  const failures = [];
  console.log = () => {};
  try {
    await inScratchFolder(async (folder) => {
      for (const example of examples) {
        const url = pathToFileURL(writeExample(folder, example)).href;
        await import(url).catch((error) => failures.push(`${example.place}: ${error.message}`));
      }
    });
  } finally {
    console.log = log;
  }
  deepEqual(failures, []);
});
