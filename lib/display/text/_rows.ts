// Cutting letters into rows, by libtcod's rules, with breaks between ideographs added.
import { CODE_POINT, columnsOf, SPACE, WIDE, within } from "./_glyph.ts";
import { addLetter, advance, BREAK, type Letters, noLetters, TAB } from "./_letters.ts";

/** The letters from `start` up to `end`. */
export interface Row {
  readonly start: number;
  readonly end: number;
  /** The columns that they take, but never more than the width: spaces may hang over the edge. */
  readonly columns: number;
}

const IDEOGRAPHIC_SPACE = 0x3000;
const NEVER_FIRST = "、。々ー・〉》」』】〕！），．：；？］｝ぁぃぅぇぉっゃゅょァィゥェォッャュョ";
const NEVER_LAST = "〈《「『【〔（［｛";

/** The no-break spaces are not among them. */
function isSpace(word: number): boolean {
  return word === SPACE || word === TAB || word === (IDEOGRAPHIC_SPACE | WIDE) ||
    within(word, 0x2000, 0x200a) && word !== 0x2007 || word === 0x1680 || word === 0x205f;
}

/** The non-breaking hyphen is not among them. */
function isDash(word: number): boolean {
  return word === 0x2d || within(word, 0x2010, 0x2015) && word !== 0x2011;
}

/** Chinese and Japanese have no spaces: a row may end between most of their characters. */
function mayBreakIdeographs({ words, texts }: Letters, index: number): boolean {
  const code = words[index] & CODE_POINT;
  return (within(code, 0x3001, 0x9fff) || within(code, 0xff01, 0xff60) || within(code, 0x20000, 0x3ffff)) &&
    !NEVER_FIRST.includes(texts[index]) && !NEVER_LAST.includes(texts[index - 1]) && !isSpace(words[index - 1]);
}

/** The row that begins at `start`. It takes at least one letter, unless a break or the end comes first. */
function rowFrom(letters: Letters, start: number, width: number): Row {
  const { words } = letters;
  let columns = 0;
  let cut = -1;
  let columnsAtCut = 0;
  let end = start;
  for (; end < words.length && words[end] !== BREAK; end++) {
    const word = words[end];
    const space = isSpace(word);
    // A row's first letter offers no place to cut, and starts no run of spaces.
    const second = end === start + 1;
    const mayCut = end > start && (space ? second || !isSpace(words[end - 1]) : !second && isDash(words[end - 1]) ||
      (word & WIDE) !== 0 && mayBreakIdeographs(letters, end));
    if (mayCut) {
      cut = end;
      columnsAtCut = columns;
    }
    if (!space && end > start && columns + columnsOf(word) > width) {
      if (cut < 0 || isDash(word)) break;
      return { start, end: cut, columns: Math.min(columnsAtCut, width) };
    }
    columns += advance(word, columns);
  }
  return { start, end, columns: Math.min(columns, width) };
}

/** No letters make no rows, and a final break adds an empty one. Spaces after a cut are dropped. */
export function rowsOf(letters: Letters, width: number): Row[] {
  const { words } = letters;
  const rows: Row[] = [];
  for (let start = 0; words.length > 0 && start <= words.length;) {
    const row = rowFrom(letters, start, width);
    rows.push(row);
    start = row.end;
    if (start === words.length || words[start] === BREAK) start++;
    else while (isSpace(words[start])) start++;
  }
  return rows;
}

/** Where the letters from `start` stop fitting in `width`. */
function endOfFit({ words }: Letters, start: number, end: number, width: number): number {
  let index = start;
  for (let columns = 0; index < end && (columns += advance(words[index], columns)) <= width;) index++;
  return index;
}

/** Cuts each line that is wider than `width`, and ends it with the ellipsis if there is room for that. */
export function truncated(letters: Letters, width: number, ellipsis: Letters): Letters {
  const { words, texts, looks } = letters;
  const room = width - ellipsis.words.reduce((sum, word) => sum + columnsOf(word), 0);
  const kept = noLetters();
  for (const { start, end, columns } of rowsOf(letters, Infinity)) {
    const marked = columns > width && room >= 0;
    const cut = endOfFit(letters, start, end, marked ? room : width);
    for (let index = start; index < cut; index++) addLetter(kept, words[index], texts[index], looks[index]);
    if (marked) ellipsis.words.forEach((word, index) => addLetter(kept, word, ellipsis.texts[index], looks[cut]));
    if (end < words.length) addLetter(kept, BREAK, "\n", looks[end]);
  }
  return kept;
}
