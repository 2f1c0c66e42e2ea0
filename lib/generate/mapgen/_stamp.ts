import { enclosing, overlap } from "../../core/_bounds.ts";
import { checkOneOf, checkPoint, checkSize, fail } from "../../core/_check.ts";
import { flip, rotate } from "../../core/grid/_geometry.ts";
import { flagGrid, type Grid } from "../../core/grid/_storage.ts";
import { parse } from "../../core/grid/_text.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { isSolid } from "./_cells.ts";
import { addRoom, EDGE, FIXED, insideOf, type Site, type Step, step } from "./_plan.ts";

/** A piece of map made by hand: true is floor, false is wall, and undefined leaves the map's own cell. */
export type Prefab = Grid<boolean | "door" | undefined>;

/** What {@linkcode stamp} puts where. */
export interface StampOptions {
  /** A grid, or text in which `.` is floor, `#` wall, `+` a door and `?` the map's own cell. */
  readonly prefab: Prefab | string;
  /** Where its top left cell goes, once it is turned. The default is a random place, in solid rock if one is found. */
  readonly at?: Point;
  /** Degrees clockwise. The default is 0. */
  readonly rotate?: 0 | 90 | 180 | 270 | "random";
  /** Whether left and right change places, before it is rotated. The default is false. */
  readonly mirror?: boolean | "random";
}

const WHERE = "MapGen.stamp";
const CELLS: readonly unknown[] = [true, false, "door", undefined];
const PLACES_TRIED = 200;

function readPrefab(text: string): Prefab {
  const parsed = parse<boolean | "door" | undefined>({ ".": true, "#": false, "+": "door", "?": undefined })(text);
  return parsed._tag === "Right" ? parsed.right : fail(WHERE, "prefab", `a map (${parsed.left.message})`, text);
}

function findPlace(site: Site, { width, height }: Size): Point {
  // If no solid rock turns up, floor will do, but still not an earlier prefab.
  const floorless = { ...site, cells: new Uint8Array(site.cells.length) };
  for (let tries = 1;; tries++) {
    // Two cells in from the edge, where there is space, so that a tunnel can reach a door on any side.
    const [x, y] = [site.width - width, site.height - height].map((slack) =>
      slack < 4 ? slack >> 1 : site.stream.int(2, slack - 2)
    );
    const isFree = isSolid(tries <= PLACES_TRIED ? site : floorless, x - 1, y - 1, width + 2, height + 2);
    if (isFree || tries === 2 * PLACES_TRIED) return { x, y };
  }
}

/** Copies a prefab in and lists the rectangle around its floor as a room. Gives its doors. */
function press(site: Site, prefab: Prefab, at: Point): readonly Point[] {
  const doors: Point[] = [];
  let room = { x: 0, y: 0, width: 0, height: 0 };
  const covered = overlap({ ...at, width: prefab.width, height: prefab.height }, insideOf(site));
  for (let y = covered.y; y < covered.y + covered.height; y++) {
    for (let x = covered.x; x < covered.x + covered.width; x++) {
      const value = prefab.at(x - at.x, y - at.y);
      checkOneOf(WHERE, "each cell of prefab", value, CELLS);
      if (value === undefined) continue;
      site.cells[y * site.width + x] = value ? 1 : 0;
      site.locks[y * site.width + x] = FIXED;
      if (value === "door") doors.push({ x, y });
      else if (value) room = enclosing(room, { x, y, width: 1, height: 1 });
    }
  }
  addRoom(WHERE, site, room);
  return doors;
}

/**
 * Copies a prefab into the map and fixes its cells, so that later steps leave them alone and tunnels come to its doors.
 * The rectangle around its floor becomes the last of the rooms. What `at` puts on the edge or beyond it is cut off;
 * without `at`, the prefab must fit inside the edge.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const vault = MapGen.stamp({ prefab: "####\n#..+\n####", at: { x: 2, y: 2 }, rotate: 90 });
 * pipe(MapGen.fill({ width: 9, height: 9 }), vault, Random.run("ember")).doors; // => [{ x: 3, y: 5 }]
 * ```
 */
export function stamp(options: StampOptions): Step {
  const { at, rotate: degrees = 0, mirror = false } = options;
  const prefab = typeof options.prefab === "string" ? readPrefab(options.prefab) : options.prefab;
  checkSize(WHERE, prefab?.width, prefab.height);
  if (at !== undefined) checkPoint(WHERE, "at", at);
  checkOneOf(WHERE, "rotate", degrees, [0, 90, 180, 270, "random"]);
  checkOneOf(WHERE, "mirror", mirror, [false, true, "random"]);
  return step(WHERE, (site, plan) => {
    const { width, height, stream } = site;
    const mirrored = (mirror === "random" ? stream.below(2) === 1 : mirror) ? flip("horizontal")(prefab) : prefab;
    const turns = (degrees === "random" ? [0, 90, 180, 270] : [degrees]).map((turn) => rotate(turn)(mirrored))
      .filter((turned) => at || turned.width <= width - 2 && turned.height <= height - 2);
    if (turns.length === 0) fail(WHERE, "prefab", `at most ${width - 2}x${height - 2} once turned`, prefab);
    const turned = stream.pick(turns);
    const doors = press(site, turned, at ?? findPlace(site, turned));
    return {
      doors: [...plan.doors, ...doors],
      fixed: flagGrid(width, height, site.locks.map((lock) => lock === EDGE ? 0 : lock)),
    };
  });
}
