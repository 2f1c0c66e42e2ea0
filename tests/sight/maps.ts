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

/** Every map of a size. */
export function* allMaps(width, height) {
  for (let bits = 0; bits < 2 ** (width * height); bits++) {
    yield Grid.make(width, height, (x, y) => ((bits >> (y * width + x)) & 1) === 0);
  }
}

export const wraps = ["x", "y", "both"];

/** A wrapping map laid out for less than one lap each way from a cell, with the map's cell behind each of its own. */
export function tiled(map, from, wrap) {
  const left = wrap === "y" ? from.x : map.width - 1;
  const top = wrap === "x" ? from.y : map.height - 1;
  const real = (x, y) => ({
    x: (from.x + x - left + map.width) % map.width,
    y: (from.y + y - top + map.height) % map.height,
  });
  const [width, height] = [wrap === "y" ? map.width : 2 * left + 1, wrap === "x" ? map.height : 2 * top + 1];
  const grid = Grid.make(width, height, (x, y) => map.at(real(x, y).x, real(x, y).y));
  /** The layout in which the copy has the same neighbours as the map. */
  const layoutOf = (hex) => {
    const moved = (hex?.endsWith("R") ? from.y - top : from.x - left) % 2 !== 0;
    return moved ? { oddR: "evenR", evenR: "oddR", oddQ: "evenQ", evenQ: "oddQ" }[hex] : hex;
  };
  return { grid, origin: { x: left, y: top }, real, layoutOf };
}

/** The map without its last row or column, where that makes a side even. The origin moves onto it. */
export function evenSite({ map, origin }) {
  const [width, height] = [map.width, map.height].map((side) => Math.max(side - side % 2, 2));
  return {
    map: Grid.make(width, height, (x, y) => x >= map.width || y >= map.height || map.at(x, y)),
    origin: { x: origin.x % width, y: origin.y % height },
  };
}
