// Where cells lie under the figures and markers. The centres of neighbouring cells are one unit apart.
import { Hex, pipe, type Point, type Rect } from "gloam";
import type { Settings } from "./settings.ts";

/** From the centre of a hexagon to a corner. */
const HEX_SIZE = 1 / Math.sqrt(3);

/** The layout of the map, if it is one of hexagons. */
export function hexOf({ view, layout }: Settings): Hex.Layout | undefined {
  return view === "hex" ? layout : undefined;
}

export function centerOf(settings: Settings, cell: Point): Point {
  const layout = hexOf(settings);
  return layout ? pipe(cell, Hex.fromPoint(layout), Hex.toPixel({ top: Hex.topOf(layout), size: HEX_SIZE })) : cell;
}

/** The box around all the cells of the map. */
export function boundsOf(settings: Settings): Rect {
  const { width, height } = settings;
  const layout = hexOf(settings);
  // Every second row or column is shifted, so the two outermost ones of each side are looked at.
  const centers = [0, 1, height - 2, height - 1].flatMap((y) =>
    [0, 1, width - 2, width - 1].map((x) => centerOf(settings, { x, y }))
  );
  const span = (axis: "x" | "y", pointed: Hex.Top): number[] => {
    const reach = layout && Hex.topOf(layout) === pointed ? HEX_SIZE : 0.5;
    const places = centers.map((center) => center[axis]);
    return [Math.min(...places) - reach, Math.max(...places) + reach];
  };
  const [[left, right], [top, bottom]] = [span("x", "flat"), span("y", "pointy")];
  return { x: left, y: top, width: right - left, height: bottom - top };
}
