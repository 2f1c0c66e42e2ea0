import { flow, type Point, TileMap } from "gloam";
import { type Change, changeActor } from "./model.ts";

/** Moves an actor to a walkable cell. If a closed door is there, it opens. */
export function stepTo(id: number, at: Point): Change {
  return flow(changeActor(id, { at }), (game) => {
    const { level } = game;
    if (level.map.transparent.at(at.x, at.y)) return game;
    return { ...game, level: { ...level, map: TileMap.set(at, { transparent: true })(level.map) } };
  });
}
