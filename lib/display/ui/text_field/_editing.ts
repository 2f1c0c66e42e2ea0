// Editing a line of graphemes. Nothing here knows about the screen.
import { collectGraphemes } from "../../../deps/unicode_segmenter.ts";
import type { KeyEvent } from "../../input/_events.ts";
import { keyName } from "../../input/_keys.ts";
import { isNamedKey } from "../../input/_sequences.ts";
import { isInvisible } from "../../text/_glyph.ts";
import { isWordChar } from "../../text/_word.ts";

export interface Line {
  readonly graphemes: readonly string[];
  /** The number of graphemes before the caret. */
  readonly caret: number;
}

const LINE_BREAKS = "\n\r\u2028\u2029";
const SEPARATORS = /\r\n|[\t\n\r\u2028\u2029]/g;
const LONE_SURROGATES = /[\ud800-\udfff]/gu;

/** Text made fit for one line. Final line breaks and controls are dropped. Tabs and other breaks become spaces. */
export function singleLine(text: string): string {
  let end = text.length;
  while (end > 0 && LINE_BREAKS.includes(text[end - 1])) end--;
  const characters = Array.from(text.slice(0, end).replace(SEPARATORS, " "));
  const visible = characters.filter((character) => !isInvisible(character.codePointAt(0)!));
  return visible.join("").replace(LONE_SURROGATES, "\ufffd");
}

/** The graphemes on either side may join, as a letter and an accent do. The caret then goes after the joined one. */
function joined(before: string, after: string): Line {
  const graphemes = collectGraphemes(before + after);
  let caret = 0;
  for (let offset = 0; offset < before.length; caret++) offset += graphemes[caret].length;
  return { graphemes, caret };
}

/** Inserts as many whole graphemes of the text as the limit allows. */
export function insert(line: Line, text: string, maxLength: number): Line {
  const before = line.graphemes.slice(0, line.caret).join("");
  const after = line.graphemes.slice(line.caret).join("");
  const added = collectGraphemes(singleLine(text));
  const limit = Math.max(maxLength, line.graphemes.length);
  // The first and last of the new graphemes may join their neighbours, and then take no room.
  for (let count = Math.min(added.length, limit - line.graphemes.length + 2); count > 0; count--) {
    const longer = joined(before + added.slice(0, count).join(""), after);
    if (longer.graphemes.length <= limit) return longer;
  }
  return line;
}

/** Deletes the graphemes between the caret and another position. */
function deleteTo({ graphemes, caret }: Line, position: number): Line {
  const before = graphemes.slice(0, Math.min(caret, position));
  return joined(before.join(""), graphemes.slice(Math.max(caret, position)).join(""));
}

/** A position in a line, found from its caret. */
type Motion = (line: Line) => number;

const lineStart: Motion = () => 0;
const lineEnd: Motion = ({ graphemes }) => graphemes.length;
const previousGrapheme: Motion = ({ caret }) => Math.max(caret - 1, 0);
const nextGrapheme: Motion = ({ graphemes, caret }) => Math.min(caret + 1, graphemes.length);

const wordStart: Motion = ({ graphemes, caret }) => {
  let position = caret;
  while (position > 0 && !isWordChar(graphemes[position - 1])) position--;
  while (position > 0 && isWordChar(graphemes[position - 1])) position--;
  return position;
};

const wordEnd: Motion = ({ graphemes, caret }) => {
  let position = caret;
  while (position < graphemes.length && !isWordChar(graphemes[position])) position++;
  while (position < graphemes.length && isWordChar(graphemes[position])) position++;
  return position;
};

interface Binding {
  readonly motion: Motion;
  readonly moveKeys: readonly string[];
  readonly deleteKeys: readonly string[];
}

/** The keys of a desktop's text boxes, and those of a shell's prompt. */
const BINDINGS: readonly Binding[] = [
  { motion: previousGrapheme, moveKeys: ["left", "ctrl+b"], deleteKeys: ["backspace", "ctrl+h"] },
  { motion: nextGrapheme, moveKeys: ["right", "ctrl+f"], deleteKeys: ["delete", "ctrl+d"] },
  {
    motion: wordStart,
    moveKeys: ["ctrl+left", "alt+left", "alt+b"],
    deleteKeys: ["ctrl+backspace", "alt+backspace", "ctrl+w"],
  },
  {
    motion: wordEnd,
    moveKeys: ["ctrl+right", "alt+right", "alt+f"],
    deleteKeys: ["ctrl+delete", "alt+delete", "alt+d"],
  },
  { motion: lineStart, moveKeys: ["home", "ctrl+a"], deleteKeys: ["ctrl+u"] },
  { motion: lineEnd, moveKeys: ["end", "ctrl+e"], deleteKeys: ["ctrl+k"] },
];

export function afterKey(line: Line, event: KeyEvent, maxLength: number): Line {
  if (!event.ctrl && !event.alt && !isNamedKey(event.key)) return insert(line, event.key, maxLength);
  // Shift is often still held after a capital letter.
  const name = keyName({ ...event, shift: false });
  for (const { motion, moveKeys, deleteKeys } of BINDINGS) {
    if (moveKeys.includes(name)) return { ...line, caret: motion(line) };
    if (deleteKeys.includes(name)) return deleteTo(line, motion(line));
  }
  return line;
}
