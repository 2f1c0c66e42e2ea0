// Diamond ray casting, after temerra's "los_rays". Each cell takes over a shadow from its two parents, the neighbours
// one step nearer in x and in y. A shadow is the wall that casts it, and a Bresenham balance of how far the cell lies
// from the line through that wall.
import {
  cropToRadius,
  eachQuadrant,
  isOpen,
  revealWallsBehindFloors,
  roomTowards,
  type Scene,
  seenIndex,
} from "../_scene.ts";

/** Each column keeps its latest cell: whether it is lit, then the wall's x and y, then the balance's x and y. */
const FIELDS = 5;

function scanQuadrant(scene: Scene, signX: number, signY: number, columns: number[]): void {
  const width = roomTowards(scene, signX, 0);
  const height = roomTowards(scene, 0, signY);
  // The row before was worked out from column `first` to `last`. No cell outside that span is lit or holds a shadow.
  for (let y = 0, first = 0, last = -1; y <= height && (y === 0 || first <= last); y++) {
    let lit = y === 0 ? 1 : 0;
    let wallX = 0, wallY = 0, balanceX = 0, balanceY = 0;
    let firstKept = width + 1;
    let lastKept = -1;
    for (let x = first; x <= width && (x <= last || lit); x++) {
      const slot = x * FIELDS;
      const hasAbove = x <= last;
      if (!lit && !(hasAbove && columns[slot])) {
        wallX =
          wallY =
          balanceX =
          balanceY =
            0;
      } else {
        if (balanceX > 0) {
          balanceX -= wallY;
          balanceY += wallY;
        } else {wallX =
            wallY =
            balanceX =
            balanceY =
              0;}
        if (hasAbove && columns[slot + 4] > 0 && (wallY === 0 || (columns[slot + 3] <= 0 && columns[slot + 1] > 0))) {
          wallX = columns[slot + 1];
          wallY = columns[slot + 2];
          balanceX = columns[slot + 3] + wallX;
          balanceY = columns[slot + 4] - wallX;
        }
        if (x + y > 0 && !isOpen(scene, (x * signX) | 0, (y * signY) | 0)) {
          wallX = balanceX = x;
          wallY = balanceY = y;
        }
        lit = (balanceX > 0 && balanceX <= wallX) || (balanceY > 0 && balanceY <= wallY) ? 0 : 1;
        if (lit) scene.seen[seenIndex(scene, (x * signX) | 0, (y * signY) | 0)] = 1;
        firstKept = Math.min(firstKept, x);
        lastKept = x;
      }
      columns[slot] = lit;
      columns[slot + 1] = wallX;
      columns[slot + 2] = wallY;
      columns[slot + 3] = balanceX;
      columns[slot + 4] = balanceY;
    }
    first = firstKept;
    last = lastKept;
  }
}

export function castDiamond(scene: Scene): void {
  const columns: number[] = [];
  eachQuadrant((signX, signY) => scanQuadrant(scene, signX, signY, columns));
  if (scene.wallFlag) revealWallsBehindFloors(scene);
  cropToRadius(scene, scene.limits);
}
