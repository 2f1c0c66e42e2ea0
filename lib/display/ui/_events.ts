// How widgets read events.
import { fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Event, ExtraEvent } from "../input/_events.ts";
import { direction } from "../input/_directions.ts";

const STEPS: Readonly<Record<string, Point | undefined>> = {
  north: { x: 0, y: -1 },
  east: { x: 1, y: 0 },
  south: { x: 0, y: 1 },
  west: { x: -1, y: 0 },
};

/** The step for a key that points up, down, left or right. */
export function arrowStep(event: Event | ExtraEvent): Point | undefined {
  const way = direction(event);
  return way._tag === "Some" ? STEPS[way.value] : undefined;
}

/** Whether an event only says that a key is still held. A key held on one screen must not choose on the next. */
export function isRepeat(event: Event | ExtraEvent): boolean {
  return event.kind === "key" && event.repeat === true;
}

/** -1 for a key that points up, 1 for one that points down, and 0 for any other event. */
export function verticalStep(event: Event | ExtraEvent): number {
  return arrowStep(event)?.y ?? 0;
}

/** A copy of a caller's event, for a function that reads it after returning. */
export function copyEvent(where: string, event: Event | ExtraEvent): Event | ExtraEvent {
  if (typeof event !== "object" || event === null) fail(where, "event", "an event", event);
  if (event.kind === "mouse") return { ...event, at: { x: event.at.x, y: event.at.y } };
  if (event.kind !== "wheel") return { ...event };
  return { ...event, at: { x: event.at.x, y: event.at.y }, delta: { x: event.delta.x, y: event.delta.y } };
}
