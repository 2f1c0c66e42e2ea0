// Dilation and erosion, as waves that start at the rim of a mask.
import { inBounds } from "../_bounds.ts";
import { checkInteger, fail, MAX_DECODED_CELLS } from "../_check.ts";
import {
  checkedDiagonal,
  checkedTopology,
  checkSeams,
  type Corners,
  neighborOffsets,
  parityOf,
  type TopologyOptions,
  wrapped,
  wrapsX,
  wrapsY,
} from "../_topology.ts";
import { visitCells } from "./_cells.ts";
import { buildChunks, type Chunks, combine, DIFFERENCE, hasCell, UNION } from "./_chunks.ts";
import type { Mask } from "./_mask.ts";
import { chunksOf, scatteredMask } from "./_scattered.ts";

/** How far a mask grows or shrinks, and which cells are neighbours. */
export interface GrowOptions extends TopologyOptions {
  /** The number of steps. The default is 1. */
  readonly by?: number;
  /** Whether a square has eight neighbours, or four. The default is true, and any number is true. */
  readonly diagonal?: boolean | number;
  /** It has no effect, since a mask has no walls. */
  readonly corners?: Corners;
}

/** The neighbours of the cells of `front` that are in `set`, or else those that are not. */
type Wave = (front: Chunks, set: Chunks, isInSet: boolean) => Chunks;

function reshaping(
  where: string,
  options: GrowOptions,
  reshape: (set: Chunks, by: number, wave: Wave) => Chunks,
): (mask: Mask) => Mask {
  const { by = 1 } = options;
  checkInteger(where, "by", by, 0);
  const topology = checkedTopology(where, options);
  const diagonal = checkedDiagonal(where, options.diagonal) !== false;
  const offsets = [0, 1].map((parity) => neighborOffsets(topology.hex, diagonal, parity));
  const [joinsX, joinsY] = [wrapsX(topology), wrapsY(topology)];
  return (mask) => {
    const { width, height } = mask;
    const map = { width, height };
    checkSeams(where, topology, map);
    const wave: Wave = (front, set, isInSet) =>
      buildChunks((add) =>
        visitCells(front, (x, y) => {
          for (const offset of offsets[parityOf(topology.hex, x, y)]) {
            const toX = joinsX ? wrapped(x + offset.x, width) : x + offset.x;
            const toY = joinsY ? wrapped(y + offset.y, height) : y + offset.y;
            if (inBounds(map, toX, toY) && hasCell(set, toX, toY) === isInSet) add(toX, toY);
          }
        })
      );
    if (Math.min(2 * by, width) * Math.min(2 * by, height) > MAX_DECODED_CELLS) {
      fail(where, "by", `small enough to span at most ${MAX_DECODED_CELLS} cells of the map`, by);
    }
    return scatteredMask(map, reshape(chunksOf(where, mask), by, wave));
  };
}

/**
 * Adds every cell within `by` steps of a mask: the front of a fire, or the margin of a blast. It ignores walls.
 *
 * ```ts
 * import { Mask, pipe } from "gloam";
 * const spark = Mask.fromPoints({ width: 9, height: 9 })([{ x: 4, y: 4 }]);
 * pipe(spark, Mask.grow(), Mask.count); // => 9
 * pipe(spark, Mask.grow({ by: 2, diagonal: false }), Mask.count); // => 13
 * ```
 */
export function grow(options: GrowOptions = {}): (mask: Mask) => Mask {
  return reshaping("Mask.grow", options, (set, by, wave) => {
    for (let step = 0, front = set; step < by && front; step++) {
      front = wave(front, set, false);
      set = combine(set, front, UNION);
    }
    return set;
  });
}

/**
 * Removes every cell within `by` steps of a cell that is not in the mask. The edge of the map removes nothing, so this
 * is {@linkcode grow} for the false cells.
 *
 * ```ts
 * import { Grid, Mask, pipe } from "gloam";
 * const lake = Grid.fromRows([[true, true, true, false]]);
 * const rim = pipe(lake, Mask.difference(Mask.shrink()(lake)));
 * Mask.points(rim); // => [{ x: 2, y: 0 }]
 * ```
 */
export function shrink(options: GrowOptions = {}): (mask: Mask) => Mask {
  return reshaping("Mask.shrink", options, (set, by, wave) => {
    for (let step = 0, front = wave(set, set, false); step < by && front; step++) {
      front = wave(front, set, true);
      set = combine(set, front, DIFFERENCE);
    }
    return set;
  });
}
