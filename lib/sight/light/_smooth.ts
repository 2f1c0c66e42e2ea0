// Soft edges. At full smoothing, a floor gets the mean light of itself and its neighbours. Only floors that it has a
// free step to take part, so light never seeps through a wall or between two.
import { hexNeighbors, type Stagger } from "../_stagger.ts";
import { type Beam, isOpenSample } from "./_beam.ts";

/** How many of a square floor's eight neighbours are lit if it is dark, or dark if it is lit. */
function unlikeSquares({ patch, scene }: Beam, x: number, y: number): number {
  const { open, window: { width, height } } = patch;
  const { seen } = scene;
  const index = y * width + x;
  const own = seen[index];
  // The flags are 0 or 1, so they combine without a branch. A step off the patch stays in place, and counts as closed.
  const up = y > 0 ? index - width : index;
  const down = y < height - 1 ? index + width : index;
  const left = x > 0 ? -1 : 0;
  const right = x < width - 1 ? 1 : 0;
  const north = y > 0 ? open[up] : 0;
  const south = y < height - 1 ? open[down] : 0;
  const west = open[index + left] & -left;
  const east = open[index + right] & right;
  return (north & (seen[up] ^ own)) +
    (south & (seen[down] ^ own)) +
    (west & (seen[index + left] ^ own)) +
    (east & (seen[index + right] ^ own)) +
    (north & west & open[up + left] & (seen[up + left] ^ own)) +
    (north & east & open[up + right] & (seen[up + right] ^ own)) +
    (south & west & open[down + left] & (seen[down + left] ^ own)) +
    (south & east & open[down + right] & (seen[down + right] ^ own));
}

/** How many of a hex's six neighbours are dark floors. */
function darkHexes({ patch, scene }: Beam, stagger: Stagger, x: number, y: number): number {
  return hexNeighbors(stagger, x - scene.x, y - scene.y)
    .map((offset) => ({ x: scene.x + offset.x, y: scene.y + offset.y }))
    .filter(({ x, y }) => isOpenSample(patch, x, y) && !scene.seen[y * patch.window.width + x]).length;
}

/** How much of the light a floor of the patch gets, from 0 to 1. On hexes, ask only about a lit one. */
export function exposure(beam: Beam, x: number, y: number, smoothing: number): number {
  if (beam.stagger) return 1 - smoothing * darkHexes(beam, beam.stagger, x, y) / 7;
  const share = smoothing * unlikeSquares(beam, x, y) / 9;
  return beam.scene.seen[y * beam.patch.window.width + x] ? 1 - share : share;
}

/** The last cell of the radius fades, at full smoothing down to a half. */
export function rimFade(distance: number, radius: number, smoothing: number): number {
  return 1 - smoothing * Math.max(distance - Math.max(radius - 1, 0), 0) / 2;
}
