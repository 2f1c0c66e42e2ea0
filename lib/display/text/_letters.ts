// Styled text as a list of glyphs, line breaks and tabs.
import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { clusterGlyph, columnsOf, type Glyph, isPrintableAscii } from "./_glyph.ts";
import type { StyledText } from "./_syntax.ts";
import type { Look } from "./_tags.ts";

export const TAB = 9;
export const BREAK = 10;
const CARRIAGE_RETURN = 13;
const TAB_STOP = 4;

/**
 * Three lists of one length. Long marked-up text costs a little more than its length suggests, because its looks
 * outlive garbage collections.
 */
export interface Letters {
  /** Packed glyphs without style bits, TAB and BREAK. */
  readonly words: number[];
  readonly texts: string[];
  readonly looks: Look[];
}

export function noLetters(): Letters {
  return { words: [], texts: [], looks: [] };
}

export function addLetter(letters: Letters, word: number, text: string, look: Look): void {
  letters.words.push(word);
  letters.texts.push(text);
  letters.looks.push(look);
}

/** The columns that a letter takes when it starts in `column`. */
export function advance(word: number, column: number): number {
  return word === TAB ? TAB_STOP - column % TAB_STOP : columnsOf(word);
}

export function isPrintableAsciiText(text: string): boolean {
  for (let index = 0; index < text.length; index++) if (!isPrintableAscii(text.charCodeAt(index))) return false;
  return true;
}

function letterOf(cluster: string): Glyph | undefined {
  if (cluster === "\t") return { word: TAB, text: cluster };
  return ["\n", "\r\n", "\r", "\u2028", "\u2029"].includes(cluster)
    ? { word: BREAK, text: "\n" }
    : clusterGlyph(cluster);
}

/** Between two ASCII characters a cluster always ends, unless they are CR and LF. */
function surelyEnds(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return index + 1 === text.length || ((code | text.charCodeAt(index + 1)) < 0x80 && code !== CARRIAGE_RETURN);
}

/** A cluster takes the look of its first character. Whatever has no width is dropped. */
export function lettersOf({ text, spans }: StyledText): Letters {
  const letters = noLetters();
  let span = 0;
  const lookAt = (offset: number): Look => {
    while (spans[span].end <= offset) span++;
    return spans[span];
  };
  for (let offset = 0; offset < text.length;) {
    let last = offset;
    while (!surelyEnds(text, last)) last++;
    const code = text.charCodeAt(offset);
    if (last === offset && isPrintableAscii(code)) {
      addLetter(letters, code, text[offset], lookAt(offset++));
      continue;
    }
    for (const cluster of collectGraphemes(text.slice(offset, last + 1))) {
      const letter = letterOf(cluster);
      if (letter) addLetter(letters, letter.word, letter.text, lookAt(offset));
      // A paragraph separator leaves an empty row.
      if (cluster === "\u2029") addLetter(letters, BREAK, "\n", lookAt(offset));
      offset += cluster.length;
    }
  }
  return letters;
}
