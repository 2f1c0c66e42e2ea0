// A span is a straight way from floor to floor, as wide as a corridor: through a wall for a loop, or over water for a bridge.
import { across } from "./_cells.ts";
import { isFartherThan } from "./_flood.ts";
import type { Site } from "./_site.ts";

export interface Span {
  /** The floor cells before it and after it, in the first of its lanes. */
  readonly from: number;
  readonly to: number;
  readonly stride: number;
}

/** How many cells are floor in the row across a corridor that starts at `first`. */
export function floorAcross({ cells, corridorWidth }: Site, first: number, side: number): number {
  let count = 0;
  for (let lane = 0; lane < corridorWidth; lane++) count += cells[first + lane * side];
  return count;
}

/** Where the span from a cell ends, or -1 if it is too long, runs beside floor, or meets what cannot be crossed. */
function endOfSpan(site: Site, crossable: Uint8Array, from: number, stride: number, longest: number): number {
  const { cells, corridorWidth } = site;
  const side = across(site, stride);
  if (floorAcross(site, from, side) !== corridorWidth) return -1;
  for (let length = 0, row = from + stride; length <= longest; length++, row += stride) {
    const floor = floorAcross(site, row, side);
    if (floor === corridorWidth) return length > 0 ? row : -1;
    if (floor === 0 && cells[row - side] + cells[row + corridorWidth * side] > 0) return -1;
    for (let lane = 0; lane < corridorWidth; lane++) {
      if (!cells[row + lane * side] && !crossable[row + lane * side]) return -1;
    }
  }
  return -1;
}

export function lengthOfSpan({ from, to, stride }: Span): number {
  return (to - from) / stride - 1;
}

/** Offers `visit` every span over crossable cells that is still clear when its turn comes, shortest first. */
export function eachSpan(site: Site, crossable: Uint8Array, longest: number, visit: (span: Span) => void): void {
  const { cells, width, stream } = site;
  const byLength: Span[][] = [];
  for (const stride of [1, width]) {
    for (let from = width, end = cells.length - width; from < end; from++) {
      if ((cells[from] & crossable[from + stride]) === 0) continue;
      const to = endOfSpan(site, crossable, from, stride, longest);
      if (to >= 0) (byLength[(to - from) / stride] ??= []).push({ from, to, stride });
    }
  }
  byLength.forEach((spans) => {
    for (const span of stream.shuffle(spans)) {
      if (endOfSpan(site, crossable, span.from, span.stride, longest) === span.to) visit(span);
    }
  });
}

/** The cells of a span that are not floor yet, in order from its start. */
export function cellsOfSpan(site: Site, { from, to, stride }: Span): number[] {
  const side = across(site, stride);
  const cells: number[] = [];
  for (let row = from + stride; row < to; row += stride) {
    for (let lane = 0; lane < site.corridorWidth; lane++) cells.push(row + lane * side);
  }
  return cells.filter((cell) => site.cells[cell] === 0);
}

/** Opens thin walls, each with some chance, if the walk round them is long. Gives the first cell of each opening. */
export function openLoops(site: Site, chance: number): number[] {
  const { cells, locks, stream, corridorWidth } = site;
  const rock = new Uint8Array(cells.length);
  for (let cell = 0; cell < cells.length; cell++) rock[cell] = locks[cell] === 0 ? 1 - cells[cell] : 0;
  // One answer serves for a stretch of wall.
  const isTried = new Uint8Array(cells.length);
  const openings: number[] = [];
  eachSpan(site, rock, 6 + 2 * corridorWidth, (span) => {
    const { from, to, stride } = span;
    if (isTried[from + stride]) return;
    for (let along = -3; along <= 3; along++) isTried[from + stride + along * across(site, stride)] = 1;
    const worthwhileDetour = 15 + 4 * corridorWidth + 3 * lengthOfSpan(span);
    if (!stream.chance(chance) || !isFartherThan(site, from, to, worthwhileDetour)) return;
    for (const cell of cellsOfSpan(site, span)) cells[cell] = 1;
    openings.push(from + stride);
  });
  return openings;
}
