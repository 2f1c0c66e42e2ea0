// The options that say how a map's cells join, which sight, sense and light share.
import { checkOneOf, fail } from "../core/_check.ts";
import { checkLayout, type Layout } from "../core/_hex.ts";
import { checkedWrap, type Wrap } from "../core/_topology.ts";

/** How the cells of a map join. Sight, sense and light all take these options. */
export interface Geometry {
  /**
   * What passes between two walls that touch at a corner. With "squeeze", the default, the gap is open. With "cut",
   * no floor is reached through it. A wall behind the gap still shows, so that rooms keep their corners.
   */
  readonly corners?: "squeeze" | "cut";
  /**
   * Which opposite edges of the map are joined. Sight, light and senses stop before they have gone all the way around
   * the map. The default is none.
   */
  readonly wrap?: Wrap;
  /** The layout, if the cells are hexes. A radius then counts steps, and `metric` and `corners` are refused. */
  readonly hex?: Layout;
}

/** Refuses an option that is given although another option leaves it no meaning. */
export function checkAbsent(where: string, name: string, value: unknown, reason: string): void {
  if (value !== undefined) fail(where, name, `left out with ${reason}`, value);
}

/** A checked copy. */
export function checkedGeometry(where: string, options: Geometry & { readonly metric?: string }): Geometry {
  const { corners, hex } = options;
  if (corners !== undefined) checkOneOf(where, "corners", corners, ["squeeze", "cut"]);
  const wrap = checkedWrap(where, options.wrap);
  if (hex !== undefined) {
    checkLayout(where, "hex", hex);
    checkAbsent(where, "corners", corners, "hex");
    checkAbsent(where, "metric", options.metric, "hex");
  }
  return { corners, wrap, hex };
}
