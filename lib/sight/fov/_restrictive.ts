// Dominik Marczuk's restrictive precise angle shadowcasting, version 1.2. Rounding decides its ties, so the
// floating-point expressions here are part of its definition and must not be rearranged.
import { cropToRadius, eachOctant, roomTowards, type Scene, type Sector } from "../_scene.ts";

/** `obstacles` holds pairs of a low and a high slope. `floors` holds each column's last depth with a floor in sight. */
function scanOctant(scene: Scene, octant: Sector, obstacles: number[], floors: Int32Array): void {
  const { transparent, flags, mapWidth, window: { width }, seen, center, wallFlag } = scene;
  const { aheadX, aheadY, acrossX, acrossY } = octant;
  const deepest = roomTowards(scene, aheadX, aheadY);
  const widest = roomTowards(scene, acrossX, acrossY);
  const seenAhead = Math.imul(aheadY, width) + aheadX;
  const seenAcross = Math.imul(acrossY, width) + acrossX;
  /** Every slope below this is blocked. */
  let shade = 0;
  let end = 0;
  floors[0] = 0;
  for (let depth = 1, goesOn = true; goesOn && depth <= deepest; depth++) {
    const cell = 1 / depth;
    const half = cell / 2;
    const earlier = end;
    const first = shade === 0 ? 0 : ((shade + half) / cell) | 0;
    const last = Math.min(depth, widest);
    if (last === depth) floors[depth] = 0;
    let floorBefore = first > 0 && first <= last && floors[first - 1] === depth - 1;
    let x = (scene.x + Math.imul(depth, aheadX) + Math.imul(first, acrossX)) | 0;
    let y = (scene.y + Math.imul(depth, aheadY) + Math.imul(first, acrossY)) | 0;
    let index = (center + Math.imul(depth, seenAhead) + Math.imul(first, seenAcross)) | 0;
    goesOn = false;
    nextCell: for (let column = first; column <= last; column++, x += acrossX, y += acrossY, index += seenAcross) {
      if (earlier > 0) {
        const floorBehind = floors[column] === depth - 1;
        const reached = floorBehind || floorBefore;
        floorBefore = floorBehind;
        if (!reached) continue;
      }
      const middle = column * cell;
      if (flags !== undefined ? flags[Math.imul(y, mapWidth) + x] === 1 : transparent.at(x, y)) {
        for (let pair = 0; pair < earlier; pair += 2) {
          if (middle > obstacles[pair] && middle < obstacles[pair + 1]) continue nextCell;
        }
        seen[index] = 1;
        floors[column] = depth;
        goesOn = true;
        continue;
      }
      const low = middle - half;
      const high = middle + half;
      let widened = false;
      for (let pair = 0; pair < earlier; pair += 2) {
        if (low > obstacles[pair + 1] || high < obstacles[pair]) continue;
        if (low >= obstacles[pair] && high <= obstacles[pair + 1]) continue nextCell;
        obstacles[pair] = Math.min(obstacles[pair], low);
        obstacles[pair + 1] = Math.max(obstacles[pair + 1], high);
        widened = true;
      }
      seen[index] = wallFlag;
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
  const floors = new Int32Array(Math.min(scene.limits.length, scene.window.width, scene.window.height));
  eachOctant((octant) => scanOctant(scene, octant, obstacles, floors));
  cropToRadius(scene, scene.limits);
}
