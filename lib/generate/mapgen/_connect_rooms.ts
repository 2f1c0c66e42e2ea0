import { scratchInts } from "../../core/_scratch.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { pickRoute, trace } from "./_corridors.ts";
import { groupOf, makeGroups, merge } from "./_groups.ts";
import { checkShares, type Site, squareStep, type Step } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";

/** How many extra corridors are dug to make loops. */
export interface LoopOptions extends TopologyOptions {
  /** The chance of a corridor between neighbouring rooms that are otherwise a long walk apart. The default is 0.7. */
  readonly loops?: number;
}

const ROUTES_TRIED = 4;
/** Keeps the pairs few even when rooms are heaped in one place. */
const MOST_IN_A_BUCKET = 32;
/** A corridor makes a worthwhile loop if its ends were more than this many corridors apart; fewer on a small map. */
const SHORT_WAY = 3;
/** Gaps up to a bucket's side are sorted into this many classes, and only those make loops. */
const GAP_CLASSES = 8;

const borrowOwners = /* @__PURE__ */ scratchInts();

/** The indices of rooms that lie near each other, two by two, in lists of ever wider gaps. Buckets keep this linear. */
function neighborsByGap({ rooms, width, height }: Site): readonly (readonly number[])[] {
  const areaEach = width * height / rooms.length;
  const side = 1.5 * Math.max(Math.sqrt(areaEach), areaEach / Math.min(width, height));
  const columns = Math.ceil(width / side) + 2;
  const buckets: number[][] = Array.from({ length: columns * (Math.ceil(height / side) + 2) }, () => []);
  const byGap: number[][] = Array.from({ length: 2 * GAP_CLASSES }, () => []);
  rooms.forEach((room, index) => {
    const row = Math.floor((room.y + room.height / 2) / side) + 1;
    const home = row * columns + Math.floor((room.x + room.width / 2) / side) + 1;
    for (let around = 0; around < 9; around++) {
      const bucket = home + (Math.floor(around / 3) - 1) * columns + (around % 3) - 1;
      for (const earlier of buckets[bucket]) {
        const other = rooms[earlier];
        // Two cells of overlap count as a gap, because doors keep away from corners.
        const gapX = Math.max(0, other.x - room.x - room.width + 2, room.x - other.x - other.width + 2);
        const gapY = Math.max(0, other.y - room.y - room.height + 2, room.y - other.y - other.height + 2);
        byGap[Math.min(Math.floor(GAP_CLASSES * (gapX + gapY) / side), byGap.length - 1)].push(index, earlier);
      }
    }
    if (buckets[home].push(index) > MOST_IN_A_BUCKET) buckets[home].shift();
  });
  return byGap;
}

/** Whether at most `hops` corridors lead from one room to another, without going back to `previous`. */
function isWithin(
  links: readonly (readonly number[])[],
  from: number,
  to: number,
  hops: number,
  previous = -1,
): boolean {
  const around = links[from];
  for (let index = 0; index < around.length; index++) {
    const next = around[index];
    if (next === to || (hops > 1 && next !== previous && isWithin(links, next, to, hops - 1, from))) return true;
  }
  return false;
}

function joinRooms(site: Site, loops: number): void {
  const { rooms, cells, stream } = site;
  const groups = makeGroups(rooms.length);
  const links = rooms.map((): number[] => []);
  let missing = rooms.length - 1;
  /** 1 + the room that a cell belongs to. Each half of a corridor belongs to the room at its end. */
  const owners = borrowOwners(cells.length).fill(0);
  rooms.forEach(({ x, y, width, height }, index) => {
    for (let row = y; row < y + height; row++) {
      owners.fill(index + 1, row * site.width + x, row * site.width + x + width);
    }
  });
  const path: number[] = [];

  /** The corridor may end early, in another room or corridor, if that is wanted as well. */
  const link = (first: number, second: number, isWanted: (from: number, to: number) => boolean): void => {
    if (!isWanted(first, second)) return;
    for (let tries = 0; tries < ROUTES_TRIED; tries++) {
      const from = tries % 2 === 0 ? first : second;
      const route = pickRoute(site, rooms[from], rooms[first + second - from]);
      const end = cells[route.start] === 1 ? trace(site, route, path) : -1;
      const to = end < 0 ? -1 : owners[end] - 1;
      if (to < 0 || !isWanted(from, to)) continue;
      path.forEach((cell, index) => {
        cells[cell] = 1;
        owners[cell] = 1 + (2 * index < path.length ? from : to);
      });
      links[from].push(to);
      links[to].push(from);
      if (merge(groups, from, to)) missing--;
      return;
    }
  };

  const byGap = neighborsByGap(site);
  const shortWay = Math.min(Math.ceil(rooms.length / 7), SHORT_WAY);
  const areApart = (from: number, to: number): boolean => groupOf(groups, from) !== groupOf(groups, to);
  const areFar = (from: number, to: number): boolean => from !== to && !isWithin(links, from, to, shortWay);
  for (const pairs of byGap) {
    for (let index = 0; index < pairs.length && missing > 0; index += 2) link(pairs[index], pairs[index + 1], areApart);
  }
  for (const pairs of byGap.slice(0, GAP_CLASSES)) {
    for (let index = 0; index < pairs.length; index += 2) {
      if (stream.chance(loops)) link(pairs[index], pairs[index + 1], areFar);
    }
  }
  if (missing > 0) joinRegions(site, 0);
}

/**
 * Joins the rooms by corridors, nearest first, and then adds some that make loops. Corridors are as wide as the
 * plan's `corridorWidth`, never run side by side, and enter rooms away from the corners. If no such corridor reaches some room,
 * the step ends as {@linkcode connectRegions} does. Loops need space: a map with few rooms, or one row, may have none.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const rooms = [1, 8].map((x) => ({ x, y: 1, width: 3, height: 3 }));
 * const plan = pipe(MapGen.fill({ width: 12, height: 5 }), MapGen.carveRooms(rooms), MapGen.connectRooms(), Random.run(1));
 * Mask.count(plan.floor); // => 22
 * ```
 */
export function connectRooms(options: LoopOptions = {}): Step {
  const { loops = 0.7 } = options;
  checkShares("MapGen.connectRooms", { loops });
  return squareStep("MapGen.connectRooms", (site) => {
    if (site.rooms.length > 1) joinRooms(site, loops);
  });
}
