// Wave function collapse as a MapGen step, and as a generator of levels.
import { checkFunction, checkOneOf, fail } from "../../core/_check.ts";
import { checkedWrap, type Wrap } from "../../core/_topology.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { fill } from "../mapgen/_fill.ts";
import { finishPlain } from "../mapgen/_finish.ts";
import type { Level } from "../mapgen/_level.ts";
import { checkLevelSize, type PlanOptions, type Step, step } from "../mapgen/_plan.ts";
import { findDoors } from "../mapgen/_doors.ts";
import { imitate } from "./_imitate.ts";
import { learn } from "./_learn.ts";
import { checkedModel, type Model } from "./_model.ts";
import { findRooms } from "./_rooms.ts";
import { sample, type SampleName, sampleNames } from "./_samples.ts";
import { checkOutputSize, checkWaveSize, compile, type Compiled } from "./_synthesize.ts";

/** What {@linkcode carve} imitates. */
export interface CarveOptions<A = unknown> {
  /** A model, or the name of a sample that comes with the library. The default is "halls". */
  readonly model?: Model<A> | SampleName;
  /** Says which of the model's values are floor. By default they are `true`, "." and "+". */
  readonly floor?: (value: A) => boolean;
}

/** What {@linkcode level} makes. */
export interface LevelOptions<A = unknown> extends Size, CarveOptions<A>, Pick<PlanOptions, "types"> {
  /** Goes into the level's `topology`. The level keeps its wall all round. */
  readonly wrap?: Wrap;
}

/** The samples that have been learnt. They never change, so this changes only the speed. */
const preparedSamples: Partial<Record<SampleName, Compiled>> = {};

function prepare(where: string, model: Model<unknown> | SampleName): Compiled {
  if (typeof model === "string") {
    checkOneOf(where, "model", model, sampleNames);
    return preparedSamples[model] ??= prepare(where, learn({ symmetry: 8 })(sample(model)));
  }
  return compile(checkedModel(where, model));
}

function isUsualFloor(value: unknown): boolean {
  return value === true || value === "." || value === "+";
}

function checkSuitsPatterns(where: string, owner: string, { hex, corridorWidth = 1 }: PlanOptions): void {
  if (hex !== undefined) fail(where, `${owner}hex`, "left out, as patterns are square", hex);
  if (corridorWidth !== 1) fail(where, `${owner}corridorWidth`, "1, as the sample decides the width", corridorWidth);
}

function carving<A>(where: string, options: CarveOptions<A>): Step {
  const { model = "halls", floor = isUsualFloor } = options;
  checkFunction(where, "floor", floor);
  const compiled = prepare(where, model);
  const { tables, values } = compiled;
  const isFloor = values.map((value) => Boolean(floor(value as A)));
  if (!isFloor.includes(true)) fail(where, "floor", "true for at least one of the model's values", values);
  return step(where, (site, plan) => {
    const { cells, locks, rooms } = site;
    checkSuitsPatterns(where, "the plan's ", plan);
    checkOutputSize(where, site);
    checkWaveSize(where, site, tables);
    const made = imitate(where, site, { compiled, isFloor, isOwn: typeof model !== "string" });
    const old = cells.slice();
    for (let cell = 0; cell < cells.length; cell++) if (locks[cell] === 0) cells[cell] |= made[cell];
    for (const room of findRooms(cells, old, site)) rooms.push(room);
  });
}

/**
 * A MapGen step that digs the rock of a plan in the style of a sample, and lists the rectangular rooms that it makes.
 *
 * It keeps the plan's floor and its fixed cells, and grows one connected floor around them if the patterns allow.
 * Otherwise it digs without regard to them, and `MapGen.finish` joins what is still apart. It throws a RangeError if
 * the model cannot fill the plan at all, or gives next to no floor.
 *
 * ```ts
 * import { MapGen, pipe, Random, Wfc } from "gloam";
 * const level = pipe(
 *   MapGen.fill({ width: 60, height: 30 }),
 *   MapGen.carveRooms([{ x: 25, y: 11, width: 10, height: 8 }]),
 *   Wfc.carve({ model: "warren" }),
 *   MapGen.finish(),
 *   Random.run("ember"),
 * );
 * level.rooms[0]; // => { x: 25, y: 11, width: 10, height: 8 }
 * ```
 */
export function carve<A = string>(options: CarveOptions<A> = {}): Step {
  return carving("Wfc.carve", options);
}

/**
 * A level in the style of a sample, with rooms and doors. Like MapGen's levels, it is one region inside a wall, at any
 * size from 5x5. If a model of your own has no such solution, the wall and some tunnels are added without regard to its
 * patterns. So corridors or walls that never end in the sample run up to the wall. It throws a RangeError if the model cannot
 * fill the size at all, or gives less than an eighth of the sample's share of floor even without the wall.
 *
 * ```ts
 * import { pipe, Random, Wfc } from "gloam";
 * const { map, exit } = pipe(Wfc.level({ width: 80, height: 50, model: "crypt" }), Random.run("ember"));
 * map.walkable.at(exit.x, exit.y); // => true
 * ```
 */
export function level<A = string>(options: LevelOptions<A>): Rand<Level> {
  const where = "Wfc.level";
  const { width, height, types } = options;
  const wrap = checkedWrap(where, options.wrap);
  checkLevelSize(where, options);
  checkSuitsPatterns(where, "", options as PlanOptions);
  checkOutputSize(where, options);
  return finishPlain(findDoors()(carving(where, options)(fill({ width, height, wrap, types }))));
}
