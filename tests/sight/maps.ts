import fc from "fast-check";
import { Fov, Grid, Random } from "gloam";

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

/** A map with no border wall, and an origin on a floor or a wall. */
export const sites = fc.tuple(
  fc.integer({ min: 1, max: 18 }),
  fc.integer({ min: 1, max: 14 }),
  fc.constantFrom(0.05, 0.15, 0.3),
  fc.noBias(fc.nat()),
).map(([width, height, share, seed]) => ({
  map: scatter(width, height, share, seed),
  origin: { x: seed % width, y: (seed >> 8) % height },
}));
