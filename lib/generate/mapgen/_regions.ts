import { checkLimit } from "../../core/_check.ts";
import { scratchInts } from "../../core/_scratch.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { digRoughly } from "./_cells.ts";
import { labelRegions, UNREACHED } from "./_flood.ts";
import { makeGroups, merge } from "./_groups.ts";
import { checkShares, type Step, step } from "./_plan.ts";
import { FIXED, type Site, stridesAt } from "./_site.ts";
import { digForWalker } from "./_walker.ts";

/** How tunnels look. */
export interface RoughnessOptions extends TopologyOptions {
  /** The chance that a tunnel is widened at each cell. The default is 0, which gives even walls. 0.6 suits caves. */
  readonly roughness?: number;
}

/** Which regions count as small. */
export interface DropOptions extends TopologyOptions {
  /** A region of fewer cells is filled in. The default is Infinity, which keeps only the largest. */
  readonly minSize?: number;
}

/** How far down the queue a cell may be and still go next. Any further, and a large map would miss the cache. */
const WINDOW = 2048;

const borrowQueue = /* @__PURE__ */ scratchInts();

/** Puts the floor cells that touch rock into `queue`, and gives their number. */
function listShores({ cells, width, hex }: Site, queue: Int32Array): number {
  let count = 0;
  for (let cell = width + 1, end = cells.length - width - 1; cell < end; cell++) {
    let isInland = cells[cell - 1] & cells[cell + 1] & cells[cell - width] & cells[cell + width];
    // Two of the four diagonal cells are neighbours on hexes. Listing a cell too many does no harm.
    if (hex) {
      isInland &= cells[cell - width - 1] & cells[cell - width + 1] & cells[cell + width - 1] & cells[cell + width + 1];
    }
    // Writing every cell and keeping some is faster than a branch that cannot be predicted.
    queue[count] = cell;
    count += cells[cell] & ~isInland;
  }
  return count;
}

/**
 * All regions grow through the rock at one speed, and two that meet while still apart get a tunnel.
 * The nearest meet first, so this is Kruskal's spanning tree at the cost of one search.
 */
function digSpanningTunnels(site: Site, roughness: number): void {
  const { cells, locks, stream } = site;
  const { labels, sizes } = labelRegions(site);
  let missing = sizes.length - 1;
  if (missing <= 0) return;
  const groups = makeGroups(sizes.length);
  const queue = borrowQueue(cells.length);
  const shores = listShores(site, queue);
  let count = shores;
  /** For rock that is not yet a tunnel, 1 + the direction in which a region grew into it. */
  const arrivals = new Uint8Array(cells.length);
  const digBack = (cell: number): void => {
    while (arrivals[cell] > 0) {
      const strides = stridesAt(site, cell);
      const back = strides[(arrivals[cell] - 1 + strides.length / 2) % strides.length];
      arrivals[cell] = 0;
      cells[cell] = 1;
      digRoughly(site, cell, roughness);
      cell += back;
    }
  };
  // Fixed walls give way only when nothing else has joined everything.
  for (let breakable = 0; breakable <= FIXED; breakable++) {
    for (let head = 0; head < count && missing > 0; head++) {
      // Shores grow in a random order, to break ties. Rough tunnels meander because the rest grows out of turn too.
      const turn = head + stream.below(Math.min((roughness > 0 ? count : shores) - head, WINDOW));
      const cell = queue[turn];
      queue[turn] = queue[head];
      queue[head] = cell;
      const strides = stridesAt(site, cell);
      for (let direction = 0; direction < strides.length; direction++) {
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

/** Makes the floor one region, and also the places where a walker as wide as the corridors fits. */
export function joinRegions(site: Site, roughness: number): void {
  if (site.corridorWidth === 1) return digSpanningTunnels(site, roughness);
  const widen = (): boolean => digForWalker(site, (places) => digSpanningTunnels(places, roughness));
  widen();
  // Pockets that are too small for the walker get narrow tunnels.
  digSpanningTunnels({ ...site, corridorWidth: 1 }, 0);
  // Digging can open a new place that is cut off. Every round but the last removes rock, so this ends.
  while (widen());
}

/**
 * Joins all floor into one region, by short tunnels between the nearest regions. The tunnels go round fixed walls,
 * unless there is no other way. With a `corridorWidth`, it also joins all places where a walker of that size fits.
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

/** Fills in the regions whose labels are not kept. */
export function keepRegions({ cells, locks }: Site, labels: Int32Array, kept: readonly boolean[]): void {
  if (!kept.includes(false)) return;
  // Shifted by one, so that rock has an entry too.
  const floorByLabel = Uint8Array.from([false, ...kept], Number);
  for (let cell = 0; cell < cells.length; cell++) if (locks[cell] === 0) cells[cell] = floorByLabel[labels[cell] + 1];
}

/**
 * Fills in the small regions of floor. The largest always stays. Squares that touch only at a corner are not joined.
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
  return step("MapGen.dropSmallRegions", (site) => {
    const { labels, sizes } = labelRegions(site);
    const largest = sizes.reduce((best, size, label) => size > sizes[best] ? label : best, 0);
    keepRegions(site, labels, sizes.map((size, label) => size >= minSize || label === largest));
  });
}
