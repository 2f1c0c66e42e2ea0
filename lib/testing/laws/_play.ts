// Plays a script of events against a program as a host would, but with no screen, no clock and no effects.
import { fail, printable } from "../../core/_check.ts";
import { Show } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { type Canvas, fromGrid } from "../../display/canvas/mod.ts";
import type { Event, ExtraEvent } from "../../display/input/_events.ts";
import { keyName } from "../../display/input/_keys.ts";
import { flatten, hitInCells } from "../../display/scene/_flatten.ts";
import { isScene } from "../../display/scene/_scene.ts";
import { checkedStep, viewOf } from "../../host/program/_loop.ts";
import type { ExtraKind, SceneProgram, ScreenSize } from "../../host/program/_program.ts";

export const WHERE = "Laws.program";

/** A program whose `perform` is the law's stand-in, which gives its reply at once. */
export type Player<State> = SceneProgram<State, unknown, unknown, ExtraKind>;

/** An event that comes some times in a row, as when a key is held. */
export type Move = readonly [event: Event | ExtraEvent, times: number];

export interface Script {
  readonly size: ScreenSize;
  readonly moves: readonly Move[];
}

/** A program at one moment of a script. */
export interface Moment<State> {
  readonly state: State;
  readonly size: ScreenSize;
  /** Whether the last event asked to quit. */
  readonly quits?: boolean;
}

function eventText(event: Event | ExtraEvent): string {
  const name = (text: string): string => /^[^\w]$/u.test(text) ? JSON.stringify(text) : text;
  if (event.kind === "key") return name(keyName(event));
  if (event.kind === "keyUp") return `let go of ${name(keyName({ ...event, kind: "key" }))}`;
  if (event.kind === "mouse") return `${event.action} ${event.button} button at ${Show.show(event.at)}`;
  if (event.kind === "wheel") return `wheel by ${Show.show(event.delta)} at ${Show.show(event.at)}`;
  if (event.kind === "swipe") return `swipe ${event.direction} at ${Show.show(event.at)}`;
  if (event.kind === "resize") return `resize to ${event.width}x${event.height}`;
  const { kind, ...fields } = event;
  return [kind, ...Object.values(fields).map((field) => JSON.stringify(field))].join(" ");
}

export function scriptText({ size, moves }: Script): string {
  const events = moves.map(([event, times]) => eventText(event) + (times > 1 ? ` ×${times}` : ""));
  return printable(`On a screen of ${size.width}x${size.height}: ${events.join(", ") || "no events"}`);
}

/** The picture as a terminal would show it. Every cell is read, since a view does its work only then. */
export function screenOf<State>(program: Player<State>, { state, size }: Moment<State>): Canvas {
  const picture = viewOf(WHERE, program, state, size);
  return isScene(picture) ? flatten(picture) : fromGrid(picture);
}

/** An event as a host would send it now: with the pointer on the screen, and with the layer that it hits. */
function aimed<State>(program: Player<State>, { state, size }: Moment<State>, event: Move[0]): Move[0] {
  if (!("at" in event)) return event;
  const at = { x: event.at.x % size.width, y: event.at.y % size.height };
  const picture = viewOf(WHERE, program, state, size);
  const hit = isScene(picture) && hitInCells(picture, at);
  return { ...event, at, ...(hit && { hit }) };
}

const MOST_REPLIES = 1000;

/** The moment after one event, and after the replies to its effects. */
export function after<State>(program: Player<State>, moment: Moment<State>, event: Move[0]): Moment<State> {
  let { state, size } = moment;
  if (event.kind === "tick" && !program.ticking?.(state)) return { state, size };
  if (event.kind === "resize") {
    const { kind: _kind, ...resized } = event;
    size = resized as Size;
  }
  let quits = false;
  const queue: unknown[] = [aimed(program, moment, event)];
  for (const next of queue) {
    if (queue.length > MOST_REPLIES) fail(WHERE, "the replies to one event", `at most ${MOST_REPLIES}`, queue.length);
    const step = checkedStep(WHERE, program.update(state, next, size));
    state = step.state;
    const replies = quits ? [] : (step.effects ?? []).map((effect) => program.perform?.(effect));
    queue.push(...replies.filter((reply) => reply !== undefined));
    quits ||= Boolean(step.quit);
  }
  return { state, size, quits };
}

export interface Watcher<State> {
  /** Called after every event, with the moment before it. */
  readonly onEvent?: (now: Moment<State>, before: Moment<State>, event: Move[0]) => void;
  /** Called at the start and after every move, which is when a host might draw. */
  readonly onFrame?: (now: Moment<State>) => void;
}

/** After an event that quits, play goes on from the state before it, so that a stray "q" does not waste the script. */
export function play<State>(program: Player<State>, script: Script, { onEvent, onFrame }: Watcher<State>): void {
  let now: Moment<State> = { state: program.init(script.size), size: script.size };
  onFrame?.(now);
  for (const [event, times] of script.moves) {
    for (let count = 0; count < times; count++) {
      const next = after(program, now, event);
      onEvent?.(next, now, event);
      if (!next.quits) now = next;
    }
    onFrame?.(now);
  }
}
