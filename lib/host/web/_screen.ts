// A canvas element that shows pictures, and keeps them right as fonts arrive and the pixel density changes.
import { fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Planes } from "../../display/canvas/_planes.ts";
import { type Appearance, appearanceOf } from "./_appearance.ts";
import { type HtmlCanvas, listen } from "./_dom.ts";
import type { Font } from "./_font.ts";
import { type FrameBuffer, frameBuffer } from "./_frame_buffer.ts";
import type { Settings } from "./_options.ts";
import { openTranscript } from "./_transcript.ts";
import { watchPage } from "./_watch.ts";

const BLINK_MS = 500;

/** A place in the window, as a mouse, pointer or touch event of the DOM gives it. */
export interface ClientPoint {
  /** CSS pixels from the left. */
  readonly clientX: number;
  /** CSS pixels from the top. */
  readonly clientY: number;
}

export interface Screen {
  show(planes: Planes): void;
  /** The cell at a place in the window, which may be outside the picture. Undefined until a picture is on view. */
  cellAt(place: ClientPoint): Point | undefined;
  close(): void;
}

/** What a screen asks of its owner. */
export interface Owner {
  /** The scale to paint at. */
  scale(): number;
  /** Tells that a font or the density has changed, and with it perhaps the size of a cell. */
  onChange?(): void;
}

/** The content box of an element along one direction: where it starts in the window, and its length. */
function contentSpan(
  style: Readonly<Record<string, string>>,
  sides: readonly string[],
  start: number,
  length: number,
): number[] {
  const [before, after] = sides.map((side) =>
    (parseFloat(style[`border${side}Width`]) || 0) + (parseFloat(style[`padding${side}`]) || 0)
  );
  return [start + before, length - before - after];
}

export function openScreen(target: HtmlCanvas, settings: Settings, font: Font, owner: Owner): Screen {
  const { where } = settings;
  const context = target.getContext("2d") ?? fail(where, "target", "a canvas with no other kind of context", target);
  const page = target.ownerDocument;
  const window = page.defaultView;
  const transcript = openTranscript(target);
  let appearance: Appearance | undefined;
  /** What the appearance was made for. */
  let conditions = "";
  let buffer: FrameBuffer | undefined;
  let picture: Planes | undefined;
  let blinkTimer: ReturnType<typeof setTimeout> | undefined;
  let hidesBlinking = false;
  let fontCount = page.fonts.size;
  // Where the size of the element is rounded, a row of pixels is then repeated, and nothing is blurred.
  Object.assign(target.style, { imageRendering: "pixelated", boxSizing: "content-box" });

  function bufferFor(planes: Planes): FrameBuffer {
    const density = window.devicePixelRatio;
    const scale = owner.scale();
    const current = `${scale} ${density}`;
    if (!appearance || current !== conditions) {
      appearance = appearanceOf(settings, font, scale, density);
      conditions = current;
      buffer = undefined;
    }
    const fits = buffer?.size.width === planes.width && buffer.size.height === planes.height &&
      buffer.pixels.width === target.width && buffer.pixels.height === target.height;
    if (buffer && fits) return buffer;
    buffer = frameBuffer(where, context, appearance, planes);
    const { width, height } = buffer.pixels;
    Object.assign(target, { width, height });
    // One pixel of the canvas is one pixel of the screen.
    Object.assign(target.style, { width: `${width / density}px`, height: `${height / density}px` });
    return buffer;
  }

  const mayBlink = (): boolean => target.isConnected && !window.matchMedia("(prefers-reduced-motion: reduce)").matches;

  function blink(): void {
    blinkTimer = undefined;
    hidesBlinking = !hidesBlinking && mayBlink();
    if (picture) paint(picture);
  }

  function paint(planes: Planes): void {
    const current = bufferFor(planes);
    current.show(planes, hidesBlinking);
    // This comes last, so that a picture that is refused is never repainted.
    picture = planes;
    if (!current.blinks()) stopBlinking();
    else if (blinkTimer === undefined && mayBlink()) blinkTimer = setTimeout(blink, BLINK_MS);
  }

  function stopBlinking(): void {
    clearTimeout(blinkTimer);
    blinkTimer = undefined;
    hidesBlinking = false;
  }

  function refresh(): void {
    fontCount = page.fonts.size;
    appearance = undefined;
    owner.onChange?.();
    if (picture) paint(picture);
  }

  function show(planes: Planes): void {
    // A font that is added after it has loaded raises no event, but it does change the count.
    if (page.fonts.size !== fontCount) refresh();
    paint(planes);
    transcript.update(planes);
  }

  function cellAt({ clientX, clientY }: ClientPoint): Point | undefined {
    const box = target.getBoundingClientRect();
    const style = window.getComputedStyle(target);
    const [left, width] = contentSpan(style, ["Left", "Right"], box.left, box.width);
    const [top, height] = contentSpan(style, ["Top", "Bottom"], box.top, box.height);
    if (!appearance || width <= 0 || height <= 0) return undefined;
    const x = Math.floor((clientX - left) * target.width / width);
    const y = Math.floor((clientY - top) * target.height / height);
    return appearance.lattice.cellAt(x, y);
  }

  // This listener also keeps `refresh` alive for as long as the element lives.
  const stopRestoring = listen(target, "contextrestored", refresh);
  const stopWatching = watchPage(page, settings.font, new WeakRef(refresh));

  function close(): void {
    for (const stop of [stopRestoring, stopWatching, stopBlinking, transcript.close]) stop();
    appearance = buffer = picture = undefined;
  }

  return { show, cellAt, close };
}
