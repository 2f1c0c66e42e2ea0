import { checkFinite, checkPoint } from "../../core/_check.ts";
import type { Option } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import { block, cellOf, readField } from "../_field.ts";
import { flood, plainRules, type Sow } from "../_flood.ts";
import { numbersOn, terrainOn } from "../_survey.ts";
import { gaitOf } from "../_terrain.ts";
import type { Path } from "../path/_path.ts";
import { firstPath } from "./_descent.ts";
import { checkGoalMap, type GoalMap, withValues } from "./_goal_map.ts";

const MAGNITUDE = 1.2;

/** How boldly to flee. */
export interface FleeOptions {
  /** Above 1, distant safety is worth a dash past the threat; the higher, the bolder. The default is 1.2. */
  readonly magnitude?: number;
}

/** Makes every cell that has a value a goal with the offset `offsetOf(value)`. */
function inverted(where: string, map: GoalMap, offsetOf: (value: number) => number, walls: readonly Point[]): GoalMap {
  const { x: left, y: top, width, height } = map.bounds;
  const field = readField(where, map.terrain, map.bounds);
  block(field, walls);
  const unvalued: number[] = [];
  const seed = (sow: Sow): void => {
    for (let y = top; y < top + height; y++) {
      for (let x = left, cell = cellOf(field, x, y); x < left + width; x++, cell++) {
        if (!field.open[cell]) continue;
        const value = map.at(x, y);
        // The lowest value of all keeps the flood out of cells that lie beyond a `maxCost`.
        const offset = value === Infinity ? -Infinity : offsetOf(value) + 0;
        if (value === Infinity) unvalued.push(cell);
        else checkFinite(where, "each value times the magnitude", offset);
        sow(cell, offset);
      }
    }
  };
  const values = flood(field, plainRules(where, gaitOf(where, map.movement), true), seed, (values) => {
    for (const cell of unvalued) values[cell] = Infinity;
    return numbersOn(map, field, values);
  });
  return withValues(walls.length === 0 ? map : { ...map, terrain: terrainOn(map, field) }, values, false);
}

/**
 * Turns a map that leads to the goals into one that leads to safety from them, if need be past them rather than into
 * the nearest corner. Each cell gets the least, over all cells p, of `-magnitude * value(p)` plus the cost of the way to p.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const threat = pipe(Grid.make(6, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 1, y: 0 } }] }));
 * Grid.toRows(pipe(threat, GoalMap.flee({ magnitude: 2 }))); // => [[-3, -4, -5, -6, -7, -8]]
 * ```
 */
export function flee({ magnitude = MAGNITUDE }: FleeOptions = {}): (map: GoalMap) => GoalMap {
  checkFinite("GoalMap.flee", "magnitude", magnitude, 0);
  return (map) => {
    checkGoalMap("GoalMap.flee", map);
    return inverted("GoalMap.flee", map, (value) => -magnitude * value, []);
  };
}

function isWhole(map: GoalMap): boolean {
  const { x: left, y: top, width, height } = map.bounds;
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) if (map.at(x, y) !== Math.trunc(map.at(x, y))) return false;
  }
  return true;
}

/**
 * The path from a cell to safety that never steps on a goal. A cornered walker gets its one cell, and one that no goal
 * can reach gets None. Each call makes a flee map, so for many walkers use `flee` once and then `path`.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const threat = pipe(Grid.make(9, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 2, y: 0 } }] }));
 * const path = pipe(threat, GoalMap.pathAway({ x: 1, y: 0 }));
 * path._tag === "Some" && path.value.points; // => [{ x: 1, y: 0 }, { x: 0, y: 0 }]
 * ```
 */
export function pathAway(from: Point): (map: GoalMap) => Option<Path> {
  const where = "GoalMap.pathAway";
  checkPoint(where, "from", from);
  return (map) => {
    checkGoalMap(where, map);
    // A map of whole steps stays in whole steps, which gives RogueSharp's paths.
    const round = isWhole(map) ? Math.trunc : Number;
    return firstPath(where, inverted(where, map, (value) => round(-MAGNITUDE * value), map.goals), from);
  };
}
