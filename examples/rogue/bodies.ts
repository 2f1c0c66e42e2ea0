// Who stands where. The index gives an id one cell, so a large monster has an id for each of its cells.
import { Metric, type Point, type Rect, Shape, Spatial } from "gloam";
import type { Actor, Game } from "./model.ts";

export const LARGEST_SIZE = 2;
const IDS_PER_ACTOR = LARGEST_SIZE * LARGEST_SIZE;

export function footprint({ at, size }: Actor): Rect {
  return { ...at, width: size, height: size };
}

export function cellsOf(actor: Actor): readonly Point[] {
  return Shape.rectangle({ ...footprint(actor), filled: true });
}

function partsOf(actor: Actor): readonly Spatial.Entry<number>[] {
  return cellsOf(actor).map((at, part) => ({ id: actor.id * IDS_PER_ACTOR + part, at }));
}

export function indexBodies(actors: readonly Actor[]): Spatial<number> {
  return Spatial.fromEntries(actors.flatMap(partsOf));
}

export function placeBody(actor: Actor, bodies: Spatial<number>): Spatial<number> {
  return partsOf(actor).reduce((index, { id, at }) => Spatial.place(id, at)(index), bodies);
}

export function removeBody(actor: Actor, bodies: Spatial<number>): Spatial<number> {
  return partsOf(actor).reduce((index, { id }) => Spatial.remove(id)(index), bodies);
}

export function monsterAt(cell: Point, { bodies, monsters }: Game): Actor | undefined {
  const owners = Spatial.at(cell)(bodies).map((id) => Math.floor(id / IDS_PER_ACTOR));
  return monsters.find(({ id }) => owners.includes(id));
}

export function isBeside(cell: Point, actor: Actor): boolean {
  return cellsOf(actor).some((part) => Metric.distance(cell, part, "chebyshev") === 1);
}
