// A ripple stays in its cone. But near the tip or an edge, a cell of the cone may have all its feeders outside, and it
// would stay empty even on open ground. So the cells that link it to the source carry the ripple too, and show none.
import type { Rect } from "../../core/_geometry.ts";
import { centerOf } from "../_stagger.ts";
import { type CheckedSource, distanceTo } from "./_source.ts";

export const OUTSIDE = 0;
const IN_CONE = 1;
const CARRIER = 2;

/**
 * The role of each cell of the window, or undefined if the source has no cone. Cells beyond the radius are outside.
 * `feedersOf` takes and gives indices of the window.
 */
export function coneRoles(
  source: CheckedSource,
  { x, y, width, height }: Rect,
  feedersOf: (cell: number) => readonly number[],
): Uint8Array | undefined {
  const { origin, radius, inCone, stagger } = source;
  if (!inCone) return undefined;
  const dxOf = (cell: number): number => x + cell % width - origin.x;
  const dyOf = (cell: number): number => y + Math.floor(cell / width) - origin.y;
  const distanceOf = (cell: number): number => distanceTo(source, dxOf(cell), dyOf(cell));
  /** The square of the distance in the plane, which is a whole number on squares and on hexes. */
  const squareOf = (cell: number): number => {
    const center = stagger ? centerOf(stagger, dxOf(cell), dyOf(cell)) : { x: dxOf(cell), y: dyOf(cell) };
    return Math.round(center.x * center.x + center.y * center.y);
  };

  const roles = new Uint8Array(width * height);
  const unlinked: number[] = [];
  for (let cell = 0; cell < roles.length; cell++) {
    if (distanceOf(cell) > radius || !inCone(dxOf(cell), dyOf(cell))) continue;
    roles[cell] = IN_CONE;
    unlinked.push(cell);
  }
  for (const cell of unlinked) {
    const parents = feedersOf(cell).filter((feeder) => distanceOf(feeder) < distanceOf(cell));
    if (parents.some((parent) => roles[parent] === IN_CONE)) continue;
    const least = Math.min(...parents.map(squareOf));
    for (const parent of parents) {
      if (squareOf(parent) > least || roles[parent] !== OUTSIDE) continue;
      roles[parent] = CARRIER;
      unlinked.push(parent);
    }
  }
  return roles;
}

export function hideCarriers(values: Float64Array, roles: Uint8Array): void {
  for (let cell = 0; cell < roles.length; cell++) if (roles[cell] === CARRIER) values[cell] = 0;
}
