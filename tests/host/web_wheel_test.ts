import { deepStrictEqual as deepEqual } from "node:assert/strict";
import { pointerReader } from "../../lib/host/web/_pointer_events.ts";

/** The notches that some turns of the wheel give, if they come `pause` milliseconds apart. */
function notches(turns, pause, deltaMode = 0) {
  const read = pointerReader();
  const spot = { isInside: true, target: { at: { x: 0, y: 0 } } };
  return turns.map((deltaY, index) =>
    read({ type: "wheel", deltaX: 0, deltaY, deltaMode, timeStamp: index * pause }, spot)?.delta.y ?? 0
  );
}

Deno.test("each notch of a wheel gives an event, and a touchpad's small movements add up", () => {
  deepEqual(notches([4.000244, 4.000244, -4.000244, 12], 150), [1, 1, -1, 1]);
  deepEqual(notches([120, 120, -120], 5), [1, 1, -1]);
  deepEqual(notches([3, -3], 5, 1), [1, -1]);
  deepEqual(notches([1, 4, 15, 15, 15, 15, -30, -15], 16), [0, 0, 0, 0, 1, 0, 0, -1]);
  deepEqual(notches([1, -1, 2], 900), [0, 0, 0]);
});
