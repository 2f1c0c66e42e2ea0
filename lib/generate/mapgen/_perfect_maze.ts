// The level that `fill`, `carveMaze` and `finish` make, with the same draws, in about half the time. A perfect maze is a
// tree, so one pass from parents to children gives the distances for which `finish` needs a search.
import { scratchInts } from "../../core/_scratch.ts";
import { flagGrid } from "../../core/grid/_internal.ts";
import { empty } from "../../core/mask/mod.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { anyFloor, pointOf } from "./_cells.ts";
import { UNREACHED } from "./_flood.ts";
import type { Level } from "./_level.ts";
import { findFreeJunctions, growTree, type Passages, type Tree } from "./_maze.ts";
import { makeSite } from "./_site.ts";

const borrowSteps = /* @__PURE__ */ scratchInts();

/** The first in reading order of the cells that are the most steps from `origin`. It is a dead end, so a junction. */
function farthestFrom({ junctions, count, parents }: Tree, width: number, origin: number): number {
  const steps = borrowSteps(parents.length).fill(UNREACHED);
  // The way from the origin up to the root comes first. Every other junction is two steps farther than its parent.
  const onPassage = (origin % width) % 2 === 0 || Math.floor(origin / width) % 2 === 0;
  const lowest = onPassage ? parents[origin] : origin;
  steps[lowest] = onPassage ? 1 : 0;
  for (let cell = lowest, distance = onPassage ? 1 : 2; cell !== junctions[0]; distance += 2) {
    cell = parents[cell];
    steps[cell] = distance;
  }
  let most = 0;
  for (let index = 0; index < count; index++) {
    const cell = junctions[index];
    if (steps[cell] === UNREACHED) steps[cell] = steps[parents[cell]] + 2;
    most = Math.max(most, steps[cell]);
  }
  return steps.indexOf(most);
}

export function perfectMaze({ width, height }: Size, passages: Passages): Rand<Level> {
  return drawing((stream) => {
    const cells = new Uint8Array(width * height);
    const site = makeSite({ width, height }, cells, new Uint8Array(cells.length), stream);
    const tree = growTree(site, findFreeJunctions(site), width + 1, passages);
    const start = farthestFrom(tree, width, anyFloor(site));
    const floor = flagGrid(width, height, cells);
    return {
      map: { transparent: floor, walkable: floor, explored: empty({ width, height }) },
      rooms: [],
      doors: [],
      start: pointOf(site, start),
      exit: pointOf(site, farthestFrom(tree, width, start)),
    };
  });
}
