/**
 * Rectangles worked out from the size of the screen, so that a view fits any window.
 *
 * @module
 */
import { checkFinite, checkInteger, checkRect, MAX_SIDE } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { type Anchor, anchorFractions } from "./_anchor.ts";

/** A distance along the parent: a share of it, plus some cells. */
export interface PositionHint {
  /** The share of the parent, usually from 0 to 1. It is rounded to the nearest cell, and a half is rounded down. */
  readonly fraction: number;
  /** Cells to add. The default is 0. */
  readonly offset?: number;
}

/** A length that follows the parent's. The limits apply after the offset is added. */
export interface SizeHint extends PositionHint {
  /** The minimum length. The default is 0. */
  readonly min?: number;
  /** The maximum length. */
  readonly max?: number;
}

export type { Anchor };

/** The size and position of a rectangle in its parent. A plain number counts cells. */
export interface Hints {
  /** The default is the parent's width. */
  readonly width?: number | SizeHint;
  /** The default is the parent's height. */
  readonly height?: number | SizeHint;
  /** Where the anchor goes across the parent. The default is the same anchor of the parent. */
  readonly x?: number | PositionHint;
  /** Where the anchor goes down the parent. The default is the same anchor of the parent. */
  readonly y?: number | PositionHint;
  /** The place in the rectangle that is put at `x` and `y`. The default is "center". */
  readonly anchor?: Anchor;
}

/**
 * The height of a row or the width of a column: a number of cells, a hint, or "rest" for an equal share of the space
 * that is left.
 */
export type Track = number | SizeHint | "rest";

/** A rectangle, or a size, which means a rectangle at (0, 0). */
export type Parent = Size & Partial<Point>;

function roundHalfDown(value: number): number {
  return Math.ceil(value - 0.5) + 0;
}

function toRect(where: string, parent: Parent): Rect {
  const rect = { x: parent.x ?? 0, y: parent.y ?? 0, width: parent.width, height: parent.height };
  checkRect(where, "parent", rect);
  return rect;
}

function distance(where: string, name: string, hint: number | PositionHint): (parent: number) => number {
  if (typeof hint !== "object") {
    checkInteger(where, name, hint);
    return () => hint;
  }
  const { fraction, offset = 0 } = hint;
  checkFinite(where, `${name}.fraction`, fraction, -MAX_SIDE, MAX_SIDE);
  checkInteger(where, `${name}.offset`, offset);
  return (parent) => roundHalfDown(parent * fraction) + offset;
}

function length(where: string, name: string, hint: number | SizeHint): (parent: number) => number {
  if (typeof hint !== "object") {
    checkInteger(where, name, hint, 0, MAX_SIDE);
    return () => hint;
  }
  const { min = 0, max = MAX_SIDE } = hint;
  checkInteger(where, `${name}.min`, min, 0, MAX_SIDE);
  checkInteger(where, `${name}.max`, max, min, MAX_SIDE);
  const unlimited = distance(where, name, hint);
  return (parent) => Math.min(Math.max(unlimited(parent), min), max);
}

/**
 * Returns a rectangle that is sized and placed within its parent. It may stick out of the parent.
 *
 * ```ts
 * import { Layout } from "gloam";
 * const screen = { width: 80, height: 24 };
 * Layout.place({ width: 20, height: 6 })(screen); // => { x: 30, y: 9, width: 20, height: 6 }
 * Layout.place({ width: { fraction: 0.25 }, anchor: "right" })(screen); // => { x: 60, y: 0, width: 20, height: 24 }
 * ```
 */
export function place(hints: Hints): (parent: Parent) => Rect {
  const where = "Layout.place";
  const anchor = anchorFractions("Layout.place", hints.anchor ?? "center");
  const widthIn = length(where, "width", hints.width ?? { fraction: 1 });
  const heightIn = length(where, "height", hints.height ?? { fraction: 1 });
  const across = distance(where, "x", hints.x ?? { fraction: anchor.x });
  const down = distance(where, "y", hints.y ?? { fraction: anchor.y });
  return (parent) => {
    const outer = toRect(where, parent);
    const width = widthIn(outer.width);
    const height = heightIn(outer.height);
    const x = outer.x + across(outer.width) - roundHalfDown(width * anchor.x);
    const y = outer.y + down(outer.height) - roundHalfDown(height * anchor.y);
    return { x, y, width, height };
  };
}

function split(where: string, tracks: readonly Track[], axis: "x" | "y"): (parent: Parent) => readonly Rect[] {
  const side = axis === "x" ? "width" : "height";
  const lengths = tracks.map((track, index) => track === "rest" ? undefined : length(where, `tracks[${index}]`, track));
  return (parent) => {
    const outer = toRect(where, parent);
    const wanted = lengths.map((lengthIn) => lengthIn?.(outer[side]));
    let spare = Math.max(wanted.reduce((left: number, cells) => left - (cells ?? 0), outer[side]), 0);
    let sharers = wanted.filter((cells) => cells === undefined).length;
    let used = 0;
    return wanted.map((cells) => {
      const taken = Math.min(cells ?? Math.ceil(spare / sharers--), outer[side] - used);
      if (cells === undefined) spare -= taken;
      used += taken;
      return { ...outer, [axis]: outer[axis] + used - taken, [side]: taken };
    });
  };
}

/**
 * Cuts a rectangle into columns, from the left. Where there is too little room, the last ones shrink.
 *
 * ```ts
 * import { Layout } from "gloam";
 * const [map, panel] = Layout.columns(["rest", 20])({ width: 80, height: 24 });
 * [map.width, panel.x]; // => [60, 60]
 * ```
 */
export function columns(tracks: readonly Track[]): (parent: Parent) => readonly Rect[] {
  return split("Layout.columns", tracks, "x");
}

/**
 * Cuts a rectangle into rows, from the top. Where there is too little room, the last ones shrink.
 *
 * ```ts
 * import { Layout } from "gloam";
 * const [, log] = Layout.rows(["rest", { fraction: 0.2, min: 4 }])({ width: 80, height: 24 });
 * log; // => { x: 0, y: 19, width: 80, height: 5 }
 * ```
 */
export function rows(tracks: readonly Track[]): (parent: Parent) => readonly Rect[] {
  return split("Layout.rows", tracks, "y");
}
