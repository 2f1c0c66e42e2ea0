// Where layers lie, and which one a pointer hits. A terminal counts in cells and a browser in pixels, by the same rules.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Hit } from "../input/_events.ts";
import { anchorFractions } from "../ui/_anchor.ts";
import type { Layer } from "./_scene.ts";

/** A camera that follows a sprite leaves it at one place but for rounding errors, which must not tip a tie. */
const TIE = 0.500001;

export function nearest(place: number): number {
  return Math.floor(place + TIE);
}

/** The exact top left corner of a layer in a frame, where its canvas covers `extent` and its cells are `pitch` apart. */
export function originOf({ at, anchor = "topLeft" }: Layer, frame: Size, extent: Size, pitch: Size): Point {
  const share = anchorFractions("Scene", anchor);
  return {
    x: Math.floor(share.x * (frame.width - extent.width)) + (at?.x ?? 0) * pitch.width,
    y: Math.floor(share.y * (frame.height - extent.height)) + (at?.y ?? 0) * pitch.height,
  };
}

/** The same, where every layer has the frame's cells. */
export function originInCells(layer: Layer, frame: Size): Point {
  return originOf(layer, frame, layer.canvas, { width: 1, height: 1 });
}

function showsSomething({ canvas, sprites = [] }: Layer, { x, y }: Point): boolean {
  const { glyph = " ", bg, style } = canvas.at(x, y);
  return glyph !== " " || (bg !== undefined && bg.a !== 0) || style?.reverse === true ||
    sprites.some(({ at }) => nearest(at.x) === x && nearest(at.y) === y);
}

/**
 * The top named layer that shows something under the pointer, or else the lowest one that has a cell there. So a HUD
 * may be as large as the screen, and the map still gets a click where it is dark.
 */
export function hitOf(
  layers: readonly Layer[],
  cellIn: (layer: Layer, index: number) => Point,
  hasBackground?: (layer: Layer) => boolean,
): Hit | undefined {
  let hit: Hit | undefined;
  layers.forEach((layer, index) => {
    if (layer.name === undefined) return;
    const at = cellIn(layer, index);
    if (!inBounds(layer.canvas, at.x, at.y)) return;
    if (!hit || hasBackground?.(layer) || showsSomething(layer, at)) hit = { layer: layer.name, at };
  });
  return hit;
}
