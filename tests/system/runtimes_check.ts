// One seed, one world: the same script gives the pinned hashes on six runtimes.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { bundle } from "../../scripts/_bundle.ts";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import pinned from "../fixtures/world_hashes.json" with { type: "json" };
import { launchBrowser } from "../support/browser.ts";
import { runInFirefox } from "../support/firefox.ts";
import { startWorkerd } from "../support/workerd.ts";

const SCRIPT = `${ROOT}scripts/world_hashes.ts`;

/** The script, bundled with a last statement that passes on `text()`. */
async function program(ending: string) {
  const source = `import { worldHashes } from "${SCRIPT}"; const text = () => JSON.stringify(worldHashes()); ${ending}`;
  return (await bundle({ source })).code;
}

const printedBy = (command, ...args) =>
  inScratchFolder(async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/main.mjs`, await program("console.log(text());"));
    return run(command, [...args, "main.mjs"], { cwd });
  });

const RUNTIMES = {
  Deno: () => run(Deno.execPath(), ["run", SCRIPT], { cwd: ROOT }),
  Node: () => printedBy("node"),
  Bun: () => printedBy("npx", "-y", "bun@1.5.0"),
  async workerd() {
    const server = await startWorkerd(await program("export default { fetch: () => new Response(text()) };"));
    try {
      return await (await fetch(server.origin)).text();
    } finally {
      await server.stop();
    }
  },
  async Chromium() {
    const content = await program("document.title = text();");
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content, type: "module" });
      await page.waitForFunction("document.title !== ''");
      return await page.title();
    } finally {
      await browser.close();
    }
  },
  Firefox: async () => runInFirefox(await program("fetch('/', { method: 'POST', body: text() });")),
};

for (const [name, hashesOn] of Object.entries(RUNTIMES)) {
  Deno.test({
    name: `${name} gives the ${Object.keys(pinned).length} pinned hashes`,
    // Playwright leaves timers and pipes of its own behind.
    sanitizeOps: false,
    sanitizeResources: false,
    fn: async () => deepEqual(JSON.parse(await hashesOn()), pinned),
  });
}
