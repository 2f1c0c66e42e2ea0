import fc from "fast-check";
import { Fov, Grid, Random } from "gloam";
import { Arb } from "gloam/testing";

export const metrics = ["euclidean", "manhattan", "chebyshev"];

/** Every algorithm, and both ends and the middle of permissiveness. */
export const variants = [
  ...Fov.algorithms.map((algorithm) => ({ algorithm })),
  ...[0, 3].map((permissiveness) => ({ algorithm: "permissive", permissiveness })),
];

export const parse = (rows: string[]) => Grid.fromRows(rows.map((row) => [...row].map((glyph) => glyph !== "#")));
export const draw = (mask) => Grid.toRows(mask).map((row) => row.map(Number).join(""));
export const field = (width, height) => Grid.make(width, height, () => true);
export const room = (width, height) =>
  Grid.make(width, height, (x, y) => x > 0 && y > 0 && x < width - 1 && y < height - 1);
export const cellsOf = (grid) => Grid.findAll(() => true)(grid);

export const scatter = (width, height, share, seed) =>
  Random.run(seed)(Random.build((draw) => Grid.make(width, height, () => !draw(Random.chance(share)))));

const scenes = fc.oneof(Arb.scene({ maxSide: 18 }), Arb.scene({ minSide: 10, maxSide: 18, layouts: ["pillars"] }));

/** A map and an origin, which now and then is in a wall. */
export const sites = fc.tuple(scenes, fc.noBias(fc.nat(7))).map(([{ map, points: [origin] }, eighth]) => ({
  map: eighth === 7 ? Grid.set(origin, false)(map) : map,
  origin,
}));
