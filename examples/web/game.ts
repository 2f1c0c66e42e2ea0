import { Canvas, Direction, Draw, Fov, Input, MapGen, Mask, pipe, Point, Random, Rect, TileMap } from "gloam";
import type { Size } from "gloam";

export interface Game {
  readonly seed: number;
  readonly map: TileMap;
  readonly hero: Point;
  readonly health: number;
  readonly rats: readonly Point[];
  readonly message: string;
}

const sight = ({ map, hero }: Game): Mask => pipe(map.transparent, Fov.compute({ origin: hero, radius: 9 }));
const remember = (game: Game): Game => ({ ...game, map: pipe(game.map, TileMap.remember(sight(game))) });
const isAt = (place: Point) => (other: Point): boolean => Point.Eq.equals(place, other);

export function newGame(seed: number): Game {
  const { map, start } = pipe(MapGen.caves({ width: 70, height: 45 }), Random.run(seed));
  const rats = pipe(map.walkable, MapGen.scatter({ count: 12, spacing: 7, avoid: [start] }), Random.run(seed));
  return remember({ seed, map, hero: start, health: 10, rats, message: "Move with the arrows. N starts again." });
}

/** A seed always gives the same caves, so a save needs only what has changed. */
export function toSave({ map, ...rest }: Game): string {
  return JSON.stringify({ ...rest, explored: Mask.points(map.explored) });
}

export function fromSave(text: string): Game {
  const { explored, ...rest } = JSON.parse(text);
  const { map } = newGame(rest.seed);
  return { ...rest, map: pipe(map, TileMap.remember(Mask.fromPoints(map.explored)(explored))) };
}

/** Each rat that sees the hero runs straight at them, or bites. For cleverer monsters, see `GoalMap`. */
function ratsAct(game: Game): Game {
  const seen = sight(game);
  return game.rats.reduce((now: Game, rat) => {
    const way = Direction.between(rat, game.hero);
    if (way._tag === "None" || !Mask.has(rat)(seen)) return now;
    const to = Direction.step(way.value)(rat);
    if (isAt(to)(now.hero)) return { ...now, health: Math.max(now.health - 1, 0), message: "A rat bites you!" };
    const isFree = Mask.has(to)(now.map.walkable) && !now.rats.some(isAt(to));
    return isFree ? { ...now, rats: now.rats.map((other) => other === rat ? to : other) } : now;
  }, game);
}

function move(game: Game, to: Point): Game {
  const rats = game.rats.filter((rat) => !isAt(to)(rat));
  if (rats.length < game.rats.length) return ratsAct({ ...game, rats, message: "You kill a rat." });
  return Mask.has(to)(game.map.walkable) ? ratsAct(remember({ ...game, hero: to, message: "" })) : game;
}

export function update(game: Game, event: Input.Event): Game {
  if (Input.keyName(event) === "N") return newGame(game.seed + 1);
  const way = Input.direction(event);
  return way._tag === "Some" && game.health > 0 ? move(game, Direction.step(way.value)(game.hero)) : game;
}

export function view(game: Game, size: Size): Canvas {
  const { map, hero, health, rats } = game;
  const seen = sight(game);
  const ground = (isFloor: boolean, x: number, y: number) => {
    if (!map.explored.at(x, y)) return undefined;
    const lit = isFloor ? { fg: "tan", bg: "#2a2418" } : { fg: "wheat", bg: "#6b5636" };
    return { glyph: isFloor ? "·" : "#", ...(seen.at(x, y) ? lit : { fg: "#4a5270" }) };
  };
  const world = Draw.group([
    pipe(map.walkable, Draw.grid({ cell: ground })),
    ...rats.filter((at) => Mask.has(at)(seen)).map((at) => Draw.glyph({ at, glyph: "r", fg: "tomato" })),
    Draw.glyph({ at: hero, glyph: "@", fg: "white" }),
  ]);
  const camera = pipe(size, Rect.around(hero));
  const news = health === 0 ? "You die. N starts again." : rats.length === 0 ? "You win!" : game.message;
  const status = `Health ${health}  Rats ${rats.length}  ${news}`.padEnd(size.width);
  return pipe(
    Canvas.make(size.width, size.height),
    Canvas.draw(
      pipe(world, Draw.translate({ x: -camera.x, y: -camera.y })),
      Draw.text({ at: { x: 0, y: 0 }, text: status, bg: "#223" }),
    ),
  );
}
