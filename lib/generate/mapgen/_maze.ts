import { scratchInts } from "../../core/_scratch.ts";
import { isSolid } from "./_cells.ts";
import { checkShares, squareStep, type Step } from "./_plan.ts";
import { FIXED, type Site } from "./_site.ts";

/** How a maze's passages run. */
export interface PassageOptions {
  /** The chance that a passage goes straight on where it could turn. The default is 0.3. */
  readonly straightness?: number;
  /** The chance at each cell of going back to start a side passage. The default is 0.08. */
  readonly branching?: number;
}

/** The heading after a step back, when there is no straight on. */
const NO_HEADING = 4;

const borrowStack = /* @__PURE__ */ scratchInts();

/** Has 1 for each junction in solid rock. It is shifted down by a row, so that no look-up falls outside it. */
function findFreeJunctions(site: Site): Uint8Array {
  const { cells, locks, width, height } = site;
  const free = new Uint8Array(cells.length + 2 * width);
  const isAllRock = !cells.includes(1) && !locks.includes(FIXED);
  for (let y = 1; y < height - 1; y += 2) {
    for (let x = 1; x < width - 1; x += 2) {
      if (isAllRock || isSolid(site, x - 1, y - 1, 3, 3)) free[(y + 1) * width + x] = 1;
    }
  }
  return free;
}

/** The growing tree algorithm: a depth-first walk that sometimes goes on from an earlier junction. */
function growTree(site: Site, free: Uint8Array, root: number, straightness: number, branching: number): void {
  const { cells, strides, stream, width } = site;
  const stack = borrowStack(cells.length);
  let top = 0;
  let heading = NO_HEADING;
  stack[top] = root;
  cells[root] = 1;
  free[root + width] = 0;
  while (top >= 0) {
    const cell = stack[top];
    const here = cell + width;
    const north = free[here - 2 * width], east = free[here + 2], south = free[here + 2 * width], west = free[here - 2];
    // A bit for each direction that leads to a free junction.
    const ways = north | (east << 1) | (south << 2) | (west << 3);
    if (ways === 0) {
      top--;
      heading = NO_HEADING;
      continue;
    }
    const goesStraight = (ways & (1 << heading)) !== 0 && stream.chance(straightness);
    if (!goesStraight) {
      // The direction of the chosen way, found by counting instead of by branches that would be mispredicted.
      const choice = stream.below(north + east + south + west);
      heading = +(choice >= north) + +(choice >= north + east) + +(choice >= north + east + south);
    }
    const next = cell + 2 * strides[heading];
    cells[cell + strides[heading]] = cells[next] = 1;
    free[next + width] = 0;
    stack[++top] = next;
    if (stream.chance(branching)) {
      const earlier = stream.below(top + 1);
      stack[top] = stack[earlier];
      stack[earlier] = next;
    }
  }
}

/**
 * Fills all solid rock with perfect mazes, whose junctions lie at odd coordinates. They keep a wall between themselves
 * and any earlier floor, so follow with {@linkcode connectRegions} if there is some. Their passages are one cell
 * wide, whatever the `corridorWidth`.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * Mask.count(pipe(MapGen.fill({ width: 7, height: 7 }), MapGen.carveMaze(), Random.run("ember")).floor); // => 17
 * ```
 */
export function carveMaze(options: PassageOptions = {}): Step {
  const { straightness = 0.3, branching = 0.08 } = options;
  checkShares("MapGen.carveMaze", { straightness, branching });
  return squareStep("MapGen.carveMaze", (site) => {
    const free = findFreeJunctions(site);
    for (let index = free.indexOf(1); index >= 0; index = free.indexOf(1, index)) {
      growTree(site, free, index - site.width, straightness, branching);
    }
  });
}
