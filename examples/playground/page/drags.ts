/// <reference lib="dom" />
// Tells a drag from a swipe that scrolls the page. The element needs `touch-action: pan-y` in its style.

export interface Dragging {
  /** Whether a press is on something that a finger can drag at once, in any direction. */
  isHandle(press: PointerEvent): boolean;
  /** Starts a drag, and gives the function that follows it. A tap is a drag with no moves. */
  start(press: PointerEvent): (move: PointerEvent) => void;
}

interface Contact {
  readonly press: PointerEvent;
  /** Undefined while it may still be a swipe. */
  follow?: (move: PointerEvent) => void;
}

const HOLD_MS = 350;
/** In CSS pixels: a finger that has moved less is still at rest. */
const SLOP = 10;

/** A mouse drags at once. A finger drags if it starts on a handle, goes sideways, or rests first. */
export function watchDrags(element: HTMLElement, { isHandle, start }: Dragging): void {
  let contact: Contact | undefined;
  let holdTimer: ReturnType<typeof setTimeout> | undefined;

  function begin(): void {
    if (contact) contact.follow ??= start(contact.press);
  }

  function end(): void {
    clearTimeout(holdTimer);
    contact = undefined;
  }

  function listen(
    type: "pointermove" | "pointerup" | "pointercancel",
    act: (event: PointerEvent, of: Contact) => void,
  ) {
    element.addEventListener(type, (event) => contact?.press.pointerId === event.pointerId && act(event, contact));
  }

  element.addEventListener("pointerdown", (press) => {
    // A second finger makes a pinch.
    if (contact && !contact.follow) return end();
    if (contact || press.button !== 0 || !press.isPrimary) return;
    contact = { press };
    element.setPointerCapture(press.pointerId);
    if (press.pointerType === "mouse" || isHandle(press)) begin();
    else holdTimer = setTimeout(begin, HOLD_MS);
  });
  listen("pointermove", (move, { press, follow }) => {
    const [across, down] = [Math.abs(move.clientX - press.clientX), Math.abs(move.clientY - press.clientY)];
    if (!follow && Math.max(across, down) > SLOP) (across > down ? begin : end)();
    contact?.follow?.(move);
  });
  listen("pointerup", () => {
    begin();
    end();
  });
  listen("pointercancel", end);
  // Once a drag has begun, the browser must neither scroll nor open its menu.
  for (const type of ["touchmove", "contextmenu"]) {
    element.addEventListener(type, (event) => contact?.follow && event.preventDefault(), { passive: false });
  }
}
