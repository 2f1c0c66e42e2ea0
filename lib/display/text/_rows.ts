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
/** After one of these, as after a space, a dash is a sign or a prefix: "(-2)", "x=-1", "+/-3". */
const BEFORE_SIGN = "([{<>=+*/×±:;,~$£€“‘«" + NEVER_LAST;
const QUOTES = "\"'";
const OTHER_SIGNS = "+−±";
const IN_NUMBER = /^[\d.,]$/;

/** The no-break spaces are not among them. */
function isSpace(word: number): boolean {
  return word === SPACE || word === TAB || word === (IDEOGRAPHIC_SPACE | WIDE) ||
    (within(word, 0x2000, 0x200a) && word !== 0x2007) || word === 0x1680 || word === 0x205f;
}

/** The non-breaking hyphen is not among them. */
function isDash(word: number): boolean {
  return word === 0x2d || (within(word, 0x2010, 0x2015) && word !== 0x2011);
}

/** Chinese and Japanese have no spaces: a row may end between most of their characters. */
function mayBreakIdeographs({ words, texts }: Letters, index: number): boolean {
  const code = words[index] & CODE_POINT;
  return (within(code, 0x3001, 0x9fff) || within(code, 0xff01, 0xff60) || within(code, 0x20000, 0x3ffff)) &&
    !NEVER_FIRST.includes(texts[index]) && !NEVER_LAST.includes(texts[index - 1]) && !isSpace(words[index - 1]);
}

/** Whether a word can begin at `index`, as far as the letters before it tell. */
function isWordStart({ words, texts }: Letters, index: number): boolean {
  // A straight quote opens only if it stands where a word can begin.
  const before = index > 0 && QUOTES.includes(texts[index - 1]) ? index - 2 : index - 1;
  return before < 0 || words[before] === BREAK || isSpace(words[before]) || BEFORE_SIGN.includes(texts[before]);
}

/** Whether a letter is one of up to two dashes that begin a word, as in "-2" or "--help". They stay with the word. */
function isSign(letters: Letters, index: number): boolean {
  const { words } = letters;
  if (!isDash(words[index])) return false;
  const first = isDash(words[index - 1]) ? index - 1 : index;
  const next = words[isDash(words[first + 1]) ? first + 2 : first + 1] ?? BREAK;
  // Chinese and Japanese put no space before a number.
  if (words[first - 1] & WIDE && within(next, 0x30, 0x39)) return true;
  return next !== BREAK && !isSpace(next) && !isDash(next) && isWordStart(letters, first);
}

/** Where to cut a word that is too long for its row: at `end`, or before a sign that this would part from its number. */
function forcedCut(letters: Letters, start: number, end: number): number {
  const { texts } = letters;
  let sign = end - 1;
  while (sign > start && IN_NUMBER.test(texts[sign]) && IN_NUMBER.test(texts[sign + 1])) sign--;
  if (OTHER_SIGNS.includes(texts[sign]) && IN_NUMBER.test(texts[sign + 1])) return sign > start ? sign : end;
  if (isSign(letters, sign) && isSign(letters, sign - 1)) sign--;
  return sign > start && isSign(letters, sign) ? sign : end;
}

/** Whether a row may end before `index`. A row's first letter starts no run of spaces, and is no dash to cut after. */
function mayCutBefore(letters: Letters, index: number, isSecond: boolean): boolean {
  const word = letters.words[index];
  const previous = letters.words[index - 1];
  if (isSpace(word)) return isSecond || !isSpace(previous);
  if (isSign(letters, index - 1)) return false;
  return (!isSecond && isDash(previous)) || ((word & WIDE) !== 0 && mayBreakIdeographs(letters, index));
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
    const isFirst = end === start;
    if (!isFirst && mayCutBefore(letters, end, end === start + 1)) {
      cut = end;
      columnsAtCut = columns;
    }
    if (!isFirst && !isSpace(word) && columns + columnsOf(word) > width) {
      if (isDash(word) && !isSign(letters, end)) break;
      if (cut < 0) {
        cut = forcedCut(letters, start, end);
        columnsAtCut = words.slice(cut, end).reduce((left, moved) => left - columnsOf(moved), columns);
      }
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
  for (let columns = 0; index < end; index++) {
    columns += advance(words[index], columns);
    if (columns > width) break;
  }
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
