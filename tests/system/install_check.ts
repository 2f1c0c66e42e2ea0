// The tarball with the package managers, test runners and versions of fast-check that users have.
import { match, ok, strictEqual as equal } from "node:assert/strict";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { ROOT } from "../../scripts/_files.ts";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { CONSUMER } from "../../scripts/smoke.ts";
import { packedTarball } from "../support/tarball.ts";

const QUIETLY = ["--no-audit", "--no-fund", "--ignore-scripts"];
const NEW_NODE = "nodejs>=24.15,<25";

/** The folder of a Node that is new enough for npm 12, Vitest 5 and fast-check 5, which need more than gloam does. */
async function newNodeFolder(scratch) {
  const given = Deno.env.get("GLOAM_NODE_24");
  if (given) return dirname(given);
  const prefix = join(scratch, "node");
  await run("micromamba", ["create", "-y", "-q", "-p", prefix, "--override-channels", "-c", "conda-forge", NEW_NODE])
    .catch((cause) => {
      throw new Error("This check needs micromamba, or the path of Node 24.15 or later in GLOAM_NODE_24", { cause });
    });
  return join(prefix, "bin");
}

const FIRST_PROGRAM = `import { Fov, Grid, Mask } from "gloam";
  console.log(Mask.count(Fov.compute({ origin: { x: 0, y: 0 } })(Grid.make(3, 2, () => true))));`;

/** A law that holds and one that fails, a snapshot, and equality of grids. `imports` brings in all the names. */
const testFile = (imports, withExpect) =>
  `${imports}
  test("laws", async () => {
    await fc.assert(Laws.sight(Fov.compute).symmetric, { seed: 1, numRuns: 20 });
    const shadow = Laws.sight((options) => Fov.compute({ ...options, algorithm: "shadow" }));
    const error = await (async () => await fc.assert(shadow.symmetric, { seed: 1 }))().then(() => undefined, (e) => e);
    const report = error.message + error.cause?.message;
    if (!/does not see/.test(report) || !/Shrunk [1-9]/.test(report) || !/\\b[2-5]x[2-5], A at/.test(report)) throw error;
  });
  test("a file", () => {
    const image = Grid.make(1, 1, () => Color.white);
    if (Png.decode()(Png.encode()(image).right).right.at(0, 0).r !== 255) throw new Error("lost");
  });
  ${
    withExpect
      ? `test("grids", () => {
          expect.addEqualityTesters([sameGrids]);
          expect({ map: Grid.fromRows([[1]]) }).toEqual({ map: Grid.view(1, 1, () => 1) });
          expect(Grid.fromRows([[1]])).not.toEqual(Grid.fromRows([[2]]));
        });`
      : ""
  }`;
const ESM = `import * as fc from "fast-check";
  import { Color, Fov, Grid, Png } from "gloam";
  import { Laws, sameGrids } from "gloam/testing";`;
const COMMON_JS = `const fc = require("fast-check");
  const { Color, Fov, Grid, Png } = require("gloam");
  const { Laws, sameGrids } = require("gloam/testing");`;

Deno.test("the tarball installs and runs with today's tools", (t) =>
  inScratchFolder(async (root) => {
    const tarball = await packedTarball();
    const project = (name, files = {}, PATH = Deno.env.get("PATH")) => {
      const cwd = join(root, name);
      mkdirSync(cwd);
      cpSync(tarball, join(cwd, "gloam.tgz"));
      const all = { "package.json": '{ "private": true }', "main.mjs": FIRST_PROGRAM, ...files };
      for (const [file, text] of Object.entries(all)) writeFileSync(join(cwd, file), text);
      return (command, ...args) => run("env", [command, ...args], { cwd, env: { PATH, CI: "" } });
    };
    await project("tools")("npm", "install", ...QUIETLY, "npm@12.2.3");
    const newFolders = [join(root, "tools/node_modules/.bin"), await newNodeFolder(root)];
    const newPath = [...newFolders, Deno.env.get("PATH")].join(delimiter);

    const CLIENTS = {
      npm12: ["npm", "install"],
      pnpm12: ["npx", "-y", "pnpm@12.30.1", "add"],
      bun: ["npx", "-y", "bun@1.5.0", "add"],
    };
    for (const [name, install] of Object.entries(CLIENTS)) {
      await t.step(name, async () => {
        const here = project(name, {}, name === "npm12" ? newPath : undefined);
        if (name === "npm12") match(await here("npm", "--version"), /^12\./);
        await here(...install, "./gloam.tgz");
        const runtime = name === "bun" ? install.slice(0, -1) : ["node"];
        equal(await here(...runtime, "main.mjs"), "6\n");
        match(await here("node_modules/.bin/gloam", "roll", "7", "--seed=1"), /^7/);
        if (name === "npm12") equal(await here(Deno.execPath(), "run", "main.mjs"), "6\n");
      });
    }

    await t.step("fast-check 5 under node:test and Vitest, and its types", async () => {
      const here = project("fast_check_5", {
        "node.test.mjs": testFile(`${ESM} import { test } from "node:test";`, false),
        "vite.test.mjs": testFile(`${ESM} import { expect, test } from "vitest";`, true),
        "consumer.mts": CONSUMER,
      }, newPath);
      await here(
        "npm",
        "install",
        ...QUIETLY,
        "fast-check@5.0.1",
        "vitest@5.1.2",
        "typescript@7.1.2",
        "@types/node@24",
      );
      await here("npm", "install", ...QUIETLY, "./gloam.tgz");
      match(await here("node", "--test", "node.test.mjs"), /pass 2\b/);
      match(await here("npx", "--no", "--", "vitest", "run", "--no-color", "vite.test"), /3 passed/);
      await here("npx", "--no", "--", "tsc", "--strict", "--noEmit", "--module", "nodenext", "consumer.mts");
    });

    for (const jest of ["jest@29.7.0", "jest@30.5.2"]) {
      await t.step(`fast-check 4 under ${jest}, by default and in its ESM mode`, async () => {
        const here = project(jest, {
          "plain.test.js": testFile(COMMON_JS, true),
          "module.test.mjs": testFile(ESM, true),
        });
        await here("npm", "install", ...QUIETLY, "./gloam.tgz", "fast-check@4", jest);
        const passed = async (...args) => JSON.parse(await here("node", ...args, "--json")).numPassedTests;
        const bin = "node_modules/jest/bin/jest.js";
        equal(await passed(bin, "plain.test"), 3);
        equal(await passed("--experimental-vm-modules", bin, "--testMatch=**/*.test.mjs"), 3);
      });
    }
  }));

Deno.test("the import map of Getting started serves that page's examples and every subpath that it lists", () =>
  inScratchFolder(async (cwd) => {
    const page = Deno.readTextFileSync(`${ROOT}docs/getting-started.md`);
    const config = /```json\n([^`]*)```/.exec(page)[1];
    writeFileSync(join(cwd, "deno.json"), config);
    for (const path of ["mod.ts", "lib"]) cpSync(ROOT + path, join(cwd, "gloam", path), { recursive: true });
    const subpaths = Object.keys(JSON.parse(config).imports).filter((name) => name.startsWith("gloam"));
    ok(subpaths.includes("gloam/edge"));
    const programs = [
      ...[...page.matchAll(/```ts\n([\s\S]*?)```/g)].map(([, code]) => code),
      subpaths.map((name) => `import "${name}";`).join("\n"),
      testFile(`${ESM} const test = (_, body) => body();`, false).replaceAll("fast-check", "npm:fast-check@5.0.1"),
    ];
    for (const [index, code] of programs.entries()) writeFileSync(join(cwd, `${index}.ts`), code);
    writeFileSync(join(cwd, "main.ts"), programs.map((_, index) => `import "./${index}.ts";`).join("\n"));
    await run(Deno.execPath(), ["run", "main.ts"], { cwd });
  }));
