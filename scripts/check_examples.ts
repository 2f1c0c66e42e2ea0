// Type-checks every documentation example, or those whose file path contains the first argument.
import { allExamples, writeExample } from "./_examples.ts";
import { ROOT } from "./_files.ts";
import { inScratchFolder } from "./_run.ts";

await inScratchFolder(async (folder) => {
  const examples = allExamples().filter(({ place }) => place.includes(Deno.args[0] ?? ""));
  const args = ["check", "--quiet", "--config", `${ROOT}deno.json`, ...examples.map((e) => writeExample(folder, e))];
  Deno.exitCode = (await new Deno.Command(Deno.execPath(), { args }).spawn().status).code;
  if (Deno.exitCode === 0) console.log(`The types of ${examples.length} examples hold.`);
});
