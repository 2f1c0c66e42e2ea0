// What a session makes of kitty's keyboard protocol: releases, and repeats that the program cannot keep up with.
import { clearImmediate, setImmediate } from "node:timers";
import type { Event, ExtraEvent, KeyEvent } from "../../display/input/_events.ts";
import { codeOf } from "../../display/input/_positions.ts";
import { isNamedKey, releasedKey } from "../../display/input/_sequences.ts";
import { trackHeldKeys } from "../program/_held_keys.ts";

/** Turns on all five of the protocol's flags, and asks which of them the terminal has. Others ignore both. */
export const PUSH_KEYBOARD_FLAGS = "\x1b[>31u\x1b[?u";
export const POP_KEYBOARD_FLAGS = "\x1b[<u";

const FLAGS_REPLY = /^.\[\?(\d+)u$/;
const REPORTS_RELEASES = 2;
/** What is left unknown of the protocol's reports: releases, and keys that have no name here, such as Shift alone. */
const KEY_REPORT = /^.\[\d[\d:;]*(u|:3[A-Z~])$/;
/** About the milliseconds between two repeats. Input that takes longer than this makes them queue up. */
const REPEAT_INTERVAL = 25;

export interface KeyFilter {
  /** Takes the events of one read of the input. */
  receive(events: readonly Event[]): void;
  close(): void;
}

/** The protocol keeps the old sequences for the first press of an arrow and its kin, so those come with no code. */
function placeOf({ key, code }: KeyEvent): string | undefined {
  return code ?? (isNamedKey(key) ? codeOf(key) : undefined);
}

export function filterKeys(send: (event: Event | ExtraEvent) => void): KeyFilter {
  const held = trackHeldKeys(send);
  let hasProtocol = false;
  let wasSlow = false;
  let measuring: ReturnType<typeof setImmediate> | undefined;

  function onKey(event: KeyEvent): void {
    const code = placeOf(event);
    held.press(code, event);
    send(hasProtocol && code ? { repeat: false, ...event, code } : event);
  }

  function onEvent(event: Event): void {
    if (event.kind === "key") return onKey(event);
    if (event.kind === "focus" && !event.focused && hasProtocol) held.releaseAll();
    if (event.kind !== "unknown") return send(event);
    const flags = FLAGS_REPLY.exec(event.sequence)?.[1];
    if (flags) hasProtocol = (Number(flags) & REPORTS_RELEASES) !== 0;
    else if (KEY_REPORT.test(event.sequence)) held.release(releasedKey(event.sequence)?.code);
    else send(event);
  }

  function receive(events: readonly Event[]): void {
    const start = performance.now();
    const isSlow = (): boolean => performance.now() - start > REPEAT_INTERVAL;
    // A terminal's events carry no time. But a repeat that has later news of the keyboard behind it has had to wait.
    const newest = events.findLastIndex(({ kind }) => kind === "key" || kind === "unknown");
    events.forEach((event, index) => {
      const isStale = event.kind === "key" && event.repeat && index < newest && (wasSlow || isSlow());
      if (!isStale) onEvent(event);
    });
    // Measuring after this turn of the event loop counts the effects too, such as a save.
    clearImmediate(measuring);
    measuring = setImmediate(() => wasSlow = isSlow());
  }

  function close(): void {
    clearImmediate(measuring);
    if (hasProtocol) held.releaseAll();
  }

  return { receive, close };
}
