// Pairing markdown's markers by the delimiter algorithm of CommonMark 0.31, with batgrl's four kinds of marker.
import { BOLD, ITALIC, OVERLINE, STRIKETHROUGH, UNDERLINE } from "../canvas/_cell.ts";

/** A run of one of the characters * _ ~ ^. */
export interface Run {
  readonly marker: string;
  readonly length: number;
  readonly canOpen: boolean;
  readonly canClose: boolean;
  /** How many of its characters found no partner, and so are text. */
  unused: number;
  /** The style bits that end before those characters, and those that start after them. */
  readonly closes: number[];
  readonly opens: number[];
}

const PAIR_STYLES: Readonly<Record<string, number>> = { "*": BOLD, _: UNDERLINE, "~": STRIKETHROUGH, "^": OVERLINE };
const WHITESPACE = /[\t-\r \xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const PUNCTUATION = /[!-/:-@[-`{-~¡§«¶·»¿\u2010-\u2027\u2030-\u205e、-〃〈-】〔-〟！-／：-＠［-｀｛-･]/;

export function runAt(source: string, start: number, length: number): Run {
  const marker = source[start];
  const before = source[start - 1] ?? " ";
  const after = source[start + length] ?? " ";
  const flanks = (inner: string, outer: string): boolean =>
    !WHITESPACE.test(inner) && (!PUNCTUATION.test(inner) || WHITESPACE.test(outer) || PUNCTUATION.test(outer));
  const left = flanks(after, before);
  const right = flanks(before, after);
  // Underscores inside a word are part of it.
  const canOpen = left && (marker !== "_" || !right || PUNCTUATION.test(before));
  const canClose = right && (marker !== "_" || !left || PUNCTUATION.test(after));
  return { marker, length, canOpen, canClose, unused: length, closes: [], opens: [] };
}

function isUsable(run: Run): boolean {
  return run.unused >= (run.marker === "*" ? 1 : 2);
}

function canPair(opener: Run, closer: Run): boolean {
  if (opener.marker !== closer.marker) return false;
  // The rule of three, which lets *a**b**c* nest.
  return closer.marker !== "*" || !(opener.canClose || closer.canOpen) ||
    (opener.length + closer.length) % 3 !== 0 || closer.length % 3 === 0;
}

/** Fills in what each run opens and closes. */
export function pairRuns(runs: readonly Run[]): void {
  const openers: Run[] = [];
  // For each kind of closer, how many openers are known not to suit it. This keeps the time linear.
  const bottoms = new Map<string, number>();
  for (const run of runs) {
    const kind = `${run.marker}${run.canOpen}${run.length % 3}`;
    while (run.canClose && isUsable(run)) {
      const bottom = bottoms.get(kind) ?? 0;
      let index = openers.length - 1;
      while (index >= bottom && !canPair(openers[index], run)) index--;
      if (index < bottom) {
        bottoms.set(kind, openers.length);
        break;
      }
      const opener = openers[index];
      const taken = Math.min(opener.unused, run.unused, 2);
      const style = taken === 2 ? PAIR_STYLES[run.marker] : ITALIC;
      opener.opens.push(style);
      run.closes.push(style);
      opener.unused -= taken;
      run.unused -= taken;
      openers.length = isUsable(opener) ? index + 1 : index;
      for (const [other, count] of bottoms) bottoms.set(other, Math.min(count, openers.length));
    }
    if (run.canOpen && isUsable(run)) openers.push(run);
  }
}
