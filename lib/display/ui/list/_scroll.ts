// A scroll position is an item and a row in it, not a row of the whole, so nothing has to add up a million heights.
// Each function measures a few screenfuls of items at most.

export interface Content {
  readonly count: number;
  /** The rows that show at once. */
  readonly rows: number;
  /** At least 1. */
  readonly heightOf: (index: number) => number;
}

export interface Position {
  readonly top: number;
  readonly skip: number;
}

function isBefore(a: Position, b: Position): boolean {
  return a.top < b.top || (a.top === b.top && a.skip < b.skip);
}

/** Carries a skip that lies outside its item over to the items around it. */
function carry(content: Content, top: number, skip: number): Position {
  while (skip < 0 && top > 0) skip += content.heightOf(--top);
  for (; top < content.count; top++) {
    const height = content.heightOf(top);
    if (skip < height) break;
    skip -= height;
  }
  return { top, skip: Math.max(skip, 0) };
}

/** The position that puts the last row of an item on the last row of the view, or the start if that is nearer. */
function endingAt(content: Content, index: number): Position {
  return carry(content, index + 1, -Math.max(content.rows, 1));
}

export function lastPosition(content: Content): Position {
  return endingAt(content, content.count - 1);
}

/** Some rows on from a position, within the content. The items may have changed since the position was made. */
export function moved(content: Content, from: Position, rows: number): Position {
  const last = lastPosition(content);
  const start = isBefore(from, last)
    ? { top: from.top, skip: Math.min(from.skip, content.heightOf(from.top) - 1) }
    : last;
  if (Math.abs(rows) === Infinity) return rows > 0 ? last : { top: 0, skip: 0 };
  const position = carry(content, start.top, start.skip + rows);
  return isBefore(position, last) ? position : last;
}

export function isAtEnd(content: Content, position: Position): boolean {
  return !isBefore(position, lastPosition(content));
}

/** The nearest position at which an item shows whole, or from its top if it is too tall for that. */
export function revealing(content: Content, from: Position, index: number): Position {
  const highest = endingAt(content, index);
  const lowest = { top: index, skip: 0 };
  const raised = isBefore(from, highest) ? highest : from;
  return isBefore(lowest, raised) ? lowest : raised;
}

/** A position counted in items, with a fraction. */
export function progressOf(content: Content, { top, skip }: Position): number {
  return skip === 0 ? top : top + skip / content.heightOf(top);
}

/** The position at a share, from 0 to 1, of the way through the items. */
export function positionAt(content: Content, share: number): Position {
  const last = lastPosition(content);
  if (share >= 1) return last;
  const progress = Math.max(share, 0) * progressOf(content, last);
  const top = Math.floor(progress);
  return { top, skip: progress === top ? 0 : Math.floor((progress - top) * content.heightOf(top)) };
}

/** The item one screenful before (`sign` -1) or after (1) an item, and at least the next one. It may be past an end. */
export function itemAPageAway(content: Content, from: number, sign: number): number {
  let index = from + sign;
  for (let rows = 0; index > 0 && index < content.count - 1; index += sign) {
    rows += content.heightOf(index);
    if (rows >= content.rows) break;
  }
  return index;
}
