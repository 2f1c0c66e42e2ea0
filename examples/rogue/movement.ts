import { flow, Mask, type Point, TileMap } from "gloam";
import { cellsOf, placeBody } from "./bodies.ts";
import { type Actor, type Change, changeActor, changeMap } from "./model.ts";

function openDoor(cell: Point): Change {
  return changeMap((map) => Mask.has(cell)(map.transparent) ? map : TileMap.set(cell, { transparent: true })(map));
}

/** Moves an actor to a free place. Any closed door there opens. */
export function stepTo(actor: Actor, at: Point): Change {
  const moved = { ...actor, at };
  return flow(
    changeActor(actor.id, { at }),
    (game) => ({ ...game, bodies: placeBody(moved, game.bodies) }),
    (game) => cellsOf(moved).reduce((state, cell) => openDoor(cell)(state), game),
  );
}
