import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as gloam from "gloam";
import { filesIn, ROOT } from "../scripts/_files.ts";
import { BIN, builtPath, denoManifest, npmManifest } from "../scripts/_manifest.ts";
import { listedNames, publicNames } from "../scripts/api.ts";

Deno.test("no export has gone, and every new one is listed in api.txt (deno task api)", async () => {
  const [listed, found] = [new Set(listedNames()), new Set(await publicNames())];
  deepEqual({ gone: [...listed.difference(found)], unlisted: [...found.difference(listed)] }, {
    gone: [],
    unlisted: [],
  });
});

Deno.test("every namespace is also the subpath of its name in lower case", async () => {
  for (const [name, namespace] of Object.entries(gloam).filter(([, value]) => typeof value === "object")) {
    equal(await import(`../${denoManifest.exports[`./${name.toLowerCase()}`]}`), namespace, name);
  }
});

Deno.test("package.json agrees with deno.json and with lib/deps", () => {
  const built = (path) => ({ types: builtPath(path, ".d.ts"), default: builtPath(path, ".js") });
  const entries = Object.entries(denoManifest.exports).map(([subpath, path]) => [subpath, built(path)]);
  deepEqual(npmManifest.exports, { ...Object.fromEntries(entries), "./package.json": "./package.json" });
  deepEqual([npmManifest.version, npmManifest.license], [denoManifest.version, denoManifest.license]);
  deepEqual(npmManifest.bin, { gloam: builtPath(BIN, ".js").slice(2) });

  const sources = filesIn("lib/deps", ".ts").map((path) => Deno.readTextFileSync(ROOT + path)).join("");
  const imported = [...sources.matchAll(/"npm:([^@"]+)@([^/"]+)/g)].map(([, name, range]) => `${name}@${range}`);
  const declared = Object.entries({ ...npmManifest.dependencies, ...npmManifest.peerDependencies });
  deepEqual(new Set(imported), new Set(declared.map(([name, range]) => `${name}@${range}`)));
});

Deno.test("deno.lock holds no download address", () => {
  deepEqual(Deno.readTextFileSync(`${ROOT}deno.lock`).match(/https?:\/\/\S+/g), null);
});
