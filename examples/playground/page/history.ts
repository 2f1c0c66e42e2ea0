/// <reference lib="dom" />
// Each thing that the user does is an entry in the browser's history, so Back and Forward undo and redo.

/** Browsers refuse to rewrite the address as often as a drag changes the state. */
const REWRITE_DELAY_MS = 200;

/** Gives the function that puts a fragment in the address. `onVisit` is called when the user goes to another one. */
export function makeHistory(onVisit: () => void): (fragment: string, gesture?: unknown) => void {
  let lastGesture: unknown;
  let unwritten: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function rewrite(): void {
    clearTimeout(timer);
    if (unwritten !== undefined) history.replaceState(null, "", `#${unwritten}`);
    unwritten = undefined;
  }

  addEventListener("pointerup", rewrite);
  addEventListener("popstate", () => {
    lastGesture = unwritten = undefined;
    onVisit();
  });
  return (fragment, gesture) => {
    if (gesture !== undefined && gesture === lastGesture) {
      unwritten = fragment;
      clearTimeout(timer);
      timer = setTimeout(rewrite, REWRITE_DELAY_MS);
    } else {
      rewrite();
      history.pushState(null, "", `#${fragment}`);
    }
    lastGesture = gesture;
  };
}
