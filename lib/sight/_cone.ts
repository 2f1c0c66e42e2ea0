import { checkFinite } from "../core/_check.ts";
import { cosDegrees, sinDegrees } from "../core/maths/_sine.ts";
import { centerOf, type Stagger } from "./_stagger.ts";

/** A wedge of directions. It includes its origin, and the cells whose centres lie inside it or on its edges. */
export interface Cone {
  /** The centre line, in compass degrees: 0 is up and 90 is right. Any finite number will do. */
  readonly angle: number;
  /** The full width, in degrees from 0 to 360. */
  readonly span: number;
}

/** Whether the offset (dx, dy) is in a cone. */
export type ConeTest = (dx: number, dy: number) => boolean;

/** In radians: far above the rounding error of a sine, and far below the angle of one cell on the largest map. */
const SLACK = 1e-13;

/** Checks a cone and gives its test, or undefined if it leaves nothing out. On hexes, angles are as they are drawn. */
export function coneTest(where: string, cone: Cone | undefined, stagger?: Stagger): ConeTest | undefined {
  if (cone === undefined) return undefined;
  checkFinite(where, "cone.angle", cone?.angle);
  checkFinite(where, "cone.span", cone.span, 0, 360);
  if (cone.span === 360) return undefined;
  const east = sinDegrees(cone.angle);
  const north = cosDegrees(cone.angle);
  const sine = sinDegrees(cone.span / 2);
  const cosine = cosDegrees(cone.span / 2);
  const holds: ConeTest = (dx, dy) => {
    // Folding across the centre line makes the two edges one, so they cannot be treated differently.
    const along = dx * east - dy * north;
    const across = Math.abs(dx * north + dy * east);
    return across * cosine - along * sine <= SLACK * (Math.abs(along) + across) && (along >= 0 || cosine < 0.5);
  };
  if (!stagger) return holds;
  return (dx, dy) => {
    const { x, y } = centerOf(stagger, dx, dy);
    return holds(x, y);
  };
}
