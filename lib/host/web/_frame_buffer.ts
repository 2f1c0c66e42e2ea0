// Keeps the pixels of a canvas element in memory, repaints the cells that changed, and copies only those across.
// One `putImageData` costs far less than a `fillText` or a `drawImage` for each cell, and tinting comes free.
import { checkDenseSize } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import { BLINK, STACKED } from "../../display/canvas/_cell.ts";
import { type Planes, sameCell } from "../../display/canvas/_planes.ts";
import { CLUSTER, columnsOf } from "../../display/text/_glyph.ts";
import type { Raster } from "../../display/tileset/_stamp.ts";
import type { Appearance } from "./_appearance.ts";
import type { Context } from "./_dom.ts";

/** Changes this few cells apart in a row are copied together, since each copy has a fixed cost. */
const LONGEST_BRIDGED_GAP = 2;
/** With more than one run of changes for this many cells, one copy of all their rows is cheaper. */
const CELLS_PER_RUN = 16;

/** The pixels of pictures of one size and appearance. */
export interface FrameBuffer {
  readonly size: Size;
  readonly pixels: Size;
  /** Paints a picture, with its blinking glyphs shown or hidden. The planes must never change afterwards. */
  show(planes: Planes, hidesBlinking: boolean): void;
  /** Whether the last picture has a glyph that blinks. */
  blinks(): boolean;
}

/** The columns of a row from `start` up to, but not including, `end`. */
interface Run {
  readonly row: number;
  readonly start: number;
  end: number;
}

/** The first cell from `start` on that may need painting: its words have changed, or they do not tell the whole story. */
function nextSuspect(before: Planes | undefined, { glyphs, fgs, bgs }: Planes, start: number): number {
  if (!before) return start;
  const { glyphs: oldGlyphs, fgs: oldFgs, bgs: oldBgs } = before;
  let index = start;
  for (; index < glyphs.length; index++) {
    const changes = (glyphs[index] ^ oldGlyphs[index]) | (fgs[index] ^ oldFgs[index]) | (bgs[index] ^ oldBgs[index]);
    if (changes !== 0 || (glyphs[index] & (CLUSTER | STACKED | BLINK)) !== 0) break;
  }
  return index;
}

export function frameBuffer(where: string, context: Context, appearance: Appearance, size: Size): FrameBuffer {
  const { lattice, backdrop, paintCell } = appearance;
  const { cell, rows } = lattice;
  const pixels = lattice.extent(size);
  checkDenseSize(where, pixels.width, pixels.height);
  const image = context.createImageData(pixels.width || 1, pixels.height || 1);
  const raster: Raster = { width: image.width, pixels: new Int32Array(image.data.buffer).fill(backdrop) };
  const box: Raster = { width: cell.width, pixels: new Int32Array(cell.width * cell.height) };
  let shown: Planes | undefined;
  let hidBlinking = false;
  let blinks = false;

  function paint(planes: Planes, x: number, y: number, hidesGlyph: boolean): void {
    const index = y * size.width + x;
    const origin = lattice.corner(x, y);
    const corner = origin.y * raster.width + origin.x;
    if (!rows) return paintCell(raster, corner, planes, index, hidesGlyph);
    paintCell(box, 0, planes, index, hidesGlyph);
    rows.forEach(([start, end], row) => {
      const from = row * box.width;
      const to = corner + row * raster.width;
      for (let column = start; column < end; column++) raster.pixels[to + column] = box.pixels[from + column];
    });
  }

  function paintChanges(planes: Planes, hidesBlinking: boolean): Run[] {
    const { glyphs, width } = planes;
    const runs: Run[] = [];
    let run: Run | undefined;
    blinks = false;
    for (let index = nextSuspect(shown, planes, 0); index < glyphs.length;) {
      const columns = rows ? 1 : columnsOf(glyphs[index]);
      const isBlinking = (glyphs[index] & BLINK) !== 0;
      blinks ||= isBlinking;
      if (!shown || !sameCell(shown, planes, index) || (isBlinking && hidesBlinking !== hidBlinking)) {
        const x = index % width;
        const y = Math.floor(index / width);
        paint(planes, x, y, isBlinking && hidesBlinking);
        if (run?.row === y && x - run.end <= LONGEST_BRIDGED_GAP) run.end = x + columns;
        else runs.push(run = { row: y, start: x, end: x + columns });
      }
      index = nextSuspect(shown, planes, index + columns);
    }
    return runs;
  }

  /** Copies the pixels of the cells from one corner of a block to the other. */
  function copy(left: number, top: number, right: number, bottom: number): void {
    const first = lattice.corner(left, top);
    const last = lattice.corner(right, bottom);
    // The hexagons in between may stick out by half a cell.
    const margin = rows ? Math.max(cell.width, cell.height) >> 1 : 0;
    const width = last.x - first.x + cell.width + 2 * margin;
    const height = last.y - first.y + cell.height + 2 * margin;
    context.putImageData(image, 0, 0, first.x - margin, first.y - margin, width, height);
  }

  function show(planes: Planes, hidesBlinking: boolean): void {
    if (planes === shown && hidesBlinking === hidBlinking) return;
    const runs = paintChanges(planes, hidesBlinking);
    if (!shown) context.putImageData(image, 0, 0, 0, 0, image.width, image.height);
    else if (runs.length > 0) {
      const [top, bottom] = [runs[0].row, runs[runs.length - 1].row];
      const cells = (bottom - top + 1) * size.width;
      const changed = runs.reduce((sum, { start, end }) => sum + (end - start), 0);
      if (changed + CELLS_PER_RUN * (runs.length - 1) > cells) copy(0, top, size.width - 1, bottom);
      else for (const { row, start, end } of runs) copy(start, row, end - 1, row);
    }
    shown = planes;
    hidBlinking = hidesBlinking;
  }

  return { size: { width: size.width, height: size.height }, pixels, show, blinks: () => blinks };
}
