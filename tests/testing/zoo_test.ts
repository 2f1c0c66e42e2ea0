// The quick version of zoo/score.ts: one seed, and no shrinking. tests/system/laws_check.ts has the slower faults.
import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { escaped, SLOW } from "./zoo/all.ts";

Deno.test("some law catches each fault in the zoo", () => deepEqual(escaped((name) => !SLOW.test(name)), []));
