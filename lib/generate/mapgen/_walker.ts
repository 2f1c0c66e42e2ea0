// A walker of several cells moves like a walker of one cell on the map of the places where it fits. So the steps that
// join regions and measure distances serve any corridor width by working on that map.
import { digBlock } from "./_cells.ts";
import { EDGE, FIXED, makeSite, type Site } from "./_site.ts";

/** Shrinks the 1s to the top left corners of the blocks, `side` cells square, that are all 1. */
function erode(flags: Uint8Array, width: number, side: number): Uint8Array {
  for (let grown = 1; grown < side; grown++) {
    for (let cell = 0, end = flags.length - width - 1; cell < end; cell++) {
      flags[cell] &= flags[cell + 1] & flags[cell + width] & flags[cell + width + 1];
    }
  }
  return flags;
}

/** The site whose floor is each place, by its top left cell, where a walker as wide as the corridors fits. */
export function walkerSite(site: Site): Site {
  const { width, height, cells, locks, corridorWidth } = site;
  if (corridorWidth === 1) return site;
  const inside = new Uint8Array(cells.length);
  const diggable = new Uint8Array(cells.length);
  for (let cell = 0; cell < cells.length; cell++) {
    inside[cell] = locks[cell] === EDGE ? 0 : 1;
    diggable[cell] = locks[cell] === 0 ? 1 : cells[cell];
  }
  erode(inside, width, corridorWidth);
  erode(diggable, width, corridorWidth);
  const walkerLocks = new Uint8Array(cells.length);
  for (let cell = 0; cell < cells.length; cell++) if (!diggable[cell]) walkerLocks[cell] = inside[cell] ? FIXED : EDGE;
  return makeSite({ width, height }, erode(cells.slice(), width, corridorWidth), walkerLocks, site.stream);
}

/** Lets `dig` add places for the walker, and then digs out its whole body at each. Says whether there were any. */
export function digForWalker(site: Site, dig: (places: Site) => void): boolean {
  const places = walkerSite(site);
  const before = places.cells.slice();
  dig(places);
  let hasDug = false;
  for (let cell = 0; cell < before.length; cell++) {
    if (places.cells[cell] === before[cell]) continue;
    digBlock(site, cell, FIXED);
    hasDug = true;
  }
  return hasDug;
}
