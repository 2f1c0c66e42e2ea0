// Several dice of one kind, such as 4d6k3, 3d6! or (1d4)dF.
import type { Stream } from "../random/_stream.ts";
import { type Die, type Term, whole } from "./_terms.ts";

/** One kind of die. */
export interface Faces {
  readonly lowest: number;
  readonly highest: number;
  /** Whether the highest face earns another roll, which is added. */
  readonly explodes: boolean;
}

/** Which dice of a pool count. */
export interface Selection {
  /** How many are kept out of those rolled. It never falls as more are rolled. */
  readonly keptOf: (rolled: number) => number;
  readonly keepsHighest: boolean;
}

/** A die explodes at most this many times, so that every expression has a greatest total. */
const MOST_EXPLOSIONS = 100;

/** One die, with the extra rolls that it earned. */
interface Throw {
  readonly values: readonly number[];
  readonly total: number;
  kept: boolean;
}

function throwDie(stream: Stream, { lowest, highest, explodes }: Faces): Throw {
  const values = [stream.int(lowest, highest)];
  while (explodes && values[values.length - 1] === highest && values.length <= MOST_EXPLOSIONS) {
    values.push(stream.int(lowest, highest));
  }
  return { values, total: values.reduce((sum, value) => sum + value), kept: true };
}

/** `count` is rounded towards zero, and may not be negative. */
export function pool(count: Term, faces: Faces, { keptOf, keepsHighest }: Selection): Term {
  const sides = faces.highest - faces.lowest + 1;
  const roll = (stream: Stream, fallen: Die[]): number => {
    const rolled = whole(count, count.roll(stream, fallen));
    const throws: Throw[] = [];
    while (throws.length < rolled) throws.push(throwDie(stream, faces));
    if (keptOf(rolled) < rolled) {
      // The sort is stable, so of equal dice the earlier ones stay.
      const ranked = [...throws].sort((a, b) => keepsHighest ? b.total - a.total : a.total - b.total);
      for (const dropped of ranked.slice(keptOf(rolled))) dropped.kept = false;
    }
    let sum = 0;
    for (const { values, total, kept } of throws) {
      for (const value of values) fallen.push({ sides, value, kept });
      if (kept) sum += total;
    }
    return sum;
  };
  const [fewestKept, mostKept] = [keptOf(whole(count, count.min)), keptOf(whole(count, count.max))];
  return {
    scale: 1,
    min: Math.min(fewestKept * faces.lowest, mostKept * faces.lowest),
    max: mostKept * faces.highest * (faces.explodes ? MOST_EXPLOSIONS + 1 : 1),
    roll,
  };
}
