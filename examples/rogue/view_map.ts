// The dungeon, by torchlight where it is in sight and in dim blue where it is only remembered.
import { Canvas, Color, Draw, type Drawing, type Grid, Light, Mask, pipe, type Point, Random, Tiles } from "gloam";
import type { Aim } from "./app.ts";
import { cellsOf, monsterAt } from "./bodies.ts";
import { FLOORS } from "./content.ts";
import { CHOKING, splash } from "./hazards.ts";
import { type Game, tileAt } from "./model.ts";
import { BLOOD, EMBER, GOLD, INK, KEY_COLORS, NIGHT, POTION, SPORES, STEEL } from "./palette.ts";
import { stairs } from "./player.ts";
import { monstersInSight, sight } from "./senses.ts";
import { flight } from "./throwing.ts";
import { type Tile, TILES, transparent } from "./tiles.ts";

const LANTERN = Color.rgb(190, 178, 140);
const GLOOM = Color.rgb(112, 108, 124);
const MEMORY = Color.rgb(84, 92, 136);
const COALS = Color.rgb(140, 32, 8);
const ITEMS = {
  gold: { glyph: "$", fg: GOLD },
  potion: { glyph: "!", fg: POTION },
  ember: { glyph: "*", fg: EMBER },
  knife: { glyph: ")", fg: STEEL },
  flask: { glyph: "¡", fg: EMBER },
  "brass key": { glyph: "¬", fg: KEY_COLORS["brass key"] },
  "silver key": { glyph: "¬", fg: KEY_COLORS["silver key"] },
};

function light(game: Game, seen: Mask): Grid<Color> {
  const { map, player, torches, depth, turn } = game;
  const lamp = (origin: Point, color: Color, radius: number): Light.Source => ({
    origin,
    color,
    radius,
    decay: (distance) => Math.max(0, 1 - distance / radius),
  });
  const flickers = pipe(Random.float(7, 8.5), Random.repeat(torches.length), Random.run(turn));
  const brands = torches.map((at, index) => lamp(at, FLOORS[depth - 1].torchlight, flickers[index]));
  const glows = Mask.points(seen).flatMap((at) => {
    const { glow } = TILES[tileAt(at, game)];
    return glow ? [lamp(at, glow, 3)] : [];
  });
  const sources = [lamp(player.at, LANTERN, player.awareness + 1), ...brands, ...glows];
  // The lantern lights all that the player sees, and a torch behind a wall does not shine through it.
  return Light.compute({ sources, ambient: GLOOM, algorithm: "symmetric", viewer: player.at })(transparent(map));
}

function terrain(game: Game, seen: Mask): Drawing {
  const { stone } = FLOORS[game.depth - 1];
  const looks: Record<Tile, Tiles.Look> = {
    ...TILES,
    wall: { ...TILES.wall, fg: stone, bg: Color.scale(0.62)(stone) },
    floor: { ...TILES.floor, fg: stone, bg: Color.scale(0.24)(stone) },
  };
  const cell = Tiles.brush(looks, { seen, memory: game.memory, light: light(game, seen), shade: MEMORY });
  return Draw.grid({ cell })(game.map);
}

/** Each flame has another heat in each turn. */
function flames(game: Game, seen: Mask): readonly Drawing[] {
  const cells = Mask.points(seen).filter((at) => tileAt(at, game) === "fire");
  const heats = pipe(Random.float(0, 1), Random.repeat(cells.length), Random.run(game.turn));
  return cells.map((at, index) =>
    Draw.glyph({ at, fg: Color.mix(GOLD, heats[index])(EMBER), bg: Color.mix(EMBER, 0.6 * heats[index])(COALS) })
  );
}

/** Spores that are thick enough to hurt have a glyph, which shows where there are no colours. */
function spores({ gas }: Game, seen: Mask): readonly Drawing[] {
  return Mask.points(seen).filter(({ x, y }) => gas.at(x, y) > 0).map((at) => {
    const amount = gas.at(at.x, at.y);
    const blend = { mode: "alpha", alpha: Math.min(0.75, 0.4 * Math.sqrt(amount)) } as const;
    return Draw.glyph({ at, bg: SPORES, blend, ...amount >= CHOKING && { glyph: "°", fg: INK } });
  });
}

function things(game: Game, seen: Mask): readonly Drawing[] {
  const { memory, torches, locks, items, depth } = game;
  const down = stairs(game);
  const all = [
    ...torches.map((at) => ({ at, glyph: "¥", fg: Color.mix(Color.white, 0.4)(FLOORS[depth - 1].torchlight) })),
    ...locks.flatMap(({ cells, key }) => cells.map((at) => ({ at, glyph: "±", fg: KEY_COLORS[key] }))),
    ...items.map(({ at, kind }) => ({ at, ...ITEMS[kind] })),
    ...down ? [{ at: down, glyph: ">", fg: Color.white }] : [],
  ];
  return all.filter(({ at }) => tileAt(at, { map: memory }) !== "unknown").map((thing) =>
    Draw.glyph({ ...thing, fg: Mask.has(thing.at)(seen) ? thing.fg : Color.mix(MEMORY, 0.4)(thing.fg) })
  );
}

/** The flight as far as it can be seen, red if it ends in a monster, and what it would set on fire. */
function targetingLine({ missile, at }: Aim, game: Game, seen: Mask): readonly Drawing[] {
  const path = flight(at, game).path.slice(1);
  const burst = missile === "flask" ? path.slice(-1).flatMap((end) => splash(end, game)) : [];
  const isHit = path.some((cell) => Mask.has(cell)(seen) && monsterAt(cell, game));
  // An underline shows the cells where there are no colours.
  const mark = (cells: readonly Point[], color: Color): readonly Drawing[] =>
    cells.filter((cell) => Mask.has(cell)(seen)).map((cell) =>
      Draw.glyph({ at: cell, bg: Color.mix(NIGHT, 0.45)(color), style: { underline: true } })
    );
  return [...mark(path, isHit ? BLOOD : STEEL), ...mark(burst, EMBER)];
}

/** Sliding shows one state in many frames, so its picture is kept for as long as the state lives. */
const pictures = new WeakMap<Game, Canvas>();

function picture(game: Game): Canvas {
  const seen = sight(game);
  // Actors are sprites, which would not hide the glyph that they stand on.
  const gaps = [...monstersInSight(game), game.player].flatMap(cellsOf).map((at) => Draw.glyph({ at, glyph: " " }));
  const drawings = [terrain(game, seen), ...flames(game, seen), ...spores(game, seen), ...things(game, seen), ...gaps];
  return Canvas.draw(...drawings)(Canvas.make(game.map.width, game.map.height));
}

/** The whole level, without its actors. */
export function drawMap(game: Game, aim: Aim | undefined): Canvas {
  const canvas = pictures.get(game) ?? picture(game);
  pictures.set(game, canvas);
  return aim ? Canvas.draw(...targetingLine(aim, game, sight(game)))(canvas) : canvas;
}
