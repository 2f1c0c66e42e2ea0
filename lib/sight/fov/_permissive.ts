// Jonathon Duerig's precise permissive field of view (2007). A cell is seen if any line from the eye enters it. The eye
// is the middle part of the origin's diagonal. Each quadrant is mirrored so that x and y grow away from the origin.
import { cropToRadius, eachQuadrant, reveal, roomTowards, type Scene } from "../_scene.ts";

/** Positions are in sixteenths of a cell, which puts the ends of all nine eyes on integers. */
const CELL = 16;

/** A point that sight must stay on one side of. The chain of earlier ones ends with an end of the eye. */
interface Corner {
  readonly x: number;
  readonly y: number;
  readonly earlier: Corner | undefined;
}

/** A bundle of lines between walls. The lowest runs from `lowPivot` to `low`; the highest from `highPivot` to `high`. */
interface Gap {
  low: Corner;
  lowPivot: Corner;
  high: Corner;
  highPivot: Corner;
  /** No cell with a smaller y is in the gap any more. */
  firstY: number;
}

/** Positive if (x, y) lies above the line, 0 on it and negative below. */
function sideOf(from: Corner, to: Corner, x: number, y: number): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

/** Lifts the lowest line onto a corner, and tilts it until it clears the corners above. */
function raise(gap: Gap, x: number, y: number): void {
  gap.low = { x, y, earlier: gap.low };
  for (let corner: Corner | undefined = gap.high; corner; corner = corner.earlier) {
    if (sideOf(gap.lowPivot, gap.low, corner.x, corner.y) < 0) gap.lowPivot = corner;
  }
}

function lower(gap: Gap, x: number, y: number): void {
  gap.high = { x, y, earlier: gap.high };
  for (let corner: Corner | undefined = gap.low; corner; corner = corner.earlier) {
    if (sideOf(gap.highPivot, gap.high, corner.x, corner.y) > 0) gap.highPivot = corner;
  }
}

/** A gap that has narrowed to one line stays open only if that line starts strictly inside the eye. */
function isShut({ low, lowPivot, high, highPivot }: Gap, near: number, far: number): boolean {
  return sideOf(lowPivot, low, high.x, high.y) === 0 && sideOf(lowPivot, low, highPivot.x, highPivot.y) === 0 &&
    (sideOf(lowPivot, low, near, far) === 0 || sideOf(lowPivot, low, far, near) === 0);
}

function scanQuadrant(scene: Scene, signX: number, signY: number, permissiveness: number): void {
  const width = roomTowards(scene, signX, 0);
  const height = roomTowards(scene, 0, signY);
  const near = CELL / 2 - permissiveness;
  const far = CELL / 2 + permissiveness;
  const lowEnd: Corner = { x: far, y: near, earlier: undefined };
  const highEnd: Corner = { x: near, y: far, earlier: undefined };
  let gaps: Gap[] = [{
    low: { x: 2 * CELL, y: 0, earlier: lowEnd },
    lowPivot: highEnd,
    high: { x: 0, y: 2 * CELL, earlier: highEnd },
    highPivot: lowEnd,
    firstY: 0,
  }];
  let next: Gap[] = [];
  for (let steps = 1, count = 1; count > 0 && steps <= width + height; steps++) {
    let kept = 0;
    nextGap: for (let index = 0; index < count; index++) {
      const gap = gaps[index];
      for (let y = Math.max(gap.firstY, steps - width); y <= height && y <= steps; y++) {
        // A line enters a cell if it passes between the corners (left, top) and (left + CELL, top - CELL).
        const left = (steps - y) * CELL;
        const top = (y + 1) * CELL;
        if (sideOf(gap.lowPivot, gap.low, left, top) <= 0) {
          gap.firstY = y;
          continue;
        }
        if (sideOf(gap.highPivot, gap.high, left + CELL, top - CELL) >= 0) break;
        if (reveal(scene, (steps - y) * signX, y * signY)) continue;
        if (sideOf(gap.lowPivot, gap.low, left + CELL, top - CELL) >= 0) {
          const below = { ...gap };
          lower(below, left + CELL, top - CELL);
          if (!isShut(below, near, far)) next[kept++] = below;
        }
        if (sideOf(gap.highPivot, gap.high, left, top) > 0) continue nextGap;
        raise(gap, left, top);
        if (isShut(gap, near, far)) continue nextGap;
      }
      next[kept++] = gap;
    }
    [gaps, next] = [next, gaps];
    count = kept;
  }
}

export function castPermissive(scene: Scene, permissiveness: number): void {
  eachQuadrant((signX, signY) => scanQuadrant(scene, signX, signY, permissiveness));
  cropToRadius(scene, scene.radius, scene.metric);
}
