import { checkFinite, checkText, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { readPlanes } from "../../display/canvas/_planes.ts";
import type { MouseEvent, WheelEvent } from "../../display/input/_events.ts";
import { isScene, type Scene } from "../../display/scene/_scene.ts";
import { scaleOf } from "./_appearance.ts";
import type { ClientPoint } from "./_client.ts";
import { type CanvasElement, checkedElement, type HtmlCanvas } from "./_dom.ts";
import { pitchOf } from "./_lattice.ts";
import { type ScreenOptions, settingsOf } from "./_options.ts";
import { type DomPointerEvent, pointerReader } from "./_pointer_events.ts";
import { openScreen, type Spot } from "./_screen.ts";

/** Where a painter paints, and how. */
export interface PainterOptions extends ScreenOptions {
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

/** What {@linkcode painter} makes: a painter that also shows scenes. */
export interface ScenePainter extends Painter {
  /** Shows a canvas or a scene at once. */
  (picture: Canvas | Scene): void;
  /**
   * gloam's event for a mouse, pointer or wheel event of the DOM, with its `hit` in a scene. A click counts as a press.
   * None outside the picture, for other types of event, and for a turn of the wheel that completes no notch.
   */
  readonly pointerEvent: (event: DomPointerEvent) => Option<MouseEvent | WheelEvent>;
  /**
   * How far apart columns and rows are, in CSS pixels, in the painter's own look or in one of its `looks`. A cell is a
   * whole number of the screen's pixels, so this may be fractional, and it changes with the density and the font.
   */
  readonly cellSize: (look?: string) => Size;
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
export function painter(options: PainterOptions): ScenePainter {
  const target = checkedElement(WHERE, "target", options?.target) as HtmlCanvas;
  if (typeof target.getContext !== "function") fail(WHERE, "target", "a <canvas>", options.target?.tagName);
  const settings = settingsOf(WHERE, options);
  const window = target.ownerDocument.defaultView;
  const screen = openScreen(target, settings, { scale: () => scaleOf(settings, window.devicePixelRatio) });
  const read = pointerReader();

  function paint(picture: Canvas | Scene): void {
    if (painters.get(target) !== self) fail(WHERE, "the painter", "open", "closed");
    if (isScene(picture)) return screen.show(picture);
    if (!isGrid(picture)) fail(WHERE, "picture", "a canvas of cells, or a scene", picture);
    screen.show(readPlanes(WHERE, picture));
  }

  function spotInside(event: ClientPoint): Spot | undefined {
    checkFinite(WHERE, "clientX", event?.clientX);
    checkFinite(WHERE, "clientY", event.clientY);
    const spot = screen.spotAt(event);
    return spot?.isInside ? spot : undefined;
  }

  function cellAt(event: ClientPoint): Option<Point> {
    const spot = spotInside(event);
    return spot ? some(spot.target.at) : none;
  }

  function pointerEvent(event: DomPointerEvent): Option<MouseEvent | WheelEvent> {
    const spot = spotInside(event);
    checkText(WHERE, "the event's type", event.type);
    const found = spot && read(event, spot);
    return found ? some(found) : none;
  }

  function cellSize(look?: string): Size {
    const { width, height } = pitchOf(screen.looks.latticeOf(look));
    return { width: width / window.devicePixelRatio, height: height / window.devicePixelRatio };
  }

  function close(): void {
    if (painters.get(target) === self) painters.delete(target);
    screen.close();
  }

  const self = Object.assign(paint, { cellAt, pointerEvent, cellSize, close });
  painters.get(target)?.close();
  painters.set(target, self);
  return self;
}
