// The dungeon, by torchlight where it is in sight and in dim blue where it is only remembered.
import { Color, Draw, type Drawing, type Grid, Light, Mask, pipe, type Point, Random, type Size } from "gloam";
import { FLOORS } from "./content.ts";
import { camera, panes } from "./layout.ts";
import type { Game } from "./model.ts";
import { EMBER, GOLD, INK, NIGHT, POTION } from "./palette.ts";
import { stairs } from "./player.ts";
import { monstersInSight, sight } from "./senses.ts";

const LANTERN = Color.rgb(215, 190, 140);
const GLOOM = Color.rgb(62, 58, 72);
const MEMORY = Color.rgb(52, 60, 104);
const WOOD = Color.rgb(225, 150, 80);
const ITEMS = {
  gold: { glyph: "$", fg: GOLD },
  potion: { glyph: "!", fg: POTION },
  ember: { glyph: "*", fg: EMBER },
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
  return pipe(level.map.transparent, Light.compute({ sources, ambient: GLOOM, restrictiveness: "permissive" }));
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

function things(game: Game): readonly Drawing[] {
  const { level, torches, items, player, depth } = game;
  const seen = sight(game);
  const down = stairs(game);
  const fixed = [
    ...torches.map((at) => ({ at, glyph: "¥", fg: Color.mix(Color.white, 0.4)(FLOORS[depth - 1].torchlight) })),
    ...level.doors.map((at) => ({ at, glyph: Mask.has(at)(level.map.transparent) ? "'" : "+", fg: WOOD })),
    ...items.map(({ at, kind }) => ({ at, ...ITEMS[kind] })),
    ...down ? [{ at: down, glyph: ">", fg: INK }] : [],
  ];
  return [
    ...fixed.filter(({ at }) => Mask.has(at)(level.map.explored))
      .map((thing) =>
        Draw.glyph({ ...thing, fg: Mask.has(thing.at)(seen) ? thing.fg : Color.mix(MEMORY, 0.5)(thing.fg) })
      ),
    ...[...monstersInSight(game), player]
      .map(({ at, glyph, color, awake }) => Draw.glyph({ at, glyph, fg: color, style: { bold: awake } })),
  ];
}

export function drawMap(game: Game, screen: Size): Drawing {
  const { x, y } = camera(game, screen);
  return pipe(
    Draw.group([terrain(game), ...things(game)]),
    Draw.translate({ x: -x, y: -y }),
    Draw.clip(panes(screen).map),
  );
}
