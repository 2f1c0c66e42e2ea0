// One source's values, for the cells of its window, row by row.
import { checkSameSize, fail } from "../../core/_check.ts";
import type { Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import { closeGaps, hideGaps } from "../_corners.ts";
import { keepOnly, makeScene } from "../_scene.ts";
import { unroll } from "../_wrap.ts";
import { castHex } from "../fov/_hex.ts";
import { castShadow } from "../fov/_shadow.ts";
import { hexRipple } from "./_hex_ripple.ts";
import { ripple } from "./_ripple.ts";
import { type CheckedSource, distanceTo, type Emission, resistanceReader, WHERE } from "./_source.ts";

const FEEDER_COUNTS = { rippleTight: 1, ripple: 2, rippleLoose: 3, rippleVeryLoose: 6 };

/** A value this small a share of the intensity is the rounding error of one that has decayed to 0. */
const DUST = 1e-12;

function shadow(source: CheckedSource, resistance: Grid<number>, window: Rect): Float64Array {
  const { origin, radius, intensity, decay, inCone, stagger } = source;
  const read = resistanceReader(resistance);
  const at = (x: number, y: number): boolean => read(x, y) < intensity;
  const open = { width: resistance.width, height: resistance.height, at };
  const cutsCorners = source.corners === "cut";
  const scene = makeScene(cutsCorners ? closeGaps(open, origin) : open, source, window, true);
  if (stagger) castHex(scene, stagger, radius);
  else castShadow(scene);
  if (cutsCorners) hideGaps(scene, open);
  if (inCone) keepOnly(scene, inCone);
  const { seen } = scene;
  const values = new Float64Array(seen.length);
  for (let y = 0, index = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++, index++) {
      if (!seen[index]) continue;
      const value = intensity - decay * distanceTo(source, window.x + x - origin.x, window.y + y - origin.y);
      if (value > DUST * intensity) values[index] = value;
    }
  }
  return values;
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

/** Where the map wraps, the window lies on its unrolled copy. */
export function spreadFrom(source: CheckedSource, resistance: Grid<number>, window: Rect): Float64Array {
  const { spread, intensity, stagger, wrap } = source;
  let map = resistance;
  if (typeof spread === "function") map = checkedResult(spread(emissionOf(source))(resistance), resistance);
  // Checked before it is unrolled, so that an error names a cell of the real map.
  else if (wrap) map = { width: map.width, height: map.height, at: resistanceReader(map) };
  const { grid, origin } = unroll(WHERE, map, source.origin, source);
  const placed = wrap ? { ...source, origin } : source;
  if (typeof spread === "function") return cropped(placed, grid, window);
  if (spread === "shadow") return shadow(placed, grid, window);
  const feederCount = FEEDER_COUNTS[spread];
  const values = stagger
    ? hexRipple(placed, stagger, grid, window, feederCount)
    : ripple(placed, grid, window, feederCount);
  const dust = DUST * intensity;
  for (let index = 0; index < values.length; index++) if (values[index] <= dust) values[index] = 0;
  return values;
}
