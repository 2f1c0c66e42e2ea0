// A canvas element that shows pictures, and keeps them right as fonts arrive and the pixel density changes.
import { inBounds } from "../../core/_bounds.ts";
import { checkDenseSize, fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Planes } from "../../display/canvas/_planes.ts";
import type { Hit } from "../../display/input/_events.ts";
import type { Scene } from "../../display/scene/_scene.ts";
import { type ClientPoint, pixelAt } from "./_client.ts";
import { type Compositor, compositor } from "./_compositor.ts";
import { type Document, type HtmlCanvas, listen, type Stop, stopAll } from "./_dom.ts";
import { type FrameBuffer, frameBuffer } from "./_frame_buffer.ts";
import { cursorIn, type Lattice } from "./_lattice.ts";
import { type Looks, openLooks } from "./_looks.ts";
import type { Settings } from "./_options.ts";
import { openTranscript, rowsOf, rowsOfScene } from "./_transcript.ts";

const BLINK_MS = 500;

/** What lies under a pointer. */
export interface Spot {
  readonly isInside: boolean;
  /** The nearest cell, in the screen's own look, and in a scene the layer that was hit. */
  readonly target: { readonly at: Point; readonly hit?: Hit };
}

export interface Screen {
  readonly looks: Looks;
  show(picture: Planes | Scene): void;
  /** Undefined until a picture is on view. */
  spotAt(place: ClientPoint): Spot | undefined;
  /** The pixel where the picture shows a text cursor. */
  cursor(): Point | undefined;
  close(): void;
}

/** What a screen asks of its owner. */
export interface Owner {
  /** The scale to paint its own look at. */
  scale(): number;
  /** The cells and the pixels that there is room for. By default each picture gets what it needs. */
  room?(): { readonly size: Size; readonly pixels: Size };
  /** Tells that a font or the density has changed, and with it perhaps the size of a cell. */
  onChange?(): void;
}

/**
 * Calls `onChange` when a web font arrives or the pixel density changes. The page holds it only weakly, so that a
 * painter that is dropped without being closed is still freed. The caller must keep `onChange` alive.
 */
function watchPage(page: Document, onChange: WeakRef<() => void>): Stop {
  const { defaultView: window, fonts } = page;

  function notify(): void {
    const listener = onChange.deref();
    if (listener) listener();
    else stop();
  }

  // A media query matches one density, so each change needs a new query.
  const watchDensity = (): Stop =>
    listen(window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`), "change", () => {
      stopDensity();
      stopDensity = watchDensity();
      notify();
    });
  let stopDensity = watchDensity();
  const stop = stopAll([() => stopDensity(), listen(fonts, "loadingdone", notify)]);
  return stop;
}

export function openScreen(target: HtmlCanvas, settings: Settings, owner: Owner): Screen {
  const { where } = settings;
  const context = target.getContext("2d") ?? fail(where, "target", "a canvas with no other kind of context", target);
  const page = target.ownerDocument;
  const window = page.defaultView;
  const looks = openLooks(page, settings, owner.scale, refresh);
  const transcript = openTranscript(target);
  /** What the appearances were made for. */
  let conditions = "";
  let buffer: FrameBuffer | undefined;
  let scenery: Compositor | undefined;
  let shown: { readonly picture: Planes | Scene; readonly lattice: Lattice } | undefined;
  let blinkTimer: ReturnType<typeof setTimeout> | undefined;
  let hidesBlinking = false;
  let fontCount = page.fonts.size;
  let isOpen = true;
  // Where the size of the element is rounded, a row of pixels is then repeated, and nothing is blurred.
  Object.assign(target.style, { imageRendering: "pixelated", boxSizing: "content-box" });

  const hasPixels = ({ width, height }: Size): boolean => width === target.width && height === target.height;

  function resize({ width, height }: Size): void {
    checkDenseSize(where, width, height);
    const density = window.devicePixelRatio;
    Object.assign(target, { width, height });
    // One pixel of the canvas is one pixel of the screen.
    Object.assign(target.style, { width: `${width / density}px`, height: `${height / density}px` });
  }

  function paintPlanes(planes: Planes): boolean {
    scenery = undefined;
    if (buffer?.size.width !== planes.width || buffer.size.height !== planes.height || !hasPixels(buffer.pixels)) {
      buffer = frameBuffer(where, context, looks.appearanceOf(undefined, settings.bg), planes);
      resize(buffer.pixels);
    }
    buffer.show(planes, hidesBlinking);
    return buffer.blinks();
  }

  function paintScene(scene: Scene, lattice: Lattice): boolean {
    buffer = undefined;
    const room = owner.room?.();
    // A scene that fills the screen also gets the pixels that are left over after the last whole cell.
    const length = (side: keyof Size): number =>
      room && scene[side] >= room.size[side] ? room.pixels[side] : lattice.extent(scene)[side];
    const frame = { width: length("width"), height: length("height") };
    if (!scenery || !hasPixels(frame)) resize(frame);
    scenery ??= compositor(page, context, looks);
    return scenery.show(scene, frame, hidesBlinking);
  }

  const mayBlink = (): boolean => target.isConnected && !window.matchMedia("(prefers-reduced-motion: reduce)").matches;

  function blink(): void {
    blinkTimer = undefined;
    hidesBlinking = !hidesBlinking && mayBlink();
    if (shown) paint(shown.picture);
  }

  function paint(picture: Planes | Scene): void {
    const current = `${owner.scale()} ${window.devicePixelRatio}`;
    if (current !== conditions) forget();
    conditions = current;
    const { lattice } = looks.appearanceOf(undefined, settings.bg);
    const blinks = "layers" in picture ? paintScene(picture, lattice) : paintPlanes(picture);
    // This comes last, so that a picture that is refused is never repainted.
    shown = { picture, lattice };
    if (!blinks) stopBlinking();
    else if (blinkTimer === undefined && mayBlink()) blinkTimer = setTimeout(blink, BLINK_MS);
  }

  function stopBlinking(): void {
    clearTimeout(blinkTimer);
    blinkTimer = undefined;
    hidesBlinking = false;
  }

  function forget(): void {
    looks.forget();
    buffer = scenery = undefined;
  }

  function refresh(): void {
    if (!isOpen) return;
    fontCount = page.fonts.size;
    forget();
    owner.onChange?.();
    if (shown) paint(shown.picture);
  }

  function show(picture: Planes | Scene): void {
    // A font that is added after it has loaded raises no event, but it does change the count.
    if (page.fonts.size !== fontCount) refresh();
    paint(picture);
    transcript.update(() => "layers" in picture ? rowsOfScene(picture, cellsOf) : rowsOf(picture));
  }

  function cellsOf(look: string | undefined): Size {
    return looks.latticeOf(look).capacity(target);
  }

  function spotAt(place: ClientPoint): Spot | undefined {
    const pixel = shown && pixelAt(target, place);
    if (!shown || !pixel) return undefined;
    const size = owner.room?.().size ?? shown.picture;
    const { x, y } = shown.lattice.cellAt(pixel.x, pixel.y);
    const at = { x: Math.max(Math.min(x, size.width - 1), 0), y: Math.max(Math.min(y, size.height - 1), 0) };
    const hit = pixel.isShown ? scenery?.hitAt(pixel) : undefined;
    // A session's screen has cells where a small scene has no pixels.
    const isInside = hit !== undefined || (inBounds(size, x, y) && (pixel.isShown || owner.room !== undefined));
    return { isInside, target: hit ? { at, hit } : { at } };
  }

  const cursor = (): Point | undefined =>
    shown && ("layers" in shown.picture ? scenery?.cursor() : cursorIn(shown.lattice, shown.picture));

  // This listener also keeps `refresh` alive for as long as the element lives.
  const stopRestoring = listen(target, "contextrestored", refresh);
  const stopWatching = watchPage(page, new WeakRef(refresh));

  function close(): void {
    for (const stop of [stopRestoring, stopWatching, stopBlinking, transcript.close, forget]) stop();
    shown = undefined;
    isOpen = false;
  }

  return { looks, show, spotAt, cursor, close };
}
