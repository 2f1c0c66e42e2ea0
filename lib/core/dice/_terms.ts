// The parts of a dice expression. A term counts in whole units of 1 / `scale`, so that 0.29 * 100 is exactly 29.
import type { Stream } from "../random/_stream.ts";

/** The result of one die. */
export interface Die {
  /** Its number of faces. */
  readonly sides: number;
  /** The face that came up, from 1 to `sides`. A Fudge die has 3 sides, and shows -1, 0 or 1. */
  readonly value: number;
  /** False if the notation left this die out of the total, as `4d6k3` does with the lowest. */
  readonly kept: boolean;
}

export interface Term {
  readonly scale: number;
  /** No die appears twice in an expression, so the bounds of the parts give bounds that can really be rolled. */
  readonly min: number;
  readonly max: number;
  /** Gives the value, and appends each die to `fallen`. */
  readonly roll: (stream: Stream, fallen: Die[]) => number;
}

export const MOST_DICE = 10_000;
export const MOST_SIDES = 1_000_000_000;

export function constant(units: number, scale = 1): Term {
  return { scale, min: units, max: units, roll: () => units };
}

export function product(a: Term, b: Term): Term {
  const corners = [a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max];
  return {
    scale: a.scale * b.scale,
    min: Math.min(...corners),
    max: Math.max(...corners),
    roll: (stream, fallen) => a.roll(stream, fallen) * b.roll(stream, fallen),
  };
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The same value, counted in units that suit another scale too. */
export function rescaled(term: Term, other: number): Term {
  const finer = other / greatestCommonDivisor(other, term.scale);
  return finer === 1 ? term : product(term, constant(finer, finer));
}

/** Both terms must have the same scale. */
export function sum(a: Term, b: Term): Term {
  return {
    scale: a.scale,
    min: a.min + b.min,
    max: a.max + b.max,
    roll: (stream, fallen) => a.roll(stream, fallen) + b.roll(stream, fallen),
  };
}

export function isExact(term: Term): boolean {
  return [term.scale, term.min, term.max].every(Number.isSafeInteger);
}

/** Some units of a term as a whole number, rounded towards zero. */
export function whole(term: Term, units: number): number {
  return (units - units % term.scale) / term.scale + 0;
}
