// How a canvas keeps its cells: three row-major planes of words. Every set of planes is well formed: each glyph is
// printable, and a wide one is followed, on its row, by a tail with the same colours and style.
import { checkDenseSize, fail } from "../../core/_check.ts";
import { unpack } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { CLUSTER, CODE_POINT, GLYPH, SPACE, TAIL, WIDE } from "../text/_glyph.ts";
import { type Canvas, type Cell, packStyle, type PartialCell, STACKED, STYLE, unpackStyle } from "./_cell.ts";
import { checkedColor, checkedGlyph } from "./_checked.ts";
import { checkedLayers, type Layer, sameLayers, unpackLayers } from "./_stack.ts";
import { CanvasValue } from "./_value.ts";

export { checkedColor, checkedGlyph, type Layer };

export interface Planes {
  readonly width: number;
  readonly height: number;
  /** The three planes, one after another: allocating costs more than filling a small canvas. */
  readonly words: Int32Array;
  /** A packed glyph and a packed style in each word. */
  readonly glyphs: Int32Array;
  /** Packed colours. */
  readonly fgs: Int32Array;
  readonly bgs: Int32Array;
  /** The text of each CLUSTER glyph, by the index of its cell. So there is no pool to outgrow the canvas. */
  readonly clusters: Map<number, string>;
  /** The layers under each STACKED glyph, from the bottom, by the index of its cell. Read it with `beneathAt`. */
  readonly beneath: Map<number, readonly Layer[]>;
}

/** The planes are a private field, so that `{ ...canvas, at }` is a user's grid and takes no fast path. */
class PackedCanvas extends CanvasValue {
  readonly #planes: Planes;

  constructor(planes: Planes) {
    super(planes.width, planes.height, (x, y) => cellAt(planes, y * planes.width + x));
    this.#planes = planes;
  }

  static planesOf(grid: Grid<unknown>): Planes | undefined {
    return #planes in grid ? grid.#planes : undefined;
  }
}

/** Takes ownership of well-formed planes. */
export function canvasOf(planes: Planes): Canvas {
  return new PackedCanvas(planes);
}

/** A canvas's own planes, not to be written to, if it is packed. Costs nothing. */
export function planesOf(grid: Grid<unknown>): Planes | undefined {
  return PackedCanvas.planesOf(grid);
}

function planesIn(words: Int32Array, width: number, height: number): Planes {
  const size = width * height;
  const { buffer } = words;
  const glyphs = new Int32Array(buffer, 0, size);
  const fgs = new Int32Array(buffer, 4 * size, size);
  const bgs = new Int32Array(buffer, 8 * size, size);
  return { width, height, words, glyphs, fgs, bgs, clusters: new Map(), beneath: new Map() };
}

/** Spaces, in the terminal's own colours. */
export function blankPlanes(where: string, width: number, height: number): Planes {
  checkDenseSize(where, width, height);
  return planesIn(new Int32Array(3 * width * height).fill(SPACE, 0, width * height), width, height);
}

/** The text of the glyph in a cell; "" for a tail. */
export function glyphAt(planes: Planes, index: number): string {
  const word = planes.glyphs[index];
  if (word & CLUSTER) return planes.clusters.get(index)!;
  return (word & GLYPH) === TAIL ? "" : String.fromCodePoint(word & CODE_POINT);
}

/** The layers under a cell's glyph, from the bottom. Undefined if there are none. */
export function beneathAt(planes: Planes, index: number): readonly Layer[] | undefined {
  return planes.glyphs[index] & STACKED ? planes.beneath.get(index) : undefined;
}

/** Puts layers under a glyph that has just been written. Writing the cell's word again removes them. */
export function writeBeneath(planes: Planes, index: number, layers: readonly Layer[]): void {
  if (layers.length === 0) return;
  planes.glyphs[index] |= STACKED;
  planes.beneath.set(index, layers);
}

function cellAt(planes: Planes, index: number): Cell {
  const { glyphs, fgs, bgs } = planes;
  const style = unpackStyle(glyphs[index]);
  const cell = { glyph: glyphAt(planes, index), fg: unpack(fgs[index]), bg: unpack(bgs[index]), style };
  const layers = beneathAt(planes, index);
  return layers ? { ...cell, beneath: unpackLayers(layers) } : cell;
}

/** Whether two sets of planes of one size have the same glyph and style in a cell. */
export function sameGlyph(one: Planes, other: Planes, index: number): boolean {
  const word = one.glyphs[index];
  if (word !== other.glyphs[index]) return false;
  return !(word & CLUSTER) || one.clusters.get(index) === other.clusters.get(index);
}

export function sameCell(one: Planes, other: Planes, index: number): boolean {
  return one.fgs[index] === other.fgs[index] && one.bgs[index] === other.bgs[index] && sameGlyph(one, other, index) &&
    (!(one.glyphs[index] & STACKED) || sameLayers(one.beneath.get(index)!, other.beneath.get(index)!));
}

/** Makes the cell after a wide glyph its tail. */
export function writeTail({ glyphs, fgs, bgs }: Planes, lead: number): void {
  glyphs[lead + 1] = (glyphs[lead] & STYLE) | TAIL;
  fgs[lead + 1] = fgs[lead];
  bgs[lead + 1] = bgs[lead];
}

/** A wide glyph stays only if the cell after it is blank: otherwise half of it has been overwritten. */
function packGrid(where: string, grid: Grid<PartialCell<ColorLike>>): Planes {
  const planes = blankPlanes(where, grid.width, grid.height);
  const { width, height, glyphs, fgs, bgs, clusters } = planes;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      const cell = grid.at(x, y);
      if (typeof cell !== "object" || cell === null) fail(where, `the cell at (${x}, ${y})`, "an object", cell);
      const { word, text } = checkedGlyph(where, "a cell's glyph", cell.glyph ?? "");
      if (x > 0 && glyphs[index - 1] & WIDE) {
        if (word === SPACE) {
          writeTail(planes, index - 1);
          continue;
        }
        glyphs[index - 1] = (glyphs[index - 1] & STYLE) | SPACE;
      }
      glyphs[index] = (word & WIDE && x === width - 1 ? SPACE : word) | packStyle(cell.style);
      if (word & CLUSTER) clusters.set(index, text);
      if (cell.fg !== undefined) fgs[index] = checkedColor(where, "a cell's fg", cell.fg);
      if (cell.bg !== undefined) bgs[index] = checkedColor(where, "a cell's bg", cell.bg);
      if (cell.beneath !== undefined) writeBeneath(planes, index, checkedLayers(where, cell.beneath));
    }
  }
  return planes;
}

/** The cells of any grid, made well formed. The planes may be the canvas's own: never write to them. */
export function readPlanes(where: string, grid: Grid<PartialCell<ColorLike>>): Planes {
  return planesOf(grid) ?? packGrid(where, grid);
}

/** The cells of any grid, made well formed, in planes that the caller may write to. */
export function copyPlanes(where: string, grid: Grid<PartialCell<ColorLike>>): Planes {
  const own = planesOf(grid);
  if (!own) return packGrid(where, grid);
  const copy = planesIn(own.words.slice(), own.width, own.height);
  for (const [index, text] of own.clusters) if (own.glyphs[index] & CLUSTER) copy.clusters.set(index, text);
  for (const [index, layers] of own.beneath) if (own.glyphs[index] & STACKED) copy.beneath.set(index, layers);
  return copy;
}
