// Diamond ray casting, after temerra's "los_rays". Each cell takes over a shadow from its two parents, the neighbours
// one step nearer in x and in y. A shadow is the wall that casts it, and a Bresenham balance of how far the cell lies
// from the line through that wall.
import {
  cropToRadius,
  eachQuadrant,
  isOpen,
  revealWallsBehindFloors,
  roomTowards,
  type Scene,
  seenIndex,
} from "../_scene.ts";

/** What the scan knows about one cell. Each quadrant is mirrored so that x and y grow away from the origin. */
interface ScanCell {
  lit: boolean;
  /** The wall whose shadow the cell carries, or (0, 0) for none. */
  wallX: number;
  wallY: number;
  /** The shadow goes on along an axis for as long as that balance is positive. */
  balanceX: number;
  balanceY: number;
}

const darkCell = (): ScanCell => ({ lit: false, wallX: 0, wallY: 0, balanceX: 0, balanceY: 0 });

function setShadow(cell: ScanCell, wallX: number, wallY: number, balanceX: number, balanceY: number): void {
  cell.wallX = wallX;
  cell.wallY = wallY;
  cell.balanceX = balanceX;
  cell.balanceY = balanceY;
}

/** Turns the cell above into the one below it. That inherits its shadow, or that of its `left` parent, or neither. */
function inheritShadow(cell: ScanCell, left: ScanCell): void {
  const { wallX, wallY, balanceX, balanceY } = cell;
  const goesRight = left.balanceX > 0;
  // Where both shadows go on, the one from above wins only in two cases: the other is cast along the x axis, or it is
  // itself cast off the y axis and can go nowhere but down.
  const goesDown = balanceY > 0 && (!goesRight || left.wallY === 0 || (balanceX <= 0 && wallX > 0));
  if (goesDown) setShadow(cell, wallX, wallY, balanceX + wallX, balanceY - wallX);
  else if (goesRight) setShadow(cell, left.wallX, left.wallY, left.balanceX - left.wallY, left.balanceY + left.wallY);
  else setShadow(cell, 0, 0, 0, 0);
}

/** A cell is dark if it lies close to the line through its wall. */
function isInShadow({ wallX, wallY, balanceX, balanceY }: ScanCell): boolean {
  return (balanceX > 0 && balanceX <= wallX) || (balanceY > 0 && balanceY <= wallY);
}

/** `row` holds the latest cell of each column, and is overwritten as the scan goes down. */
function scanQuadrant(scene: Scene, signX: number, signY: number, row: ScanCell[]): void {
  const width = roomTowards(scene, signX, 0);
  const height = roomTowards(scene, 0, signY);
  const outside = darkCell();
  const start = darkCell();
  start.lit = true;
  // In the row above, no cell before column `first` or after column `last` is lit or carries a shadow.
  let first = 0;
  let last = -1;
  for (let y = 0; y <= height && (y === 0 || first <= last); y++) {
    let left = y === 0 ? start : outside;
    let firstReached = width + 1;
    let lastReached = -1;
    for (let x = first; x <= width && (x <= last || left.lit); x++) {
      const cell = row[x] ??= darkCell();
      const litAbove = x <= last && cell.lit;
      const isReached = left.lit || litAbove;
      if (x > last || !isReached) setShadow(cell, 0, 0, 0, 0);
      if (isReached) {
        const dx = Math.imul(x, signX);
        const dy = Math.imul(y, signY);
        if (x + y > 0 && !isOpen(scene, dx, dy)) setShadow(cell, x, y, x, y);
        else inheritShadow(cell, left);
        cell.lit = !isInShadow(cell);
        if (cell.lit) scene.seen[seenIndex(scene, dx, dy)] = 1;
        firstReached = Math.min(firstReached, x);
        lastReached = x;
      } else cell.lit = false;
      left = cell;
    }
    first = firstReached;
    last = lastReached;
  }
}

export function castDiamond(scene: Scene): void {
  const row: ScanCell[] = [];
  eachQuadrant((signX, signY) => scanQuadrant(scene, signX, signY, row));
  if (scene.wallFlag) revealWallsBehindFloors(scene);
  cropToRadius(scene, scene.limits);
}
