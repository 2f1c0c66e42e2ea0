// From a place in the window to a pixel of a canvas element, whatever CSS has done to the element.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/point.ts";
import type { HtmlCanvas } from "./_dom.ts";

/** A place in the window, as a mouse, pointer or touch event of the DOM gives it. */
export interface ClientPoint {
  /** CSS pixels from the left. */
  readonly clientX: number;
  /** CSS pixels from the top. */
  readonly clientY: number;
}

const PROBE = "gloam-probe";
/** Layout rounds lengths, which must not move a click on the edge of a pixel into the one before. */
const ROUNDING = 0.02;

/** A place as measured from the padding box. Only an event's offset undoes the transforms of every ancestor. */
function probe(target: HtmlCanvas, { clientX, clientY }: ClientPoint): Point {
  const view = target.ownerDocument.defaultView;
  const event = new view.PointerEvent(PROBE, { clientX, clientY, view });
  let found = { x: NaN, y: NaN };
  const zoom = target.currentCSSZoom ?? 1;
  target.addEventListener(PROBE, () => found = { x: event.offsetX / zoom, y: event.offsetY / zoom }, { once: true });
  target.dispatchEvent(event);
  return found;
}

/** One length of a computed `object-position`: "50%", "10px" or "calc(100% - 10px)". */
function offsetOf(position: string, spare: number): number {
  const part = (pattern: RegExp): number => Number(pattern.exec(position.replaceAll(" ", ""))?.[0] ?? 0);
  return spare * part(/-?[\d.]+(?=%)/) / 100 + part(/-?[\d.]+(?=px)/);
}

export interface Pixel extends Point {
  /** False outside the canvas, and where `object-fit` has cut it off. */
  readonly isShown: boolean;
}

/** Undefined if the canvas is not on view. */
export function pixelAt(target: HtmlCanvas, place: ClientPoint): Pixel | undefined {
  const box = target.getBoundingClientRect();
  const style = target.ownerDocument.defaultView.getComputedStyle(target);
  const px = (name: string): number => parseFloat(style[name]) || 0;
  const probed = probe(target, place);
  const [across, down] = ([
    ["width", "Left", "Right", probed.x, place.clientX - box.left],
    ["height", "Top", "Bottom", probed.y, place.clientY - box.top],
  ] as const).map(([side, start, end, offset, inBox]) => {
    const before = px(`border${start}Width`) + px(`padding${start}`);
    const edges = before + px(`border${end}Width`) + px(`padding${end}`);
    const room = px(side) - (style.boxSizing === "border-box" ? edges : 0);
    const rough = offset - px(`padding${start}`);
    const upright = inBox * (room + edges) / box[side] - before;
    // A browser may round an offset. The bounding box is exact, unless the element is turned or mirrored.
    return { room, pixels: target[side], at: Math.abs(upright - rough) < 1 ? upright : rough };
  });
  const stretches = [across, down].map(({ room, pixels }) => room / pixels);
  const [contain, cover] = [Math.min(...stretches), Math.max(...stretches)];
  if (!(box.width > 0 && box.height > 0 && contain > 0 && cover < Infinity)) return undefined;
  const fitted = { contain, cover, none: 1, "scale-down": Math.min(contain, 1) }[style.objectFit];
  const positions = style.objectPosition.match(/calc\(.*?\)|\S+/g) ?? [];
  const [x, y] = [across, down].map(({ room, pixels, at }, axis) => {
    const scale = fitted ?? stretches[axis];
    return Math.floor((at - offsetOf(positions[axis] ?? "", room - pixels * scale)) / scale + ROUNDING);
  });
  return { x, y, isShown: inBounds(target, x, y) && [across, down].every(({ at, room }) => at >= 0 && at < room) };
}
