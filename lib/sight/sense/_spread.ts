// One source's values, for the cells of its window, row by row.
import { checkSameSize, fail } from "../../core/_check.ts";
import { lengthOf } from "../../core/_distance.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Rect } from "../../core/rect.ts";
import { keepOnly, makeScene } from "../_scene.ts";
import { castShadow } from "../fov/_shadow.ts";
import { ripple } from "./_ripple.ts";
import { type CheckedSource, resistanceReader, type SpreadFunction, WHERE } from "./_source.ts";

const FEEDER_COUNTS = { rippleTight: 1, ripple: 2, rippleLoose: 3, rippleVeryLoose: 6 };

/** A value this small a share of the intensity is the rounding error of one that has decayed to 0. */
const DUST = 1e-12;

function shadow(source: CheckedSource, resistance: Grid<number>, window: Rect): Float64Array {
  const { origin, metric, intensity, decay, inCone } = source;
  const read = resistanceReader(resistance);
  const at = (x: number, y: number): boolean => read(x, y) < intensity;
  const scene = makeScene({ width: resistance.width, height: resistance.height, at }, source, window, true);
  castShadow(scene);
  if (inCone) keepOnly(scene, inCone);
  const { seen } = scene;
  const values = new Float64Array(seen.length);
  for (let y = 0, index = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++, index++) {
      if (!seen[index]) continue;
      const value = intensity - decay * lengthOf(metric, window.x + x - origin.x, window.y + y - origin.y);
      if (value > DUST * intensity) values[index] = value;
    }
  }
  return values;
}

function custom(source: CheckedSource, resistance: Grid<number>, window: Rect, spread: SpreadFunction): Float64Array {
  const { origin, radius, metric, intensity, decay, cone, inCone } = source;
  const result = spread({ origin, radius, metric, intensity, decay, ...(cone && { cone }) })(resistance);
  if (typeof result?.at !== "function") fail(WHERE, "the spread's result", "a grid", result);
  checkSameSize(WHERE, "the spread's result", result, resistance);
  const values = new Float64Array(window.width * window.height);
  for (let y = window.y, index = 0; y < window.y + window.height; y++) {
    for (let x = window.x; x < window.x + window.width; x++, index++) {
      if (lengthOf(metric, x - origin.x, y - origin.y) > radius || (inCone && !inCone(x - origin.x, y - origin.y))) {
        continue;
      }
      const value = result.at(x, y);
      if (!Number.isFinite(value)) fail(WHERE, `the spread's value at (${x}, ${y})`, "a finite number", value);
      if (value > 0) values[index] = value;
    }
  }
  return values;
}

export function spreadFrom(source: CheckedSource, resistance: Grid<number>, window: Rect): Float64Array {
  const { spread, intensity } = source;
  if (typeof spread === "function") return custom(source, resistance, window, spread);
  if (spread === "shadow") return shadow(source, resistance, window);
  const values = ripple(source, resistance, window, FEEDER_COUNTS[spread]);
  for (let index = 0; index < values.length; index++) if (values[index] <= DUST * intensity) values[index] = 0;
  return values;
}
