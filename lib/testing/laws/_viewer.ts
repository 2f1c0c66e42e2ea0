// Puts a viewer on random maps, for the laws of sight.
import { checkFunction, checkOneOf } from "../../core/_check.ts";
import { lengthOf, type Metric, METRICS } from "../../core/_topology.ts";
import * as Grid from "../../core/grid/mod.ts";
import * as Hex from "../../core/hex/mod.ts";
import type { Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { checkedGeometry } from "../../sight/_options.ts";
import { plain } from "../arbitrary/_layouts.ts";
import { type Difficulty, type MapOptions, scenes } from "../arbitrary/_maps.ts";
import { checkedSides } from "../arbitrary/_sketch.ts";
import { type Law, law } from "./_law.ts";

/**
 * A field of view function, with the signature of `Fov.compute`. The radius is a whole number. `hex` is passed only for
 * hex maps.
 */
export type Sight = (
  options: { readonly origin: Point; readonly radius: number; readonly hex?: Hex.Layout },
) => (transparent: Grid.Grid<boolean>) => Grid.Grid<boolean>;

/** Which maps to try, and what a radius means. By default, sides are up to 24, and up to 12 for matters of taste. */
export interface SightOptions extends MapOptions {
  /** How the radius is measured on squares. The default is "euclidean". */
  readonly metric?: Metric;
  /** The layout, if the cells are hexes. The radius then counts steps, and a `metric` is refused. */
  readonly hex?: Hex.Layout;
  /** Whether your function shows the walls that are in sight. The default is true. With false, loops leave out `seesWalls`. */
  readonly lightWalls?: boolean;
}

export type View = (map: Grid.Grid<boolean>, origin: Point) => Grid.Grid<boolean>;

const LONGEST_SIDE = 24;
const HARD: Difficulty = { painters: [plain, plain], sides: [[1, 8], [8, 16], [12, LONGEST_SIDE]] };

type Check = (see: View, map: Grid.Grid<boolean>, origin: Point, radius: number) => void;

export function distanceIn(hex: Hex.Layout | undefined, metric: Metric, from: Point, to: Point): number {
  if (hex) return Hex.distance(Hex.fromPoint(hex)(from), Hex.fromPoint(hex)(to));
  return lengthOf(metric, to.x - from.x, to.y - from.y);
}

interface Trial {
  readonly hex: Hex.Layout | undefined;
  readonly metric: Metric;
  readonly always: (check: Check) => Law;
  /** For a law that looks many times on each map. */
  readonly onSmallMaps: (check: Check) => Law;
}

export function trialOf(where: string, compute: Sight, options: SightOptions): Trial {
  checkFunction(where, "the function", compute);
  const { metric = "euclidean" } = options;
  checkOneOf(where, "metric", metric, METRICS);
  const { hex } = checkedGeometry(where, { hex: options.hex, metric: options.metric });
  const { maxSide } = checkedSides(where, options, 1);
  const lawsOn = (difficulty?: Difficulty) => (check: Check): Law => {
    const longest = difficulty && options.maxSide === undefined ? Math.max(LONGEST_SIDE, maxSide) : maxSide;
    const limits = difficulty ? [maxSide, longest] : [maxSide];
    // A radius past every cell is the simplest, since it plays no part.
    const radii = fc.oneof(
      { withCrossShrink: true },
      fc.constant(2 * longest),
      ...limits.map((limit) => fc.nat(limit)),
    );
    const scene = scenes(where, { ...options, points: 1 }, [true], false, difficulty);
    return law(fc.record({ radius: radii, scene }, { noNullPrototype: true }), ({ radius, scene: { map, points } }) => {
      const see: View = (transparent, origin) => {
        const seen = compute({ origin, radius, ...(hex && { hex }) })(transparent);
        // Copied at once, since the result may be a view of a buffer that the next call reuses.
        return Grid.make(transparent.width, transparent.height, (x, y) => Boolean(seen.at(x, y)));
      };
      check(see, map, points[0], radius);
    });
  };
  return { hex, metric, always: lawsOn(HARD), onSmallMaps: lawsOn() };
}
