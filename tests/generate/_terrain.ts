// The guarantees of a level with tiles, checked cell by cell with no help from the library's kernels.
import { notDeepStrictEqual as notDeepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Hex, MapGen, Mask, Tiles } from "gloam";
import { isOpen, openNeighbors } from "./_levels.ts";

export const namesOf = (level) => Grid.toRows(MapGen.tiles(level)).flat();
export const countOf = (level, name) => namesOf(level).filter((tile) => tile === name).length;
export const cellsOf = (level, name) => Grid.findAll((tile) => tile === name)(MapGen.tiles(level));

/** The steps to each cell that can be reached, by index. */
export function walk(open, start, hex) {
  const around = (cell) =>
    hex
      ? Hex.neighbors(Hex.fromPoint(hex)(cell)).map(Hex.toPoint(hex)).filter(({ x, y }) => isOpen(open, x, y))
      : openNeighbors(open, cell);
  const steps = new Map([[start.y * open.width + start.x, 0]]);
  for (const [cell, count] of steps) {
    for (const { x, y } of around({ x: cell % open.width, y: Math.floor(cell / open.width) })) {
      if (!steps.has(y * open.width + x)) steps.set(y * open.width + x, count + 1);
    }
  }
  return steps;
}

function placesFor(side, walkable) {
  const body = Array.from({ length: side * side }, (_, index) => [index % side, Math.floor(index / side)]);
  return Grid.make(
    walkable.width,
    walkable.height,
    (x, y) => body.every(([dx, dy]) => isOpen(walkable, x + dx, y + dy)),
  );
}

export function assertTerrain(level, { hex, corridorWidth = 1, types = Tiles.standard, avoid } = {}) {
  const { map: { walkable, transparent }, rooms, doors, start, exit } = level;
  const { width, height } = walkable;
  const tiles = MapGen.tiles(level);
  namesOf(level).forEach((name, cell) => {
    const [x, y] = [cell % width, Math.floor(cell / width)];
    ok(
      walkable.at(x, y) === types[name].cost > 0 && transparent.at(x, y) === types[name].transparent,
      "a tile and the map differ",
    );
    ok(!walkable.at(x, y) || (x > 0 && y > 0 && x < width - 1 && y < height - 1), "the edge is walkable");
  });
  equal(level.topology?.hex, hex);
  notDeepEqual(start, exit);
  const places = corridorWidth > 1 ? placesFor(corridorWidth, walkable) : walkable;
  const steps = walk(places, start, hex);
  ok(places.at(start.x, start.y) && places.at(exit.x, exit.y), "an end is blocked");
  equal(steps.size, Mask.count(places), "the walker is cut off");
  if (corridorWidth > 1) equal(walk(walkable, start).size, Mask.count(walkable), "the floor is not connected");
  if (!avoid) ok(steps.get(exit.y * width + exit.x) >= 0.8 * Math.max(...steps.values()), "the exit is near");
  for (const room of rooms) ok(Mask.count(Grid.crop(room)(places)) > 0, "a room is out of reach");
  if (types.door) equal(countOf(level, "door"), doors.length);
  for (const { x, y } of doors) {
    if (types.door) equal(tiles.at(x, y), "door");
    const isWall = (x, y) => !walkable.at(x, y) && !transparent.at(x, y);
    const endsInWall = (dx, dy) => {
      let reach = 1;
      while (walkable.at(x + reach * dx, y + reach * dy) && reach < corridorWidth) reach++;
      return isWall(x + reach * dx, y + reach * dy);
    };
    ok(
      hex || (endsInWall(1, 0) && endsInWall(-1, 0)) || (endsInWall(0, 1) && endsInWall(0, -1)),
      "a door has no walls",
    );
  }
}
