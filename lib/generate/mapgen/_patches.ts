import { checkInteger, checkText } from "../../core/_check.ts";
import { scratchInts } from "../../core/_scratch.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { rejoin } from "./_bridges.ts";
import { takeAny } from "./_cells.ts";
import { labelRegions } from "./_flood.ts";
import { checkedNames, codeOf, paintCell, type Painting, paintingStep, roleOf } from "./_painting.ts";
import { checkShares, type Step } from "./_plan.ts";
import { stridesAt } from "./_site.ts";

/** What {@linkcode addPatches} grows, and where. */
export interface PatchOptions extends TopologyOptions {
  /** What grows. */
  readonly tile: string;
  /** The tile or tiles that it grows on. The default is "floor". */
  readonly on?: string | readonly string[];
  /** Each patch starts beside one of these tiles. The default is anywhere. */
  readonly near?: string | readonly string[];
  /** The share of the cells that it could grow on that it covers, if it can reach them. The default is 0.15. */
  readonly coverage?: number;
  /** The mean number of cells in a patch. The default is 30. */
  readonly size?: number;
  /** The chance that the level has any. The default is 1. */
  readonly chance?: number;
}

const borrowSeeds = /* @__PURE__ */ scratchInts();

/** Paints up to `size` cells of soil outwards from a seed, and gives their number. Growing out of turn frays its rim. */
function growPatch(painting: Painting, isSoil: Uint8Array, seed: number, code: number, size: number): number {
  const { site } = painting;
  const rim = [seed];
  let grown = 0;
  while (grown < size && rim.length > 0) {
    const cell = takeAny(site.stream, rim);
    if (isSoil[cell] === 0) continue;
    isSoil[cell] = 0;
    paintCell(painting, cell, code);
    grown++;
    for (const stride of stridesAt(site, cell)) if (isSoil[cell + stride] === 1) rim.push(cell + stride);
  }
  return grown;
}

/**
 * Grows patches of a tile, such as grass or rubble, on the tiles that suit it. If it blocks the way, what it cuts off
 * is joined again.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const lawn = MapGen.addPatches({ tile: "grass", coverage: 0.5 });
 * const plan = pipe(MapGen.fill({ width: 12, height: 12, coverage: 1 }), lawn, Random.run("ember"));
 * pipe(plan.tiles!, Grid.count((tile) => tile === "grass")); // => 50
 * ```
 */
export function addPatches(options: PatchOptions): Step {
  const where = "MapGen.addPatches";
  const { tile, coverage = 0.15, size = 30, chance = 1 } = options;
  checkText(where, "tile", tile);
  const on = options.on === undefined ? undefined : checkedNames(where, "on", options.on);
  const near = options.near === undefined ? undefined : checkedNames(where, "near", options.near);
  checkShares(where, { coverage, chance });
  checkInteger(where, "size", size, 1, 1e6);
  return paintingStep(where, (painting) => {
    const { site, codes, isWalkable } = painting;
    const { locks, stream } = site;
    const code = codeOf(painting, "tile", tile);
    const soils = on?.map((name) => codeOf(painting, "on", name)) ?? [roleOf(painting, "floor")];
    const neighbors = near?.map((name) => codeOf(painting, "near", name));
    const suits = painting.names.map((_, soil) => Number(soils.includes(soil)));
    const isSoil = new Uint8Array(codes.length);
    const seeds = borrowSeeds(codes.length);
    let left = 0;
    for (let cell = 0; cell < codes.length; cell++) {
      isSoil[cell] = locks[cell] === 0 ? suits[codes[cell]] : 0;
      // Writing every cell and keeping some is faster than a branch that cannot be predicted.
      seeds[left] = cell;
      left += isSoil[cell];
    }
    const mayStart = (cell: number): boolean =>
      !neighbors || stridesAt(site, cell).some((stride) => neighbors.includes(codes[cell + stride]));
    const hasNeighbors = neighbors?.some((code) => codes.includes(code)) ?? true;
    for (let wanted = Math.ceil(coverage * left); hasNeighbors && wanted > 0 && left > 0;) {
      const index = stream.below(left);
      const seed = seeds[index];
      seeds[index] = seeds[--left];
      if (!mayStart(seed)) continue;
      const most = Math.min(wanted, stream.int((size + 1) >> 1, size + (size >> 1)));
      wanted -= growPatch(painting, isSoil, seed, code, most);
    }
    if (soils.some((soil) => isWalkable[soil] !== isWalkable[code])) rejoin(painting, labelRegions(site));
  }, chance);
}
