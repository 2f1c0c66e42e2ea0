// A search starts with a small window and, if it gets to the rim, starts again with a larger one. So its cost follows
// the ground that it covers, and not the size of the map.
import { areaOf, boundsOf, inBounds } from "../../core/_bounds.ts";
import { MAX_DENSE_CELLS } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { Rules } from "../_rules.ts";
import { cellOf, type Field, inWindow, RIM } from "./_field.ts";

/** The start and length of a window along one axis. One that touches an edge which wraps takes the whole axis. */
function extent(start: number, length: number, margin: number, side: number, wraps: boolean): [number, number] {
  const first = Math.max(start - margin, 0);
  const end = Math.min(start + length + margin, side);
  return wraps && (first === 0 || end === side) ? [0, side] : [first, end - first];
}

/** The window `margin` cells around `core`, or the whole map where that is not much more. */
export function windowAround({ size, wrapsX, wrapsY }: Rules, map: Size, core: Rect, margin: number): Rect {
  const [x, width] = extent(core.x, core.width, margin + size - 1, map.width, wrapsX);
  const [y, height] = extent(core.y, core.height, margin + size - 1, map.height, wrapsY);
  const window = width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 };
  return areaOf(map) > 0 && areaOf(map) <= Math.min(2 * areaOf(window), MAX_DENSE_CELLS) ? boundsOf(map) : window;
}

/** The margin to try after one that proved too narrow. */
export function widen(margin: number): number {
  return margin * (margin < 256 ? 4 : 2);
}

/** Finds the cells from which a walker could leave the window, or at which it could come in. */
export function markRim(field: Field, { size, links }: Rules): void {
  const { map, window: { x, y, width, height }, stride, open } = field;
  const rim: number[] = [];
  const addSide = (first: number, count: number, offset: number): void => {
    for (let index = 0; index < count; index++) rim.push(first + index * offset);
  };
  // A large walker reaches the right and bottom sides with its far cells first.
  const hasRight = x + width < map.width;
  const hasBottom = y + height < map.height;
  const lastColumn = hasRight ? width - size : width - 1;
  const lastRow = hasBottom ? height - size : height - 1;
  if (y > 0) addSide(stride + 1, lastColumn + 1, 1);
  if (x > 0) addSide(stride + 1, lastRow + 1, stride);
  if (hasBottom) addSide((lastRow + 1) * stride + 1, lastColumn + 1, 1);
  if (hasRight) addSide(stride + lastColumn + 1, lastRow + 1, stride);
  const isInside = (end: Point): boolean =>
    inWindow(field, end.x, end.y) && end.x - x <= lastColumn && end.y - y <= lastRow;
  for (const { from, to } of links) {
    const [inner, outer] = isInside(from) ? [from, to] : [to, from];
    if (isInside(inner) && !isInside(outer) && inBounds(map, outer.x, outer.y)) {
      rim.push(cellOf(field, inner.x, inner.y));
    }
  }
  for (const cell of rim) if (open[cell] !== 0) open[cell] = RIM;
  field.rim = rim;
}

/** The lowest value that a flood has on the rim. No way that leaves the window costs less. */
export function costToRim({ rim }: Field, values: Float64Array): number {
  return rim.reduce((least, cell) => Math.min(least, values[cell]), Infinity);
}
