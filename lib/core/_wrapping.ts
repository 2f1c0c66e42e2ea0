import { checkOneOf } from "./_check.ts";

/** Which opposite edges of a map are joined: left and right ("x"), top and bottom ("y"), or "both". True is "both". */
export type Wrap = boolean | "x" | "y" | "both";

/** The one spelling that the rest of the library knows. */
export function checkedWrap(where: string, wrap: Wrap = false): "x" | "y" | "both" | undefined {
  if (typeof wrap === "boolean") return wrap ? "both" : undefined;
  checkOneOf(where, "wrap", wrap, ["x", "y", "both"]);
  return wrap;
}

/** The position from 0 to `side - 1` that is a whole number of laps from this one. */
export function wrapped(position: number, side: number): number {
  // The remainder of a negative number may be -0, which takes an engine off its fast integer path.
  const ahead = position < 0 ? position + side : position;
  return ahead >= 0 && ahead < side ? ahead : ((position % side) + side) % side;
}
