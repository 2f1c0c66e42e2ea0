// Notices what changes the look of a picture from outside: a web font that arrives, or a new pixel density.
import { type Document, listen, type Stop, stopAll } from "./_dom.ts";

/**
 * Calls `onChange` after each such change. The page holds it only weakly, so that a painter that is dropped without
 * being closed is still freed. The caller must keep `onChange` alive.
 */
export function watchPage(page: Document, onChange: WeakRef<() => void>): Stop {
  const { defaultView: window, fonts } = page;

  function notify(): void {
    const listener = onChange.deref();
    if (listener) listener();
    else stop();
  }

  // A media query matches one density, so each change needs a new query.
  const watchDensity = (): Stop =>
    listen(window.matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`), "change", () => {
      stopDensity();
      stopDensity = watchDensity();
      notify();
    });
  let stopDensity = watchDensity();
  const stop = stopAll([() => stopDensity(), listen(fonts, "loadingdone", notify)]);
  return stop;
}
