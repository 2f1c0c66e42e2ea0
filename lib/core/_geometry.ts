// These types stand apart from point.ts and rect.ts, so that the helpers which those two import can name them too.

/** A cell, or the offset from one cell to another. */
export interface Point {
  /** The column. */
  readonly x: number;
  /** The row. */
  readonly y: number;
}

/** A number of columns and rows. Every grid and rectangle is one. */
export interface Size {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
}

/** `width` by `height` cells, whose top left one is (x, y). */
export interface Rect extends Point, Size {}
