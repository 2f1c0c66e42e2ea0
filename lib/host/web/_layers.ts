// Keeps each layer of a scene as a picture of its own, a sheet, so that moving it repaints no cells. Of a canvas that is
// larger than the screen, a sheet holds only what is near, and wraps round: a column that comes into view takes the
// place of one that has left, and the others stay where they are.
import { inBounds } from "../../core/_bounds.ts";
import { wrapped } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas, PartialCell } from "../../display/canvas/_cell.ts";
import { type Planes, planesOf, readPlanes } from "../../display/canvas/_planes.ts";
import type { Appearance } from "./_appearance.ts";
import type { Document, HtmlCanvas } from "./_dom.ts";
import { type FrameBuffer, frameBuffer } from "./_frame_buffer.ts";
import { pitchOf } from "./_lattice.ts";

/** Wide glyphs and hexagons affect pixels this many cells away. A sheet that wraps repeats as many at each end. */
const REACH = 2;
/** How many cells a layer may move each way before any is painted. */
const SLACK = 1;

/** A stretch of a sheet, and its place in the frame, in pixels. */
interface Piece {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** What a sheet holds along one side. */
interface Span {
  /** The first cell of the canvas that it holds. */
  readonly start: number;
  readonly cells: number;
  /** The cell of the canvas that a cell of the sheet shows. */
  sourceOf(index: number): number;
  readonly pieces: readonly Piece[];
}

export interface Sheet {
  readonly appearance: Appearance;
  readonly element: HtmlCanvas;
  readonly buffer: FrameBuffer;
  readonly canvas: Canvas;
  readonly across: Span;
  readonly down: Span;
  readonly planes: Planes;
}

/** What a frame needs of a layer. */
export interface Need {
  readonly appearance: Appearance;
  readonly canvas: Canvas;
  /** The whole pixel of the frame where the canvas begins. */
  readonly corner: Point;
  readonly frame: Size;
}

function spanOf({ appearance: { lattice }, canvas, corner, frame }: Need, side: keyof Size, old?: Span): Span {
  const [pitch, extent] = [pitchOf(lattice)[side], lattice.extent(canvas)[side]];
  const shift = side === "width" ? corner.x : corner.y;
  const [low, high] = [Math.max(-shift, 0), Math.min(frame[side] - shift, extent)];
  // It is even, so that hexagons keep their stagger.
  const period = 2 * Math.ceil(frame[side] / pitch / 2) + 2 * (REACH + SLACK);
  const cells = period + 2 * REACH;
  if (canvas[side] <= cells) {
    const pieces = low < high ? [{ from: low, to: low + shift, length: high - low }] : [];
    return { start: 0, cells: canvas[side], sourceOf: (index) => index, pieces };
  }
  const latest = Math.floor(-shift / pitch) - REACH;
  const start = Math.min(Math.max(old?.start ?? latest - SLACK, latest - 2 * SLACK), latest);
  const pieces: Piece[] = [];
  for (let next = low; next < high;) {
    const within = next % (period * pitch);
    const length = Math.min(period * pitch - within, high - next);
    pieces.push({ from: REACH * pitch + within, to: next + shift, length });
    next += length;
  }
  return { start, cells, sourceOf: (index) => start + wrapped(index - REACH - start, period), pieces };
}

function planesFor(where: string, canvas: Canvas, across: Span, down: Span): Planes {
  if (across.cells === canvas.width && down.cells === canvas.height) return readPlanes(where, canvas);
  const at = (column: number, row: number): PartialCell => {
    const [x, y] = [across.sourceOf(column), down.sourceOf(row)];
    return inBounds(canvas, x, y) ? canvas.at(x, y) : {};
  };
  return readPlanes(where, { width: across.cells, height: down.cells, at });
}

/** A layer's sheet. It takes over the best of the `spare` sheets of the last frame, and removes it from them. */
export function sheetFor(where: string, page: Document, need: Need, spare: Set<Sheet>): Sheet {
  const { appearance, canvas } = need;
  const size = { width: spanOf(need, "width").cells, height: spanOf(need, "height").cells };
  const fitting = [...spare].filter((sheet) =>
    sheet.appearance === appearance && sheet.across.cells === size.width && sheet.down.cells === size.height
  );
  const old = fitting.find((sheet) => sheet.canvas === canvas) ?? fitting.at(0);
  const [across, down] = [spanOf(need, "width", old?.across), spanOf(need, "height", old?.down)];
  // A packed canvas never changes, but a view may.
  const isSame = old?.canvas === canvas && planesOf(canvas) && old.across.start === across.start &&
    old.down.start === down.start;
  const planes = isSame ? old.planes : planesFor(where, canvas, across, down);
  if (old) {
    spare.delete(old);
    return { ...old, canvas, across, down, planes };
  }
  const element = page.createElement("canvas");
  const buffer = frameBuffer(where, element.getContext("2d")!, appearance, size);
  Object.assign(element, buffer.pixels);
  return { appearance, element, buffer, canvas, across, down, planes };
}

/** Where a pixel of a sheet is in the frame, if it is on view. */
export function inFrame({ across, down }: Sheet, pixel: Point): Point | undefined {
  const along = ({ pieces }: Span, at: number): number | undefined =>
    pieces.flatMap(({ from, to, length }) => at >= from && at < from + length ? [to + at - from] : [])[0];
  const [x, y] = [along(across, pixel.x), along(down, pixel.y)];
  return x === undefined || y === undefined ? undefined : { x, y };
}
