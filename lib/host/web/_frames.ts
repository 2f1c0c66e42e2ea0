import type { Stop, Window } from "./_dom.ts";

/** The screen's refreshes are not evenly spaced, so one that comes this much too soon still counts. */
const SLACK_MS = 3;
/** A timer sleeps until this long before a frame is due, and then the screen's refreshes take over. */
const WAKE_MS = 20;

/** Calls `frame` at the first refresh of the screen after `delay` milliseconds. A hidden page has none. */
export function scheduleFrame(window: Window, frame: () => void, delay: number): Stop {
  const due = performance.now() + delay - SLACK_MS;
  let request = 0;
  const wait = (): void => {
    request = window.requestAnimationFrame(() => performance.now() < due ? wait() : frame());
  };
  const timer = delay > WAKE_MS ? setTimeout(wait, delay - WAKE_MS) : void wait();
  return () => {
    clearTimeout(timer);
    window.cancelAnimationFrame(request);
  };
}
