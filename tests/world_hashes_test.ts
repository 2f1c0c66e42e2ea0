import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { worldHashes } from "../scripts/world_hashes.ts";
import pinned from "./fixtures/world_hashes.json" with { type: "json" };

Deno.test("every generator, algorithm and renderer gives its pinned output", () => {
  deepEqual(worldHashes(), pinned);
  equal(new Set(Object.values(pinned)).size, Object.keys(pinned).length, "two cases give the same");
});
