import { checkInteger } from "../../core/_check.ts";
import { across, floorBeside, isSolid } from "./_cells.ts";
import { checkShares, squareStep, type Step, step } from "./_plan.ts";
import { type Site, stridesAt } from "./_site.ts";
import type { ChanceOptions } from "./_walls.ts";

/** How a maze's passages run. */
export interface PassageOptions {
  /** The chance that a passage goes straight on where it could turn. The default is 0.3. */
  readonly straightness?: number;
  /** The chance at each cell of going back to start a side passage. The default is 0.08. */
  readonly branching?: number;
}

/** How far dead ends are filled in. */
export interface TrimOptions {
  /** The most cells taken off each. The default is no limit. */
  readonly length?: number;
}

/** The growing tree algorithm: a depth-first walk that sometimes goes on from an earlier cell. */
function growTree(site: Site, free: Uint8Array, root: number, straightness: number, branching: number): void {
  const { cells, strides, stream } = site;
  const active = [root];
  const ways = [0, 0, 0, 0];
  let heading = 0;
  cells[root] = 1;
  free[root] = 0;
  while (active.length > 0) {
    const cell = active[active.length - 1];
    let count = 0;
    for (let direction = 0; direction < 4; direction++) {
      const stride = strides[direction];
      if (site.locks[cell + stride] === 0 && free[cell + 2 * stride] === 1) ways[count++] = stride;
    }
    if (count === 0) {
      active.pop();
      heading = 0;
      continue;
    }
    const goesOn = ways.lastIndexOf(heading, count - 1) >= 0 && stream.chance(straightness);
    if (!goesOn) heading = ways[stream.below(count)];
    const next = cell + 2 * heading;
    cells[cell + heading] = cells[next] = 1;
    free[next] = 0;
    active.push(next);
    if (stream.chance(branching)) {
      const earlier = stream.below(active.length);
      active[active.length - 1] = active[earlier];
      active[earlier] = next;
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
    const free = new Uint8Array(site.cells.length);
    for (let y = 1; y < site.height - 1; y += 2) {
      for (let x = 1; x < site.width - 1; x += 2) free[y * site.width + x] = Number(isSolid(site, x - 1, y - 1, 3, 3));
    }
    for (let root = free.indexOf(1); root >= 0; root = free.indexOf(1, root)) {
      growTree(site, free, root, straightness, branching);
    }
  });
}

function isDeadEnd(site: Site, cell: number): boolean {
  const { cells, locks } = site;
  if (cells[cell] === 0 || locks[cell] !== 0) return false;
  let ways = 0;
  for (const stride of stridesAt(site, cell)) ways += cells[cell + stride];
  return ways === 1;
}

function listDeadEnds(site: Site): number[] {
  const ends: number[] = [];
  for (let cell = 0; cell < site.cells.length; cell++) if (isDeadEnd(site, cell)) ends.push(cell);
  return ends;
}

/**
 * Turns dead ends into loops, by opening a thin wall that has floor behind it. `chance` is 1 by default.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const ring = pipe(MapGen.fill({ width: 5, height: 5 }), MapGen.carveMaze(), MapGen.braid(), Random.run("ember"));
 * Mask.count(ring.floor); // => 8
 * ```
 */
export function braid(options: ChanceOptions = {}): Step {
  const { chance = 1 } = options;
  checkShares("MapGen.braid", { chance });
  return squareStep("MapGen.braid", (site) => {
    const { cells, locks, strides, stream } = site;
    for (const end of chance > 0 ? listDeadEnds(site) : []) {
      if (!isDeadEnd(site, end) || !stream.chance(chance)) continue;
      const thin = strides.filter((stride) =>
        cells[end + stride] + locks[end + stride] === 0 && cells[end + 2 * stride] === 1 &&
        floorBeside(cells, end + stride, across(site, stride)) === 0
      );
      if (thin.length === 0) continue;
      cells[end + (thin.find((stride) => isDeadEnd(site, end + 2 * stride)) ?? stream.pick(thin))] = 1;
    }
  });
}

/**
 * Fills in passages that lead nowhere. What was connected stays connected.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const maze = pipe(MapGen.fill({ width: 5, height: 5 }), MapGen.carveMaze());
 * Mask.count(pipe(maze, MapGen.trimDeadEnds({ length: 2 }), Random.run("ember")).floor); // => 3
 * ```
 */
export function trimDeadEnds(options: TrimOptions = {}): Step {
  const { length = Infinity } = options;
  if (length !== Infinity) checkInteger("MapGen.trimDeadEnds", "length", length, 0);
  return step("MapGen.trimDeadEnds", (site) => {
    const { cells } = site;
    let ends = listDeadEnds(site);
    for (let round = 0; round < length && ends.length > 0; round++) {
      const uncovered: number[] = [];
      for (const end of ends) {
        if (!isDeadEnd(site, end)) continue;
        cells[end] = 0;
        const next = end + stridesAt(site, end).find((stride) => cells[end + stride] === 1)!;
        if (isDeadEnd(site, next)) uncovered.push(next);
      }
      ends = uncovered;
    }
  });
}
