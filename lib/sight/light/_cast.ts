// Restrictive precise angle shadowcasting as batgrl has it. The n cells of an octant's row share the angles from 0 to 1
// evenly, and each is tested at the start, middle and end of its share. Equal fractions divide to equal doubles, so the
// comparisons are exact.
import {
  eachOctant,
  isOpen,
  revealWallsBehindFloors,
  roomTowards,
  type Scene,
  type Sector,
  seenIndex,
} from "../_scene.ts";

/** How much of a cell must be clear: any of its three points, the middle and one end, or all three. */
export type Restrictiveness = "permissive" | "moderate" | "restrictive";

export const RESTRICTIVENESS: readonly Restrictiveness[] = ["permissive", "moderate", "restrictive"];

export interface Rules {
  readonly restrictiveness: Restrictiveness;
  readonly notVisibleBlocks: boolean;
}

function isLit(restrictiveness: Restrictiveness, start: boolean, middle: boolean, end: boolean): boolean {
  if (restrictiveness === "permissive") return start || middle || end;
  return middle && (restrictiveness === "moderate" ? start || end : start && end);
}

/** Adds a range to a sorted list of starts and ends. It may overlap the last ones, but starts before none but those. */
function block(ranges: number[], start: number, end: number): void {
  while (ranges.length > 0 && ranges[ranges.length - 1] >= start) {
    end = Math.max(end, ranges.pop()!);
    start = Math.min(start, ranges.pop()!);
  }
  ranges.push(start, end);
}

/** Marks the lit floors, and lists the lit walls. */
function scanOctant(scene: Scene, octant: Sector, rules: Rules, walls: number[]): void {
  const { aheadX, aheadY, acrossX, acrossY } = octant;
  const deepest = roomTowards(scene, aheadX, aheadY);
  const widest = roomTowards(scene, acrossX, acrossY);
  let earlier: number[] = [];
  for (let depth = 1; depth <= deepest && !(earlier[0] === 0 && earlier[1] === 1); depth++) {
    // The earlier rows' ranges move into `blocked` as the row sweeps past their starts.
    const blocked: number[] = [];
    let moved = 0;
    const isClear = (angle: number): boolean => {
      for (; moved < earlier.length && earlier[moved] <= angle; moved += 2) {
        block(blocked, earlier[moved], earlier[moved + 1]);
      }
      return blocked.length === 0 || blocked[blocked.length - 1] < angle;
    };
    for (let column = 0; column <= depth && column <= widest; column++) {
      const start = column / (depth + 1);
      const end = (column + 1) / (depth + 1);
      const lit = isLit(rules.restrictiveness, isClear(start), isClear((column + 0.5) / (depth + 1)), isClear(end));
      const dx = depth * aheadX + column * acrossX | 0;
      const dy = depth * aheadY + column * acrossY | 0;
      if ((!lit && rules.notVisibleBlocks) || !isOpen(scene, dx, dy)) {
        block(blocked, start, end);
        if (lit) walls.push(seenIndex(scene, dx, dy));
      } else if (lit) scene.seen[seenIndex(scene, dx, dy)] = 1;
    }
    isClear(1);
    earlier = blocked;
  }
}

export function castLight(scene: Scene, rules: Rules): void {
  if (!isOpen(scene, 0, 0)) return;
  const walls: number[] = [];
  eachOctant((octant) => scanOctant(scene, octant, rules, walls));
  // By the rule alone, a wall is mostly hidden by the next one, and a plain room is left with dark walls.
  revealWallsBehindFloors(scene);
  for (const index of walls) scene.seen[index] = 1;
}
