import type { TopologyOptions } from "../../core/_topology.ts";
import { checkShares, type Step, step } from "./_plan.ts";
import { EDGE, type Site, stridesAt } from "./_site.ts";

/** How much of a map is floor. */
export interface CoverageOptions extends TopologyOptions {
  /** The share of the cells inside the edge. The default is 0.4. */
  readonly coverage?: number;
}

interface Walker {
  cell: number;
  /** An index into the strides. */
  direction: number;
  /** Out of 16, how often it keeps its direction. Steady walkers dig passages, and the others chambers. */
  readonly steadiness: number;
}

/** One walker starts in each square of about this side, so that the work for each cell is the same on any map. */
const WALKER_SPACING = 15;
const LONGEST_TURN = 64;
const MOST_STEPS_PER_CELL = 100;

function placeWalkers({ width, height, stream, hex }: Site): Walker[] {
  const columns = Math.ceil((width - 2) / WALKER_SPACING);
  const rows = Math.ceil((height - 2) / WALKER_SPACING);
  const within = (part: number, parts: number, side: number): number =>
    1 + Math.floor((part + 0.2 + 0.6 * stream.float()) * (side - 2) / parts);
  return Array.from({ length: columns * rows }, (_, index) => ({
    cell: within(Math.floor(index / columns), rows, height) * width + within(index % columns, columns, width),
    direction: stream.below(hex ? 6 : 4),
    steadiness: stream.pick([0, 0, 1, 5]),
  }));
}

/** Gives the number of cells dug, which is at most `wanted`. */
function takeTurn(site: Site, walker: Walker, length: number, wanted: number): number {
  const { cells, locks, stream, hex } = site;
  let { cell, direction } = walker;
  let dug = 0;
  for (let steps = 0; steps < length && dug < wanted; steps++) {
    if (cells[cell] + locks[cell] === 0) {
      cells[cell] = 1;
      dug++;
    }
    // Bits 2 to 5 of one draw say whether to turn, and the others which way.
    const draw = stream.uint32();
    if (((draw >> 2) & 15) >= walker.steadiness) direction = hex ? (draw >>> 6) % 6 : draw & 3;
    const next = cell + stridesAt(site, cell)[direction];
    if (locks[next] !== EDGE) cell = next;
  }
  walker.cell = cell;
  walker.direction = direction;
  return dug;
}

/**
 * The drunkard's walk: diggers walk at random all over the map until enough of it is floor, including earlier floor.
 * Their burrows may not meet, so follow with {@linkcode connectRegions}. They stop after 100 steps for each cell.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 22, height: 12 }), MapGen.wander({ coverage: 0.5 }), Random.run("ember"));
 * Mask.count(plan.floor); // => 100
 * ```
 */
export function wander(options: CoverageOptions = {}): Step {
  const { coverage = 0.4 } = options;
  checkShares("MapGen.wander", { coverage });
  return step("MapGen.wander", (site) => {
    const { cells } = site;
    let wanted = Math.ceil(coverage * (site.width - 2) * (site.height - 2));
    for (let cell = 0; cell < cells.length && wanted > 0; cell++) wanted -= cells[cell];
    if (wanted <= 0) return;
    const walkers = placeWalkers(site);
    for (let stepsLeft = MOST_STEPS_PER_CELL * cells.length; wanted > 0 && stepsLeft > 0;) {
      // Turns get shorter towards the end, so that the walkers who go first dig no more than the others.
      const length = Math.min(Math.ceil(wanted / walkers.length), LONGEST_TURN);
      for (const walker of walkers) wanted -= takeTurn(site, walker, length, wanted);
      stepsLeft -= length * walkers.length;
    }
  });
}
