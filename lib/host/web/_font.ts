// Turns the glyphs of the browser's fonts into pixels.
import { fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { BOLD, ITALIC } from "../../display/canvas/_cell.ts";
import type { Document, TextMetrics } from "./_dom.ts";

/** A glyph as packed pixels, in the order of `ImageData`. */
export interface FontGlyph {
  readonly pixels: Grid<number>;
  /** Whether it has colours of its own, as an emoji does. Otherwise it is white. */
  readonly isColored: boolean;
}

/** A list of font families. Sizes are in device pixels. */
export interface Font {
  /** The cell that holds one narrow glyph. */
  cellAt(size: number): Size;
  /** Draws a glyph in the middle of a box, with the bold and italic of its packed word. */
  draw(glyph: string, word: number, size: number, box: Size): FontGlyph;
}

const RGB = 0xffffff;
/** Below this, a channel of a glyph that was drawn in black is only noise. */
const NEARLY_BLACK = 0x0f0f0f;

/** Where and how large a glyph is drawn along one direction. */
interface Placement {
  readonly origin: number;
  readonly scale: number;
}

/** Moves a glyph as little as possible so that its ink, from `origin - before` to `origin + after`, is in the box. */
function place(origin: number, before: number, after: number, length: number, scale: number): Placement {
  return { origin: Math.max(Math.min(Math.round(origin), length - after * scale), before * scale), scale };
}

/** A glyph from a fallback font, an emoji or an italic may be larger than its cell. It is shrunk, and never cut off. */
function fit(metrics: TextMetrics, baseline: number, box: Size): readonly [Placement, Placement] {
  const { actualBoundingBoxLeft: left, actualBoundingBoxRight: right } = metrics;
  const { actualBoundingBoxAscent: ascent, actualBoundingBoxDescent: descent } = metrics;
  const across = Math.min(box.width / Math.max(left + right, 1), 1);
  // A letter that is slightly too wide is only narrowed, so that it stays as tall as its neighbours.
  const down = Math.min(box.height / Math.max(ascent + descent, 1), across < 0.75 ? across : 1);
  const scale = Math.min(across, down);
  return [
    place((box.width - metrics.width * scale) / 2, left, right, box.width, scale),
    place(baseline, ascent, descent, box.height, down),
  ];
}

/** `onLoad` is called when a web font that it needs has arrived. */
export function openFont(where: string, page: Document, families: string, onLoad: () => void): Font {
  const scratch = page.createElement("canvas");
  const context = scratch.getContext("2d", { willReadFrequently: true })!;
  // A context ignores a font that it cannot parse.
  const before = context.font;
  context.font = `17px ${families}`;
  if (context.font === before) {
    fail(where, "font", "a CSS list of font families, such as '\"Fira Code\", monospace'", families);
  }

  const knownFaces = new WeakSet<object>();

  /** A font may come in a face for each style and script, and Safari raises no event when one has loaded. */
  function request(style: string, text: string): void {
    page.fonts.load(`${style}16px ${families}`, text).then((faces) => {
      const fresh = faces.filter((face) => !knownFaces.has(face));
      for (const face of fresh) knownFaces.add(face);
      if (fresh.length > 0) onLoad();
      // If it fails to load, the fallback font stays.
    }, () => {});
  }

  function measure(size: number): TextMetrics {
    context.font = `${size}px ${families}`;
    return context.measureText("M");
  }

  function cellAt(size: number): Size {
    request("", "M");
    const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = measure(size);
    const height = Math.round(fontBoundingBoxAscent + fontBoundingBoxDescent);
    return { width: Math.max(Math.round(width), 1), height: Math.max(height, 1) };
  }

  function draw(glyph: string, word: number, size: number, box: Size): FontGlyph {
    const { width, height } = box;
    if (scratch.width < width) scratch.width = width;
    if (scratch.height < height) scratch.height = height;
    // On a right-to-left page, the default would be the right.
    context.textAlign = "left";
    const line = measure(size);
    const baseline = (height + line.fontBoundingBoxAscent - line.fontBoundingBoxDescent) / 2;
    const style = `${word & ITALIC ? "italic " : ""}${word & BOLD ? "bold " : ""}`;
    request(style, glyph);
    context.font = `${style}${size}px ${families}`;
    const [x, y] = fit(context.measureText(glyph), baseline, box);

    function drawIn(color: string): Int32Array {
      context.clearRect(0, 0, scratch.width, scratch.height);
      context.fillStyle = color;
      context.setTransform(x.scale, 0, 0, y.scale, x.origin, y.origin);
      context.fillText(glyph, 0, 0);
      context.setTransform(1, 0, 0, 1, 0, 0);
      return new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
    }

    const isColored = glyph > "~" && drawIn("#000").some((pixel) => pixel < 0 && (pixel & RGB & ~NEARLY_BLACK) !== 0);
    // An emoji has no bold or italic form, and the browser would only smear it.
    if (isColored && (word & (BOLD | ITALIC)) !== 0) return draw(glyph, 0, size, box);
    const pixels = drawIn("#fff");
    const at = (column: number, row: number): number => pixels[row * width + column] | (isColored ? 0 : RGB);
    return { pixels: { width, height, at }, isColored };
  }

  return { cellAt, draw };
}
