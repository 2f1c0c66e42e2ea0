import { checkShares, EDGE, type Site, type Step, step } from "./_plan.ts";

/** How much of a map is floor. */
export interface CoverageOptions {
  /** The share of the cells inside the edge. The default is 0.4. */
  readonly coverage?: number;
}

interface Walker {
  cell: number;
  stride: number;
  /** Out of 16, how often it goes straight on without thinking. Steady walkers dig passages, and the others chambers. */
  readonly steadiness: number;
}

/** One walker starts in each square of about this side, so that the work for each cell is the same on any map. */
const BEAT = 15;
const LONGEST_TURN = 64;
const MOST_STEPS_PER_CELL = 100;

function placeWalkers({ width, height, stream, strides }: Site): Walker[] {
  const columns = Math.ceil((width - 2) / BEAT);
  const rows = Math.ceil((height - 2) / BEAT);
  const within = (part: number, parts: number, side: number): number =>
    1 + Math.floor((part + 0.2 + 0.6 * stream.float()) * (side - 2) / parts);
  return Array.from({ length: columns * rows }, (_, index) => ({
    cell: within(Math.floor(index / columns), rows, height) * width + within(index % columns, columns, width),
    stride: stream.pick(strides),
    steadiness: stream.pick([0, 0, 1, 5]),
  }));
}

/** Gives the number of cells dug, which is at most `wanted`. */
function takeTurn({ cells, locks, strides, stream }: Site, walker: Walker, length: number, wanted: number): number {
  let { cell, stride } = walker;
  let dug = 0;
  for (let steps = 0; steps < length && dug < wanted; steps++) {
    if (cells[cell] + locks[cell] === 0) dug += cells[cell] = 1;
    const draw = stream.uint32() & 63;
    if (draw >> 2 >= walker.steadiness) stride = strides[draw & 3];
    if (locks[cell + stride] !== EDGE) cell += stride;
  }
  walker.cell = cell;
  walker.stride = stride;
  return dug;
}

/**
 * The drunkard's walk: diggers stagger about all over the map until enough of it is floor, counting what was floor
 * already. They may not meet, so follow with {@linkcode connectRegions}. They give up after 100 steps for each cell.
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
