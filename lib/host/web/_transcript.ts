// The screen as text, for screen readers. They read the children of a canvas element, which nobody sees.
import { glyphAt, type Planes } from "../../display/canvas/_planes.ts";
import type { Element } from "./_dom.ts";

/** The least time between two updates, so that an animation does not rebuild the text in every frame. */
const PAUSE_MS = 100;

export interface Transcript {
  update(planes: Planes): void;
  close(): void;
}

function rowText(planes: Planes, y: number): string {
  let text = "";
  for (let x = 0; x < planes.width; x++) text += glyphAt(planes, y * planes.width + x);
  return `${text.trimEnd()}\n`;
}

export function openTranscript(canvas: Element): Transcript {
  const page = canvas.ownerDocument;
  const list = page.createElement("div");
  list.style.whiteSpace = "pre";
  canvas.append(list);
  let waiting: Planes | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function write(planes: Planes): void {
    while (list.children.length > planes.height) list.children[planes.height].remove();
    while (list.children.length < planes.height) list.append(page.createElement("div"));
    Array.from(list.children).forEach((row, y) => {
      const text = rowText(planes, y);
      // A reader keeps its place in a row that is left alone.
      if (row.textContent !== text) row.textContent = text;
    });
  }

  function flush(): void {
    timer = waiting && setTimeout(flush, PAUSE_MS);
    if (waiting) write(waiting);
    waiting = undefined;
  }

  function update(planes: Planes): void {
    waiting = planes;
    if (timer === undefined) flush();
  }

  function close(): void {
    clearTimeout(timer);
    list.remove();
  }

  return { update, close };
}
