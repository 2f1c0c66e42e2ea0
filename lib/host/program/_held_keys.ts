import type { KeyEvent, KeyUpEvent } from "../../display/input/_events.ts";

/** The keys that are down, by `code`. A release then has the name of its press, even if Shift was let go first. */
export interface HeldKeys {
  press(code: string | undefined, event: KeyEvent): void;
  /** Does nothing for a key whose press the program did not get. */
  release(code: string | undefined): void;
  /** For when the real releases will not come, as after the focus is lost. */
  releaseAll(): void;
}

export function trackHeldKeys(send: (event: KeyUpEvent) => void): HeldKeys {
  const held = new Map<string, KeyUpEvent>();

  function press(code: string | undefined, { key, ctrl, alt, shift, repeat }: KeyEvent): void {
    if (code && !(repeat && held.has(code))) held.set(code, { kind: "keyUp", key, ctrl, alt, shift, code });
  }

  function release(code = ""): void {
    const event = held.get(code);
    held.delete(code);
    if (event) send(event);
  }

  return { press, release, releaseAll: () => [...held.keys()].forEach((code) => release(code)) };
}
