// What moves on the screen. The game changes at once, and these tweens only say how it is drawn meanwhile.
import { Point, Tween } from "gloam";
import type { Actor, Game } from "./model.ts";

const SLIDE_MS = 110;
const HIT_MS = 550;

export interface Hit {
  readonly at: Point;
  readonly wounds: number;
  /** From 0 to 1. */
  readonly age: number;
}

/** Each group is keyed by the actor's id. */
export interface Motion {
  readonly slides: Tween.Group<Point>;
  readonly hits: Tween.Group<Hit>;
}

export const STILL: Motion = { slides: {}, hits: {} };

function follow({ slides, hits }: Motion, before: Actor, after: Actor): Motion {
  const slide = Tween.start(after.id, { from: before.at, to: after.at, duration: SLIDE_MS });
  const hit = { at: after.at, wounds: before.health - after.health, age: 0 };
  const flash = Tween.make({ from: hit, to: { ...hit, age: 1 }, duration: HIT_MS });
  return {
    slides: Point.Eq.equals(before.at, after.at) ? slides : slide(slides),
    hits: hit.wounds > 0 ? { ...hits, [after.id]: flash } : hits,
  };
}

/** Starts a slide for each actor that has moved between two states, and a flash for each that was hurt. */
export function animate(before: Game, after: Game, motion: Motion): Motion {
  if (before.depth !== after.depth) return STILL;
  const now = (actor: Actor): Actor =>
    [after.player, ...after.monsters].find(({ id }) => id === actor.id) ?? { ...actor, health: 0 };
  return [before.player, ...before.monsters].reduce((sum, actor) => follow(sum, actor, now(actor)), motion);
}

export function advanceMotion(elapsed: number, { slides, hits }: Motion): Motion {
  return { slides: Tween.advanceAll(elapsed)(slides), hits: Tween.advanceAll(elapsed)(hits) };
}
