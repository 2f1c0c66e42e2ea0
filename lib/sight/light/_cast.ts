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

/**
 * How much of a cell must be clear of shadow for it to be lit. Of its two edges and its middle, "permissive" needs any
 * one, "moderate" the middle and an edge, and "restrictive" all three.
 */
export type Restrictiveness = "permissive" | "moderate" | "restrictive";

export const RESTRICTIVENESS: readonly Restrictiveness[] = ["permissive", "moderate", "restrictive"];

export interface ShadowRules {
  readonly restrictiveness: Restrictiveness;
  readonly notVisibleBlocks: boolean;
}

/** Which mixes of clear points light a cell: a bit for each value of start + 2 * middle + 4 * end, where 1 is clear. */
const LIT_MIXES: Record<Restrictiveness, number> = {
  permissive: 0b11111110,
  moderate: 0b11001000,
  restrictive: 0b10000000,
};

/**
 * Adds a range to a sorted list of starts and ends, of which `length` entries are in use, and gives the new length.
 * The range may overlap the last one, but may not start before it.
 */
function block(ranges: number[], length: number, start: number, end: number): number {
  if (length > 0 && ranges[length - 1] >= start) {
    if (ranges[length - 1] < end) ranges[length - 1] = end;
    return length;
  }
  ranges[length] = start;
  ranges[length + 1] = end;
  return length + 2;
}

/** Ends a list of ranges, so that a search through it needs no other limit. */
const BEYOND = 2.5;

/** Marks the lit floors, and lists the lit walls. `earlier` and `blocked` are working space for the blocked ranges. */
function scanOctant(
  scene: Scene,
  octant: Sector,
  rules: ShadowRules,
  walls: number[],
  earlier: number[],
  blocked: number[],
): void {
  const { aheadX, aheadY, acrossX, acrossY } = octant;
  const { transparent, flags, seen, window: { width } } = scene;
  const { notVisibleBlocks } = rules;
  const litMixes = LIT_MIXES[rules.restrictiveness];
  const deepest = roomTowards(scene, aheadX, aheadY);
  const widest = roomTowards(scene, acrossX, acrossY);
  const indexAcross = Math.imul(acrossY, width) + acrossX;
  earlier[0] = earlier[1] = BEYOND;
  for (let depth = 1; depth <= deepest && !(earlier[0] === 0 && earlier[1] === 1); depth++) {
    // `next` is the first of the earlier rows' ranges that does not end before the angle in hand.
    // Those before `moved` have been copied to `blocked`, among this row's own.
    let next = 0, moved = 0, length = 0;
    let start = 0;
    let startClear = earlier[0] > 0 ? 1 : 0;
    let index = seenIndex(scene, Math.imul(depth, aheadX), Math.imul(depth, aheadY));
    for (let column = 0; column <= depth && column <= widest; column++, index += indexAcross) {
      const middle = (column + 0.5) / (depth + 1);
      const end = (column + 1) / (depth + 1);
      while (earlier[next + 1] < middle) next += 2;
      const middleClear = +(earlier[next] > middle);
      while (earlier[next + 1] < end) next += 2;
      const endClear = +(earlier[next] > end);
      const lit = (litMixes >> (startClear + 2 * middleClear + 4 * endClear)) & 1;
      const open = flags !== undefined ? flags[index] === 1 : transparent.at(index % width, (index / width) | 0);
      if (open && (lit || !notVisibleBlocks)) {
        seen[index] |= lit;
        startClear = endClear;
      } else {
        for (; earlier[moved] <= start; moved += 2) length = block(blocked, length, earlier[moved], earlier[moved + 1]);
        length = block(blocked, length, start, end);
        if (lit) walls.push(index);
        startClear = 0;
      }
      start = end;
    }
    if (length === 0) continue;
    for (; earlier[moved] <= 1; moved += 2) length = block(blocked, length, earlier[moved], earlier[moved + 1]);
    block(blocked, length, BEYOND, BEYOND);
    const spare = earlier;
    earlier = blocked;
    blocked = spare;
  }
}

/** The scene's window is the whole of its map. */
export function castLight(scene: Scene, rules: ShadowRules): void {
  if (!isOpen(scene, 0, 0)) return;
  const walls: number[] = [];
  const earlier = [BEYOND, BEYOND];
  const blocked = [BEYOND, BEYOND];
  eachOctant((octant) => scanOctant(scene, octant, rules, walls, earlier, blocked));
  // By the rule alone, a wall is mostly hidden by the next one, and a plain room is left with dark walls.
  revealWallsBehindFloors(scene);
  for (const index of walls) scene.seen[index] = 1;
}
