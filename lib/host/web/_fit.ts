// Decides how many cells a session has, and how large they are.
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { ScreenSize } from "../program/_program.ts";
import { scaleOf } from "./_appearance.ts";
import type { Lattice } from "./_lattice.ts";
import type { Looks } from "./_looks.ts";
import { MAX_FONT_SIZE, MAX_ZOOM } from "./_options.ts";
import type { Stage } from "./_stage.ts";

/** The size for a container that has none: that of a classic terminal. */
const DEFAULT_SIZE: Size = { width: 80, height: 24 };
/** Layout rounds lengths to 1/64 of a CSS pixel, which must not cost a row. */
const ROUNDING = 0.1;

export interface Fit {
  readonly size: ScreenSize;
  readonly scale: number;
  /** What a scene of that size covers, in device pixels. */
  readonly pixels: Size;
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

function cellsIn(pixels: Size, lattice: Lattice): Size {
  const { width, height } = lattice.capacity(pixels);
  return { width: Math.max(width, 1), height: Math.max(height, 1) };
}

/** A container that is hidden keeps the size that it had before. */
export function fitTo(stage: Stage, looks: Looks, fixed: FixedSize | undefined, before?: Fit): Fit {
  const density = stage.root.ownerDocument.defaultView.devicePixelRatio;
  const settings = looks.settingsOf();
  const wanted = scaleOf(settings, density);
  const lattice = looks.latticeOf(undefined, wanted);
  const fallback = fixed ? { width: fixed.width, height: fixed.height } : DEFAULT_SIZE;
  const natural = lattice.extent(fallback);
  const measured = stage.measure({ width: natural.width / density, height: natural.height / density });
  const [width, height] = [measured.width, measured.height].map((length) => Math.floor(length * density + ROUNDING));

  function fitOf(size: Size, scale: number, pixels: Size): Fit {
    const named = [...settings.looks.keys()].map((name) => [name, cellsIn(pixels, looks.latticeOf(name))] as const);
    const half = (spare: number): number => Math.max(Math.floor(spare / 2), 0);
    const offset = { x: half(width - pixels.width), y: half(height - pixels.height) };
    return { size: named.length > 0 ? { ...size, looks: Object.fromEntries(named) } : size, scale, pixels, offset };
  }

  if (measured.width === 0) return before ?? fitOf(fallback, wanted, natural);
  if (!fixed) return fitOf(cellsIn({ width, height }, lattice), wanted, { width, height });

  const extentAt = (scale: number): Size => looks.latticeOf(undefined, scale).extent(fixed);
  const fits = (scale: number): boolean => {
    const extent = extentAt(scale);
    return extent.width <= width && extent.height <= height;
  };
  const { tileset } = settings;
  const limit = fixed.mayGrow ? (tileset ? MAX_ZOOM : MAX_FONT_SIZE) * density : wanted;
  // Tiles grow by whole steps, which keeps them sharp. Below their own size, they shrink a pixel at a time.
  const scale = tileset && !fits(1)
    ? largest(tileset.tileHeight, (rows) => fits(rows / tileset.tileHeight)) / tileset.tileHeight
    : largest(limit, fits);
  return fitOf(fallback, scale, extentAt(scale));
}
