import { deepStrictEqual as deepEqual, match, strictEqual as equal } from "node:assert/strict";
import { readdirSync } from "node:fs";
import { ROOT } from "../../scripts/_files.ts";
import { denoManifest, npmManifest } from "../../scripts/_manifest.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { smokeTest } from "../../scripts/smoke.ts";
import { packedTarball } from "../support/tarball.ts";

const deno = (args, cwd = ROOT) => run(Deno.execPath(), args, { cwd });

Deno.test("the packed tarball works, and publint and arethetypeswrong have no complaint", async () => {
  const tarball = await packedTarball();
  await smokeTest(tarball);
  await inScratchFolder(async (cwd) => {
    await run("npx", ["-y", "publint@0.3.25", "--strict", tarball], { cwd });
    await run("npx", ["-y", "@arethetypeswrong/cli@0.18.5", "--profile", "esm-only", tarball], { cwd });
  });
});

Deno.test("the last commit installs from a git URL", () =>
  inScratchFolder(async (cwd) => {
    await run("npm", ["install", "--prefix", ".", "--no-audit", "--no-fund", `git+file://${ROOT.slice(0, -1)}`], {
      cwd,
    });
    match(await run("npx", ["--no", "--", "gloam", "roll", "7", "--seed=1"], { cwd }), /^7/);
  }));

Deno.test("the demo downloads only the library's own dependencies", () =>
  inScratchFolder(async (cache) => {
    await run(Deno.execPath(), ["task", "demo"], { cwd: ROOT, env: { DENO_DIR: cache } });
    const packagesIn = (folder) =>
      readdirSync(folder).flatMap((name) =>
        name.startsWith("@") ? packagesIn(`${folder}/${name}`).map((inner) => `${name}/${inner}`) : name
      );
    const packages = readdirSync(`${cache}/npm`).flatMap((registry) => packagesIn(`${cache}/npm/${registry}`));
    deepEqual(packages.sort(), Object.keys(npmManifest.dependencies).sort());
  }));

Deno.test("the reference has a page for a function, and finds it by name", () =>
  inScratchFolder(async (folder) => {
    await deno(["task", "docs", folder]);
    match(Deno.readTextFileSync(`${folder}/search_index.js`), /"name":"compute","file":"fov"/);
    match(Deno.readTextFileSync(`${folder}/fov/~/compute.html`), /radius/);
  }));

Deno.test("the Deno package passes a dry run, with no slow types and no undocumented export", async () => {
  await deno(["publish", "--dry-run", "--allow-dirty"]);
  await deno(["doc", "--lint", ...Object.values(denoManifest.exports)]);
});

Deno.test("every entry point imports by URL, with no import map", async () => {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const source = await Deno.readFile(ROOT + new URL(request.url).pathname.slice(1));
    return new Response(source, { headers: { "content-type": "application/typescript" } });
  });
  try {
    const base = `http://127.0.0.1:${server.addr.port}/`;
    const urls = Object.values(denoManifest.exports).map((path) => new URL(path, base).href);
    const program = `${urls.map((url) => `import "${url}";`).join("\n")}
      import { Grid, Shape } from "${base}mod.ts";
      const grid: Grid<number> = Grid.make(2, 1, (x) => Shape.line({ x: 0, y: 0 }, { x, y: 0 }).length);
      console.log(JSON.stringify(Grid.toRows(grid)));`;
    await inScratchFolder(async (folder) => {
      Deno.writeTextFileSync(`${folder}/main.ts`, program);
      const flags = ["run", "--no-config", `--reload=${base}`, "--allow-import=127.0.0.1"];
      deepEqual(JSON.parse(await deno([...flags, "--check=all", "main.ts"], folder)), [[1, 2]]);
      equal(
        await deno([...flags, `${base}lib/host/cli/main.ts`, "roll", "7", "--seed=1"], folder).then((o) => o[0]),
        "7",
      );
    });
  } finally {
    await server.shutdown();
  }
});
