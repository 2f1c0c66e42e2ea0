import { checkOneOf } from "./_check.ts";

/** Which opposite edges of a map are joined: left and right ("x"), top and bottom ("y"), or "both". True is "both". */
export type Wrap = boolean | "x" | "y" | "both";

/** The one spelling that the rest of the library knows. */
export function checkedWrap(where: string, wrap: Wrap = false): "x" | "y" | "both" | undefined {
  if (typeof wrap === "boolean") return wrap ? "both" : undefined;
  checkOneOf(where, "wrap", wrap, ["x", "y", "both"]);
  return wrap;
}
