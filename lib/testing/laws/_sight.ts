import * as Grid from "../../core/grid/mod.ts";
import * as Hex from "../../core/hex/mod.ts";
import * as Mask from "../../core/mask/mod.ts";
import { neighbors, type Point } from "../../core/point.ts";
import { broken, type Law } from "./_law.ts";
import { isHidden, isInPlainView, laneOf } from "./_lines.ts";
import { sightStyle } from "./_sight_style.ts";
import { distanceIn, type Sight, type SightOptions, trialOf, type View } from "./_viewer.ts";

/** The properties that you can test of a field of view. */
export interface SightLaws {
  /** The viewer's own cell is seen. */
  readonly seesOrigin: Law;
  /** With no wall on the map, every cell nearer than the radius is seen. */
  readonly seesOpenGround: Law;
  /** No cell past the radius is seen. */
  readonly staysWithinRadius: Law;
  /** A matter of taste: of two open cells, each sees the other or neither does. */
  readonly symmetric: Law;
  /** A matter of taste: mirroring the map mirrors what is seen. On hexes, so does turning it. */
  readonly mirrorInvariant: Law;
  /** Nothing is seen behind an unbroken wall. */
  readonly wallsBlock: Law;
}

/** More properties of a field of view, which hold whatever shape it gives to shadows. */
export interface ShadowLaws {
  /** An open cell nearer than the radius is seen if no wall touches a line from the viewer's middle to any part of it. */
  readonly seesPlainView: Law;
  /** So is such a wall. */
  readonly seesWalls: Law;
  /**
   * An open cell is not seen if walls stop every line from any part of the viewer's cell to any part of it. Nor is
   * such a wall, unless an open cell beside it is seen.
   */
  readonly castsShadows: Law;
}

function checkWallsBlock(hex: Hex.Layout | undefined, see: View, open: Grid.Grid<boolean>, origin: Point): void {
  // Few random maps hold an unbroken wall, so each is also tried with one on every side of the viewer.
  const fenced = Grid.make(
    open.width,
    open.height,
    (x, y) => open.at(x, y) && distanceIn(hex, "chebyshev", origin, { x, y }) !== 2,
  );
  const neighborsOf = hex ? Hex.pointNeighbors(hex) : neighbors();
  for (const map of [open, fenced]) {
    // The floors that the viewer can walk to, and the walls beside them. A Map's loop also visits what is added to it.
    const reached = new Map([[`${origin.x},${origin.y}`, origin]]);
    for (const cell of reached.values()) {
      if (Mask.has(cell)(map)) neighborsOf(cell).forEach((near) => reached.set(`${near.x},${near.y}`, near));
    }
    for (const cell of Mask.points(see(map, origin))) {
      if (!reached.has(`${cell.x},${cell.y}`)) broken("A sees B through an unbroken wall.", map, origin, cell);
    }
  }
}

function checkShadows(hex: Hex.Layout | undefined, seen: Mask.Mask, map: Mask.Mask, origin: Point): void {
  const neighborsOf = hex ? Hex.pointNeighbors(hex) : neighbors();
  const isSeenFloor = (cell: Point): boolean => Mask.has(cell)(map) && Mask.has(cell)(seen);
  for (const cell of Mask.points(seen)) {
    if (!Mask.has(cell)(map) && neighborsOf(cell).some(isSeenFloor)) continue;
    if (!isHidden(laneOf(hex, map, origin, cell))) continue;
    broken("A sees B, though walls stop every straight line between them.", map, origin, cell);
  }
}

/**
 * Returns property tests for your field of view function.
 *
 * ```ts
 * import { rejects } from "node:assert";
 * import * as fc from "fast-check";
 * import { Fov } from "gloam";
 * import { Laws } from "gloam/testing";
 * const shadow = Laws.sight((options) => Fov.compute({ ...options, algorithm: "shadow" }));
 * await fc.assert(shadow.wallsBlock);
 * await rejects(async () => await fc.assert(shadow.symmetric, { seed: 1 }), /Property failed/);
 * await fc.assert(Laws.sight(Fov.compute, { hex: "oddR" }).seesOpenGround);
 * ```
 */
export function sight(compute: Sight, options: SightOptions = {}): SightLaws & ShadowLaws {
  const { hex, metric, always } = trialOf("Laws.sight", compute, options);
  const { symmetric, mirrorInvariant } = sightStyle(compute, options);
  const seesInPlainView = (isOpen: boolean, name: string): Law =>
    always((see, map, origin, radius) => {
      const seen = see(map, origin);
      for (const cell of Grid.findAll((open, x, y) => open === isOpen && !seen.at(x, y))(map)) {
        const distance = distanceIn(hex, metric, origin, cell);
        if (distance === 0 || distance >= radius || !isInPlainView(laneOf(hex, map, origin, cell))) continue;
        broken(`A does not see ${name}, which is in plain view and within radius ${radius}.`, map, origin, cell);
      }
    });
  const laws: SightLaws & ShadowLaws = {
    seesOrigin: always((see, map, origin) => {
      if (!Mask.has(origin)(see(map, origin))) broken("A does not see its own cell.", map, origin);
    }),
    seesOpenGround: always((see, { width, height }, origin, radius) => {
      const open = Grid.make(width, height, () => true);
      for (const cell of Mask.points(Mask.difference(see(open, origin))(open))) {
        const isNear = distanceIn(hex, metric, origin, cell) < radius;
        if (isNear) broken(`A does not see B over open ground, within radius ${radius}.`, open, origin, cell);
      }
    }),
    staysWithinRadius: always((see, map, origin, radius) => {
      for (const cell of Mask.points(see(map, origin))) {
        const distance = distanceIn(hex, metric, origin, cell);
        if (distance > radius) broken(`A sees B at distance ${distance}, past radius ${radius}.`, map, origin, cell);
      }
    }),
    symmetric,
    mirrorInvariant,
    wallsBlock: always((see, map, origin) => checkWallsBlock(hex, see, map, origin)),
    seesPlainView: seesInPlainView(true, "B"),
    seesWalls: seesInPlainView(false, "the wall B"),
    castsShadows: always((see, map, origin) => checkShadows(hex, see(map, origin), map, origin)),
  };
  return Object.defineProperty(laws, "seesWalls", { enumerable: options.lightWalls !== false });
}
