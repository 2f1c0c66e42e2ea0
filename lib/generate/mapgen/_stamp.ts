import { enclosing, inBounds, overlap } from "../../core/_bounds.ts";
import { checkedPoint, checkOneOf, checkSize, checkText, fail } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import { flip, type Grid, parse, rotate } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { isSolid } from "./_cells.ts";
import type { Mark } from "./_level.ts";
import { closePainting, codeOf, openPainting, type Painting, roleOf } from "./_painting.ts";
import { addRoom, fixedCells, insideOf, squareStep, type Step } from "./_plan.ts";
import { FIXED, type Site } from "./_site.ts";

/** A piece of map made by hand: true is floor, false is wall, "door" is a door, and undefined leaves the map's own cell. */
export type Prefab = Grid<boolean | "door" | undefined>;

/** A prefab in which a cell may also be the character of a mark. */
export type MarkedPrefab = Grid<boolean | string | undefined>;

/** What {@linkcode stamp} puts where. */
export interface StampOptions extends TopologyOptions {
  /** A grid, or text in which `.` is floor, `#` wall, `+` a door, `?` the map's own cell, and `$` and `m` marks. */
  readonly prefab: Prefab | string;
  /** The characters that are marks: floor cells whose places are listed in `marks`. The default is "$m". */
  readonly marks?: string;
  /**
   * The tiles of more characters, or of `.`, `#` and `+`: `{ "~": "lava" }`. One is a mark only if `marks` lists it.
   * For a grid, a key may be any text.
   */
  readonly legend?: Readonly<Record<string, string>>;
  /** Where its top left cell goes, once it is turned. The default is a random place, in solid rock if one is found. */
  readonly at?: Point;
  /** Degrees clockwise. The default is 0. */
  readonly rotate?: 0 | 90 | 180 | 270 | "random";
  /** Whether left and right change places, before it is rotated. The default is false. */
  readonly mirror?: boolean | "random";
}

/** The same, for a grid that holds marks. */
export interface MarkedStampOptions extends Omit<StampOptions, "prefab"> {
  /** The grid. */
  readonly prefab: MarkedPrefab;
}

type Legend = Record<string, boolean | string | undefined>;

/** What the characters of a prefab mean. */
interface Key {
  readonly legend: Legend;
  readonly marks: string;
  readonly tiles: Readonly<Record<string, string>>;
}

const WHERE = "MapGen.stamp";
const PLACES_TRIED = 200;

/** What each character is in a prefab that is a grid. */
function legendWith(marks: string, tiles: Readonly<Record<string, string>>): Legend {
  checkText(WHERE, "marks", marks);
  if (/[.#+?\s]/.test(marks)) fail(WHERE, "marks", "characters other than . # + ? and spaces", marks);
  const legend: Legend = { ".": true, "#": false, "+": "door", "?": undefined };
  for (const [character, tile] of Object.entries(tiles)) {
    if (/^[?\s]?$/.test(character)) fail(WHERE, "each key of legend", "a character other than ? and spaces", character);
    checkText(WHERE, "each tile of legend", tile);
    legend[character] ??= character;
  }
  for (const mark of marks) legend[mark] = mark;
  return legend;
}

function readPrefab(source: MarkedPrefab | string, legend: Legend): MarkedPrefab {
  if (typeof source !== "string") return source;
  const word = Object.keys(legend).find((key) => [...key].length > 1);
  if (word) fail(WHERE, "each key of legend", "one character, for a prefab that is text", word);
  const parsed = parse(legend)(source);
  if (parsed._tag === "Right") return parsed.right;
  return fail(WHERE, "prefab", `a map whose marks are listed in marks (${parsed.left.message})`, source);
}

function findPlace(site: Site, { width, height }: Size): Point {
  // If no solid rock turns up, floor will do, but still not an earlier prefab.
  const floorless = { ...site, cells: new Uint8Array(site.cells.length) };
  // Where there is space, this margin lets a tunnel reach a door on any side.
  const margin = 1 + site.corridorWidth;
  for (let tries = 1;; tries++) {
    const [x, y] = [site.width - width, site.height - height].map((slack) =>
      slack < 2 * margin ? slack >> 1 : site.stream.int(margin, slack - margin)
    );
    const isFree = isSolid(tries <= PLACES_TRIED ? site : floorless, x - 1, y - 1, width + 2, height + 2);
    if (isFree || tries === 2 * PLACES_TRIED) return { x, y };
  }
}

/** Copies a prefab in, and lists the rectangle around its floor as a room. Gives its doors and marks. */
function press(
  site: Site,
  prefab: MarkedPrefab,
  at: Point,
  key: Key,
  painting?: Painting,
): { doors: Point[]; marks: Mark[] } {
  const [characters, values] = [Object.keys(key.legend), Object.values(key.legend)];
  const doors: Point[] = [];
  const marks: Mark[] = [];
  let room = { x: 0, y: 0, width: 0, height: 0 };
  const covered = overlap({ ...at, width: prefab.width, height: prefab.height }, insideOf(site));
  for (let y = covered.y; y < covered.y + covered.height; y++) {
    for (let x = covered.x; x < covered.x + covered.width; x++) {
      const value = prefab.at(x - at.x, y - at.y);
      checkOneOf(WHERE, "each cell of prefab", value, values);
      if (value === undefined) continue;
      const [cell, character] = [y * site.width + x, characters[values.indexOf(value)]];
      site.cells[cell] = value ? 1 : 0;
      site.locks[cell] = FIXED;
      if (painting) {
        const tile = key.tiles[character] ?? (value && value !== "door" ? key.tiles["."] : undefined);
        const code = tile === undefined
          ? roleOf(painting, value ? "floor" : "wall")
          : codeOf(painting, "each tile of legend", tile);
        painting.codes[cell] = code;
        site.cells[cell] = painting.isWalkable[code];
      }
      if (value === "door") doors.push({ x, y });
      else if (site.cells[cell] === 1) {
        room = enclosing(room, { x, y, width: 1, height: 1 });
        if (key.marks.includes(character)) marks.push({ mark: character, at: { x, y } });
      }
    }
  }
  addRoom(WHERE, site, room);
  return { doors, marks };
}

/**
 * Copies a prefab into the map. Its cells become fixed, so later steps leave them alone and tunnels come to its doors.
 * The rectangle around its floor is added to `rooms`, and the places of its marks to `marks`.
 *
 * If `at` puts part of it on the edge or beyond, that part is cut off. Without `at`, it must fit inside the edge.
 * It then tries 200 places for solid rock, 200 that are clear of other prefabs, and takes the last. If it has no way in
 * as wide as the corridors, a later tunnel breaks through its wall. A mark that is cut off, walled up or covered by a
 * later prefab is not listed. An empty prefab is a `RangeError`, and so is a hex plan.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const vault = MapGen.stamp({ prefab: "####\n#$.+\n####", at: { x: 2, y: 2 }, rotate: 90 });
 * const plan = pipe(MapGen.fill({ width: 9, height: 9 }), vault, Random.run("ember"));
 * plan.doors; // => [{ x: 3, y: 5 }]
 * plan.marks; // => [{ mark: "$", at: { x: 3, y: 3 } }]
 * ```
 */
export function stamp(options: StampOptions | MarkedStampOptions): Step {
  const tiles = { ...options.legend };
  const usualMarks = ["$", "m"].filter((mark) => !(mark in tiles)).join("");
  const { rotate: degrees = 0, mirror = false, marks: markCharacters = usualMarks } = options;
  const key = { legend: legendWith(markCharacters, tiles), marks: markCharacters, tiles };
  const prefab = readPrefab(options.prefab, key.legend);
  checkSize(WHERE, prefab?.width, prefab?.height);
  if (prefab.width * prefab.height === 0) fail(WHERE, "prefab", "at least 1x1", prefab);
  const at = options.at === undefined ? undefined : checkedPoint(WHERE, "at", options.at);
  checkOneOf(WHERE, "rotate", degrees, [0, 90, 180, 270, "random"]);
  checkOneOf(WHERE, "mirror", mirror, [false, true, "random"]);
  return squareStep(WHERE, (site, plan) => {
    const { width, height, stream } = site;
    const mirrored = (mirror === "random" ? stream.below(2) === 1 : mirror) ? flip("horizontal")(prefab) : prefab;
    const turns = (degrees === "random" ? [0, 90, 180, 270] : [degrees]).map((turn) => rotate(turn)(mirrored))
      .filter((turned) => at || (turned.width <= width - 2 && turned.height <= height - 2));
    if (turns.length === 0) fail(WHERE, "prefab", `at most ${width - 2}x${height - 2} once turned`, prefab);
    const turned = stream.pick(turns);
    const corner = at ?? findPlace(site, turned);
    const painting = plan.tiles || Object.keys(tiles).length > 0 ? openPainting(WHERE, site, plan) : undefined;
    const { doors, marks } = press(site, turned, corner, key, painting);
    const isUncovered = ({ at: { x, y } }: Mark): boolean =>
      !inBounds(turned, x - corner.x, y - corner.y) || turned.at(x - corner.x, y - corner.y) === undefined;
    return {
      ...(painting && closePainting(painting)),
      doors: [...plan.doors, ...doors],
      ...((plan.marks || marks.length > 0) && { marks: [...plan.marks?.filter(isUncovered) ?? [], ...marks] }),
      fixed: fixedCells(site),
    };
  });
}
