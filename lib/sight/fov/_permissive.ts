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

/** The lines between some walls. The lowest runs from `lowPivot` to `low`, the highest from `highPivot` to `high`. */
interface Gap {
  low: Corner;
  lowPivot: Corner;
  high: Corner;
  highPivot: Corner;
  /** Where its scan starts: with the cells whose x + y is `steps`, none of them before `firstX` or `firstY`. */
  readonly steps: number;
  readonly firstX: number;
  readonly firstY: number;
}

/** Positive if (x, y) lies above the line, 0 on it and negative below. */
function sideOf(from: Corner, to: Corner, x: number, y: number): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

/** Lifts the lowest line onto a corner, and tilts it until it clears the corners above. */
function raiseLowLine(gap: Gap, x: number, y: number): void {
  gap.low = { x, y, earlier: gap.low };
  for (let corner: Corner | undefined = gap.high; corner; corner = corner.earlier) {
    if (sideOf(gap.lowPivot, gap.low, corner.x, corner.y) < 0) gap.lowPivot = corner;
  }
}

/** Drops the highest line onto a corner, and tilts it until it clears the corners below. */
function lowerHighLine(gap: Gap, x: number, y: number): void {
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
  // The eye runs from (near, far) to (far, near).
  const near = CELL / 2 - permissiveness;
  const far = CELL / 2 + permissiveness;
  const lowEnd: Corner = { x: far, y: near, earlier: undefined };
  const highEnd: Corner = { x: near, y: far, earlier: undefined };
  const pending: Gap[] = [{
    low: { x: 2 * CELL, y: 0, earlier: lowEnd },
    lowPivot: highEnd,
    high: { x: 0, y: 2 * CELL, earlier: highEnd },
    highPivot: lowEnd,
    steps: 1,
    firstX: 0,
    firstY: 0,
  }];
  nextGap: for (let gap = pending.pop(); gap; gap = pending.pop()) {
    // Cells are visited one diagonal at a time, where x + y is `steps`.
    for (let { steps, firstX, firstY } = gap; steps <= width + height; steps++) {
      // A line enters the cell (x, y) if it passes between the corners (x, y + 1) and (x + 1, y).
      while (firstY <= steps && sideOf(gap.lowPivot, gap.low, (steps - firstY) * CELL, (firstY + 1) * CELL) <= 0) {
        firstY++;
      }
      while (firstX <= steps && sideOf(gap.highPivot, gap.high, (firstX + 1) * CELL, (steps - firstX) * CELL) >= 0) {
        firstX++;
      }
      if (firstX > width || firstY > height) break;
      const lastY = Math.min(steps - firstX, height);
      for (let y = Math.max(firstY, steps - width); y <= lastY; y++) {
        const x = steps - y;
        if (reveal(scene, Math.imul(x, signX), Math.imul(y, signY))) continue;
        // A wall. Any lines that pass below it go on as a gap of their own.
        if (y > firstY || sideOf(gap.lowPivot, gap.low, (x + 1) * CELL, y * CELL) >= 0) {
          const { low, lowPivot, high, highPivot } = gap;
          const below = { low, lowPivot, high, highPivot, steps: steps + 1, firstX: x, firstY };
          lowerHighLine(below, (x + 1) * CELL, y * CELL);
          if (!isShut(below, near, far)) pending.push(below);
        }
        // This gap keeps the lines that pass above it, if there are any.
        if (x === firstX && sideOf(gap.highPivot, gap.high, x * CELL, (y + 1) * CELL) > 0) continue nextGap;
        raiseLowLine(gap, x * CELL, (y + 1) * CELL);
        if (isShut(gap, near, far)) continue nextGap;
        firstY = y;
      }
    }
  }
}

export function castPermissive(scene: Scene, permissiveness: number): void {
  eachQuadrant((signX, signY) => scanQuadrant(scene, signX, signY, permissiveness));
  cropToRadius(scene, scene.limits);
}
