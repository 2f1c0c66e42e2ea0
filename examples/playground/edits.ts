// What the tools do to a map. Each function gives the change to the state.
import { Grid, MapGen, Mask, pipe, Point, Shape, type TileMap } from "gloam";
import { mapOf } from "./maps.ts";
import { type Brush, type Edits, MARKERS, nearestFloor, type Scene, sceneOf, type State, TILE_OF } from "./state.ts";

export function edit(state: State, change: Partial<Edits>): Pick<State, "edits"> {
  const name = mapOf(state);
  return { edits: { ...state.edits, [name]: { ...state.edits[name], ...change } } };
}

/** A line with no diagonal step, so that nothing slips through a wall, and anyone can walk along a tunnel. */
function solidLine(from: Point, to: Point): readonly Point[] {
  const line = Shape.line(from, to);
  return [...line, ...line.slice(1).map(({ x }, index) => ({ x, y: line[index].y }))];
}

/** Paints or erases a line. A marker that it buries moves to the nearest floor. */
export function paint(scene: Scene, brush: Brush | "eraser", from: Point, to: Point): Pick<State, "edits"> {
  const stroke = Mask.fromPoints(scene)(solidLine(from, to));
  const unpainted = MapGen.tiles(scene.level);
  const repaint = (name: Brush): readonly Point[] => {
    const before = Mask.fromPoints(scene)(scene[name]);
    const cells = pipe(before, name === brush ? Mask.union(stroke) : Mask.difference(stroke), Mask.points);
    // Paint that changes nothing is forgotten, but a pin always counts.
    return mapOf(scene) === "wfc" ? cells : cells.filter(({ x, y }) => unpainted.at(x, y) !== TILE_OF[name]);
  };
  const painting = { walls: repaint("walls"), floors: repaint("floors"), grass: repaint("grass") };
  const { map } = sceneOf({ ...scene, ...edit(scene, painting) }, scene);
  const buried = MARKERS.filter((name) => !Mask.has(scene[name])(map.walkable));
  const moves = Object.fromEntries(buried.map((name) => [name, nearestFloor(map, scene[name])]));
  return edit(scene, { ...painting, ...moves });
}

/** The next floor in a direction, beyond any wall, or `from` if there is none. */
export function nextFloor(map: TileMap, from: Point, step: Point): Point {
  for (let at = Point.add(step)(from); Grid.contains(at)(map.walkable); at = Point.add(step)(at)) {
    if (map.walkable.at(at.x, at.y)) return at;
  }
  return from;
}
