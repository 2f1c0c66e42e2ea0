import { createHash } from "node:crypto";

/** A short hash of what some seeds give. JSON spells each number in full, so it sees every bit. */
export function pin(make: (seed: string | number) => unknown) {
  return createHash("sha256").update(JSON.stringify([1, "ember", "夜"].map(make))).digest("hex").slice(0, 12);
}
