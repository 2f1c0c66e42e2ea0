import { inBounds } from "../../core/_bounds.ts";
import { across, cellOf, floorBeside, pointOf } from "./_cells.ts";
import { checkShares, squareStep, type Step } from "./_plan.ts";
import { type Site, stridesAt } from "./_site.ts";
import { type ChanceOptions, wallsOf } from "./_walls.ts";

/**
 * The cells of the doorway that holds a floor cell and runs `along` a wall, or none. A doorway is a row of floor
 * between two walls, no longer than corridors are wide, with floor in front of it and behind it.
 */
function doorwayAlong(site: Site, cell: number, along: number): number[] {
  const { cells, corridorWidth } = site;
  const doorway: number[] = [];
  let next = cell;
  for (let back = 0; back < corridorWidth && cells[next - along] === 1; back++) next -= along;
  for (; cells[next] === 1; next += along) {
    if (doorway.push(next) > corridorWidth || floorBeside(cells, next, across(site, along)) < 2) return [];
  }
  return doorway;
}

/** The cells of the doorway that holds a cell, or none. On hexes, that is floor with two separate walls beside it. */
export function doorwayAt(site: Site, cell: number): readonly number[] {
  const { cells } = site;
  if (cells[cell] !== 1) return [];
  if (site.hex) {
    const around = stridesAt(site, cell).map((stride) => cells[cell + stride]);
    return around.filter((floor, index) => floor < around[(index + 1) % 6]).length === 2 ? [cell] : [];
  }
  const inRow = doorwayAlong(site, cell, 1);
  return inRow.length > 0 ? inRow : doorwayAlong(site, cell, site.width);
}

/**
 * Finds the gaps in the walls of rooms that lead somewhere and are no wider than a corridor, and adds them to `doors`.
 * A straight passage of up to three cells gets one door, not two. `chance` is 1 by default; less leaves some gaps as
 * open arches. Water, and all else that is transparent, is no wall.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const rooms = [1, 8].map((x) => ({ x, y: 1, width: 3, height: 3 }));
 * const joined = pipe(MapGen.fill({ width: 12, height: 5 }), MapGen.carveRooms(rooms), MapGen.connectRooms());
 * pipe(joined, MapGen.findDoors(), Random.run(1)).doors; // => [{ x: 4, y: 2 }, { x: 7, y: 2 }]
 * ```
 */
export function findDoors(options: ChanceOptions = {}): Step {
  const { chance = 1 } = options;
  checkShares("MapGen.findDoors", { chance });
  return squareStep("MapGen.findDoors", (site, plan) => {
    const doors = plan.doors.filter(({ x, y }) => inBounds(site, x, y));
    const taken = new Set(doors.map((door) => cellOf(site, door)));
    const isOpaque = (cell: number): boolean => !plan.transparent?.at(cell % site.width, Math.floor(cell / site.width));
    for (const room of site.rooms) {
      for (const { first, length, along, outward } of wallsOf(site, room)) {
        for (let cell = first, end = first + length * along; cell < end; cell += along) {
          if (site.cells[cell] === 0) continue;
          if (taken.has(cell) || taken.has(cell + outward) || taken.has(cell + 2 * outward)) continue;
          const doorway = doorwayAlong(site, cell, along);
          if (doorway.length === 0) continue;
          const hasWalls = isOpaque(doorway[0] - along) && isOpaque(doorway[0] + doorway.length * along);
          const hasDoor = hasWalls && site.stream.chance(chance);
          for (const part of doorway) {
            taken.add(part);
            if (hasDoor) doors.push(pointOf(site, part));
          }
        }
      }
    }
    return { doors };
  });
}
