// The elements that a session adds to its container. All styles are inline, so that no style sheet is needed.
import { hexText, unpack } from "../../core/color/_color.ts";
import type { Size } from "../../core/rect.ts";
import type { Element, HtmlCanvas, TextArea } from "./_dom.ts";
import type { Settings } from "./_options.ts";

export interface Stage {
  /** Fills the container, and holds the rest. */
  readonly root: Element;
  readonly canvas: HtmlCanvas;
  /** Has the keyboard's focus. */
  readonly field: TextArea;
  /** A screen reader speaks its text whenever that changes. */
  readonly announcer: Element;
  /** The room for the canvas, in CSS pixels. A container with no width or height of its own gets that of `fallback`. */
  measure(fallback: Size): Size;
}

/** Undoes what a page's style sheet may say about every canvas or text area. */
const PLAIN = "position:absolute;left:0;top:0;margin:0;border:0;padding:0;min-width:0;min-height:0;max-width:none;" +
  "max-height:none;";

function ancestorsOf({ parentElement: parent }: Element): Element[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function openStage(container: Element, settings: Settings, label: string): Stage {
  const page = container.ownerDocument;
  const window = page.defaultView;
  const [fg, bg] = [settings.fg, settings.bg].map((color) => hexText(unpack(color)));
  const root = page.createElement("div");
  const canvas = page.createElement("canvas");
  const field = page.createElement("textarea");
  const announcer = page.createElement("div");
  root.style.cssText = "position:relative;max-width:100%;height:100%;margin:0;border:0;padding:0;overflow:hidden;" +
    "overflow:clip;user-select:none;-webkit-user-select:none;-webkit-tap-highlight-color:transparent";
  // A translucent colour would be laid twice under the canvas.
  if ((settings.bg >>> 24) === 255) root.style.background = bg;
  canvas.style.cssText = PLAIN;
  // Below 16px, a phone zooms in on a text area that has the focus.
  field.style.cssText = `${PLAIN}height:1.3em;outline:0;resize:none;overflow:hidden;white-space:pre;font-size:16px;` +
    `pointer-events:none;user-select:text;-webkit-user-select:text;color:${fg};background:${bg}`;
  announcer.style.cssText = `${PLAIN}width:1px;height:1px;overflow:hidden;clip-path:inset(50%)`;
  announcer.setAttribute("role", "status");
  field.setAttribute("aria-label", label);
  for (const name of ["autocomplete", "autocorrect", "autocapitalize"]) field.setAttribute(name, "off");
  field.setAttribute("spellcheck", "false");
  field.inputMode = "none";
  root.append(canvas, field, announcer);
  container.append(root);

  /** The height that a container has without the stage, as from `min-height`, where `height: 100%` does not reach. */
  function spareHeight(): number {
    if (container === page.body) {
      const margin = parseFloat(window.getComputedStyle(container).marginBottom);
      const free = window.innerHeight - root.getBoundingClientRect().top - margin;
      return free > window.innerHeight / 2 ? Math.min(free, window.innerHeight) : 0;
    }
    const { paddingTop, paddingBottom } = window.getComputedStyle(container);
    const height = container.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
    return container.children.length === 1 && height >= 1 ? height : 0;
  }

  /** The width of the nearest ancestor that has one, for a container that is only as wide as what it holds. */
  function spareWidth(): number {
    for (const parent of ancestorsOf(container)) {
      const { paddingLeft, paddingRight } = window.getComputedStyle(parent);
      const width = parent.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
      if (width >= 1) return width - container.getBoundingClientRect().width;
    }
    return window.innerWidth;
  }

  function measure(fallback: Size): Size {
    const scrolls = ancestorsOf(root).map((parent) => [parent, parent.scrollTop] as const);
    Object.assign(root.style, { width: "100%", minHeight: "0" });
    const hasNoWidth = root.clientWidth === 0;
    // Such a container is usually centred, so what did not fit in the window would be out of reach.
    const height = hasNoWidth ? Math.min(fallback.height, window.innerHeight) : fallback.height;
    if (hasNoWidth) root.style.width = `${Math.min(fallback.width, spareWidth())}px`;
    if (root.clientHeight === 0) root.style.minHeight = `${spareHeight() || height}px`;
    // The page was shorter for a moment, and Firefox does not scroll back by itself.
    for (const [parent, top] of scrolls) if (parent.scrollTop !== top) parent.scrollTo({ top, behavior: "instant" });
    // These are exact to a fraction of a pixel, and unlike a bounding box they ignore transforms.
    const exact = window.getComputedStyle(root);
    if (root.clientWidth === 0) return { width: 0, height: 0 };
    return { width: parseFloat(exact.width), height: parseFloat(exact.height) };
  }

  return { root, canvas, field, announcer, measure };
}
