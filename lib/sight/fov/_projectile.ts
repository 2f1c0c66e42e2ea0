import { inBounds, isSamePoint } from "../../core/_bounds.ts";
import { type Cells, cellTest } from "../../core/_cells.ts";
import { checkAbsent, checkOneOf, checkSameSize } from "../../core/_check.ts";
import type { Point } from "../../core/_geometry.ts";
import { wrapsX, wrapsY } from "../../core/_topology.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { isBehindGap } from "../_corners.ts";
import type { Accepted } from "../_options.ts";
import { distanceTo, skewX, skewY } from "../_stagger.ts";
import { unroll } from "../_unroll.ts";
import { type Aim, checkedAim, type LineOfSightOptions, offsetsOf } from "./_aim.ts";
import { clearLine, listLine, MOST_STEPS } from "./_line_of_fire.ts";
import { rayTo } from "./_ray.ts";

/** The shooter, the target and what may be in the way. `radius` is the greatest distance that the projectile flies. */
export interface ProjectileOptions<Bodies extends Cells = readonly Point[] | Grid<boolean>>
  extends Omit<LineOfSightOptions, "cone"> {
  /** The occupied cells: a list, a mask of the map's size, or a `Spatial`. The one at `from` is ignored. */
  readonly bodies?: Bodies;
  /** Cells to miss on the way to the target, such as allies. If no line of fire does, the usual one is taken. */
  readonly avoid?: Cells;
  /** Whether it goes on past `to`, along the same line, until something else stops it. The default is false. */
  readonly flyOn?: boolean;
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

/** The line of fire if there is one, and else the line to the centre of the target. */
function courseOf(
  given: Aim,
  transparent: Grid<boolean>,
  isAvoided: ((x: number, y: number) => boolean) | undefined,
): Point[] {
  const { from, to } = given;
  const offsets = offsetsOf(given, transparent);
  const [{ x, y } = { x: to.x - from.x, y: to.y - from.y }] = offsets;
  // A target out of range is aimed at as if it were just in range.
  const aim = { ...given, radius: Math.max(given.radius, distanceTo(given, x, y)) };
  const usual = clearLine(aim, transparent, offsets);
  if (!usual) {
    const ray = rayTo(from, x, y, aim.stagger);
    return listLine(aim, ray, { rise: ray.aside, run: ray.distance, bias: 0 });
  }
  if (!isAvoided) return usual;
  const isShunned = (cell: Point): boolean =>
    isAvoided(cell.x, cell.y) && !isSamePoint(cell, from) && !isSamePoint(cell, to);
  // Only the usual offset is tried, or a shot could go round the world to spare an ally.
  return clearLine({ ...aim, isShunned }, transparent, usual.slice(-1)) ?? usual;
}

/** The offset after some steps. Past the target, the course repeats: on hexes, in axial coordinates. */
function offsetAfter({ stagger }: Aim, course: readonly Point[], steps: number): Point {
  const length = course.length - 1;
  const [end, rest] = [course[length], course[steps % length]];
  const laps = Math.floor(steps / length);
  if (!stagger) return { x: laps * end.x + rest.x, y: laps * end.y + rest.y };
  const q = laps * (end.x - skewX(stagger, end.y)) + rest.x - skewX(stagger, rest.y);
  const r = laps * (end.y - skewY(stagger, end.x)) + rest.y - skewY(stagger, rest.x);
  return { x: q + skewX(stagger, r), y: r + skewY(stagger, q) };
}

/**
 * The flight of something that is thrown or shot at `to`. It follows the {@linkcode lineOfFire}, or flies straight at a
 * target that is out of sight, and stops at the first wall or body. The edge of the map counts as a wall, and so does
 * a start off the map. With `flyOn`, it runs out of range after 2^20 steps, or before it has gone round the world.
 *
 * ```ts
 * import { Fov, Grid } from "gloam";
 * const corridor = Grid.make(6, 1, () => true);
 * const arrow = Fov.projectile({ from: { x: 0, y: 0 }, to: { x: 5, y: 0 }, bodies: [{ x: 2, y: 0 }] })(corridor);
 * arrow.stoppedBy; // => "body"
 * arrow.path; // => [{ x: 0, y: 0 }, { x: 1, y: 0 }, { x: 2, y: 0 }]
 * ```
 */
export function projectile(options: Accepted<ProjectileOptions<Cells>>): (transparent: Grid<boolean>) => Flight {
  const aim = checkedAim(WHERE, options);
  checkAbsent(WHERE, "cone", (options as LineOfSightOptions).cone, "a projectile");
  const { bodies = [], avoid, flyOn = false } = options;
  checkOneOf(WHERE, "flyOn", flyOn, [true, false]);
  const hasBody = cellTest(WHERE, "bodies", bodies);
  const isAvoided = avoid === undefined ? undefined : cellTest(WHERE, "avoid", avoid);
  return (transparent) => {
    if (isGrid(bodies)) checkSameSize(WHERE, "bodies", bodies, transparent);
    if (isGrid(avoid)) checkSameSize(WHERE, "avoid", avoid, transparent);
    const course = courseOf(aim, transparent, isAvoided);
    let at = { ...aim.from };
    const path = [at];
    if (!inBounds(transparent, at.x, at.y)) return { path, stoppedBy: "wall", at };
    const { grid, origin, toMap } = unroll(WHERE, transparent, at, aim.geometry);
    const lapX = wrapsX(aim.geometry) ? transparent.width : Infinity;
    const lapY = wrapsY(aim.geometry) ? transparent.height : Infinity;
    const goesOn = flyOn && course.length > 1;
    for (let steps = 1; steps < course.length || goesOn; steps++) {
      const offset = offsetAfter(aim, course, steps);
      const isSpent = steps >= course.length &&
        (steps > MOST_STEPS || Math.abs(offset.x) >= lapX || Math.abs(offset.y) >= lapY);
      if (isSpent || distanceTo(aim, offset.x, offset.y) > aim.radius) return { path, stoppedBy: "radius", at };
      const x = origin.x + offset.x;
      const y = origin.y + offset.y;
      at = toMap(x, y);
      if (!inBounds(grid, x, y) || !grid.at(x, y)) return { path, stoppedBy: "wall", at };
      if (aim.geometry.corners === "cut" && isBehindGap(grid, origin, x, y)) {
        return { path, stoppedBy: "wall", at: toMap(x, y - Math.sign(offset.y)) };
      }
      path.push(at);
      if (hasBody(at.x, at.y)) return { path, stoppedBy: "body", at };
    }
    return { path, stoppedBy: "target", at };
  };
}
