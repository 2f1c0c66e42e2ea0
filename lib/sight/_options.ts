// The options that sight, sense and light share.
import { checkAbsent } from "../core/_check.ts";
import { checkLayout } from "../core/_hex.ts";
import { checkedCorners, checkedWrap, type Corners, type Topology, type TopologyOptions } from "../core/_topology.ts";

/** How the cells of a map join. With `hex`, a radius counts steps. With `wrap`, nothing goes all the way round. */
export interface Geometry extends TopologyOptions {
  /**
   * What passes between two walls that touch at a corner. With "squeeze", the default, the gap is open. With "cut",
   * no floor is reached through it. A wall behind the gap still shows, so that rooms keep their corners.
   */
  readonly corners?: "squeeze" | "cut";
}

/**
 * Options as the functions accept them, so that a walker's rules can be spread in.
 *
 * @internal
 */
export type Accepted<Options extends Geometry> = Omit<Options, "corners"> & {
  /** Whether the gap between two diagonal walls is open ("squeeze", the default) or closed ("cut" and "avoid"). */
  readonly corners?: Corners;
  /** It has no effect: it limits walkers, and not what they see or hear. */
  readonly diagonal?: number | boolean;
};

export interface CheckedGeometry extends Topology {
  readonly corners?: Geometry["corners"];
}

/** A checked copy. Hexes have no gaps between walls, and only one way to measure distance. */
export function checkedGeometry(
  where: string,
  options: Accepted<Geometry> & { readonly metric?: string },
): CheckedGeometry {
  const { hex } = options;
  const wrap = checkedWrap(where, options.wrap);
  const corners = checkedCorners(where, options.corners) === "avoid" ? "cut" : options.corners as Geometry["corners"];
  if (hex !== undefined) {
    checkLayout(where, "hex", hex);
    checkAbsent(where, "metric", options.metric, "hex");
  }
  return { hex, wrap, corners: hex ? undefined : corners };
}
