import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkSameSize, fail } from "../../core/_check.ts";
import type { Point } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import { isBehindGap } from "../_corners.ts";
import { checkAbsent } from "../_geometry.ts";
import { distanceTo } from "../_stagger.ts";
import { unroll } from "../_wrap.ts";
import { type Aim, checkedAim, type LineOfSightOptions, offsetsOf } from "./_aim.ts";
import { clearLine, listLine } from "./_line_of_fire.ts";
import { rayTo } from "./_ray.ts";

/** The shooter, the target and what may be in the way. `radius` is the greatest distance that the projectile flies. */
export interface ProjectileOptions extends Omit<LineOfSightOptions, "cone"> {
  /** The occupied cells, as a list or as a mask of the map's size. The one at `from` is ignored. */
  readonly bodies?: readonly Point[] | Grid<boolean>;
}

/** Where a projectile flew, and what ended its flight. */
export interface Flight {
  /** The cells that it entered, starting with `from`. It lands on the last, which is never a wall that it hit. */
  readonly path: readonly Point[];
  /** "target" means that it reached `to`, and found neither a wall nor a body there. */
  readonly stoppedBy: "target" | "body" | "wall" | "radius";
  /** The wall or the body that it hit, or else the cell where it landed. */
  readonly at: Point;
}

const WHERE = "Fov.projectile";

function bodyTest(bodies: readonly Point[] | Grid<boolean>): (cell: Point) => boolean {
  if (isGrid(bodies)) return ({ x, y }) => bodies.at(x, y);
  if (!Array.isArray(bodies)) fail(WHERE, "bodies", "a list of points or a mask", bodies);
  const points = bodies.map((body) => checkedPoint(WHERE, "each body", body));
  return ({ x, y }) => points.some((body) => body.x === x && body.y === y);
}

/** The line of fire if there is one, and else the line to the centre of the target. */
function courseOf(aim: Aim, transparent: Grid<boolean>): Point[] {
  const { from, to } = aim;
  const [{ x, y } = { x: to.x - from.x, y: to.y - from.y }] = offsetsOf(aim, transparent);
  const ray = rayTo(from, x, y, aim.stagger);
  // A target out of range is aimed at as if it were just in range.
  return clearLine({ ...aim, radius: Math.max(aim.radius, distanceTo(aim, x, y)) }, transparent) ??
    listLine(aim, ray, { rise: ray.aside, run: ray.distance, bias: 0 });
}

/**
 * The flight of something that is thrown or shot at `to`. It follows the {@linkcode lineOfFire}, or flies straight at a
 * target that is out of sight, and stops at the first wall or body. The edge of the map counts as a wall.
 *
 * ```ts
 * import { Fov, Grid } from "gloam";
 * const corridor = Grid.make(6, 1, () => true);
 * const arrow = Fov.projectile({ from: { x: 0, y: 0 }, to: { x: 5, y: 0 }, bodies: [{ x: 2, y: 0 }] })(corridor);
 * arrow.stoppedBy; // => "body"
 * arrow.path; // => [{ x: 0, y: 0 }, { x: 1, y: 0 }, { x: 2, y: 0 }]
 * ```
 */
export function projectile(options: ProjectileOptions): (transparent: Grid<boolean>) => Flight {
  const aim = checkedAim(WHERE, options);
  checkAbsent(WHERE, "cone", (options as LineOfSightOptions).cone, "a projectile");
  const { bodies = [] } = options;
  const hasBody = bodyTest(bodies);
  return (transparent) => {
    const course = courseOf(aim, transparent);
    if (isGrid(bodies)) checkSameSize(WHERE, "bodies", bodies, transparent);
    let at = { ...aim.from };
    const path = [at];
    if (!inBounds(transparent, at.x, at.y)) return { path, stoppedBy: "wall", at };
    const { grid, origin, toMap } = unroll(WHERE, transparent, at, aim.geometry);
    for (const offset of course.slice(1)) {
      if (distanceTo(aim, offset.x, offset.y) > aim.radius) return { path, stoppedBy: "radius", at };
      const x = origin.x + offset.x;
      const y = origin.y + offset.y;
      at = toMap(x, y);
      if (!inBounds(grid, x, y) || !grid.at(x, y)) return { path, stoppedBy: "wall", at };
      if (aim.geometry.corners === "cut" && isBehindGap(grid, origin, x, y)) {
        return { path, stoppedBy: "wall", at: toMap(x, y - Math.sign(offset.y)) };
      }
      path.push(at);
      if (hasBody(at)) return { path, stoppedBy: "body", at };
    }
    return { path, stoppedBy: "target", at };
  };
}
