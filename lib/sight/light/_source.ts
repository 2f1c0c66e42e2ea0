import { checkFinite, checkFunction, checkLimit, checkPoint } from "../../core/_check.ts";
import type { Point } from "../../core/_geometry.ts";
import type { Layout } from "../../core/_hex.ts";
import { type Color, white } from "../../core/color/_color.ts";
import { type ColorLike, readColor, resolveColor } from "../../core/color/_resolve.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { type Cone, type ConeTest, coneTest } from "../_cone.ts";
import { staggerAt } from "../_stagger.ts";

/** A source of light, such as a torch. */
export interface Source {
  /**
   * Its place. On squares it may be fractional: whole numbers are the centres of cells. A source off the map gives no
   * light.
   */
  readonly origin: Point;
  /** The default is white. Its opacity is ignored. */
  readonly color?: Color;
  /** The greatest distance lit, in cells of the map. The default is 20. */
  readonly radius?: number;
  /** Its strength at a distance: 0 or more, where 1 is its full colour. The default is `1 / distance`, at most 1. */
  readonly decay?: (distance: number) => number;
  /** The directions lit. The default is all. */
  readonly cone?: Cone;
}

/** A {@linkcode Source} whose colour may also be text. */
export interface SourceLike extends Omit<Source, "color"> {
  /** A colour, or text that `Color.parse` reads, such as "orange". The default is white. */
  readonly color?: ColorLike;
}

export interface CheckedSource extends Required<Omit<Source, "cone">> {
  readonly inCone: ConeTest | undefined;
}

export const WHERE = "Light.compute";

const inverseDistance = (distance: number): number => distance > 1 ? 1 / distance : 1;

/** A copy of a place, which may lie between the centres of squares, but not of hexes. */
export function checkedPlace(name: string, place: Point, hex: Layout | undefined): Point {
  checkFinite(WHERE, `${name}.x`, place?.x);
  checkFinite(WHERE, `${name}.y`, place.y);
  if (hex) checkPoint(WHERE, `${name} on hexes`, place);
  return { x: place.x, y: place.y };
}

/** A checked read of a grid of colours. */
export function colorReader(name: string, colors: Grid<ColorLike>): (x: number, y: number) => Color {
  const label = `${name}.at(x, y)`;
  return (x, y) => readColor(WHERE, label, colors.at(x, y));
}

export function checkedSource(source: SourceLike, hex: Layout | undefined): CheckedSource {
  const origin = checkedPlace("origin", source?.origin, hex);
  const { color = white, radius = 20, decay = inverseDistance } = source;
  checkLimit(WHERE, "radius", radius);
  checkFunction(WHERE, "decay", decay);
  const inCone = coneTest(WHERE, source.cone, hex && staggerAt(hex, origin));
  return { origin, color: resolveColor(WHERE, "color", color), radius, decay, inCone };
}
