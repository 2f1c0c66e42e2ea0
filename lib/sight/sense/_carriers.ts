// A ripple stays in its cone. But near the tip or an edge, a cell of the cone may have all its feeders outside, and it
// would stay empty even on open ground. So the cells that link it to the source carry the ripple too, and show none.
import type { Rect } from "../../core/_geometry.ts";
import { freshBytes } from "../_bytes.ts";
import { centerOf, distanceTo } from "../_stagger.ts";
import type { CheckedSource } from "./_source.ts";

export const OUTSIDE = 0;
const IN_CONE = 1;
const CARRIER = 2;

/** Writes the feeders of a cell into a list, and gives their number. Cells are indices of the window. */
export type ListFeeders = (cell: number, feeders: number[]) => number;

/** The role of each cell of the window, or undefined if the source has no cone. Cells beyond the radius are outside. */
export function coneRoles(source: CheckedSource, window: Rect, listFeeders: ListFeeders): Uint8Array | undefined {
  const { origin, radius, inCone, stagger } = source;
  if (!inCone) return undefined;
  const { width, height } = window;
  const left = (window.x - origin.x) | 0;
  const top = (window.y - origin.y) | 0;
  const dxOf = (cell: number): number => left + (cell % width);
  const dyOf = (cell: number): number => top + ((cell / width) | 0);
  const distanceOf = (cell: number): number => distanceTo(source, dxOf(cell), dyOf(cell));
  /** The square of the distance in the plane, which is a whole number on squares and on hexes. */
  const squareOf = (cell: number): number => {
    const center = stagger ? centerOf(stagger, dxOf(cell), dyOf(cell)) : { x: dxOf(cell), y: dyOf(cell) };
    return Math.round(center.x * center.x + center.y * center.y);
  };

  const roles = freshBytes(width * height);
  const unlinked: number[] = [];
  for (let dy = top, cell = 0; dy < top + height; dy++) {
    for (let dx = left; dx < left + width; dx++, cell++) {
      if (!inCone(dx, dy) || distanceTo(source, dx, dy) > radius) continue;
      roles[cell] = IN_CONE;
      unlinked.push(cell);
    }
  }

  const feeders: number[] = [];
  nextCell: for (const cell of unlinked) {
    const count = listFeeders(cell, feeders);
    const distance = distanceOf(cell);
    for (let index = 0; index < count; index++) {
      if (roles[feeders[index]] === IN_CONE && distanceOf(feeders[index]) < distance) continue nextCell;
    }
    const parents = feeders.slice(0, count).filter((feeder) => distanceOf(feeder) < distance);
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
