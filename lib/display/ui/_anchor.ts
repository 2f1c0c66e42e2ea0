import { checkFinite, checkOneOf, MAX_SIDE } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";

/** A place in a rectangle: a name, or fractions of its width and height. */
export type Anchor =
  | "topLeft"
  | "top"
  | "topRight"
  | "left"
  | "center"
  | "right"
  | "bottomLeft"
  | "bottom"
  | "bottomRight"
  | Point;

// deno-fmt-ignore
const ANCHORS: readonly Anchor[] = [
  "topLeft", "top", "topRight",
  "left", "center", "right",
  "bottomLeft", "bottom", "bottomRight",
];

export function anchorFractions(where: string, anchor: Anchor): Point {
  if (typeof anchor === "object" && anchor !== null) {
    checkFinite(where, "anchor.x", anchor.x, -MAX_SIDE, MAX_SIDE);
    checkFinite(where, "anchor.y", anchor.y, -MAX_SIDE, MAX_SIDE);
    return { x: anchor.x, y: anchor.y };
  }
  checkOneOf(where, "anchor", anchor, ANCHORS);
  const index = ANCHORS.indexOf(anchor);
  return { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 };
}
