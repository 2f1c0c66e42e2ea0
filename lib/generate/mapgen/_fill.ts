import { checkFunction } from "../../core/_check.ts";
import { collect, flagGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { map, of } from "../../core/random/_combine.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import { type Level, settingsOf, tiles } from "./_level.ts";
import { checkedSettings, checkShares, type LevelOptions, type Plan, type PlanOptions, step } from "./_plan.ts";
import { copyOfTypes, typesOf } from "./_traits.ts";

/** The size of a plan, and how much of it starts as floor. */
export interface FillOptions extends LevelOptions {
  /** The chance that each cell inside the edge is floor, to the nearest 1/1024. The default is 0: solid rock. */
  readonly coverage?: number;
}

/**
 * Starts a plan: solid rock, open floor, or a random mix of the two. Each side is at least 5 cells.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 5, height: 5, coverage: 1 }), Random.run("ember"));
 * Mask.count(plan.floor); // => 9
 * ```
 */
export function fill(options: FillOptions): Rand<Plan> {
  const { width, height, coverage = 0 } = options;
  const settings = checkedSettings("MapGen.fill", options, options);
  checkShares("MapGen.fill", { coverage });
  // One draw has ten bits for each of three cells.
  const threshold = Math.round(coverage * 1024);
  return drawing((stream) => {
    const cells = new Uint8Array(width * height);
    for (let y = 1; y < height - 1 && coverage > 0; y++) {
      for (let x = 1, bits = 0; x < width - 1; x++, bits >>= 10) {
        if (x % 3 === 1) bits = stream.uint32() >>> 2;
        // The sign bit of the difference is 1 for floor. A comparison would be a branch that cannot be predicted.
        cells[y * width + x] = ((bits & 1023) - threshold) >>> 31;
      }
    }
    return { floor: flagGrid(width, height, cells), rooms: [], doors: [], ...settings };
  });
}

/**
 * Starts a plan from any grid of at least 5x5 whose true cells are floor. Its edge becomes rock.
 * The options are those of {@linkcode fill}, without the size and `coverage`.
 *
 * ```ts
 * import { Grid, MapGen, Mask, pipe, Random } from "gloam";
 * const stripes = Grid.view(7, 5, (x) => x % 2 === 1);
 * Mask.count(pipe(MapGen.fromFloor(stripes), Random.run("ember")).floor); // => 9
 * ```
 */
export function fromFloor(floor: Grid<boolean>, options: PlanOptions): Rand<Plan>;
/** The same for square cells and narrow corridors. This signature also fits `grids.map(MapGen.fromFloor)`. */
export function fromFloor(floor: Grid<boolean>): Rand<Plan>;
export function fromFloor(floor: Grid<boolean>, options: PlanOptions = {}): Rand<Plan> {
  const settings = checkedSettings("MapGen.fromFloor", floor, options);
  return step("MapGen.fromFloor", () => {})(of({ floor, rooms: [], doors: [], ...settings }));
}

/** The same, with settings that replace the level's own. */
export function toPlan(level: Rand<Level>, options: PlanOptions): Rand<Plan>;
/**
 * Starts a plan from the level of any generator, so that steps can go on from it. `finish` chooses its start and exit
 * anew.
 *
 * The plan has the level's `topology`, `corridorWidth` and prefabs, also if the level was copied by `{ ...level }` or
 * saved by `Codec.level`. `JSON.stringify` and `Codec.toPlain` leave out the last two: give `corridorWidth` again in a
 * second argument. The plan's `types` come from the level's `tileTraits`, so each cost is 0 or 1, unless you give the
 * table there too.
 *
 * ```ts
 * import { Grid, MapGen, pipe, Random } from "gloam";
 * const flooded = pipe(MapGen.caves({ width: 60, height: 30 }), MapGen.toPlan, MapGen.addLakes(), MapGen.finish());
 * pipe(flooded, Random.run("ember"), MapGen.tiles, Grid.count((tile) => tile === "water")) > 0; // => true
 * ```
 */
export function toPlan(level: Rand<Level>): Rand<Plan>;
export function toPlan(level: Rand<Level>, options: PlanOptions = {}): Rand<Plan> {
  checkFunction("MapGen.toPlan", "the recipe of a level", level);
  const replaced = { ...options, ...(options.types && { types: copyOfTypes(options.types) }) };
  return map((level: Level): Plan => {
    const { map: { walkable, transparent }, rooms, doors, marks, topology, tileTraits } = level;
    const { corridorWidth, fixed } = settingsOf(level);
    const settings = { ...topology, corridorWidth, types: tileTraits && typesOf(tileTraits), ...replaced };
    const { width, height } = walkable;
    return {
      floor: walkable,
      rooms,
      doors,
      transparent: collect("MapGen.toPlan", width, height, (x, y) => transparent.at(x, y) && !walkable.at(x, y)),
      tiles: tiles(level),
      ...(marks && { marks }),
      ...(fixed && { fixed }),
      ...checkedSettings("MapGen.toPlan", walkable, settings),
    };
  })(level);
}
