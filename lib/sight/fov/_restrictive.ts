// Dominik Marczuk's restrictive precise angle shadowcasting, version 1.2. Rounding decides its ties, so the
// floating-point expressions here are part of its definition and must not be rearranged.
import { cropToRadius, eachOctant, isOpen, roomTowards, type Scene, type Sector, seenIndex } from "../_scene.ts";

/** `obstacles` holds pairs of a low and a high slope. `floors` holds, for each column, the last depth with a seen floor. */
function scanOctant(scene: Scene, octant: Sector, obstacles: number[], floors: number[]): void {
  const { aheadX, aheadY, acrossX, acrossY } = octant;
  const deepest = roomTowards(scene, aheadX, aheadY);
  const widest = roomTowards(scene, acrossX, acrossY);
  /** Every slope below this is blocked. */
  let shade = 0;
  let end = 0;
  floors[0] = 0;
  for (let depth = 1, goesOn = true; goesOn && depth <= deepest; depth++) {
    const cell = 1 / depth;
    const half = cell / 2;
    const earlier = end;
    const first = (shade + half) / cell | 0;
    const last = Math.min(depth, widest);
    if (last === depth) floors[depth] = -1;
    let floorBefore = first > 0 && first <= last && floors[first - 1] === depth - 1;
    goesOn = false;
    nextCell: for (let column = first; column <= last; column++) {
      const floorBehind = floors[column] === depth - 1;
      const reached = earlier === 0 || floorBehind || floorBefore;
      floorBefore = floorBehind;
      if (!reached) continue;
      const dx = depth * aheadX + column * acrossX;
      const dy = depth * aheadY + column * acrossY;
      const center = column * cell;
      if (isOpen(scene, dx, dy)) {
        for (let index = 0; index < earlier; index += 2) {
          if (center > obstacles[index] && center < obstacles[index + 1]) continue nextCell;
        }
        scene.seen[seenIndex(scene, dx, dy)] = 1;
        floors[column] = depth;
        goesOn = true;
        continue;
      }
      const low = center - half;
      const high = center + half;
      let widened = false;
      for (let index = 0; index < earlier; index += 2) {
        if (low > obstacles[index + 1] || high < obstacles[index]) continue;
        if (low >= obstacles[index] && high <= obstacles[index + 1]) continue nextCell;
        obstacles[index] = Math.min(obstacles[index], low);
        obstacles[index + 1] = Math.max(obstacles[index + 1], high);
        widened = true;
      }
      scene.seen[seenIndex(scene, dx, dy)] = scene.wallFlag;
      goesOn = true;
      if (low <= shade) {
        if (column === depth) return;
        shade = high;
      } else if (!widened) {
        obstacles[end++] = low;
        obstacles[end++] = high;
      }
    }
  }
}

export function castRestrictive(scene: Scene): void {
  const obstacles: number[] = [];
  const floors: number[] = [];
  eachOctant((octant) => scanOctant(scene, octant, obstacles, floors));
  cropToRadius(scene, scene.radius, scene.metric);
}
