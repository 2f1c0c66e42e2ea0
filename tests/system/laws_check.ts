// The slower part of the laws' own tests. tests/testing/zoo/score.ts gives the full score.
import { deepStrictEqual as deepEqual, rejects, strictEqual as equal } from "node:assert/strict";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, run } from "../../scripts/_run.ts";
import { holds } from "../support/assertions.ts";
import { packedTarball } from "../support/tarball.ts";
import { escaped, SLOW, sound } from "../testing/zoo/all.ts";
import { withoutTaste } from "../testing/zoo/judge.ts";

Deno.test("some law catches each of the zoo's slower faults", () => deepEqual(escaped((name) => SLOW.test(name)), []));

Deno.test("sound implementations of many styles raise no alarm", async (t) => {
  for (const [name, lawsOf] of Object.entries(sound)) {
    await t.step(name, () => withoutTaste(lawsOf()).forEach(([, law]) => holds(law, 10)));
  }
});

Deno.test("gloam/compare works from the tarball without fast-check, with import and require", () =>
  inScratchFolder(async (cwd) => {
    writeFileSync(join(cwd, "package.json"), '{ "private": true }');
    await run("npm", ["install", "--no-audit", "--no-fund", "--ignore-scripts", await packedTarball()], { cwd });
    equal(existsSync(join(cwd, "node_modules/fast-check")), false);
    const node = (load, subpath) => {
      const code = `(async () => {
        const [{ Grid }, { comparable, sameGrids }] = [await ${load}("gloam"), await ${load}("${subpath}")];
        const grid = Grid.view(2, 1, (x) => x);
        console.log(sameGrids(grid, Grid.fromRows([[0, 1]])), JSON.stringify(comparable(grid).rows));
      })()`;
      return run("node", ["-e", code], { cwd });
    };
    equal(await node("import", "gloam/compare"), "true [[0,1]]\n");
    equal(await node("require", "gloam/compare"), "true [[0,1]]\n");
    // As Jest does, which takes the CommonJS bundle.
    equal(await node("require", "./node_modules/gloam/dist/node/compare.cjs"), "true [[0,1]]\n");
    await rejects(node("import", "gloam/testing"), /fast-check/);
  }));
