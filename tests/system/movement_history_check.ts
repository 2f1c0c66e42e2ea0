// The model-based test of tests/movement/cache_test.ts, on more and larger maps.
import { checkHistory } from "../movement/history.ts";
import { inWorlds } from "../movement/model.ts";

Deno.test("long histories on maps that keep their edits apart", () => {
  inWorlds(16, [65, 110], (world) => checkHistory(world, 400, 40));
});

Deno.test("histories on maps much larger than a first window", () => {
  inWorlds(5, [200, 300], (world) => checkHistory(world, 100, 50));
});
