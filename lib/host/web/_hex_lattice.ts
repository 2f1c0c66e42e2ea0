// Hexagons on whole pixels. Every pixel belongs to exactly one hexagon, so one can be repainted without its neighbours,
// and picking agrees with the picture.
import type { Layout } from "../../core/_hex.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Lattice } from "./_lattice.ts";

type Shape = Omit<Lattice, "rows"> & { covers(x: number, y: number): boolean };

const turnSize = ({ width, height }: Size): Size => ({ width: height, height: width });
const turnPoint = ({ x, y }: Point): Point => ({ x: y, y: x });

/** Pointy tops. Rows of the parity `shifted` are pushed half a hexagon to the right. */
function pointyShape(box: Size, shifted: number): Shape {
  const half = Math.ceil(box.width / 2);
  const cell = { width: 2 * half, height: box.height };
  const tip = Math.round(cell.height / 4);
  const pitch = cell.height - tip;
  /** Half the width of a row of the upper tip. The lower tips of the row above fill the rest. */
  const reachOfTip = (y: number): number => Math.round(half * (y + 0.5) / tip);
  const shiftOf = (row: number): number => (row & 1) === shifted ? half : 0;
  const corner = (x: number, y: number): Point => ({ x: x * cell.width + shiftOf(y), y: y * pitch });

  function covers(x: number, y: number): boolean {
    const reach = y < tip ? reachOfTip(y) : y < pitch ? half : half - reachOfTip(y - pitch);
    return y >= 0 && y < cell.height && x >= half - reach && x < half + reach;
  }

  function cellAt(x: number, y: number): Point {
    const inRow = (row: number): Point => ({ x: Math.floor((x - shiftOf(row)) / cell.width), y: row });
    const lower = inRow(Math.floor(y / pitch));
    const origin = corner(lower.x, lower.y);
    return covers(x - origin.x, y - origin.y) ? lower : inRow(lower.y - 1);
  }

  const extent = ({ width, height }: Size): Size => ({
    width: width * cell.width + half,
    height: height * pitch + tip,
  });
  const capacity = ({ width, height }: Size): Size => ({
    width: Math.floor((width - half) / cell.width),
    height: Math.floor((height - tip) / pitch),
  });
  return { cell, covers, corner, cellAt, extent, capacity };
}

/** Flat tops are pointy tops with x and y exchanged. */
function flatShape(box: Size, shifted: number): Shape {
  const pointy = pointyShape(turnSize(box), shifted);
  return {
    cell: turnSize(pointy.cell),
    covers: (x, y) => pointy.covers(y, x),
    corner: (x, y) => turnPoint(pointy.corner(y, x)),
    cellAt: (x, y) => turnPoint(pointy.cellAt(y, x)),
    extent: (size) => turnSize(pointy.extent(turnSize(size))),
    capacity: (pixels) => turnSize(pointy.capacity(turnSize(pixels))),
  };
}

/** The box around a regular hexagon that is `across` from one side to the opposite. */
export function regularHexBox(layout: Layout, across: number): Size {
  const box = { width: across, height: Math.round(2 * across / Math.sqrt(3)) };
  return layout.endsWith("R") ? box : turnSize(box);
}

/** Hexagons that fill a box, and are painted `gap` pixels apart. */
export function hexLattice(layout: Layout, box: Size, gap: number): Lattice {
  const shape = (layout.endsWith("R") ? pointyShape : flatShape)(box, layout.startsWith("odd") ? 1 : 0);
  const { cell, covers } = shape;
  const before = Math.floor(gap / 2);
  const after = gap - before;
  const isPainted = (x: number, y: number): boolean =>
    covers(x, y) && covers(x - before, y) && covers(x + after, y) && covers(x, y - before) && covers(x, y + after);
  const rows = Array.from({ length: cell.height }, (_, y) => {
    let start = 0;
    let end = cell.width;
    while (start < end && !isPainted(start, y)) start++;
    while (start < end && !isPainted(end - 1, y)) end--;
    return [start, end] as const;
  });
  return { ...shape, rows };
}
