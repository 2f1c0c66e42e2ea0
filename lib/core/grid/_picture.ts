// Reads a picture in which each character is a cell. The text is measured before any cell is stored.
import { fail, MAX_DECODED_CELLS, quote } from "../_check.ts";
import { refuse, refuseAt } from "../_refusal.ts";
import type { Size } from "../rect.ts";
import { collect } from "./_read.ts";
import { type Grid, valueGrid } from "./_storage.ts";

/** The characters that a picture may hold. */
export interface Alphabet {
  /** Each is one code point. If the space is among them, indentation is part of the picture. */
  readonly symbols: readonly string[];
  /**
   * Whether there may be gaps: spaces inside the picture, or the space around one that is not a rectangle. A gap has
   * the index after the last symbol.
   */
  readonly allowsGaps?: boolean;
  /**
   * Says which symbols are open ground. With it and `allowsGaps`, a row may be short, as editors trim trailing spaces,
   * unless an open cell has a side on one that is missing.
   */
  readonly isOpen?: (index: number) => boolean;
  /** The symbols as a message lists them. The default is all of them. */
  readonly expected?: string;
}

/** Row by row, the index of each cell's symbol in the alphabet. */
export interface Picture extends Size {
  readonly cells: Uint8Array | Uint32Array;
}

interface Row {
  /** Counted from 1. */
  readonly line: number;
  readonly indent: string;
  /** The row without the white space at its ends. */
  readonly body: string;
  /** The whole line. */
  readonly text: string;
}

interface Layout extends Size {
  readonly firstLine: number;
  /** The characters to skip at the start of each row. Undefined skips each row's own indentation. */
  readonly margin: number | undefined;
  /** The width of the widest row, if all rows start in one column. */
  readonly widest?: number;
}

const MAX_LINES = 0x100000;
const MOST_CELLS_COLLECTED = 0x100000;
const SPACE = 0x20;

function* rowsOf(source: string): Generator<Row> {
  const lineEnd = /\r\n?|\n|$/g;
  for (let start = source[0] === "\ufeff" ? 1 : 0, line = 1; start < source.length; line++) {
    if (line > MAX_LINES) refuse(`the text has more than ${MAX_LINES} lines`);
    lineEnd.lastIndex = start;
    const text = source.slice(start, lineEnd.exec(source)!.index);
    const rest = text.trimStart();
    yield { line, indent: text.slice(0, text.length - rest.length), body: rest.trimEnd(), text };
    start = lineEnd.lastIndex;
  }
}

function countCodePoints(text: string): number {
  if (!/[\ud800-\udbff]/.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

/** When the space is a symbol, every character is a cell and only empty lines are margin. */
function measureWhole(source: string): Layout {
  let [firstLine, lastLine, firstWidth, widest] = [0, -1, 0, 0];
  for (const { line, text, body } of rowsOf(source)) {
    // The short line of spaces before the closing quote of a template literal is no row.
    if (text === "" || (body === "" && text.length < widest)) continue;
    const width = countCodePoints(text);
    if (firstLine === 0) [firstLine, firstWidth] = [line, width];
    [lastLine, widest] = [line, Math.max(widest, width)];
  }
  const height = lastLine - firstLine + 1;
  // Editors remove trailing spaces, so short rows are no mistake in a picture that uses spaces.
  return {
    firstLine,
    height,
    ...source.includes(" ") ? { width: widest, margin: 0 } : { width: firstWidth, margin: undefined, widest },
  };
}

const tabsOf = ({ indent }: Row): string => indent.slice(0, indent.lastIndexOf("\t") + 1);

/** Only the indentation that all rows share is margin. The rest of it keeps the cells in their columns. */
function measureIndented(source: string, allowsGaps: boolean): Layout {
  let first: Row | undefined;
  let second: Row | undefined;
  let [lastLine, firstWidth, margin, rightEdge] = [0, 0, Infinity, 0];
  let [sameWidths, sameLengths, sameIndents, sameAfterFirst, sameTabs] = [true, true, true, true, true];
  let [hasGaps, isSpacedOut] = [false, true];
  for (const row of rowsOf(source)) {
    if (row.body === "") continue;
    const width = countCodePoints(row.body);
    if (first) second ??= row;
    else [first, firstWidth] = [row, width];
    lastLine = row.line;
    margin = Math.min(margin, row.indent.length);
    rightEdge = Math.max(rightEdge, row.indent.length + width);
    sameWidths &&= width === firstWidth;
    sameLengths &&= row.text.length === first.text.length;
    sameIndents &&= row.indent.length === first.indent.length;
    sameAfterFirst &&= row.indent === (second ?? row).indent;
    sameTabs &&= tabsOf(row) === tabsOf(first);
    hasGaps ||= row.body.includes(" ");
    isSpacedOut &&= !/\S\S/u.test(row.body);
  }
  if (!first) return { firstLine: 1, width: 0, height: 0, margin: undefined };
  const lines = { firstLine: first.line, height: lastLine - first.line + 1 };
  // A template literal may start right after its quote, or be trimmed. Code is never indented by only one space.
  const lostFirstIndent = first.line === 1 && first.indent === "" && sameAfterFirst && second?.indent !== " ";
  // Tabs have no width that all agree on, and "# . #" is a picture with spaces between its cells, not with gaps.
  const spacesAreNoGaps = !sameTabs || (hasGaps && isSpacedOut);
  const isStepped = !sameIndents && !(sameWidths && lostFirstIndent);
  // Without any other gap, a short row is a mistake unless trailing spaces bring every row to one length.
  const isShaped = isStepped || (allowsGaps && (hasGaps || (sameLengths && !sameWidths)));
  if (isShaped && !spacesAreNoGaps) return { ...lines, width: rightEdge - margin, margin };
  const widest = sameIndents && sameTabs ? rightEdge - margin : undefined;
  return { ...lines, width: firstWidth, margin: undefined, widest };
}

/** The characters of a legend. */
export function symbolsOf(where: string, legend: object): readonly string[] {
  const symbols = Object.keys(legend);
  for (const key of symbols) if ([...key].length !== 1) fail(where, "each key of the legend", "one character", key);
  return symbols;
}

function admitDecodedSize({ width, height }: Size): void {
  if (width * height > MAX_DECODED_CELLS) {
    refuse(`a map of ${width}x${height} has more than ${MAX_DECODED_CELLS} cells`);
  }
}

/** Whether an open cell has a side on one of those that are missing from a row, which are those from `length` on. */
function leaks(
  { width, height, cells }: Picture,
  y: number,
  length: number,
  isOpen: (index: number) => boolean,
): boolean {
  const hasOpen = (row: number, from: number): boolean =>
    row >= 0 && row < height && cells.subarray(row * width + from, (row + 1) * width).some(isOpen);
  return hasOpen(y, length - 1) || hasOpen(y - 1, length) || hasOpen(y + 1, length);
}

/** Refuses a faulty picture with its line and column. `admit` refuses a size, before any cell is stored. */
export function readPicture(source: string, alphabet: Alphabet, admit = admitDecodedSize): Picture {
  const { symbols, allowsGaps = false, isOpen, expected = `one of ${symbols.map(quote).join(", ")}` } = alphabet;
  const indices = new Map(symbols.map((symbol, index) => [symbol.codePointAt(0)!, index]));
  const spacesCount = symbols.includes(" ");
  const layout = spacesCount ? measureWhole(source) : measureIndented(source, allowsGaps);
  const { height, firstLine, margin } = layout;
  const widest = isOpen && layout.widest;
  const width = widest ?? layout.width;
  admit({ width, height });
  if (allowsGaps && !spacesCount && margin !== undefined) indices.set(SPACE, symbols.length);
  const gap = indices.get(SPACE) ?? symbols.length;
  const cells = new (symbols.length > 255 ? Uint32Array : Uint8Array)(width * height).fill(gap);
  const lengths = new Uint32Array(height);
  const refuseRow = (y: number, other: string): never =>
    refuseAt(firstLine + y, undefined, `row ${y + 1} has ${lengths[y]} cells, but ${other} has ${width}`);
  for (const row of rowsOf(source)) {
    const y = row.line - firstLine;
    if (y < 0 || y >= height) continue;
    const start = spacesCount ? 0 : margin ?? row.indent.length;
    const end = spacesCount ? row.text.length : row.body === "" ? 0 : row.indent.length + row.body.length;
    let x = 0;
    for (let offset = start; offset < end; x++) {
      const code = row.text.codePointAt(offset)!;
      const isIndent = !spacesCount && offset < row.indent.length;
      const index = indices.get(isIndent ? SPACE : code) ?? refuseAt(
        row.line,
        start + x + 1,
        isIndent
          ? `row ${y + 1} is indented more than another: line the rows up, or fill the gap with ${expected}`
          : `expected ${expected}, but found ${quote(String.fromCodePoint(code))}`,
      );
      if (x < width) cells[y * width + x] = index;
      offset += code > 0xffff ? 2 : 1;
    }
    lengths[y] = x;
    if (x !== width && margin === undefined && !widest) refuseRow(y, "the first row");
  }
  const picture = { width, height, cells };
  // An empty line more likely parts two maps.
  const leaky = widest ? lengths.findIndex((x, y) => x < width && (x === 0 || leaks(picture, y, x, isOpen))) : -1;
  if (leaky < 0) return picture;
  const longest = lengths.indexOf(width);
  return refuseRow(leaky, longest === 0 ? "the first row" : `row ${longest + 1}`);
}

/** A dense grid of a picture's cells. `values` has the value of each symbol. */
export function gridOfPicture<A>(where: string, { width, height, cells }: Picture, values: readonly A[]): Grid<A> {
  const [allFlags, allNumbers] = ["boolean", "number"].map((type) =>
    values.map((value) => typeof value).every((own) => own === type)
  );
  if (allFlags || allNumbers || cells.length <= MOST_CELLS_COLLECTED) {
    return collect(where, width, height, (x, y) => values[cells[y * width + x]]);
  }
  // An array that is made at its full length takes less than half the memory of one that grows.
  const all = new Array<A>(cells.length);
  for (let index = 0; index < cells.length; index++) all[index] = values[cells[index]];
  return valueGrid(width, height, all);
}
