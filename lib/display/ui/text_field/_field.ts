import { collectGraphemes } from "../../../deps/unicode_segmenter.ts";
import { checkInteger, checkRect, checkText, fail } from "../../../core/_check.ts";
import { contains, type Rect } from "../../../core/rect.ts";
import type { Event, ExtraEvent, MouseEvent } from "../../input/_events.ts";
import { keyName } from "../../input/_keys.ts";
import { copyEvent, isRepeat } from "../_events.ts";
import { afterKey, insert, type Line, singleLine } from "./_editing.ts";
import { scrollToCaret, slotsIn } from "./_window.ts";

/** A line of text and its caret. It is plain data. Positions count graphemes, as `Text.graphemes` splits them. */
export interface TextField {
  /** What the player has entered. */
  readonly text: string;
  /** The number of graphemes before the caret. */
  readonly caret: number;
  /** The number of graphemes that are scrolled out of sight on the left. */
  readonly scroll: number;
  /** The most graphemes that the player can enter. If it is absent, there is no limit. */
  readonly maxLength?: number;
}

/** What a field starts with. */
export interface MakeOptions {
  /** The default is no text. */
  readonly text?: string;
  /** The most graphemes that the player can enter. By default there is no limit. */
  readonly maxLength?: number;
}

/** Where a field is on the screen. A field is one row high: of a `Rect`, it uses the top row. */
export interface Options {
  /** The first column. */
  readonly x: number;
  /** The row. */
  readonly y: number;
  /** The number of columns. Longer text scrolls. */
  readonly width: number;
}

export function rowOf(where: string, { x, y, width }: Options): Rect {
  const row = { x, y, width, height: 1 };
  checkRect(where, "options", row);
  return row;
}

/** A field's line and scroll, brought within the text and the width that it has now. */
export function settle(where: string, field: TextField, width: number): { line: Line; scroll: number } {
  checkText(where, "field.text", field?.text);
  checkInteger(where, "field.caret", field.caret, 0);
  checkInteger(where, "field.scroll", field.scroll, 0);
  checkInteger(where, "field.maxLength", field.maxLength ?? 0, 0);
  const graphemes = collectGraphemes(field.text);
  const line = { graphemes, caret: Math.min(field.caret, graphemes.length) };
  return { line, scroll: scrollToCaret(line, field.scroll, width) };
}

function afterMouse(line: Line, scroll: number, { action, button, at }: MouseEvent, row: Rect): Line {
  if (action !== "press" || button !== "left" || !contains(at)(row)) return line;
  const slot = slotsIn(line, scroll, row.width).find(({ column, columns }) => at.x - row.x < column + columns);
  return { ...line, caret: slot?.index ?? line.graphemes.length };
}

/**
 * Returns a field with the caret after its text. Control characters are dropped from the text, as from a paste. Throws
 * if the text is longer than `maxLength`.
 *
 * ```ts
 * import { TextField } from "gloam";
 * TextField.make({ text: "Zoë", maxLength: 12 }); // => { text: "Zoë", caret: 3, scroll: 0, maxLength: 12 }
 * ```
 */
export function make(options: MakeOptions = {}): TextField {
  if (typeof options !== "object") fail("TextField.make", "options", 'an object such as { text: "Ada" }', options);
  const { text: given = "", maxLength } = options;
  checkText("TextField.make", "text", given);
  const text = singleLine(given);
  const field = { text, caret: collectGraphemes(text).length, scroll: 0 };
  if (maxLength === undefined || maxLength === Infinity) return field;
  checkInteger("TextField.make", "maxLength", maxLength, 0);
  if (field.caret > maxLength) fail("TextField.make", "text", `at most ${maxLength} graphemes long`, given);
  return { ...field, maxLength };
}

/**
 * Returns the field after an event. Enter, Escape and Tab change nothing, so your program can give them a meaning: see
 * {@link isSubmit}.
 *
 * | Unit       | Move the caret                               | Delete                                              |
 * | ---------- | -------------------------------------------- | --------------------------------------------------- |
 * | A grapheme | Left, right, Ctrl-B, Ctrl-F, a click         | Backspace, Delete, Ctrl-H, Ctrl-D                   |
 * | A word     | Left or right with Ctrl or Alt, Alt-B, Alt-F | Backspace or Delete with Ctrl or Alt, Ctrl-W, Alt-D |
 * | The line   | Home, End, Ctrl-A, Ctrl-E                    | Ctrl-U (to the start), Ctrl-K (to the end)          |
 *
 * Characters and pastes are inserted at the caret. In a paste, tabs and line breaks become spaces, while control
 * characters and final line breaks are dropped. A paste that is too long is cut at `maxLength`.
 *
 * ```ts
 * import { Input, TextField } from "gloam";
 * const row = { x: 0, y: 0, width: 20 };
 * const events = ["A", "a", "left", "d"].map(Input.key);
 * events.reduce((field, event) => TextField.update(event, row)(field), TextField.make()).text; // => "Ada"
 * ```
 */
export function update(event: Event | ExtraEvent, options: Options): (field: TextField) => TextField {
  const row = rowOf("TextField.update", options);
  const ownEvent = copyEvent("TextField.update", event);

  function edit(line: Line, scroll: number, maxLength: number): Line {
    if (ownEvent.kind === "key") return afterKey(line, ownEvent, maxLength);
    if (ownEvent.kind === "paste") return insert(line, ownEvent.text, maxLength);
    return ownEvent.kind === "mouse" ? afterMouse(line, scroll, ownEvent, row) : line;
  }

  return (field) => {
    const { line, scroll } = settle("TextField.update", field, row.width);
    const next = edit(line, scroll, field.maxLength ?? Infinity);
    if (next === line) return field;
    const text = next.graphemes.join("");
    return { ...field, text, caret: next.caret, scroll: scrollToCaret(next, scroll, row.width) };
  };
}

/**
 * Returns whether an event is a new press of Enter. The repeats of an Enter that is still held, perhaps from the menu
 * that opened the field, do not count.
 *
 * ```ts
 * import { Input, TextField } from "gloam";
 * TextField.isSubmit(Input.key("enter")); // => true
 * TextField.isSubmit({ ...Input.key("enter"), repeat: true }); // => false
 * ```
 */
export function isSubmit(event: Event | ExtraEvent): boolean {
  return keyName(event) === "enter" && !isRepeat(event);
}
