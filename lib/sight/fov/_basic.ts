// Ray casting: the cells of `Shape.line` from the origin to each cell on the rim of the window, up to the first wall.
import {
  cropToRadius,
  eachOctant,
  isOpen,
  revealWallsBehindFloors,
  roomTowards,
  type Scene,
  type Sector,
  seenIndex,
} from "../_scene.ts";

/** Casts a ray to each cell of the octant's last row. */
function castToEnd(scene: Scene, { aheadX, aheadY, acrossX, acrossY }: Sector, deepest: number, widest: number): void {
  const { transparent, flags, mapWidth, x, y, seen, center, window: { width } } = scene;
  for (let aside = 0; aside <= widest; aside++) {
    for (let depth = 0, dx = 0, dy = 0, slack = deepest; depth < deepest; depth++) {
      // Bresenham's line: a step across is due when the slack turns negative. `due` then has all its bits set, and else
      // none. Masking with it is faster than a branch, which the processor could not predict.
      slack = (slack - 2 * aside) | 0;
      const due = slack >> 31;
      slack = (slack + (due & (2 * deepest))) | 0;
      dx = (dx + aheadX + (due & acrossX)) | 0;
      dy = (dy + aheadY + (due & acrossY)) | 0;
      const open = flags !== undefined
        ? flags[(Math.imul(y + dy, mapWidth) + x + dx) | 0] === 1
        : transparent.at(x + dx, y + dy);
      if (!open) break;
      seen[(center + Math.imul(dy, width) + dx) | 0] = 1;
    }
  }
}

/**
 * Casts a ray to each cell of the octant's last column, where the window cuts it short. On a long, thin map these rays
 * are many and nearly alike, so each one skips the part of a column that the one before it has passed.
 */
function castToSide(scene: Scene, { aheadX, aheadY, acrossX, acrossY }: Sector, deepest: number, widest: number): void {
  // For each column, the depth up to which earlier rays found it open.
  const passed = new Int32Array(widest + 1);
  nextRay: for (let length = widest; length < deepest; length++) {
    let depth = 1;
    for (let column = 0; column <= widest; column++) {
      // The depth at which this ray moves on to the next column.
      const end = column < widest ? Math.ceil(((2 * column + 1) * length + 1) / (2 * widest)) : length + 1;
      for (depth = Math.max(depth, passed[column]); depth < end; depth++) {
        const dx = (depth * aheadX + column * acrossX) | 0;
        const dy = (depth * aheadY + column * acrossY) | 0;
        if (!isOpen(scene, dx, dy)) continue nextRay;
        scene.seen[seenIndex(scene, dx, dy)] = 1;
        passed[column] = depth + 1;
      }
    }
  }
}

export function castBasic(scene: Scene): void {
  eachOctant((octant) => {
    const deepest = roomTowards(scene, octant.aheadX, octant.aheadY);
    const widest = roomTowards(scene, octant.acrossX, octant.acrossY);
    castToEnd(scene, octant, deepest, Math.min(widest, deepest));
    if (widest < deepest) castToSide(scene, octant, deepest, widest);
  });
  if (scene.wallFlag) revealWallsBehindFloors(scene);
  cropToRadius(scene, scene.limits);
}
