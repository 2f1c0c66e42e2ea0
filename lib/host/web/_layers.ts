// Keeps each layer of a scene as a picture of its own, so that moving it repaints no cells.
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { type Planes, planesOf, readPlanes } from "../../display/canvas/_planes.ts";
import type { Appearance } from "./_appearance.ts";
import type { Document, HtmlCanvas } from "./_dom.ts";
import { type FrameBuffer, frameBuffer } from "./_frame_buffer.ts";
import { pitchOf } from "./_lattice.ts";

/** Of a canvas that is larger than the screen, this many cells are kept beyond each edge. */
const MARGIN = 4;

/** The pixels of a layer, or of the part of it that is near the screen. */
export interface Sheet {
  readonly appearance: Appearance;
  readonly element: HtmlCanvas;
  readonly buffer: FrameBuffer;
  readonly canvas: Canvas;
  /** The cells of the canvas that it holds. */
  readonly part: Rect;
  readonly planes: Planes;
}

/** What a frame needs of a layer. */
export interface Need {
  readonly appearance: Appearance;
  readonly canvas: Canvas;
  /** The pixel of the frame where the canvas begins. */
  readonly origin: Point;
}

/** The start and length of the cells to keep along one side. The start is even, so that hexagons keep their stagger. */
function spanOf(total: number, origin: number, pitch: number, room: number, oldStart = NaN): [number, number] {
  const first = Math.floor(-origin / pitch) - 1;
  const count = Math.ceil(room / pitch) + 2;
  const lastStart = Math.max(total - count - 2 * MARGIN, 0) & ~1;
  const slack = Math.min(Math.max(first, 0), lastStart + 2 * MARGIN) - oldStart;
  const stays = oldStart <= lastStart && slack >= 0 && slack <= 2 * MARGIN;
  return [stays ? oldStart : Math.min(Math.max(first - MARGIN, 0), lastStart) & ~1, total - lastStart];
}

function partOf({ appearance, canvas, origin }: Need, frame: Size, old?: Rect): Rect {
  const pitch = pitchOf(appearance.lattice);
  const [x, width] = spanOf(canvas.width, origin.x, pitch.width, frame.width, old?.x);
  const [y, height] = spanOf(canvas.height, origin.y, pitch.height, frame.height, old?.y);
  return { x, y, width, height };
}

/** Paints a layer's sheet. It takes over the best of the `spare` sheets of the last frame, and removes it from them. */
export function sheetFor(where: string, page: Document, need: Need, frame: Size, spare: Set<Sheet>): Sheet {
  const { appearance, canvas } = need;
  const { width, height } = partOf(need, frame);
  const fitting = [...spare].filter((sheet) =>
    sheet.appearance === appearance && sheet.part.width === width && sheet.part.height === height
  );
  const old = fitting.find((sheet) => sheet.canvas === canvas) ?? fitting.at(0);
  const part = partOf(need, frame, old?.part);
  const isWhole = width === canvas.width && height === canvas.height;
  // A packed canvas never changes, but a view may.
  const isSame = old?.canvas === canvas && planesOf(canvas) && old.part.x === part.x && old.part.y === part.y;
  const planes = isSame
    ? old.planes
    : readPlanes(where, isWhole ? canvas : { width, height, at: (x, y) => canvas.at(part.x + x, part.y + y) });
  if (old) {
    spare.delete(old);
    return { ...old, canvas, part, planes };
  }
  const element = page.createElement("canvas");
  const buffer = frameBuffer(where, element.getContext("2d")!, appearance, part);
  Object.assign(element, buffer.pixels);
  return { appearance, element, buffer, canvas, part, planes };
}
