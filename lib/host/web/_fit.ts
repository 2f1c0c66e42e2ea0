// Decides how many cells a session has, and how large they are.
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { latticeOf, scaleOf } from "./_appearance.ts";
import type { Font } from "./_font.ts";
import type { Lattice } from "./_lattice.ts";
import { MAX_FONT_SIZE, MAX_ZOOM, type Settings } from "./_options.ts";
import type { Stage } from "./_stage.ts";

/** The size for a container that has none: that of a classic terminal. */
const DEFAULT_SIZE: Size = { width: 80, height: 24 };
/** Layout rounds lengths to 1/64 of a CSS pixel, which must not cost a row. */
const ROUNDING = 0.1;

export interface Fit {
  /** In cells. */
  readonly size: Size;
  readonly scale: number;
  readonly lattice: Lattice;
  /** Where the canvas lies on the stage, in device pixels. */
  readonly offset: Point;
}

/** A fixed number of cells, which grow and shrink with the container. */
export interface FixedSize extends Size {
  /** Whether the cells may grow past the `fontSize` or the `zoom`. */
  readonly mayGrow: boolean;
}

/** The largest whole number from 1 to `limit` that passes a test, or else 1. Smaller numbers must pass too. */
function largest(limit: number, passes: (value: number) => boolean): number {
  let low = 1;
  for (let high = Math.floor(limit); low < high;) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A container that is hidden keeps the size that it had before. */
export function fitTo(stage: Stage, settings: Settings, font: Font, fixed: FixedSize | undefined, before?: Fit): Fit {
  const density = stage.root.ownerDocument.defaultView.devicePixelRatio;
  const latticeAt = (scale: number): Lattice => latticeOf(settings, font, scale, density);
  const wanted = scaleOf(settings, density);
  const lattice = latticeAt(wanted);
  const fallback = fixed ? { width: fixed.width, height: fixed.height } : DEFAULT_SIZE;
  const measured = stage.measure(lattice.extent(fallback).height / density);
  const room = { width: measured.width * density + ROUNDING, height: measured.height * density + ROUNDING };
  const unscaled = { scale: wanted, lattice, offset: { x: 0, y: 0 } };
  if (measured.width === 0) return { ...unscaled, size: before?.size ?? fallback };
  if (!fixed) {
    const { width, height } = lattice.capacity(room);
    return { ...unscaled, size: { width: Math.max(width, 1), height: Math.max(height, 1) } };
  }

  const limit = fixed.mayGrow ? (settings.tileset ? MAX_ZOOM : MAX_FONT_SIZE) * density : wanted;
  const scale = largest(limit, (candidate) => {
    const { width, height } = latticeAt(candidate).extent(fixed);
    return width <= room.width && height <= room.height;
  });
  const scaled = latticeAt(scale);
  const pixels = scaled.extent(fixed);
  const half = (spare: number): number => Math.max(Math.floor(spare / 2), 0);
  const offset = { x: half(room.width - pixels.width), y: half(room.height - pixels.height) };
  return { size: fallback, scale, lattice: scaled, offset };
}
