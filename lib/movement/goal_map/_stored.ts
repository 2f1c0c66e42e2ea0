// A large goal map is stored by the parts in use. Far from those it is level, and nobody moves there.
import { areaOf, boundsOf, overlap, rectAround } from "../../core/_bounds.ts";
import { type Topology, wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { GridValue, MOST_CELLS_LISTED, sparseGrid } from "../../core/grid/_internal.ts";
import type { Rect } from "../../core/rect.ts";
import type { GoalMap } from "./_types.ts";

const BLOCK_SIDE = 16;

/** The cells on which a move in or into some parts of a map depends. */
export function windowsAround(map: GoalMap, parts: readonly Rect[]): Rect[] {
  const { size = 1, links = [] } = map.movement;
  const topology = map.movement as Topology;
  const laps = (wraps: boolean, side: number): number[] => wraps ? [-side, 0, side] : [0];
  return [...parts, ...links.flatMap(({ from, to }) => [rectAround([from]), rectAround([to])])]
    .map(({ x, y, width, height }) => ({ x: x - 1, y: y - 1, width: width + size + 1, height: height + size + 1 }))
    .flatMap((part) => laps(wrapsX(topology), map.width).map((lap) => ({ ...part, x: part.x + lap })))
    .flatMap((part) =>
      laps(wrapsY(topology), map.height).map((lap) => overlap({ ...part, y: part.y + lap }, boundsOf(map)))
    )
    .filter((part) => areaOf(part) > 0);
}

/** A grid to store in place of another. By default, all outside the windows is blocked. */
export function cropped(
  grid: Grid<unknown>,
  windows: readonly Rect[],
  outside: unknown = typeof grid.at(0, 0) === "boolean" ? false : 0,
): Grid<unknown> {
  return sparseGrid(grid, (x, y) => grid.at(x, y), { outside, windows });
}

/** The blocks of a map's bounds that have a value. */
function partsInUse({ at, bounds }: GoalMap): Rect[] {
  const parts: Rect[] = [];
  for (let top = bounds.y; top < bounds.y + bounds.height; top += BLOCK_SIDE) {
    for (let left = bounds.x; left < bounds.x + bounds.width; left += BLOCK_SIDE) {
      const block = overlap({ x: left, y: top, width: BLOCK_SIDE, height: BLOCK_SIDE }, bounds);
      let cell = 0;
      while (cell < areaOf(block) && at(left + cell % block.width, top + Math.floor(cell / block.width)) === Infinity) {
        cell++;
      }
      if (cell < areaOf(block)) parts.push(block);
    }
  }
  return parts;
}

/** Makes a map with a limit store only the surroundings of its goals, however far apart they are. */
export function storedByParts(map: GoalMap): GoalMap {
  if (map.maxCost === undefined || areaOf(map.bounds) <= MOST_CELLS_LISTED) return map;
  const storedForm = (): object => {
    const parts = partsInUse(map);
    const windows = windowsAround(map, parts);
    const { at: _at, slope, stepCosts, ...fields } = map;
    const isWorthIt = 2 * windows.reduce((sum, window) => sum + areaOf(window), 0) < areaOf(map.bounds);
    if (!isWorthIt) return GridValue.prototype.storedForm.call(map);
    return Object.assign(cropped(map, parts, Infinity) as GridValue<number>, fields, {
      terrain: cropped(map.terrain, windows),
      ...(stepCosts && { stepCosts: stepCosts.map((grid) => cropped(grid, windows)) }),
      ...(slope && { slope: cropped(slope, parts, Infinity) }),
    }).storedForm();
  };
  return Object.defineProperty(map, "storedForm", { value: storedForm });
}
