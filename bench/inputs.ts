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

/** Today's library or the released one. */
export type Build = typeof import("gloam");

/** The same walls, with each open cell given one of some costs at random. */
export function randomCosts(open: Grid<boolean>, costs: readonly number[], seed: Seed): Grid<number> {
  const anyCost = Random.pick(costs);
  return Random.run(seed)(
    Random.build((draw) => Grid.make(open.width, open.height, (x, y) => open.at(x, y) ? draw(anyCost) : 0)),
  );
}

/** A dense copy of a map, which a build's fast paths know. */
export function copyFor<A>(build: Build, map: Grid<A>): Grid<A> {
  return build.Grid.make(map.width, map.height, (x, y) => map.at(x, y));
}

/** Gives the next version of a map on each call, as a game would: a door in its top left corner opens or closes. */
export function changing<A extends boolean | number>(build: Build, map: Grid<A>): () => Grid<A> {
  const states = (typeof map.at(0, 0) === "boolean" ? [false, true] : [0, 1]) as A[];
  let current = copyFor(build, map);
  let turn = 0;
  return () => current = build.Grid.set({ x: 0, y: 0 }, states[turn++ & 1])(current);
}
