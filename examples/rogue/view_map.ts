// The dungeon, by torchlight where it is in sight and in dim blue where it is only remembered.
import { Color, Draw, type Drawing, type Grid, Light, Mask, pipe, type Point, Random, type Size } from "gloam";
import { footprint, monsterAt } from "./bodies.ts";
import { FLOORS } from "./content.ts";
import { camera, panes } from "./layout.ts";
import { lockAt } from "./locks.ts";
import type { Actor, Game } from "./model.ts";
import { BLOOD, EMBER, GOLD, INK, KEY_COLORS, NIGHT, POTION, STEEL } from "./palette.ts";
import { stairs } from "./player.ts";
import { monstersInSight, sight } from "./senses.ts";
import { flight } from "./throwing.ts";

const LANTERN = Color.rgb(215, 190, 140);
const GLOOM = Color.rgb(62, 58, 72);
const MEMORY = Color.rgb(52, 60, 104);
const WOOD = Color.rgb(225, 150, 80);
const ITEMS = {
  gold: { glyph: "$", fg: GOLD },
  potion: { glyph: "!", fg: POTION },
  ember: { glyph: "*", fg: EMBER },
  knife: { glyph: ")", fg: STEEL },
  "brass key": { glyph: "¬", fg: KEY_COLORS["brass key"] },
  "silver key": { glyph: "¬", fg: KEY_COLORS["silver key"] },
};

function light({ level, player, torches, depth, turn }: Game): Grid<Color> {
  const lamp = (origin: Point, color: Color, radius: number): Light.Source => ({
    origin,
    color,
    radius,
    decay: (distance) => Math.max(0, 1 - distance / radius),
  });
  const flickers = pipe(Random.float(7, 8.5), Random.repeat(torches.length), Random.run(turn));
  const flames = torches.map((at, index) => lamp(at, FLOORS[depth - 1].torchlight, flickers[index]));
  const sources = [lamp(player.at, LANTERN, player.awareness + 1), ...flames];
  // The lantern lights all that the player sees, and a torch behind a wall does not shine through it.
  return Light.compute({ sources, ambient: GLOOM, algorithm: "symmetric", viewer: player.at })(level.map.transparent);
}

function terrain(game: Game): Drawing {
  const { explored, walkable } = game.level.map;
  const { stone } = FLOORS[game.depth - 1];
  const [seen, lit] = [sight(game), light(game)];
  const cell = (known: boolean, x: number, y: number): Draw.Brush | undefined => {
    if (!known) return undefined;
    const color = Color.multiply(seen.at(x, y) ? lit.at(x, y) : MEMORY)(stone);
    const tone = (strength: number): Color => pipe(color, Color.scale(strength), Color.add(NIGHT));
    return walkable.at(x, y)
      ? { glyph: "·", fg: tone(1), bg: tone(0.22) }
      : { glyph: "#", fg: tone(1.25), bg: tone(0.7) };
  };
  return Draw.grid({ cell })(explored);
}

function door(at: Point, game: Game): { readonly glyph: string; readonly fg: Color } {
  const lock = lockAt(at, game);
  if (lock) return { glyph: "±", fg: KEY_COLORS[lock.key] };
  return { glyph: Mask.has(at)(game.level.map.transparent) ? "'" : "+", fg: WOOD };
}

function body(actor: Actor): Drawing {
  const { size, glyph, color, awake } = actor;
  // A background joins the letters of a large monster into one.
  const bg = size > 1 ? Color.mix(NIGHT, 0.7)(color) : undefined;
  return Draw.rectangle({ ...footprint(actor), glyph, fg: color, bg, style: { bold: awake } });
}

function things(game: Game): readonly Drawing[] {
  const { level, torches, items, player, depth } = game;
  const seen = sight(game);
  const down = stairs(game);
  const fixed = [
    ...torches.map((at) => ({ at, glyph: "¥", fg: Color.mix(Color.white, 0.4)(FLOORS[depth - 1].torchlight) })),
    ...level.doors.map((at) => ({ at, ...door(at, game) })),
    ...items.map(({ at, kind }) => ({ at, ...ITEMS[kind] })),
    ...down ? [{ at: down, glyph: ">", fg: INK }] : [],
  ];
  return [
    ...fixed.filter(({ at }) => Mask.has(at)(level.map.explored))
      .map((thing) =>
        Draw.glyph({ ...thing, fg: Mask.has(thing.at)(seen) ? thing.fg : Color.mix(MEMORY, 0.5)(thing.fg) })
      ),
    ...[...monstersInSight(game), player].map(body),
  ];
}

/** The knife's path as far as it can be seen, red if it ends in a monster, and the cell that is aimed at. */
function targetingLine(aim: Point, game: Game): Drawing {
  const seen = sight(game);
  const path = flight(aim, game).path.slice(1).filter((cell) => Mask.has(cell)(seen));
  const bg = Color.mix(NIGHT, 0.45)(path.some((cell) => monsterAt(cell, game)) ? BLOOD : STEEL);
  // An underline shows the path where there are no colours.
  const steps = path.map((at) => Draw.rectangle({ ...at, width: 1, height: 1, bg, style: { underline: true } }));
  return Draw.group([...steps, Draw.rectangle({ ...aim, width: 1, height: 1, style: { reverse: true } })]);
}

export function drawMap(game: Game, aim: Point | undefined, screen: Size): Drawing {
  const { x, y } = camera(game, screen);
  return pipe(
    Draw.group([terrain(game), ...things(game), aim ? targetingLine(aim, game) : Draw.empty]),
    Draw.translate({ x: -x, y: -y }),
    Draw.clip(panes(screen).map),
  );
}
