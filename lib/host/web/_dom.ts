// The little of the DOM that is used. Declaring it here keeps the DOM's global types out of the library, so that the
// same source checks on Deno, on Node and in a browser project.
import { fail } from "../../core/_check.ts";

/** An element of a page, such as a `<div>`. Any `HTMLElement` will do. */
export interface PageElement {
  /** The name of its tag. */
  readonly tagName: string;
  /** The page that it belongs to. */
  readonly ownerDocument: unknown;
}

/** A `<canvas>`. An `HTMLCanvasElement` will do. */
export interface CanvasElement extends PageElement {
  /** Gives its drawing context. */
  getContext(kind: "2d"): unknown;
}

export interface Listenable {
  addEventListener(
    name: string,
    listener: (event: never) => void,
    options?: { passive: boolean } | { once: true },
  ): void;
  removeEventListener(name: string, listener: (event: never) => void): void;
}

export interface DomEvent {
  preventDefault(): void;
}

export interface HeldKeys {
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
  readonly metaKey: boolean;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Element extends Listenable {
  readonly ownerDocument: Document;
  readonly style: Record<string, string>;
  readonly children: ArrayLike<Element>;
  readonly parentElement: Element | null;
  readonly isConnected: boolean;
  readonly currentCSSZoom?: number;
  readonly scrollTop: number;
  readonly clientWidth: number;
  readonly clientHeight: number;
  textContent: string;
  append(...children: Element[]): void;
  remove(): void;
  scrollTo(options: { top: number; behavior: "instant" }): void;
  setAttribute(name: string, value: string): void;
  getBoundingClientRect(): Box;
  dispatchEvent(event: object): void;
}

export interface TextArea extends Element {
  value: string;
  inputMode: string;
  focus(options: { preventScroll: boolean }): void;
}

export interface ImageData {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export interface TextMetrics {
  readonly width: number;
  readonly fontBoundingBoxAscent: number;
  readonly fontBoundingBoxDescent: number;
  readonly actualBoundingBoxLeft: number;
  readonly actualBoundingBoxRight: number;
  readonly actualBoundingBoxAscent: number;
  readonly actualBoundingBoxDescent: number;
}

export interface Context {
  font: string;
  fillStyle: string;
  textAlign: string;
  globalAlpha: number;
  imageSmoothingEnabled: boolean;
  translate(x: number, y: number): void;
  rotate(radians: number): void;
  scale(x: number, y: number): void;
  drawImage(picture: HtmlCanvas, x: number, y: number): void;
  save(): void;
  restore(): void;
  beginPath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  clip(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  measureText(text: string): TextMetrics;
  fillText(text: string, x: number, y: number): void;
  clearRect(x: number, y: number, width: number, height: number): void;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  createImageData(width: number, height: number): ImageData;
  getImageData(x: number, y: number, width: number, height: number): ImageData;
  putImageData(image: ImageData, x: number, y: number, left: number, top: number, width: number, height: number): void;
}

export interface HtmlCanvas extends Element {
  width: number;
  height: number;
  getContext(kind: "2d", options?: { willReadFrequently: boolean }): Context | null;
}

export interface Document {
  readonly defaultView: Window;
  readonly body: Element;
  readonly activeElement: Element | null;
  readonly fonts: Listenable & { readonly size: number; load(font: string, text: string): Promise<readonly object[]> };
  title: string;
  hasFocus(): boolean;
  createElement(tag: "canvas"): HtmlCanvas;
  createElement(tag: "textarea"): TextArea;
  createElement(tag: "div"): Element;
}

export interface Window extends Listenable {
  readonly devicePixelRatio: number;
  readonly innerWidth: number;
  readonly innerHeight: number;
  readonly top: Window | null;
  /** Null also if the frame's page has another origin. */
  readonly frameElement: Element | null;
  readonly location: { reload(): void };
  readonly PointerEvent: new (name: string, fields: object) => { readonly offsetX: number; readonly offsetY: number };
  readonly ResizeObserver: new (callback: () => void) => { observe(element: Element): void; disconnect(): void };
  matchMedia(query: string): Listenable & { readonly matches: boolean };
  getComputedStyle(element: Element): Readonly<Record<string, string>>;
  requestAnimationFrame(callback: () => void): number;
  cancelAnimationFrame(request: number): void;
}

/** Undoes something, such as adding a listener. */
export type Stop = () => void;

/** Adds a listener that may call `preventDefault`. */
export function listen<E = DomEvent>(source: Listenable, name: string, listener: (event: E) => void): Stop {
  source.addEventListener(name, listener, { passive: false });
  return () => source.removeEventListener(name, listener);
}

export function stopAll(stops: readonly Stop[]): Stop {
  return () => stops.forEach((stop) => stop());
}

export function checkedElement(where: string, name: string, element: PageElement | null): Element {
  const page = element?.ownerDocument as Document | undefined;
  if (!page?.defaultView) fail(where, name, "an element of a page", element);
  return element as unknown as Element;
}
