// The code blocks that tests/examples_test.ts cannot run: whole programs, and the manual's shell commands.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { existsSync } from "node:fs";
import * as gloam from "gloam";
import * as Terminal from "gloam/terminal";
import * as Web from "gloam/web";
import { allExamples, writeExample } from "../../scripts/_examples.ts";
import { filesIn, ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { startServer } from "../support/server.ts";
import { openTerminal, shellCommand, until } from "../support/tmux.ts";

const CLI = `${ROOT}lib/host/cli/main.ts`;
const denoRun = ["run", "-A", "--config", `${ROOT}deno.json`];
const read = (path) => Deno.readTextFileSync(ROOT + path);
const PAGES = ["README.md", "CONTRIBUTING.md", ...filesIn("docs", ".md"), ...filesIn("examples", ".md")];

Deno.test("the programs in the docs run in a terminal, and end when asked", async () => {
  const programs = allExamples().filter(({ isQuiet }) => !isQuiet);
  ok(programs.length > 0);
  for (const example of programs) {
    using terminal = openTerminal();
    Deno.copyFileSync(`${ROOT}tests/vectors/libtcod/files/one-layer.xp`, `${terminal.folder}/title.xp`);
    const command = shellCommand(Deno.execPath(), ...denoRun, writeExample(terminal.folder, example));
    terminal.run(`${command}; echo "ended with $?"`);
    const takesOver = example.code.includes("Terminal.run");
    if (takesOver) {
      await until(example.place, () => terminal.query("#{alternate_on}"), (on) => on === "1");
      terminal.press("Up", "C-c");
    }
    await terminal.waitFor(takesOver ? "ended with 130" : "ended with 0");
  }
});

Deno.test("the manual's shell commands succeed", async () => {
  const blocks = filesIn("docs", ".md").flatMap((page) => [...read(page).matchAll(/```sh\n([^`]*)```/g)]);
  ok(blocks.length > 0);
  const server = await startServer(Deno.execPath(), [...denoRun, CLI, "serve", "--port", "0"], /127\.0\.0\.1:(\d+)\//);
  try {
    const prelude = `set -euo pipefail
      gloam() { ${shellCommand(Deno.execPath(), ...denoRun, CLI)} "$@"; }
      curl() { command curl --fail --noproxy '*' "$@"; }\n`;
    for (const [, commands] of blocks) {
      const script = prelude + commands.replaceAll("http://127.0.0.1:8000", server.origin);
      await inScratchFolder((cwd) => run("bash", ["-c", script], { cwd }));
    }
  } finally {
    await server.stop();
  }
});

Deno.test("every task and every file that the docs name exists", () => {
  const { tasks } = JSON.parse(read("deno.json"));
  const missing = PAGES.flatMap((page) => [
    ...[...read(page).matchAll(/deno task ([\w:]+)/g)].map(([, task]) => task).filter((task) => !(task in tasks)),
    ...[...read(page).replace(/`[^`]*`/g, "").matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => link)
      .filter((link) => !existsSync(new URL(link, `file://${ROOT}${page}`))),
  ]);
  deepEqual(missing, []);
});

Deno.test("every heading that the docs link to exists", () => {
  const anchorsIn = (url) =>
    [...Deno.readTextFileSync(url).matchAll(/^#+ (.+)$/gm)]
      .map(([, heading]) => heading.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-"));
  const missing = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
      .filter(([, file, anchor]) => !anchorsIn(new URL(file, `file://${ROOT}${page}`)).includes(anchor))
      .map(([, file, anchor]) => `${page}: ${file}#${anchor}`)
  );
  deepEqual(missing, []);
});

Deno.test("every function that the pages for other libraries recommend exists", () => {
  const namespaces = { ...gloam, JSON, Terminal, Web };
  const rightColumns = filesIn("docs/coming-from", ".md").flatMap((page) => read(page).match(/(?<=\| )[^|\n]*\|$/gm));
  const names = [...rightColumns.join("\n").matchAll(/\b([A-Z]\w+)\.([a-z]\w*)/g)];
  ok(names.length > 0);
  deepEqual(names.filter(([, space, name]) => !namespaces[space]?.[name]).map(([whole]) => whole), []);
});
