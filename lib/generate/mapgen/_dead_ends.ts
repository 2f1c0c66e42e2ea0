import { checkInteger } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { across, floorBeside } from "./_cells.ts";
import { checkShares, squareStep, type Step, step } from "./_plan.ts";
import { type Site, stridesAt } from "./_site.ts";
import type { ChanceOptions } from "./_walls.ts";

/** How far dead ends are filled in. */
export interface TrimOptions extends TopologyOptions {
  /** The greatest number of cells to fill in at each dead end. The default is no limit. */
  readonly length?: number;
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
