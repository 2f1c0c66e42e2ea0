// Symmetric shadowcasting on hexes. Each side of a ring is a straight row of hexes, so the rule of _symmetric.ts holds
// in each sixth of the plane, with the slopes from 0 to 1. A ray goes through the hexes of an ordinary hex line, each a
// neighbour of the one before, and so it cannot slip between two walls. Hexes off the map count as walls.
import { neitherNegative, type Scene, type Sector } from "../_scene.ts";
import { eachSextant, type Stagger } from "../_stagger.ts";

/**
 * Flat-topped hexes are pointy ones mirrored along the diagonal. So the scan works in `lines`, which are the staggered
 * rows or columns of the window, and in `halves`, which count half hexes along a line.
 * `pending` is a stack of ranges still to be followed: the depth, the low rise and run, and the high rise and run.
 */
function scanSextant(
  scene: Scene,
  { pointy, pushed }: Stagger,
  sector: Sector,
  radius: number,
  pending: number[],
): void {
  const { transparent, flags, mapWidth, seen, wallFlag, window: { x: left, y: top, width, height } } = scene;
  const originLine = (pointy ? scene.y - top : scene.x - left) | 0;
  const originHalves = (2 * (pointy ? scene.x - left : scene.y - top) + pushed) | 0;
  const { aheadY: linesAhead, acrossY: linesAcross } = sector;
  const halvesAhead = 2 * sector.aheadX + linesAhead;
  const halvesAcross = 2 * sector.acrossX + linesAcross;
  const mapCorner = flags ? (top * mapWidth + left) | 0 : 0;
  let depth = 1, lowRise = 0, lowRun = 1, highRise = 1, highRun = 1;
  for (let size = 0;;) {
    let afterFloor = false;
    if (depth <= radius) {
      // Along a thin map these products outgrow 32 bits, so they cannot use `Math.imul`.
      const low = depth * lowRise;
      const high = depth * highRise;
      const first = ((2 * low + lowRun) / (2 * lowRun)) | 0;
      const last = ((2 * high + highRun - 1) / (2 * highRun)) | 0;
      // The range may miss the centres of its first and last hexes.
      const firstSeen = first + +(first * lowRun < low);
      const lastSeen = last - +(last * highRun > high);
      let line = (originLine + Math.imul(depth, linesAhead) + Math.imul(first, linesAcross)) | 0;
      let halves = (originHalves + Math.imul(depth, halvesAhead) + Math.imul(first, halvesAcross)) | 0;
      for (let column = first; column <= last; column++, line += linesAcross, halves += halvesAcross) {
        const x = pointy ? halves >> 1 : line;
        const y = pointy ? line : halves >> 1;
        if ((x | y) >= 0 && x < width && y < height) {
          const index = (Math.imul(y, width) + x) | 0;
          const open = flags !== undefined
            ? flags[(mapCorner + Math.imul(y, mapWidth) + x) | 0] === 1
            : transparent.at(left + x, top + y);
          if (open) {
            seen[index] |= neitherNegative(column - firstSeen, lastSeen - column);
            afterFloor = true;
            continue;
          }
          seen[index] = wallFlag;
        }
        if (afterFloor) {
          pending[size++] = depth + 1;
          pending[size++] = lowRise;
          pending[size++] = lowRun;
          pending[size++] = 2 * column - 1;
          pending[size++] = 2 * depth;
        }
        lowRise = 2 * column + 1;
        lowRun = 2 * depth;
        afterFloor = false;
      }
    }
    if (afterFloor) depth++;
    else if (size === 0) return;
    else {
      highRun = pending[--size];
      highRise = pending[--size];
      lowRun = pending[--size];
      lowRise = pending[--size];
      depth = pending[--size];
    }
  }
}

/** The radius counts steps. The scene's own `limits` play no part. */
export function castHex(scene: Scene, stagger: Stagger, radius: number): void {
  const pending: number[] = [];
  eachSextant((sector) => scanSextant(scene, stagger, sector, radius, pending));
}
