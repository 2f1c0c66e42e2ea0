import { checkInteger, checkText, fail } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { isFartherThan, type Labels } from "./_flood.ts";
import { makeGroups, merge } from "./_groups.ts";
import {
  codeOf,
  flagsWhere,
  followFloor,
  isLiquid,
  paintCell,
  type Painting,
  paintingStep,
  roleOf,
} from "./_painting.ts";
import type { Step } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";
import { cellsOfSpan, eachSpan, lengthOfSpan } from "./_spans.ts";

/** Where {@linkcode addBridges} builds. */
export interface BridgeOptions extends TopologyOptions {
  /** What they are made of. It must be walkable. The default is "bridge". */
  readonly tile?: string;
  /** How many steps a bridge must save, beyond twice its length, up to 200. The default is 16. */
  readonly detour?: number;
  /** The greatest length of a bridge, up to 100. The default is 15. */
  readonly length?: number;
}

const LONGEST_BRIDGE = 15;

function bridgeableCells(painting: Painting): Uint8Array {
  const { locks } = painting.site;
  const liquids = flagsWhere(painting, (code) => isLiquid(painting, code));
  for (let cell = 0; cell < liquids.length; cell++) if (locks[cell] !== 0) liquids[cell] = 0;
  return liquids;
}

/** Makes the floor one region again: by the shortest straight bridges, and by tunnels where there is none. */
export function rejoin(painting: Painting, { labels, sizes }: Labels): void {
  const { site } = painting;
  const groups = makeGroups(sizes.length);
  const bridge = roleOf(painting, "bridge");
  let missing = sizes.filter((size) => size > 0).length - 1;
  if (missing > 0) {
    eachSpan(site, bridgeableCells(painting), LONGEST_BRIDGE, (span) => {
      if (!merge(groups, labels[span.from], labels[span.to])) return;
      for (const cell of cellsOfSpan(site, span)) paintCell(painting, cell, bridge);
      missing--;
    });
  }
  if (missing <= 0 && site.corridorWidth === 1) return;
  joinRegions(site, 0);
  followFloor(painting);
}

/**
 * Builds straight bridges over water, lava, chasms and all else that is transparent but not walkable, where they save
 * a long walk. They are as wide as corridors.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const moat = MapGen.paint(Grid.map((tile, x, y) => x === 4 && y > 1 ? "water" : tile));
 * const plan = pipe(MapGen.fill({ width: 9, height: 16, coverage: 1 }), moat, MapGen.addBridges(), Random.run("ember"));
 * pipe(plan.tiles!, Grid.count((tile) => tile === "bridge")); // => 1
 * ```
 */
export function addBridges(options: BridgeOptions = {}): Step {
  const where = "MapGen.addBridges";
  const { tile, detour = 16, length = LONGEST_BRIDGE } = options;
  if (tile !== undefined) checkText(where, "tile", tile);
  checkInteger(where, "detour", detour, 0, 200);
  checkInteger(where, "length", length, 1, 100);
  return paintingStep(where, (painting) => {
    const { site } = painting;
    const bridge = tile === undefined ? roleOf(painting, "bridge") : codeOf(painting, "tile", tile);
    if (!painting.isWalkable[bridge]) fail(where, "tile", "walkable", tile);
    eachSpan(site, bridgeableCells(painting), length, (span) => {
      if (!isFartherThan(site, span.from, span.to, detour + 2 * lengthOfSpan(span))) return;
      for (const cell of cellsOfSpan(site, span)) paintCell(painting, cell, bridge);
    });
  });
}
