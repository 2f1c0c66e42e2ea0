// The levels that the edge service and the command line both offer, and what may be asked of each kind.
import { type Layout, LAYOUTS } from "../../core/_hex.ts";
import { fromSeed } from "../../core/random/_seeds.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { KEY_LETTERS } from "../../formats/_map_symbols.ts";
import { level as levelCodec } from "../../formats/codec/_level.ts";
import { locks as locksCodec } from "../../formats/codec/_locks.ts";
import { lockMarks, marksOf } from "../../formats/preview/_level.ts";
import { place as placeLocks } from "../../generate/locks/_place.ts";
import type { Puzzle } from "../../generate/locks/_puzzle.ts";
import { dungeon } from "../../generate/mapgen/_dungeon.ts";
import { generators } from "../../generate/mapgen/_generators.ts";
import { type Level, tiles as tilesOf } from "../../generate/mapgen/_level.ts";
import { level as wfcLevel } from "../../generate/wfc/_level.ts";
import { type SampleName, sampleNames } from "../../generate/wfc/_samples.ts";
import { integer, oneOf } from "../_parameters.ts";
import type { Place } from "./_maps.ts";

/** What a generator is asked for. */
export interface Shape extends Size {
  readonly hex?: Layout;
  readonly corridorWidth?: number;
}

export interface Generator {
  (shape: Shape): Rand<Level>;
  /** The names that it reads from a query, if it has `Edge.withQuery`. */
  readonly parameters?: readonly string[];
}

/** All that decides a level. */
export interface Order extends Shape {
  readonly kind: string;
  readonly locks?: number;
  /** The generator's own options, such as "depth 3", for the title. */
  readonly details?: readonly string[];
}

/** A level with what is not a part of `Level`. */
export interface Design {
  readonly level: Level;
  /** The layout that was asked for, which the JSON has as a field of its own. */
  readonly hex?: Layout;
  readonly puzzle?: Puzzle;
}

/** A part of an order that cannot be met. */
export interface Conflict {
  readonly name: "hex" | "corridorWidth";
  /** Follows the name, as in "hex is not for the kind maze". */
  readonly reason: string;
}

function imitationOf(model: SampleName | undefined): Generator {
  return ({ width, height }) => wfcLevel({ width, height, model });
}

/**
 * The kinds of level that `/map` offers by default: `MapGen.generators`, then "wfc", which is `Wfc.level` with its
 * default sample, one kind for each of `Wfc.sampleNames`, and "dungeon". Spread it to add kinds of your own to these.
 *
 * ```ts
 * import { MapGen } from "gloam";
 * import * as Edge from "gloam/edge";
 * const service = Edge.make({ generators: { ...Edge.generators, loops: (size) => MapGen.maze({ ...size, braid: 1 }) } });
 * (await service.fetch(new Request("http://localhost/map?seed=ember&kind=crypt"))).status; // => 200
 * ```
 */
export const KINDS: Readonly<Record<string, (size: Size) => Rand<Level>>> = {
  ...generators,
  wfc: imitationOf(undefined),
  ...Object.fromEntries(sampleNames.map((name) => [name, imitationOf(name)])),
  dungeon,
};

/** Whether an order needs a search, which takes tens of times as long for each cell as any other work. */
export function isCostly({ kind, locks = 0 }: Order, kinds: Readonly<Record<string, Generator>>): boolean {
  return locks > 0 || ["wfc", ...sampleNames].some((name) => KINDS[name] === kinds[kind]);
}

/** Each lock has a letter. */
export const MOST_LOCKS = KEY_LETTERS.length;
export const hexLayout = oneOf(LAYOUTS);
export const wrapAxes = oneOf(["x", "y", "both"]);
export const corridorWidth = integer(1, 16);
/** The generators need a map this much wider and higher than a corridor. */
const CORRIDOR_MARGIN = 4;

/** By the function and not by its name, since a service may rename the library's generators, or replace them. */
const TAKERS: Readonly<Record<Conflict["name"], readonly Generator[]>> = {
  hex: [generators.caves, generators.drunkard, generators.island, generators.arena, dungeon],
  corridorWidth: [
    generators.rooms,
    generators.bsp,
    generators.caves,
    generators.drunkard,
    generators.island,
    generators.arena,
    dungeon,
  ],
};

function takes(name: Conflict["name"], generator: Generator): boolean {
  return TAKERS[name].includes(generator) || (generator.parameters?.includes(name) ?? false);
}

/** The kinds that take an option, for a message or a help text. */
export function kindsTaking(name: Conflict["name"], kinds: Readonly<Record<string, Generator>>): string {
  return Object.keys(kinds).filter((kind) => takes(name, kinds[kind])).join(", ") || "none";
}

export function conflictIn(order: Order, kinds: Readonly<Record<string, Generator>>): Conflict | undefined {
  const { kind, width, height, hex, corridorWidth = 1 } = order;
  for (const [name, isGiven] of [["hex", hex !== undefined], ["corridorWidth", corridorWidth > 1]] as const) {
    if (!isGiven || takes(name, kinds[kind])) continue;
    return {
      name,
      reason: `must be left out for the kind ${kind}; the kinds that take it are: ${kindsTaking(name, kinds)}`,
    };
  }
  if (corridorWidth === 1) return undefined;
  if (hex !== undefined) return { name: "corridorWidth", reason: `must be 1 on hexes, but got ${corridorWidth}` };
  const widest = Math.max(Math.min(width, height) - CORRIDOR_MARGIN, 1);
  if (corridorWidth <= widest) return undefined;
  return { name: "corridorWidth", reason: `must be at most ${widest} at ${width}x${height}, but got ${corridorWidth}` };
}

/** The locks draw their random numbers after the level, so a seed gives the same level with and without them. */
export function design(generate: Generator, order: Order, seed: string): Design {
  const { width, height, hex, corridorWidth = 1, locks = 0 } = order;
  const shape = { width, height, ...hex && { hex }, ...corridorWidth > 1 && { corridorWidth } };
  const [level, rng] = generate(shape)(fromSeed(seed));
  const puzzle = locks > 0 ? placeLocks({ count: locks, ...level.topology })(level)(rng)[0] : undefined;
  return { level, hex, puzzle };
}

/** The title of a generated level, which is all that is needed to make it again. */
export function titleOf(order: Order, { map }: Level, seed: string): string {
  const { kind, hex, corridorWidth = 1, locks = 0, details = [] } = order;
  const extras = [hex, corridorWidth > 1 && `corridors ${corridorWidth}`, ...details, locks > 0 && `locks ${locks}`];
  return [`${kind} ${map.walkable.width}x${map.walkable.height}`, ...extras.filter(Boolean), `seed ${seed}`].join(", ");
}

/** A level's JSON, with the fields `hex` and `locks` if the design has them. */
function withExtras(stored: unknown, { hex, puzzle }: Design): unknown {
  const lacksHex = hex !== undefined && Object(stored).hex !== hex;
  if (!lacksHex && !puzzle) return stored;
  const extras = { ...lacksHex && { hex }, ...puzzle && { locks: locksCodec.encode(puzzle) } };
  const hasRoom = typeof stored === "object" && stored !== null && !Array.isArray(stored) &&
    Object.keys(extras).every((name) => !(name in stored));
  if (!hasRoom) {
    throw new Error(`the level's JSON must be an object without the fields ${Object.keys(extras).join(", ")}`);
  }
  return { ...stored, ...extras };
}

/** Plain text has marks only if there are locks, which could not be seen otherwise. */
export function placeOf(design: Design, encode: (level: Level) => unknown = levelCodec.encode): Place {
  const { level, puzzle } = design;
  const { map, start, exit } = level;
  const tiles = level.tileNames && tilesOf(level);
  const locks = lockMarks(puzzle);
  return {
    map,
    tiles,
    start,
    exit,
    ...level.topology,
    marks: marksOf(level, locks, tiles),
    textMarks: puzzle ? marksOf(level, locks) : [],
    places: () => ({ doors: level.doors, marks: level.marks, locks: puzzle?.locks, vaults: puzzle?.vaults }),
    json: () => withExtras(encode(level), design),
  };
}
