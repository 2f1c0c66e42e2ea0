import { areaOf, boundsOf, enclosing, inBounds, rectAround } from "../../core/_bounds.ts";
import { checkArray, checkDenseSize, checkFinite, checkSize } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { extentOf, windowMask } from "../../core/grid/_internal.ts";
import type { Mask } from "../../core/mask/mod.ts";
import { buildChunks } from "../../core/mask/_chunks.ts";
import { addWindow, scatteredMask } from "../../core/mask/_scattered.ts";
import type { Accepted } from "../_options.ts";
import { layersOf } from "./_layers.ts";
import { checkedSource, type Source, WHERE } from "./_source.ts";
import { MOST_WASTE, sumLayers } from "./_sum.ts";

/**
 * How strongly some sources reach each cell, given each cell's resistance. The values of the sources add up, and a
 * cell that no source reaches holds 0. To get the share of one source, pass only that source. A cell that one source
 * reaches both ways round the world gets the stronger value. The result is a snapshot.
 *
 * Sources may lie any distance apart. Each reads only the square around its radius, and throws if that holds more than
 * 2^26 cells of the map.
 *
 * ```ts
 * import { Grid, pipe, Sense } from "gloam";
 * const corridor = Grid.fromRows([[0, 0.25, 0, 0]]);
 * const noise = pipe(corridor, Sense.compute([{ origin: { x: 0, y: 0 }, radius: 3, spread: "ripple" }]));
 * Grid.toRows(noise); // => [[1, 0.75, 0.25, 0]]
 * ```
 */
export function compute(sources: readonly Accepted<Source>[]): (resistance: Grid<number>) => Grid<number> {
  checkArray(WHERE, "sources", sources);
  const checked = sources.map(checkedSource);
  return (resistance) => {
    checkSize(WHERE, resistance.width, resistance.height);
    const layers = [];
    for (const source of checked) {
      if (inBounds(resistance, source.origin.x, source.origin.y)) layers.push(...layersOf(source, resistance));
    }
    return sumLayers(resistance, layers);
  };
}

/** Which cells count as sensed. */
export interface SensedOptions {
  /** The value that a cell must exceed. The default is 0. */
  readonly threshold?: number;
}

/**
 * The cells of a sense map whose value is above a threshold, as a mask.
 *
 * ```ts
 * import { Grid, Mask, pipe, Sense } from "gloam";
 * const glow = pipe(Grid.make(9, 9, () => 0), Sense.compute([{ origin: { x: 4, y: 4 }, radius: 1 }]));
 * pipe(glow, Sense.sensed(), Mask.count); // => 5
 * pipe(glow, Sense.sensed({ threshold: 0.5 }), Mask.count); // => 1
 * ```
 */
export function sensed(options: SensedOptions = {}): (senseMap: Grid<number>) => Mask {
  const { threshold = 0 } = options;
  checkFinite("Sense.sensed", "threshold", threshold, 0);
  return (senseMap) => {
    const { width, height } = senseMap;
    const isSensed = (x: number, y: number): boolean => senseMap.at(x, y) > threshold;
    checkSize("Sense.sensed", width, height);
    const extent = extentOf(senseMap);
    const parts = extent?.outside === 0 ? extent.windows : [boundsOf(senseMap)];
    const window = parts.reduce(enclosing, rectAround([]));
    if (areaOf(window) > MOST_WASTE * parts.reduce((total, part) => total + areaOf(part), 0)) {
      return scatteredMask(senseMap, buildChunks((add) => parts.forEach((part) => addWindow(part, isSensed, add))));
    }
    checkDenseSize("Sense.sensed", window.width, window.height);
    const cells = new Uint8Array(areaOf(window));
    for (let y = 0, index = 0; y < window.height; y++) {
      for (let x = 0; x < window.width; x++) cells[index++] = isSensed(window.x + x, window.y + y) ? 1 : 0;
    }
    return windowMask(width, height, window, cells);
  };
}
