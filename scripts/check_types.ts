// deno task types: checks the source, and then every example in the documentation.
// With an argument, it checks only the examples in files whose path contains that text.
import { allExamples, writeExample } from "./_examples.ts";
import { filesIn, ROOT } from "./_files.ts";
import { inScratchFolder } from "./_run.ts";

async function check(paths: readonly string[]): Promise<boolean> {
  const args = ["check", "--quiet", "--config", `${ROOT}deno.json`, ...paths];
  return (await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).spawn().status).success;
}

const [filter] = Deno.args;
// build_npm.ts imports dnt from JSR, which CI does not reach.
const scripts = filesIn("scripts", ".ts").filter((path) => path !== "scripts/build_npm.ts");
const examples = allExamples().filter(({ place }) => place.includes(filter ?? ""));

const sourceHolds = filter !== undefined ||
  await check(["mod.ts", "lib", "bench", "examples", "tests/types", ...scripts]);
const examplesHold = await inScratchFolder((folder) => {
  for (const example of examples) writeExample(folder, example);
  return check([folder]);
});
if (sourceHolds && examplesHold) console.log(`The types hold, with those of ${examples.length} examples.`);
else Deno.exitCode = 1;
