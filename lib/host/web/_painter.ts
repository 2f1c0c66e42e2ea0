import { inBounds } from "../../core/_bounds.ts";
import { checkFinite, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { readPlanes } from "../../display/canvas/_planes.ts";
import { scaleOf } from "./_appearance.ts";
import { type CanvasElement, checkedElement, type HtmlCanvas } from "./_dom.ts";
import { openFont } from "./_font.ts";
import { type LookOptions, settingsOf } from "./_options.ts";
import { type ClientPoint, openScreen } from "./_screen.ts";

/** Where a painter paints, and how. */
export interface PainterOptions extends LookOptions {
  /** A canvas element. The painter sets its size to that of each picture. Null is refused. */
  readonly target: CanvasElement | null;
}

/** Shows pictures on a canvas element. */
export interface Painter {
  /** Shows a picture at once. Only the cells that differ from the last picture are painted. */
  (picture: Canvas): void;
  /** The cell under a mouse, pointer or touch event of the DOM. None if that is outside the picture. */
  readonly cellAt: (event: ClientPoint) => Option<Point>;
  /** Removes the painter's listeners and timers. The last picture stays, and the painter cannot be used again. */
  readonly close: () => void;
}

const WHERE = "Web.painter";
const painters = /* @__PURE__ */ new WeakMap<HtmlCanvas, Painter>();

/**
 * Makes a function that shows pictures on a canvas element, for a program with a loop of its own. A new painter on the
 * same element closes the old one.
 *
 * ```ts browser
 * import { Text } from "gloam";
 * import * as Web from "gloam/web";
 *
 * const paint = Web.painter({ target: document.querySelector("canvas"), fontSize: 20 });
 * paint(Text.toCells({ markup: true })("[yellow]@[/] finds a key."));
 * ```
 */
export function painter(options: PainterOptions): Painter {
  const target = checkedElement(WHERE, "target", options?.target) as HtmlCanvas;
  if (typeof target.getContext !== "function") fail(WHERE, "target", "a <canvas>", options.target?.tagName);
  const settings = settingsOf(WHERE, options);
  const page = target.ownerDocument;
  const font = openFont(WHERE, page, settings.font);
  const screen = openScreen(target, settings, font, {
    scale: () => scaleOf(settings, page.defaultView.devicePixelRatio),
  });
  let size = { width: 0, height: 0 };

  function paint(picture: Canvas): void {
    if (painters.get(target) !== self) fail(WHERE, "the painter", "open", "closed");
    if (!isGrid(picture)) fail(WHERE, "picture", "a canvas of cells", picture);
    screen.show(readPlanes(WHERE, picture));
    size = { width: picture.width, height: picture.height };
  }

  function cellAt(event: ClientPoint): Option<Point> {
    checkFinite(WHERE, "clientX", event?.clientX);
    checkFinite(WHERE, "clientY", event.clientY);
    const at = screen.cellAt(event);
    return at && inBounds(size, at.x, at.y) ? some(at) : none;
  }

  function close(): void {
    if (painters.get(target) === self) painters.delete(target);
    screen.close();
  }

  const self = Object.assign(paint, { cellAt, close });
  painters.get(target)?.close();
  painters.set(target, self);
  return self;
}
