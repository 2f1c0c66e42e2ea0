// Wave function collapse as a MapGen step, and as a generator of levels.
import { checkFunction, checkOneOf, fail } from "../../core/_check.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { fill } from "../mapgen/_fill.ts";
import { finish } from "../mapgen/_finish.ts";
import type { Level } from "../mapgen/_level.ts";
import { checkLevelSize, FIXED, type PlanOptions, type Site, type Step, step } from "../mapgen/_plan.ts";
import { findDoors } from "../mapgen/_doors.ts";
import { learn } from "./_learn.ts";
import { checkedModel, type Model } from "./_model.ts";
import { demandOf } from "./_output.ts";
import { findRooms } from "./_rooms.ts";
import { sample, type SampleName, sampleNames } from "./_samples.ts";
import {
  checkOutputSize,
  checkWaveSize,
  compile,
  type Compiled,
  edgeCells,
  type Pin,
  synthesize,
} from "./_synthesize.ts";

/** What {@linkcode carve} imitates. */
export interface CarveOptions<A = unknown> {
  /** A model, or the name of a sample that comes with the library. The default is "halls". */
  readonly model?: Model<A> | SampleName;
  /** Says which of the model's values are floor. By default they are `true`, "." and "+". */
  readonly floor?: (value: A) => boolean;
}

/** What {@linkcode level} makes. */
export interface LevelOptions<A = unknown> extends Size, CarveOptions<A> {}

/** An attempt that has a fallback gives up sooner. */
const EFFORT_WITH_FALLBACK = 0.5;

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

/** 1 for each cell that is floor in the model's style. It asks for less and less until the model can give it. */
function imitate(where: string, site: Site, compiled: Compiled, isFloor: readonly boolean[]): Uint8Array {
  const { cells, locks, stream } = site;
  const wantsFloor = demandOf(compiled.tables, (value) => isFloor[value]);
  const wantsRock = demandOf(compiled.tables, (value) => !isFloor[value]);
  const walled = (size: Size): Pin[] => edgeCells(size).map((cell) => ({ cell, demand: wantsRock }));
  const attempt = ({ width, height }: Size, pins: readonly Pin[], connected: boolean): Uint8Array | undefined => {
    const effort = pins.length > 0 ? EFFORT_WITH_FALLBACK : 1;
    const task = { width, height, wrapX: false, wrapY: false, pins, isFloor: connected ? isFloor : undefined, effort };
    const values = synthesize(compiled, task, stream);
    if (!values) return undefined;
    const floor = new Uint8Array(cells.length);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) floor[y * site.width + x] = isFloor[values[y * width + x]] ? 1 : 0;
    }
    return floor;
  };

  const existing: Pin[] = [];
  for (let cell = 0; cell < cells.length; cell++) {
    if (cells[cell] === 1) existing.push({ cell, demand: wantsFloor });
    else if (locks[cell] === FIXED) existing.push({ cell, demand: wantsRock });
  }
  // Some mazes fit only between walls that are an even number of cells apart.
  const odd = { width: (site.width - 1) | 1, height: (site.height - 1) | 1 };
  const isOdd = odd.width === site.width && odd.height === site.height;
  return (existing.length > 0 ? attempt(site, [...walled(site), ...existing], true) : undefined) ??
    attempt(site, walled(site), true) ??
    (isOdd ? undefined : attempt(odd, walled(odd), true)) ??
    attempt(site, walled(site), false) ??
    attempt(site, [], false) ??
    fail(
      where,
      "the size",
      "one that the model can fill (try a larger sample, smaller patterns or more symmetry)",
      site,
    );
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
    const made = imitate(where, site, compiled, isFloor);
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
 * the model cannot fill the plan at all.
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
 * patterns. It throws a RangeError if the model cannot fill the size at all.
 *
 * ```ts
 * import { pipe, Random, Wfc } from "gloam";
 * const { map, exit } = pipe(Wfc.level({ width: 80, height: 50, model: "crypt" }), Random.run("ember"));
 * map.walkable.at(exit.x, exit.y); // => true
 * ```
 */
export function level<A = string>(options: LevelOptions<A>): Rand<Level> {
  const where = "Wfc.level";
  const { width, height } = options;
  checkLevelSize(where, options);
  checkSuitsPatterns(where, "", options as PlanOptions);
  checkOutputSize(where, options);
  return finish()(findDoors()(carving(where, options)(fill({ width, height }))));
}
