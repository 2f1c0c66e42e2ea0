import { Grid, Mask, pipe, type Point, Random, type Seed } from "gloam";

/** A dense map in which a share of the cells, picked at random, are walls. */
export function scatteredWalls(width: number, height: number, share: number, seed: Seed): Grid<boolean> {
  const isWall = Random.chance(share);
  return Random.run(seed)(Random.build((draw) => Grid.make(width, height, () => !draw(isWall))));
}

/** Open cells picked at random. */
export function openCells(open: Grid<boolean>, count: number, seed: Seed): readonly Point[] {
  return pipe(Random.pick(Mask.points(open)), Random.repeat(count), Random.run(seed));
}
