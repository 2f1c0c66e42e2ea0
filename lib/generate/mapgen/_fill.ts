import { flagGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { of } from "../../core/random/_combine.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import { checkedSettings, checkShares, type LevelOptions, type Plan, type PlanOptions, step } from "./_plan.ts";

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
 * The options are the `hex` and `corridorWidth` of {@linkcode fill}.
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
