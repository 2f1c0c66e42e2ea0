import { deepStrictEqual as deepEqual } from "node:assert/strict";
import plugin from "../scripts/lint_rules.ts";

const isRefused = (code) => Deno.lint.runPlugin(plugin, "example.ts", code).length > 0;

Deno.test("the lint rule asks for brackets where bitwise operators meet others, and around a cast before <", () => {
  const unclear = ["a + b >>> 1", "a >> b + c", "a << 8 | b", "a & 1 === 1", "(a) * (b) | 0", "a as number <= b"];
  const clear = ["(a + b) >>> 1", "a >> (b + c)", "a | b | c", "a + b * c < d", "(a as number) <= b", "a & 1 && b"];
  deepEqual([...unclear, ...clear].filter(isRefused), unclear);
});
