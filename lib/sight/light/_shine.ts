// Adds one source's light to a picture.
import { inBounds } from "../../core/_bounds.ts";
import { checkFinite, checkFunction, checkLimit } from "../../core/_check.ts";
import { lengthOf } from "../../core/_distance.ts";
import { checkColor, type Color, white } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { type Cone, type ConeTest, coneTest } from "../_cone.ts";
import { checkWindow, keepOnly, makeScene } from "../_scene.ts";
import {
  type Axis,
  cellOfSample,
  firstPixelFrom,
  firstSampleOf,
  positionOf,
  sampleAt,
  sampleOfPixel,
  zoomOf,
} from "./_camera.ts";
import { castLight, type Rules } from "./_cast.ts";
import { exposure, rimFade } from "./_smooth.ts";

/** A torch, a lamp, a spell. */
export interface Source {
  /** Its place, which may be fractional: whole numbers are the centres of cells. Off the map, it lights nothing. */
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

export interface CheckedSource extends Required<Omit<Source, "cone">> {
  readonly inCone: ConeTest | undefined;
}

export interface Picture extends Rules {
  readonly across: Axis;
  readonly down: Axis;
  readonly smoothing: number;
  /** Red, green and blue for each pixel, with no upper limit. */
  readonly light: Float32Array;
}

export const WHERE = "Light.compute";

const inverseDistance = (distance: number): number => distance > 1 ? 1 / distance : 1;

export function checkSource(source: Source): CheckedSource {
  checkFinite(WHERE, "origin.x", source?.origin?.x);
  checkFinite(WHERE, "origin.y", source.origin.y);
  const { origin: { x, y }, color = white, radius = 20, decay = inverseDistance } = source;
  checkColor(WHERE, "color", color);
  checkLimit(WHERE, "radius", radius);
  checkFunction(WHERE, "decay", decay);
  return { origin: { x, y }, color, radius, decay, inCone: coneTest(WHERE, source.cone) };
}

/** The samples along one axis that matter to a source: its own, and those from `first` up to `end`. */
interface Span {
  readonly own: number;
  readonly first: number;
  readonly end: number;
}

/** Undefined if the light falls short of the picture. */
function spanOf(axis: Axis, mapSide: number, position: number, radius: number): Span | undefined {
  const own = sampleAt(axis, position);
  const first = Math.min(firstSampleOf(axis, Math.max(Math.ceil(position - radius - 0.5), 0)), own);
  const end = Math.max(firstSampleOf(axis, Math.min(Math.floor(position + radius + 0.5) + 1, mapSide)), own + 1);
  const pictured = Math.max(axis.cells, axis.pixels);
  if (end <= 0 || first >= pictured) return undefined;
  // Only what lies between the source and the picture can shade it. Smoothing looks one sample further.
  return { own, first: Math.max(first, Math.min(own, -1)), end: Math.min(end, Math.max(own, pictured) + 1) };
}

export function shine(picture: Picture, source: CheckedSource, transparent: Grid<boolean>): void {
  const { across, down, smoothing, light } = picture;
  const { origin, color, radius, decay, inCone } = source;
  if (!inBounds(transparent, Math.round(origin.x), Math.round(origin.y))) return;
  const columns = spanOf(across, transparent.width, origin.x, radius);
  const rows = spanOf(down, transparent.height, origin.y, radius);
  if (!columns || !rows) return;

  const window = { x: columns.first, y: rows.first, width: columns.end - columns.first, height: rows.end - rows.first };
  checkWindow(WHERE, radius, window);
  const at = (x: number, y: number): boolean => transparent.at(cellOfSample(across, x), cellOfSample(down, y));
  const reach = { origin: { x: columns.own, y: rows.own }, radius: Infinity, metric: "euclidean" } as const;
  const scene = makeScene({ width: window.width, height: window.height, at }, reach, window, true);
  castLight(scene, picture);
  const inBeam = inCone && ((dx: number, dy: number): boolean => inCone(dx / zoomOf(across), dy / zoomOf(down)));
  if (inBeam) keepOnly(scene, inBeam);

  const left = firstPixelFrom(across, columns.first);
  const right = firstPixelFrom(across, columns.end);
  const bottom = firstPixelFrom(down, rows.end);
  for (let y = firstPixelFrom(down, rows.first); y < bottom; y++) {
    const row = sampleOfPixel(down, y);
    const offsetY = positionOf(down, row) - origin.y;
    for (let x = left; x < right; x++) {
      const column = sampleOfPixel(across, x);
      const distance = lengthOf("euclidean", positionOf(across, column) - origin.x, offsetY);
      if (distance > radius || (inBeam && !inBeam(column - columns.own, row - rows.own))) continue;
      const exposed = exposure(scene, column - columns.own, row - rows.own, smoothing);
      if (exposed === 0) continue;
      const decayed = decay(distance);
      checkFinite(WHERE, "the result of decay", decayed, 0);
      const strength = decayed * exposed * rimFade(distance, radius, smoothing);
      const index = 3 * (y * across.pixels + x);
      light[index] += color.r * strength;
      light[index + 1] += color.g * strength;
      light[index + 2] += color.b * strength;
    }
  }
}
