// A painting is the mutable copy of a plan's tiles, beside the site that holds its floor. Steps that only dig know
// nothing of tiles, so the two are brought back into step whenever a painting is opened.
import { inBounds } from "../../core/_bounds.ts";
import { checkFunction, checkSameSize, fail } from "../../core/_check.ts";
import { flagGrid, paletteGrid, readFlags, withPalette } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { chance as drawChance, flatMap, of } from "../../core/random/mod.ts";
import type { StandardName } from "../../core/tiles/mod.ts";
import { EDGE, FIXED, type Plan, type Site, type Step, working } from "./_plan.ts";
import { STANDARD_TRAITS, standIn, type Traits, traitsOf } from "./_traits.ts";

export interface Painting {
  readonly where: string;
  readonly site: Site;
  readonly traits: Traits;
  /** Row by row, each cell's index in `names`. */
  readonly codes: Uint8Array;
  /** The tiles in use so far. */
  readonly names: string[];
  /** By code, 0 or 1. */
  readonly isWalkable: number[];
  readonly isTransparent: number[];
}

const MOST_NAMES = 256;

/** A checked copy of an option that is one name or several. */
export function checkedNames(where: string, option: string, value: string | readonly string[]): readonly string[] {
  const names = [value].flat();
  const isValid = names.length > 0 && names.every((name) => typeof name === "string");
  return isValid ? names : fail(where, option, "the name of a tile, or a list of at least one", value);
}

/** The code of a tile, which the option called `option` names. */
export function codeOf(painting: Painting, option: string, name: string): number {
  const { where, traits, names } = painting;
  const known = names.indexOf(name);
  if (known >= 0) return known;
  if (!Object.hasOwn(traits, name)) fail(where, option, "the name of one of the plan's types", name);
  if (names.length === MOST_NAMES) fail(where, option, `one of at most ${MOST_NAMES} tiles on a level`, name);
  painting.isWalkable.push(Number(traits[name].walkable));
  painting.isTransparent.push(Number(traits[name].transparent));
  return names.push(name) - 1;
}

/** The code of a tile that steps paint unasked. */
export function roleOf(painting: Painting, role: StandardName): number {
  return codeOf(painting, "types", standIn(painting.where, painting.traits, role));
}

/** Repaints the cells that were dug or filled in. What was dug through water or its like is a bridge. */
export function followFloor(painting: Painting): void {
  const { site: { cells }, codes, names, isWalkable, isTransparent } = painting;
  const [wall, floor, bridge] = (["wall", "floor", "bridge"] as const).map((role) => roleOf(painting, role));
  for (let cell = 0; cell < codes.length; cell++) {
    const code = codes[cell];
    if (isWalkable[code] === cells[cell]) continue;
    if (cells[cell] === 0) codes[cell] = wall;
    else codes[cell] = code !== wall && isTransparent[code] && names[code] !== "glass" ? bridge : floor;
  }
}

/** The codes of a grid of tiles. */
function codesOf(painting: Painting, tiles: Grid<string>, codeFor: (name: string) => number): Uint8Array {
  const { width, height } = painting.site;
  const codes = new Uint8Array(width * height);
  const known = new Map<string, number>();
  let [recent, code]: [unknown, number] = [known, 0];
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const name = tiles.at(x, y);
      if (name !== recent) {
        if (!known.has(name)) known.set(name, codeFor(name));
        [recent, code] = [name, known.get(name)!];
      }
      codes[cell++] = code;
    }
  }
  return codes;
}

/** The painting that a step closed into a grid of tiles. If the plan is still as that step left it, nothing is read again. */
const closed = /* @__PURE__ */ new WeakMap<Grid<string>, { readonly painting: Painting; readonly plan: Plan }>();

export function openPainting(where: string, site: Site, plan: Plan): Painting {
  const last = plan.tiles && closed.get(plan.tiles);
  const fields = ["floor", "transparent", "doors", "types"] as const;
  if (!last || fields.some((field) => plan[field] !== last.plan[field])) return readPainting(where, site, plan);
  return { ...copyOf(last.painting), where, site };
}

function copyOf(painting: Painting): Painting {
  const { codes, names, isWalkable, isTransparent } = painting;
  const lists = { names: [...names], isWalkable: [...isWalkable], isTransparent: [...isTransparent] };
  return { ...painting, codes: codes.slice(), ...lists };
}

function readPainting(where: string, site: Site, plan: Plan): Painting {
  const { types, tiles, transparent } = plan;
  const traits = types ? traitsOf(where, types) : STANDARD_TRAITS;
  const { cells, locks } = site;
  const codes = new Uint8Array(cells.length);
  const painting: Painting = { where, site, traits, codes, names: [], isWalkable: [], isTransparent: [] };
  // The wall comes first, so every cell starts as one.
  const wall = roleOf(painting, "wall");
  if (tiles) {
    checkSameSize(where, "tiles", tiles, site);
    // A level that was made without this table has the standard names.
    const codeFor = (name: string): number =>
      !Object.hasOwn(traits, name) && Object.hasOwn(STANDARD_TRAITS, name)
        ? roleOf(painting, name as StandardName)
        : codeOf(painting, "each of tiles", name);
    codes.set(codesOf(painting, tiles, codeFor));
  }
  followFloor(painting);
  if (transparent) {
    checkSameSize(where, "transparent", transparent, site);
    const [isWater, water] = [readFlags(where, transparent), roleOf(painting, "water")];
    for (let cell = isWater.indexOf(1); cell >= 0; cell = isWater.indexOf(1, cell + 1)) {
      if (codes[cell] === wall && locks[cell] !== FIXED) codes[cell] = water;
    }
  }
  const [floor, door] = [roleOf(painting, "floor"), roleOf(painting, "door")];
  for (const { x, y } of plan.doors) {
    if (inBounds(site, x, y) && codes[y * site.width + x] === floor) codes[y * site.width + x] = door;
  }
  return painting;
}

/** Paints a cell, unless it is fixed or would open the edge. */
export function paintCell({ site: { cells, locks }, codes, isWalkable }: Painting, cell: number, code: number): void {
  if (locks[cell] === FIXED || (locks[cell] === EDGE && isWalkable[code])) return;
  codes[cell] = code;
  cells[cell] = isWalkable[code];
}

/** 1 for each cell whose code passes a test. */
export function flagsWhere({ codes, names }: Painting, test: (code: number) => boolean | number): Uint8Array {
  const byCode = names.map((_, code) => test(code) ? 1 : 0);
  const flags = new Uint8Array(codes.length);
  for (let cell = 0; cell < codes.length; cell++) flags[cell] = byCode[codes[cell]];
  return flags;
}

/** Whether a tile can be seen over but not walked on: water, lava, a chasm. */
export function isLiquid({ isWalkable, isTransparent }: Painting, code: number): boolean {
  return isTransparent[code] > isWalkable[code];
}

/** Takes over the painting's cells. */
export function tilesOf({ site, codes, names }: Painting): Grid<string> {
  return paletteGrid(site.width, site.height, codes, names);
}

/** The fields of the plan that hold a painting. */
export function closePainting(painting: Painting): Required<Pick<Plan, "tiles" | "transparent">> {
  const tiles = tilesOf(painting);
  return { tiles, transparent: withPalette(tiles, painting.names.map((_, code) => isLiquid(painting, code))) };
}

/** The step that changes a painting, with some chance. */
export function paintingStep(where: string, change: (painting: Painting, plan: Plan) => void, chance = 1): Step {
  const always: Step = working(where, (site, before) => {
    const painting = openPainting(where, site, before);
    change(painting, before);
    const floor = flagGrid(site.width, site.height, site.cells);
    const plan = { ...before, ...closePainting(painting), floor, rooms: site.rooms };
    closed.set(plan.tiles, { painting, plan });
    return plan;
  });
  if (chance === 1) return always;
  return flatMap((plan: Plan) => flatMap((acts: boolean) => acts ? always(of(plan)) : of(plan))(drawChance(chance)));
}

/**
 * A step of your own that paints. `repaint` gets the tiles so far and gives the new ones, and the floor follows what
 * the plan's types say of them. Fixed cells stay as they are, and so do cells of the edge that would become walkable.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const pit = MapGen.paint(Grid.set({ x: 3, y: 2 }, "chasm"));
 * const { map } = pipe(MapGen.fill({ width: 7, height: 5, coverage: 1 }), pit, MapGen.finish(), Random.run("ember"));
 * [map.walkable.at(3, 2), map.transparent.at(3, 2)]; // => [false, true]
 * ```
 */
export function paint(repaint: (tiles: Grid<string>, plan: Plan) => Grid<string>): Step {
  const where = "MapGen.paint";
  checkFunction(where, "repaint", repaint);
  return paintingStep(where, (painting, plan) => {
    const tiles = repaint(tilesOf(copyOf(painting)), plan);
    checkSameSize(where, "the new tiles", tiles ?? {}, painting.site);
    const codes = codesOf(painting, tiles, (name) => codeOf(painting, "each tile", name));
    codes.forEach((code, cell) => paintCell(painting, cell, code));
  });
}
