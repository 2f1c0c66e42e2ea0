import { Canvas, Direction, Draw, Fov, Grid, Input, MapGen, Mask, pipe, Point, Random, Rect, Tiles } from "gloam";

export interface Game {
  readonly seed: number;
  readonly tiles: Grid<string>;
  readonly explored: Mask;
  readonly hero: Point;
  readonly health: number;
  readonly rats: readonly Point[];
  readonly message: string;
}

// What each tile's name means. `becomes` is a property of this game's own: the hero tramples bushes.
type Types = Record<string, Tiles.StandardType & { readonly becomes?: string }>;
export const types: Types = { ...Tiles.standard, bush: { ...Tiles.standard.bush, becomes: "grass" } };

const sight = ({ tiles, hero }: Game): Mask =>
  pipe(tiles, Tiles.layer(types, "transparent"), Fov.symmetric({ origin: hero, radius: 9 }));
const remember = (game: Game): Game => ({ ...game, explored: Mask.union(sight(game))(game.explored) });
const isAt = (place: Point) => (other: Point): boolean => Point.Eq.equals(place, other);
const isOpen = ({ tiles }: Game, { x, y }: Point): boolean => types[tiles.at(x, y)].cost > 0;

export function newGame(seed: number): Game {
  const level = pipe(MapGen.dungeon({ width: 70, height: 45 }), Random.run(seed));
  const [tiles, hero] = [MapGen.tiles(level), level.start];
  const rats = pipe(level.map.walkable, MapGen.scatter({ count: 12, spacing: 7, avoid: [hero] }), Random.run(seed));
  const message = "Move with the arrows, a tap or a swipe. Shift-N starts again.";
  return remember({ seed, tiles, explored: Mask.empty(tiles), hero, health: 10, rats, message });
}

/** A rat that sees the hero runs straight at them, or bites. For cleverer monsters, see `GoalMap`. */
function ratActs(game: Game, rat: Point): Game {
  const way = Direction.between(rat, game.hero);
  if (way._tag === "None" || !Mask.has(rat)(sight(game))) return game;
  const to = Direction.step(way.value)(rat);
  if (isAt(to)(game.hero)) return { ...game, health: Math.max(game.health - 1, 0), message: "A rat bites you!" };
  const isFree = isOpen(game, to) && !game.rats.some(isAt(to));
  return isFree ? { ...game, rats: game.rats.map((other) => other === rat ? to : other) } : game;
}

function move(game: Game, to: Point): Game {
  const rats = game.rats.filter((rat) => !isAt(to)(rat));
  if (rats.length < game.rats.length) return rats.reduce(ratActs, { ...game, rats, message: "You kill a rat." });
  const { becomes } = types[game.tiles.at(to.x, to.y)];
  const tiles = becomes ? Grid.set(to, becomes)(game.tiles) : game.tiles;
  return isOpen(game, to) ? rats.reduce(ratActs, remember({ ...game, tiles, hero: to, message: "" })) : game;
}

export function update(game: Game, event: Input.Event | Input.SwipeEvent, size: Rect.Size): Game {
  const tap = event.kind === "mouse" && event.action === "press" ? event.at : undefined;
  const isOver = game.health === 0 || game.rats.length === 0;
  if (Input.keyName(event) === "N" || (isOver && tap && tap.y < 3)) return newGame(game.seed + 1);
  const way = tap ? Direction.between(game.hero, Point.add(Rect.around(game.hero)(size))(tap)) : Input.direction(event);
  return way._tag === "Some" && game.health > 0 ? move(game, Direction.step(way.value)(game.hero)) : game;
}

export function view(game: Game, size: Rect.Size, notice = ""): Canvas {
  const { tiles, explored, hero, health, rats } = game;
  const [seen, camera] = [sight(game), pipe(size, Rect.around(hero))];
  const ground = (name: string, x: number, y: number) =>
    seen.at(x, y) ? types[name] : explored.at(x, y) ? { glyph: types[name].glyph, fg: "#4a5270" } : undefined;
  const world = Draw.translate({ x: -camera.x, y: -camera.y })(Draw.group([
    pipe(tiles, Draw.grid({ cell: ground })),
    Draw.points({ points: rats.filter((at) => Mask.has(at)(seen)), glyph: "r", fg: "tomato" }),
    Draw.glyph({ at: hero, glyph: "@", fg: "white" }),
  ]));
  const ending = health === 0 ? "You die." : rats.length === 0 ? "You win!" : "";
  const news = ending ? `${ending} Tap here or press Shift-N to start again.` : game.message;
  const text = `Health ${health}  Rats ${rats.length}  ${news} ${notice}`;
  const status = Draw.text({ at: { x: 0, y: 0 }, width: size.width, text, fg: "white", bg: "#223" });
  return pipe(Canvas.make(size.width, size.height), Canvas.draw(world, status));
}
