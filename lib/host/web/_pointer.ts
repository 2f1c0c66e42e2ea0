// The mouse, the wheel, a pen and touch. A finger or a pen acts as the left button.
import type * as Input from "../../display/input/_events.ts";
import { type DomEvent, type Element, listen, type Stop, stopAll } from "./_dom.ts";
import {
  BUTTONS,
  type DomPointerEvent,
  firstButton,
  isZoom,
  modifiersOf,
  NUMBERED_BUTTONS,
  type PointerEvent,
  type PointerHost,
  pointerReader,
  type WheelEvent,
} from "./_pointer_events.ts";
import type { Spot } from "./_screen.ts";
import { watchFingers } from "./_touch.ts";

function watchButtons(area: Element, host: PointerHost): Stop {
  /** The bits of the buttons whose press was reported. */
  let held = 0;
  /** The mouse, pen or finger that pressed them. */
  let holder = 0;
  let last: Spot | undefined;

  // A second button goes down in a "pointermove", so all four events are read alike, by what changed in `buttons`.
  function onPointer(event: PointerEvent, given?: Spot): void {
    const isCanceled = event.type === "pointercancel";
    const spot = given ?? (isCanceled ? last : host.spotAt(event));
    if (!event.isPrimary || !spot) return;
    // A drag that leaves the screen goes on along its edge, as in a terminal.
    if (held === 0 && !spot.isInside) return void (last = undefined);
    const report = (action: "press" | "release" | "move", button: Input.MouseButton): void =>
      host.send({ kind: "mouse", action, button, ...structuredClone(spot.target), ...modifiersOf(event) });
    // A drag that began elsewhere on the page is not the game's.
    const down = isCanceled || (held === 0 && event.type !== "pointerdown") ? 0 : event.buttons;
    const changed = down ^ held;
    const hasMoved = JSON.stringify(spot.target) !== JSON.stringify(last?.target);
    holder = event.pointerId;
    held = down;
    last = spot;
    BUTTONS.forEach((button, bit) => {
      if (changed & (1 << bit)) report(down & (1 << bit) ? "press" : "release", button);
    });
    if (changed === 0 && hasMoved && (held !== 0 || host.reportsMotion)) report("move", firstButton(held));
  }

  const fingers = watchFingers(host, onPointer);
  // A drag is followed over the whole page. Pointer capture would do that too, but it ends when any one button goes up.
  function onDrag(event: PointerEvent): void {
    if (!fingers.take(event) && held !== 0 && event.pointerId === holder) onPointer(event);
  }

  const window = area.ownerDocument.defaultView;
  return stopAll([
    listen(area, "pointerdown", (event: PointerEvent) => fingers.take(event) || onPointer(event)),
    listen(
      area,
      "pointermove",
      (event: PointerEvent) => held === 0 && event.pointerType !== "touch" && onPointer(event),
    ),
    // The second finger of a pinch may land anywhere.
    listen(window, "pointerdown", (event: PointerEvent) => event.isPrimary || fingers.drop()),
    ...["pointermove", "pointerup", "pointercancel"].map((name) => listen(window, name, onDrag)),
    fingers.drop,
  ]);
}

function watchWheel(area: Element, host: PointerHost): Stop {
  const read = pointerReader();
  return listen(area, "wheel", (event: WheelEvent & DomEvent) => {
    const spot = host.spotAt(event);
    if (!spot || isZoom(event)) return;
    event.preventDefault();
    const notch = read(event, spot);
    if (notch) host.send(notch);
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
    listen(
      area,
      "mouseup",
      (event: DomPointerEvent & DomEvent) => NUMBERED_BUTTONS[event.button] === "middle" && event.preventDefault(),
    ),
  ]);
}
