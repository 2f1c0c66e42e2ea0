import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as gloam from "gloam";
import { filesIn, ROOT } from "../scripts/_files.ts";
import { denoManifest, npmExports, npmManifest } from "../scripts/_manifest.ts";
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
  equal(JSON.stringify(npmManifest.exports), JSON.stringify(npmExports()), "run deno task api");
  deepEqual([npmManifest.version, npmManifest.license], [denoManifest.version, denoManifest.license]);

  const sources = filesIn("lib/deps", ".ts").map((path) => Deno.readTextFileSync(ROOT + path)).join("");
  const imported = [...sources.matchAll(/"npm:(@?[^@"]+)@([^/"]+)/g)].map(([, name, range]) => `${name}@${range}`);
  const declared = Object.entries({ ...npmManifest.dependencies, ...npmManifest.peerDependencies });
  // An npm: specifier holds one range, so it has the first of a peer's.
  deepEqual(new Set(imported), new Set(declared.map(([name, range]) => `${name}@${range.split(" || ")[0]}`)));
});

Deno.test("deno.lock holds no download address", () => {
  deepEqual(Deno.readTextFileSync(`${ROOT}deno.lock`).match(/https?:\/\/\S+/g), null);
});
