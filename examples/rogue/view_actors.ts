// The player and the monsters, as sprites that slide and flash over the map.
import { Color, Mask, Point, type Scene, Tween } from "gloam";
import { cellsOf } from "./bodies.ts";
import { type Actor, type Game, PLAYER_ID } from "./model.ts";
import type { Motion } from "./motion.ts";
import { BLOOD, GOLD, NIGHT } from "./palette.ts";
import { monstersInSight, sight } from "./senses.ts";

/** The share of a hit's time for which its victim flashes. */
const FLASH = 0.4;

export function placeOf({ id, at }: Actor, { slides }: Motion): Point {
  return Tween.get(id, at)(slides);
}

function spritesOf(actor: Actor, motion: Motion, canScale: boolean): readonly Scene.Sprite[] {
  const { id, size, glyph, color } = actor;
  const isFlashing = id in motion.hits && Tween.value(motion.hits[id]).age < FLASH;
  // The background sets an actor off from bright ground, and joins the letters of a large one.
  const bg = isFlashing ? BLOOD : Color.mix(NIGHT, 0.8)(color);
  const look = { glyph, fg: color, bg, flash: isFlashing ? Color.white : undefined };
  const at = placeOf(actor, motion);
  if (canScale) return [{ ...look, at: Point.add({ x: (size - 1) / 2, y: (size - 1) / 2 })(at), scale: size }];
  return cellsOf(actor).map((cell) => ({ ...look, at: cell }));
}

/** Without `canScale`, as in a terminal, a large monster is a letter in each of its cells. */
export function actorSprites(game: Game, motion: Motion, canScale: boolean): readonly Scene.Sprite[] {
  return [...monstersInSight(game), game.player].flatMap((actor) => spritesOf(actor, motion, canScale));
}

/** The number of wounds, which rises from each hit in sight and fades. */
export function woundLabels(game: Game, { hits }: Motion): readonly Scene.Label[] {
  return Object.entries(hits).flatMap(([id, hit]) => {
    const { at, wounds, age } = Tween.value(hit);
    const fg = Number(id) === PLAYER_ID ? BLOOD : GOLD;
    const place = { x: at.x, y: at.y - 0.5 - 0.5 * age };
    const label = { text: `-${wounds}`, at: place, look: "small", fg, bg: NIGHT, opacity: 1 - age * age };
    return Mask.has({ x: Math.round(at.x), y: Math.round(at.y) })(sight(game)) ? [label] : [];
  });
}
