import type { Point } from "../../../core/point.ts";
import { contains } from "../../../core/rect.ts";
import type { Event, ExtraEvent, MouseEvent, WheelEvent } from "../../input/_events.ts";
import { keyName } from "../../input/_keys.ts";
import { arrowStep, copyEvent } from "../_events.ts";
import { WHEEL_ROWS } from "../list/_list.ts";
import { positionAt } from "../list/_scroll.ts";
import { type Drag, type GridList, itemsIn, offsetOf, scrolled, selecting, settle, withOffset } from "./_grid_list.ts";
import { type Options, type Viewport, viewportOf } from "./_viewport.ts";

function afterKey(viewport: Viewport, list: GridList, event: Event | ExtraEvent): GridList {
  if (viewport.count === 0) return list;
  const move = (cells: Point, index: () => number): GridList =>
    viewport.selectable ? selecting(viewport, list, index()) : scrolled(viewport, list, cells);
  const name = keyName(event);
  if (name === "home") return move({ x: -Infinity, y: -Infinity }, () => 0);
  if (name === "end") return move({ x: Infinity, y: Infinity }, () => viewport.count - 1);
  if (name === "pageUp" || name === "pageDown") {
    const sign = name === "pageUp" ? -1 : 1;
    return move({ x: 0, y: sign * viewport.view.height }, () => viewport.pageAway(list.selected, sign));
  }
  const step = arrowStep(event);
  return step ? move(step, () => viewport.neighbor(list.selected, step)) : list;
}

function afterWheel(viewport: Viewport, list: GridList, { at, delta, shift }: WheelEvent): GridList {
  const { rect, view } = viewport;
  if (!contains(at)(rect)) return list;
  // Most wheels turn one way only, so Shift makes that way horizontal.
  const { x, y } = shift && delta.x === 0 ? { x: delta.y, y: 0 } : delta;
  return scrolled(viewport, list, {
    x: x * Math.min(WHEEL_ROWS, view.width),
    y: y * Math.min(WHEEL_ROWS, view.height),
  });
}

function dragged(viewport: Viewport, list: GridList, drag: Drag, to: Point): GridList {
  const { view } = viewport;
  const held = { ...list, drag: { target: drag.target, at: to } };
  if (drag.target === "items") return scrolled(viewport, held, { x: drag.at.x - to.x, y: drag.at.y - to.y });
  const underPointer = drag.target === "verticalBar"
    ? { down: positionAt(viewport.down, (to.y - view.y) / Math.max(view.height - 1, 1)) }
    : { across: positionAt(viewport.across, (to.x - view.x) / Math.max(view.width - 1, 1)) };
  return withOffset(held, { ...offsetOf(list), ...underPointer });
}

function afterPress(viewport: Viewport, list: GridList, at: Point): GridList {
  const { view, selectable, draggable } = viewport;
  const isRightOfItems = at.x >= view.x + view.width;
  const isBelowItems = at.y >= view.y + view.height;
  if (isRightOfItems && isBelowItems) return list;
  if (isRightOfItems) return dragged(viewport, list, { target: "verticalBar", at }, at);
  if (isBelowItems) return dragged(viewport, list, { target: "horizontalBar", at }, at);
  const topmost = selectable ? itemsIn(viewport, list).reverse().find(contains(at)) : undefined;
  const clicked = { ...list, selected: topmost?.index ?? list.selected };
  return draggable ? { ...clicked, drag: { target: "items", at } } : clicked;
}

function afterMouse(viewport: Viewport, list: GridList, { action, button, at }: MouseEvent): GridList {
  const { drag, ...released } = list;
  if (drag && action === "move" && button === "left") return dragged(viewport, list, drag, at);
  const isPress = action === "press" && button === "left" && contains(at)(viewport.rect);
  return isPress ? afterPress(viewport, released, at) : released;
}

/**
 * Returns the grid list after an event. The arrows, Page Up, Page Down, Home and End move the selection, and a click
 * selects. The wheel scrolls, sideways with Shift. So does dragging the items or a scrollbar.
 *
 * ```ts
 * import { GridList, Input, pipe } from "gloam";
 * const options = { x: 0, y: 0, width: 20, height: 5, count: 1_000_000, columns: 1000, itemWidth: 8 };
 * const press = (name: string) => GridList.update(Input.key(name), options);
 * pipe(GridList.initial, press("right"), press("down")).selected; // => 1001
 * ```
 */
export function update(event: Event | ExtraEvent, options: Options): (list: GridList) => GridList {
  const viewport = viewportOf("GridList.update", options);
  const ownEvent = copyEvent("GridList.update", event);
  return (unsettled) => {
    const list = settle(viewport, unsettled);
    if (ownEvent.kind === "mouse") return afterMouse(viewport, list, ownEvent);
    return ownEvent.kind === "wheel" ? afterWheel(viewport, list, ownEvent) : afterKey(viewport, list, ownEvent);
  };
}
