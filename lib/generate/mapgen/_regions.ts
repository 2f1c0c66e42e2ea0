import { checkLimit } from "../../core/_check.ts";
import { labelRegions, UNREACHED } from "../../movement/regions/_label.ts";
import { digRoughly, floorBeside } from "./_cells.ts";
import { makeGroups, merge } from "./_groups.ts";
import { checkShares, FIXED, type Site, type Step, step } from "./_plan.ts";

/** How tunnels look. */
export interface RoughnessOptions {
  /** The chance that a tunnel bulges at each cell. The default is 0, for masonry; 0.6 suits caves. */
  readonly roughness?: number;
}

/** Which regions are small. */
export interface DropOptions {
  /** A region of fewer cells is filled in. The default is Infinity, which keeps only the largest. */
  readonly minSize?: number;
}

/** Puts the floor cells that touch rock into `queue` in a random order, and gives their number. */
function listShores({ cells, width, stream }: Site, queue: Int32Array): number {
  let count = 0;
  for (let cell = width; cell < cells.length - width; cell++) {
    if (cells[cell] === 1 && floorBeside(cells, cell, 1) + floorBeside(cells, cell, width) < 4) queue[count++] = cell;
  }
  stream.shuffle(queue.subarray(0, count));
  return count;
}

/**
 * All regions grow through the rock at one speed, and two that meet while still apart get a tunnel.
 * The nearest meet first, so this is Kruskal's spanning tree at the cost of one search.
 */
export function joinRegions(site: Site, roughness: number): void {
  const { cells, locks, strides, stream } = site;
  const { labels, sizes } = labelRegions(cells, site.width);
  let missing = sizes.length - 1;
  if (missing <= 0) return;
  const groups = makeGroups(sizes.length);
  const queue = new Int32Array(cells.length);
  let count = listShores(site, queue);
  /** For rock, 1 + the direction in which a region grew into it. */
  const arrivals = new Uint8Array(cells.length);
  const digBack = (cell: number): void => {
    for (; arrivals[cell] > 0; cell -= strides[arrivals[cell] - 1]) {
      digRoughly(site, cell, roughness);
      cells[cell] = 1;
    }
  };
  // Fixed walls give way only when nothing else has joined everything.
  for (let breakable = 0; breakable <= FIXED; breakable++) {
    for (let head = 0; head < count && missing > 0; head++) {
      // Growing a little out of turn makes rough tunnels meander.
      const turn = roughness > 0 ? head + stream.below(count - head) : head;
      const cell = queue[turn];
      queue[turn] = queue[head];
      queue[head] = cell;
      for (let direction = 0; direction < 4; direction++) {
        const next = cell + strides[direction];
        if (labels[next] === labels[cell]) continue;
        if (labels[next] === UNREACHED) {
          if (locks[next] > breakable) continue;
          labels[next] = labels[cell];
          arrivals[next] = direction + 1;
          queue[count++] = next;
        } else if (merge(groups, labels[cell], labels[next])) {
          digBack(cell);
          digBack(next);
          missing--;
        }
      }
    }
  }
}

/**
 * Joins all floor into one 4-connected region, by short tunnels between the nearest regions.
 * They go round fixed walls, unless there is no other way.
 *
 * ```ts
 * import { Grid, MapGen, Mask, pipe, Random } from "gloam";
 * const stripes = Grid.view(7, 5, (x) => x % 2 === 1);
 * Mask.count(pipe(MapGen.fromFloor(stripes), MapGen.connectRegions(), Random.run("ember")).floor); // => 11
 * ```
 */
export function connectRegions(options: RoughnessOptions = {}): Step {
  const { roughness = 0 } = options;
  checkShares("MapGen.connectRegions", { roughness });
  return step("MapGen.connectRegions", (site) => joinRegions(site, roughness));
}

/**
 * Fills in the small 4-connected regions of floor. The largest always stays.
 *
 * ```ts
 * import { Grid, MapGen, Mask, pipe, Random } from "gloam";
 * const twoHalls = Grid.view(9, 5, (x) => x !== 2);
 * Mask.count(pipe(MapGen.fromFloor(twoHalls), MapGen.dropSmallRegions({ minSize: 4 }), Random.run(1)).floor); // => 15
 * ```
 */
export function dropSmallRegions(options: DropOptions = {}): Step {
  const { minSize = Infinity } = options;
  checkLimit("MapGen.dropSmallRegions", "minSize", minSize);
  return step("MapGen.dropSmallRegions", ({ cells, locks, width }) => {
    const { labels, sizes } = labelRegions(cells, width);
    const largest = sizes.reduce((best, size, label) => size > sizes[best] ? label : best, 0);
    for (let cell = 0; cell < cells.length; cell++) {
      const label = labels[cell];
      if (label !== UNREACHED && label !== largest && sizes[label] < minSize && locks[cell] === 0) cells[cell] = 0;
    }
  });
}
