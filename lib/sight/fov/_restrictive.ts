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
  let blockedBelow = 0;
  let obstaclesEnd = 0;
  floors[0] = 0;
  for (let depth = 1, goesOn = true; goesOn && depth <= deepest; depth++) {
    // The range of slopes that one cell of this row spans.
    const span = 1 / depth;
    const halfSpan = span / 2;
    // Only the obstacles of earlier rows hide this one.
    const earlierEnd = obstaclesEnd;
    const first = blockedBelow === 0 ? 0 : ((blockedBelow + halfSpan) / span) | 0;
    const last = Math.min(depth, widest);
    if (last === depth) floors[depth] = 0;
    let floorDiagonal = first > 0 && first <= last && floors[first - 1] === depth - 1;
    let x = (scene.x + Math.imul(depth, aheadX) + Math.imul(first, acrossX)) | 0;
    let y = (scene.y + Math.imul(depth, aheadY) + Math.imul(first, acrossY)) | 0;
    let index = (center + Math.imul(depth, seenAhead) + Math.imul(first, seenAcross)) | 0;
    goesOn = false;
    nextCell: for (let column = first; column <= last; column++, x += acrossX, y += acrossY, index += seenAcross) {
      // Once there is an obstacle, a cell needs a floor in sight straight or diagonally before it.
      if (earlierEnd > 0) {
        const floorStraight = floors[column] === depth - 1;
        const reached = floorStraight || floorDiagonal;
        floorDiagonal = floorStraight;
        if (!reached) continue;
      }
      const middle = column * span;
      if (flags !== undefined ? flags[Math.imul(y, mapWidth) + x] === 1 : transparent.at(x, y)) {
        for (let pair = 0; pair < earlierEnd; pair += 2) {
          if (middle > obstacles[pair] && middle < obstacles[pair + 1]) continue nextCell;
        }
        seen[index] = 1;
        floors[column] = depth;
        goesOn = true;
        continue;
      }
      // A wall is hidden if one obstacle covers it, and else widens those that it touches.
      const low = middle - halfSpan;
      const high = middle + halfSpan;
      let widened = false;
      for (let pair = 0; pair < earlierEnd; pair += 2) {
        if (low > obstacles[pair + 1] || high < obstacles[pair]) continue;
        if (low >= obstacles[pair] && high <= obstacles[pair + 1]) continue nextCell;
        obstacles[pair] = Math.min(obstacles[pair], low);
        obstacles[pair + 1] = Math.max(obstacles[pair + 1], high);
        widened = true;
      }
      seen[index] = wallFlag;
      goesOn = true;
      if (low <= blockedBelow) {
        if (column === depth) return;
        blockedBelow = high;
      } else if (!widened) {
        obstacles[obstaclesEnd++] = low;
        obstacles[obstaclesEnd++] = high;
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
