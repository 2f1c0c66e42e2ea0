import { ok } from "node:assert/strict";
import type { Figure } from "./harness.ts";

/** The bytes that one level allocates, garbage and all: see the probe. */
function bytesPerCell(kind: string, side: number): number {
  const probe = new URL("./level_memory.ts", import.meta.url).href;
  const flags = "--v8-flags=--expose-gc,--min-semi-space-size=256,--max-semi-space-size=256";
  const args = ["run", "--no-check", "-A", flags, probe, kind, String(side)];
  const { success, stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync();
  ok(success, "the memory probe failed");
  return Number(new TextDecoder().decode(stdout)) / (side * side);
}

/** A kind's memory per cell at ten times the side. The figure is measured only if its row is printed. */
export function growthInMemory(name: string, kind: string, side: number, atMost: number): Figure {
  let ratio: number | undefined;
  return {
    work: `${name}, ${10 * side}x${10 * side}, memory per cell`,
    get value(): number {
      return ratio ??= bytesPerCell(kind, 10 * side) / bytesPerCell(kind, side);
    },
    unit: `times that at ${side}x${side}`,
    atMost,
  };
}
