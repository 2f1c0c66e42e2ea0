import { fail } from "../../core/_check.ts";
import type { Point } from "../../core/_geometry.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Accepted } from "../_options.ts";
import { staggerAt } from "../_stagger.ts";
import { unroll } from "../_unroll.ts";
import { type Aim, checkedAim, findSighting, type LineOfSightOptions, offsetsOf } from "./_aim.ts";
import { offsetsAlong, type Ray, type Slope } from "./_ray.ts";

/** 2^20. A longer list of points would not fit in a small heap. */
export const MOST_STEPS = 0x100000;

/** A ray's cells at some slope, as offsets from its start. */
export function listLine({ where, to }: Aim, ray: Ray, slope: Slope): Point[] {
  if (ray.distance > MOST_STEPS) fail(where, "to", `within ${MOST_STEPS} steps of from`, to);
  return offsetsAlong(ray, slope);
}

/** The line of fire as offsets from its start, or undefined if the target is not seen. */
export function clearLine(
  aim: Aim,
  transparent: Grid<boolean>,
  offsets = offsetsOf(aim, transparent),
): Point[] | undefined {
  const { from, to, geometry: { hex } } = aim;
  const forward = findSighting(aim, transparent, offsets);
  if (!forward) return undefined;
  // Several lines may be clear. So that both ends use the same one, the upper end chooses, or else the left one.
  const { x, y } = forward.offset;
  const targetChooses = y < 0 || (y === 0 && x < 0);
  const backward = targetChooses && findSighting(
    { ...aim, from: to, to: from, stagger: hex && staggerAt(hex, to), inCone: undefined },
    transparent,
    [{ x: -x, y: -y }],
  );
  if (!backward) return listLine(aim, forward.ray, forward.slope);
  return listLine(aim, backward.ray, backward.slope).map((cell) => ({ x: cell.x + x, y: cell.y + y })).reverse();
}

/**
 * The cells that a shot goes through, one cell a step, with both ends. There is such a line exactly when
 * {@linkcode lineOfSight} holds, and no cell between its ends is a wall. The line back has the same cells.
 *
 * A wall is seen by any part, but a floor only by its centre. So the line back from a wall may not exist, or may go the
 * other way round the world. It throws for a target more than 2^20 steps away.
 *
 * ```ts
 * import { Fov, Grid } from "gloam";
 * const map = Grid.fromRows([[true, false, true], [true, true, true]]);
 * const line = Fov.lineOfFire({ from: { x: 0, y: 0 }, to: { x: 2, y: 1 } })(map);
 * line; // => { _tag: "Some", value: [{ x: 0, y: 0 }, { x: 1, y: 1 }, { x: 2, y: 1 }] }
 * Fov.lineOfFire({ from: { x: 0, y: 0 }, to: { x: 2, y: 0 } })(map); // => { _tag: "None" }
 * ```
 */
export function lineOfFire(
  options: Accepted<LineOfSightOptions>,
): (transparent: Grid<boolean>) => Option<readonly Point[]> {
  const aim = checkedAim("Fov.lineOfFire", options);
  return (transparent) => {
    const { origin, toMap } = unroll(aim.where, transparent, aim.from, aim.geometry);
    const line = clearLine(aim, transparent);
    return line ? some(line.map(({ x, y }) => toMap(origin.x + x, origin.y + y))) : none;
  };
}
