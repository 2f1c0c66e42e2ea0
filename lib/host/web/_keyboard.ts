// Keys, composed text, paste and focus. They come through a hidden text area, since a browser offers dead keys, input
// methods and an on-screen keyboard only to something that can be edited.
import type { Event, ExtraEvent } from "../../display/input/_events.ts";
import { key, keyName, usualName } from "../../display/input/_keys.ts";
import { trackHeldKeys } from "../program/_held_keys.ts";
import { type DomEvent, listen, type Stop, stopAll, type TextArea } from "./_dom.ts";
import { type DomKeyEvent, isBrowserKey, keyEvent, typedKeys } from "./_keys.ts";

interface KeyboardEvent extends DomKeyEvent, DomEvent {
  readonly timeStamp: number;
  /** The window, which an event that a script made may lack. */
  readonly view: { readonly performance: { now(): number } } | null;
}

interface InputEvent {
  readonly inputType: string;
  readonly data: string | null;
  readonly isComposing: boolean;
}

interface PasteEvent extends DomEvent {
  readonly clipboardData: { getData(type: string): string } | null;
}

/** A terminal turns these into a paste, and the program never sees them as keys. */
const PASTE_KEYS = ["ctrl+v", "ctrl+V", "shift+insert"];
/** On-screen keyboards report these as edits, with no key. */
const EDIT_KEYS: Readonly<Record<string, string | undefined>> = {
  insertLineBreak: "enter",
  deleteContentBackward: "backspace",
  deleteContentForward: "delete",
};

/** `captured` names the keys that the program takes from the browser. */
export function openKeyboard(
  field: TextArea,
  captured: readonly string[],
  send: (event: Event | ExtraEvent) => void,
): Stop {
  /** Whether the last key was left to the browser. What that key does to the text area is not typing. */
  let isShortcut = false;
  /** When the program finished with the last key, on the clock of the page's events. */
  let readyAt = 0;
  const held = trackHeldKeys(send);
  const capturedNames = captured.map(usualName);

  function onKey(event: KeyboardEvent): void {
    isShortcut = false;
    const found = keyEvent(event);
    if (found._tag === "None") return;
    const name = keyName(found.value);
    const isCaptured = capturedNames.includes(name);
    if (!isCaptured && PASTE_KEYS.includes(name)) return;
    if (isCaptured || !isBrowserKey(found.value)) event.preventDefault();
    else isShortcut = true;
    // Repeats that came while the program was busy would pile up, and run on after the key is let go.
    if (event.repeat && event.timeStamp < readyAt) return;
    held.press(found.value.code, found.value);
    send(found.value);
    readyAt = (event.view ?? globalThis).performance.now();
  }

  function onKeyUp({ key, code }: KeyboardEvent): void {
    isShortcut = false;
    // A Mac reports no release while Command is held.
    if (key === "Meta") held.releaseAll();
    else held.release(code);
  }

  function onEdit({ inputType }: InputEvent): void {
    const name = EDIT_KEYS[inputType];
    if (name && !isShortcut) send(key(name));
  }

  function onInput({ inputType, data, isComposing }: InputEvent): void {
    if (isComposing) return;
    field.value = "";
    if (inputType === "insertText" && !isShortcut) typedKeys(data ?? "").forEach((typed) => send(typed));
  }

  function onComposed({ data }: { readonly data: string }): void {
    field.value = "";
    showComposition(false);
    typedKeys(data).forEach((typed) => send(typed));
  }

  function showComposition(isShown: boolean): void {
    Object.assign(field.style, { opacity: isShown ? "1" : "0", width: isShown ? "12em" : "1px" });
  }

  function onPaste(event: PasteEvent): void {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) send({ kind: "paste", text: text.replace(/\r\n?/g, "\n") });
  }

  showComposition(false);
  return stopAll([
    listen(field, "keydown", onKey),
    listen(field, "keyup", onKeyUp),
    listen(field, "beforeinput", onEdit),
    listen(field, "input", onInput),
    listen(field, "compositionstart", () => showComposition(true)),
    listen(field, "compositionend", onComposed),
    listen(field, "paste", onPaste),
    listen(field, "focus", () => {
      isShortcut = false;
      send({ kind: "focus", focused: true });
    }),
    listen(field, "blur", () => {
      held.releaseAll();
      send({ kind: "focus", focused: false });
    }),
  ]);
}
