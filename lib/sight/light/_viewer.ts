// On a round world, a viewer has a copy in every lap, and may see one wall from opposite sides.
import type { Point } from "../../core/_geometry.ts";
import { type Topology, wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Size } from "../../core/rect.ts";
import type { Geometry } from "../_options.ts";
import { lineOfSight } from "../fov/_line_of_sight.ts";

/** The long way round is tried only up to this many cells, so that a large world costs no more than a flat one. */
const LONGEST_WAY_ROUND = 256;

/** Along one axis, the viewer's copy that is nearest to a wall, and then the one on the wall's other side. */
function copiesAlong(position: number, wall: number, lap: number): number[] {
  const nearest = position - lap * Math.round((position - wall) / lap);
  const other = nearest - lap * Math.sign(Math.round(nearest) - wall);
  return other === nearest || Math.abs(other - wall) > LONGEST_WAY_ROUND ? [nearest] : [nearest, other];
}

/** The copies of a viewer that may see a wall, with the nearest first. On a flat map, that is the viewer alone. */
export function copiesOfViewer(topology: Topology, map: Size, viewer: Point, wall: Point): Point[] {
  const xs = wrapsX(topology) ? copiesAlong(viewer.x, wall.x, map.width) : [viewer.x];
  const ys = wrapsY(topology) ? copiesAlong(viewer.y, wall.y, map.height) : [viewer.y];
  return ys.flatMap((y) => xs.map((x) => ({ x, y })));
}

/** Whether one copy sees a wall. `isOpen` reads the unrolled map, at any coordinates. */
export function copySees(
  { corners, hex }: Geometry,
  isOpen: (x: number, y: number) => boolean,
  copy: Point,
  wall: Point,
): boolean {
  const eye = { x: Math.round(copy.x), y: Math.round(copy.y) };
  // An even corner keeps the same rows of hexes shifted.
  const left = 2 * Math.floor(Math.min(eye.x, wall.x) / 2) - 2;
  const top = 2 * Math.floor(Math.min(eye.y, wall.y) / 2) - 2;
  const [from, to] = [eye, wall].map(({ x, y }) => ({ x: x - left, y: y - top }));
  const size = { width: Math.max(from.x, to.x) + 3, height: Math.max(from.y, to.y) + 3 };
  return lineOfSight({ from, to, corners, hex })({ ...size, at: (x, y) => isOpen(left + x, top + y) });
}
