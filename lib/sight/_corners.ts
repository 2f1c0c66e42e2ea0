// `corners: "cut"`. Sight always moves away from its origin, so it enters a cell through one of the two sides that face
// the origin, or through the corner between them. Where walls cover both sides, only that corner is left. Treating such
// a cell as a wall therefore closes the gap and changes nothing else, under every algorithm.
import type { Point } from "../core/_geometry.ts";
import type { Grid } from "../core/grid/mod.ts";
import { keepOnly, type Scene } from "./_scene.ts";

/** Whether a cell is a floor that can be entered from the origin's side only between two diagonal walls. */
export function isBehindGap(transparent: Grid<boolean>, origin: Point, x: number, y: number): boolean {
  return x !== origin.x && y !== origin.y &&
    !transparent.at(x < origin.x ? x + 1 : x - 1, y) &&
    !transparent.at(x, y < origin.y ? y + 1 : y - 1) &&
    transparent.at(x, y);
}

/** The map with a wall behind each gap. After casting on it, call `hideGaps`. */
export function closeGaps(transparent: Grid<boolean>, origin: Point): Grid<boolean> {
  const at = (x: number, y: number): boolean => transparent.at(x, y) && !isBehindGap(transparent, origin, x, y);
  return { width: transparent.width, height: transparent.height, at };
}

/** Forgets the walls that `closeGaps` added to this map. */
export function hideGaps(scene: Scene, transparent: Grid<boolean>): void {
  keepOnly(scene, (dx, dy) => !isBehindGap(transparent, scene, scene.x + dx, scene.y + dy));
}
