import { checkInteger } from "../../core/_check.ts";
import { type Site, type Step, step } from "./_plan.ts";

/** A cellular automaton's rule. The numbers count floor among a cell's eight neighbours. */
export interface AutomatonOptions {
  /** How many times the rule is applied, up to 1000. The default is 4. */
  readonly passes?: number;
  /** The counts at which rock becomes floor. The default is 5 to 8. */
  readonly birth?: readonly number[];
  /** The counts at which floor stays floor. The default is 4 to 8. */
  readonly survival?: readonly number[];
}

/** A rule has bit n set if rock with n floor neighbours opens, and bit 10 + n if such floor stays. */
export const MAJORITY = 0b111110000_0_111100000;

function applyOnce({ width, cells, locks }: Site, before: Uint8Array, rule: number): void {
  // The sums of three columns slide along, so a cell costs three reads. They run on over the edge, which is locked.
  let left = 0;
  let middle = before[1] + before[width + 1] + before[2 * width + 1];
  for (let cell = width + 1, end = cells.length - width - 1; cell < end; cell++) {
    const right = before[cell + 1 - width] + before[cell + 1] + before[cell + 1 + width];
    if (locks[cell] === 0) cells[cell] = rule >> left + middle + right + 9 * before[cell] & 1;
    left = middle;
    middle = right;
  }
}

export function applyRule(site: Site, rule: number, passes: number): void {
  const before = new Uint8Array(site.cells.length);
  for (let pass = 0; pass < passes; pass++) {
    before.set(site.cells);
    applyOnce(site, before, rule);
  }
}

/**
 * Applies a cellular automaton to all cells at once. The default rule follows the majority of each 3x3 block,
 * which turns a random fill into caves.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 7, height: 7, coverage: 1 }), MapGen.automaton(), Random.run("ember"));
 * Mask.count(plan.floor); // => 21
 * ```
 */
export function automaton(options: AutomatonOptions = {}): Step {
  const where = "MapGen.automaton";
  const { passes = 4, birth = [5, 6, 7, 8], survival = [4, 5, 6, 7, 8] } = options;
  checkInteger(where, "passes", passes, 0, 1000);
  const bitsOf = (name: string, counts: readonly number[]): number =>
    counts.reduce((bits, count) => {
      checkInteger(where, `each of ${name}`, count, 0, 8);
      return bits | 1 << count;
    }, 0);
  const rule = bitsOf("birth", birth) | bitsOf("survival", survival) << 10;
  return step(where, (site) => applyRule(site, rule, passes));
}
