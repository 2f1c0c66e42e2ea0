// Between Tiled's pixels and cells. An isometric map measures both axes of its grid in tile heights.
import { shiftsRows } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Geometry } from "./_map.ts";

const transposed = ({ x, y }: Point): Point => ({ x: y, y: x });

/** How far apart columns (x) and rows (y) are. */
function pitchOf({ orientation, tileWidth, tileHeight, stagger, hexSide }: Geometry): Point {
  if (!stagger) return { x: orientation === "isometric" ? tileHeight : tileWidth, y: tileHeight };
  // Tiled rounds the size of staggered tiles down to even numbers.
  const [width, height] = [tileWidth, tileHeight].map((side) => Math.max(2, side - (side % 2)));
  return shiftsRows(stagger)
    ? { x: width, y: Math.ceil((height + hexSide) / 2) }
    : { x: Math.ceil((width + hexSide) / 2), y: height };
}

export function centerOf(geometry: Geometry, cell: Point): Point {
  const { stagger, origin, tileWidth, tileHeight } = geometry;
  const pitch = pitchOf(geometry);
  const [x, y] = [cell.x + origin.x, cell.y + origin.y];
  if (!stagger) return { x: (x + 0.5) * pitch.x, y: (y + 0.5) * pitch.y };
  const isOdd = ((shiftsRows(stagger) ? y : x) & 1) === 1;
  const lead = isOdd === stagger.startsWith("odd") ? 1 : 0.5;
  return shiftsRows(stagger)
    ? { x: (x + lead) * pitch.x, y: y * pitch.y + tileHeight / 2 }
    : { x: x * pitch.x + tileWidth / 2, y: (y + lead) * pitch.y };
}

/** How far an offset is from the middle of a cell, where 1 is on its outline. */
export function reachOf({ stagger, tileWidth, tileHeight, hexSide }: Geometry, offset: Point): number {
  const half = { x: tileWidth / 2, y: tileHeight / 2 };
  const away = { x: Math.abs(offset.x), y: Math.abs(offset.y) };
  if (!stagger) return Math.max(away.x / half.x, away.y / half.y);
  // A flat top is a pointy one on its side.
  const [size, { x, y }] = shiftsRows(stagger) ? [half, away] : [transposed(half), transposed(away)];
  return Math.max(x / size.x, (y + (x / size.x) * (size.y - hexSide / 2)) / size.y);
}

export function cellAt(geometry: Geometry, pixel: Point): Point {
  const pitch = pitchOf(geometry);
  const { origin } = geometry;
  const guess = { x: Math.floor(pixel.x / pitch.x) - origin.x + 0, y: Math.floor(pixel.y / pitch.y) - origin.y + 0 };
  if (!geometry.stagger) return guess;
  let [nearest, least] = [guess, Infinity];
  for (const y of [guess.y, guess.y - 1]) {
    for (const x of [guess.x, guess.x - 1]) {
      const center = centerOf(geometry, { x, y });
      const reach = reachOf(geometry, { x: pixel.x - center.x, y: pixel.y - center.y });
      if (reach < least) [nearest, least] = [{ x, y }, reach];
    }
  }
  return nearest;
}

/** An offset along the map's axes, as it appears on the screen. */
export function toScreen({ orientation, tileWidth, tileHeight }: Geometry, { x, y }: Point): Point {
  return orientation === "isometric" ? { x: (x - y) * tileWidth / tileHeight / 2, y: (x + y) / 2 } : { x, y };
}

export function fromScreen({ orientation, tileWidth, tileHeight }: Geometry, { x, y }: Point): Point {
  const across = x * tileHeight / tileWidth;
  return orientation === "isometric" ? { x: y + across, y: y - across } : { x, y };
}
