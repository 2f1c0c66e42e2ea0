/**
 * Reads the maps and scenarios of the Moving AI pathfinding benchmarks (Sturtevant, "Benchmarks for Grid-Based
 * Pathfinding").
 *
 * @module
 */
import { inBounds } from "../core/_bounds.ts";
import { fail, quote } from "../core/_check.ts";
import { attempt, refuse, refuseAt } from "../core/_refusal.ts";
import type { DecodeError, Either } from "../core/_result.ts";
import { flagGrid } from "../core/grid/_internal.ts";
import type { Grid } from "../core/grid/mod.ts";
import type { Point } from "../core/point.ts";
import type { Size } from "../core/rect.ts";
import { admitSize, cellLimit, type DecodeOptions } from "./_limits.ts";
import { orNameFormat } from "./_other_formats.ts";
import { type Line, linesOf, readText, type TextSource } from "./_text.ts";

/** How a `.map` file is read. */
export interface MapOptions extends DecodeOptions {
  /** The terrain characters that are open. The default is ".GS", which is ground and swamp. */
  readonly passable?: string;
}

/** One search, with its published answer. */
export interface Scenario {
  /** The number of its group. The searches in a group have paths of similar length. */
  readonly bucket: number;
  /** The name of the map's file. */
  readonly map: string;
  /** The width of that map. */
  readonly width: number;
  /** The height of that map. */
  readonly height: number;
  /** The start. */
  readonly from: Point;
  /** The goal. */
  readonly to: Point;
  /** The cost of the best path with `corners: "avoid"`, to as many digits as the file gives. */
  readonly cost: number;
}

const TERRAIN = ".GS@OTW";
const MOST_SCENARIOS = 0x100000;
const MOST_MAPS = 0x4000;

function readHeader(lines: Iterator<Line, undefined>): Size {
  const size = { width: NaN, height: NaN };
  for (let next = lines.next(); !next.done; next = lines.next()) {
    const { text, line } = next.value;
    const [key, value = "", extra] = text.toLowerCase().split(/\s+/, 3);
    if (key === "map" && value === "") {
      if (Number.isNaN(size.width + size.height)) {
        refuseAt(line, undefined, "expected a height and a width before this");
      }
      return size;
    }
    if ((key === "width" || key === "height") && /^\d{1,15}$/.test(value) && !extra) size[key] = Number(value);
    else if (key !== "type" || value !== "octile" || extra) {
      refuseAt(line, undefined, `expected "type octile", "height N", "width N" or "map", but found ${quote(text)}`);
    }
  }
  refuse('the text ends before the line "map": this is not a Moving AI map');
}

function readRows(lines: Iterable<Line>, { width, height }: Size, passable: string): Grid<boolean> {
  const flags = new Int8Array(128).fill(-1);
  for (const kind of TERRAIN) flags[kind.charCodeAt(0)] = passable.includes(kind) ? 1 : 0;
  const cells = new Uint8Array(width * height);
  let y = 0;
  for (const { text, line, column } of lines) {
    if (y === height) refuseAt(line, undefined, `the map has more rows than its height of ${height}`);
    for (let x = 0; x < text.length && x < width; x++) {
      const flag = flags[text.charCodeAt(x)] ?? -1;
      if (flag < 0) refuseAt(line, column + x, `expected one of ${quote(TERRAIN)}, but found ${quote(text[x])}`);
      cells[y * width + x] = flag;
    }
    y++;
    if (text.length !== width) {
      refuseAt(line, undefined, `row ${y} has ${text.length} cells, but the width is ${width}`);
    }
  }
  if (y < height) refuse(`the map ends after ${y} of its ${height} rows`);
  return flagGrid(width, height, cells);
}

/**
 * Reads a `.map` file as a grid whose true cells are open.
 *
 * ```ts
 * import { Grid, MovingAi } from "gloam";
 * const map = MovingAi.decodeMap()("type octile\nheight 1\nwidth 3\nmap\n.T@");
 * map._tag === "Right" && Grid.toRows(map.right); // => [[true, false, false]]
 * ```
 */
export function decodeMap(options: MapOptions = {}): (source: TextSource) => Either<DecodeError, Grid<boolean>> {
  const { passable = ".GS" } = options;
  const maxCells = cellLimit("MovingAi.decodeMap", options);
  if (typeof passable !== "string" || [...passable].some((kind) => !TERRAIN.includes(kind))) {
    fail("MovingAi.decodeMap", "passable", `characters out of "${TERRAIN}"`, passable);
  }
  return (source) =>
    attempt(() => {
      const text = readText("MovingAi.decodeMap", source);
      const lines = linesOf(text);
      const size = orNameFormat(text, "a Moving AI map", () => readHeader(lines));
      admitSize("the map", size.width, size.height, maxCells);
      return readRows(lines, size, passable);
    });
}

const LONGEST_ROW = 2000;
const WHOLE = /^\d{1,15}$/;
const DECIMAL = /^\d{1,15}(\.\d*)?(e[+-]?\d\d?)?$/i;

function readScenario({ text, line }: Line): Scenario {
  const fields = text.length > LONGEST_ROW ? [] : text.split(/\s+/);
  if (fields.length < 9) {
    refuseAt(line, undefined, `expected 9 fields with tabs or spaces between them, but found ${quote(text)}`);
  }
  const number = (name: string, index: number, form = WHOLE): number => {
    const field = fields.at(index) as string;
    if (form.test(field)) return Number(field);
    const expected = form === WHOLE ? "a whole number" : "a number such as 3.41";
    refuseAt(line, undefined, `the ${name} must be ${expected}, but is ${quote(field)}`);
  };
  // A map's name may hold spaces, so the other fields are counted from the end. Tabs leave no doubt.
  if (fields.length > 9 && text.split("\t").length !== 9) {
    refuseAt(line, undefined, `expected 9 fields, but found ${fields.length}`);
  }
  const size = { width: number("width", -7), height: number("height", -6) };
  const point = (name: string, index: number): Point => {
    const [x, y] = [number(`${name}'s x`, index), number(`${name}'s y`, index + 1)];
    if (inBounds(size, x, y)) return { x, y };
    refuseAt(line, undefined, `the ${name} (${x}, ${y}) is off the ${size.width}x${size.height} map`);
  };
  return {
    bucket: number("bucket", 0),
    map: fields.length > 9 ? text.split("\t")[1].trim() : fields[1],
    width: size.width,
    height: size.height,
    from: point("start", -5),
    to: point("goal", -3),
    cost: number("length", -1, DECIMAL),
  };
}

/** Scenarios as numbers, which take a small part of the memory that objects do. */
interface ScenarioTable {
  readonly count: number;
  /** `NUMBERS_PER_SCENARIO` for each scenario. A map is its index in `maps`. */
  readonly numbers: Float64Array;
  readonly maps: readonly string[];
}

const NUMBERS_PER_SCENARIO = 9;
/** Nine fields of one character, with a separator after each. */
const SHORTEST_ROW = 18;

function readTable(source: TextSource): ScenarioTable {
  const whole = readText("MovingAi.decodeScenarios", source);
  const lines = linesOf(whole);
  const { text, line } = lines.next().value ?? refuse("the text holds no scenarios: it is empty");
  if (!/^version\s+1(\.0+)?$/i.test(text)) {
    orNameFormat(
      whole,
      "a list of scenarios",
      () => refuseAt(line, undefined, `expected "version 1", but found ${quote(text)}`),
    );
  }
  const capacity = Math.min(Math.ceil(whole.length / SHORTEST_ROW), MOST_SCENARIOS);
  const numbers = new Float64Array(capacity * NUMBERS_PER_SCENARIO);
  const maps = new Map<string, number>();
  let count = 0;
  for (const row of lines) {
    if (count === MOST_SCENARIOS) refuseAt(row.line, undefined, `there are more than ${MOST_SCENARIOS} scenarios`);
    const { bucket, map, width, height, from, to, cost } = readScenario(row);
    // The name is copied, because a slice of a string keeps the whole string in memory.
    if (!maps.has(map)) maps.set([...map].join(""), maps.size);
    if (maps.size > MOST_MAPS) refuseAt(row.line, undefined, `the scenarios name more than ${MOST_MAPS} maps`);
    numbers.set(
      [bucket, maps.get(map)!, width, height, from.x, from.y, to.x, to.y, cost],
      count * NUMBERS_PER_SCENARIO,
    );
    count++;
  }
  return { count, numbers, maps: [...maps.keys()] };
}

/** An engine keeps a small integer inside an object only if it did not come straight from a `Float64Array`. */
const unboxed = (whole: number): number => whole <= 0x3fffffff ? whole | 0 : whole;

function scenarioAt({ numbers, maps }: ScenarioTable, index: number): Scenario {
  const row = numbers.subarray(index * NUMBERS_PER_SCENARIO, (index + 1) * NUMBERS_PER_SCENARIO);
  const [bucket, map, width, height, fromX, fromY, toX, toY] = Array.from(row, unboxed);
  const cost = row[NUMBERS_PER_SCENARIO - 1];
  return { bucket, map: maps[map], width, height, from: { x: fromX, y: fromY }, to: { x: toX, y: toY }, cost };
}

/**
 * Reads the scenarios of a `.scen` file: at most 2^20, on 16,384 different maps.
 *
 * ```ts
 * import { MovingAi } from "gloam";
 * const scenarios = MovingAi.decodeScenarios("version 1\n0\tarena.map\t49\t49\t1\t11\t1\t12\t1");
 * scenarios._tag === "Right" && scenarios.right[0].to; // => { x: 1, y: 12 }
 * ```
 */
export function decodeScenarios(source: TextSource): Either<DecodeError, readonly Scenario[]> {
  return attempt(() => {
    // In two steps, so that the text and the objects are never in memory together.
    const table = readTable(source);
    return Array.from({ length: table.count }, (_, index) => scenarioAt(table, index));
  });
}
