// Lakes and rivers cut through rooms and walls alike. What they cut off is then drowned if it is small, or else bridged.
import { inBounds } from "../../core/_bounds.ts";
import { type Cells, checkedCells } from "../../core/_cells.ts";
import { checkText, fail } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { rejoin } from "./_bridges.ts";
import { pointOf, slidInside } from "./_cells.ts";
import { labelRegions } from "./_flood.ts";
import { checkedNames, codeOf, isLiquid, paintCell, type Painting, paintingStep, roleOf } from "./_painting.ts";
import { checkShares, type Step } from "./_plan.ts";
import { drawBlob } from "./_shapes.ts";
import { FIXED, type Site, stridesAt } from "./_site.ts";

/** What a lake or a river is made of. */
export interface WaterOptions extends TopologyOptions {
  /** Its tile, or a list from which each one takes a tile at random. The default is "water", or a tile like it. */
  readonly tile?: string | readonly string[];
  /** The tile of the floor around it, or false. The default is "shallows" for water, "obsidian" for lava and "brink" for a chasm. */
  readonly rim?: string | false;
}

/** What {@linkcode addLakes} paints. */
export interface LakeOptions extends WaterOptions {
  /** The share of the free, dry cells that they cover. They cover less if they do not fit. The default is 0.1. */
  readonly coverage?: number;
  /** Cells that no lake is put on. */
  readonly avoid?: Cells;
}

const RIMS: Readonly<Record<string, string>> = { water: "shallows", lava: "obsidian", chasm: "brink" };
/** Floor that is cut off is worth a bridge if it has this many cells. */
const SMALLEST_ISLAND = 14;
const PLACES_TRIED = 6;
/** A lake looks best where this share of it was floor. */
const BEST_FLOOR_SHARE = 0.6;

/** Paints some of the cells beside `body`, and gives them. Doors and bridges stay. */
function paintShore(
  painting: Painting,
  body: readonly number[],
  water: number,
  rim: number,
  isShore: (cell: number) => boolean,
): number[] {
  const { site, codes } = painting;
  const floor = roleOf(painting, "floor");
  const kept = [roleOf(painting, "door"), roleOf(painting, "bridge")].filter((code) => code !== floor);
  kept.push(rim, water);
  const shore: number[] = [];
  for (const cell of body) {
    for (const stride of stridesAt(site, cell)) {
      const next = cell + stride;
      if (site.locks[next] !== 0 || kept.includes(codes[next]) || !isShore(next)) continue;
      paintCell(painting, next, rim);
      shore.push(next);
    }
  }
  return shore;
}

/** A rim is one or two cells broad. It also takes the thin walls between the water and the floor. */
function paintRim(painting: Painting, body: readonly number[], water: number, rim: number): void {
  const { site, codes } = painting;
  const { cells, locks, stream } = site;
  const wall = roleOf(painting, "wall");
  const touchesFloor = (cell: number): boolean =>
    stridesAt(site, cell).some((stride) => cells[cell + stride] === 1 && codes[cell + stride] !== rim);
  const inside = body.filter((cell) => locks[cell] === 0);
  const inner = paintShore(
    painting,
    inside,
    water,
    rim,
    (cell) => cells[cell] === 1 || (codes[cell] === wall && touchesFloor(cell)),
  );
  paintShore(painting, inner, water, rim, (cell) => cells[cell] === 1 && stream.chance(0.3));
}

/** The code of "water", or of a tile like it if the table has none. */
function usualWater(painting: Painting): number {
  if (Object.hasOwn(painting.traits, "water")) return codeOf(painting, "tile", "water");
  const code = roleOf(painting, "water");
  if (isLiquid(painting, code)) return code;
  return fail(painting.where, "tile", "given, as none of the plan's types is transparent and unwalkable", undefined);
}

/** Checks the options, and gives the function that paints one body of water with its rim. */
export function flooding(where: string, options: WaterOptions): (painting: Painting, body: readonly number[]) => void {
  const { tile, rim } = options;
  const names = tile === undefined ? undefined : checkedNames(where, "tile", tile);
  if (rim !== undefined && rim !== false) checkText(where, "rim", rim);
  return (painting, body) => {
    const { site: { stream }, traits } = painting;
    const code = stream.pick(names?.map((name) => codeOf(painting, "tile", name)) ?? [usualWater(painting)]);
    for (const cell of body) paintCell(painting, cell, code);
    const usual = Object.hasOwn(RIMS, painting.names[code]) && RIMS[painting.names[code]];
    const shore = rim ?? (usual && Object.hasOwn(traits, usual) && usual);
    if (shore !== false) paintRim(painting, body, code, codeOf(painting, "rim", shore));
  };
}

/** Spreads the water of `bodies` over the scraps of floor that it has cut off, and joins the rest again. */
export function mendFloor(painting: Painting, bodies: readonly number[]): void {
  const { site, codes } = painting;
  const { cells, locks } = site;
  const { labels, sizes } = labelRegions(site);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const isScrap = sizes.map((size) => size < Math.min(largest, SMALLEST_ISLAND));
  for (let cell = locks.indexOf(FIXED); cell >= 0; cell = locks.indexOf(FIXED, cell + 1)) {
    if (cells[cell] === 1) isScrap[labels[cell]] = false;
  }
  const left = [...sizes];
  const wet = bodies.filter((cell) => cells[cell] + locks[cell] === 0);
  for (const cell of wet) {
    for (const stride of stridesAt(site, cell)) {
      if (cells[cell + stride] === 0 || !isScrap[labels[cell + stride]]) continue;
      paintCell(painting, cell + stride, codes[cell]);
      left[labels[cell + stride]]--;
      wet.push(cell + stride);
    }
  }
  rejoin(painting, { labels, sizes: left });
}

/** The cells of a lake of about `area` cells, at the best of some places where all are free. It may find none. */
function placeLake(site: Site, isFree: Uint8Array, area: number): number[] {
  const { cells, stream } = site;
  const side = Math.sqrt(area) * (1.3 + 0.8 * stream.float());
  const width = Math.min(Math.ceil(side), Math.ceil(0.6 * (site.width - 2)));
  const height = Math.min(Math.ceil(1.5 * area / side), Math.ceil(0.6 * (site.height - 2)));
  const offsets: number[] = [];
  drawBlob({ width, height }, stream, 0.72).forEach((isLake, index) => {
    if (isLake) offsets.push(Math.floor(index / width) * site.width + index % width);
  });
  let [best, leastError] = [-1, Infinity];
  for (let tries = 0; tries < PLACES_TRIED; tries++) {
    // Most places on a sparse map would be all rock, so the lake is centred on floor if some turns up.
    let middle = stream.below(cells.length);
    for (let again = 0; again < PLACES_TRIED && !(cells[middle] && isFree[middle]); again++) {
      middle = stream.below(cells.length);
    }
    const { x, y } = pointOf(site, middle);
    const box = slidInside(site, x - (width >> 1), y - (height >> 1), { width, height });
    const corner = box.y * site.width + box.x;
    if (!offsets.every((offset) => isFree[corner + offset])) continue;
    const floor = offsets.reduce((count, offset) => count + cells[corner + offset], 0);
    const error = Math.abs(floor / offsets.length - BEST_FLOOR_SHARE);
    if (floor > 0 && error < leastError) [best, leastError] = [corner, error];
  }
  return best < 0 ? [] : offsets.map((offset) => best + offset);
}

/** 1 for each cell that is clear of prefabs, of the cells to avoid, and of earlier water. */
function spaceForLakes(painting: Painting, avoided: readonly Point[]): Uint8Array {
  const { site } = painting;
  const isFree = new Uint8Array(site.cells.length).fill(1);
  const isWet = painting.names.map((_, code) => isLiquid(painting, code));
  for (let cell = 0; cell < isFree.length; cell++) {
    if (site.locks[cell] !== 0) isFree[cell] = 0;
    else if (isWet[painting.codes[cell]]) keepClear(site, isFree, cell);
  }
  for (const { x, y } of avoided) if (inBounds(site, x, y)) isFree[y * site.width + x] = 0;
  return isFree;
}

/** Leaves a cell and a shore around it to its own lake. */
function keepClear({ width }: Site, isFree: Uint8Array, cell: number): void {
  for (let row = cell - width; row <= cell + width; row += width) isFree[row - 1] = isFree[row] = isFree[row + 1] = 0;
}

/**
 * Paints lakes, which cut through rooms and walls but keep clear of prefabs and of each other. Floor that they cut off
 * is joined again, mostly by a bridge, or drowned if it is only a few cells.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.rooms({ width: 60, height: 30 }), MapGen.toPlan, MapGen.addLakes({ tile: "lava" }));
 * pipe(Random.run("ember")(plan).tiles!, Grid.count((tile) => tile === "obsidian")) > 0; // => true
 * ```
 */
export function addLakes(options: LakeOptions = {}): Step {
  const where = "MapGen.addLakes";
  const { coverage = 0.1, avoid = [] } = options;
  const flood = flooding(where, options);
  const avoided = checkedCells(where, "avoid", avoid);
  checkShares(where, { coverage });
  return paintingStep(where, (painting) => {
    const { site } = painting;
    const isFree = spaceForLakes(painting, avoided);
    const lakes: number[] = [];
    let space = 0;
    for (let cell = 0; cell < isFree.length; cell++) space += isFree[cell];
    // On a small island, a share of the land alone would be a puddle.
    const wanted = coverage * Math.max(space, isFree.length / 3);
    // The last few cells are not worth a puddle of their own.
    const enough = Math.max(0.6 * wanted, 0.85 * wanted - 20);
    // After each failure the next lake is smaller, and the step ends when they would be puddles.
    for (let scale = 1; lakes.length < enough && scale > 0.03;) {
      const area = scale * Math.min(site.stream.int(50, 260), Math.max(wanted - lakes.length, wanted / 3));
      const lake = placeLake(site, isFree, area);
      scale = lake.length > 0 ? Math.min(1, 1.5 * scale) : 0.85 * scale;
      flood(painting, lake);
      for (const cell of lake) {
        keepClear(site, isFree, cell);
        lakes.push(cell);
      }
    }
    if (lakes.length > 0) mendFloor(painting, lakes);
  });
}
