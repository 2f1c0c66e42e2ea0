// The screen as text, for screen readers. They read the children of a canvas element, which nobody sees.
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { glyphAt, type Planes } from "../../display/canvas/_planes.ts";
import { nearest, originInCells } from "../../display/scene/_placing.ts";
import type { Layer, Scene } from "../../display/scene/_scene.ts";
import { cellGlyph } from "../../display/text/_glyph.ts";
import type { Element } from "./_dom.ts";

/** The least time between two updates, so that an animation does not rebuild the text in every frame. */
const PAUSE_MS = 100;

export interface Transcript {
  /** The rows are asked for only if they are to be written. */
  update(rows: () => readonly string[]): void;
  close(): void;
}

export function rowsOf(planes: Planes): string[] {
  return Array.from({ length: planes.height }, (_, y) => {
    let text = "";
    for (let x = 0; x < planes.width; x++) text += glyphAt(planes, y * planes.width + x);
    return text.trimEnd();
  });
}

/** The glyphs that `Scene.flatten` gives. Its colours are not needed here, and would add to every game's bundle. */
function rowsOfLayers(layers: readonly Layer[], frame: Size): string[] {
  const rows = Array.from({ length: frame.height }, () => Array.from({ length: frame.width }, () => " "));
  for (const layer of layers) {
    const { canvas, sprites = [], labels = [] } = layer;
    const origin = originInCells(layer, frame);
    const [left, top] = [nearest(origin.x), nearest(origin.y)];
    for (let y = Math.max(top, 0); y < Math.min(top + canvas.height, frame.height); y++) {
      for (let x = Math.max(left, 0); x < Math.min(left + canvas.width, frame.width); x++) {
        const { glyph = " ", bg } = canvas.at(x - left, y - top);
        if (glyph !== " " || bg?.a === 255) rows[y][x] = glyph;
      }
    }
    const put = ({ x, y }: Point, text: string): void => {
      const [column, row] = [nearest(origin.x + x), rows[nearest(origin.y + y)]];
      if (row?.[column] !== undefined) row[column] = text;
    };
    for (const { at, glyph, fallback = glyph, opacity, scale } of sprites) {
      if (opacity !== 0 && scale !== 0) put(at, cellGlyph(fallback).text);
    }
    for (const { at, text, opacity } of labels) if (opacity !== 0) put(at, text);
  }
  return rows.map((row) => row.join("").trimEnd());
}

/** Layers of different looks share no rows, so each look is read by itself, and the top one first. */
export function rowsOfScene({ layers }: Scene, cellsOf: (look: string | undefined) => Size): string[] {
  const looks = new Set(layers.map(({ look }) => look).reverse());
  return [...looks].flatMap((look) => rowsOfLayers(layers.filter((layer) => layer.look === look), cellsOf(look)))
    .filter((row) => row !== "" || looks.size === 1);
}

export function openTranscript(canvas: Element): Transcript {
  const page = canvas.ownerDocument;
  const list = page.createElement("div");
  list.style.whiteSpace = "pre";
  canvas.append(list);
  let waiting: (() => readonly string[]) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(rows: readonly string[]): void {
    while (list.children.length > rows.length) list.children[rows.length].remove();
    while (list.children.length < rows.length) list.append(page.createElement("div"));
    Array.from(list.children).forEach((row, y) => {
      const text = `${rows[y]}\n`;
      // A reader keeps its place in a row that is left alone.
      if (row.textContent !== text) row.textContent = text;
    });
  }

  function flush(): void {
    timer = waiting && setTimeout(flush, PAUSE_MS);
    if (waiting) write(waiting());
    waiting = undefined;
  }

  function update(rows: () => readonly string[]): void {
    waiting = rows;
    if (timer === undefined) flush();
  }

  function close(): void {
    clearTimeout(timer);
    list.remove();
  }

  return { update, close };
}
