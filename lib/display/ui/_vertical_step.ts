import type { Event } from "../input/_events.ts";
import { direction } from "../input/_keys.ts";

/** -1 for a key that points up, 1 for one that points down, and 0 for any other event. */
export function verticalStep(event: Event): number {
  const way = direction(event);
  return way._tag === "None" ? 0 : way.value === "north" ? -1 : way.value === "south" ? 1 : 0;
}
