import { flow, type Point } from "gloam";
import { cellsOf, placeBody } from "./bodies.ts";
import { disturb } from "./hazards.ts";
import { type Actor, type Change, changeActor } from "./model.ts";

/** Moves an actor to a free place. */
export function stepTo(actor: Actor, at: Point): Change {
  const moved = { ...actor, at };
  return flow(
    changeActor(actor.id, { at }),
    (game) => ({ ...game, bodies: placeBody(moved, game.bodies) }),
    (game) => cellsOf(moved).reduce((state, cell) => disturb(cell)(state), game),
  );
}
