import { checkInteger, checkOneOf, fail } from "../../core/_check.ts";
import { checkedWrap, type Wrap } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Eq } from "../../deps/types.ts";
import { MAX_PATTERN_SIZE, type Model } from "./_model.ts";
import { checkedEq, Palette } from "./_palette.ts";
import { learnRules, type Rules } from "./_rules.ts";
import { learnWindows, type Symmetry } from "./_windows.ts";

/** How {@linkcode learn} reads a sample. */
export interface LearnOptions<A = unknown> {
  /** The side of the windows, from 1 to 8. Larger ones copy more of the sample. The default is 3. Not for rules. */
  readonly size?: number;
  /**
   * 1, the default, learns the sample only as it is drawn. 2 adds its mirror image from left to right, 4 is its four
   * turns, and 8 is all turns and mirror images. The values of the cells are not turned.
   */
  readonly symmetry?: Symmetry;
  /** Whether the sample repeats like wallpaper, so that windows cross its edges. The default is false. Rules ignore it. */
  readonly wrap?: Wrap;
  /** When two cells count as the same. By default, plain objects and arrays are compared by their contents. */
  readonly eq?: Eq<A>;
}

/**
 * Makes a model from a sample with cells of any type, or from rules about which tiles may touch. It throws a RangeError
 * if there are more than 4,096 patterns.
 *
 * ```ts
 * import { Grid, pipe, Wfc } from "gloam";
 * const stripes = pipe(Grid.fromRows([["#", "."], ["#", "."]]), Wfc.learn({ size: 2, wrap: true }));
 * stripes.patterns.length; // => 2
 *
 * const coast = Wfc.learn({ symmetry: 4 })({
 *   tiles: [{ value: "sea", weight: 3 }, { value: "sand" }, { value: "land", weight: 3 }],
 *   horizontal: [["sea", "sea"], ["sea", "sand"], ["sand", "sand"], ["sand", "land"], ["land", "land"]],
 * });
 * coast.values; // => ["sea", "sand", "land"]
 * ```
 */
export function learn<B = unknown>(
  options: LearnOptions<B> = {},
): <A extends B>(source: Grid<A> | Rules<A>) => Model<A> {
  const where = "Wfc.learn";
  const { size, symmetry = 1 } = options;
  if (size !== undefined) checkInteger(where, "size", size, 1, MAX_PATTERN_SIZE);
  checkOneOf(where, "symmetry", symmetry, [1, 2, 4, 8]);
  const wrap = checkedWrap(where, options.wrap);
  const eq = checkedEq(where, options.eq);
  return <A extends B>(source: Grid<A> | Rules<A>) => {
    const palette = new Palette<A>(eq);
    if (typeof (source as Grid<A>)?.at === "function" && "width" in Object(source)) {
      return learnWindows(source as Grid<A>, { size: size ?? 3, symmetry, wrap }, palette);
    }
    if (!(source as Rules<A>)?.tiles) fail(where, "the source", "a grid, or rules with tiles", source);
    if (size !== undefined) fail(where, "size", "left out for rules", size);
    return learnRules(source as Rules<A>, symmetry, palette);
  };
}
