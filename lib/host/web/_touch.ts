// A finger that lands may begin a tap, a drag, a swipe or a pinch. Its press is held back until it is clear which.
import { all as DIRECTIONS } from "../../core/direction.ts";
import type { Point } from "../../core/point.ts";
import type { PointerEvent, PointerHost } from "./_pointer_events.ts";
import type { Spot } from "./_screen.ts";

/** A finger that stays within this many CSS pixels has not moved. */
const SLOP_PIXELS = 10;
const SWIPE_PIXELS = 24;
/** The second finger of a pinch comes sooner than this. */
const HOLD_MS = 400;

export interface Fingers {
  /** Returns true if it has dealt with an event. */
  take(event: PointerEvent): boolean;
  /** Drops the press that is held back. */
  drop(): void;
}

/** `pass` hands an event on, with the spot that it is to count at. */
export function watchFingers(host: PointerHost, pass: (event: PointerEvent, spot: Spot) => void): Fingers {
  let waiting: { readonly down: PointerEvent; readonly spot: Spot } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function drop(): void {
    clearTimeout(timer);
    waiting = undefined;
  }

  function press(): void {
    const { down, spot } = waiting!;
    drop();
    pass(down, spot);
  }

  function land(down: PointerEvent): void {
    drop();
    const spot = down.isPrimary ? host.spotAt(down) : undefined;
    if (!spot?.isInside) return;
    waiting = { down, spot };
    if (!host.reportsSwipes) timer = setTimeout(press, HOLD_MS);
  }

  function swipe({ x, y }: Point, { target }: Spot): void {
    drop();
    host.send({ kind: "swipe", direction: DIRECTIONS[Math.round(Math.atan2(x, -y) / (Math.PI / 4)) & 7], ...target });
  }

  function take(event: PointerEvent): boolean {
    if (event.pointerType !== "touch") return false;
    if (event.type === "pointerdown") land(event);
    else if (waiting?.down.pointerId !== event.pointerId) return false;
    else if (event.type === "pointercancel") drop();
    else {
      const { down, spot } = waiting;
      const way = { x: event.clientX - down.clientX, y: event.clientY - down.clientY };
      const distance = Math.hypot(way.x, way.y);
      if (!host.reportsSwipes && distance > SLOP_PIXELS) {
        press();
        return false;
      }
      if (event.type !== "pointerup") return true;
      if (distance >= SWIPE_PIXELS) swipe(way, spot);
      else {
        press();
        pass(event, spot);
      }
    }
    return true;
  }

  return { take, drop };
}
