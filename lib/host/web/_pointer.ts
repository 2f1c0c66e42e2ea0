// The mouse, the wheel, a pen and touch. A finger or a pen acts as the left button.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { Event, Modifiers, MouseButton } from "../../display/input/_events.ts";
import { type DomEvent, type Element, type HeldKeys, listen, type Stop, stopAll } from "./_dom.ts";
import type { ClientPoint } from "./_screen.ts";

interface PointerEvent extends DomEvent, HeldKeys, ClientPoint {
  readonly type: string;
  readonly isPrimary: boolean;
  readonly pointerId: number;
  /** A bit for each button that is down. */
  readonly buttons: number;
}

interface MouseEvent extends DomEvent {
  readonly button: number;
}

interface WheelEvent extends DomEvent, HeldKeys, ClientPoint {
  readonly deltaX: number;
  readonly deltaY: number;
  readonly deltaMode: number;
}

/** What the pointer needs to know of the screen. */
export interface PointerHost {
  readonly reportsMotion: boolean;
  size(): Size;
  cellAt(place: ClientPoint): Point | undefined;
  send(event: Event): void;
}

/** In the order of the bits of `buttons`. */
const BUTTONS: readonly MouseButton[] = ["left", "right", "middle", "back", "forward"];
/** A touchpad sends many small movements. This many CSS pixels of them make one notch. */
const NOTCH_PIXELS = 40;
const DELTA_IN_PIXELS = 0;
const MIDDLE_BUTTON = 1;

function modifiersOf({ ctrlKey, altKey, metaKey, shiftKey }: HeldKeys): Modifiers {
  return { ctrl: ctrlKey, alt: altKey || metaKey, shift: shiftKey };
}

function clamped({ x, y }: Point, { width, height }: Size): Point {
  return { x: Math.max(Math.min(x, width - 1), 0), y: Math.max(Math.min(y, height - 1), 0) };
}

function watchButtons(area: Element, host: PointerHost): Stop {
  /** The bits of the buttons whose press was reported. */
  let held = 0;
  /** The mouse, pen or finger that pressed them. */
  let holder = 0;
  let last: Point | undefined;

  // A second button goes down in a "pointermove", so all four events are read alike, by what changed in `buttons`.
  function onPointer(event: PointerEvent): void {
    const isCanceled = event.type === "pointercancel";
    const cell = isCanceled ? last : host.cellAt(event);
    if (!event.isPrimary || !cell) return;
    if (held === 0 && !inBounds(host.size(), cell.x, cell.y)) return void (last = undefined);
    // A drag that leaves the screen goes on along its edge, as in a terminal.
    const at = clamped(cell, host.size());
    const report = (action: "press" | "release" | "move", button: MouseButton): void =>
      host.send({ kind: "mouse", action, button, at: { ...at }, ...modifiersOf(event) });
    // A drag that began elsewhere on the page is not the game's.
    const down = isCanceled || (held === 0 && event.type !== "pointerdown") ? 0 : event.buttons;
    const changed = down ^ held;
    const hasMoved = at.x !== last?.x || at.y !== last.y;
    holder = event.pointerId;
    held = down;
    last = at;
    BUTTONS.forEach((button, bit) => {
      if (changed & (1 << bit)) report(down & (1 << bit) ? "press" : "release", button);
    });
    if (changed === 0 && hasMoved && (held !== 0 || host.reportsMotion)) {
      report("move", BUTTONS.find((_, bit) => held & (1 << bit)) ?? "none");
    }
  }

  // A drag is followed over the whole page. Pointer capture would do that too, but it ends when any one button goes up.
  const onDrag = (event: PointerEvent): void => held !== 0 && event.pointerId === holder ? onPointer(event) : undefined;
  return stopAll([
    listen(area, "pointerdown", onPointer),
    listen(area, "pointermove", (event: PointerEvent) => held === 0 && onPointer(event)),
    ...["pointermove", "pointerup", "pointercancel"].map((name) =>
      listen(area.ownerDocument.defaultView, name, onDrag)
    ),
  ]);
}

function watchWheel(area: Element, host: PointerHost): Stop {
  const pending = { x: 0, y: 0 };
  return listen(area, "wheel", (event: WheelEvent) => {
    const cell = host.cellAt(event);
    // With Control or Command, the wheel zooms the page. So does a pinch on a touchpad.
    if (!cell || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const axis = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? "x" : "y";
    const turn = (axis === "x" ? event.deltaX : event.deltaY) *
      (event.deltaMode === DELTA_IN_PIXELS ? 1 : NOTCH_PIXELS);
    pending[axis] = turn * pending[axis] < 0 ? turn : pending[axis] + turn;
    if (Math.abs(pending[axis]) < NOTCH_PIXELS) return;
    const delta = { x: 0, y: 0, [axis]: Math.sign(pending[axis]) };
    pending[axis] = 0;
    host.send({ kind: "wheel", delta, at: clamped(cell, host.size()), ...modifiersOf(event) });
  });
}

export function openPointer(area: Element, host: PointerHost): Stop {
  // One finger belongs to the game, and two still zoom the page.
  area.style.touchAction = "pinch-zoom";
  return stopAll([
    watchButtons(area, host),
    watchWheel(area, host),
    listen(area, "contextmenu", (event) => event.preventDefault()),
    // On Linux, a click of the middle button would also paste.
    listen(area, "mouseup", (event: MouseEvent) => event.button === MIDDLE_BUTTON && event.preventDefault()),
  ]);
}
