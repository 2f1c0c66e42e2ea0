// One source's values, for the cells of its window, row by row.
import { checkSameSize, fail } from "../../core/_check.ts";
import type { Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { closeGaps, hideGaps } from "../_corners.ts";
import { keepOnly, makeScene } from "../_scene.ts";
import { distanceTo } from "../_stagger.ts";
import { crossesSeam, unroll } from "../_unroll.ts";
import { castHex } from "../fov/_hex.ts";
import { castShadow } from "../fov/_shadow.ts";
import { hexRipple } from "./_hex_ripple.ts";
import { squareRipple } from "./_ripple.ts";
import { type CheckedSource, type Emission, resistanceReader, WHERE } from "./_source.ts";

const FEEDER_COUNTS = { rippleTight: 1, ripple: 2, rippleLoose: 3, rippleVeryLoose: 6 };

/** A value this small a share of the intensity is the rounding error of one that has decayed to 0. */
const DUST = 1e-12;

/** The source's value at each cell of the window that it reaches. */
function fadedByDistance(source: CheckedSource, window: Rect, reached: Uint8Array): Float64Array {
  const { origin, intensity, decay } = source;
  const values = new Float64Array(reached.length);
  for (let y = 0, index = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++, index++) {
      if (!reached[index]) continue;
      const value = intensity - decay * distanceTo(source, window.x + x - origin.x, window.y + y - origin.y);
      if (value > DUST * intensity) values[index] = value;
    }
  }
  return values;
}

function shadow(source: CheckedSource, resistance: Grid<number>, window: Rect): Float64Array {
  const { origin, radius, intensity, inCone, stagger } = source;
  const read = resistanceReader(resistance, window);
  const at = (x: number, y: number): boolean => read(x, y) < intensity;
  const open = { width: resistance.width, height: resistance.height, at };
  const cutsCorners = source.corners === "cut";
  const scene = makeScene(cutsCorners ? closeGaps(open, origin) : open, source, window, true);
  if (stagger) castHex(scene, stagger, radius);
  else castShadow(scene);
  if (cutsCorners) hideGaps(scene, open);
  if (inCone) keepOnly(scene, inCone);
  return fadedByDistance(source, window, scene.seen);
}

/** The part of a user's grid of values that lies within the radius and the cone. */
function cropped(source: CheckedSource, result: Grid<number>, window: Rect): Float64Array {
  const { origin, radius, inCone } = source;
  const values = new Float64Array(window.width * window.height);
  for (let y = window.y, index = 0; y < window.y + window.height; y++) {
    for (let x = window.x; x < window.x + window.width; x++, index++) {
      const dx = x - origin.x;
      const dy = y - origin.y;
      if (distanceTo(source, dx, dy) > radius || (inCone && !inCone(dx, dy))) continue;
      values[index] = Math.max(result.at(x, y), 0);
    }
  }
  return values;
}

/** A fresh copy for a user's function, without the options that were not given. */
function emissionOf({ origin, radius, metric, intensity, decay, cone, corners, wrap, hex }: CheckedSource): Emission {
  const given = { ...(cone && { cone: { ...cone } }), ...(corners && { corners }), ...(wrap && { wrap }) };
  return { origin: { ...origin }, radius, metric, intensity, decay, ...given, ...(hex && { hex }) };
}

/** A view of a user's result that checks each value that is read. */
function checkedResult(result: Grid<number>, resistance: Grid<number>): Grid<number> {
  if (typeof result?.at !== "function") fail(WHERE, "the spread's result", "a grid", result);
  checkSameSize(WHERE, "the spread's result", result, resistance);
  const at = (x: number, y: number): number => {
    const value = result.at(x, y);
    return Number.isFinite(value) ? value : fail(WHERE, `the spread's value at (${x}, ${y})`, "a finite number", value);
  };
  return { width: result.width, height: result.height, at };
}

/** Where the source reaches a seam, the window lies on its unrolled copy. */
export function spreadFrom(source: CheckedSource, resistance: Grid<number>, window: Rect): Float64Array {
  const { spread, radius, intensity, stagger } = source;
  const wraps = crossesSeam(resistance, source.origin, radius, source);
  let map = resistance;
  if (typeof spread === "function") map = checkedResult(spread(emissionOf(source))(resistance), resistance);
  // Checked before it is unrolled, so that an error names a cell of the real map.
  else if (wraps) map = { width: map.width, height: map.height, at: resistanceReader(map, window) };
  const { grid, origin } = unroll(WHERE, map, source.origin, source, radius);
  const placed = wraps ? { ...source, origin } : source;
  if (typeof spread === "function") return cropped(placed, grid, window);
  if (spread === "shadow") return shadow(placed, grid, window);
  const feederCount = FEEDER_COUNTS[spread];
  const values = stagger
    ? hexRipple(placed, stagger, grid, window, feederCount)
    : squareRipple(placed, grid, window, feederCount);
  const dust = DUST * intensity;
  for (let index = 0; index < values.length; index++) if (values[index] <= dust) values[index] = 0;
  return values;
}
