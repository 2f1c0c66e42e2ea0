// The screen as text, for screen readers. They read the children of a canvas element, which nobody sees.
import type { Size } from "../../core/rect.ts";
import { glyphAt, type Planes, planesOf } from "../../display/canvas/_planes.ts";
import { flatten } from "../../display/scene/_flatten.ts";
import type { Scene } from "../../display/scene/_scene.ts";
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

/** Layers of different looks share no rows, so each look is read by itself, and the top one first. */
export function rowsOfScene({ layers }: Scene, cellsOf: (look: string | undefined) => Size): string[] {
  const looks = new Set(layers.map(({ look }) => look).reverse());
  return [...looks].flatMap((look) => {
    const { width, height } = cellsOf(look);
    const own = {
      width: Math.max(width, 1),
      height: Math.max(height, 1),
      layers: layers.filter((layer) => layer.look === look),
    };
    return rowsOf(planesOf(flatten(own))!).filter((row) => row !== "" || looks.size === 1);
  });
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
