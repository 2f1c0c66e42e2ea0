// deno task bench [suite] [text in the name of the work]
// Each suite has a process of its own, so that its figures do not depend on which suites ran before it.
import { fileURLToPath } from "node:url";
import { type Figure, type Race, type Suite, timeInterleaved, type Timing } from "./harness.ts";

const SUITES = new URL("./suites/", import.meta.url);

function printRow(...cells: readonly string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function threeDigits(value: number): string {
  return String(Number(value.toPrecision(3)));
}

function showTime({ median, spread }: Timing, operations: number): string {
  const ms = median / operations;
  const [value, unit] = ms >= 1 ? [ms, "ms"] : ms >= 1e-3 ? [ms * 1e3, "µs"] : [ms * 1e6, "ns"];
  return `${threeDigits(value)} ${unit} ±${Math.round(100 * spread)}%`;
}

function verdict(target: string, met: boolean): string {
  return `${target}: ${met ? "met" : "**missed**"}`;
}

function reportRace({ work, operations = 1, run, rivals, check }: Race): void {
  check();
  const present = rivals.filter((rival) => rival.run);
  const [ours, ...theirs] = timeInterleaved([run, ...present.map((rival) => rival.run!)]);
  let lead = [work, showTime(ours, operations)];
  if (rivals.length === 0) printRow(...lead, "", "", "", "");
  for (const rival of rivals) {
    const timing = theirs[present.indexOf(rival)];
    if (timing) {
      const ratio = timing.median / ours.median;
      const target = rival.target === undefined ? "" : verdict(`${threeDigits(rival.target)}x`, ratio >= rival.target);
      printRow(...lead, rival.name, showTime(timing, operations), `${threeDigits(ratio)}x`, target);
    } else printRow(...lead, rival.name, "skipped: not installed", "", "");
    lead = ["", ""];
  }
}

function reportFigure({ work, value, unit, atMost, atLeast }: Figure): void {
  let target = "";
  if (atMost !== undefined) target = verdict(`at most ${atMost}`, value <= atMost);
  if (atLeast !== undefined) target = verdict(`at least ${atLeast}`, value >= atLeast);
  printRow(work, `${threeDigits(value)} ${unit}`, "", "", "", target);
}

async function runSuite(name: string, filter: string): Promise<void> {
  const suite: Suite = (await import(new URL(`${name}.ts`, SUITES).href)).default;
  for await (const entry of suite()) {
    if (!entry.work.toLowerCase().includes(filter.toLowerCase())) continue;
    if ("run" in entry) reportRace(entry);
    else reportFigure(entry);
  }
}

const names = [...Deno.readDirSync(SUITES)].map(({ name }) => name.replace(/\.ts$/, "")).sort();
const [only, filter = ""] = Deno.args.filter((argument) => argument !== "--no-header");
if (only !== undefined && !names.includes(only)) {
  console.error(`There is no suite ${JSON.stringify(only)}. The suites are: ${names.join(", ")}.`);
  Deno.exit(2);
}
if (!Deno.args.includes("--no-header")) {
  printRow("Work", "gloam", "Beside", "Its time", "gloam's speed", "Target");
  printRow("---", "--:", "---", "--:", "--:", "---");
}
if (only !== undefined) await runSuite(only, filter);
else {
  for (const name of names) {
    const script = fileURLToPath(import.meta.url);
    const args = ["run", "--no-check", "-A", "--v8-flags=--expose-gc", script, name, "--no-header"];
    if (!(await new Deno.Command(Deno.execPath(), { args }).spawn().status).success) Deno.exitCode = 1;
  }
}
