import { checkInteger, fail } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { type Step, step } from "./_plan.ts";
import { type Site, stridesAt } from "./_site.ts";

/** A cellular automaton's rule. The numbers count floor among a cell's eight neighbours, or six on hexes. */
export interface AutomatonOptions extends TopologyOptions {
  /** How many times the rule is applied, up to 1000. The default is 4. */
  readonly passes?: number;
  /** The counts at which rock becomes floor. The default is 5 to 8, or 4 to 6 on hexes. */
  readonly birth?: readonly number[];
  /** The counts at which floor stays floor. The default is 4 to 8, or 3 to 6 on hexes. */
  readonly survival?: readonly number[];
}

const WHERE = "MapGen.automaton";
/** A rule has bit n set if rock with n floor neighbours opens, and bit `SURVIVAL` + n if such floor stays. */
const SURVIVAL = 10;
export const MAJORITY = 0b111110000_0_111100000;

function applyToSquares({ width, cells, locks }: Site, before: Uint8Array, rule: number): void {
  // The sums of three columns slide along, so a cell costs three reads. They run on over the edge, which is locked.
  let left = 0;
  let middle = before[1] + before[width + 1] + before[2 * width + 1];
  for (let cell = width + 1, end = cells.length - width - 1; cell < end; cell++) {
    const right = before[cell + 1 - width] + before[cell + 1] + before[cell + 1 + width];
    const count = left + middle + right - before[cell];
    if (locks[cell] === 0) cells[cell] = (rule >> (count + SURVIVAL * before[cell])) & 1;
    left = middle;
    middle = right;
  }
}

function applyToHexes(site: Site, before: Uint8Array, rule: number): void {
  const { cells, locks } = site;
  for (let cell = 0; cell < cells.length; cell++) {
    if (locks[cell] !== 0) continue;
    const strides = stridesAt(site, cell);
    let count = 0;
    for (let direction = 0; direction < 6; direction++) count += before[cell + strides[direction]];
    cells[cell] = (rule >> (count + SURVIVAL * before[cell])) & 1;
  }
}

export function applyRule(site: Site, rule: number, passes: number): void {
  const before = new Uint8Array(site.cells.length);
  const applyOnce = site.hex ? applyToHexes : applyToSquares;
  for (let pass = 0; pass < passes; pass++) {
    before.set(site.cells);
    applyOnce(site, before, rule);
  }
}

function copyOf(name: string, counts: readonly number[] | undefined): readonly number[] | undefined {
  if (counts === undefined) return undefined;
  return Array.isArray(counts) || ArrayBuffer.isView(counts) ? [...counts] : fail(WHERE, name, "an array", counts);
}

/** A bit for each count. */
function bitsOf(name: string, counts: readonly number[], neighbors: number): number {
  return counts.reduce((bits, count) => {
    checkInteger(WHERE, `each of ${name}`, count, 0, neighbors);
    return bits | (1 << count);
  }, 0);
}

/**
 * Applies a cellular automaton to all cells at once. By default each cell follows the majority of itself and its
 * neighbours, which turns a random fill into caves.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 7, height: 7, coverage: 1 }), MapGen.automaton(), Random.run("ember"));
 * Mask.count(plan.floor); // => 21
 * ```
 */
export function automaton(options: AutomatonOptions = {}): Step {
  const { passes = 4 } = options;
  checkInteger(WHERE, "passes", passes, 0, 1000);
  const birth = copyOf("birth", options.birth);
  const survival = copyOf("survival", options.survival);
  const ruleFor = (neighbors: number, defaultBirth: number[], defaultSurvival: number[]): number =>
    bitsOf("birth", birth ?? defaultBirth, neighbors) |
    (bitsOf("survival", survival ?? defaultSurvival, neighbors) << SURVIVAL);
  const squareRule = ruleFor(8, [5, 6, 7, 8], [4, 5, 6, 7, 8]);
  return step(WHERE, (site) => applyRule(site, site.hex ? ruleFor(6, [4, 5, 6], [3, 4, 5, 6]) : squareRule, passes));
}
