// Text maps on the command line: the flag --legend, and the marks that give a map its start, exit and doors.
import { MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Grid, Legend } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { MARKS, TILES, UNSEEN } from "../../formats/_map_symbols.ts";
import { readMap } from "../../formats/_read_map.ts";
import type { Parameter } from "../_parameters.ts";
import type { Place } from "../render/_maps.ts";
import { Failure } from "./_failure.ts";
import { storedPlace } from "./_stored.ts";

/** More points than this would not fit a small heap. */
const MOST_DOORS = 0x40000;

const NAMES = new Map([["wall", "#"], ["floor", "."], ["water", "o"], ["window", "o"], ["grass", "s"], ["door", "+"], [
  "start",
  "@",
], ["exit", ">"]]);

/** Some characters, "=", and a name or a usual character. The characters may be "=" or ",", and at the start a space. */
const ENTRY = /(.+?)=([a-z]{2,}|.)(?:, ?| |$)/suy;

const legend: Parameter<Legend<string>> = {
  expected: `a list such as T=wall,mM=floor; a meaning is a tile, a mark or one of ${[...NAMES.keys()].join(", ")}`,
  read: (given) => {
    const entries: [string, string][] = [];
    for (ENTRY.lastIndex = 0; ENTRY.lastIndex < given.length;) {
      const [, characters, written] = ENTRY.exec(given) ?? [];
      const meaning = NAMES.get(written) ?? [...TILES, ...MARKS].find((symbol) => symbol === written);
      if (meaning === undefined) return undefined;
      for (const character of characters) entries.push([character, meaning]);
    }
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  },
};

export const legendFlag = {
  ...legend,
  value: "LIST",
  about: "The meaning of your own characters in a text map, such as T=wall,mM=floor. The meanings are wall, floor, " +
    "water or window (only transparent), grass (only walkable), door, start and exit.",
};

/** The cells with a symbol, in reading order. They are found afresh each time, so that none is kept in memory. */
function cellsWith(symbol: string, { width, height, at }: Grid<string>): Iterable<Point> {
  return {
    *[Symbol.iterator](): Generator<Point> {
      for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) if (at(x, y) === symbol) yield { x, y };
    },
  };
}

/** The first cell of each mark. */
function firstMarks({ width, height, at }: Grid<string>): ReadonlyMap<string, Point> {
  const found = new Map<string, Point>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const symbol = at(x, y);
      if (symbol !== "#" && symbol !== "." && !found.has(symbol)) found.set(symbol, { x, y });
    }
  }
  for (const symbol of TILES + UNSEEN) found.delete(symbol);
  return found;
}

function doorsOf(symbols: Grid<string>): readonly Point[] {
  const doors: Point[] = [];
  for (const door of cellsWith("+", symbols)) {
    if (doors.push(door) > MOST_DOORS) {
      throw new Failure(`cannot write json or tmj: the map has more than ${MOST_DOORS} doors`);
    }
  }
  return doors;
}

/** A map with a start and an exit is a level, and its JSON is a level's. Of several "@" or ">", the first counts. */
export function readTextMap(text: string, legend: Legend<string> = {}): Place {
  const { map, symbols, hex } = readMap(text, legend, MAX_DECODED_CELLS);
  const first = firstMarks(symbols);
  const [start, exit] = [first.get("@") ?? first.get("<"), first.get(">")];
  const marks = [...first.keys()].map((symbol) => [symbol, cellsWith(symbol, symbols)] as const);
  const place = { map, start, exit, hex, marks, textMarks: marks, places: () => ({ doors: doorsOf(symbols) }) };
  return { ...place, json: () => storedPlace(place) };
}
