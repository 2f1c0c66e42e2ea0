import { scratchInts } from "../../core/_scratch.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { isSolid } from "./_cells.ts";
import { checkShares, squareStep, type Step } from "./_plan.ts";
import { FIXED, type Site } from "./_site.ts";

/** How a maze's passages run. */
export interface PassageOptions extends TopologyOptions {
  /** The chance that a passage goes straight on where it could turn. The default is 0.3. */
  readonly straightness?: number;
  /** The chance at each cell of going back to start a side passage. The default is 0.08. */
  readonly branching?: number;
}

export type Passages = Required<Pick<PassageOptions, "straightness" | "branching">>;

/** The heading after a step back, when there is no straight on. */
const NO_HEADING = 4;

/** One connected maze. Its arrays are borrowed: the next maze overwrites them. */
export interface Tree {
  /** The first `count` are its junctions, from the root on, each after its parent. */
  readonly junctions: Int32Array;
  readonly count: number;
  /** By cell: the parent of a junction, or the junction that a passage leads to. */
  readonly parents: Int32Array;
}

const borrowStack = /* @__PURE__ */ scratchInts();
const borrowJunctions = /* @__PURE__ */ scratchInts();
const borrowParents = /* @__PURE__ */ scratchInts();

/** Checks the options, and fills in their defaults. */
export function checkedPassages(where: string, options: PassageOptions): Passages {
  const { straightness = 0.3, branching = 0.08 } = options;
  checkShares(where, { straightness, branching });
  return { straightness, branching };
}

/** Has 1 for each junction in solid rock. It is shifted down by a row, so that no look-up falls outside it. */
export function findFreeJunctions(site: Site): Uint8Array {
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
export function growTree(site: Site, free: Uint8Array, root: number, passages: Passages): Tree {
  const { straightness, branching } = passages;
  const { cells, strides, stream, width } = site;
  const stack = borrowStack(cells.length >> 2);
  const junctions = borrowJunctions(cells.length >> 2);
  const parents = borrowParents(cells.length);
  let count = 1;
  let top = 0;
  let heading = NO_HEADING;
  stack[0] = junctions[0] = root;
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
    const passage = cell + strides[heading];
    const next = passage + strides[heading];
    cells[passage] = cells[next] = 1;
    parents[passage] = next;
    parents[next] = cell;
    junctions[count++] = next;
    free[next + width] = 0;
    stack[++top] = next;
    if (stream.chance(branching)) {
      const earlier = stream.below(top + 1);
      stack[top] = stack[earlier];
      stack[earlier] = next;
    }
  }
  return { junctions, count, parents };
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
  const passages = checkedPassages("MapGen.carveMaze", options);
  return squareStep("MapGen.carveMaze", (site) => {
    const free = findFreeJunctions(site);
    for (let index = free.indexOf(1); index >= 0; index = free.indexOf(1, index)) {
      growTree(site, free, index - site.width, passages);
    }
  });
}
