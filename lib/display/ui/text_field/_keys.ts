// The keys that edit a line: those of a desktop's text boxes, and those of a shell's prompt.
import type { KeyEvent } from "../../input/_events.ts";
import { keyName } from "../../input/_keys.ts";
import { isNamedKey } from "../../input/_sequences.ts";
import {
  deleteTo,
  insert,
  type Line,
  lineEnd,
  lineStart,
  type Motion,
  nextGrapheme,
  previousGrapheme,
  wordEnd,
  wordStart,
} from "./_editing.ts";

interface Binding {
  readonly motion: Motion;
  readonly moveKeys: readonly string[];
  readonly deleteKeys: readonly string[];
}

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
