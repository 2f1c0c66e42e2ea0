import { checkOneOf } from "../../core/_check.ts";
import { lengthOf, type Metric, METRICS } from "../../core/_distance.ts";
import * as Grid from "../../core/grid/mod.ts";
import * as Mask from "../../core/mask.ts";
import { neighbors, type Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { type MapOptions, scene } from "../arbitrary/_maps.ts";
import { checkedSides } from "../arbitrary/_sketch.ts";
import { broken, type Law, law } from "./_law.ts";
import { costsTo } from "./_oracle.ts";

/** A field of view, in the shape of `Fov.compute`. The radius is a whole number. */
export type Sight = (
  options: { readonly origin: Point; readonly radius: number },
) => (transparent: Grid.Grid<boolean>) => Grid.Grid<boolean>;

/** Which maps to try, and what a radius means. */
export interface SightOptions extends MapOptions {
  /** The default is euclidean. */
  readonly metric?: Metric;
}

/** What may hold of a field of view. */
export interface SightLaws {
  /** The viewer's own cell is seen. */
  readonly seesOrigin: Law;
  /** With no wall on the map, every cell nearer than the radius is seen. */
  readonly seesOpenGround: Law;
  /** No cell past the radius is seen. */
  readonly staysWithinRadius: Law;
  /** Of two open cells, each sees the other or neither does. */
  readonly symmetric: Law;
  /** Mirroring the map, along an axis or its diagonal, mirrors what is seen. */
  readonly mirrorInvariant: Law;
  /** Nothing is seen behind an unbroken wall. */
  readonly wallsBlock: Law;
}

type View = (map: Grid.Grid<boolean>, origin: Point) => Grid.Grid<boolean>;

function checkMirrors(see: View, map: Grid.Grid<boolean>, origin: Point): void {
  const mirrors = [
    ["left to right", Grid.flip("horizontal"), { x: map.width - 1 - origin.x, y: origin.y }],
    ["top to bottom", Grid.flip("vertical"), { x: origin.x, y: map.height - 1 - origin.y }],
    ["along its diagonal", Grid.transpose, { x: origin.y, y: origin.x }],
  ] as const;
  const seen = see(map, origin);
  for (const [name, mirror, mirroredOrigin] of mirrors) {
    const seenInMirror = mirror(see(Grid.materialize(mirror(map)), mirroredOrigin));
    for (const cell of Grid.findAll((visible: boolean, x, y) => !visible !== !seenInMirror.at(x, y))(seen)) {
      broken(`Whether A sees B changes when the map is mirrored ${name}.`, map, origin, cell);
    }
  }
}

function checkWallsBlock(see: View, open: Grid.Grid<boolean>, origin: Point): void {
  // Few random maps hold an unbroken wall, so each is also tried with one on every side of the viewer.
  const fenced = Grid.make(
    open.width,
    open.height,
    (x, y) => open.at(x, y) && lengthOf("chebyshev", x - origin.x, y - origin.y) !== 2,
  );
  for (const map of [open, fenced]) {
    const reached = Grid.map(Number.isFinite)(costsTo(map, {}, origin));
    for (const cell of Mask.points(see(map, origin))) {
      const touches = [cell, ...neighbors()(cell)].some((near) => Mask.has(near)(reached));
      if (!touches) broken("A sees B through an unbroken wall.", map, origin, cell);
    }
  }
}

/**
 * The laws of sight, for your field of view.
 *
 * ```ts
 * import fc from "fast-check";
 * import { Fov } from "gloam";
 * import { Laws } from "gloam/testing";
 * const shadow = Laws.sight((options) => Fov.compute({ ...options, algorithm: "shadow" }));
 * fc.check(shadow.wallsBlock, { seed: 1 }).failed; // => false
 * fc.check(shadow.symmetric, { seed: 1 }).failed; // => true
 * ```
 */
export function sight(compute: Sight, options: SightOptions = {}): SightLaws {
  const { metric = "euclidean" } = options;
  checkOneOf("Laws.sight", "metric", metric, METRICS);
  const { maxSide } = checkedSides("Laws.sight", options, 1);
  // A radius past every cell is the simplest, since it plays no part.
  const radii = fc.oneof({ withCrossShrink: true }, fc.constant(2 * maxSide), fc.nat(maxSide));
  const inputs = fc.record({ radius: radii, scene: scene({ ...options, points: 1 }) }, { noNullPrototype: true });
  const always = (check: (see: View, map: Grid.Grid<boolean>, origin: Point, radius: number) => void): Law =>
    law(inputs, ({ radius, scene: { map, points } }) => {
      const see: View = (transparent, origin) => {
        const seen = compute({ origin, radius })(transparent);
        // Copied at once, since the result may be a view of a buffer that the next call reuses.
        return Grid.make(transparent.width, transparent.height, (x, y) => Boolean(seen.at(x, y)));
      };
      check(see, map, points[0], radius);
    });
  return {
    seesOrigin: always((see, map, origin) => {
      if (!Mask.has(origin)(see(map, origin))) broken("A does not see its own cell.", map, origin);
    }),
    seesOpenGround: always((see, { width, height }, origin, radius) => {
      const open = Grid.make(width, height, () => true);
      for (const cell of Mask.points(Mask.difference(see(open, origin))(open))) {
        const isNear = lengthOf(metric, cell.x - origin.x, cell.y - origin.y) < radius;
        if (isNear) broken(`A does not see B over open ground, within radius ${radius}.`, open, origin, cell);
      }
    }),
    staysWithinRadius: always((see, map, origin, radius) => {
      for (const cell of Mask.points(see(map, origin))) {
        const distance = lengthOf(metric, cell.x - origin.x, cell.y - origin.y);
        if (distance > radius) broken(`A sees B at distance ${distance}, past radius ${radius}.`, map, origin, cell);
      }
    }),
    symmetric: always((see, map, origin) => {
      const seen = see(map, origin);
      for (const cell of Mask.points(map)) {
        const [there, back] = [Mask.has(cell)(seen), Mask.has(origin)(see(map, cell))];
        if (there === back) continue;
        broken(there ? "A sees B, but B does not see A." : "B sees A, but A does not see B.", map, origin, cell);
      }
    }),
    mirrorInvariant: always(checkMirrors),
    wallsBlock: always(checkWallsBlock),
  };
}
