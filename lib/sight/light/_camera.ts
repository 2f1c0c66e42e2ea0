// Three lattices meet here: the map's cells, the picture's pixels, and the samples among which shadows are cast.
// Along each axis the samples are the finer of the other two, so that zooming in sharpens shadows and zooming out
// loses no wall. Sample 0 starts where the camera does.
import { checkInteger, checkPoint, MAX_SIDE } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";

/** Which part of the map is pictured, and how large. */
export interface Camera {
  /** The cells pictured. It may reach past the map's edge. */
  readonly rect: Rect;
  /** The size of the picture. The default is the rectangle's own. */
  readonly size?: Size;
}

/** One direction of a camera: `pixels` show `cells`, from the cell `start` on. */
export interface Axis {
  readonly start: number;
  readonly cells: number;
  readonly pixels: number;
}

export interface Axes {
  readonly across: Axis;
  readonly down: Axis;
}

/** A checked copy. */
export function checkedCamera(where: string, camera: Camera): Camera {
  checkInteger(where, "camera.rect.x", camera?.rect?.x, -MAX_SIDE, MAX_SIDE);
  checkInteger(where, "camera.rect.y", camera.rect.y, -MAX_SIDE, MAX_SIDE);
  for (const side of ["width", "height"] as const) {
    checkInteger(where, `camera.rect.${side}`, camera.rect[side], 1, MAX_SIDE);
    if (camera.size) checkInteger(where, `camera.size.${side}`, camera.size[side], 1, MAX_SIDE);
  }
  const { rect: { x, y, width, height }, size } = camera;
  return { rect: { x, y, width, height }, size: size && { width: size.width, height: size.height } };
}

export function axesOf({ rect, size = rect }: Camera): Axes {
  return {
    across: { start: rect.x, cells: rect.width, pixels: size.width },
    down: { start: rect.y, cells: rect.height, pixels: size.height },
  };
}

/** How many samples a cell is wide: at least 1. */
export function zoomOf({ cells, pixels }: Axis): number {
  return Math.max(pixels / cells, 1);
}

/** The cell under a pixel's centre. */
export function cellOfPixel({ start, cells, pixels }: Axis, pixel: number): number {
  return start + (cells === pixels ? pixel : Math.floor((2 * pixel + 1) * cells / (2 * pixels)));
}

export function cellOfSample(axis: Axis, sample: number): number {
  return axis.pixels > axis.cells ? cellOfPixel(axis, sample) : axis.start + sample;
}

export function sampleOfPixel(axis: Axis, pixel: number): number {
  return axis.pixels > axis.cells ? pixel : cellOfPixel(axis, pixel) - axis.start;
}

export function firstSampleOf({ start, cells, pixels }: Axis, cell: number): number {
  return pixels > cells ? Math.ceil((2 * (cell - start) * pixels - cells) / (2 * cells)) + 0 : cell - start;
}

/** The first pixel that shows this sample or a later one, or `pixels` if there is none. */
export function firstPixelFrom({ cells, pixels }: Axis, sample: number): number {
  const pixel = pixels >= cells ? sample : Math.ceil((2 * sample * pixels - cells) / (2 * cells));
  return Math.min(Math.max(pixel, 0), pixels);
}

/** A sample's centre on the map, where the centres of cells are whole numbers. */
export function positionOf(axis: Axis, sample: number): number {
  return axis.start + ((sample + 0.5) / zoomOf(axis) - 0.5);
}

/** The sample at a position on the map. It always belongs to the cell at that position. */
export function sampleAt(axis: Axis, position: number): number {
  const cell = Math.round(position);
  const sample = Math.floor((position - axis.start + 0.5) * zoomOf(axis));
  return Math.min(Math.max(sample, firstSampleOf(axis, cell)), firstSampleOf(axis, cell + 1) - 1);
}

/**
 * The cell of the map that a pixel of the picture shows. Use it to find the cell under the mouse. It does not wrap.
 *
 * ```ts
 * import { Light } from "gloam";
 * const camera = { rect: { x: 10, y: 20, width: 8, height: 8 }, size: { width: 32, height: 16 } };
 * Light.toMap(camera)({ x: 5, y: 5 }); // => { x: 11, y: 22 }
 * ```
 */
export function toMap(camera: Camera): (point: Point) => Point {
  const { across, down } = axesOf(checkedCamera("Light.toMap", camera));
  return (point) => {
    checkPoint("Light.toMap", "point", point);
    return { x: cellOfPixel(across, point.x), y: cellOfPixel(down, point.y) };
  };
}
