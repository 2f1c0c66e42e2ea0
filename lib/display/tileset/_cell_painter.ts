// Paints one cell of a canvas as pixels: its background, any stacked sprites, and its glyph.
import type { Size } from "../../core/rect.ts";
import { BOLD, ITALIC, OVERLINE, REVERSE, STRIKETHROUGH, UNDERLINE } from "../canvas/_cell.ts";
import { beneathAt, glyphAt, type Planes } from "../canvas/_planes.ts";
import { CLUSTER, columnsOf, GLYPH, WIDE } from "../text/_glyph.ts";
import { fillRect, over, pressStamp, type Raster, type Stamp } from "./_stamp.ts";

/** The bits of a cell's word that change its stamp. */
const SHAPING = GLYPH | BOLD | ITALIC | UNDERLINE | STRIKETHROUGH | OVERLINE;
/** The most that the stamps in a cache hold: 16 MB. */
const CACHE_BYTES = 0x1000000;
/** What an entry costs apart from the contents of its arrays. */
const ENTRY_BYTES = 512;

/** How cells are to look. Colours are packed. */
export interface Look {
  /** The pixels of one cell. */
  readonly cell: Size;
  /** The colour for a transparent foreground. */
  readonly fg: number;
  /** What lies beneath every background. */
  readonly bg: number;
  /** What shows through `bg`, and so gives a reversed glyph its colour. */
  readonly behind?: number;
  /** Whether the glyphs beneath the top one are painted. */
  readonly stacks: boolean;
  /** Whether a wide glyph is painted within one cell. */
  readonly narrows?: boolean;
  /** Puts a colour into the raster's order of channels. */
  readonly convert: (color: number) => number;
  /** Makes the stamp of a glyph, in the raster's order of channels. It is as wide as the word's WIDE bit says. */
  readonly makeStamp: (glyph: string, word: number) => Stamp;
}

/** Paints the cell at an index of the planes, with its top left pixel at `corner`. */
export type CellPainter = (raster: Raster, corner: number, planes: Planes, index: number, hidesGlyph?: boolean) => void;

function bytesOf({ places, colors, ends, above }: Stamp): number {
  return places.byteLength + colors.byteLength + ends.byteLength + ENTRY_BYTES + (above ? bytesOf(above) : 0);
}

/** Stamps have no colour of their own, so a game with thousands of shades needs no more of them. */
export function cellPainter(look: Look, capacity = CACHE_BYTES): CellPainter {
  const { cell, convert, makeStamp, stacks } = look;
  const kept = look.narrows ? SHAPING & ~WIDE : SHAPING;
  const stamps = new Map<number | string, Stamp>();
  let cachedBytes = 0;

  function remember(key: number | string, stamp: Stamp): Stamp {
    cachedBytes += bytesOf(stamp);
    for (const [oldestKey, oldest] of stamps) {
      if (cachedBytes <= capacity) break;
      stamps.delete(oldestKey);
      cachedBytes -= bytesOf(oldest);
    }
    stamps.set(key, stamp);
    return stamp;
  }

  function stampFor(glyph: string, word: number): Stamp {
    const key = word & CLUSTER ? `${word} ${glyph}` : word;
    return stamps.get(key) ?? remember(key, makeStamp(glyph, word));
  }

  const foreground = (color: number): number => convert((color >>> 24) === 0 ? look.fg : color);

  return (raster, corner, planes, index, hidesGlyph) => {
    const word = planes.glyphs[index] & kept;
    const isReversed = (planes.glyphs[index] & REVERSE) !== 0;
    const fg = foreground(planes.fgs[index]);
    const bg = convert(over(look.bg, planes.bgs[index]));
    const paper = isReversed ? fg : bg;
    fillRect(raster, corner, cell.width * columnsOf(word), cell.height, paper);
    const layers = stacks ? beneathAt(planes, index) : undefined;
    if (layers) {
      for (const layer of layers) {
        // Whatever its own width, a layer fills the cells of the glyph above it.
        const stamp = stampFor(layer.text, (layer.word & ~WIDE) | (word & WIDE));
        pressStamp(raster, corner, stamp, foreground(layer.fg));
      }
    }
    if (hidesGlyph) return;
    // A cluster's key is a string, so a hit here is always a single code point, found without making its text.
    const stamp = stamps.get(word) ?? stampFor(glyphAt(planes, index), word);
    const ink = !isReversed ? fg : look.behind === undefined ? bg : over(convert(look.behind), bg);
    pressStamp(raster, corner, stamp, ink, layers ? undefined : paper);
  };
}
