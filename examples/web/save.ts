import { Grid, MapGen, Mask, pipe, Random } from "gloam";
import { type Game, newGame, types } from "./game.ts";

const plain = (game: Game) => ({ ...game, tiles: Grid.toRows(game.tiles), explored: Mask.points(game.explored) });
const sample = plain(newGame(0));
/** This changes when `newGame` is edited, so that a save cannot hide the edit. */
const fingerprint = pipe(Random.int(0, 1e9), Random.run(JSON.stringify(sample)));

function hasShape(value: unknown, model: unknown): boolean {
  if (Array.isArray(model)) return Array.isArray(value) && value.every((item) => hasShape(item, model[0]));
  if (!(model instanceof Object)) return model === undefined || model === null || typeof value === typeof model;
  return Object.entries(model).every(([name, part]) => hasShape(Object(value)[name], part));
}

export const toSave = (game: Game): string => JSON.stringify({ ...plain(game), madeBy: fingerprint });

export function fromSave(text: string): Game {
  const { madeBy, ...saved } = JSON.parse(text);
  // The first version of this game stored only the seed of its caves.
  if (!madeBy) saved.tiles = Grid.toRows(MapGen.tiles(Random.run(saved.seed)(MapGen.caves({ width: 70, height: 45 }))));
  if ((madeBy && madeBy !== fingerprint) || !hasShape(saved, sample)) throw new Error("newGame makes another game");
  const tiles = Grid.fromRows<string>(saved.tiles);
  const isPlayable = Grid.contains(saved.hero)(tiles) && saved.tiles.flat().every((name: string) => name in types);
  if (!isPlayable) throw new Error("the hero is off the map, or a tile is unknown");
  return { ...saved, tiles, explored: Mask.fromPoints(tiles)(saved.explored) };
}
